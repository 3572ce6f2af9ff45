package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.junit.jupiter.api.Test;

/** Enable, Disable, the State Variables, and the host's part in them. */
class StatesTest extends ModelFixture {
  private static final NodeId ROOT = NodeIds.PublishSubscribe;
  private static final ObjectPath LINE =
      ObjectPath.of(ElementPath.of(ElementKind.CONNECTION, "Line"));
  private static final ObjectPath READER =
      ObjectPath.of(ElementPath.of(ElementKind.READER, "Line", "G", "R"));
  private static final PubSubConfiguration2DataType SUBSCRIBER =
      PubSubConfiguration2DataType.builder()
          .addConnections(
              Examples.connection("Line")
                  .withEnabled(true)
                  .withReaderGroups(
                      List.of(
                          ReaderGroupDataType.builder()
                              .name("G")
                              .enabled(true)
                              .addDataSetReaders(
                                  DataSetReaderDataType.builder()
                                      .name("R")
                                      .enabled(true)
                                      .messageReceiveTimeout(100)
                                      .build())
                              .build())))
          .build();

  private final List<String> heard = new ArrayList<>();

  /** A transport that starts at once. */
  private void start(StateTransition transition, PubSubModel running) {
    heard.add(Iterables.getLast(transition.object().names(), "root") + " " + transition.to());
    if (transition.to() == PubSubState.PRE_OPERATIONAL) {
      running.report(transition.object(), HostEvent.READY);
    }
  }

  /** Returns the State of the root, the connection, the group and the reader. */
  private List<Object> states() throws UaException {
    List<Object> states = new ArrayList<>();
    for (int depth = 0; depth <= 3; depth++) {
      NodeId object = client.find(ROOT, READER.names().subList(0, depth).toArray(String[]::new));
      states.add(client.read(object, "Status", "State").value());
    }
    return states;
  }

  @Test
  void aClientEnablesTheRootAndTheHostsReportsMoveTheStates() throws UaException {
    install(OPEN_TO_ALL.withConfiguration(SUBSCRIBER).withStateListener(this::start));
    NodeId status = client.find(ROOT, "Status");
    assertThat(states()).containsExactly(0, 1, 1, 1);

    client.call(status, "Enable");
    assertThat(states()).containsExactly(2, 2, 2, 4);
    assertRefused(StatusCodes.Bad_InvalidState, () -> client.call(status, "Enable"));

    PubSubConfiguration2DataType enabled = configuration();
    model.report(READER, HostEvent.KEY_FRAME);
    assertThat(states()).containsExactly(2, 2, 2, 2);
    model.reportMetaDataTimeout(READER, VersionTime.of(7));
    assertThat(states()).containsExactly(2, 2, 2, 3);
    model.report(LINE, HostEvent.FAULT);
    assertThat(states()).containsExactly(2, 3, 1, 1);
    assertThat(configuration()).isEqualTo(enabled);

    client.call(client.find(ROOT, "Line", "G", "Status"), "Disable");
    model.report(LINE, HostEvent.RECOVERED);
    assertThat(states()).containsExactly(2, 2, 0, 1);
  }

  @Test
  void theListenerHearsTheFirstStatesAndWhatStopsBeforeTheHookDoes() throws UaException {
    install(
        OPEN_TO_ALL
            .withConfiguration(SUBSCRIBER.withEnabled(true))
            .withStateListener(this::start)
            .withHook(
                new ConfigurationHook() {
                  @Override
                  public void beforeChange(
                      PubSubConfiguration2DataType next, UpdateOutcome outcome) {}

                  @Override
                  public void afterChange(UpdateOutcome outcome) {
                    heard.add("changed");
                  }
                }));
    assertThat(heard)
        .containsExactly(
            "root PRE_OPERATIONAL",
            "Line PRE_OPERATIONAL",
            "G PRE_OPERATIONAL",
            "R PRE_OPERATIONAL",
            "root OPERATIONAL",
            "Line OPERATIONAL",
            "G OPERATIONAL");

    heard.clear();
    client.call(ROOT, "RemoveConnection", client.find(ROOT, "Line"));
    client.call(ROOT, "AddConnection", Examples.connection("New").withEnabled(true));
    model.report(READER, HostEvent.KEY_FRAME);

    assertThat(heard)
        .containsExactly(
            "R DISABLED",
            "G DISABLED",
            "Line DISABLED",
            "changed",
            "changed",
            "New PRE_OPERATIONAL",
            "New OPERATIONAL");
  }

  @Test
  void aHookMayWaitForAThreadThatReports() throws UaException {
    install(
        OPEN_TO_ALL
            .withConfiguration(SUBSCRIBER.withEnabled(true))
            .withHook(
                (next, outcome) ->
                    CompletableFuture.runAsync(() -> model.report(ObjectPath.ROOT, HostEvent.FAULT))
                        .get(1, TimeUnit.MINUTES)));

    client.call(ROOT, "AddConnection", Examples.connection("New"));

    assertThat(states()).containsExactly(3, 1, 1, 1);
  }

  @Test
  void theHostEnablesTheRootWhereNoClientMayAndAFailingListenerUndoesNothing() throws UaException {
    install(
        PubSubOptions.defaults()
            .withConfiguration(SUBSCRIBER)
            .withStateListener(
                (transition, running) -> {
                  throw new IllegalStateException("no socket");
                }));
    assertRefused(
        StatusCodes.Bad_UserAccessDenied, () -> client.call(client.find(ROOT, "Status"), "Enable"));

    model.apply((state, context) -> StateRules.enable(state, ObjectPath.ROOT, context));

    assertThat(states()).containsExactly(4, 4, 4, 4);
  }
}
