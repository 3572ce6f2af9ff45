package io.github.pubsubrules.tck.assertions;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.FolderRules;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The assertions on outputs, folders and states. */
class MethodAssertionsTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1));
  private static final ObjectPath LINE =
      ObjectPath.folder(ElementKind.PUBLISHED_DATA_SET, List.of("Line"));
  private static final ObjectPath PLANT =
      ObjectPath.of(ElementPath.of(ElementKind.CONNECTION, "Plant"));
  private static final StateTransition ROOT_STARTS =
      StateTransition.of(ObjectPath.ROOT, PubSubState.DISABLED, PubSubState.PRE_OPERATIONAL);
  private static final StateTransition PLANT_STARTS =
      StateTransition.of(PLANT, PubSubState.PAUSED, PubSubState.PRE_OPERATIONAL);

  private static final ConfigurationState STATE =
      ConfigurationState.of(
          PubSubConfiguration2DataType.builder()
              .addConnections(
                  PubSubConnectionDataType.builder().name("Plant").enabled(true).build())
              .build());
  private static final MethodCall ADD =
      MethodCall.of(
          PubSubMethod.ADD_DATA_SET_FOLDER, ObjectPath.PUBLISHED_DATA_SETS, List.of("Line"));
  private static final MethodOutcome ADDED = ADD.applyTo(STATE, CONTEXT);
  private static final UpdateOutcome REMOVED = FolderRules.remove(ADDED.state(), LINE, CONTEXT);
  private static final UpdateOutcome ENABLED = StateRules.enable(STATE, ObjectPath.ROOT, CONTEXT);

  private static void fails(ThrowingCallable assertion, String... parts) {
    assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContainingAll(parts);
  }

  @Test
  void whatHoldsPasses() {
    assertThat(ADDED)
        .hasOutputs(LINE)
        .update()
        .hasAddedFolders(LINE)
        .hasRemovedFolders()
        .hasTransitions();
    assertThat(REMOVED).hasRemovedFolders(LINE).hasAddedFolders();
    assertThat(ENABLED)
        .hasTransitions(ROOT_STARTS, PLANT_STARTS)
        .hasState(PLANT, PubSubState.PRE_OPERATIONAL);
  }

  @Test
  void outputsFailWithWhatWasReturned() {
    fails(
        () -> assertThat(ADDED).hasOutputs(),
        "the outputs [] but",
        "outputs: [PublishedDataSets/Line]");
    fails(
        () -> assertThat(ADD.applyTo(ADDED.state(), CONTEXT)).hasOutputs(),
        "a Good method",
        "Bad_BrowseNameDuplicated");
  }

  @Test
  void aCallWithoutAnUpdateFails() {
    MethodCall reserve =
        MethodCall.of(
            PubSubMethod.RESERVE_IDS, ObjectPath.ROOT, List.of(TransportProfiles.UDP_UADP, 1, 0));

    fails(() -> assertThat(reserve.applyTo(STATE, CONTEXT)).update(), "Expected an update");
  }

  @Test
  void foldersFailWithThoseThatChanged() {
    fails(
        () -> assertThat(ADDED).as("mine").update().hasAddedFolders(),
        "[mine, update]",
        "added folders: [PublishedDataSets/Line]");
    fails(
        () -> assertThat(REMOVED).hasRemovedFolders(), "removed folders: [PublishedDataSets/Line]");
  }

  @Test
  void statesFailWithTheTransitions() {
    fails(
        () -> assertThat(ENABLED).hasTransitions(PLANT_STARTS, ROOT_STARTS),
        "transitions: [" + ROOT_STARTS);
    fails(
        () -> assertThat(ENABLED).hasState(PLANT, PubSubState.PAUSED),
        "to be PAUSED, not PRE_OPERATIONAL");
    fails(
        () -> assertThat(ADDED).update().hasState(LINE, PubSubState.PAUSED), "not without a state");
  }
}
