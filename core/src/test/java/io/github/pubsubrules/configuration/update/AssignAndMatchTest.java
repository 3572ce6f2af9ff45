package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.call.RuleId.UPD_7;
import static io.github.pubsubrules.call.RuleId.UPD_8;
import static io.github.pubsubrules.call.RuleId.UPD_9;
import static io.github.pubsubrules.call.TransportProfiles.ETH_UADP;
import static io.github.pubsubrules.call.TransportProfiles.MQTT_JSON;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.eachKind;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.BYTE;
import static io.github.pubsubrules.ua.BuiltInType.UINT16;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.BuiltInType.UINT64;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AssignAndMatchTest {
  private static final ExtensionObject SETTINGS = ExtensionObject.of(TANK, Map.of("A", int32(1)));
  private static final PubSubConnectionDataType ANY_CONNECTION = connection("", 0);
  private static final WriterGroupDataType ANY_GROUP = writerGroup("", 0);

  private static UpdateOutcome matchGroup(
      WriterGroupDataType existing, WriterGroupDataType pattern) {
    return update(
        live(connection("C", 1, existing)),
        tree(connection("C", 0, pattern)),
        ref(MATCH, WRITER_GROUP));
  }

  private static List<String> names(UpdateOutcome outcome) {
    return Lists.transform(outcome.configurationValues(), PubSubConfigurationValueDataType::name);
  }

  private static ExtensionObject message(long dataType, long mask) {
    return ExtensionObject.of(
        standard(dataType), Map.of("NetworkMessageContentMask", Variant.of(UINT32, mask)));
  }

  @Test
  void upd7_addAssignsWhatIsLeftNull() {
    PubSubConfiguration2DataType file =
        tree(
            connection("", 0, writerGroup("", 0, writer("", 0)), readerGroup("", reader(""))),
            dataSet(""),
            subscribed(""),
            securityGroup(""),
            pushTarget(""));
    UpdateOutcome outcome = update(live(), file, Arrays.copyOf(eachKind(ADD), 8));
    List<String> names = names(outcome);
    assertThat(names).hasSize(8).doesNotContain("");
    assertBecomes(
        outcome,
        tree(
            connection(
                    names.get(4),
                    0,
                    writerGroup(names.get(2), 0x8000, writer(names.get(0), 0x8000)),
                    readerGroup(names.get(3), reader(names.get(1))))
                .withPublisherId(Variant.of(UINT64, 1)),
            dataSet(names.get(5)),
            subscribed("").withName(names.get(6)),
            securityGroup(names.get(7))));
    assertBad(
        only(update(live(), file, ref(ADD, PUSH_TARGET))),
        BAD_INVALID_ARGUMENT,
        UPD_7,
        "ApplicationUri");
  }

  @Test
  void upd7_aZeroOrEmptyPublisherIdIsNull() {
    for (Variant none : List.of(Variant.of(BYTE, 0), text(""))) {
      PubSubConnectionDataType json = connection("C", 0).withTransportProfileUri(MQTT_JSON);
      assertBecomes(
          update(live(), tree(json.withPublisherId(none)), ref(ADD, CONNECTION)),
          tree(json.withPublisherId(text("1"))));
    }
  }

  @Test
  void upd7_anAssignedNameAvoidsLiveOnesAndThoseOfTheCall() {
    PubSubConfiguration2DataType nameless = tree(connection("C", 0, ANY_GROUP), securityGroup(""));
    List<String> first =
        names(
            update(
                live(connection("C", 1)),
                nameless,
                ref(ADD, WRITER_GROUP),
                ref(ADD, SECURITY_GROUP)));
    assertThat(
            names(
                update(
                    live(connection("C", 1, readerGroup(first.get(0)))),
                    nameless,
                    ref(ADD, WRITER_GROUP))))
        .containsExactly("WriterGroup2");
    assertAllGood(
        update(
            live(connection("C", 1)),
            tree(
                connection("C", 0, ANY_GROUP, writerGroup(first.get(0), 1)),
                securityGroup(""),
                securityGroup(first.get(1)).withName("")),
            ref(ADD, WRITER_GROUP, 0, 0),
            ref(ADD, WRITER_GROUP, 0, 1),
            ref(ADD, SECURITY_GROUP, 0),
            ref(ADD, SECURITY_GROUP, 1)));
  }

  @Test
  void upd7_anAssignedNameIsNoneThatTheCallRefersTo() {
    PubSubConfiguration2DataType nameless =
        tree(connection("", 7), dataSet(""), subscribed(""), securityGroup(""));
    PubSubConfigurationRefDataType[] adds = {
      ref(ADD, CONNECTION),
      ref(ADD, PUBLISHED_DATA_SET),
      ref(ADD, SUBSCRIBED_DATA_SET),
      ref(ADD, SECURITY_GROUP)
    };
    List<String> first = names(update(live(), nameless, adds));
    String keys = first.get(3);
    DataSetReaderDataType attached =
        reader("R").withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of(first.get(2)));
    PubSubConfiguration2DataType file =
        nameless
            .withConnections(
                List.of(
                    connection("", 7),
                    connection(
                        first.get(0),
                        1,
                        writerGroup("G", 1, writer("W", 1).withDataSetName(first.get(1)))
                            .withSecurityGroupId(keys),
                        readerGroup("H", attached, reader("S").withSecurityGroupId(keys)))))
            .withPubSubKeyPushTargets(
                List.of(pushTarget("urn:plc").withSecurityGroups(List.of(keys))));
    record Referrer(PubSubConfigurationRefDataType reference, String name) {}

    for (Referrer referrer :
        List.of(
            new Referrer(PubSubConfigurationRefDataType.readerGroup(1, 0), first.get(0)),
            new Referrer(PubSubConfigurationRefDataType.writer(1, 0, 0), first.get(1)),
            new Referrer(PubSubConfigurationRefDataType.reader(1, 0, 0), first.get(2)),
            new Referrer(PubSubConfigurationRefDataType.reader(1, 0, 1), keys),
            new Referrer(PubSubConfigurationRefDataType.writerGroup(1, 0), keys),
            new Referrer(PubSubConfigurationRefDataType.pushTarget(0), keys))) {
      UpdateOutcome outcome =
          update(live(), file, ObjectArrays.concat(adds, referrer.reference().withOperations(ADD)));

      assertThat(names(outcome)).as("%s", referrer).hasSize(4).doesNotContain(referrer.name());
    }
  }

  @Test
  void upd7_namesThatAnElementBringsStay() {
    assertBecomes(
        update(live(), tree(securityGroup("Keys").withName("")), ref(ADD, SECURITY_GROUP)),
        tree(securityGroup("Keys")));
    for (DataSetMetaDataType given :
        List.of(metaData("Own"), metaData("").withDataSetClassId(guid(7)))) {
      UpdateOutcome outcome =
          update(live(), tree(dataSet(given).withName("")), ref(ADD, PUBLISHED_DATA_SET));
      assertBecomes(outcome, tree(dataSet(given).withName(names(outcome).get(0))));
    }
  }

  @Test
  void upd10_onlyWhatWasAssignedOrFoundYieldsAValue() {
    UpdateOutcome outcome =
        update(
            live(writing()),
            tree(
                connection(
                    "",
                    0,
                    writerGroup("", 0, writer("Given", 1), writer("W", 0)),
                    readerGroup(""))),
            ref(ADD, WRITER, 0, 0, 0),
            ref(ADD, WRITER, 0, 0, 1),
            ref(MATCH, WRITER_GROUP),
            ref(MATCH, CONNECTION),
            ref(ADD, READER_GROUP));
    assertThat(outcome.configurationValues())
        .extracting(
            PubSubConfigurationValueDataType::configurationElement,
            PubSubConfigurationValueDataType::name,
            PubSubConfigurationValueDataType::identifier)
        .containsExactly(
            tuple(ref(ADD, WRITER, 0, 0, 1), "W", Variant.of(UINT16, 0x8000)),
            tuple(ref(MATCH, WRITER_GROUP), "G", Variant.of(UINT16, 1)),
            tuple(ref(MATCH, CONNECTION), "C", Variant.of(UINT16, 1)),
            tuple(ref(ADD, READER_GROUP), "ReaderGroup1", Variant.NULL));
    assertThat(
            update(live(connection("", 1)), tree(connection("", 2)), ref(MODIFY, CONNECTION))
                .configurationValues())
        .isEmpty();
  }

  @Test
  void upd8_matchNeedsANullNameAndId() {
    assertBad(
        only(matchGroup(writerGroup("G", 1), writerGroup("G", 0))),
        BAD_INVALID_ARGUMENT,
        UPD_8,
        "\"G\"");
    assertBad(
        only(matchGroup(writerGroup("G", 1), writerGroup("", 7))),
        BAD_INVALID_ARGUMENT,
        UPD_8,
        "7");
    assertBad(
        only(update(live(writing()), tree(connection("", 1)), ref(MATCH, CONNECTION))),
        BAD_INVALID_ARGUMENT,
        UPD_8);
  }

  @Test
  void upd8_aConnectionMatchesByProfileAddressAndSettings() {
    ConfigurationState state =
        live(connection("C", 1).withEnabled(true).withTransportSettings(SETTINGS));
    PubSubConnectionDataType same =
        ANY_CONNECTION.withTransportSettings(
            ExtensionObject.of(TANK, Map.of("A", int32(1), "B", text(""))));
    assertThat(assertAllGood(update(state, tree(same), ref(MATCH, CONNECTION)))).isSameAs(state);
    for (PubSubConnectionDataType other :
        List.of(
            ANY_CONNECTION,
            same.withTransportProfileUri(ETH_UADP),
            same.withAddress(NetworkAddresses.of("opc.udp://127.0.0.1")),
            same.withConnectionProperties(List.of(pair("a", int32(1)))))) {
      assertBad(
          only(update(state, tree(other), ref(MATCH, CONNECTION))),
          BAD_NO_MATCH,
          UPD_8,
          "Connection");
    }
  }

  @Test
  void upd8_aGroupMatchesByTheListedMembersAlone() {
    assertGood(
        only(
            matchGroup(
                writerGroup("G", 1).withEnabled(true).withLocaleIds(List.of("de")), ANY_GROUP)));
    for (WriterGroupDataType other :
        List.of(
            ANY_GROUP.withSecurityMode(2),
            ANY_GROUP.withSecurityGroupId("Keys"),
            ANY_GROUP.withSecurityKeyServices(List.of(EndpointDescription.builder().build())),
            ANY_GROUP.withMaxNetworkMessageSize(1),
            ANY_GROUP.withTransportSettings(SETTINGS),
            ANY_GROUP.withMessageSettings(SETTINGS),
            ANY_GROUP.withPublishingInterval(1),
            ANY_GROUP.withKeepAliveTime(1),
            ANY_GROUP.withPriority(1),
            ANY_GROUP.withHeaderLayoutUri("urn:x"))) {
      assertBad(only(matchGroup(writerGroup("G", 1), other)), BAD_NO_MATCH, UPD_8, "Connection C");
    }
    assertCodes(
        update(
            live(reading()),
            tree(connection("C", 0, readerGroup(""), readerGroup("").withSecurityMode(2))),
            ref(MATCH, READER_GROUP, 0, 0),
            ref(MATCH, READER_GROUP, 0, 1)),
        GOOD,
        BAD_NO_MATCH);
  }

  @Test
  void upd8_eachPropertyThatTheFileGivesMustBeEqual() {
    KeyValuePair a = pair("a", int32(1));
    KeyValuePair b = pair("b", int32(2));
    ConfigurationState state =
        live(
            connection(
                "C",
                1,
                writerGroup("A", 1).withGroupProperties(List.of(a)),
                writerGroup("B", 2).withGroupProperties(List.of(b)),
                writerGroup("Both", 3).withGroupProperties(List.of(b, a))));
    Map.of(
            List.<KeyValuePair>of(),
            List.of("A"),
            List.of(b),
            List.of("B"),
            List.of(a, b),
            List.of("Both"),
            List.of(a.withValue(int32(2))),
            List.<String>of())
        .forEach(
            (given, found) ->
                assertThat(
                        names(
                            update(
                                state,
                                tree(connection("C", 0, ANY_GROUP.withGroupProperties(given))),
                                ref(MATCH, WRITER_GROUP))))
                    .isEqualTo(found));
  }

  @Test
  void upd8_withAddTheFirstMissAddsAndTheNextFindsIt() {
    PubSubConfigurationRefDataType either = ref(ADD, CONNECTION).withOperations(ADD, MATCH);
    UpdateOutcome outcome = update(live(), tree(ANY_CONNECTION), either, either);
    assertThat(assertAllGood(outcome).configuration().connections()).hasSize(1);
    assertThat(names(outcome))
        .containsExactly(outcome.added().get(0).name(), outcome.added().get(0).name());
  }

  @Test
  void upd8_ofTwoCandidatesThatTheCallAddedTheFirstWins() {
    assertThat(
            names(
                update(
                    live(),
                    tree(connection("C", 1), connection("D", 2), ANY_CONNECTION),
                    ref(ADD, CONNECTION, 0),
                    ref(ADD, CONNECTION, 1),
                    ref(MATCH, CONNECTION, 2))))
        .containsExactly("C");
  }

  @Test
  void upd8_matchSeesWhatTheCallHasModified() {
    PubSubConfiguration2DataType file =
        tree(
            ANY_CONNECTION,
            connection("C", 1).withTransportSettings(SETTINGS),
            ANY_CONNECTION.withTransportSettings(SETTINGS));
    assertThat(
            names(
                update(
                    live(connection("C", 1), connection("D", 2)),
                    file,
                    ref(MATCH, CONNECTION, 0),
                    ref(MODIFY, CONNECTION, 1),
                    ref(MATCH, CONNECTION, 0),
                    ref(MATCH, CONNECTION, 2))))
        .containsExactly("C", "D", "C");
  }

  @Test
  void upd9_aGroupWithAnActiveGroupHeaderCannotBeShared() {
    Function<ExtensionObject, Result> match =
        settings ->
            only(
                matchGroup(
                    writerGroup("G", 1).withMessageSettings(settings),
                    ANY_GROUP.withMessageSettings(settings)));
    assertBad(match.apply(message(15645, 0x2)), BAD_INVALID_STATE, UPD_9, "C/G");
    assertGood(match.apply(message(15645, 0xFD)));
    assertGood(match.apply(message(15657, 0x2)));
  }
}
