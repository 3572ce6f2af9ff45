package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import org.junit.jupiter.api.Test;

class InOneStepTest {
  private static final ConfigurationState STATE =
      live(dataSet("A", "X"), dataSet("B", "X"), writing(writer("W", 1, "A")));

  private static UpdateOutcome remove(ConfigurationState state, String name) {
    return ConfigurationRules.removePublishedDataSet(state, name, CONTEXT);
  }

  private static UpdateOutcome grow(ConfigurationState state, String name, NodeId variable) {
    return ConfigurationRules.updateDataSet(
        state, name, old -> publish(old, CONTEXT, source(variable)), CONTEXT);
  }

  @Test
  void oneRuleGivesItsOwnOutcome() {
    assertThat(ConfigurationRules.inOneStep(STATE, start -> remove(start, "A")))
        .isEqualTo(remove(STATE, "A"));
    assertThat(ConfigurationRules.inOneStep(STATE, start -> grow(start, "A", MISSING)).state())
        .isSameAs(STATE);
  }

  @Test
  void aChainReportsWhatAllItsRulesTouched() {
    UpdateOutcome outcome =
        ConfigurationRules.inOneStep(
            STATE,
            start -> {
              ConfigurationState state = remove(start, "A").state();
              state =
                  update(
                          state,
                          tree(dataSet("Brief"), dataSet("A")),
                          ref(ADD, PUBLISHED_DATA_SET, 0),
                          ref(ADD, PUBLISHED_DATA_SET, 1))
                      .state();
              return remove(grow(state, "B", FLOW).state(), "Brief");
            });

    assertThat(printed(outcome.removed())).containsExactly("Writer C/G/W", "PubDataset A");
    assertThat(printed(outcome.added())).containsExactly("PubDataset A");
    assertThat(printed(outcome.modified())).containsExactly("PubDataset B");
  }

  @Test
  void aLastRuleThatChangesNothingKeepsTheEarlierChanges() {
    UpdateOutcome outcome =
        ConfigurationRules.inOneStep(
            STATE, start -> grow(remove(start, "B").state(), "A", MISSING));
    assertThat(outcome.changesApplied()).isTrue();
    assertThat(outcome.state()).isEqualTo(remove(STATE, "B").state());
    assertThat(printed(outcome.removed())).containsExactly("PubDataset B");
  }

  @Test
  void aLastRuleThatRefusesUndoesTheChain() {
    assertRefused(
        ConfigurationRules.inOneStep(STATE, start -> remove(remove(start, "B").state(), "B")),
        STATE,
        StatusCode.BAD_NODE_ID_UNKNOWN,
        RuleId.NODE_1);
  }

  @Test
  void anOutcomeOfAnOlderStateIsRefused() {
    ConfigurationState newer =
        ConfigurationRules.inOneStep(STATE, start -> remove(start, "B")).state();
    for (UpdateOutcome stale :
        List.of(remove(STATE, "A"), remove(grow(STATE, "A", FLOW).state(), "B"))) {
      assertRefused(
          ConfigurationRules.inOneStep(newer, unused -> stale),
          newer,
          BAD_INVALID_STATE,
          RuleId.CALL_3);
    }
  }

  @Test
  void anOutcomeOfAnEqualStateIsTaken() {
    UpdateOutcome early = remove(ConfigurationState.of(STATE.configuration()), "A");
    assertThat(ConfigurationRules.inOneStep(STATE, unused -> early)).isEqualTo(early);
  }

  @Test
  void stepsNest() {
    UpdateOutcome outcome =
        ConfigurationRules.inOneStep(
            STATE,
            start ->
                remove(
                    ConfigurationRules.inOneStep(start, inner -> remove(inner, "B")).state(), "A"));
    assertThat(printed(outcome.removed()))
        .containsExactlyInAnyOrder("Writer C/G/W", "PubDataset A", "PubDataset B");
  }
}
