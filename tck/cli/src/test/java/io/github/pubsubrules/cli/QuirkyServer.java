package io.github.pubsubrules.cli;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.milo.PubSubOptions;
import io.github.pubsubrules.tck.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.server.AddressSpace;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** The embedded server with {@link Plant}'s elements, and with some quirks. */
final class QuirkyServer implements AutoCloseable {
  private static final Instant YEAR_2000 = Instant.parse("2000-01-01T00:00:00Z");
  private static final byte[] WRAPPER = {0x01, 0x00, 0x3E, 0x3C, 0x01};
  private static final int WRAPPER_WITH_LENGTH = WRAPPER.length + 4;
  private static final String FILE_METHODS = "Open|Close|Read|Write|CloseAndUpdate";

  /** The nodes that a Remove method was given, and that no case had made. */
  final Set<NodeId> foreignNodesDeleted = ConcurrentHashMap.newKeySet();

  private final Set<Quirk> quirks;
  private volatile ReferenceServer reference;
  private volatile CompletableFuture<Void> restart = CompletableFuture.completedFuture(null);
  volatile boolean staysDown;

  QuirkyServer(Set<Quirk> quirks) {
    this.quirks = quirks;
    start(0);
  }

  String url() {
    return reference.url();
  }

  PubSubModel model() {
    return reference.model();
  }

