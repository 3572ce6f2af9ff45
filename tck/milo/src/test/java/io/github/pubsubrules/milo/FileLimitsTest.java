package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static io.github.pubsubrules.milo.TestClient.FILE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.junit.jupiter.api.Test;

/** The model takes no change after which it could not serve its file. */
class FileLimitsTest extends ModelFixture {
  private static final long TOO_MUCH = StatusCodes.Bad_ResourceUnavailable;

  /** Returns the example with a property that takes this many bytes more than an empty one. */
  private static PubSubConfiguration2DataType padded(int bytes) {
    return withProperty(Variant.of(BuiltInType.BYTE_STRING, ByteString.of(new byte[bytes])));
  }

  private static PubSubConfiguration2DataType withProperty(Variant value) {
    return Examples.configuration()
        .withConfigurationProperties(List.of(Examples.property("pad", value)));
  }

  private int fileSize() throws UaException {
    return ((ULong) client.read(FILE, "Size").value()).intValue();
  }

  /** Installs the example with exactly this much room left in its file. */
  private void installWithRoomFor(int bytes, PubSubOptions options) throws UaException {
    install(OPEN_TO_ALL.withConfiguration(padded(0)));
    int padding = ConfigurationFiles.MAX_BYTES - fileSize() - bytes;
    model.close();
    install(options.withConfiguration(padded(padding)));
  }

  private void addEmptyDataSet(String name) throws UaException {
    client.call(DATA_SETS, "AddPublishedDataItems", name, null, null, null);
  }

  @Test
  void theLastByteIsTakenAndNoMore() throws UaException {
    install(EXAMPLE);
    int before = fileSize();
    addLevel(client, Examples.VERSION, "ab");
    int field = fileSize() - before;
    model.close();
    List<UpdateOutcome> seen = new ArrayList<>();
    installWithRoomFor(field, OPEN_TO_ALL.withHook((next, outcome) -> seen.add(outcome)));

    assertRefused(TOO_MUCH, () -> addLevel(client, Examples.VERSION, "abc"));
    assertThat(seen).isEmpty();
    addLevel(client, Examples.VERSION, "ab");

    assertThat(fileSize()).isEqualTo(ConfigurationFiles.MAX_BYTES);
    assertRefused(TOO_MUCH, () -> addEmptyDataSet("more"));
    assertRefused(
        TOO_MUCH,
        () ->
            client.update(
                PubSubConfiguration2DataType.builder()
                    .addConnections(Examples.connection("New"))
                    .build(),
                List.of(
                    PubSubConfigurationRefDataType.connection(0)
                        .withOperations(ElementOperation.ADD))));
    client.call(DATA_SETS, "RemovePublishedDataSet", model.nodeId(TANK));
    addEmptyDataSet("more");
  }

  @Test
  void aStartPastTheLimitOfValuesMayShrinkAndNotGrow() throws UaException {
    install(
        OPEN_TO_ALL.withConfiguration(
            withProperty(
                Variant.ofArray(BuiltInType.BOOLEAN, Collections.nCopies(999_990, true)))));

    assertRefused(TOO_MUCH, () -> addEmptyDataSet("more"));
    client.call(DATA_SETS, "RemovePublishedDataSet", model.nodeId(TANK));
    assertThat(configuration().publishedDataSets()).hasSize(2);
  }

  @Test
  void whatNoFileCanHoldIsRefused() {
    install(EXAMPLE);

    assertRefused(
        StatusCodes.Bad_EncodingError,
        () ->
            model.apply(
                (state, context) ->
                    ConfigurationRules.addPublishedDataItems(
                        state,
                        "New",
                        List.of("half \uD83D"),
                        List.of(0),
                        List.of(LEVEL),
                        context)));
    assertThat(configuration()).isEqualTo(Examples.configuration());
  }
}
