package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;

import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The version and the id of an element that takes the place of another, and the name of a new one.
 */
class ReplacementTest {
  private static final ConfigurationState TANK = live(dataSet("Tank", "A"));

  private static PublishedDataSetDataType tank(long major, long minor, String... fields) {
    return dataSet(metaData("Tank", fields).withConfigurationVersion(version(major, minor)));
  }

  @ParameterizedTest
  @CsvSource({
    // fields, the caller's version, the version afterwards; the live one is A at (10, 20)
    "A,30,30,30,30",
    "A,10,21,10,21",
    "A,10,20,10,20",
    "A,0,0,10,20",
    "A B,10,20,10,1000",
    "B,10,20,1000,1000",
    "B,10,21,1000,1000",
    "B,30,30,30,30"
  })
  void upd17_everyWayToReplaceADataSetVersionsItAlike(
      String names, long major, long minor, long newMajor, long newMinor) {
    String[] fields = names.split(" ", -1);
    List<String> folder = List.of("Hall");
    PublishedDataSetDataType wanted = tank(major, minor, fields).withDataSetFolder(folder);

    for (UpdateOutcome outcome :
        List.of(
            update(TANK, tree(wanted), ref(MODIFY, PUBLISHED_DATA_SET)),
            update(
                TANK, tree(wanted), ref(ADD, PUBLISHED_DATA_SET), ref(REMOVE, PUBLISHED_DATA_SET)),
            ConfigurationRules.updateDataSet(
                TANK, "Tank", old -> Outcome.of(wanted, List.of()), CONTEXT))) {
      assertBecomes(outcome, tree(tank(newMajor, newMinor, fields).withDataSetFolder(folder)));
    }
  }

  @Test
  void upd17_aNullIdIsFineWhereTheLiveOneIsNull() {
    PubSubConfiguration2DataType file = tree(connection("C", 0).withEnabled(true));
    assertBecomes(update(live(connection("C", 0)), file, ref(MODIFY, CONNECTION)), file);
    assertBad(
        only(update(live(connection("C", 1)), file, ref(MODIFY, CONNECTION))),
        BAD_INVALID_ARGUMENT,
        RuleId.UPD_17);
  }

  @Test
  void call8_anAddRefusesANameThatCannotBeABrowseName() {
    for (String name : List.of("a\nb", "x".repeat(513))) {
      assertBad(
          only(update(live(), tree(connection(name, 1)), ref(ADD, CONNECTION))),
          BAD_INVALID_ARGUMENT,
          RuleId.CALL_8);
    }
    assertAllGood(update(live(), tree(connection("x".repeat(512), 1)), ref(ADD, CONNECTION)));
  }

  @Test
  void call8_suchANameThatWasLoadedCanStillBeModifiedAndRemoved() {
    PubSubConnectionDataType odd = connection("a\nb", 1);
    assertAllGood(update(live(odd), tree(odd.withEnabled(true)), ref(MODIFY, CONNECTION)));
    assertBecomes(update(live(odd), tree(odd), ref(REMOVE, CONNECTION)), EMPTY);
  }

  @Test
  void upd7_aNamelessElementDoesNotSucceedOneThatTheCallRemoves() {
    UpdateOutcome outcome =
        update(
            live(dataSet("PubDataset1")),
            tree(dataSet("PubDataset1"), dataSet("")),
            ref(REMOVE, PUBLISHED_DATA_SET, 0),
            ref(ADD, PUBLISHED_DATA_SET, 1));
    assertBecomes(outcome, tree(dataSet("PubDataset2")));
  }
}
