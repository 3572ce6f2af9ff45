package io.github.pubsubrules.milo.client.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableSet;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaSession;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.jspecify.annotations.Nullable;

/**
 * One Session, whose requests all have a time-out. A service that the server refuses as a whole
 * gives that code as each result.
 *
 * <p>Milo's client quietly opens a new Session after a break, without the handles and reservations
 * of the old one. The requests here stay with the first, so that a break shows.
 */
public final class ClientSession implements AutoCloseable {
  private static final int MAX_PER_REQUEST = 100;
  private static final int MAX_CHILDREN = 100_000;
  private static final ImmutableSet<Long> SESSION_IS_GONE =
      ImmutableSet.of(
          StatusCodes.Bad_SessionIdInvalid,
          StatusCodes.Bad_SessionClosed,
          StatusCodes.Bad_SessionNotActivated,
          StatusCodes.Bad_SecureChannelIdInvalid,
          StatusCodes.Bad_SecureChannelClosed,
          StatusCodes.Bad_ServerHalted,
          StatusCodes.Bad_Shutdown);

  private final OpcUaClient client;
  private final OpcUaSession session;
  private final Duration timeout;

  private ClientSession(OpcUaClient client, OpcUaSession session, Duration timeout) {
    this.client = client;
    this.session = session;
    this.timeout = timeout;
  }

  static ClientSession open(OpcUaClient client, Duration timeout)
      throws UaException, NoAnswerException {
    try {
      return new ClientSession(
          client,
          await(client.connectAsync().thenCompose(OpcUaClient::getSessionAsync), timeout),
          timeout);
    } catch (UaException | NoAnswerException e) {
      // Else it would keep trying.
      var unused = client.disconnectAsync();
      throw e;
    }
  }

