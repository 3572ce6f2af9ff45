package io.github.pubsubrules.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.MiloValues;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/**
 * Milo's bare client, with nodes found and arguments encoded beforehand, so that the time is the
 * server's. It throws on any refusal, which would be quick and mean nothing.
 */
final class WireClient implements AutoCloseable {
  private static final int CHUNK = 256 * 1024;

  /** The file and the references of one CloseAndUpdate. */
  record Update(ByteString file, Variant references) {
    static Update between(
        PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
      Plan plan = Plan.between(current, desired);
      return new Update(
          ByteString.of(ConfigurationFiles.encode(UABinaryFileDataType.of(plan.file()))),
          MiloValues.encodeArray(plan.references()));
    }
  }

  record Method(NodeId object, NodeId id) {}

  private final OpcUaClient client;

  WireClient(String endpoint) throws UaException {
    client = OpcUaClient.create(endpoint);
    client.connect();
  }

  /** Returns the node that these browse names lead to from the PublishSubscribe Object. */
  NodeId find(String... names) throws UaException {
    NodeId node = NodeIds.PublishSubscribe;
    for (String name : names) {
      node = child(node, name);
    }
    return node;
  }

  Method method(NodeId object, String name) throws UaException {
    return new Method(object, child(object, name));
  }

  private NodeId child(NodeId parent, String name) throws UaException {
    return client.getAddressSpace().browse(parent).stream()
        .filter(reference -> name.equals(reference.getBrowseName().getName()))
        .findFirst()
        .flatMap(reference -> reference.getNodeId().toNodeId(client.getNamespaceTable()))
        .orElseThrow(() -> new IllegalStateException(parent + " has no " + name));
  }

  /** Calls Open, Write and CloseAndUpdate. */
  void send(Update update) throws UaException {
    Variant handle =
        call(
            onFile(NodeIds.PublishSubscribe_PubSubConfiguration_Open),
            Variant.of(UByte.valueOf(FileRules.WRITE_ERASE_EXISTING)))[0];
    byte[] file = update.file().bytesOrEmpty();
    for (int from = 0; from < file.length; from += CHUNK) {
      byte[] chunk = Arrays.copyOfRange(file, from, Math.min(from + CHUNK, file.length));
      call(
          onFile(NodeIds.PublishSubscribe_PubSubConfiguration_Write),
          handle,
          Variant.of(ByteString.of(chunk)));
    }
    Variant changesApplied =
        call(
            onFile(NodeIds.PublishSubscribe_PubSubConfiguration_CloseAndUpdate),
            handle,
            Variant.of(true),
            update.references())[0];
    checkState(changesApplied.equals(Variant.of(true)), "the update was rolled back");
  }

  private static Method onFile(NodeId method) {
    return new Method(NodeIds.PublishSubscribe_PubSubConfiguration, method);
  }

  @CanIgnoreReturnValue
  Variant[] call(Method method, Variant... arguments) throws UaException {
    CallMethodRequest request = new CallMethodRequest(method.object(), method.id(), arguments);
    CallMethodResult result = requireNonNull(client.call(List.of(request)).getResults())[0];
    checkState(result.getStatusCode().isGood(), "%s answered %s", method, result.getStatusCode());
    Variant[] outputs = Objects.requireNonNullElse(result.getOutputArguments(), new Variant[0]);
    for (Variant output : outputs) {
      if (output.getValue() instanceof StatusCode[] entries) {
        checkState(Arrays.stream(entries).allMatch(StatusCode::isGood), "an entry was refused");
      }
    }
    return outputs;
  }

  @Override
  public void close() throws UaException {
    client.disconnect();
  }
}
