package io.github.pubsubrules.subscriber;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import org.immutables.value.Value;

/**
 * The nodes that a host makes for a mirror, in the order in which to make them: namespaces,
 * DataTypes, the parent Object, and its Variables (MIR-8).
 *
 * <p>Every namespace index is the host's, as it is once {@link #missingNamespaces()} are appended
 * to its table. The host picks the NodeIds of the parent and the Variables, and the namespace of
 * their names (MIR-9).
 */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class MirrorDescription {
  MirrorDescription() {}

  /**
   * Describes the mirror of a reader or of a standalone subscribed data set, however it came to be
   * (MIR-11).
   */
  public static MirrorDescription of(
      DataSetMetaDataType metaData,
      SubscribedDataSetMirrorDataType mirror,
      AddressSpace addressSpace) {
    return new MirrorDescriber(addressSpace)
        .describe(metaData)
        .parentNodeName(mirror.parentNodeName())
        .rolePermissions(mirror.rolePermissions())
        .build();
  }

  /**
   * Returns Good, or why a field's DataType cannot be made (MIR-7). The method then refuses. A
   * mirror from a file is never refused, so the description is complete even then: such a Variable
   * has the field's built-in type.
   */
  public abstract Result status();

  /**
   * Returns the URIs that the description uses and the host lacks, to be appended in this order.
   */
  public abstract ImmutableList<String> missingNamespaces();

  /** Returns the DataTypes that the fields need and the host lacks, each after its supertype. */
  public abstract ImmutableMap<NodeId, DataTypeAttributes> missingDataTypes();

  /**
   * Returns the browse name and display name of the Object that has the Variables as its components
   * (MIR-3).
   */
  public abstract String parentNodeName();

  /**
   * Returns the RolePermissions of the parent and of each Variable. With none, that attribute stays
   * unset (MIR-5).
   */
  public abstract ImmutableList<RolePermissionType> rolePermissions();

  /** Returns one Variable for each field, in their order. */
  public abstract ImmutableList<MirrorVariable> variables();
}
