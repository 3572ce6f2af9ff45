package io.github.pubsubrules.call;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable address space, such as a few Variables for a test. It knows the DataTypes of
 * namespace 0.
 *
 * <p>Whether the nodes fit together is not checked: a Variable may have an unknown DataType.
 */
public final class InMemoryAddressSpace implements AddressSpace {
  private final ImmutableList<String> namespaceUris;
  private final ImmutableSet<NodeId> objects;
  private final ImmutableMap<NodeId, VariableAttributes> variables;
  private final ImmutableMap<NodeId, ImmutableMap<QualifiedName, Variant>> properties;
  private final ImmutableMap<NodeId, DataTypeAttributes> dataTypes;

  private InMemoryAddressSpace(Builder builder) {
    namespaceUris = ImmutableList.copyOf(builder.namespaceUris);
    objects = ImmutableSet.copyOf(builder.objects);
    variables = ImmutableMap.copyOf(builder.variables);
    properties =
        ImmutableMap.copyOf(Maps.transformValues(builder.properties, ImmutableMap::copyOf));
    dataTypes = ImmutableMap.copyOf(builder.dataTypes);
  }

  /** Returns a builder that starts with namespace 0 and its DataTypes. */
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
        || dataType(nodeId).isPresent();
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

  /** Returns the nodes that are neither Variables nor DataTypes. */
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

  /** Returns a builder that starts with all of this address space. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    namespaceUris.forEach(builder::namespace);
    builder.objects.addAll(objects);
    builder.variables.putAll(variables);
    properties.forEach(
        (variable, values) -> builder.properties.put(variable, new LinkedHashMap<>(values)));
    builder.dataTypes.putAll(dataTypes);
    return builder;
  }

  private List<Object> members() {
    return List.of(namespaceUris, objects, variables, properties, dataTypes);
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

    /** Returns the address space. */
    public InMemoryAddressSpace build() {
      return new InMemoryAddressSpace(this);
    }
  }
}
