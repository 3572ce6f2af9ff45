package io.github.pubsubrules.milo.internal.nodes;

import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.component;
import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.selectionList;
import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.variable;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.milo.internal.values.FromMilo;
import io.github.pubsubrules.milo.internal.values.SettingsTypes;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * The TransportSettings and MessageSettings Objects (OPC 10000-14, 9.2 and 9.3). Each of the
 * standard's structures has an ObjectType whose members have the names of the structure's.
 */
final class SettingsDescriptions {

  private final Declarations declarations;

  SettingsDescriptions(Declarations declarations) {
    this.declarations = declarations;
  }

  /** Returns the one Object, or none if the settings are null, a vendor's or not for this place. */
  List<NodeDescription> of(NodeId declaration, ExtensionObject given) {
    ExtensionObject settings = withAllMembers(given);
    NodeId type = SettingsTypes.objectTypeOf(ToMilo.nodeId(settings.typeId()));
    return type != null
            && declarations.supertype(type).equals(declarations.typeDefinition(declaration))
        ? List.of(component(declaration, type, members -> addMembers(type, settings, members)))
        : List.of();
  }

  private void addMembers(
      NodeId type, ExtensionObject settings, ImmutableList.Builder<NodeDescription> members) {
    for (UaNode declared : declarations.members(type)) {
      NodeId id = declared.getNodeId();
      // The first version of a structure lacks the members that its ObjectType has as optional.
      Variant value = settings.member(Declarations.name(declared));
      if (declared instanceof UaVariableNode && !value.isNull()) {
        members.add(variable(id, () -> ToMilo.variant(value).value()));
      } else if (declared instanceof UaObjectNode) {
        ExtensionObject address = value.scalar(ExtensionObject.class).orElse(ExtensionObject.NULL);
        if (!address.isNull()
            || id.equals(NodeIds.DatagramConnectionTransportType_DiscoveryAddress)) {
          members.add(address(id, address));
        }
      }
    }
  }

  /** Describes a network address. One that is null or a vendor's has empty texts. */
  static NodeDescription address(NodeId declaration, ExtensionObject given) {
    return component(
        declaration,
        NodeIds.NetworkAddressUrlType,
        members -> {
          ExtensionObject address = withAllMembers(given);
          members.add(
              selectionList(
                  NodeIds.NetworkAddressType_NetworkInterface,
                  text(address, "NetworkInterface"),
                  Set.of()),
              variable(NodeIds.NetworkAddressUrlType_Url, () -> text(address, "Url")));
        });
  }

  private static String text(ExtensionObject structure, String member) {
    return structure.member(member).scalar(String.class).orElse("");
  }

  /**
   * Returns a structure as a client finds it in the file: decoded if it is the standard's, with
   * every member there and of its proper type. One that no file can hold stays as it is.
   */
  static ExtensionObject withAllMembers(ExtensionObject structure) {
    try {
      return FromMilo.extensionObject(ToMilo.extensionObject(structure));
    } catch (IllegalArgumentException notEncodable) {
      return structure;
    }
  }
}
