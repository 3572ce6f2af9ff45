package io.github.pubsubrules.call;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable address space, such as a few Variables for a test. It knows the DataTypes and the
 * event types of namespace 0.
 *
 * <p>Whether the nodes fit together is not checked: a Variable may have an unknown DataType.
 */
public final class InMemoryAddressSpace implements AddressSpace {
  private final ImmutableList<String> namespaceUris;
  private final ImmutableSet<NodeId> objects;
  private final ImmutableMap<NodeId, VariableAttributes> variables;
  private final ImmutableMap<NodeId, ImmutableMap<QualifiedName, Variant>> properties;
  private final ImmutableMap<NodeId, DataTypeAttributes> dataTypes;
  private final ImmutableSet<NodeId> eventNotifiers;
  private final ImmutableMap<NodeId, NodeId> eventTypes;
  private final ImmutableTable<NodeId, ImmutableList<QualifiedName>, EventField> eventFields;

  private InMemoryAddressSpace(Builder builder) {
    namespaceUris = ImmutableList.copyOf(builder.namespaceUris);
    objects = ImmutableSet.copyOf(builder.objects);
    variables = ImmutableMap.copyOf(builder.variables);
    properties =
        ImmutableMap.copyOf(Maps.transformValues(builder.properties, ImmutableMap::copyOf));
    dataTypes = ImmutableMap.copyOf(builder.dataTypes);
    eventNotifiers = ImmutableSet.copyOf(builder.eventNotifiers);
    eventTypes = ImmutableMap.copyOf(builder.eventTypes);
    eventFields = ImmutableTable.copyOf(builder.eventFields);
  }

  /** Returns a builder that starts with the types of namespace 0. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public ImmutableList<String> namespaceUris() {
    return namespaceUris;
  }

  @Override
  public boolean exists(NodeId nodeId) {
    return variables.containsKey(nodeId)
        || objects.contains(nodeId)
        || dataType(nodeId).isPresent()
        || supertypeOfEvent(nodeId) != null;
  }

  @Override
  public Optional<VariableAttributes> variable(NodeId nodeId) {
    return Optional.ofNullable(variables.get(nodeId));
  }

  @Override
  public Optional<Variant> property(NodeId variable, QualifiedName browseName) {
    return Optional.ofNullable(properties(variable).get(browseName));
  }

  @Override
  public Optional<DataTypeAttributes> dataType(NodeId nodeId) {
    return Optional.ofNullable(dataTypes.getOrDefault(nodeId, StandardDataTypes.ALL.get(nodeId)));
  }

  @Override
  public Optional<NodeId> dataTypeOfEncoding(NodeId encodingId) {
    return dataTypes.entrySet().stream()
        .filter(
            type ->
                type.getValue()
                    .structureDefinition()
                    .map(StructureDefinition::defaultEncodingId)
                    .equals(Optional.of(encodingId)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  @Override
  public boolean isEventNotifier(NodeId nodeId) {
    return eventNotifiers.contains(nodeId);
  }

  @Override
  public Optional<Boolean> isEventType(NodeId nodeId) {
    return Optional.of(supertypeOfEvent(nodeId) != null);
  }

  @Override
  public Optional<EventField> eventField(NodeId eventType, List<QualifiedName> browsePath) {
    Set<NodeId> seen = new HashSet<>();
    for (NodeId type = eventType; type != null && seen.add(type); type = supertypeOfEvent(type)) {
      EventField field =
          eventFields.contains(type, browsePath)
              ? eventFields.get(type, browsePath)
              : StandardEventTypes.FIELDS.get(type, browsePath);
      if (field != null) {
        return Optional.of(field);
      }
    }
    return Optional.of(EventField.NONE);
  }

  private @Nullable NodeId supertypeOfEvent(NodeId type) {
    return eventTypes.getOrDefault(type, StandardEventTypes.PARENTS.get(type));
  }

  /** Returns the nodes that are neither Variables nor types. */
  public ImmutableSet<NodeId> objects() {
    return objects;
  }

  /** Returns all Variables, in the order given. */
  public ImmutableMap<NodeId, VariableAttributes> variables() {
    return variables;
  }

  /** Returns all Properties of a Variable, by BrowseName. */
  public ImmutableMap<QualifiedName, Variant> properties(NodeId variable) {
    return properties.getOrDefault(variable, ImmutableMap.of());
  }

  /** Returns the DataTypes that were added to the standard ones, in the order given. */
  public ImmutableMap<NodeId, DataTypeAttributes> dataTypes() {
    return dataTypes;
  }

  /** Returns those of the {@link #objects()} that offer events. */
  public ImmutableSet<NodeId> eventNotifiers() {
    return eventNotifiers;
  }

