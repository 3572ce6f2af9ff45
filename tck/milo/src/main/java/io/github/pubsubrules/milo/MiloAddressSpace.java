package io.github.pubsubrules.milo;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.EventField;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.milo.internal.values.EnumProperties;
import io.github.pubsubrules.milo.internal.values.VariableLookup;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpace.BrowseContext;
import org.eclipse.milo.opcua.sdk.server.AddressSpace.ReadContext;
import org.eclipse.milo.opcua.sdk.server.AddressSpace.ReferenceResult.ReferenceList;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.jspecify.annotations.Nullable;

/**
 * A Milo server's nodes as the rules see them, such as {@code i=2258} as a scalar UtcTime.
 *
 * <p>It asks through the server's own Read and Browse, without a Session, so it covers every
 * namespace, also one that keeps no node objects. Where a Variable has a node object, attributes
 * such as its DataType come from that object and its filters. Nothing is cached.
 */
public final class MiloAddressSpace implements AddressSpace {
  private static final int IS_ABSTRACT = 8;
  private static final int EVENT_NOTIFIER = 12;
  private static final int DATA_TYPE_DEFINITION = 23;
  private static final long SUBSCRIBE_TO_EVENTS = 0x1;
  private static final NodeId BASE_EVENT_TYPE = MiloValues.fromMilo(NodeIds.BaseEventType);
  private static final Predicate<Reference> MEMBER =
      Reference.HAS_PROPERTY_PREDICATE
          .or(Reference.HAS_COMPONENT_PREDICATE)
          .or(Reference.HAS_ORDERED_COMPONENT_PREDICATE);
  private static final ViewDescription WHOLE =
      new ViewDescription(
          org.eclipse.milo.opcua.stack.core.types.builtin.NodeId.NULL_VALUE,
          org.eclipse.milo.opcua.stack.core.types.builtin.DateTime.NULL_VALUE,
          UInteger.MIN);

  private final OpcUaServer server;

  private MiloAddressSpace(OpcUaServer server) {
    this.server = requireNonNull(server);
  }

  /** Returns a live view of a server, which need not be started. */
  public static MiloAddressSpace of(OpcUaServer server) {
    return new MiloAddressSpace(server);
  }

  @Override
  public List<String> namespaceUris() {
    return Arrays.stream(server.getNamespaceTable().toArray()).map(Strings::nullToEmpty).toList();
  }

  @Override
  public boolean exists(NodeId nodeId) {
    return !read(nodeId, AttributeId.NODE_CLASS.id()).isNull();
  }

  @Override
  public Optional<VariableAttributes> variable(NodeId nodeId) {
    return VariableLookup.find(server, MiloValues.toMilo(nodeId));
  }

  @Override
  public Optional<Variant> property(NodeId variable, QualifiedName browseName) {
    return child(variable, Reference.HAS_PROPERTY_PREDICATE, browseName)
        .map(id -> read(id, AttributeId.VALUE.id()));
  }

  @Override
  public Optional<DataTypeAttributes> dataType(NodeId nodeId) {
    if (!is(NodeClass.DataType, read(nodeId, AttributeId.NODE_CLASS.id()))) {
      return Optional.empty();
    }
    DataTypeAttributes type =
        DataTypeAttributes.builder()
            .browseName(browseName(nodeId))
            .parent(targets(nodeId, Reference.SUBTYPE_OF).findFirst().orElse(NodeId.NULL))
            .isAbstract(read(nodeId, IS_ABSTRACT).scalar(Boolean.class).orElse(false))
            .build();
    Object definition = read(nodeId, List.of((long) DATA_TYPE_DEFINITION)).get(0).value().value();
    Optional<StructureDefinition> structure = definition(definition, StructureDefinition.class);
    return Optional.of(
        structure.isPresent()
            ? type.withStructureDefinition(structure)
            : type.withEnumDefinition(
                definition(definition, EnumDefinition.class)
                    .or(
                        () ->
                            EnumProperties.definition(
                                name -> property(nodeId, QualifiedName.of(0, name))))));
  }

