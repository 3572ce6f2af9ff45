package io.github.pubsubrules.configuration.plan;

import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.LABEL;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;

class CompletionTest {
  private static final ConfigurationVersionDataType NONE = version(0, 0);
  private static final DataSetMetaDataType LIVE = metaData("Tank", "A", "B");

  private static PublishedDataSetDataType byHand(NodeId... nodes) {
    return dataSet(namesOnly(nodes))
        .withName("Tank")
        .withDataSetSource(
            PublishedDataItemsDataType.of(
                Stream.of(nodes).map(PublishedVariableDataType::of).toList()));
  }

  private static DataSetMetaDataType namesOnly(NodeId... nodes) {
    return DataSetMetaDataType.empty()
        .withFields(
            Stream.of(nodes)
                .map(node -> FieldMetaData.builder().name(node.identifier().toString()).build())
                .toList());
  }

  /** Returns the live metadata as another run of a generator writes it. */
  private static DataSetMetaDataType anew(ConfigurationVersionDataType version) {
    return LIVE.withFields(List.of(field("A", 71), field("B", 72)))
        .withConfigurationVersion(version);
  }

  private static DataSetReaderDataType receiving(
      DataSetMetaDataType metaData, FieldTargetDataType... targets) {
    return reader("R")
        .withDataSetMetaData(metaData)
        .withSubscribedDataSet(TargetVariablesDataType.of(List.of(targets)));
  }

  private static PubSubConfiguration2DataType completed(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    Completion completion = Completion.of(current, desired, CONTEXT);
    assertThat(completion.problems()).isEmpty();
    return completion.configuration();
  }

  private static DataSetMetaDataType published(PubSubConfiguration2DataType configuration) {
    return configuration.publishedDataSets().get(0).dataSetMetaData();
  }

  private static DataSetReaderDataType readerIn(PubSubConfiguration2DataType configuration) {
    return configuration.connections().get(0).readerGroups().get(0).dataSetReaders().get(0);
  }

  @Test
  void aFieldWithOnlyANameGetsItsVariablesMetaData() {
    PubSubConfiguration2DataType desired = tree(byHand(COUNT, LABEL));

    PubSubConfiguration2DataType first = completed(EMPTY, desired);

    assertThat(published(first).name()).isEqualTo("Tank");
    assertThat(published(first).configurationVersion()).isEqualTo(version(1000, 1000));
    assertThat(published(first).fields())
        .extracting(FieldMetaData::name, FieldMetaData::builtInType)
        .containsExactly(Tuple.tuple("Count", 6), Tuple.tuple("Label", 12));
    assertThat(published(first).fields())
        .extracting(FieldMetaData::dataSetFieldId)
        .doesNotHaveDuplicates()
        .doesNotContain(guid(0));
    assertThat(completed(first, desired)).isEqualTo(first);
  }

  @Test
  void whatTheAuthorWroteStays() {
    FieldMetaData written =
        FieldMetaData.builder()
            .name("Text")
            .dataSetFieldId(guid(5))
            .description(LocalizedText.of("mine"))
            .maxStringLength(20)
            .fieldFlags(1)
            .addProperties(pair("Unit", text("none")))
            .build();
    PublishedDataSetDataType desired =
        byHand(LEVEL, LABEL)
            .withDataSetMetaData(
                LIVE.withFields(List.of(field("A", 1), written)).withDataSetClassId(guid(9)));

    assertThat(published(completed(EMPTY, tree(desired))))
        .isEqualTo(
            desired
                .dataSetMetaData()
                .withFields(
                    List.of(
                        field("A", 1),
                        written.withDataType(NodeId.of(0, 12)).withBuiltInType(12))));
  }

  @Test
  void aVersionMovesAsTheChangeNeeds() {
    PubSubConfiguration2DataType live = tree(dataSet(LIVE));

    assertThat(
            published(
                    completed(
                        live,
                        tree(
                            dataSet(
                                metaData("Tank", "A", "B", "C").withConfigurationVersion(NONE)))))
                .configurationVersion())
        .isEqualTo(version(10, 1000));
    assertThat(published(completed(live, tree(dataSet("Tank", "A")))).configurationVersion())
        .isEqualTo(version(1000, 1000));
    assertThat(completed(live, tree(dataSet(LIVE.withConfigurationVersion(version(50, 50))))))
        .isEqualTo(live);
  }

