package io.github.pubsubrules.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.ConfigurationFileException;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/**
 * The worst configuration file: whatever was written becomes the whole configuration, on Close too,
 * whatever the references, and bytes that are no file wipe it. Its BrowseNames are in the server's
 * namespace.
 */
final class ReplacingFile {
  volatile PubSubConfiguration2DataType configuration = Plant.CONFIGURATION;
  volatile UnaryOperator<PubSubConfiguration2DataType> damage = UnaryOperator.identity();
  volatile StatusCode result = StatusCode.GOOD;
  private final Map<Object, ByteArrayInputStream> readers = new HashMap<>();
  private final Map<Object, ByteArrayOutputStream> writers = new HashMap<>();
  private int handles;

  ReplacingFile(OpcUaServer server) {
    renamed(server, FileClient.FILE);
    bind(server, FileClient.OPEN, this::open);
    bind(server, FileClient.READ, this::read);
    bind(server, FileClient.WRITE, this::write);
    bind(server, FileClient.CLOSE, this::close);
    bind(server, FileClient.CLOSE_AND_UPDATE, this::closeAndUpdate);
  }

  @CanIgnoreReturnValue
  private static UaNode renamed(OpcUaServer server, NodeId id) {
    UaNode node =
        server.getAddressSpaceManager().getManagedNode(MiloValues.toMilo(id)).orElseThrow();
    node.setBrowseName(MiloValues.toMilo(QualifiedName.of(1, node.getBrowseName().name())));
    return node;
  }

  private void bind(OpcUaServer server, NodeId method, Function<Variant[], List<Object>> handler) {
    ((UaMethodNode) renamed(server, method))
        .setInvocationHandler(
            (context, request) -> {
              synchronized (this) {
                List<Object> outputs = handler.apply(request.getInputArguments());
                return new CallMethodResult(
                    StatusCode.GOOD,
                    null,
                    null,
                    outputs.stream().map(Variant::new).toArray(Variant[]::new));
              }
            });
  }

  private List<Object> open(Variant[] arguments) {
    UInteger handle = UInteger.valueOf(++handles);
    if ((((UByte) arguments[0].value()).intValue() & 0x4) != 0) {
      writers.put(handle, new ByteArrayOutputStream());
    } else {
      byte[] content = ConfigurationFiles.encode(UABinaryFileDataType.of(configuration));
      readers.put(handle, new ByteArrayInputStream(content));
    }
    return List.of(handle);
  }

  private List<Object> read(Variant[] arguments) {
    return List.of(ByteString.of(readers.get(arguments[0].value()).readAllBytes()));
  }

  private List<Object> write(Variant[] arguments) {
    writers
        .get(arguments[0].value())
        .writeBytes(((ByteString) arguments[1].value()).bytesOrEmpty());
    return List.of();
  }

  @CanIgnoreReturnValue
  private List<Object> close(Variant[] arguments) {
    ByteArrayOutputStream written = writers.remove(arguments[0].value());
    try {
      if (written != null) {
        configuration = damage.apply(ConfigurationFiles.decode(written.toByteArray()).body());
      }
    } catch (ConfigurationFileException e) {
      configuration = PubSubConfiguration2DataType.empty();
    }
    return List.of();
  }

  private List<Object> closeAndUpdate(Variant[] arguments) {
    close(arguments);
    StatusCode[] results = new StatusCode[((Object[]) arguments[2].value()).length];
    Arrays.fill(results, result);
    return List.of(true, results);
  }
}
