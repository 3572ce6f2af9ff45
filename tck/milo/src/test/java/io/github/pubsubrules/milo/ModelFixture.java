package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a client, and takes its model out of the shared server again. */
abstract class ModelFixture {
  static final long NOW = 800_000_000;
  static final long GOOD = 0;
  static final PubSubOptions OPEN_TO_ALL =
      PubSubOptions.defaults()
          .withMayConfigure(session -> true)
          .withMayConfigureSecurity(session -> true)
          .withClock(() -> VersionTime.of(NOW).toInstant());
  static final PubSubOptions EXAMPLE = OPEN_TO_ALL.withConfiguration(Examples.configuration());
  static final ElementPath TANK = ElementPath.of(ElementKind.PUBLISHED_DATA_SET, "Tank");
  static final PublishedVariableDataType LEVEL =
      PublishedVariableDataType.of(MiloValues.fromMilo(TestServer.LEVEL));

  PubSubModel model;
  TestClient client;

  @BeforeEach
  void connect() throws UaException {
    client = new TestClient("engineer");
  }

  @AfterEach
  void cleanUp() throws UaException {
    client.close();
    if (model != null) {
      model.close();
    }
  }

  void install(PubSubOptions options) {
    model = PubSubModel.install(TestServer.SERVER, options);
  }

  PubSubConfiguration2DataType configuration() {
    return model.state().configuration();
  }

  /** Moves the server to a configuration through the file, and returns the outputs. */
  Variant[] moveTo(PubSubConfiguration2DataType desired) throws UaException {
    Plan plan = Plan.between(configuration(), desired);
    Variant[] outputs = client.update(plan.file(), plan.references());
    assertThat(TestClient.codes(outputs[1])).containsOnly(GOOD);
    return outputs;
  }

  Variant[] addLevel(TestClient caller, ConfigurationVersionDataType version, String alias)
      throws UaException {
    return caller.call(
        model.nodeId(TANK),
        "AddVariables",
        version,
        new String[] {alias},
        new Boolean[] {false},
        List.of(LEVEL));
  }

  static void assertRefused(long code, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            UaException.class, e -> assertThat(e.getStatusCode()).isEqualTo(new StatusCode(code)));
  }
}