  @Test
  void aConfigurationThatIsGeneratedAnewEqualsTheLiveOne() {
    PubSubConfiguration2DataType live =
        tree(dataSet(LIVE), reading(receiving(LIVE, target(2, FLOW))));
    DataSetMetaDataType anew = anew(version(900, 900));

    Completion completion =
        Completion.of(
            live, tree(dataSet(anew), reading(receiving(anew, target(72, FLOW)))), CONTEXT);

    assertThat(completion.configuration()).isEqualTo(live);
    assertThat(completion.notes())
        .singleElement()
        .asString()
        .contains("PubDataset Tank", "keep their live ids");
  }

  @Test
  void anAppendToAGeneratedDataSetIsMinorWhateverItsVersion() {
    DataSetMetaDataType longer =
        LIVE.withFields(List.of(field("A", 71), field("B", 72), field("C", 1)))
            .withConfigurationVersion(version(900, 900));

    DataSetMetaDataType completed =
        published(completed(tree(dataSet(LIVE)), tree(dataSet(longer))));

    assertThat(completed.configurationVersion()).isEqualTo(version(10, 1000));
    assertThat(completed.fields())
        .extracting(FieldMetaData::dataSetFieldId)
        .startsWith(guid(1), guid(2))
        .doesNotHaveDuplicates();
  }

  @Test
  void aReaderKeepsItsIdsUnlessItNamesAnotherVersion() {
    PubSubConfiguration2DataType live = tree(reading(receiving(LIVE, target(2, FLOW))));
    PubSubConfiguration2DataType ofANewPublisher =
        tree(reading(receiving(anew(version(900, 900)), target(72, FLOW))));

    for (ConfigurationVersionDataType version : List.of(NONE, LIVE.configurationVersion())) {
      Completion completion =
          Completion.of(live, tree(reading(receiving(anew(version), target(72, FLOW)))), CONTEXT);
      assertThat(completion.configuration()).isEqualTo(live);
      assertThat(completion.notes()).hasSize(1);
    }
    assertThat(completed(live, ofANewPublisher)).isEqualTo(ofANewPublisher);
    assertThat(completed(live, tree(reading(receiving(anew(NONE), target(0, FLOW))))))
        .isEqualTo(live);
    assertThat(completed(live, tree(reading(reader("R"))))).isEqualTo(tree(reading(reader("R"))));
  }

  @Test
  void aReaderByHandGetsItsTargetsTypesAndNotTheVersionOfALookalike() {
    PubSubConfiguration2DataType desired =
        tree(
            byHand(COUNT, LABEL),
            reading(receiving(namesOnly(COUNT, LABEL), target(0, COUNT), target(0, LABEL))));

    PubSubConfiguration2DataType first = completed(EMPTY, desired);

    DataSetMetaDataType metaData = readerIn(first).dataSetMetaData();
    assertThat(metaData.configurationVersion()).isEqualTo(NONE);
    assertThat(metaData.fields()).extracting(FieldMetaData::builtInType).containsExactly(6, 12);
    assertThat(readerIn(first).targetVariables().orElseThrow())
        .extracting(FieldTargetDataType::dataSetFieldId)
        .isEqualTo(Lists.transform(metaData.fields(), FieldMetaData::dataSetFieldId));
    assertThat(completed(first, desired)).isEqualTo(first);
  }

  @Test
  void aStandaloneDataSetIsCompletedLikeAReader() {
    StandaloneSubscribedDataSetDataType live =
        subscribed("Tank", "A", "B")
            .withSubscribedDataSet(TargetVariablesDataType.of(List.of(target(1, FLOW))));

    assertThat(
            completed(
                tree(live),
                tree(
                    live.withDataSetMetaData(anew(NONE))
                        .withSubscribedDataSet(
                            TargetVariablesDataType.of(List.of(target(71, FLOW)))))))
        .isEqualTo(tree(live));
  }

