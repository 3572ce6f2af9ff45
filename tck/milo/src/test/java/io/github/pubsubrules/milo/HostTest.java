package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static io.github.pubsubrules.milo.TestClient.FILE;
import static io.github.pubsubrules.milo.TestClient.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.junit.jupiter.api.Test;

class HostTest extends ModelFixture {
  private static UpdateOutcome removeTank(ConfigurationState state, CallContext context) {
    return ConfigurationRules.removePublishedDataSet(state, "Tank", context);
  }

  @Test
  void byDefaultNobodyMayConfigureOrReadTheFile() throws UaException {
    install(PubSubOptions.defaults().withConfiguration(Examples.configuration()));
    NodeId reader = client.find(NodeIds.PublishSubscribe, "Line", "Listen", "Fresh");
    long denied = StatusCodes.Bad_UserAccessDenied;

    assertRefused(denied, () -> client.open(FileRules.READ));
    assertRefused(denied, () -> client.open(FileRules.WRITE_ERASE_EXISTING));
    assertRefused(
        denied,
        () -> client.call(FILE, "ReserveIds", TransportProfiles.UDP_UADP, ushort(1), ushort(1)));
    assertRefused(
        denied, () -> client.call(DATA_SETS, "RemovePublishedDataSet", model.nodeId(TANK)));
    assertRefused(denied, () -> addLevel(client, Examples.VERSION, "a"));
    assertRefused(
        denied, () -> client.call(reader, "CreateTargetVariables", Examples.VERSION, null));
    assertThat(client.write(client.find(model.nodeId(TANK), "PublishedData"), null, List.of(LEVEL)))
        .isEqualTo(denied);
    assertThat(client.read(FILE, "UserWritable").value()).isEqualTo(false);
    assertThat(model.state()).isEqualTo(ConfigurationState.of(Examples.configuration()));
  }

  @Test
  void rightsGoBySessionAndSecurityNeedsItsOwn() throws UaException {
    install(
        PubSubOptions.defaults()
            .withMayConfigure(session -> session.getSessionName().equals("engineer")));

    try (TestClient guest = new TestClient("guest")) {
      assertRefused(StatusCodes.Bad_UserAccessDenied, () -> guest.open(FileRules.READ));
    }
    Variant[] outputs =
        client.update(
            Examples.configuration(),
            List.of(
                PubSubConfigurationRefDataType.publishedDataSet(0)
                    .withOperations(ElementOperation.ADD),
                PubSubConfigurationRefDataType.securityGroup(0)
                    .withOperations(ElementOperation.ADD)));

    assertThat(outputs[0].value()).isEqualTo(false);
    assertThat(codes(outputs[1])).containsExactly(GOOD, StatusCodes.Bad_UserAccessDenied);
    assertThat((NodeId[]) outputs[3].value()).containsExactly(NodeId.NULL_VALUE, NodeId.NULL_VALUE);
  }

  @Test
  void theHookSeesEachChangeBeforeItTakesEffect() throws UaException {
    List<Object> seen = new ArrayList<>();
    install(
        EXAMPLE.withHook(
            (next, outcome) -> seen.addAll(List.of(configuration(), next, outcome.modified()))));

    addLevel(client, Examples.VERSION, "Level"); // The alias is in use, so nothing changes.
    addLevel(client, Examples.VERSION, "Second");

    // The group's GroupVersion moves with the data set of its writer (VER-10).
    ElementPath group = ElementPath.of(ElementKind.WRITER_GROUP, "Line", "Fast");
    assertThat(seen)
        .containsExactly(Examples.configuration(), configuration(), List.of(TANK, group));
  }

  @Test
  void aHookThatFailsChangesNothing() throws UaException {
    AtomicReference<Exception> failure = new AtomicReference<>(new IOException("the disk is full"));
    install(
        EXAMPLE.withHook(
            (next, outcome) -> {
              throw failure.get();
            }));
    NodeId tank = model.nodeId(TANK);

    assertRefused(StatusCodes.Bad_UnexpectedError, () -> addLevel(client, Examples.VERSION, "a"));
    assertRefused(
        StatusCodes.Bad_UnexpectedError, () -> moveTo(PubSubConfiguration2DataType.empty()));
    failure.set(new UaException(StatusCodes.Bad_OutOfMemory));
    assertRefused(StatusCodes.Bad_OutOfMemory, () -> model.apply(HostTest::removeTank));
    assertThat(client.write(client.find(tank, "PublishedData"), null, List.of(LEVEL)))
        .isEqualTo(StatusCodes.Bad_OutOfMemory);

    assertThat(configuration()).isEqualTo(Examples.configuration());
    assertThat(model.openHandles()).isZero();
    assertThat(
            MiloValues.decode(
                client.read(tank, "ConfigurationVersion"), ConfigurationVersionDataType.class))
        .isEqualTo(Examples.VERSION);
  }

