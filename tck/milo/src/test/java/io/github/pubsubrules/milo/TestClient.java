package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.base.Strings;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** A Session with the test server. A Bad result of a method or a read is thrown. */
final class TestClient implements AutoCloseable {
  static final NodeId FILE = NodeIds.PublishSubscribe_PubSubConfiguration;
  static final NodeId DATA_SETS = NodeIds.PublishSubscribe_PublishedDataSets;

  final OpcUaClient milo;
  private final Map<List<Object>, NodeId> methods = new HashMap<>();

  TestClient(String sessionName) throws UaException {
    this(sessionName, config -> {});
  }

  TestClient(String sessionName, Consumer<OpcUaClientConfigBuilder> settings) throws UaException {
    milo =
        OpcUaClient.create(
            TestServer.URL,
            endpoints -> endpoints.stream().findFirst(),
            transport -> {},
            config ->
                settings.accept(
                    config.setSessionName(() -> sessionName).setRequestTimeout(uint(60_000))));
    milo.connect();
  }

  /** Calls a method that it finds by browsing. */
  Variant[] call(NodeId object, String method, Object... arguments) throws UaException {
    CallMethodResult result = tryCall(object, method, arguments);
    if (result.getStatusCode().isBad()) {
      assertThat(result.getOutputArguments()).isNullOrEmpty();
      throw new UaException(result.getStatusCode());
    }
    return result.getOutputArguments();
  }

  CallMethodResult tryCall(NodeId object, String method, Object... arguments) throws UaException {
    List<Object> key = List.of(object, method);
    if (!methods.containsKey(key)) {
      methods.put(key, find(object, method));
    }
    Variant[] inputs = Arrays.stream(arguments).map(TestClient::variant).toArray(Variant[]::new);
    return milo.call(List.of(new CallMethodRequest(object, methods.get(key), inputs)))
        .getResults()[0];
  }

  private static Variant variant(Object argument) {
    if (argument instanceof List<?> structures) {
      return MiloValues.encodeArray(structures);
    }
    boolean isOurs =
        argument != null && argument.getClass().getName().startsWith("io.github.pubsubrules");
    return new Variant(isOurs ? MiloValues.encode(argument) : argument);
  }

  List<ReferenceDescription> browse(NodeId node, NodeId type, BrowseDirection direction)
      throws UaException {
    BrowseResult result =
        milo.browse(new BrowseDescription(node, direction, type, true, uint(0), uint(63)));
    if (result.getStatusCode().isBad()) {
      throw new UaException(result.getStatusCode());
    }
    return result.getReferences() == null ? List.of() : List.of(result.getReferences());
  }

  List<String> names(NodeId node, NodeId type) throws UaException {
    return browse(node, type, BrowseDirection.Forward).stream()
        .map(found -> Strings.nullToEmpty(found.getBrowseName().name()))
        .toList();
  }

  NodeId find(NodeId start, String... names) throws UaException {
    NodeId node = start;
    for (String name : names) {
      node =
          browse(node, NodeIds.HierarchicalReferences, BrowseDirection.Forward).stream()
              .filter(found -> name.equals(Strings.nullToEmpty(found.getBrowseName().name())))
              .map(TestClient::target)
              .findFirst()
              .orElseThrow(() -> new UaException(StatusCodes.Bad_NoMatch, name));
    }
    return node;
  }

  static NodeId target(ReferenceDescription reference) {
    return reference.getNodeId().toNodeId(TestServer.SERVER.getNamespaceTable()).orElseThrow();
  }

  Variant read(NodeId start, String... names) throws UaException {
    DataValue value = milo.readValue(0, TimestampsToReturn.Neither, find(start, names));
    if (value.statusCode().isBad()) {
      throw new UaException(value.statusCode());
    }
    return value.value();
  }

  long write(NodeId node, String range, Object value) throws UaException {
    return milo.write(
            List.of(
                new WriteValue(
                    node, AttributeId.Value.uid(), range, DataValue.valueOnly(variant(value)))))
        .getResults()[0]
        .getValue();
  }

  UInteger open(int mode) throws UaException {
    return (UInteger) call(FILE, "Open", ubyte(mode))[0].value();
  }

  byte[] readFile(UInteger handle, int length) throws UaException {
    return ((ByteString) call(FILE, "Read", handle, length)[0].value()).bytesOrEmpty();
  }

  void writeFile(UInteger handle, byte[] bytes) throws UaException {
    call(FILE, "Write", handle, ByteString.of(bytes));
  }

  /** Writes a file and calls CloseAndUpdate, which must apply all or nothing. */
  Variant[] update(
      PubSubConfiguration2DataType file, List<PubSubConfigurationRefDataType> references)
      throws UaException {
    UInteger handle = open(FileRules.WRITE_ERASE_EXISTING);
    writeFile(handle, ConfigurationFiles.encode(UABinaryFileDataType.of(file)));
    return call(FILE, "CloseAndUpdate", handle, true, references);
  }

  static List<Long> codes(Variant results) {
    return Arrays.stream((StatusCode[]) results.value()).map(StatusCode::getValue).toList();
  }

  @Override
  public void close() throws UaException {
    milo.disconnect();
  }
}
