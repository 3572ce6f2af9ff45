package io.github.pubsubrules.milo;

import static io.github.pubsubrules.configuration.file.FileRules.READ;
import static io.github.pubsubrules.configuration.file.FileRules.READ_WRITE;
import static io.github.pubsubrules.configuration.file.FileRules.WRITE_ERASE_EXISTING;
import static io.github.pubsubrules.milo.TestClient.FILE;
import static io.github.pubsubrules.milo.TestClient.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.primitives.Bytes;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.junit.jupiter.api.Test;

class FileMethodsTest extends ModelFixture {
  private static final List<PubSubConfigurationRefDataType> ADD_CONNECTION =
      List.of(PubSubConfigurationRefDataType.connection(0).withOperations(ElementOperation.ADD));
  private static final UABinaryFileDataType NEW_CONNECTION =
      UABinaryFileDataType.of(
          PubSubConfiguration2DataType.builder()
              .addConnections(Examples.connection("New"))
              .build());

  private long position(UInteger handle) throws UaException {
    return ((ULong) client.call(FILE, "GetPosition", handle)[0].value()).longValue();
  }

  private static void hold(TestClient holder) throws UaException {
    holder.open(READ_WRITE);
    holder.call(FILE, "ReserveIds", TransportProfiles.UDP_UADP, ushort(1), ushort(1));
  }

  private void assertNothingIsHeld() {
    assertThat(model.openHandles()).isZero();
    assertThat(model.state().reservedWriterGroupIds()).isEmpty();
    assertThat(model.state().reservedDataSetWriterIds()).isEmpty();
  }

  @Test
  void theFileIsReadInPiecesAsItWasWhenOpened() throws UaException, IOException {
    install(EXAMPLE);
    long size = ((ULong) client.read(FILE, "Size").value()).longValue();
    UInteger handle = client.open(READ);
    byte[] start = client.readFile(handle, 100);
    addLevel(client, Examples.VERSION, "later");

    assertThat(position(handle)).isEqualTo(100);
    UABinaryFileDataType file =
        ConfigurationFiles.decodeStrict(
            Bytes.concat(start, client.readFile(handle, Integer.MAX_VALUE)));
    assertThat(file.body()).isEqualTo(Examples.configuration());
    assertThat(file.namespaces())
        .containsExactly("urn:pubsub-rules:tests", "urn:pubsub-rules:plant");
    assertThat(client.readFile(handle, 1)).isEmpty();
    client.call(FILE, "SetPosition", handle, ulong(2));
    assertThat(client.readFile(handle, 2)).containsExactly(0x3e, 0x3c);
    client.call(FILE, "SetPosition", handle, ULong.MAX);
    assertThat(position(handle)).isEqualTo(size);
    assertRefused(StatusCodes.Bad_InvalidArgument, () -> client.readFile(handle, 0));
    assertThat(ConfigurationFiles.decode(client.readFile(client.open(READ), 99_999)).body())
        .isEqualTo(configuration());
  }

  @Test
  void handlesHaveTheirModeTheirSessionAndALimit() throws UaException {
    install(EXAMPLE);
    UInteger handle = client.open(READ);

    assertRefused(StatusCodes.Bad_InvalidState, () -> client.writeFile(handle, new byte[1]));
    assertRefused(
        StatusCodes.Bad_InvalidState,
        () -> client.call(FILE, "CloseAndUpdate", handle, true, ADD_CONNECTION));
    assertRefused(StatusCodes.Bad_NotWritable, () -> client.open(READ_WRITE));
    try (TestClient other = new TestClient("other")) {
      assertRefused(StatusCodes.Bad_InvalidArgument, () -> other.readFile(handle, 1));
      assertRefused(StatusCodes.Bad_InvalidArgument, () -> other.call(FILE, "GetPosition", handle));
      assertRefused(
          StatusCodes.Bad_InvalidArgument, () -> other.call(FILE, "SetPosition", handle, ulong(1)));
      assertRefused(StatusCodes.Bad_InvalidArgument, () -> other.call(FILE, "Close", handle));
    }
    for (int open = 1; open < 64; open++) {
      client.open(READ);
    }
    assertThat(client.read(FILE, "OpenCount").value()).isEqualTo(ushort(64));
    assertRefused(StatusCodes.Bad_ResourceUnavailable, () -> client.open(READ));
  }

  @Test
  void closeDiscardsWhatWasWritten() throws UaException, IOException {
    install(EXAMPLE);
    UInteger handle = client.open(READ_WRITE);
    client.writeFile(handle, new byte[] {7, 7});
    client.call(FILE, "SetPosition", handle, ulong(0));

    assertThat(client.readFile(handle, 3)).containsExactly(7, 7, 0x3e);
    client.call(FILE, "Close", handle);
    assertThat(ConfigurationFiles.decode(client.readFile(client.open(READ), 99_999)).body())
        .isEqualTo(Examples.configuration());
  }

