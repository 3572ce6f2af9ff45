package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.META_4;
import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.PUB_14;
import static io.github.pubsubrules.call.RuleId.PUB_15;
import static io.github.pubsubrules.call.RuleId.PUB_5;
import static io.github.pubsubrules.call.RuleId.TGT_3;
import static io.github.pubsubrules.call.RuleId.TREE_1;
import static io.github.pubsubrules.call.RuleId.TREE_3;
import static io.github.pubsubrules.call.RuleId.UPD_14;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.internal.Text.quote;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.targets;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DataSetMethodsTest {
  private static final ConfigurationState ONE = live(dataSet("Tank", "A"));
  private static final ConfigurationVersionDataType SEEN = version(10, 20);
  private static final PublishedVariableDataType BACKED =
      source(FLOW).withSubstituteValue(Variant.of(DOUBLE, 0.0));

  private static UpdateOutcome addEmpty(String name, CallContext context) {
    return ConfigurationRules.addPublishedDataItems(
        ONE, name, List.of(), List.of(), List.of(), context);
  }

  private static UpdateOutcome template(
      DataSetMetaDataType metaData, CallContext context, PublishedVariableDataType... entries) {
    return ConfigurationRules.addPublishedDataItemsTemplate(
        ONE, "New", metaData, List.of(entries), context);
  }

  private static UpdateOutcome replace(
      ConfigurationState state, PublishedDataSetDataType replacement) {
    return ConfigurationRules.updateDataSet(
        state, "Tank", old -> Outcome.of(replacement, List.of()), CONTEXT);
  }

  private static UpdateOutcome createTarget(
      ConfigurationState state, ElementPath path, NodeId node) {
    return ConfigurationRules.updateReader(
        state,
        path,
        reader ->
            SubscriberRules.createTargetVariables(reader, SEEN, List.of(target(1, node)), CONTEXT),
        CONTEXT);
  }

  @Test
  void pub14_aDataSetIsMadeOfTheEntriesThatSucceed() {
    UpdateOutcome outcome =
        ConfigurationRules.addPublishedDataItems(
            ONE,
            "New",
            List.of("A", "B", "C"),
            List.of(0, 0xFFFF, 0x10000),
            List.of(source(MISSING), source(FLOW), source(FLOW)),
            CONTEXT);
    assertCodes(outcome, BAD_NODE_ID_UNKNOWN, GOOD, BAD_INVALID_ARGUMENT);
    assertThat(printed(outcome.added())).containsExactly("PubDataset New");
    DataSetMetaDataType made =
        outcome.state().configuration().publishedDataSets().get(1).dataSetMetaData();
    assertThat(made)
        .extracting(DataSetMetaDataType::name, DataSetMetaDataType::configurationVersion)
        .containsExactly("New", version(1000, 1000));
    assertThat(made.fields())
        .extracting(FieldMetaData::name, FieldMetaData::fieldFlags)
        .containsExactly(tuple("B", 0xFFFF));
    assertBecomes(
        addEmpty("New", CONTEXT),
        tree(
            dataSet("Tank", "A"),
            dataSet(metaData("New").withConfigurationVersion(version(1000, 1000)))));
  }

  @Test
  void pub14_theNameMustBeFreeAndUsable() {
    assertRefused(addEmpty("Tank", CONTEXT), ONE, BAD_BROWSE_NAME_DUPLICATED, PUB_14, "Tank");
    for (String name : List.of("", "a\tb", "x".repeat(513))) {
      assertRefused(addEmpty(name, CONTEXT), ONE, BAD_INVALID_ARGUMENT, PUB_14, quote(name));
    }
    assertAllGood(addEmpty("x".repeat(512), CONTEXT));
  }

  @Test
  void pub14_theMethodChecksApply() {
    assertRefused(addEmpty("Tank", DENIED), ONE, BAD_USER_ACCESS_DENIED, CALL_1);
    assertRefused(template(metaData("New"), DENIED), ONE, BAD_USER_ACCESS_DENIED, CALL_1);
    assertRefused(
        addEmpty("New", CONTEXT.withLimits(Limits.none().withMaxPublishedDataSets(1))),
        ONE,
        BAD_RESOURCE_UNAVAILABLE,
        UPD_14);
    assertRefused(
        ConfigurationRules.addPublishedDataItems(
            ONE, "New", List.of("A"), List.of(), List.of(), CONTEXT),
        ONE,
        BAD_INVALID_ARGUMENT,
        PUB_5);
  }

  @Test
  void pub15_theMetaDataStaysAndAFailedEntryKeepsItsPlace() {
    DataSetMetaDataType given = metaData("Class", "A", "B", "C").withDataSetClassId(guid(7));
    PublishedVariableDataType sourceless = BACKED.withPublishedVariable(NodeId.NULL);
    UpdateOutcome outcome =
        template(given, CONTEXT, BACKED.withPublishedVariable(MISSING), sourceless, BACKED);
    assertCodes(outcome, BAD_NODE_ID_UNKNOWN, GOOD, GOOD);
    assertThat(outcome.state().configuration().publishedDataSets())
        .endsWith(
            dataSet(given)
                .withName("New")
                .withDataSetSource(
                    PublishedDataItemsDataType.of(List.of(sourceless, sourceless, BACKED))));
  }

  @Test
  void pub15_eachFieldNeedsAnEntryWithASubstitute() {
    DataSetMetaDataType two = metaData("New", "A", "B");
    assertRefused(
        template(two, CONTEXT, BACKED),
        ONE,
        BAD_INVALID_ARGUMENT,
        PUB_15,
        "1 variables for 2 fields");
    assertRefused(
        template(two, CONTEXT, BACKED, source(FLOW)), ONE, BAD_INVALID_ARGUMENT, PUB_15, "\"B\"");
    assertRefused(
        template(metaData("New", "A", "A"), CONTEXT, BACKED, BACKED),
        ONE,
        BAD_INVALID_ARGUMENT,
        META_4,
        "\"A\"");
    assertRefused(
        template(two, CONTEXT.withLimits(Limits.none().withMaxFieldsPerDataSet(1)), BACKED, BACKED),
        ONE,
        BAD_TOO_MANY_MONITORED_ITEMS,
        PUB_15,
        "2 fields");
    assertAllGood(
        template(
            two, CONTEXT.withLimits(Limits.none().withMaxFieldsPerDataSet(2)), BACKED, BACKED));
  }

  @Test
  void pub16_removingADataSetRemovesItsWriters() {
    ConfigurationState state =
        live(
            dataSet("Tank"),
            dataSet("Other"),
            writing(writer("U", 1, "Tank"), writer("V", 2, "Other"), writer("W", 3, "Tank")));
    assertBecomes(
        ConfigurationRules.removePublishedDataSet(state, "Tank", CONTEXT),
        tree(dataSet("Other"), writing(writer("V", 2, "Other"))));
    assertRefused(
        ConfigurationRules.removePublishedDataSet(state, "Tnak", CONTEXT),
        state,
        BAD_NODE_ID_UNKNOWN,
        NODE_1,
        "Tnak");
    assertRefused(
        ConfigurationRules.removePublishedDataSet(state, "Tnak", DENIED),
        state,
        BAD_USER_ACCESS_DENIED,
        CALL_1);
  }

  @Test
  void upd13_aRuleOnADataSetMovesTheConfigurationsVersion() {
    Function<List<Long>, UpdateOutcome> remove =
        indices ->
            ConfigurationRules.updateDataSet(
                ONE,
                "Tank",
                dataSet -> PublisherRules.removeVariables(dataSet, SEEN, indices, CONTEXT),
                CONTEXT);
    assertBecomes(
        remove.apply(List.of(0L)),
        tree(dataSet(metaData("Tank").withConfigurationVersion(version(1000, 1000)))));
    assertThat(printed(remove.apply(List.of(0L)).modified())).containsExactly("PubDataset Tank");
    assertCodes(remove.apply(List.of(1L)), BAD_INVALID_ARGUMENT);
    assertThat(remove.apply(List.of(1L)).state()).isSameAs(ONE);
    assertRefused(remove.apply(List.of()), ONE, BAD_NOTHING_TO_DO, CALL_2);
  }

  @Test
  void upd18_aHostsOwnRuleCannotMakeASoundElementUnsound() {
    assertRefused(replace(ONE, dataSet("Other", "A")), ONE, BAD_INVALID_ARGUMENT, TREE_1, "Tank");
    assertRefused(
        replace(ONE, dataSet("Tank", "A", "A")), ONE, BAD_INVALID_ARGUMENT, TREE_3, "\"A\"");
    assertBecomes(
        replace(live(dataSet("Tank", "A", "A", "A")), dataSet("Tank", "A", "A")),
        tree(dataSet(metaData("Tank", "A", "A").withConfigurationVersion(version(1000, 1000)))));
  }

  @Test
  void upd18_aHostsOwnRuleOnAReaderIsCheckedToo() {
    ConfigurationState state = live(connection("C", 1, readerGroup("G", reader("R"))));

    UpdateOutcome outcome =
        ConfigurationRules.updateReader(
            state,
            ElementPath.of(ElementKind.READER, "C", "G", "R"),
            reader -> Outcome.of(reader.withPublisherId(Variant.of(DOUBLE, 1.0)), List.of()),
            CONTEXT);

    assertRefused(outcome, state, BAD_INVALID_ARGUMENT, RuleId.TREE_2, "Double");
  }

  @Test
  void upd18_aHostsOwnAppendIsCheckedToo() {
    PublishedDataSetDataType two = dataSet("Tank", "A", "B");
    CallContext oneField = CONTEXT.withLimits(Limits.none().withMaxFieldsPerDataSet(1));

    assertBecomes(
        replace(ONE, two),
        tree(dataSet(two.dataSetMetaData().withConfigurationVersion(version(10, 1000)))));
    assertRefused(replace(ONE, dataSet("Tank", "B", "B")), ONE, BAD_INVALID_ARGUMENT, TREE_3, "B");
    assertRefused(
        replace(ONE, dataSet("Tank", "A", "B", "B")), ONE, BAD_INVALID_ARGUMENT, TREE_3, "B");
    assertRefused(
        replace(ONE, two.withDataSetSource(PublishedDataItemsDataType.of(List.of(BACKED)))),
        ONE,
        BAD_INVALID_ARGUMENT,
        TREE_3,
        "2 fields");
    assertRefused(
        ConfigurationRules.updateDataSet(ONE, "Tank", old -> Outcome.of(two, List.of()), oneField),
        ONE,
        StatusCode.BAD_RESOURCE_UNAVAILABLE,
        RuleId.UPD_14,
        "2 fields");
  }

  @Test
  void upd13_aRuleOnAReaderOrASubscribedDataSetMovesItToo() {
    DataSetReaderDataType reader = reader("R").withDataSetMetaData(metaData("Tank", "A"));
    ConfigurationState state = live(reading(reader), subscribed("Sub", "A"));
    ElementPath sub = ElementPath.of(SUBSCRIBED_DATA_SET, "Sub");
    assertBecomes(
        createTarget(state, ElementPath.of(READER, "C", "RG", "R"), FLOW),
        tree(reading(reader.withSubscribedDataSet(targets(FLOW))), subscribed("Sub", "A")));
    UpdateOutcome created = createTarget(state, sub, FLOW);
    assertBecomes(
        created,
        tree(reading(reader), subscribed("Sub", "A").withSubscribedDataSet(targets(FLOW))));
    assertRefused(
        createTarget(created.state(), sub, LEVEL),
        created.state(),
        BAD_INVALID_STATE,
        TGT_3,
        "Sub");
    assertThat(createTarget(state, sub, MISSING).state()).isSameAs(state);
    assertRefused(
        createTarget(state, ElementPath.of(READER, "C", "Other", "R"), FLOW),
        state,
        BAD_NODE_ID_UNKNOWN,
        NODE_1,
        "C/Other/R");
    assertRefused(
        createTarget(state, ElementPath.of(CONNECTION, "C"), FLOW),
        state,
        BAD_NODE_ID_INVALID,
        NODE_1,
        "Connection C");
  }
}