  @Test
  void aHookCannotChangeTheModelUnderItsOwnFeet() {
    install(EXAMPLE.withHook((next, outcome) -> model.apply(HostTest::removeTank)));

    assertRefused(StatusCodes.Bad_UnexpectedError, () -> addLevel(client, Examples.VERSION, "a"));
    assertThat(configuration()).isEqualTo(Examples.configuration());
  }

  @Test
  void theHostAppliesARuleWhereNoClientMay() throws UaException {
    List<UpdateOutcome> seen = new ArrayList<>();
    install(
        PubSubOptions.defaults()
            .withConfiguration(Examples.configuration())
            .withHook((next, outcome) -> seen.add(outcome)));

    UpdateOutcome outcome = model.apply(HostTest::removeTank);

    assertThat(seen).containsExactly(outcome);
    assertThat(
            client.names(
                client.find(NodeIds.PublishSubscribe, "Line", "Fast"), NodeIds.HasDataSetWriter))
        .containsExactly("Heartbeat");
    assertThat(model.apply(HostTest::removeTank).status().code().value())
        .isEqualTo(StatusCodes.Bad_NodeIdUnknown);
  }

  @Test
  void limitsMayChangeWhileTheServerRuns() throws UaException {
    AtomicReference<Limits> limits =
        new AtomicReference<>(Limits.none().withMaxFieldsPerDataSet(1));
    install(EXAMPLE.withLimits(limits::get));
    NodeId shown = NodeIds.PublishSubscribe_PubSubCapablities_MaxFieldsPerDataSet;

    assertThat(client.read(shown).value()).isEqualTo(uint(1));
    assertThat(codes(addLevel(client, Examples.VERSION, "a")[1]))
        .containsExactly(StatusCodes.Bad_TooManyMonitoredItems);
    limits.set(Limits.none().withMaxFieldsPerDataSet(2));
    assertThat(client.read(shown).value()).isEqualTo(uint(2));
    assertThat(codes(addLevel(client, Examples.VERSION, "a")[1])).containsExactly(GOOD);
  }

  @Test
  void theHostNamesItsPublisherIdAndProfiles() throws UaException {
    install(
        OPEN_TO_ALL
            .withDefaultPublisherId(UnsignedLong.valueOf(77))
            .withTransportProfileUris(List.of(TransportProfiles.MQTT_JSON)));

    Variant[] outputs =
        client.call(FILE, "ReserveIds", TransportProfiles.MQTT_JSON, ushort(1), ushort(2));

    assertThat(outputs)
        .extracting(Variant::value)
        .containsExactly(
            "77", new UShort[] {ushort(0x8000)}, new UShort[] {ushort(0x8000), ushort(0x8001)});
    assertThat(client.read(NodeIds.PublishSubscribe_DefaultDatagramPublisherId).value())
        .isEqualTo(ulong(77));
    assertRefused(
        StatusCodes.Bad_InvalidArgument,
        () -> client.call(FILE, "ReserveIds", TransportProfiles.UDP_UADP, null, null));
  }

  @Test
  void closingLeavesTheServerAsItWas() throws UaException {
    List<String> before = client.names(NodeIds.PublishSubscribe, NodeIds.References);
    install(EXAMPLE);
    client.open(FileRules.READ);
    assertThatThrownBy(() -> PubSubModel.install(TestServer.SERVER, EXAMPLE))
        .isInstanceOf(IllegalStateException.class);

    model.close();

    assertThat(client.names(NodeIds.PublishSubscribe, NodeIds.References)).isEqualTo(before);
    assertThat(client.names(DATA_SETS, NodeIds.HierarchicalReferences)).isEmpty();
    assertThat(model.openHandles()).isZero();
    assertRefused(StatusCodes.Bad_NotImplemented, () -> client.open(FileRules.READ));
    assertRefused(StatusCodes.Bad_InvalidState, () -> model.apply(HostTest::removeTank));
  }
}