  private void start(int port) {
    try {
      reference = ReferenceServer.start(port, List.of(), this::options, this::giveQuirks);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PubSubOptions options(PubSubOptions usual) {
    PubSubOptions options = usual.withConfiguration(Plant.CONFIGURATION);
    if (quirks.contains(Quirk.COUNTS_MINUTES)) {
      options =
          options.withClock(
              () -> YEAR_2000.plusSeconds(Duration.between(YEAR_2000, Instant.now()).toMinutes()));
    }
    return quirks.contains(Quirk.WANTS_TRANSPORT_SETTINGS)
        ? options.withHook((next, outcome) -> requireTransportSettings(next))
        : options;
  }

  private static void requireTransportSettings(PubSubConfiguration2DataType next)
      throws UaException {
    for (PubSubConnectionDataType connection : next.connections()) {
      boolean isBare =
          connection.transportSettings().isNull()
              || connection.readerGroups().stream()
                  .flatMap(group -> group.dataSetReaders().stream())
                  .anyMatch(reader -> reader.transportSettings().isNull());
      boolean isDatagram =
          NetworkAddresses.url(connection.address()).orElse("").startsWith("opc.udp:");
      if (isBare && isDatagram && !connection.name().equals("Line")) {
        throw new UaException(StatusCodes.Bad_InvalidArgument);
      }
    }
  }

  private void giveQuirks(OpcUaServer server) {
    for (Quirk quirk : quirks) {
      switch (quirk) {
        case OPEN_RANKS -> openRanks(server);
        case NO_FILE -> refuse(server, FILE_METHODS, StatusCodes.Bad_NotImplemented);
        case CRASHES_ON_A_READ -> Interceptor.onRead(server, "PublishedData", this::crashIfEmpty);
        case BARE_FILE -> takeWrapperOff(server);
        case DROPS_A_MEMBER -> dropKeepAliveTime(server);
        case REFUSES_EVERYTHING ->
            refuse(server, "(Add|Remove|Reserve|CloseAnd).*", StatusCodes.Bad_InvalidArgument);
        case ONLY_RESERVES_IDS ->
            refuse(server, FILE_METHODS + "|(Add|Remove).*", StatusCodes.Bad_NotImplemented);
        case DELETES_ANY_NODE -> deleteAnyNode(server);
        case WANTS_TRANSPORT_SETTINGS, COUNTS_MINUTES -> {}
      }
    }
  }

  private static void refuse(OpcUaServer server, String methods, long status) {
    Interceptor.onCall(
        server,
        methods,
        (session, request, usual) ->
            new CallMethodResult(new StatusCode(status), null, null, null));
  }

  private static void openRanks(OpcUaServer server) {
    // The fields of event types keep their ranks, which cases expect, but cannot stand in.
    Set<UaNode> ofEventTypes =
        ImmutableSet.copyOf(
            Traverser.<UaNode>forGraph(node -> childrenOf(server, node))
                .breadthFirst(
                    server
                        .getAddressSpaceManager()
                        .getManagedNode(NodeIds.BaseEventType)
                        .orElseThrow()));
    for (UaNode node : server.getOpcUaNamespace().getNodeManager().getNodes()) {
      if (node instanceof UaVariableNode variable && variable.getValueRank() == -1) {
        if (ofEventTypes.contains(variable)) {
          variable.setAccessLevel(UByte.MIN);
        } else {
          variable.setValueRank(-2);
        }
      }
    }
    Cases.addressSpace().variables().keySet().stream()
        .filter(variable -> variable.namespaceIndex() != 0)
        .flatMap(
            variable ->
                server
                    .getAddressSpaceManager()
                    .getManagedNode(MiloValues.toMilo(variable))
                    .stream())
        .forEach(UaNode::delete);
  }

  private static List<UaNode> childrenOf(OpcUaServer server, UaNode node) {
    Set<NodeId> downwards = Set.of(NodeIds.HasSubtype, NodeIds.HasProperty, NodeIds.HasComponent);
    return node.getReferences().stream()
        .filter(
            reference ->
                reference.isForward() && downwards.contains(reference.getReferenceTypeId()))
        .flatMap(
            reference ->
                server
                    .getAddressSpaceManager()
                    .getManagedNode(reference.getTargetNodeId())
                    .stream())
        .toList();
  }

  private DataValue crashIfEmpty(DataValue read) {
    Object entries = read.value().value();
    if (entries != null && Array.getLength(entries) == 0) {
      ReferenceServer dying = reference;
      CompletableFuture<Void> down = CompletableFuture.runAsync(dying::close);
      restart =
          staysDown ? down : down.thenRunAsync(() -> start(URI.create(dying.url()).getPort()));
      // The answer must not get out.
      down.join();
    }
    return read;
  }

  /** Changes each file that is read. All of them fit into one answer. */
  private static void onFileRead(OpcUaServer server, UnaryOperator<byte[]> change) {
    Interceptor.onCall(
        server,
        "Read",
        (session, request, usual) -> {
          CallMethodResult result = usual.get();
          if (result.getStatusCode().isGood()
              && bytesOf(result.getOutputArguments()[0]).length > 0) {
            Variant[] outputs = result.getOutputArguments();
            outputs[0] = new Variant(ByteString.of(change.apply(bytesOf(outputs[0]))));
          }
          return result;
        });
  }

  private static byte[] bytesOf(Variant argument) {
    return ((ByteString) argument.value()).bytesOrEmpty();
  }

  private static void takeWrapperOff(OpcUaServer server) {
    onFileRead(
        server,
        file ->
            isWrapped(file) ? Arrays.copyOfRange(file, WRAPPER_WITH_LENGTH, file.length) : file);
    Interceptor.onCall(
        server,
        "Write",
        (session, request, usual) ->
            isWrapped(bytesOf(request.getInputArguments()[1]))
                ? new CallMethodResult(
                    new StatusCode(StatusCodes.Bad_TypeMismatch), null, null, null)
                : usual.get());
  }

  private static boolean isWrapped(byte[] file) {
    return Arrays.equals(Arrays.copyOf(file, WRAPPER.length), WRAPPER);
  }

  private static void dropKeepAliveTime(OpcUaServer server) {
    Interceptor.onRead(server, "KeepAliveTime", read -> new DataValue(new Variant(0.0)));
    onFileRead(
        server,
        bytes -> {
          try {
            UABinaryFileDataType file = PubSubFiles.decode(bytes);
            byte[] changed = PubSubFiles.encode(file.withBody(withoutKeepAliveTime(file.body())));
            return Arrays.copyOfRange(
                changed, isWrapped(bytes) ? 0 : WRAPPER_WITH_LENGTH, changed.length);
          } catch (FileFormatException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static PubSubConfiguration2DataType withoutKeepAliveTime(
      PubSubConfiguration2DataType all) {
    return all.withConnections(
        Lists.transform(
            all.connections(),
            connection ->
                connection.withWriterGroups(
                    Lists.transform(
                        connection.writerGroups(), group -> group.withKeepAliveTime(0)))));
  }

  /** Makes each method that removes a folder take a data set as well. */
  private void deleteAnyNode(OpcUaServer server) {
    Interceptor.onCall(
        server,
        "Remove.*",
        (session, request, usual) -> {
          if (!(request.getInputArguments()[0].value() instanceof NodeId node)
              || Interceptor.nameOf(server, node).isEmpty()) {
            return usual.get();
          }
          if (!node.toParseableString().contains("psr-")) {
            foreignNodesDeleted.add(node);
          }
          CallMethodResult result = usual.get();
          if (result.getStatusCode().isBad()
              && Interceptor.nameOf(server, request.getMethodId()).equals("RemoveDataSetFolder")) {
            return deleteDataSet(server, session, node).orElse(result);
          }
          return result;
        });
  }

  private static Optional<CallMethodResult> deleteDataSet(
      OpcUaServer server, Session session, NodeId node) {
    CallMethodRequest removal =
        new CallMethodRequest(
            NodeIds.PublishSubscribe_PublishedDataSets,
            NodeIds.DataSetFolderType_RemovePublishedDataSet,
            new Variant[] {new Variant(node)});
    return server
        .getAddressSpaceManager()
        .call(new AddressSpace.CallContext(server, session), List.of(removal))
        .stream()
        .filter(result -> result.getStatusCode().isGood())
        .findFirst();
  }

  @Override
  public void close() {
    restart.join();
    if (!staysDown) {
      reference.close();
    }
  }
}