  /** Waits for a response, and throws UaException if the server refused the service. */
  static <T> T await(CompletableFuture<T> response, Duration timeout)
      throws UaException, NoAnswerException {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(response, timeout));
    } catch (TimeoutException e) {
      throw timedOut(timeout);
    } catch (ExecutionException e) {
      long status = UaException.extract(e).map(ua -> ua.getStatusCode().value()).orElse(0L);
      if (status == StatusCodes.Bad_Timeout) {
        throw timedOut(timeout);
      }
      if (Throwables.getRootCause(e) instanceof UaServiceFaultException fault
          && !SESSION_IS_GONE.contains(status)) {
        throw fault;
      }
      throw new NoAnswerException("the connection broke: " + Connector.cause(e), false, e);
    }
  }

  private static NoAnswerException timedOut(Duration timeout) {
    return new NoAnswerException("no answer within " + timeout.toMillis() + " ms", true, null);
  }

  /** Calls a method. */
  public Answer call(NodeId object, NodeId method, WireValue... arguments)
      throws NoAnswerException {
    CallMethodRequest[] calls = {
      new CallMethodRequest(
          MiloValues.toMilo(object),
          MiloValues.toMilo(method),
          Arrays.stream(arguments).map(argument -> argument.encoded).toArray(Variant[]::new))
    };
    try {
      CallMethodResult result =
          results(send(new CallRequest(header(), calls), CallResponse.class).getResults(), 1)
              .get(0);
      return new Answer(
          MiloValues.fromMilo(result.getStatusCode()),
          listOf(result.getOutputArguments()).stream().map(WireValue::new).toList());
    } catch (UaException e) {
      return refused(e);
    }
  }

  /** Writes a Variable's value. */
  public Answer write(NodeId variable, WireValue value) throws NoAnswerException {
    WriteValue[] writes = {
      new WriteValue(
          MiloValues.toMilo(variable),
          uint(AttributeId.VALUE.id()),
          null,
          DataValue.valueOnly(value.encoded))
    };
    try {
      WriteResponse response = send(new WriteRequest(header(), writes), WriteResponse.class);
      return new Answer(MiloValues.fromMilo(results(response.getResults(), 1).get(0)), List.of());
    } catch (UaException e) {
      return refused(e);
    }
  }

  /** Reads a Variable's value. */
  public Answer read(NodeId variable) throws NoAnswerException {
    return read(List.of(variable), AttributeId.VALUE).get(0);
  }

  /** Reads one attribute of each node. */
  public List<Answer> read(List<NodeId> nodes, AttributeId attribute) throws NoAnswerException {
    return read(nodes, attribute.id());
  }

  List<Answer> read(List<NodeId> nodes, long attributeId) throws NoAnswerException {
    return inBatches(nodes, batch -> readBatch(batch, attributeId), ClientSession::refused);
  }

  private List<Answer> readBatch(List<NodeId> nodes, long attributeId)
      throws UaException, NoAnswerException {
    ReadValueId[] reads =
        nodes.stream()
            .map(node -> new ReadValueId(MiloValues.toMilo(node), uint(attributeId), null, null))
            .toArray(ReadValueId[]::new);
    ReadRequest request = new ReadRequest(header(), 0.0, TimestampsToReturn.Neither, reads);
    return results(send(request, ReadResponse.class).getResults(), nodes.size()).stream()
        .map(
            read ->
                new Answer(
                    MiloValues.fromMilo(read.statusCode()), List.of(new WireValue(read.value()))))
        .toList();
  }

  /** Returns the children of each node, by any hierarchical reference. */
  public List<List<Child>> browse(List<NodeId> nodes) throws NoAnswerException {
    return inBatches(
        nodes, batch -> browseBatch(batch, BrowseDirection.Forward), refusal -> List.of());
  }

  /** Returns the type that a DataType derives from, which is its one parent. */
  Optional<NodeId> supertypeOf(NodeId type) throws NoAnswerException {
    return inBatches(
            List.of(type),
            batch -> browseBatch(batch, BrowseDirection.Inverse),
            refusal -> List.<Child>of())
        .get(0)
        .stream()
        .filter(parent -> parent.type().isNull())
        .map(Child::nodeId)
        .findFirst();
  }

  private List<List<Child>> browseBatch(List<NodeId> nodes, BrowseDirection direction)
      throws UaException, NoAnswerException {
    BrowseDescription[] browses =
        nodes.stream()
            .map(
                node ->
                    new BrowseDescription(
                        MiloValues.toMilo(node),
                        direction,
                        NodeIds.HierarchicalReferences,
                        true,
                        uint(0),
                        uint(BrowseResultMask.All.getValue())))
            .toArray(BrowseDescription[]::new);
    BrowseRequest request =
        new BrowseRequest(header(), new ViewDescription(null, null, uint(0)), uint(0), browses);
    List<List<Child>> children = new ArrayList<>();
    for (BrowseResult first :
        results(send(request, BrowseResponse.class).getResults(), nodes.size())) {
      children.add(withFurtherPages(first));
    }
    return children;
  }

  private List<Child> withFurtherPages(BrowseResult first) throws UaException, NoAnswerException {
    List<ReferenceDescription> references = new ArrayList<>(listOf(first.getReferences()));
    BrowseResult page = first;
    while (!page.getContinuationPoint().isNullOrEmpty()
        && !listOf(page.getReferences()).isEmpty()
        && references.size() < MAX_CHILDREN) {
      BrowseNextRequest next =
          new BrowseNextRequest(header(), false, new ByteString[] {page.getContinuationPoint()});
      page = results(send(next, BrowseNextResponse.class).getResults(), 1).get(0);
      references.addAll(listOf(page.getReferences()));
    }
    return references.stream().flatMap(reference -> child(reference).stream()).toList();
  }

  private Optional<Child> child(ReferenceDescription reference) {
    return reference
        .getNodeId()
        .toNodeId(client.getNamespaceTable())
        .map(
            node ->
                new Child(
                    MiloValues.fromMilo(node),
                    MiloValues.fromMilo(reference.getBrowseName()),
                    MiloValues.fromMilo(reference.getDisplayName()).text(),
                    MiloValues.fromMilo(
                        reference
                            .getTypeDefinition()
                            .toNodeId(client.getNamespaceTable())
                            .orElse(null)),
                    reference.getNodeClass() == NodeClass.Variable,
                    MiloValues.fromMilo(reference.getReferenceTypeId())));
  }

  private interface Batch<T> {
    List<T> send(List<NodeId> nodes) throws UaException, NoAnswerException;
  }

  /** Halves a batch that the server refuses: small devices take few nodes at once. */
  private static <T> List<T> inBatches(
      List<NodeId> nodes, Batch<T> batch, Function<UaException, T> refused)
      throws NoAnswerException {
    List<T> results = new ArrayList<>();
    int size = MAX_PER_REQUEST;
    while (results.size() < nodes.size()) {
      List<NodeId> next =
          nodes.subList(results.size(), Math.min(nodes.size(), results.size() + size));
      try {
        results.addAll(batch.send(next));
      } catch (UaException e) {
        if (next.size() == 1) {
          results.add(refused.apply(e));
        } else {
          size = next.size() / 2;
        }
      }
    }
    return results;
  }

  private RequestHeader header() {
    return client.newRequestHeader(session.getAuthenticationToken());
  }

  private <T> T send(UaRequestMessageType request, Class<T> responseType)
      throws UaException, NoAnswerException {
    return responseType.cast(await(client.sendRequestAsync(request), timeout));
  }

  private static Answer refused(UaException refusal) {
    return new Answer(MiloValues.fromMilo(refusal.getStatusCode()), List.of());
  }

  private static <T> List<T> results(T @Nullable [] results, int count) throws UaException {
    if (listOf(results).size() != count) {
      throw new UaException(StatusCodes.Bad_UnknownResponse);
    }
    return listOf(results);
  }

  private static <T> List<T> listOf(T @Nullable [] array) {
    return array == null ? List.of() : Arrays.asList(array);
  }

  /** Closes the Session and its connection, or gives up at the time-out. */
  @Override
  public void close() {
    try {
      await(client.disconnectAsync(), timeout);
    } catch (UaException | NoAnswerException e) {
      // The server ends the Session by itself when its time is up.
      var unused = client.getTransport().disconnect();
    }
  }
}
