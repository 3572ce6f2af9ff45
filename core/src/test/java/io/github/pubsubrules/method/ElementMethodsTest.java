package io.github.pubsubrules.method;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_10;
import static io.github.pubsubrules.call.RuleId.CALL_11;
import static io.github.pubsubrules.call.RuleId.CALL_8;
import static io.github.pubsubrules.call.RuleId.CALL_9;
import static io.github.pubsubrules.call.RuleId.ID_2;
import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.ONE_10;
import static io.github.pubsubrules.call.RuleId.ONE_11;
import static io.github.pubsubrules.call.RuleId.ONE_12;
import static io.github.pubsubrules.call.RuleId.ONE_2;
import static io.github.pubsubrules.call.RuleId.ONE_3;
import static io.github.pubsubrules.call.RuleId.ONE_4;
import static io.github.pubsubrules.call.RuleId.PUB_14;
import static io.github.pubsubrules.call.RuleId.TREE_2;
import static io.github.pubsubrules.call.RuleId.TREE_4;
import static io.github.pubsubrules.call.RuleId.UPD_15;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ObjectPath.ROOT;
import static io.github.pubsubrules.configuration.ObjectPath.SUBSCRIBED_DATA_SETS;
import static io.github.pubsubrules.method.PubSubMethod.ADD_CONNECTION;
import static io.github.pubsubrules.method.PubSubMethod.ADD_DATA_SET_READER;
import static io.github.pubsubrules.method.PubSubMethod.ADD_DATA_SET_WRITER;
import static io.github.pubsubrules.method.PubSubMethod.ADD_PUBLISHED_DATA_ITEMS;
import static io.github.pubsubrules.method.PubSubMethod.ADD_READER_GROUP;
import static io.github.pubsubrules.method.PubSubMethod.ADD_SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.method.PubSubMethod.ADD_WRITER_GROUP;
import static io.github.pubsubrules.method.PubSubMethod.ENABLE;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_CONNECTION;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_DATA_SET_FOLDER;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_DATA_SET_READER;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_DATA_SET_WRITER;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_GROUP;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_PUBLISHED_DATA_SET;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.method.PubSubMethod.REMOVE_VARIABLES;
import static io.github.pubsubrules.method.PubSubMethod.RESERVE_IDS;
import static io.github.pubsubrules.testing.Calls.at;
import static io.github.pubsubrules.testing.Calls.call;
import static io.github.pubsubrules.testing.Calls.changes;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.targets;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ElementRules;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementMethodsTest {
  private static final ObjectPath C = at(CONNECTION, "C");
  private static final ObjectPath G = at(WRITER_GROUP, "C", "G");
  private static final ObjectPath RG = at(READER_GROUP, "C", "RG");
  private static final ObjectPath W = at(WRITER, "C", "G", "W");
  private static final ConfigurationState GROUPS =
      live(groups(), dataSet("Tank", "A"), subscribed("Sub", "A"));
  private static final ConfigurationState FULL =
      live(
          connection(
              "C",
              1,
              writerGroup("G", 1, writer("W", 1, "Tank")),
              writerGroup("H", 2),
              readerGroup("RG", reader("R", "Sub"))),
          dataSet("Tank", "A"),
          subscribed("Sub", "A"));

  private static PubSubConnectionDataType groups() {
    return connection("C", 1, writerGroup("G", 1), readerGroup("RG"));
  }

  private static <T> T found(MethodOutcome outcome, Class<T> type) {
    ObjectPath created = (ObjectPath) outcome.outputs().get(0);
    return assertAllGood(outcome).find(created.element().orElseThrow(), type).orElseThrow();
  }

  private static List<MethodCall> oneOfEach() {
    return List.of(
        MethodCall.of(ADD_CONNECTION, ROOT, List.of(connection("D", 2))),
        MethodCall.of(ADD_WRITER_GROUP, C, List.of(writerGroup("I", 3))),
        MethodCall.of(ADD_READER_GROUP, C, List.of(readerGroup("J"))),
        MethodCall.of(ADD_DATA_SET_WRITER, G, List.of(writer("V", 2))),
        MethodCall.of(ADD_DATA_SET_READER, RG, List.of(reader("S"))),
        MethodCall.of(ADD_SUBSCRIBED_DATA_SET, SUBSCRIBED_DATA_SETS, List.of(subscribed("New"))),
        MethodCall.of(REMOVE_CONNECTION, ROOT, List.of(C)),
        MethodCall.of(REMOVE_GROUP, C, List.of(G)),
        MethodCall.of(REMOVE_GROUP, C, List.of(RG)),
        MethodCall.of(REMOVE_DATA_SET_WRITER, G, List.of(W)),
        MethodCall.of(REMOVE_DATA_SET_READER, RG, List.of(at(READER, "C", "RG", "R"))),
        MethodCall.of(
            REMOVE_SUBSCRIBED_DATA_SET,
            SUBSCRIBED_DATA_SETS,
            List.of(at(SUBSCRIBED_DATA_SET, "Sub"))),
        MethodCall.of(
            REMOVE_PUBLISHED_DATA_SET,
            ObjectPath.PUBLISHED_DATA_SETS,
            List.of(at(PUBLISHED_DATA_SET, "Tank"))),
        MethodCall.of(ENABLE, W, List.of()));
  }

  @Test
  void call12_eachMethodNeedsTheRightAndMovesTheVersion() {
    for (MethodCall each : oneOfEach()) {
      assertThat(assertAllGood(each.applyTo(FULL, CONTEXT)).configurationVersion()).isEqualTo(NOW);
      assertRefused(each.applyTo(FULL, DENIED), FULL, StatusCode.BAD_USER_ACCESS_DENIED, CALL_1);
    }
  }

  @Test
  void one1_addCreatesTheElementUnderTheCalledObjectAndReturnsIt() {
    MethodOutcome outcome = call(live(writing()), ADD_DATA_SET_WRITER, G, writer("W", 7));
    assertBecomes(changes(outcome), tree(writing(writer("W", 7))));
    assertThat(outcome.outputs()).containsExactly(W);
  }

  @Test
  void one1_theParentMustExistAndHoldSuchElements() {
    assertRefused(
        call(GROUPS, ADD_DATA_SET_WRITER, at(WRITER_GROUP, "C", "X"), writer("W", 1)),
        GROUPS,
        BAD_NODE_ID_UNKNOWN,
        NODE_1,
        "C/X");
    assertRefused(
        ElementRules.addDataSetWriter(GROUPS, RG.element().orElseThrow(), writer("W", 1), CONTEXT),
        GROUPS,
        BAD_NODE_ID_INVALID,
        NODE_1,
        "C/RG");
    assertRefused(
        ElementRules.addSubscribedDataSet(
            GROUPS, ObjectPath.PUBLISHED_DATA_SETS, subscribed("S"), CONTEXT),
        GROUPS,
        BAD_NODE_ID_INVALID,
        NODE_1);
  }

  @Test
  void one2_bothKindsOfGroupAreSiblings() {
    assertRefused(
        call(GROUPS, ADD_READER_GROUP, C, readerGroup("G")),
        GROUPS,
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        ONE_2,
        "\"G\"");
    assertAllGood(call(GROUPS, ADD_READER_GROUP, C, readerGroup("g")));
  }

  @Test
  void one3_aLimitRefuses() {
    CallContext two = CONTEXT.withLimits(Limits.none().withMaxWriterGroups(2));
    ConfigurationState full =
        assertAllGood(call(two, GROUPS, ADD_WRITER_GROUP, C, writerGroup("H", 2)));
    assertRefused(
        call(two, full, ADD_WRITER_GROUP, C, writerGroup("I", 3)),
        full,
        StatusCode.BAD_RESOURCE_UNAVAILABLE,
        ONE_3);
  }

  @Test
  void one4_aWriterNamesADataSetOrNone() {
    assertRefused(
        call(GROUPS, ADD_DATA_SET_WRITER, G, writer("W", 1, "Tnak")),
        GROUPS,
        StatusCode.BAD_DATA_SET_ID_INVALID,
        ONE_4,
        "Tnak");
    assertAllGood(call(GROUPS, ADD_DATA_SET_WRITER, G, writer("W", 1, "")));
  }

  @Test
  void one5_childrenAreAddedTooParentsFirst() {
    PubSubConnectionDataType whole =
        connection("C", 1, writerGroup("G", 1, writer("W", 1)), readerGroup("RG", reader("R")));
    UpdateOutcome outcome = changes(call(live(), ADD_CONNECTION, ROOT, whole));
    assertBecomes(outcome, tree(whole));
    assertThat(printed(outcome.added()))
        .containsExactly(
            "Connection C", "WriterGroup C/G", "ReaderGroup C/RG", "Writer C/G/W", "Reader C/RG/R");
  }

  @Test
  void one6_oneFailingChildFailsAll() {
    ConfigurationState empty = live();
    assertRefused(
        call(empty, ADD_CONNECTION, ROOT, writing(writer("V", 1), writer("W", 2, "Gone"))),
        empty,
        StatusCode.BAD_DATA_SET_ID_INVALID,
        ONE_4);
  }

  @Test
  void one7_idsAreAssignedButNamesAreNot() {
    PubSubConnectionDataType added =
        found(
            call(
                live(),
                ADD_CONNECTION,
                ROOT,
                connection("C", 0, writerGroup("G", 0, writer("V", 0), writer("W", 0x8000)))),
            PubSubConnectionDataType.class);
    assertThat(added)
        .isEqualTo(
            connection("C", 0, writerGroup("G", 0x8000, writer("V", 0x8001), writer("W", 0x8000)))
                .withPublisherId(Variant.of(BuiltInType.UINT64, 1)));
    assertRefused(
        call(GROUPS, ADD_WRITER_GROUP, C, writerGroup("H", 2, writer("", 1))),
        GROUPS,
        BAD_INVALID_ARGUMENT,
        CALL_8);
  }

  @Test
  void one8_anAssignedIdIsTheLowestThatIsNeitherInUseNorReserved() {
    ConfigurationState state =
        assertAllGood(call(GROUPS, RESERVE_IDS, ROOT, TransportProfiles.UDP_UADP, 0, 1));
    for (String name : List.of("U", "V", "W")) {
      state = assertAllGood(call(state, ADD_DATA_SET_WRITER, G, writer(name, 0)));
    }
    assertThat(
            found(call(state, ADD_DATA_SET_WRITER, G, writer("X", 0)), DataSetWriterDataType.class)
                .dataSetWriterId())
        .isEqualTo(0x8004);

    state =
        assertAllGood(
            call(
                ConfigurationRules.closeSession(state, ""),
                ADD_DATA_SET_WRITER,
                G,
                writer("T", 0)));
    state = assertAllGood(call(state, ADD_DATA_SET_WRITER, G, writer("X", 0)));
    state = assertAllGood(call(state, REMOVE_DATA_SET_WRITER, G, at(WRITER, "C", "G", "V")));
    assertThat(
            found(call(state, ADD_DATA_SET_WRITER, G, writer("Y", 0)), DataSetWriterDataType.class)
                .dataSetWriterId())
        .isEqualTo(0x8002);
  }

  @Test
  void one9_anIdInUseOrReservedByAnotherSessionIsRefused() {
    assertRefused(
        call(FULL, ADD_DATA_SET_WRITER, G, writer("V", 1)), FULL, BAD_INVALID_ARGUMENT, TREE_2);
    ConfigurationState reserved =
        assertAllGood(call(GROUPS, RESERVE_IDS, ROOT, TransportProfiles.UDP_UADP, 0, 1));
    assertRefused(
        call(CONTEXT.withSession("other"), reserved, ADD_DATA_SET_WRITER, G, writer("V", 0x8000)),
        reserved,
        BAD_INVALID_ARGUMENT,
        ID_2);
    assertThat(
            assertAllGood(call(reserved, ADD_DATA_SET_WRITER, G, writer("V", 0x8000)))
                .reservedDataSetWriterIds())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "opc.udp://localhost,pubsub-udp-uadp",
    "opc.eth://01-02-03-04-05-06,pubsub-eth-uadp",
    "mqtts://localhost,pubsub-mqtt-uadp"
  })
  void one10_anEmptyProfileFollowsTheScheme(String url, String profile) {
    PubSubConnectionDataType given =
        connection("C", 1).withTransportProfileUri("").withAddress(NetworkAddresses.of(url));
    assertThat(
            found(call(live(), ADD_CONNECTION, ROOT, given), PubSubConnectionDataType.class)
                .transportProfileUri())
        .endsWith("/" + profile);

    ConfigurationState empty = live();
    assertRefused(
        call(
            CONTEXT.withTransportProfileUris(List.of("urn:other")),
            empty,
            ADD_CONNECTION,
            ROOT,
            given),
        empty,
        BAD_INVALID_ARGUMENT,
        ONE_10,
        url.substring(0, 5));
  }

  @Test
  void one11_aReaderGetsItsSubscribedDataSetsMetaData() {
    MethodOutcome outcome = call(GROUPS, ADD_DATA_SET_READER, RG, reader("R", "Sub"));
    assertThat(found(outcome, DataSetReaderDataType.class).dataSetMetaData())
        .isEqualTo(metaData("Sub", "A"));
    assertRefused(
        call(GROUPS, ADD_DATA_SET_READER, RG, reader("R", "Sbu")),
        GROUPS,
        BAD_INVALID_ARGUMENT,
        ONE_11,
        "Sbu");
    assertRefused(
        call(FULL, ADD_DATA_SET_READER, RG, reader("S", "Sub")),
        FULL,
        BAD_INVALID_ARGUMENT,
        TREE_4);
  }

  @Test
  void one12_aSubscribedDataSetNamesTheCalledFolderOrNone() {
    List<String> hall = List.of("Hall");
    ConfigurationState state = live(subscribed("Sub").withDataSetFolder(hall));
    ObjectPath folder = ObjectPath.folder(SUBSCRIBED_DATA_SET, hall);
    for (List<String> given : List.of(hall, List.<String>of())) {
      assertThat(
              found(
                      call(
                          state,
                          ADD_SUBSCRIBED_DATA_SET,
                          folder,
                          subscribed("New").withDataSetFolder(given)),
                      StandaloneSubscribedDataSetDataType.class)
                  .dataSetFolder())
          .isEqualTo(hall);
    }
    assertRefused(
        call(
            state,
            ADD_SUBSCRIBED_DATA_SET,
            SUBSCRIBED_DATA_SETS,
            subscribed("New").withDataSetFolder(hall)),
        state,
        BAD_INVALID_ARGUMENT,
        ONE_12,
        "Hall");
    assertRefused(
        call(state, ADD_SUBSCRIBED_DATA_SET, SUBSCRIBED_DATA_SETS, subscribed("Sub")),
        state,
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        ONE_2);
  }

  @Test
  void one13_anAddEqualsCloseAndUpdateAndLooksNoNodeUp() {
    DataSetReaderDataType reader = reader("R").withSubscribedDataSet(targets(MISSING));
    assertThat(assertAllGood(call(live(reading()), ADD_DATA_SET_READER, RG, reader)))
        .isEqualTo(
            update(live(reading()), tree(reading(reader)), ref(ElementOperation.ADD, READER))
                .state());
  }

  @Test
  void one14_removalTakesAllBelowAlongAndDisablesItFirst() {
    ConfigurationState state =
        live(
            connection("C", 1, writerGroup("G", 1, writer("W", 1).withEnabled(true)))
                .withEnabled(true));
    UpdateOutcome outcome = changes(call(state, REMOVE_CONNECTION, ROOT, C));
    assertBecomes(outcome, EMPTY);
    assertThat(printed(outcome.transitions()))
        .containsExactly("Writer C/G/W: PAUSED to DISABLED", "Connection C: PAUSED to DISABLED");
  }

  @Test
  void one15_aDataSetOutlivesItsReaderButNotTheOtherWayRound() {
    ObjectPath sub = at(SUBSCRIBED_DATA_SET, "Sub");
    UpdateOutcome withoutReader =
        changes(call(FULL, REMOVE_DATA_SET_READER, RG, at(READER, "C", "RG", "R")));
    assertThat(printed(withoutReader.removed())).containsExactly("Reader C/RG/R");
    assertThat(withoutReader.state().usersOf(sub.element().orElseThrow())).isEmpty();
    assertThat(
            printed(
                changes(call(FULL, REMOVE_SUBSCRIBED_DATA_SET, SUBSCRIBED_DATA_SETS, sub))
                    .removed()))
        .containsExactlyInAnyOrder("SubDataset Sub", "Reader C/RG/R");
  }

  @Test
  void one16_aDataSetKnowsItsWritersWhileTheyExist() {
    ElementPath tank = ElementPath.of(PUBLISHED_DATA_SET, "Tank");
    ConfigurationState state =
        assertAllGood(call(FULL, ADD_DATA_SET_WRITER, G, writer("V", 2, "Tank")));
    state = assertAllGood(call(state, ADD_DATA_SET_WRITER, G, writer("Beat", 3)));
    assertThat(printed(state.usersOf(tank))).containsExactly("Writer C/G/W", "Writer C/G/V");

    state = assertAllGood(call(state, REMOVE_DATA_SET_WRITER, G, W));
    UpdateOutcome changed =
        changes(call(state, REMOVE_VARIABLES, ObjectPath.of(tank), version(10, 20), List.of(0L)));
    assertThat(printed(changed.writersOfModifiedDataSets())).containsExactly("Writer C/G/V");
  }

  @Test
  void one17_theParentsStateDoesNotMatter() {
    ConfigurationState running =
        ConfigurationState.of(tree(groups().withEnabled(true)).withEnabled(true));
    running = StateRules.report(running, ROOT, HostEvent.READY, CONTEXT).state();
    running = StateRules.report(running, C, HostEvent.READY, CONTEXT).state();
    ConfigurationState after =
        assertAllGood(
            call(
                assertAllGood(call(running, REMOVE_GROUP, C, G)),
                ADD_WRITER_GROUP,
                C,
                writerGroup("G", 1)));
    assertThat(after.stateOf(C)).contains(PubSubState.OPERATIONAL);
  }

  @Test
  void call9_aNodeIdThatNamesNothingIsUnknown() {
    for (ObjectPath child : List.of(ObjectPath.UNKNOWN, at(WRITER, "C", "G", "Gone"))) {
      assertRefused(
          call(FULL, REMOVE_DATA_SET_WRITER, G, child), FULL, BAD_NODE_ID_UNKNOWN, CALL_9);
    }
  }

  @Test
  void call10_aNodeOfAnotherKindGetsTheCodeThatTheMethodLists() {
    for (ObjectPath child : List.of(ObjectPath.OTHER, ROOT, at(PUBLISHED_DATA_SET, "Tank"))) {
      assertRefused(
          call(FULL, REMOVE_DATA_SET_WRITER, G, child), FULL, BAD_NODE_ID_INVALID, CALL_10);
      assertRefused(
          call(FULL, REMOVE_DATA_SET_READER, RG, child), FULL, BAD_NODE_ID_INVALID, CALL_10);
      assertRefused(
          call(FULL, REMOVE_SUBSCRIBED_DATA_SET, SUBSCRIBED_DATA_SETS, child),
          FULL,
          BAD_NODE_ID_INVALID,
          CALL_10);
      assertRefused(call(FULL, REMOVE_GROUP, C, child), FULL, BAD_NODE_ID_UNKNOWN, CALL_10);
      assertRefused(call(FULL, REMOVE_CONNECTION, ROOT, child), FULL, BAD_NODE_ID_UNKNOWN, CALL_10);
      assertRefused(
          call(FULL, REMOVE_DATA_SET_FOLDER, ObjectPath.PUBLISHED_DATA_SETS, child),
          FULL,
          BAD_NODE_ID_UNKNOWN,
          CALL_10);
    }
  }

  @Test
  void call11_onlyADirectChildIsRemoved() {
    assertRefused(
        call(FULL, REMOVE_DATA_SET_WRITER, at(WRITER_GROUP, "C", "H"), W),
        FULL,
        BAD_NODE_ID_UNKNOWN,
        CALL_11,
        "C/H");
  }

  @Test
  void call13_theNameComesBeforeLengthsContentAndRoom() {
    CallContext noRoom = CONTEXT.withLimits(Limits.none().withMaxDataSetWriters(1));
    assertBad(
        call(noRoom, FULL, ADD_DATA_SET_WRITER, G, writer("W", 2, "Gone")).status(),
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        ONE_2);
    assertBad(
        call(noRoom, FULL, ADD_DATA_SET_WRITER, G, writer("V", 2, "Gone")).status(),
        StatusCode.BAD_DATA_SET_ID_INVALID,
        ONE_4);
    assertBad(
        call(
                FULL,
                ADD_PUBLISHED_DATA_ITEMS,
                ObjectPath.PUBLISHED_DATA_SETS,
                "Tank",
                List.of("A"),
                List.of(),
                List.of())
            .status(),
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        PUB_14);
  }

  @Test
  void upd15_removingASecurityGroupNeedsThatRightAndTakesItOffPushTargets() {
    ConfigurationState state = live(securityGroup("Keys"), pushTarget("urn:plc", "Keys"));
    ElementPath keys = ElementPath.of(SECURITY_GROUP, "Keys");
    assertBecomes(ElementRules.remove(state, keys, CONTEXT), tree(pushTarget("urn:plc")));
    assertRefused(
        ElementRules.remove(state, keys, CONTEXT.withMayConfigureSecurity(false)),
        state,
        StatusCode.BAD_USER_ACCESS_DENIED,
        UPD_15);
  }

  @Test
  void state2_disableUndoesEnable() {
    ConfigurationState enabled = assertAllGood(call(FULL, ENABLE, W));

    assertThat(enabled.stateOf(W)).contains(PubSubState.PAUSED);
    assertThat(assertAllGood(call(enabled, PubSubMethod.DISABLE, W)).stateOf(W))
        .contains(PubSubState.DISABLED);
  }

  @Test
  void call8_anElementsNameHas512CharactersAtMost() {
    assertAllGood(call(GROUPS, ADD_READER_GROUP, C, readerGroup("n".repeat(512))));
    assertRefused(
        call(GROUPS, ADD_READER_GROUP, C, readerGroup("n".repeat(513))),
        GROUPS,
        BAD_INVALID_ARGUMENT,
        CALL_8);
  }

  @Test
  void call13_accessComesBeforeTheNodeId() {
    assertRefused(
        call(DENIED, FULL, REMOVE_GROUP, C, ObjectPath.UNKNOWN),
        FULL,
        StatusCode.BAD_USER_ACCESS_DENIED,
        CALL_1);
  }

  @Test
  void one10_theHostsFirstProfileCountsAndThereMustBeAUrl() {
    CallContext jsonFirst =
        CONTEXT.withTransportProfileUris(
            List.of("urn:other", TransportProfiles.MQTT_JSON, TransportProfiles.MQTT_UADP));
    PubSubConnectionDataType given =
        connection("D", 2)
            .withTransportProfileUri("")
            .withAddress(NetworkAddresses.of("mqtt://localhost"));

    assertThat(
            found(
                    call(jsonFirst, GROUPS, ADD_CONNECTION, ROOT, given),
                    PubSubConnectionDataType.class)
                .transportProfileUri())
        .isEqualTo(TransportProfiles.MQTT_JSON);
    assertRefused(
        call(GROUPS, ADD_CONNECTION, ROOT, given.withAddress(ExtensionObject.NULL)),
        GROUPS,
        BAD_INVALID_ARGUMENT,
        ONE_10);
  }
}
