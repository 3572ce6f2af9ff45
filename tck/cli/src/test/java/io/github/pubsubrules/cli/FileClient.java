package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.ClientSession;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** A plain client of the configuration file, by the standard's NodeIds and without any guard. */
final class FileClient implements AutoCloseable {
  static final NodeId FILE = NodeId.of(0, 25451);
  static final NodeId OPEN = NodeId.of(0, 25459);
  static final NodeId CLOSE = NodeId.of(0, 25462);
  static final NodeId READ = NodeId.of(0, 25464);
  static final NodeId WRITE = NodeId.of(0, 25467);
  static final NodeId RESERVE_IDS = NodeId.of(0, 25474);
  static final NodeId CLOSE_AND_UPDATE = NodeId.of(0, 25477);

  final ClientSession session;
  int calls;

  FileClient(String url) throws IOException {
    session =
        new Connector(url, ClientOptions.defaults().withTimeout(Duration.ofMinutes(1)))
            .open("test");
  }

  @CanIgnoreReturnValue
  Answer call(NodeId object, NodeId method, WireValue... arguments) throws IOException {
    calls++;
    return session.call(object, method, arguments);
  }

  /** Returns the handle, or nothing while another client is in the way. */
  Optional<WireValue> open(int mode) throws IOException {
    Answer answer = call(FILE, OPEN, WireValue.of(BuiltInType.BYTE, mode));
    assertThat(answer.status())
        .isIn(
            StatusCode.GOOD,
            mode == FileRules.READ ? StatusCode.BAD_NOT_READABLE : StatusCode.BAD_NOT_WRITABLE);
    return answer.values().stream().findFirst();
  }

  Optional<PubSubConfiguration2DataType> read() throws IOException {
    Optional<WireValue> handle = open(FileRules.READ);
    if (handle.isEmpty()) {
      return Optional.empty();
    }
    Answer content = call(FILE, READ, handle.get(), WireValue.of(BuiltInType.INT32, 1 << 20));
    assertThat(call(FILE, CLOSE, handle.get()).status()).isEqualTo(StatusCode.GOOD);
    byte[] bytes = content.value(0).scalar(ByteString.class).orElseThrow().toByteArray();
    return Optional.of(ConfigurationFiles.decode(bytes).body());
  }

  void write(WireValue handle, PubSubConfiguration2DataType file) throws IOException {
    ByteString bytes = ByteString.of(ConfigurationFiles.encode(UABinaryFileDataType.of(file)));
    assertThat(call(FILE, WRITE, handle, WireValue.of(BuiltInType.BYTE_STRING, bytes)).status())
        .isEqualTo(StatusCode.GOOD);
  }

  @Override
  public void close() {
    session.close();
  }
}
