package io.github.pubsubrules.live.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StartUpTest {
  private static final InetAddress HOST = InetAddresses.forString("127.0.0.1");

  @Test
  void theFirstConnectionThatIsAcceptedIsServed() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, HOST)) {
      port = free.getLocalPort();
    }
    FutureTask<ReferenceServer> starting =
        new FutureTask<>(() -> ReferenceServer.start(port, PubSubConfiguration2DataType.empty()));
    new Thread(starting).start();

    try (Socket early = connectAtOnce(port);
        ReferenceServer server = starting.get()) {
      early.getOutputStream().write(hello(server.url()));

      assertThat(early.getInputStream().readNBytes(4)).asString().isEqualTo("ACKF");
    }
  }

  private static Socket connectAtOnce(int port) throws Exception {
    while (true) {
      try {
        return new Socket(HOST, port);
      } catch (ConnectException refused) {
        Thread.sleep(2);
      }
    }
  }

  // OPC 10000-6, 7.1.2.3
  private static byte[] hello(String url) {
    ByteBuffer message = ByteBuffer.allocate(32 + url.length()).order(ByteOrder.LITTLE_ENDIAN);
    message.put("HELF".getBytes(StandardCharsets.US_ASCII));
    IntStream.of(message.capacity(), 0, 65_535, 65_535, 0, 0, url.length())
        .forEach(message::putInt);
    return message.put(url.getBytes(StandardCharsets.US_ASCII)).array();
  }
}
