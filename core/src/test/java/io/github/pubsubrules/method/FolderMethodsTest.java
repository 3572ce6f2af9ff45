package io.github.pubsubrules.method;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_11;
import static io.github.pubsubrules.call.RuleId.CALL_8;
import static io.github.pubsubrules.call.RuleId.DIR_1;
import static io.github.pubsubrules.call.RuleId.DIR_4;
import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.method.PubSubMethod.ADD_DATA_SET_FOLDER;
import static io.github.pubsubrules.method.PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE;
import static io.github.pubsubrules.method.PubSubMethod.ADD_SUBSCRIBED_DATA_SET_FOLDER;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_DATA_SET_FOLDER;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_PUBLISHED_DATA_SET;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET_FOLDER;
import static io.github.pubsubrules.testing.Calls.at;
import static io.github.pubsubrules.testing.Calls.call;
import static io.github.pubsubrules.testing.Calls.changes;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.FolderRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FolderMethodsTest {
  private static final ObjectPath TOP = folder();
  private static final ObjectPath HALL = folder("Hall");
  private static final ConfigurationState WITH_HALL =
      assertAllGood(call(live(), ADD_DATA_SET_FOLDER, TOP, "Hall"));

  private static ObjectPath folder(String... names) {
    return ObjectPath.folder(PUBLISHED_DATA_SET, List.of(names));
  }

  private static PublishedDataSetDataType tankIn(String... names) {
    return dataSet("Tank").withDataSetFolder(List.of(names));
  }

  @Test
  void dir1_addMakesAnEmptyFolderWithAFreeName() {
    MethodOutcome outcome = call(WITH_HALL, ADD_DATA_SET_FOLDER, HALL, "Line");
    assertThat(outcome.outputs()).containsExactly(folder("Hall", "Line"));
    assertThat(outcome.state().folders()).containsExactly(HALL, folder("Hall", "Line"));

    assertRefused(
        call(WITH_HALL, ADD_DATA_SET_FOLDER, TOP, "Hall"),
        WITH_HALL,
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        DIR_1,
        "Hall");
    assertRefused(
        call(WITH_HALL, ADD_DATA_SET_FOLDER, TOP, ""), WITH_HALL, BAD_INVALID_ARGUMENT, CALL_8);
    assertRefused(
        call(WITH_HALL, ADD_DATA_SET_FOLDER, folder("Gone"), "A"),
        WITH_HALL,
        BAD_NODE_ID_UNKNOWN,
        NODE_1);
    assertRefused(
        call(DENIED, WITH_HALL, ADD_DATA_SET_FOLDER, TOP, "A"),
        WITH_HALL,
        StatusCode.BAD_USER_ACCESS_DENIED,
        CALL_1);
  }

  @Test
  void dir1_foldersNest32DeepAndALongerPathLiesInTheDeepest() {
    ConfigurationState state =
        live(dataSet("Tank").withDataSetFolder(Collections.nCopies(100_000, "A")));
    ObjectPath deepest = ObjectPath.folder(PUBLISHED_DATA_SET, Collections.nCopies(32, "A"));

    assertThat(state.parentOf(at(PUBLISHED_DATA_SET, "Tank"))).contains(deepest);
    assertAllGood(call(state, ADD_DATA_SET_FOLDER, deepest.parent().orElseThrow(), "B"));
    assertRefused(
        call(state, ADD_DATA_SET_FOLDER, deepest, "B"), state, BAD_INVALID_ARGUMENT, DIR_1, "32");
  }

  @Test
  void dir2_onlyASiblingFolderOfTheSameSpellingCollides() {
    assertAllGood(call(WITH_HALL, ADD_DATA_SET_FOLDER, TOP, "hall"));
    assertAllGood(call(WITH_HALL, ADD_DATA_SET_FOLDER, HALL, "Hall"));
    assertAllGood(
        call(WITH_HALL, ADD_SUBSCRIBED_DATA_SET_FOLDER, ObjectPath.SUBSCRIBED_DATA_SETS, "Hall"));
    assertAllGood(call(live(dataSet("Tank")), ADD_DATA_SET_FOLDER, TOP, "Tank"));
  }

  @Test
  void dir3_aDataSetLiesInTheFolderThatWasCalled() {
    ObjectPath tank = at(PUBLISHED_DATA_SET, "Tank");
    MethodOutcome added =
        call(
            WITH_HALL,
            ADD_PUBLISHED_DATA_ITEMS_TEMPLATE,
            HALL,
            "Tank",
            metaData("Tank"),
            List.of());
    assertBecomes(changes(added), tree(tankIn("Hall")));

    ConfigurationState withYard =
        assertAllGood(call(added.state(), ADD_DATA_SET_FOLDER, TOP, "Yard"));
    assertRefused(
        call(withYard, REMOVE_PUBLISHED_DATA_SET, folder("Yard"), tank),
        withYard,
        BAD_NODE_ID_UNKNOWN,
        CALL_11);
    assertAllGood(call(withYard, REMOVE_PUBLISHED_DATA_SET, TOP, tank));
    assertThat(assertAllGood(call(added.state(), REMOVE_PUBLISHED_DATA_SET, HALL, tank)).folders())
        .containsExactly(HALL);
  }

  @Test
  void dir4_removeTakesSubfoldersAndTheirDataSetsAlong() {
    ConfigurationState state =
        live(tankIn("Hall", "Line", "Cell"), dataSet("Pump").withDataSetFolder(List.of("Yard")));
    state = assertAllGood(call(state, ADD_DATA_SET_FOLDER, HALL, "Empty"));
    UpdateOutcome outcome = changes(call(state, REMOVE_DATA_SET_FOLDER, TOP, HALL));

    assertThat(printed(outcome.removed())).containsExactly("PubDataset Tank");
    assertThat(outcome.removedFolders())
        .containsExactly(
            folder("Hall", "Line", "Cell"), folder("Hall", "Line"), folder("Hall", "Empty"), HALL);
    assertThat(outcome.state().folders()).containsExactly(folder("Yard"));
  }

  @Test
  void dir4_onlyAFolderBelowTheTopCanBeRemoved() {
    assertRefused(
        FolderRules.remove(WITH_HALL, TOP, CONTEXT), WITH_HALL, BAD_NODE_ID_INVALID, DIR_4);
    assertRefused(
        FolderRules.remove(WITH_HALL, folder("Gone"), CONTEXT),
        WITH_HALL,
        BAD_NODE_ID_UNKNOWN,
        NODE_1);
    assertRefused(
        FolderRules.remove(WITH_HALL, HALL, DENIED),
        WITH_HALL,
        StatusCode.BAD_USER_ACCESS_DENIED,
        CALL_1);
    assertRefused(
        call(WITH_HALL, REMOVE_SUBSCRIBED_DATA_SET_FOLDER, ObjectPath.SUBSCRIBED_DATA_SETS, HALL),
        WITH_HALL,
        BAD_NODE_ID_UNKNOWN,
        CALL_11);
  }

  @Test
  void dir5_writersAndReadersGoWithTheirDataSets() {
    ConfigurationState state =
        live(
            tankIn("Hall"),
            subscribed("Sub").withDataSetFolder(List.of("Hall")),
            connection(
                "C",
                1,
                writerGroup("G", 1, writer("W", 1, "Tank")),
                readerGroup("RG", reader("R", "Sub"))));
    assertThat(printed(changes(call(state, REMOVE_DATA_SET_FOLDER, TOP, HALL)).removed()))
        .containsExactlyInAnyOrder("PubDataset Tank", "Writer C/G/W");
    assertThat(
            printed(
                FolderRules.remove(
                        state, ObjectPath.folder(SUBSCRIBED_DATA_SET, List.of("Hall")), CONTEXT)
                    .removed()))
        .containsExactlyInAnyOrder("SubDataset Sub", "Reader C/RG/R");
  }

  @Test
  void dir6_aPathMakesFoldersThatGoWithTheirLastElement() {
    UpdateOutcome added =
        update(WITH_HALL, tree(tankIn("Hall", "Line", "Cell")), ref(ADD, PUBLISHED_DATA_SET));
    assertThat(added.addedFolders())
        .containsExactly(folder("Hall", "Line"), folder("Hall", "Line", "Cell"));

    UpdateOutcome moved =
        update(added.state(), tree(tankIn("Yard")), ref(MODIFY, PUBLISHED_DATA_SET));
    assertThat(moved.addedFolders()).containsExactly(folder("Yard"));
    assertThat(moved.removedFolders())
        .containsExactly(folder("Hall", "Line", "Cell"), folder("Hall", "Line"));
    assertThat(moved.state().folders()).containsExactly(HALL, folder("Yard"));
  }

  @Test
  void dir7_anEmptyFolderIsPartOfTheStateButNotOfTheConfiguration() {
    assertThat(WITH_HALL.configuration()).isEqualTo(EMPTY);
    assertThat(WITH_HALL).isNotEqualTo(live());

    UpdateOutcome removed = changes(call(WITH_HALL, REMOVE_DATA_SET_FOLDER, TOP, HALL));
    assertThat(removed.changesApplied()).isFalse();
    assertThat(removed.state()).isEqualTo(live());
  }

  @Test
  void aChainOfRulesReportsItsFolders() {
    UpdateOutcome outcome =
        ConfigurationRules.inOneStep(
            WITH_HALL,
            start ->
                FolderRules.add(
                    FolderRules.remove(start, HALL, CONTEXT).state(), TOP, "Yard", CONTEXT));
    assertThat(outcome.removedFolders()).containsExactly(HALL);
    assertThat(outcome.addedFolders()).containsExactly(folder("Yard"));
    assertThat(outcome.changesApplied()).isFalse();
  }

  @Test
  void dir1_onlyAFolderTakesAFolder() {
    assertRefused(
        FolderRules.add(WITH_HALL, ObjectPath.ROOT, "Yard", CONTEXT),
        WITH_HALL,
        BAD_NODE_ID_INVALID,
        NODE_1);
    assertRefused(
        FolderRules.remove(WITH_HALL, ObjectPath.ROOT, CONTEXT),
        WITH_HALL,
        BAD_NODE_ID_INVALID,
        DIR_4);
  }

  @Test
  void call8_aFoldersNameHas512CharactersAtMost() {
    assertAllGood(call(WITH_HALL, ADD_DATA_SET_FOLDER, TOP, "n".repeat(512)));
    assertRefused(
        call(WITH_HALL, ADD_DATA_SET_FOLDER, TOP, "n".repeat(513)),
        WITH_HALL,
        BAD_INVALID_ARGUMENT,
        CALL_8);
  }

  @Test
  void call11_theTopReachesDownForPublishedDataSetsAlone() {
    ConfigurationState state =
        live(tankIn("Hall", "Line"), subscribed("Sub").withDataSetFolder(List.of("Hall")));

    assertRefused(
        call(state, REMOVE_DATA_SET_FOLDER, TOP, folder("Hall", "Line")),
        state,
        BAD_NODE_ID_UNKNOWN,
        CALL_11);
    assertRefused(
        call(
            state,
            PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET,
            ObjectPath.SUBSCRIBED_DATA_SETS,
            at(SUBSCRIBED_DATA_SET, "Sub")),
        state,
        BAD_NODE_ID_UNKNOWN,
        CALL_11);
  }

  @Test
  void dir4_aSubscribedFolderGoesWithItsDataSetsInTheirOrder() {
    ObjectPath hall = ObjectPath.folder(SUBSCRIBED_DATA_SET, List.of("Hall"));
    ConfigurationState state =
        live(
            subscribed("Deep").withDataSetFolder(List.of("Hall", "Line")),
            subscribed("High").withDataSetFolder(List.of("Hall")));
    UpdateOutcome outcome =
        changes(
            call(state, REMOVE_SUBSCRIBED_DATA_SET_FOLDER, ObjectPath.SUBSCRIBED_DATA_SETS, hall));

    assertThat(printed(outcome.removed())).containsExactly("SubDataset Deep", "SubDataset High");
    assertThat(outcome.state().folders()).isEmpty();
  }
}
