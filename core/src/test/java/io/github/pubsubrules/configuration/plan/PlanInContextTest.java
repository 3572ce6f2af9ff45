package io.github.pubsubrules.configuration.plan;

import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanInContextTest {
  private static final PubSubConfiguration2DataType TWO =
      tree(connection("A", 1), connection("B", 2));

  @Test
  void aPlanMeetsTheHostsLimits() {
    CallContext one = CONTEXT.withLimits(Limits.none().withMaxPubSubConnections(1));
    Plan plan = Plan.between(live(), TWO, one);

    assertThat(plan.steps())
        .extracting(step -> step.result().code())
        .containsExactly(StatusCode.GOOD, StatusCode.BAD_RESOURCE_UNAVAILABLE);
    assertThat(plan.isFeasible()).isFalse();
    assertThat(Plan.between(live(), TWO, CONTEXT).isFeasible()).isTrue();
  }

  @Test
  void aPlanMeetsTheCallersRights() {
    for (PubSubConfiguration2DataType desired :
        List.of(EMPTY, TWO.withConfigurationProperties(List.of(pair("Site", int32(1)))))) {
      Plan plan = Plan.between(ConfigurationState.of(TWO), desired, DENIED);
      assertBad(plan.status(), StatusCode.BAD_USER_ACCESS_DENIED, RuleId.CALL_1);
      assertThat(plan.isEmpty()).isTrue();
      assertThat(plan.isConverged()).isFalse();
      assertThat(plan.isFeasible()).isFalse();
    }
    assertThat(Plan.between(ConfigurationState.of(TWO), TWO, DENIED).isConverged()).isTrue();
    assertThat(
            Plan.between(
                    live(), tree(securityGroup("Keys")), CONTEXT.withMayConfigureSecurity(false))
                .isFeasible())
        .isFalse();
  }

  @Test
  void aPlanMeetsTheReservationsOfOtherSessions() {
    ConfigurationState reserved =
        ConfigurationRules.reserveIds(
                live(writing()), TransportProfiles.UDP_UADP, 0, 1, CONTEXT.withSession("other"))
            .state();
    PubSubConfiguration2DataType desired = tree(writing(writer("W", 0x8000)));

    assertBad(
        Plan.between(reserved, desired, CONTEXT).steps().get(0).result(),
        BAD_INVALID_ARGUMENT,
        RuleId.ID_2);
    assertThat(Plan.between(reserved, desired, CONTEXT.withSession("other")).isFeasible()).isTrue();
  }
}
