package io.github.pubsubrules.subscriber;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.internal.StructureView;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mirror, which has a Variable of its own for each field: a typed view of the structure in an
 * {@link OtherSubscribedDataSet}.
 *
 * <p>A member that has the wrong type reads as its default. What the view does not know stays in
 * the structure.
 */
public final class SubscribedDataSetMirrorDataType {
  private static final NodeId TYPE = NodeId.of(0, 15635);
  private static final NodeId ROLE_PERMISSION = NodeId.of(0, 96);

  private final StructureView view;

  private SubscribedDataSetMirrorDataType(StructureView view) {
    this.view = view;
  }

  /** Returns a mirror with these members. */
  public static SubscribedDataSetMirrorDataType of(
      String parentNodeName, List<RolePermissionType> rolePermissions) {
    return new SubscribedDataSetMirrorDataType(StructureView.blank(TYPE))
        .withParentNodeName(parentNodeName)
        .withRolePermissions(rolePermissions);
  }

  /**
   * Returns a view of the subscribed data set, if it is of this type, and decoded or in UA Binary.
   */
  public static Optional<SubscribedDataSetMirrorDataType> from(
      SubscribedDataSetDataType subscribedDataSet) {
    return subscribedDataSet instanceof OtherSubscribedDataSet other
        ? StructureView.from(other.structure(), TYPE).map(SubscribedDataSetMirrorDataType::new)
        : Optional.empty();
  }

  /** Returns the subscribed data set, as a reader takes it. */
  public OtherSubscribedDataSet toSubscribedDataSet() {
    return OtherSubscribedDataSet.of(view.structure());
  }

  /** Returns the name of the Object that holds the Variables. */
  public String parentNodeName() {
    return view.text("ParentNodeName");
  }

  /** Returns the RolePermissions of that Object and of each Variable. */
  public ImmutableList<RolePermissionType> rolePermissions() {
    return view.structures(
        "RolePermissions",
        role ->
            RolePermissionType.builder()
                .roleId(role.nodeId("RoleId"))
                .permissions(role.number("Permissions"))
                .build());
  }

  /** Returns a copy with another {@link #parentNodeName()}. */
  public SubscribedDataSetMirrorDataType withParentNodeName(String parentNodeName) {
    return new SubscribedDataSetMirrorDataType(
        view.with("ParentNodeName", BuiltInType.STRING, parentNodeName));
  }

  /** Returns a copy with another {@link #rolePermissions()}. */
  public SubscribedDataSetMirrorDataType withRolePermissions(
      List<RolePermissionType> rolePermissions) {
    return new SubscribedDataSetMirrorDataType(
        view.with(
            "RolePermissions",
            BuiltInType.EXTENSION_OBJECT,
            Lists.transform(rolePermissions, SubscribedDataSetMirrorDataType::structureOf)));
  }

  private static ExtensionObject structureOf(RolePermissionType role) {
    return StructureView.blank(ROLE_PERMISSION)
        .with("RoleId", BuiltInType.NODE_ID, role.roleId())
        .with("Permissions", BuiltInType.UINT32, role.permissions())
        .structure();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SubscribedDataSetMirrorDataType that && view.equals(that.view);
  }

  @Override
  public int hashCode() {
    return view.hashCode();
  }

  @Override
  public String toString() {
    return "SubscribedDataSetMirrorDataType" + view.structure().members();
  }
}
