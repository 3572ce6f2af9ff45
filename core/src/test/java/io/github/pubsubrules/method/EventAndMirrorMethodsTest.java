package io.github.pubsubrules.method;

import static io.github.pubsubrules.method.PubSubMethod.ADD_DATA_SET_FOLDER;
import static io.github.pubsubrules.method.PubSubMethod.ADD_EXTENSION_FIELD;
import static io.github.pubsubrules.method.PubSubMethod.ADD_PUBLISHED_EVENTS;
import static io.github.pubsubrules.method.PubSubMethod.ADD_PUBLISHED_EVENTS_TEMPLATE;
import static io.github.pubsubrules.method.PubSubMethod.CREATE_DATA_SET_MIRROR;
import static io.github.pubsubrules.method.PubSubMethod.MODIFY_FIELD_SELECTION;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_EXTENSION_FIELD;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_PUBLISHED_DATA_SET;
import static io.github.pubsubrules.testing.Calls.at;
import static io.github.pubsubrules.testing.Calls.call;
import static io.github.pubsubrules.testing.Calls.changes;
import static io.github.pubsubrules.testing.Events.HOST;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.TIME;
import static io.github.pubsubrules.testing.Events.alarms;
import static io.github.pubsubrules.testing.Events.severityAbove;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_EXISTS;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventAndMirrorMethodsTest {
  private static final QualifiedName SITE = QualifiedName.parse("2:Site");
  private static final ObjectPath FOLDER = ObjectPath.PUBLISHED_DATA_SETS;
  private static final ObjectPath ALARMS = at(ElementKind.PUBLISHED_DATA_SET, "Alarms");
  private static final ObjectPath LEVELS = at(ElementKind.PUBLISHED_DATA_SET, "Levels");
  private static final ElementPath OWN = ElementPath.of(ElementKind.READER, "C", "RG", "Own");
  private static final ElementPath SHARING =
      ElementPath.of(ElementKind.READER, "C", "RG", "Sharing");
  private static final ElementPath INBOX = ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, "Inbox");
  private static final ConfigurationState STATE =
      Trees.live(
          alarms(SEVERITY),
          dataSet("Levels", "A").withExtensionFields(List.of(KeyValuePair.of(SITE, text("North")))),
          Trees.subscribed("Inbox", "A"),
          Trees.reading(
              Trees.reader("Own").withDataSetMetaData(metaData("Own", "A")),
              Trees.reader("Sharing", "Inbox"),
              Trees.reader("Lost", "Gone")));

  private static MethodOutcome addEvents(ConfigurationState state, ObjectPath folder, String name) {
    return call(
        HOST,
        state,
        ADD_PUBLISHED_EVENTS,
        folder,
        name,
        TANK,
        List.of("When"),
        List.of(1),
        List.of(TIME),
        severityAbove(1));
  }

  private static MethodOutcome addTemplate(String name) {
    return call(
        HOST,
        STATE,
        ADD_PUBLISHED_EVENTS_TEMPLATE,
        FOLDER,
        name,
        alarms(TIME).dataSetMetaData(),
        TANK,
        List.of(TIME),
        severityAbove(1));
  }

  private static MethodOutcome mirror(ConfigurationState state, ElementPath reader) {
    return call(state, CREATE_DATA_SET_MIRROR, ObjectPath.of(reader), "Copy", List.of());
  }

  private static PublishedDataSetDataType dataSetIn(MethodOutcome outcome, String name) {
    return assertAllGood(outcome)
        .find(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name), PublishedDataSetDataType.class)
        .orElseThrow();
  }

  @Test
  void evt1_theVersionComesBeforeTheNewObject() {
    ObjectPath hall = ObjectPath.folder(ElementKind.PUBLISHED_DATA_SET, List.of("Hall"));
    ObjectPath added = at(ElementKind.PUBLISHED_DATA_SET, "New");
    MethodOutcome outcome =
        addEvents(call(STATE, ADD_DATA_SET_FOLDER, FOLDER, "Hall").state(), hall, "New");

    assertThat(outcome.outputs()).containsExactly(version(1000, 1000), added);
    assertThat(dataSetIn(outcome, "New").dataSetFolder()).containsExactly("Hall");
    assertThat(addTemplate("New").outputs()).containsExactly(added);
    assertThat(List.of(outcome, addTemplate("New")))
        .allSatisfy(
            each ->
                assertThat(dataSetIn(each, "New").publishedEvents())
                    .contains(PublishedEventsDataType.of(TANK, List.of(TIME), severityAbove(1))));
  }

  @Test
  void evt1_aNameInUseIsANodeThatExists() {
    assertRefused(
        addEvents(STATE, FOLDER, "Levels"), STATE, BAD_NODE_ID_EXISTS, RuleId.EVT_1, "Levels");
    assertRefused(addTemplate("Alarms"), STATE, BAD_NODE_ID_EXISTS, RuleId.EVT_1, "Alarms");
    assertRefused(addTemplate(""), STATE, BAD_INVALID_ARGUMENT, RuleId.CALL_8);
  }

  @Test
  void modifyFieldSelectionReturnsTheNewVersion() {
    assertThat(
            call(
                    HOST,
                    STATE,
                    MODIFY_FIELD_SELECTION,
                    ALARMS,
                    version(10, 10),
                    List.of("F0", "When"),
                    List.of(false, true),
                    List.of(SEVERITY, TIME))
                .outputs())
        .containsExactly(version(10, 1000));
  }

  @Test
  void anExtensionFieldIsRemovedByThePathThatAddReturned() {
    ObjectPath site = ObjectPath.extensionField("Alarms", SITE);
    MethodOutcome added = call(STATE, ADD_EXTENSION_FIELD, ALARMS, SITE, int32(1));

    assertThat(added.outputs()).containsExactly(site);
    assertThat(changes(added).modified()).containsExactly(ALARMS.element().orElseThrow());
    assertThat(added.state().configurationVersion()).isEqualTo(NOW);
    assertThat(dataSetIn(added, "Alarms"))
        .isEqualTo(alarms(SEVERITY).withExtensionFields(List.of(KeyValuePair.of(SITE, int32(1)))));
    assertThat(dataSetIn(call(added.state(), REMOVE_EXTENSION_FIELD, ALARMS, site), "Alarms"))
        .isEqualTo(alarms(SEVERITY));
    assertThat(call(added.state(), ADD_EXTENSION_FIELD, ALARMS, SITE, int32(1)).outputs())
        .isEmpty();
  }

  @Test
  void call10_removeExtensionFieldTakesOnlyAnExtensionFieldOfItsDataSet() {
    assertRefused(
        call(STATE, REMOVE_EXTENSION_FIELD, ALARMS, ObjectPath.extensionField("Alarms", SITE)),
        STATE,
        BAD_NODE_ID_UNKNOWN,
        RuleId.CALL_9,
        "the extension field 2:Site of PubDataset Alarms");
    assertRefused(
        call(STATE, REMOVE_EXTENSION_FIELD, ALARMS, LEVELS),
        STATE,
        BAD_NODE_ID_INVALID,
        RuleId.CALL_10);
    assertRefused(
        call(STATE, REMOVE_EXTENSION_FIELD, ALARMS, ObjectPath.extensionField("Levels", SITE)),
        STATE,
        BAD_NODE_ID_UNKNOWN,
        RuleId.CALL_11);
    assertRefused(
        call(STATE, REMOVE_PUBLISHED_DATA_SET, FOLDER, ObjectPath.extensionField("Levels", SITE)),
        STATE,
        BAD_NODE_ID_INVALID,
        RuleId.CALL_10);
  }

  @Test
  void aMirrorIsThereOnceItIsCreated() {
    MethodOutcome outcome = mirror(STATE, OWN);

    assertThat(outcome.outputs()).containsExactly(ObjectPath.mirror(OWN));
    assertThat(changes(outcome).modified()).containsExactly(OWN);
    assertThat(outcome.state().contains(ObjectPath.mirror(OWN))).isTrue();
    assertThat(STATE.contains(ObjectPath.mirror(OWN))).isFalse();
    assertThat(mirror(outcome.state(), OWN).outputs()).isEqualTo(outcome.outputs());
  }

  @Test
  void mir10_aStandaloneDataSetGetsItsReadersMirror() {
    MethodOutcome outcome = mirror(STATE, SHARING);

    assertThat(outcome.outputs()).containsExactly(ObjectPath.mirror(INBOX));
    assertThat(outcome.state().contains(ObjectPath.mirror(INBOX))).isTrue();
    assertThat(
            outcome
                .state()
                .find(SHARING, DataSetReaderDataType.class)
                .orElseThrow()
                .standaloneDataSetName())
        .contains("Inbox");
    assertRefused(
        mirror(STATE, ElementPath.of(ElementKind.READER, "C", "RG", "Lost")),
        STATE,
        BAD_INVALID_STATE,
        RuleId.MIR_10,
        "Gone");
  }

  @Test
  void thePathsOfPartsAreValues() {
    new EqualsTester()
        .addEqualityGroup(
            ObjectPath.extensionField("Alarms", SITE), ObjectPath.extensionField("Alarms", SITE))
        .addEqualityGroup(ObjectPath.extensionField("Alarms", QualifiedName.parse("Site")))
        .addEqualityGroup(ALARMS)
        .addEqualityGroup(ObjectPath.mirror(INBOX))
        .addEqualityGroup(ObjectPath.of(INBOX))
        .testEquals();
    assertThat(ObjectPath.mirror(OWN)).hasToString("the mirror of Reader C/RG/Own");
    assertThatThrownBy(() -> ObjectPath.mirror(ALARMS.element().orElseThrow()))
        .hasMessageContaining("has no mirror");
  }
}
