package io.github.pubsubrules.method;

import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.method.PubSubMethod.ADD_PUBLISHED_DATA_ITEMS;
import static io.github.pubsubrules.method.PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE;
import static io.github.pubsubrules.method.PubSubMethod.ADD_TARGET_VARIABLES;
import static io.github.pubsubrules.method.PubSubMethod.ADD_VARIABLES;
import static io.github.pubsubrules.method.PubSubMethod.CREATE_TARGET_VARIABLES;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_TARGET_VARIABLES;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_VARIABLES;
import static io.github.pubsubrules.method.PubSubMethod.RESERVE_IDS;
import static io.github.pubsubrules.testing.Calls.call;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.targets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MethodCallTest {
  private static final ObjectPath FOLDER = ObjectPath.PUBLISHED_DATA_SETS;
  private static final ObjectPath TANK = dataSetPath("Tank");
  private static final ObjectPath READER =
      ObjectPath.of(ElementPath.of(ElementKind.READER, "C", "RG", "R"));
  private static final ConfigurationState STATE =
      live(dataSet("Tank", "A"), reading(reader("R").withDataSetMetaData(metaData("Tank", "A"))));
  private static final ConfigurationVersionDataType SEEN = version(10, 20);

  private static ObjectPath dataSetPath(String name) {
    return ObjectPath.of(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name));
  }

  @Test
  void theDataSetMethodsReturnTheirObjectVersionAndResults() {
    List<PublishedVariableDataType> two = List.of(source(FLOW), source(MISSING));
    List<StatusCode> results = List.of(StatusCode.GOOD, StatusCode.BAD_NODE_ID_UNKNOWN);

    assertThat(
            call(
                    STATE,
                    ADD_PUBLISHED_DATA_ITEMS,
                    FOLDER,
                    "New",
                    List.of("B", "C"),
                    List.of(0, 1),
                    two)
                .outputs())
        .containsExactly(dataSetPath("New"), version(1000, 1000), results);
    assertThat(
            call(
                    STATE,
                    ADD_PUBLISHED_DATA_ITEMS_TEMPLATE,
                    FOLDER,
                    "New",
                    metaData("New"),
                    List.of())
                .outputs())
        .containsExactly(dataSetPath("New"), List.of());
    assertThat(
            call(STATE, ADD_VARIABLES, TANK, SEEN, List.of("B", "C"), List.of(false, true), two)
                .outputs())
        .containsExactly(version(10, 1000), results);
    assertThat(call(STATE, REMOVE_VARIABLES, TANK, SEEN, List.of(0L)).outputs())
        .containsExactly(version(1000, 1000), List.of(StatusCode.GOOD));
  }

  @Test
  void theTargetMethodsWorkOnTheReadersList() {
    ConfigurationState state =
        assertAllGood(
            call(STATE, CREATE_TARGET_VARIABLES, READER, SEEN, List.of(target(1, LEVEL))));
    state =
        assertAllGood(call(state, ADD_TARGET_VARIABLES, READER, SEEN, List.of(target(1, FLOW))));
    MethodOutcome removed = call(state, REMOVE_TARGET_VARIABLES, READER, SEEN, List.of(0L));

    assertThat(removed.outputs()).containsExactly(List.of(StatusCode.GOOD));
    assertThat(removed.update().orElseThrow().modified())
        .containsExactly(READER.element().orElseThrow());
    assertThat(
            removed
                .state()
                .find(READER.element().orElseThrow(), DataSetReaderDataType.class)
                .orElseThrow()
                .subscribedDataSet())
        .contains(targets(FLOW));
  }

  @Test
  void reserveIdsReturnsThePublisherIdAndBothLists() {
    MethodOutcome outcome =
        call(STATE, RESERVE_IDS, ObjectPath.ROOT, TransportProfiles.MQTT_JSON, 1, 2);
    assertThat(outcome.outputs())
        .containsExactly(text("1"), List.of(0x8000), List.of(0x8000, 0x8001));
    assertThat(outcome.state().reservedDataSetWriterIds()).hasSize(2);
  }

  @Test
  void call4_aRefusalHasNoOutputs() {
    MethodOutcome outcome = call(STATE, REMOVE_VARIABLES, dataSetPath("Gone"), SEEN, List.of(0L));
    assertRefused(outcome, STATE, StatusCode.BAD_NODE_ID_UNKNOWN, RuleId.NODE_1, "Gone");
    assertThat(outcome.outputs()).isEmpty();
  }

  @Test
  void aCallThatTheWireCouldNotCarryCannotBeMade() {
    assertThatThrownBy(() -> MethodCall.of(REMOVE_VARIABLES, READER, List.of(SEEN, List.of())))
        .hasMessage("Reader C/RG/R has no method RemoveVariables");
    assertThatThrownBy(() -> MethodCall.of(REMOVE_VARIABLES, TANK, List.of(SEEN)))
        .hasMessageContaining("Long[] VariablesToRemove");
    assertThatThrownBy(() -> MethodCall.of(REMOVE_VARIABLES, TANK, List.of(SEEN, 0L)))
        .hasMessageContaining("must be a List");
    assertThatThrownBy(() -> MethodCall.of(REMOVE_VARIABLES, TANK, List.of(SEEN, List.of(0))))
        .hasMessageContaining("Integer");
    assertThatThrownBy(() -> MethodCall.of(REMOVE_VARIABLES, TANK, List.of("v", List.of())))
        .hasMessageContaining("String");
    assertThatThrownBy(
            () ->
                MethodCall.of(REMOVE_VARIABLES, TANK, List.of(SEEN, List.of()))
                    .arrayArgument(1, String.class))
        .isInstanceOf(ClassCastException.class);
  }

  @Test
  void callsAndPathsAreValues() {
    Supplier<MethodCall> remove =
        () -> MethodCall.of(REMOVE_VARIABLES, dataSetPath("Tank"), List.of(SEEN, List.of(0L)));
    new EqualsTester()
        .addEqualityGroup(remove.get(), remove.get())
        .addEqualityGroup(MethodCall.of(REMOVE_VARIABLES, TANK, List.of(SEEN, List.of(1L))))
        .addEqualityGroup(
            MethodCall.of(REMOVE_VARIABLES, dataSetPath("Pump"), List.of(SEEN, List.of(0L))))
        .addEqualityGroup(TANK, dataSetPath("Tank"))
        .addEqualityGroup(ObjectPath.folder(ElementKind.PUBLISHED_DATA_SET, List.of("Tank")))
        .addEqualityGroup(FOLDER)
        .addEqualityGroup(ObjectPath.SUBSCRIBED_DATA_SETS)
        .addEqualityGroup(ObjectPath.ROOT)
        .addEqualityGroup(ObjectPath.UNKNOWN)
        .testEquals();
    assertThat(remove.get()).hasToString("RemoveVariables on PubDataset Tank");
    assertThat(ObjectPath.folder(ElementKind.SUBSCRIBED_DATA_SET, List.of("Hall", "a\nb")))
        .hasToString("SubscribedDataSets/Hall/a\\u000ab");
  }

  @Test
  void aTypeSuitsTheObjectsThatCanHaveItsMethods() {
    ObjectPath inbox = ObjectPath.of(ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, "Inbox"));
    Function<ObjectPath, Stream<ObjectType>> typesOf =
        object -> Stream.of(ObjectType.values()).filter(type -> type.suits(object));

    assertThat(typesOf.apply(ObjectPath.ROOT))
        .containsExactly(
            ObjectType.PUBLISH_SUBSCRIBE, ObjectType.STATUS, ObjectType.CONFIGURATION_FILE);
    assertThat(typesOf.apply(FOLDER)).containsExactly(ObjectType.DATA_SET_FOLDER);
    assertThat(typesOf.apply(TANK))
        .containsExactly(
            ObjectType.PUBLISHED_DATA_ITEMS,
            ObjectType.PUBLISHED_EVENTS,
            ObjectType.EXTENSION_FIELDS);
    assertThat(typesOf.apply(READER))
        .containsExactly(
            ObjectType.STATUS, ObjectType.DATA_SET_READER, ObjectType.TARGET_VARIABLES);
    assertThat(typesOf.apply(inbox)).containsExactly(ObjectType.TARGET_VARIABLES);
    assertThat(typesOf.apply(ObjectPath.mirror(READER.element().orElseThrow()))).isEmpty();
    assertThatThrownBy(() -> ObjectPath.folder(ElementKind.READER, List.of()))
        .hasMessageContaining("no folder");
  }

  @Test
  void aRowTellsAServerWhatToDeclare() {
    PubSubMethod add = PubSubMethod.ADD_EXTENSION_FIELD;

    assertThat(add.browseName()).isEqualTo("AddExtensionField");
    assertThat(add.declarationId()).hasToString("i=15491");
    assertThat(add.objectType().nodeId()).hasToString("i=15489");
    assertThat(add.objectType().component()).contains("ExtensionFields");
    assertThat(ObjectType.PUBLISHED_EVENTS.component()).isEmpty();
    assertThat(PubSubMethod.ADD_PUBLISHED_EVENTS.inputs())
        .map(
            input ->
                input.name()
                    + " "
                    + input.dataType()
                    + " "
                    + input.builtInType()
                    + " "
                    + input.isArray())
        .containsExactly(
            "Name i=12 String false",
            "EventNotifier i=17 NodeId false",
            "FieldNameAliases i=12 String true",
            "FieldFlags i=15904 UInt16 true",
            "SelectedFields i=601 ExtensionObject true",
            "Filter i=586 ExtensionObject false");
  }

  @Test
  void callsOfTwoMethodsDiffer() {
    MethodCall enable = MethodCall.of(PubSubMethod.ENABLE, READER, List.of());

    assertThat(enable)
        .isNotEqualTo(MethodCall.of(PubSubMethod.DISABLE, READER, List.of()))
        .doesNotHaveSameHashCodeAs(MethodCall.of(PubSubMethod.DISABLE, READER, List.of()));
    assertThat(List.of(enable.method(), enable.object(), enable.arguments()))
        .containsExactly(PubSubMethod.ENABLE, READER, List.of());
  }

  @Test
  void anArgumentIsReadAsWhatItIs() {
    MethodCall remove = MethodCall.of(REMOVE_VARIABLES, TANK, List.of(SEEN, List.of(4L)));

    assertThat(remove.arguments()).containsExactly(SEEN, List.of(4L));
    assertThat(remove.arrayArgument(1, Number.class)).containsExactly(4L);
    assertThatThrownBy(() -> remove.arrayArgument(0, ConfigurationVersionDataType.class))
        .hasMessage(
            "ConfigurationVersionDataType ConfigurationVersion is no array of ConfigurationVersionDataType");
  }
}