  @Test
  void aShorterFileMayBeWrittenOverTheOldOne() throws UaException {
    install(EXAMPLE);
    UInteger handle = client.open(READ_WRITE);
    client.writeFile(handle, ConfigurationFiles.encode(NEW_CONNECTION));

    assertThat(codes(client.call(FILE, "CloseAndUpdate", handle, true, ADD_CONNECTION)[1]))
        .containsExactly(GOOD);
    assertThat(configuration().connections())
        .map(PubSubConnectionDataType::name)
        .containsExactly("Line", "New");
  }

  @Test
  void otherContentIsAMismatchAndClosesTheFile() throws UaException {
    install(OPEN_TO_ALL);
    byte[] olderBody =
        HexFormat.of().parseHex("ff".repeat(24) + "160100a2520109000000" + "ff".repeat(8) + "01");

    for (byte[] content :
        List.of(
            new byte[0],
            new byte[] {1, 2, 3},
            olderBody,
            ConfigurationFiles.encode(NEW_CONNECTION.withNamespaces(List.of("urn:other"))))) {
      UInteger handle = client.open(WRITE_ERASE_EXISTING);
      client.writeFile(handle, content);

      assertRefused(
          StatusCodes.Bad_TypeMismatch,
          () -> client.call(FILE, "CloseAndUpdate", handle, true, ADD_CONNECTION));
      assertThat(model.openHandles()).isZero();
    }
  }

  @Test
  void closeAndUpdateGivesAssignedValuesAndObjects() throws UaException {
    install(OPEN_TO_ALL);
    PubSubConfigurationRefDataType group =
        PubSubConfigurationRefDataType.writerGroup(0, 0).withOperations(ElementOperation.ADD);
    PubSubConnectionDataType connection =
        Examples.connection("c")
            .withWriterGroups(List.of(WriterGroupDataType.builder().name("g").build()));

    Variant[] outputs =
        client.update(
            PubSubConfiguration2DataType.builder().addConnections(connection).build(),
            List.of(group, ADD_CONNECTION.get(0)));

    assertThat(outputs[0].value()).isEqualTo(true);
    assertThat(MiloValues.decodeArray(outputs[2], PubSubConfigurationValueDataType.class))
        .containsExactly(
            PubSubConfigurationValueDataType.builder()
                .configurationElement(group)
                .name("g")
                .identifier(MiloValues.fromMilo(new Variant(ushort(0x8000))))
                .build());
    assertThat((NodeId[]) outputs[3].value())
        .containsExactly(
            client.find(NodeIds.PublishSubscribe, "c", "g"),
            client.find(NodeIds.PublishSubscribe, "c"));
    assertThat(client.read(NodeIds.PublishSubscribe_ConfigurationVersion).value())
        .isEqualTo(uint(NOW));
  }

  @Test
  void aFileEndsAt64MiB() throws UaException {
    install(OPEN_TO_ALL);
    UInteger handle = client.open(READ_WRITE);
    for (int mebibytes = 0; mebibytes < 64; mebibytes++) {
      client.writeFile(handle, new byte[1 << 20]);
    }

    assertRefused(StatusCodes.Bad_ResourceUnavailable, () -> client.writeFile(handle, new byte[1]));
    assertThat(position(handle)).isEqualTo(64 << 20);
    client.call(FILE, "SetPosition", handle, ulong(0));
    assertThat(client.readFile(handle, Integer.MAX_VALUE).length).isEqualTo(1 << 20);
  }

  @Test
  void whatASessionHoldsEndsWhenItCloses() throws UaException {
    install(OPEN_TO_ALL);
    try (TestClient holder = new TestClient("holder")) {
      hold(holder);
      assertThat(model.state().reservedDataSetWriterIds()).hasSize(1);
      assertRefused(StatusCodes.Bad_NotReadable, () -> client.open(READ));
    }

    assertNothingIsHeld();
  }

  @Test
  void whatASessionHoldsEndsWhenItTimesOut() throws Exception {
    install(OPEN_TO_ALL);
    CountDownLatch timedOut = new CountDownLatch(1);
    SessionListener listener =
        new SessionListener() {
          @Override
          public void onSessionClosed(Session session) {
            if (session.getSessionName().equals("silent")) {
              timedOut.countDown();
            }
          }
        };
    TestServer.SERVER.getSessionManager().addSessionListener(listener);
    try (TestClient silent =
        new TestClient(
            "silent",
            config -> config.setSessionTimeout(uint(1)).setKeepAliveInterval(uint(600_000)))) {
      hold(silent);
      assertThat(model.openHandles()).isOne();

      assertThat(timedOut.await(1, TimeUnit.MINUTES)).isTrue();
      assertNothingIsHeld();
    } finally {
      TestServer.SERVER.getSessionManager().removeSessionListener(listener);
    }
  }

  @Test
  void aSessionThatClosesDuringItsCallKeepsNothing() throws UaException {
    install(
        OPEN_TO_ALL.withMayConfigure(
            session -> {
              TestServer.SERVER.getSessionManager().killSession(session.getSessionId(), true);
              return true;
            }));

    assertThat(client.open(READ_WRITE)).isEqualTo(uint(1));
    assertNothingIsHeld();
  }
}
