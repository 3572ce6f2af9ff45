package io.github.pubsubrules.metadata.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.NodeAttribute;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Derives the metadata of fields from the host's nodes during one call (META-2, META-3, META-6 to
 * META-8, META-10).
 */
public final class FieldDeriver {
  private static final QualifiedName MAX_STRING_LENGTH = QualifiedName.of(0, "MaxStringLength");
  private static final QualifiedName MAX_BYTE_STRING_LENGTH =
      QualifiedName.of(0, "MaxByteStringLength");
  // The built-in types, Number, Integer, UInteger and Enumeration.
  private static final long LAST_UNDESCRIBED_TYPE = 29;

  // This StructureType and the next, for unions, let a member hold any subtype.
  private static final int WITH_SUBTYPED_VALUES = 3;

  /** A DataType with all that a header must describe for it. */
  public record FieldType(
      KnownType type, ImmutableList<KnownType> typesInUse, boolean carriesAnyNamespace) {}

  private final AddressSpace addressSpace;
  private final TypeTree tree;
  private final Map<NodeId, Checked<FieldType>> fieldTypes = new HashMap<>();

  public FieldDeriver(AddressSpace addressSpace, TypeTree tree) {
    this.addressSpace = addressSpace;
    this.tree = tree;
  }

  public Checked<FieldType> fieldType(NodeId dataType) {
    return fieldTypes.computeIfAbsent(dataType, this::collect);
  }

  private Checked<FieldType> collect(NodeId dataType) {
    ImmutableList.Builder<KnownType> inUse = ImmutableList.builder();
    Set<NodeId> seen = new HashSet<>();
    boolean carriesAnyNamespace = false;
    Deque<NodeId> pending = new ArrayDeque<>(List.of(dataType));
    while (!pending.isEmpty()) {
      NodeId id = pending.remove();
      if (!seen.add(id)) {
        continue;
      }
      KnownType type = tree.find(id).orElse(null);
      if (type == null) {
        return unknown("the host does not know the DataType " + Text.show(id));
      }
      carriesAnyNamespace |= carriesAnyNamespace(type);
      if (id.namespaceIndex() == 0
          && id.identifier() instanceof Long number
          && number <= LAST_UNDESCRIBED_TYPE) {
        continue;
      }
      inUse.add(type);
      DataTypeAttributes attributes = type.attributes();
      if (attributes.enumDefinition().isPresent() || type.isA(KnownType.ENUMERATION)) {
        continue;
      }
      if (!type.isA(BuiltInType.EXTENSION_OBJECT.dataType())) {
        pending.add(attributes.parent());
      } else if (attributes.structureDefinition().isPresent()) {
        attributes
            .structureDefinition()
            .get()
            .fields()
            .forEach(field -> pending.add(field.dataType()));
      } else if (!attributes.isAbstract()) {
        return unknown("the host has no definition of the structure " + Text.show(id));
      }
    }
    return Checked.of(
        new FieldType(tree.find(dataType).orElseThrow(), inUse.build(), carriesAnyNamespace));
  }

  /** Returns whether a value can hold an index that its type's description does not foretell. */
  private static boolean carriesAnyNamespace(KnownType type) {
    return switch (type.encoding()) {
      case NODE_ID, EXPANDED_NODE_ID, QUALIFIED_NAME, DATA_VALUE -> true;
      case VARIANT -> !type.isA(KnownType.NUMBER);
      case EXTENSION_OBJECT ->
          type.attributes().isAbstract()
              || type.attributes()
                  .structureDefinition()
                  .filter(definition -> definition.structureType() >= WITH_SUBTYPED_VALUES)
                  .isPresent();
      default -> false;
    };
  }

  private static Checked<FieldType> unknown(String reason) {
    return Checked.refused(StatusCode.BAD_DATA_TYPE_ID_UNKNOWN, RuleId.PUB_7, reason);
  }

  /** Completes a field that has its name, flags and id. */
  public DerivedField ofAttribute(
      FieldMetaData.Builder field,
      NodeAttribute source,
      FieldType type,
      List<QualifiedName> propertyNames) {
    for (QualifiedName name : ImmutableSet.copyOf(propertyNames)) {
      addressSpace
          .property(source.node(), name)
          .ifPresent(value -> field.addProperties(KeyValuePair.of(name, value)));
    }
    if (source.isValue()) {
      field.maxStringLength(maxStringLength(source.node(), type.type()));
    }
    return ofDeclaration(field, source, type);
  }

  /** Completes a field from the attributes alone, as an event type declares them (EVT-7). */
  public static DerivedField ofDeclaration(
      FieldMetaData.Builder field, NodeAttribute source, FieldType type) {
    List<Long> known = source.isValue() ? source.variable().arrayDimensions() : ImmutableList.of();
    for (int i = 0; i < source.rank(); i++) {
      field.addArrayDimensions(i < known.size() ? known.get(i) : 0L);
    }
    if (source.isValue()) {
      field.description(source.variable().description());
    }
    return typed(field.valueRank(source.rank()), type);
  }

  /** Completes the field of a constant, whose type is that of its value (PUB-13). */
  public Checked<DerivedField> ofConstant(FieldMetaData.Builder field, Variant value) {
    value.dimensions().forEach(length -> field.addArrayDimensions(length.longValue()));
    field.valueRank(Ranks.of(value));
    Checked<FieldType> type =
        value
            .scalar(ExtensionObject.class)
            .flatMap(tree::typeOf)
            .map(structure -> fieldType(structure.id()))
            .filter(found -> !found.isBad())
            .orElseGet(
                () ->
                    fieldType(value.isNull() ? KnownType.BASE_DATA_TYPE : value.type().dataType()));
    return type.isBad() ? Checked.refused(type.result()) : Checked.of(typed(field, type.value()));
  }

  private static DerivedField typed(FieldMetaData.Builder field, FieldType type) {
    return new DerivedField(
        field.dataType(type.type().id()).builtInType(type.type().builtInType().id()).build(), type);
  }

  private long maxStringLength(NodeId variable, KnownType type) {
    Optional<Variant> property =
        switch (type.encoding()) {
          case STRING, LOCALIZED_TEXT -> addressSpace.property(variable, MAX_STRING_LENGTH);
          case BYTE_STRING -> addressSpace.property(variable, MAX_BYTE_STRING_LENGTH);
          default -> Optional.empty();
        };
    return property
        .flatMap(value -> value.scalar(Long.class))
        .filter(length -> length == (length & Unsigned.MAX_UINT32))
        .orElse(0L);
  }
}
