package io.github.pubsubrules.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.MiloValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Open, Write and CloseAndUpdate over loopback, on the command line's {@code serve} in a JVM of its
 * own.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class ServeBenchmark {
  private static final int CHUNK = 256 * 1024;

  private record Update(ByteString file, List<PubSubConfigurationRefDataType> references) {
    static Update between(
        PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
      Plan plan = Plan.between(current, desired);
      return new Update(
          ByteString.of(ConfigurationFiles.encode(UABinaryFileDataType.of(plan.file()))),
          plan.references());
    }
  }

  @Param({"800", "8000"})
  public int size;

  private Process server;
  private OpcUaClient client;
  private Update addWriters;
  private Update removeWriters;

  @Setup
  public void start() throws IOException, UaException {
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms1g",
                "-Xmx1g",
                "-jar",
                requireNonNull(System.getProperty("pubsubrules.jar")),
                "serve",
                "--port",
                "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Pattern endpoint = Pattern.compile("opc\\.tcp://127\\.0\\.0\\.1:\\d+");
    client =
        OpcUaClient.create(
            server
                .inputReader()
                .lines()
                .map(endpoint::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElseThrow()
                .group());
    client.connect();
    send(Update.between(PubSubConfiguration2DataType.empty(), Writers.numbered(0)));
    addWriters = Update.between(Writers.numbered(0), Writers.numbered(size));
    removeWriters = Update.between(Writers.numbered(size), Writers.numbered(0));
  }

  @Benchmark
  public void throughServe() throws UaException {
    send(addWriters);
  }

  @TearDown(Level.Invocation)
  public void reset() throws UaException {
    send(removeWriters);
  }

  @TearDown
  public void stop() throws UaException {
    try {
      client.disconnect();
    } finally {
      server.destroy();
    }
  }

  private void send(Update update) throws UaException {
    Variant handle =
        call(
            NodeIds.PublishSubscribe_PubSubConfiguration_Open,
            Variant.of(UByte.valueOf(FileRules.WRITE_ERASE_EXISTING)))[0];
    byte[] file = update.file().bytesOrEmpty();
    for (int from = 0; from < file.length; from += CHUNK) {
      byte[] chunk = Arrays.copyOfRange(file, from, Math.min(from + CHUNK, file.length));
      call(
          NodeIds.PublishSubscribe_PubSubConfiguration_Write,
          handle,
          Variant.of(ByteString.of(chunk)));
    }
    Variant changesApplied =
        call(
            NodeIds.PublishSubscribe_PubSubConfiguration_CloseAndUpdate,
            handle,
            Variant.of(true),
            MiloValues.encodeArray(update.references()))[0];
    checkState(changesApplied.equals(Variant.of(true)), "the update was rolled back");
  }

  @CanIgnoreReturnValue
  private Variant[] call(NodeId method, Variant... arguments) throws UaException {
    CallMethodResult result =
        requireNonNull(
            client
                .call(
                    List.of(
                        new CallMethodRequest(
                            NodeIds.PublishSubscribe_PubSubConfiguration, method, arguments)))
                .getResults())[0];
    checkState(result.getStatusCode().isGood(), "%s answered %s", method, result.getStatusCode());
    return Objects.requireNonNullElse(result.getOutputArguments(), new Variant[0]);
  }
}
