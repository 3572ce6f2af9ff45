package io.github.pubsubrules.milo.client;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.ClientSession;
import io.github.pubsubrules.milo.client.internal.ConfigurationNodes;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.milo.client.internal.FileHeaders;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.NodeReading;
import io.github.pubsubrules.milo.client.internal.RemoteAddressSpace;
import io.github.pubsubrules.milo.client.internal.RemoteFile;
import io.github.pubsubrules.milo.client.internal.RightsAdvice;
import io.github.pubsubrules.milo.client.internal.UpdateAnswer;
import io.github.pubsubrules.milo.client.internal.WireCall;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/**
 * One Session with a server, for reading and changing its PubSub configuration.
 *
 * <pre>{@code
 * try (PubSubClient client = PubSubClient.connect("opc.tcp://plc:4840", ClientOptions.defaults())) {
 *   UpdateResult result = client.apply(Plan.between(client.read().body(), desired));
 * }
 * }</pre>
 *
 * <p>Namespace indices are the server's throughout. The answer to what was asked is a value, also a
 * Bad one. A step before it that fails throws {@link RefusedException}, and a request without an
 * answer throws {@link NoAnswerException}. The client never opens another Session by itself, since
 * reserved ids would be lost unnoticed. Threads that share a client take turns.
 */
public final class PubSubClient implements AutoCloseable {
  private static final ImmutableSet<StatusCode> FOR_RIGHTS =
      ImmutableSet.of(
          StatusCode.BAD_USER_ACCESS_DENIED,
          StatusCode.of(StatusCodes.Bad_SecurityModeInsufficient));

  private final ClientSession session;
  private final RightsAdvice rightsAdvice;
  private final ModelNodes nodes = new ModelNodes(this::browse);
  private final RemoteFile file = new RemoteFile(new FileLink());
  private boolean closed;

  private PubSubClient(ClientSession session, RightsAdvice rightsAdvice) {
    this.session = session;
    this.rightsAdvice = rightsAdvice;
  }

  /**
   * Opens a Session. Only this host and port are contacted, whichever the server names in its
   * endpoints.
   *
   * @param endpoint such as {@code opc.tcp://plc:4840}
   * @throws IOException with one line that has the cause and what to do
   */
  public static PubSubClient connect(String endpoint, ClientOptions options) throws IOException {
    Connector connector = new Connector(endpoint, options);
    return new PubSubClient(connector.open("pubsub-rules"), connector.rightsAdvice());
  }

  /** Returns the server's namespace table, from namespace 0 on. */
  public ImmutableList<String> namespaces() throws IOException {
    Answer answer = exclusively(() -> session.read(ModelNodes.NAMESPACE_ARRAY));
    return ImmutableList.copyOf(answer.orRefused("NamespaceArray").value(0).list(String.class));
  }

  /**
   * Reads the whole configuration through the server's file.
   *
   * @throws FileFormatException if what the server sends is no configuration file
   */
  public UABinaryFileDataType read() throws IOException {
    return exclusively(file::read);
  }

  /**
   * Reads the whole configuration through the server's file, or from its nodes if it has no file
   * that works for this user.
   *
   * @throws RefusedException with Bad_NotReadable while another client writes the file
   */
  public ServerConfiguration inspect() throws IOException {
    try {
      return ServerConfiguration.ofFile(read(), namespaces());
    } catch (RefusedException e) {
      if (e.status().equals(StatusCode.BAD_NOT_READABLE)) {
        throw e;
      }
      return fromNodes(e);
    } catch (FileFormatException e) {
      return fromNodes(e);
    }
  }

  private ServerConfiguration fromNodes(IOException failure) throws IOException {
    NodeReading reading =
        exclusively(
            () -> {
              found(nodes.root(), "PublishSubscribe");
              return new ConfigurationNodes(nodes, this::valuesOf).read(name -> true);
            });
    return ServerConfiguration.ofNodes(reading, namespaces(), failure);
  }

  private List<Answer> valuesOf(List<Child> variables) {
    try {
      return session.read(Lists.transform(variables, Child::nodeId), AttributeId.VALUE);
    } catch (NoAnswerException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Calls a method of the table. Objects are found by their names. An argument that names an Object
   * which the server lacks is sent as a NodeId of no node.
   *
   * @throws RefusedException if the server has no node for the Object or its method
   */
  public MethodResult call(MethodCall call) throws IOException {
    return exclusively(
        () -> {
          Child object =
              found(nodes.objectOf(call.method().objectType(), call.object()), call.object());
          Child method = found(nodes.child(object, call.method().browseName()), call);
          WireCall wire = new WireCall(call, nodes);
          return wire.resultOf(session.call(object.nodeId(), method.nodeId(), wire.arguments()));
        });
  }

  /**
   * Writes a file with the server's namespace table in its header, and calls CloseAndUpdate. No
   * handle stays open.
   *
   * @param elements what the references point into
   * @param requireCompleteUpdate whether to apply all references or none
   */
  public UpdateResult update(
      PubSubConfiguration2DataType elements,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws IOException {
    UABinaryFileDataType content =
        FileHeaders.withTable(UABinaryFileDataType.of(elements), namespaces());
    return exclusively(() -> file.update(content, requireCompleteUpdate, references));
  }

  /**
   * Sends a plan as one update that is applied in full or not at all. A plan without steps is not
   * sent. Its file has only the elements that change, so the server must follow the references as
   * the specification says, and not take the file for its whole configuration.
   *
   * @throws IllegalArgumentException if the plan's status is Bad
   */
  public UpdateResult apply(Plan plan) throws IOException {
    checkArgument(!plan.status().isBad(), "the plan cannot be applied: %s", plan.status());
    return plan.references().isEmpty()
        ? UpdateAnswer.NOTHING_TO_DO
        : update(plan.file(), true, plan.references());
  }

  /** Runs work that looks the server's nodes up, most of which are among those expected. */
  <T> T withNodes(List<String> namespaces, List<NodeId> expected, Function<AddressSpace, T> work)
      throws IOException {
    return exclusively(() -> work.apply(new RemoteAddressSpace(session, namespaces, expected)));
  }

  /** Closes the Session, which ends its reservations. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      session.close();
    }
  }

  private interface Work<T> {
    T run() throws IOException;
  }

  private synchronized <T> T exclusively(Work<T> work) throws IOException {
    if (closed) {
      throw new NoAnswerException("the Session is closed", false, null);
    }
    // Another client may have changed the elements meanwhile.
    nodes.forget();
    try {
      return work.run();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RefusedException e) {
      throw FOR_RIGHTS.contains(e.status())
          ? new RefusedException(
              e.getMessage() + "; " + rightsAdvice.against(e.status()), e.status())
          : e;
    }
  }

  private List<Child> browse(NodeId parent) {
    try {
      return session.browse(List.of(parent)).get(0);
    } catch (NoAnswerException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Child found(Optional<Child> node, Object what) throws RefusedException {
    return node.orElseThrow(
        () -> new RefusedException("the server has no node for " + what, StatusCode.BAD_NOT_FOUND));
  }

  private final class FileLink implements RemoteFile.Link {
    @Override
    public Answer call(String method, WireValue... arguments) throws IOException {
      Child object = found(nodes.file(), "its configuration file");
      return session.call(
          object.nodeId(), found(nodes.child(object, method), method).nodeId(), arguments);
    }

    @Override
    public boolean isOpen() {
      return !closed;
    }

    @Override
    public void endSession() {
      close();
    }
  }
}
