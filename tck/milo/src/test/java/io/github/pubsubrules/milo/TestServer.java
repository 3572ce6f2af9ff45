package io.github.pubsubrules.milo;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.sdk.server.nodes.UaDataTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumValueType;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** One Milo server on 127.0.0.1 for all tests, because loading namespace 0 takes seconds. */
final class TestServer {
  static final NodeId LEVEL = new NodeId(2, "Level");
  static final NodeId SETPOINT = new NodeId(2, "Setpoint");
  static final NodeId MODE = new NodeId(2, "Mode");
  static final NodeId FLAGS = new NodeId(2, "Flags");
  static final NodeId GEAR = new NodeId(2, "Gear");

  private static final int PORT = freePort();
  static final String URL = "opc.tcp://127.0.0.1:" + PORT;
  static final OpcUaServer SERVER = start(PORT, config -> config);

  private TestServer() {}

  /** Milo's type tree knows an enumeration, but has no built-in type for it. */
  static OpcUaDataType builtInType(NodeId dataType) {
    var tree = SERVER.getDataTypeTree();
    return tree.isEnumType(dataType) ? OpcUaDataType.Int32 : tree.getBuiltinType(dataType);
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static OpcUaServer start(int port, UnaryOperator<OpcUaServerConfigBuilder> setUp) {
    EndpointConfig endpoint =
        EndpointConfig.newBuilder()
            .setBindAddress("127.0.0.1")
            .setHostname("127.0.0.1")
            .setBindPort(port)
            .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS)
            .build();
    OpcUaServer server =
        new OpcUaServer(
            setUp
                .apply(OpcUaServerConfig.builder())
                .setApplicationUri("urn:pubsub-rules:tests")
                .setEndpoints(Set.of(endpoint))
                .setCertificateManager(
                    new DefaultCertificateManager(new MemoryCertificateQuarantine()))
                .build(),
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    new Plant(server).startup();
    return server.startup().join();
  }

  /** A host's namespace, with DataTypes that have Properties in the place of a definition. */
  private static final class Plant extends ManagedNamespaceWithLifecycle implements Unmonitored {
    Plant(OpcUaServer server) {
      super(server, "urn:pubsub-rules:plant");
      variable(SETPOINT);
      UaVariableNode level = variable(LEVEL);
      property(level, "EURange", new Range(-1.5, 99.0));
      property(
          dataType(MODE, NodeIds.Enumeration),
          "EnumStrings",
          new LocalizedText[] {text("Off"), text("On")});
      property(
          dataType(FLAGS, NodeIds.Byte),
          "OptionSetValues",
          new LocalizedText[] {text("Hot"), LocalizedText.NULL_VALUE, text("Full")});
      property(
          dataType(GEAR, NodeIds.Enumeration),
          "EnumValues",
          new EnumValueType[] {new EnumValueType(-1L, text("Reverse"), text("back"))});
    }

    private static LocalizedText text(String text) {
      return new LocalizedText(null, text);
    }

    private UaVariableNode variable(NodeId id) {
      String name = id.getIdentifier().toString();
      UaVariableNode node =
          new UaVariableNode(
              getNodeContext(),
              id,
              newQualifiedName(name),
              text(name),
              text("a " + name),
              uint(0),
              uint(0));
      node.setDataType(NodeIds.Double);
      getNodeManager().addNode(node);
      return node;
    }

    private UaNode dataType(NodeId id, NodeId parent) {
      String name = id.getIdentifier().toString();
      UaNode node =
          new UaDataTypeNode(
              getNodeContext(),
              id,
              newQualifiedName(name),
              text(name),
              LocalizedText.NULL_VALUE,
              uint(0),
              uint(0),
              false);
      getNodeManager().addNode(node);
      node.addReference(new Reference(id, NodeIds.HasSubtype, parent.expanded(), false));
      return node;
    }

    private void property(UaNode owner, String name, Object value) {
      UaVariableNode property = variable(newNodeId(owner.getNodeId().getIdentifier() + "." + name));
      property.setBrowseName(new QualifiedName(0, name));
      property.setValue(new DataValue(new Variant(value)));
      owner.addReference(
          new Reference(
              owner.getNodeId(), NodeIds.HasProperty, property.getNodeId().expanded(), true));
    }
  }
}
