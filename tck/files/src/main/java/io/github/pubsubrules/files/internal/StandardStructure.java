package io.github.pubsubrules.files.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static io.github.pubsubrules.files.internal.Primitives.STRING;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A structure of namespace 0 as a decoded ExtensionObject, laid out by its DataType definition. */
final class StandardStructure implements Codec<ExtensionObject> {
  private static final int WITH_OPTIONAL_FIELDS = 1;
  private static final int LAST_STANDARD_ID = 0xFFFF;
  private static final NodeId STRUCTURE = BuiltInType.EXTENSION_OBJECT.dataType();
  private static final NodeId ENUMERATION = NodeId.of(0, 29);
  private static final AddressSpace TYPES = InMemoryAddressSpace.builder().build();

  // An AddressSpace answers by id and has no list, so the standard's range of ids is walked once.
  private static final ImmutableMap<NodeId, StandardStructure> BY_DATA_TYPE =
      IntStream.rangeClosed(1, LAST_STANDARD_ID)
          .mapToObj(id -> NodeId.of(0, id))
          .filter(
              id -> TYPES.dataType(id).flatMap(DataTypeAttributes::structureDefinition).isPresent())
          .collect(toImmutableMap(id -> id, StandardStructure::new));

  private static final ImmutableMap<NodeId, StandardStructure> BY_ENCODING =
      Maps.uniqueIndex(BY_DATA_TYPE.values(), StandardStructure::encodingId);

  /** A member. Where {@code inline} is set, it is that structure without an ExtensionObject. */
  private record Field(
      String name, BuiltInType type, @Nullable NodeId inline, boolean isArray, boolean isOptional) {
    Codec<Object> element() {
      if (inline != null) {
        return ofDataType(inline).map(value -> value, ExtensionObject.class::cast);
      }
      return type == BuiltInType.STRING && !isArray
          ? STRING.map(value -> value, String.class::cast)
          : Variants.scalar(type);
    }
  }

  private final NodeId dataType;
  private final NodeId encodingId;
  private final String name;
  private final ImmutableMap<String, Field> fields;
  private final boolean hasMask;
  private final boolean isFlat;

  private StandardStructure(NodeId dataType) {
    DataTypeAttributes attributes = TYPES.dataType(dataType).orElseThrow();
    StructureDefinition definition = attributes.structureDefinition().orElseThrow();
    this.dataType = dataType;
    encodingId = definition.defaultEncodingId();
    name = attributes.browseName().name();
    hasMask = definition.structureType() == WITH_OPTIONAL_FIELDS;
    fields =
        definition.fields().stream().collect(toImmutableMap(StructureField::name, this::field));
    isFlat =
        !hasMask
            && !attributes.isAbstract()
            && fields.values().stream().allMatch(field -> field.inline() == null);
  }

  private Field field(StructureField field) {
    BuiltInType type = builtInType(field.dataType());
    // Without a mask, IsOptional says that the member may hold a subtype.
    boolean isInline =
        type == BuiltInType.EXTENSION_OBJECT
            && !field.dataType().equals(STRUCTURE)
            && (hasMask || !field.isOptional());
    return new Field(
        field.name(),
        type,
        isInline ? field.dataType() : null,
        field.valueRank() > 0,
        hasMask && field.isOptional());
  }

  private static BuiltInType builtInType(NodeId dataType) {
    return dataType.equals(ENUMERATION)
        ? BuiltInType.INT32
        : BuiltInType.fromId(((Long) dataType.identifier()).intValue())
            .orElseGet(() -> builtInType(TYPES.dataType(dataType).orElseThrow().parent()));
  }

  static Optional<StandardStructure> ofEncoding(NodeId encodingId) {
    return Optional.ofNullable(BY_ENCODING.get(encodingId));
  }

  static StandardStructure ofDataType(NodeId dataType) {
    StandardStructure structure = BY_DATA_TYPE.get(dataType);
    if (structure == null) {
      throw new CodecException(show(dataType) + " is no standard structure, so give it encoded");
    }
    return structure;
  }

  /** Names the type that an encoding belongs to, for a message. */
  static String describe(NodeId encodingId) {
    return ofEncoding(encodingId)
        .map(structure -> structure.name)
        .orElseGet(() -> "structure with the encoding " + show(encodingId));
  }

  private static String show(Object foreignText) {
    return Ascii.truncate(
        CharMatcher.inRange(' ', '~').negate().replaceFrom(foreignText.toString(), '?'), 80, "...");
  }

  NodeId encodingId() {
    return encodingId;
  }

  /** Returns whether {@link #read} serves: each member is always there, as a built-in type. */
  boolean isFlat() {
    return isFlat;
  }

  @Override
  public ExtensionObject read(Decoder in) {
    ImmutableMap.Builder<String, Variant> members = ImmutableMap.builder();
    for (Field field : fields.values()) {
      in.budget.spend(1);
      if (field.isArray()) {
        members.put(field.name(), Variant.ofArray(field.type(), field.element().array().read(in)));
      } else {
        Object value = field.element().read(in);
        members.put(
            field.name(), value instanceof Variant any ? any : Variant.of(field.type(), value));
      }
    }
    return ExtensionObject.of(dataType, members.buildOrThrow());
  }

  @Override
  public void write(Encoder out, ExtensionObject value) {
    if (!value.isNull()
        && !(value.form() == ExtensionObject.Form.DECODED && value.typeId().equals(dataType))) {
      throw new CodecException("a decoded " + name + " is needed, not " + show(value.typeId()));
    }
    for (String member : value.members().keySet()) {
      if (!fields.containsKey(member)) {
        throw new CodecException(name + " has no member " + show(member));
      }
    }
    if (hasMask) {
      out.int32(mask(value));
    }
    for (Field field : fields.values()) {
      out.budget.spend(1);
      Variant member = value.member(field.name());
      if (field.isOptional() && member.isNull()) {
        continue;
      }
      if (field.isArray()) {
        field.element().array().write(out, fitted(field, member).elements());
      } else if (field.type() == BuiltInType.VARIANT) {
        field.element().write(out, member);
      } else {
        field.element().write(out, fitted(field, member).elements().get(0));
      }
    }
  }

  private int mask(ExtensionObject value) {
    int mask = 0;
    int bit = 1;
    for (Field field : Iterables.filter(fields.values(), Field::isOptional)) {
      mask |= value.member(field.name()).isNull() ? 0 : bit;
      bit <<= 1;
    }
    return mask;
  }

  /** Returns the member as its field's type. Any integer that is in range will do. */
  private Variant fitted(Field field, Variant member) {
    if (member.isNull()) {
      return field.isArray() ? member : Variant.defaultOf(field.type());
    }
    try {
      checkArgument(member.dimensions().size() == (field.isArray() ? 1 : 0), "the rank is wrong");
      return Variant.ofArray(field.type(), member.elements());
    } catch (IllegalArgumentException e) {
      throw new CodecException(name + "." + field.name() + " does not fit: " + e.getMessage());
    }
  }
}
