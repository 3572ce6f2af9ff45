package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ElementRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The store and the hook, which together keep a host's transport in step with the model. */
class StoreTest extends ModelFixture {
  private static final String PLANT = "urn:pubsub-rules:plant";

  @TempDir Path folder;

  private Path store() {
    return folder.resolve("plant.uabinary");
  }

  private PubSubConfiguration2DataType stored() throws IOException {
    return PubSubFiles.read(store()).body();
  }

  private static class Hook implements ConfigurationHook {
    @Override
    public void beforeChange(PubSubConfiguration2DataType next, UpdateOutcome outcome)
        throws Exception {}
  }

  @ParameterizedTest
  @CsvSource({"plant, BINARY", "plant.xml, XML", "plant.json, JSON"})
  void aChangeIsInTheFileWhenItIsAnsweredAndOutlivesTheModel(String name, FileFormat format)
      throws Exception {
    Path file = folder.resolve(name);
    install(EXAMPLE.withStore(file));
    assertThat(PubSubFiles.read(file).body()).isEqualTo(Examples.configuration());
    addLevel(client, Examples.VERSION, "Second");
    PubSubConfiguration2DataType changed = configuration();
    assertThat(PubSubFiles.read(file).body())
        .isEqualTo(changed)
        .isNotEqualTo(Examples.configuration());
    assertThat(PubSubFiles.inspect(file).format()).isEqualTo(format);

    model.close();
    install(EXAMPLE.withStore(file));
    assertThat(configuration()).isEqualTo(changed);
  }

  @Test
  void whatIsNotPersistedIsLiveButNotStored() throws Exception {
    install(OPEN_TO_ALL.withStore(store()));
    KeyValuePair notPersisted =
        KeyValuePair.of(QualifiedName.of(0, "NotPersisted"), Variant.of(BuiltInType.BOOLEAN, true));
    moveTo(
        configuration()
            .withConnections(
                List.of(
                    Examples.connection("Fleeting").withConnectionProperties(List.of(notPersisted)),
                    Examples.connection("Kept"))));
    assertThat(configuration().connections()).hasSize(2);
    assertThat(stored().connections())
        .extracting(PubSubConnectionDataType::name)
        .containsExactly("Kept");
  }

  /** Returns a source, an event source and a target, all in one namespace. */
  private static PubSubConfiguration2DataType nodesIn(int index) {
    NodeId node = NodeId.of(index, "Level");
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(
            PublishedDataSetDataType.builder()
                .name("Tank")
                .dataSetSource(
                    PublishedDataItemsDataType.of(List.of(PublishedVariableDataType.of(node))))
                .build(),
            PublishedDataSetDataType.builder()
                .name("Alarms")
                .dataSetSource(
                    OtherDataSetSource.of(
                        Examples.standard(
                            15582, "EventNotifier", Variant.of(BuiltInType.NODE_ID, node))))
                .build())
        .addSubscribedDataSets(
            StandaloneSubscribedDataSetDataType.builder()
                .name("In")
                .subscribedDataSet(
                    TargetVariablesDataType.of(
                        List.of(FieldTargetDataType.builder().targetNodeId(node).build())))
                .build())
        .build();
  }

  private static UABinaryFileDataType plantFirst() {
    return UABinaryFileDataType.of(nodesIn(1))
        .withNamespaces(List.of(PLANT, "urn:pubsub-rules:tests"));
  }

  @Test
  void afterARestartWithOtherIndicesEverythingNamesTheSameNodes() throws Exception {
    PubSubFiles.write(store(), plantFirst());
    install(OPEN_TO_ALL.withStore(store()));
    assertThat(configuration()).isEqualTo(nodesIn(2));

    model.apply(
        (state, context) -> ElementRules.addConnection(state, Examples.connection("New"), context));
    assertThat(PubSubFiles.read(store()).namespaces().indexOf(PLANT) + 1).isEqualTo(2);
    assertThat(stored().publishedDataSets()).isEqualTo(nodesIn(2).publishedDataSets());
  }

  @Test
  void aFirstFileIsTranslatedToo() {
    install(OPEN_TO_ALL.withConfigurationFile(plantFirst()));
    assertThat(configuration()).isEqualTo(nodesIn(2));
  }

  @Test
  void withANamespaceGoneTheStartNamesThePathAndTouchesNothing() throws IOException {
    UABinaryFileDataType foreign = plantFirst().withNamespaces(List.of("urn:gone"));
    PubSubFiles.write(store(), foreign);
    assertThatThrownBy(() -> install(OPEN_TO_ALL.withStore(store())))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage(
            store()
                + ": PubDataset Tank needs the namespace \"urn:gone\", which the server does not have (and 2 more like it)");
    assertThatThrownBy(() -> install(OPEN_TO_ALL.withConfigurationFile(foreign)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("PubDataset Tank needs");
    assertThat(PubSubFiles.read(store())).isEqualTo(foreign);

    // Neither the server nor the store is left taken.
    Files.delete(store());
    install(OPEN_TO_ALL.withStore(store()));
  }

  @Test
  void aChangeThatCannotBeStoredIsRefusedBeforeTheHookHearsOfIt() throws Exception {
    List<UpdateOutcome> seen = new ArrayList<>();
    install(EXAMPLE.withStore(store()).withHook((next, outcome) -> seen.add(outcome)));
    Path obstacle = Files.createDirectories(folder.resolve("plant.uabinary.tmp/in the way"));

    assertRefused(
        StatusCodes.Bad_ResourceUnavailable, () -> addLevel(client, Examples.VERSION, "a"));
    assertThat(seen).isEmpty();
    assertThat(configuration()).isEqualTo(Examples.configuration()).isEqualTo(stored());

    Files.delete(obstacle);
    addLevel(client, Examples.VERSION, "a");
    assertThat(seen).hasSize(1);
  }

  @Test
  void aChangeThatTheHookRefusesNeverReachesTheFile() throws Exception {
    List<PubSubConfiguration2DataType> onDisk = new ArrayList<>();
    install(
        EXAMPLE
            .withStore(store())
            .withHook(
                (next, outcome) -> {
                  onDisk.add(stored());
                  throw new UaException(StatusCodes.Bad_NotSupported);
                }));
    assertRefused(StatusCodes.Bad_NotSupported, () -> addLevel(client, Examples.VERSION, "a"));
    onDisk.add(stored());
    assertThat(onDisk).containsExactly(Examples.configuration(), Examples.configuration());
  }

  @Test
  void aChangeStandsWhenTheHookFailsAfterIt() throws Exception {
    List<PubSubConfiguration2DataType> live = new ArrayList<>();
    install(
        EXAMPLE
            .withStore(store())
            .withHook(
                new Hook() {
                  @Override
                  public void afterChange(UpdateOutcome outcome) {
                    live.add(configuration());
                    throw new IllegalStateException("the broker is down");
                  }
                }));
    addLevel(client, Examples.VERSION, "a");
    assertThat(live).containsExactly(stored()).doesNotContain(Examples.configuration());
  }

  @Test
  void aHookThatFailsAtTheStartLeavesTheServerAndTheStoreFree() {
    Hook failing =
        new Hook() {
          @Override
          public void atStart(ConfigurationState state) {
            throw new IllegalStateException("no network");
          }
        };
    assertThatThrownBy(() -> install(EXAMPLE.withStore(store()).withHook(failing)))
        .hasMessage("no network");
    install(OPEN_TO_ALL.withStore(store()));
    assertThat(configuration()).isEqualTo(Examples.configuration());
  }
}