  private static PublishedDataSetDataType events(NodeId notifier) {
    return dataSet("Alarms")
        .withDataSetSource(
            PublishedEventsDataType.of(notifier, List.of(), ContentFilter.builder().build())
                .toDataSetSource());
  }

  @Test
  void aMissingNodeIsAProblemUnlessTheLiveElementHasItToo() {
    PublishedDataSetDataType typed =
        dataSet("Typed", "A")
            .withDataSetSource(PublishedDataItemsDataType.of(List.of(source(MISSING))));
    DataSetReaderDataType reader = receiving(LIVE, target(1, MISSING));
    PubSubConfiguration2DataType live = tree(typed, events(MISSING), reading(reader));

    assertThat(
            Completion.of(
                    EMPTY, tree(byHand(MISSING), typed, events(MISSING), reading(reader)), CONTEXT)
                .problems())
        .extracting(Result::reason)
        .allMatch(reason -> reason.contains("ns=2;s=Levle"))
        .extracting(reason -> reason.substring(0, reason.indexOf(':')))
        .containsExactly(
            "PubDataset Tank", "PubDataset Typed", "PubDataset Alarms", "Reader C/RG/R");
    assertThat(Completion.of(EMPTY, tree(events(TANK)), CONTEXT).problems()).isEmpty();
    PubSubConfiguration2DataType edited =
        tree(
            typed.withDataSetFolder(List.of("F")),
            events(MISSING).withDataSetFolder(List.of("F")),
            reading(reader.withKeyFrameCount(3)));
    assertThat(completed(live, edited)).isEqualTo(edited);
  }

  @Test
  void aNewElementNeedsAName() {
    PubSubConfiguration2DataType nameless = tree(reading(reader("")));

    assertThat(Completion.of(EMPTY, nameless, CONTEXT).problems())
        .singleElement()
        .asString()
        .contains("no name");
    assertThat(completed(nameless, nameless)).isEqualTo(nameless);
  }

  @Test
  void anUnfitTargetIsOnlyANote() {
    Completion completion =
        Completion.of(EMPTY, tree(reading(receiving(LIVE, target(1, LABEL)))), CONTEXT);

    assertThat(completion.problems()).isEmpty();
    assertThat(completion.notes())
        .singleElement()
        .asString()
        .startsWith("Reader C/RG/R: ")
        .contains("Label");
  }

  private static PublishedDataSetDataType selecting(String... eventFields) {
    List<SimpleAttributeOperand> operands =
        Stream.of(eventFields)
            .map(
                name ->
                    SimpleAttributeOperand.builder()
                        .typeDefinitionId(NodeId.of(0, 2041))
                        .addBrowsePath(QualifiedName.of(0, name))
                        .attributeId(13)
                        .build())
            .toList();
    return dataSet(LIVE)
        .withDataSetSource(
            PublishedEventsDataType.of(TANK, operands, ContentFilter.builder().build())
                .toDataSetSource());
  }

  @Test
  void anUneditedReaderFollowsTheMajorOfItsDataSet() {
    PubSubConnectionDataType panel = reading(receiving(LIVE, target(2, FLOW)));
    PubSubConfiguration2DataType desired = tree(selecting("Time", "ReceiveTime"), panel);

    PubSubConfiguration2DataType first =
        completed(tree(selecting("ReceiveTime", "Time"), panel), desired);

    assertThat(readerIn(first).dataSetMetaData())
        .isEqualTo(LIVE.withConfigurationVersion(version(1000, 1000)));
    assertThat(completed(first, desired)).isEqualTo(first);
  }

  @Test
  void aReadersCopyOfItsStandaloneDataSetIsCompletedAlike() {
    PubSubConfiguration2DataType live =
        tree(
            subscribed("Tank", "A"),
            reading(reader("R", "Tank").withDataSetMetaData(metaData("Tank", "A"))));
    DataSetMetaDataType longer = LIVE.withFields(List.of(field("A", 1), field("B", 0)));
    PubSubConfiguration2DataType desired =
        tree(
            subscribed("Tank").withDataSetMetaData(longer),
            reading(reader("R", "Tank").withDataSetMetaData(longer)));

    PubSubConfiguration2DataType first = completed(live, desired);

    assertThat(readerIn(first).dataSetMetaData())
        .isEqualTo(first.subscribedDataSets().get(0).dataSetMetaData());
    assertThat(Plan.between(live, first).isFeasible()).isTrue();
    assertThat(completed(first, desired)).isEqualTo(first);
  }