  @Override
  public Optional<NodeId> dataTypeOfEncoding(NodeId encodingId) {
    return targets(
            encodingId,
            reference ->
                reference.isInverse() && reference.getReferenceTypeId().equals(NodeIds.HasEncoding))
        .findFirst();
  }

  @Override
  public boolean isEventNotifier(NodeId nodeId) {
    return is(NodeClass.Object, read(nodeId, AttributeId.NODE_CLASS.id()))
        && (read(nodeId, EVENT_NOTIFIER).scalar(Long.class).orElse(0L) & SUBSCRIBE_TO_EVENTS) != 0;
  }

  @Override
  public Optional<Boolean> isEventType(NodeId nodeId) {
    return Optional.of(withSupertypes(nodeId).contains(BASE_EVENT_TYPE));
  }

  @Override
  public Optional<EventField> eventField(NodeId eventType, List<QualifiedName> browsePath) {
    for (NodeId type : withSupertypes(eventType)) {
      Optional<NodeId> found = Optional.of(type);
      for (QualifiedName name : browsePath) {
        found = found.flatMap(parent -> child(parent, MEMBER, name));
      }
      if (found.isPresent()) {
        boolean isObject = is(NodeClass.Object, read(found.get(), AttributeId.NODE_CLASS.id()));
        return Optional.of(
            variable(found.get())
                .map(EventField::of)
                .orElse(isObject ? EventField.OBJECT : EventField.NONE));
      }
    }
    return Optional.of(EventField.NONE);
  }

  /** Returns a type and its supertypes, upwards as far as BaseEventType. */
  private Set<NodeId> withSupertypes(NodeId type) {
    Set<NodeId> chain = new LinkedHashSet<>();
    Optional<NodeId> next = Optional.of(type);
    while (next.isPresent() && chain.add(next.get()) && !next.get().equals(BASE_EVENT_TYPE)) {
      next = targets(next.get(), Reference.SUBTYPE_OF).findFirst();
    }
    return chain;
  }

  private static <T> Optional<T> definition(@Nullable Object attribute, Class<T> type) {
    try {
      return attribute == null ? Optional.empty() : Optional.of(MiloValues.decode(attribute, type));
    } catch (UaException ofTheOtherKind) {
      return Optional.empty();
    }
  }

  private static boolean is(NodeClass nodeClass, Variant attribute) {
    return attribute.equals(Variant.of(BuiltInType.INT32, nodeClass.getValue()));
  }

  private QualifiedName browseName(NodeId nodeId) {
    return read(nodeId, AttributeId.BROWSE_NAME.id())
        .scalar(QualifiedName.class)
        .orElse(QualifiedName.NULL);
  }

  private Optional<NodeId> child(NodeId parent, Predicate<Reference> wanted, QualifiedName name) {
    return targets(parent, wanted).filter(target -> browseName(target).equals(name)).findFirst();
  }

  private Stream<NodeId> targets(NodeId source, Predicate<Reference> wanted) {
    var answer =
        server
            .getAddressSpaceManager()
            .browse(new BrowseContext(server, null), WHOLE, List.of(MiloValues.toMilo(source)))
            .get(0);
    return answer instanceof ReferenceList found
        ? found.references().stream()
            .filter(wanted)
            .flatMap(
                reference ->
                    reference.getTargetNodeId().toNodeId(server.getNamespaceTable()).stream())
            .map(MiloValues::fromMilo)
        : Stream.empty();
  }

  private Variant read(NodeId nodeId, long attributeId) {
    return content(read(nodeId, List.of(attributeId)).get(0));
  }

  private List<DataValue> read(NodeId nodeId, List<Long> attributeIds) {
    var node = MiloValues.toMilo(nodeId);
    return server
        .getAddressSpaceManager()
        .read(
            new ReadContext(server, null),
            0.0,
            TimestampsToReturn.Neither,
            attributeIds.stream()
                .map(id -> new ReadValueId(node, UInteger.valueOf(id), null, null))
                .toList());
  }

  private Variant content(DataValue value) {
    return value.statusCode().isBad()
        ? Variant.NULL
        : MiloValues.fromMilo(value.value(), server.getStaticEncodingContext());
  }
}
