package io.github.pubsubrules.tck.assertions;

import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class PubSubAssertionsTest {
  private static final Result UNKNOWN =
      Result.refusal(BAD_NODE_ID_UNKNOWN, RuleId.NODE_1, "s=100%s is unknown");
  private static final String UNKNOWN_TEXT = "Bad_NodeIdUnknown [NODE-1]: s=100%s is unknown";
  private static final List<String> STATE = List.of("state");
  private static final Outcome<List<String>> MIXED =
      Outcome.of(STATE, List.of(Result.GOOD, UNKNOWN));
  private static final Outcome<List<String>> REFUSED = Outcome.refused(STATE, UNKNOWN);

  private static void fails(ThrowingCallable assertion, String... lines) {
    assertThatThrownBy(assertion)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(String.join(System.lineSeparator(), lines));
  }

  @Test
  void resultsPass() {
    assertThat(Result.GOOD).isGood().hasCode(GOOD);
    assertThat(UNKNOWN)
        .isBad()
        .hasCode(BAD_NODE_ID_UNKNOWN)
        .hasRule(RuleId.NODE_1)
        .hasReasonContaining("100%");
  }

  @Test
  void resultsFailWithCodeRuleAndReason() {
    fails(() -> assertThat(UNKNOWN).isGood(), "Expected Good but the result was " + UNKNOWN_TEXT);
    fails(() -> assertThat(Result.GOOD).isBad(), "Expected a refusal but the result was Good");
    fails(() -> assertThat(UNKNOWN).hasCode(BAD_NO_MATCH), "Expected Bad_NoMatch but");
    fails(() -> assertThat(UNKNOWN).hasRule(RuleId.PUB_6), "Expected a refusal by PUB-6 but");
    fails(() -> assertThat(Result.GOOD).hasRule(RuleId.PUB_6), "but the result was Good");
    fails(
        () -> assertThat(UNKNOWN).hasReasonContaining("5%d"),
        "Expected a reason containing \"5%d\" but");
  }

  @Test
  void outcomesPass() {
    assertThat(Outcome.of(STATE, List.of(Result.GOOD))).isAllGood().status().isGood();
    assertThat(MIXED).hasResultCodes(GOOD, BAD_NODE_ID_UNKNOWN).result(1).hasRule(RuleId.NODE_1);
    assertThat(REFUSED)
        .isRefused(BAD_NODE_ID_UNKNOWN)
        .leftUnchanged(STATE)
        .status()
        .hasRule(RuleId.NODE_1);
  }

  @Test
  void outcomesFailWithEveryResult() {
    fails(
        () -> assertThat(MIXED).isAllGood(),
        "Expected the method and all entries to be Good but the outcome was",
        "  method: Good",
        "  entry 0: Good",
        "  entry 1: " + UNKNOWN_TEXT);
    fails(() -> assertThat(REFUSED).isAllGood(), "method: " + UNKNOWN_TEXT);
    fails(() -> assertThat(MIXED).isRefused(GOOD), "to be refused with Good");
    fails(() -> assertThat(REFUSED).isRefused(BAD_NO_MATCH), "to be refused with Bad_NoMatch");
    fails(
        () -> assertThat(MIXED).hasResultCodes(BAD_NODE_ID_UNKNOWN, GOOD),
        "entry results [Bad_NodeIdUnknown, Good]");
    fails(() -> assertThat(MIXED).hasResultCodes(GOOD), "entry results [Good]");
    fails(() -> assertThat(REFUSED).hasResultCodes(), "Expected a Good method");
    fails(() -> assertThat(MIXED).leftUnchanged(new ArrayList<>(STATE)), "not an equal copy");
    fails(() -> assertThat(MIXED).leftUnchanged(List.of()), "not [state]");
    fails(() -> assertThat(MIXED).result(2), "Expected a result for entry 2");
    fails(() -> assertThat(MIXED).result(-1), "Expected a result for entry -1");
    fails(
        () -> assertThat(MIXED).as("50% add").result(1).isGood(),
        "[50% add, entry 1] Expected Good");
    fails(() -> assertThat(REFUSED).status().isGood(), "[method] Expected Good");
  }

  @Test
  void nullFails() {
    fails(() -> assertThat((Result) null).isGood(), "not to be null");
    fails(() -> assertThat((Outcome<?>) null).status(), "not to be null");
    fails(() -> assertThat((UpdateOutcome) null).hasAdded(), "not to be null");
  }

  @Test
  void updatesPassAndFailWithTheElementsTouched() {
    PubSubConfiguration2DataType none = PubSubConfiguration2DataType.empty();
    Function<String, PubSubKeyPushTargetDataType> target =
        uri -> PubSubKeyPushTargetDataType.builder().applicationUri(uri).build();
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(
                none.withPubSubKeyPushTargets(List.of(target.apply("a"), target.apply("b")))),
            none.withPubSubKeyPushTargets(
                List.of(
                    target.apply("a"), target.apply("b").withRetryInterval(1), target.apply("c"))),
            true,
            List.of(
                PubSubConfigurationRefDataType.pushTarget(0).withOperations(REMOVE),
                PubSubConfigurationRefDataType.pushTarget(1).withOperations(MODIFY),
                PubSubConfigurationRefDataType.pushTarget(2).withOperations(ADD)),
            CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1)));
    ElementPath a = ElementPath.of(PUSH_TARGET, "a");
    ElementPath b = ElementPath.of(PUSH_TARGET, "b");
    ElementPath c = ElementPath.of(PUSH_TARGET, "c");

    assertThat(outcome)
        .isAllGood()
        .hasChangesApplied(true)
        .hasRemoved(a)
        .hasModified(b)
        .hasAdded(c);
    fails(
        () -> assertThat(outcome).hasChangesApplied(false),
        "  changesApplied: true",
        "  removed: [PushTarget a]",
        "  added: [PushTarget c]",
        "  modified: [PushTarget b]");
    fails(() -> assertThat(outcome).hasRemoved(), "Expected exactly [] to be removed");
    fails(
        () -> assertThat(outcome).hasModified(a), "Expected exactly [PushTarget a] to be modified");
    fails(() -> assertThat(outcome).hasAdded(c, c), "to be added");
  }
}
