package io.github.pubsubrules.tck.adapter;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node with what lies beneath it, as a client would browse and read it, such as the parent of a
 * mirror with its Variables. It is an Object until it is given a Variable's attributes.
 */
public final class ObservedNode {
  private record Variable(VariableAttributes attributes, int accessLevel, DataValue value) {}

  private final QualifiedName browseName;
  private final LocalizedText displayName;
  private final NodeId typeDefinition;
  private final Optional<ImmutableList<RolePermissionType>> rolePermissions;
  private final Optional<Variable> variable;
  private final ImmutableList<ObservedNode> components;
  private final ImmutableList<ObservedNode> properties;

  private ObservedNode(
      QualifiedName browseName,
      LocalizedText displayName,
      NodeId typeDefinition,
      Optional<ImmutableList<RolePermissionType>> rolePermissions,
      Optional<Variable> variable,
      List<ObservedNode> components,
      List<ObservedNode> properties) {
    this.browseName = requireNonNull(browseName);
    this.displayName = requireNonNull(displayName);
    this.typeDefinition = requireNonNull(typeDefinition);
    this.rolePermissions = rolePermissions;
    this.variable = variable;
    this.components = ImmutableList.copyOf(components);
    this.properties = ImmutableList.copyOf(properties);
  }

  /** Returns an Object without role permissions, and with nothing beneath it. */
  public static ObservedNode of(
      QualifiedName browseName, LocalizedText displayName, NodeId typeDefinition) {
    return new ObservedNode(
        browseName,
        displayName,
        typeDefinition,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  /** Returns the BrowseName. */
  public QualifiedName browseName() {
    return browseName;
  }

  /** Returns the DisplayName. */
  public LocalizedText displayName() {
    return displayName;
  }

  /** Returns the target of the HasTypeDefinition reference. */
  public NodeId typeDefinition() {
    return typeDefinition;
  }

  /** Returns the RolePermissions, if that attribute is set. */
  public Optional<ImmutableList<RolePermissionType>> rolePermissions() {
    return rolePermissions;
  }

  /** Returns a Variable's DataType, ValueRank, ArrayDimensions and Description. */
  public Optional<VariableAttributes> attributes() {
    return variable.map(Variable::attributes);
  }

  /** Returns a Variable's AccessLevel. */
  public Optional<Integer> accessLevel() {
    return variable.map(Variable::accessLevel);
  }

  /** Returns a Variable's value with its status. */
  public Optional<DataValue> value() {
    return variable.map(Variable::value);
  }

  /** Returns the Objects and Variables that it has as components. */
  public ImmutableList<ObservedNode> components() {
    return components;
  }

  /** Returns its Properties. */
  public ImmutableList<ObservedNode> properties() {
    return properties;
  }

  /** Returns a copy whose RolePermissions are set. */
  public ObservedNode withRolePermissions(List<RolePermissionType> rolePermissions) {
    return new ObservedNode(
        browseName,
        displayName,
        typeDefinition,
        Optional.of(ImmutableList.copyOf(rolePermissions)),
        variable,
        components,
        properties);
  }

  /** Returns a copy that is a Variable. */
  public ObservedNode withVariable(
      VariableAttributes attributes, int accessLevel, DataValue value) {
    return new ObservedNode(
        browseName,
        displayName,
        typeDefinition,
        rolePermissions,
        Optional.of(new Variable(requireNonNull(attributes), accessLevel, requireNonNull(value))),
        components,
        properties);
  }

  /** Returns a copy with other {@link #components()}. */
  public ObservedNode withComponents(List<ObservedNode> components) {
    return new ObservedNode(
        browseName, displayName, typeDefinition, rolePermissions, variable, components, properties);
  }

  /** Returns a copy with other {@link #properties()}. */
  public ObservedNode withProperties(List<ObservedNode> properties) {
    return new ObservedNode(
        browseName, displayName, typeDefinition, rolePermissions, variable, components, properties);
  }

  private List<Object> parts() {
    return List.of(
        browseName, displayName, typeDefinition, rolePermissions, variable, components, properties);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObservedNode that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return Text.show(browseName) + (components.isEmpty() ? "" : " " + components);
  }
}