  /** Returns the event types that were added to the standard ones, each with its supertype. */
  public ImmutableMap<NodeId, NodeId> eventTypes() {
    return eventTypes;
  }

  /** Returns the fields that were added to an event type, by their paths. */
  public ImmutableMap<ImmutableList<QualifiedName>, EventField> eventFields(NodeId eventType) {
    return eventFields.row(eventType);
  }

  /** Returns a builder that starts with all of this address space. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    namespaceUris.forEach(builder::namespace);
    builder.objects.addAll(objects);
    builder.variables.putAll(variables);
    properties.forEach(
        (variable, values) -> builder.properties.put(variable, new LinkedHashMap<>(values)));
    builder.dataTypes.putAll(dataTypes);
    builder.eventNotifiers.addAll(eventNotifiers);
    builder.eventTypes.putAll(eventTypes);
    builder.eventFields.putAll(eventFields);
    return builder;
  }

  private List<Object> members() {
    return List.of(
        namespaceUris,
        objects,
        variables,
        properties,
        dataTypes,
        eventNotifiers,
        eventTypes,
        eventFields);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InMemoryAddressSpace that && members().equals(that.members());
  }

  @Override
  public int hashCode() {
    return members().hashCode();
  }

  @Override
  public String toString() {
    return "InMemoryAddressSpace" + members();
  }

  /** Collects nodes. A later node or Property replaces an earlier one of the same class and id. */
  public static final class Builder {
    private final Set<String> namespaceUris =
        new LinkedHashSet<>(List.of("http://opcfoundation.org/UA/"));
    private final Set<NodeId> objects = new LinkedHashSet<>();
    private final Map<NodeId, VariableAttributes> variables = new LinkedHashMap<>();
    private final Map<NodeId, Map<QualifiedName, Variant>> properties = new LinkedHashMap<>();
    private final Map<NodeId, DataTypeAttributes> dataTypes = new LinkedHashMap<>();
    private final Set<NodeId> eventNotifiers = new LinkedHashSet<>();
    private final Map<NodeId, NodeId> eventTypes = new LinkedHashMap<>();
    private final Table<NodeId, ImmutableList<QualifiedName>, EventField> eventFields =
        HashBasedTable.create();

    private Builder() {}

    /** Appends a namespace unless the table has it. The first gets index 1. */
    @CanIgnoreReturnValue
    public Builder namespace(String uri) {
      namespaceUris.add(requireNonNull(uri));
      return this;
    }

    /** Adds a node that is neither a Variable nor a DataType. */
    @CanIgnoreReturnValue
    public Builder object(NodeId nodeId) {
      objects.add(requireNonNull(nodeId));
      return this;
    }

    /** Adds a scalar Variable of a built-in type. */
    @CanIgnoreReturnValue
    public Builder variable(NodeId nodeId, BuiltInType type) {
      return variable(nodeId, VariableAttributes.of(type.dataType()));
    }

    /** Adds a Variable. */
    @CanIgnoreReturnValue
    public Builder variable(NodeId nodeId, VariableAttributes attributes) {
      variables.put(requireNonNull(nodeId), requireNonNull(attributes));
      return this;
    }

    /** Gives a Variable a Property. */
    @CanIgnoreReturnValue
    public Builder property(NodeId variable, QualifiedName browseName, Variant value) {
      properties
          .computeIfAbsent(requireNonNull(variable), unused -> new LinkedHashMap<>())
          .put(requireNonNull(browseName), requireNonNull(value));
      return this;
    }

    /** Adds a DataType. */
    @CanIgnoreReturnValue
    public Builder dataType(NodeId nodeId, DataTypeAttributes attributes) {
      dataTypes.put(requireNonNull(nodeId), requireNonNull(attributes));
      return this;
    }

    /** Adds an Object that offers events. */
    @CanIgnoreReturnValue
    public Builder eventNotifier(NodeId nodeId) {
      eventNotifiers.add(requireNonNull(nodeId));
      return object(nodeId);
    }

    /** Adds an event type, which inherits the fields of its supertype. */
    @CanIgnoreReturnValue
    public Builder eventType(NodeId nodeId, NodeId supertype) {
      eventTypes.put(requireNonNull(nodeId), requireNonNull(supertype));
      return this;
    }

    /** Declares a field of an event type. */
    @CanIgnoreReturnValue
    public Builder eventField(NodeId eventType, List<QualifiedName> browsePath, EventField field) {
      eventFields.put(eventType, ImmutableList.copyOf(browsePath), field);
      return this;
    }

    /** Returns the address space. */
    public InMemoryAddressSpace build() {
      return new InMemoryAddressSpace(this);
    }
  }
}