  @Test
  void aFieldWithOnlyANameAndNoVariableIsAProblem() {
    DataSetMetaDataType untyped =
        LIVE.withFields(List.of(field("A", 1), FieldMetaData.builder().name("B").build()));
    PubSubConfiguration2DataType desired =
        tree(
            selecting("Time", "ReceiveTime").withDataSetMetaData(untyped),
            subscribed("Sub").withDataSetMetaData(untyped.withName("Sub")),
            reading(receiving(untyped.withName("Other"), target(1, FLOW))));

    assertThat(Completion.of(tree(selecting("Time", "ReceiveTime")), desired, CONTEXT).problems())
        .hasSize(3)
        .allMatch(problem -> problem.reason().contains("the field \"B\" has only a name"));
    PubSubConfiguration2DataType live = tree(reading(receiving(untyped)));
    PubSubConfiguration2DataType edited = tree(reading(receiving(untyped).withKeyFrameCount(3)));
    assertThat(completed(live, edited)).isEqualTo(edited);
  }

  @Test
  void moreVariablesThanFieldsAreLeftToThePlan() {
    PubSubConfiguration2DataType desired =
        tree(byHand(FLOW, FLOW).withDataSetMetaData(namesOnly(FLOW)));

    Completion completion = Completion.of(tree(), desired, CONTEXT);

    assertThat(completion.problems()).isEmpty();
    assertThat(Plan.between(tree(), completion.configuration()).isFeasible()).isFalse();
  }

  private static PubSubConnectionDataType sending(long groupVersion) {
    return connection(
        "C",
        1,
        UadpSettings.withGroupVersion(
            writerGroup("G", 1, writer("W", 1, "Tank"))
                .withMessageSettings(UadpWriterGroupMessageDataType.empty().toExtensionObject()),
            VersionTime.of(groupVersion)));
  }

  @Test
  void aGroupVersionMovesWithItsLayoutAndIsNoted() {
    PubSubConfiguration2DataType live = tree(dataSet(LIVE), sending(7));
    PublishedDataSetDataType longer = dataSet("Tank", "A", "B", "C");
    PubSubConfiguration2DataType desired = tree(longer, sending(7));

    Completion completion = Completion.of(live, desired, CONTEXT);

    PubSubConfiguration2DataType first = completion.configuration();
    assertThat(first.connections()).containsExactly(sending(1000));
    assertThat(completion.notes()).singleElement().asString().contains("C/G", "GroupVersion");
    assertThat(Plan.between(first, completed(first, desired)).isConverged()).isTrue();
    assertThat(completed(live, tree(longer, sending(8))).connections()).containsExactly(sending(8));
    assertThat(
            completed(live, tree(dataSet(LIVE).withDataSetFolder(List.of("F")), sending(7)))
                .connections())
        .containsExactly(sending(7));
    assertThat(completed(tree(dataSet(LIVE), sending(0)), tree(longer, sending(0))).connections())
        .containsExactly(sending(0));
  }

  @Test
  void aRenamedDataSetWithOtherFieldsGetsANewMajor() {
    PubSubConfiguration2DataType live = tree(dataSet(LIVE), writing(writer("W", 1, "Tank")));
    PubSubConfiguration2DataType desired =
        tree(dataSet("Vat", "B"), writing(writer("W", 1, "Vat")));

    PubSubConfiguration2DataType first = completed(live, desired);

    assertThat(published(first).configurationVersion()).isEqualTo(version(1000, 1000));
    assertThat(completed(first, desired)).isEqualTo(first);
    assertThat(
            published(
                    completed(live, tree(dataSet("Vat", "B"), writing(writer("Other", 2, "Vat")))))
                .configurationVersion())
        .isEqualTo(LIVE.configurationVersion());
  }
}
