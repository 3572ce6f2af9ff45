package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.junit.jupiter.api.Test;

/** The host's own changes, which may be made of several rules or of an old state. */
class ApplyTest extends ModelFixture {
  private static UpdateOutcome add(ConfigurationState state, String name, CallContext context) {
    return ConfigurationRules.addPublishedDataItems(
        state, name, List.of(), List.of(), List.of(), context);
  }

  @Test
  void anOutcomeOfAnOlderStateIsRefused() throws UaException {
    install(EXAMPLE);
    ConfigurationState older = model.state();
    addLevel(client, Examples.VERSION, "FromTheClient");
    ConfigurationState current = model.state();

    UpdateOutcome outcome = model.apply((state, context) -> add(older, "Late", context));

    assertThat(outcome.status().code()).isEqualTo(StatusCode.BAD_INVALID_STATE);
    assertThat(model.state()).isEqualTo(current).isNotEqualTo(older);
    assertRefused(StatusCodes.Bad_NoMatch, () -> client.find(DATA_SETS, "Late"));
  }

  @Test
  void theHookAndTheNodesFollowAWholeChainOfRules() throws UaException {
    List<ElementPath> added = new ArrayList<>();
    install(OPEN_TO_ALL.withHook((next, outcome) -> added.addAll(outcome.added())));

    UpdateOutcome outcome =
        model.apply(
            (state, context) -> add(add(state, "First", context).state(), "Second", context));

    assertThat(added)
        .isEqualTo(outcome.added())
        .map(ElementPath::name)
        .containsExactly("First", "Second");
    assertThat(client.names(DATA_SETS, NodeIds.HasComponent)).contains("First", "Second");
  }
}
