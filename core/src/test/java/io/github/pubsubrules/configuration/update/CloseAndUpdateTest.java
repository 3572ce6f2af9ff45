package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.UPD_15;
import static io.github.pubsubrules.call.RuleId.UPD_5;
import static io.github.pubsubrules.call.RuleId.UPD_6;
import static io.github.pubsubrules.call.RuleId.VER_3;
import static io.github.pubsubrules.call.TransportProfiles.UDP_UADP;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.eachKind;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;

class CloseAndUpdateTest {
  private static final ConfigurationState ALL = ConfigurationState.of(everyKind());

  @Test
  void call7_accessComesBeforeAnEmptyList() {
    assertRefused(update(ALL, EMPTY, DENIED), ALL, BAD_USER_ACCESS_DENIED, CALL_1);
    assertRefused(update(ALL, EMPTY), ALL, BAD_NOTHING_TO_DO, CALL_2, "references");
  }

  @Test
  void upd1_aNameIsRemovedAndAddedInOneCall() {
    UpdateOutcome outcome =
        update(
            live(writing()),
            tree(connection("C", 2), connection("C", 0)),
            ref(ADD, CONNECTION, 0),
            ref(REMOVE, CONNECTION, 1));
    assertBecomes(outcome, tree(connection("C", 2)));
    assertThat(printed(outcome.removed())).containsExactly("WriterGroup C/G", "Connection C");
    assertThat(printed(outcome.added())).containsExactly("Connection C");
  }

  @Test
  void upd1_resultsKeepTheCallersOrder() {
    assertCodes(
        update(
            live(writing()),
            tree(connection("C", 2), connection("D", 0)),
            ref(ADD, CONNECTION, 0),
            ref(REMOVE, CONNECTION, 1),
            ref(ADD, CONNECTION, 1)),
        BAD_BROWSE_NAME_DUPLICATED,
        BAD_NO_MATCH,
        GOOD);
  }

  @Test
  void upd2_additionsGoInTheOrderOfTheKinds() {
    UpdateOutcome outcome = update(live(), everyKind(), eachKind(ADD));
    assertBecomes(outcome, everyKind());
    assertThat(outcome.added())
        .extracting(ElementPath::kind)
        .containsExactly(
            SECURITY_GROUP,
            PUSH_TARGET,
            PUBLISHED_DATA_SET,
            SUBSCRIBED_DATA_SET,
            CONNECTION,
            WRITER_GROUP,
            READER_GROUP,
            WRITER,
            READER);
    assertThat(outcome.configurationObjects())
        .hasSize(9)
        .containsEntry(0, ElementPath.of(WRITER, "C", "G", "W"))
        .containsEntry(8, ElementPath.of(PUSH_TARGET, "urn:plc"));
    assertThat(outcome.configurationValues()).isEmpty();
  }

  @Test
  void upd2_removalsGoChildrenFirst() {
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ALL, everyKind(), true, Lists.reverse(List.of(eachKind(REMOVE))), CONTEXT);
    assertBecomes(outcome, EMPTY);
    assertThat(outcome.removed())
        .extracting(ElementPath::kind)
        .startsWith(READER, WRITER, READER_GROUP, WRITER_GROUP, CONNECTION)
        .hasSize(9);
    assertThat(outcome.configurationObjects()).isEmpty();
  }

  @Test
  void upd3_unreferencedElementsAreIgnored() {
    assertBecomes(
        update(live(), everyKind(), ref(ADD, SECURITY_GROUP)), tree(securityGroup("Keys")));
  }

  @Test
  void upd4_addInsertsNoChildren() {
    assertBecomes(update(live(), everyKind(), ref(ADD, CONNECTION)), tree(connection("C", 1)));
  }

  @Test
  void upd4_modifyReplacesOwnMembersAndKeepsLiveChildren() {
    UpdateOutcome outcome =
        update(
            live(writing(writer("W", 1))),
            tree(connection("C", 2, writerGroup("Ignored", 9)).withEnabled(true)),
            ref(MODIFY, CONNECTION));
    assertBecomes(
        outcome, tree(connection("C", 2, writerGroup("G", 1, writer("W", 1))).withEnabled(true)));
    assertThat(printed(outcome.modified())).containsExactly("Connection C");
  }

  @Test
  void upd4_anElementAddedAndModifiedIsOnlyAdded() {
    UpdateOutcome outcome =
        update(
            live(),
            tree(connection("C", 1), connection("C", 2)),
            ref(ADD, CONNECTION, 0),
            ref(MODIFY, CONNECTION, 1));
    assertBecomes(outcome, tree(connection("C", 2)));
    assertThat(outcome.modified()).isEmpty();
  }

  @Test
  void upd5_namesTieTheFileToTheLiveElements() {
    assertThat(update(ALL, everyKind(), eachKind(ADD)).results().subList(4, 9))
        .allSatisfy(result -> assertBad(result, BAD_BROWSE_NAME_DUPLICATED, UPD_5));
    assertBad(
        only(update(ALL, everyKind(), ref(ADD, WRITER))),
        BAD_BROWSE_NAME_DUPLICATED,
        UPD_5,
        "\"W\"");
    for (ElementOperation operation : List.of(MODIFY, REMOVE)) {
      assertBad(
          only(update(ALL, tree(writing(writer("w", 1))), ref(operation, WRITER))),
          BAD_NO_MATCH,
          UPD_5,
          "\"w\"");
    }
  }

  @Test
  void upd5_removeTakesTheChildrenAlong() {
    UpdateOutcome outcome = update(ALL, tree(connection("C", 0)), ref(REMOVE, CONNECTION));
    assertBecomes(outcome, everyKind().withConnections(List.of()));
    assertThat(printed(outcome.removed()))
        .containsExactly(
            "Writer C/G/W", "WriterGroup C/G", "Reader C/RG/R", "ReaderGroup C/RG", "Connection C");
    assertBecomes(
        update(
            live(writing(writer("V", 1), writer("W", 2))),
            tree(writing(writer("V", 0))),
            ref(REMOVE, WRITER)),
        tree(writing(writer("W", 2))));
  }

  @Test
  void ref5_aParentIsFoundByItsNameAlone() {
    UpdateOutcome outcome =
        update(
            live(writing(), connection("D", 2)),
            tree(connection("C", 9, writerGroup("G", 9, writer("W", 1)).withEnabled(true))),
            ref(ADD, WRITER));
    assertBecomes(outcome, tree(writing(writer("W", 1)), connection("D", 2)));
    assertThat(outcome.modified()).isEmpty();
  }

  @Test
  void upd6_aMissingOrFailedParentIsNotFound() {
    PubSubConfiguration2DataType file = tree(writing(writer("New", 5)));
    assertBad(
        only(update(live(), file, ref(ADD, WRITER))), BAD_NOT_FOUND, UPD_6, "\"C\" does not exist");
    assertBad(
        only(update(live(connection("C", 1, readerGroup("G"))), file, ref(REMOVE, WRITER))),
        BAD_NOT_FOUND,
        UPD_6,
        "\"G\"");
    for (PubSubConfigurationRefDataType failing :
        List.of(
            ref(ADD, CONNECTION),
            ref(MATCH, CONNECTION),
            ref(ADD, WRITER_GROUP),
            ref(ADD, CONNECTION).withGroupIndex(1))) {
      assertBad(
          update(ALL, file, ref(ADD, WRITER), failing).results().get(0),
          BAD_NOT_FOUND,
          UPD_6,
          "was not added or matched");
    }
  }

  @Test
  void upd6_otherFailuresOfAParentDoNotCount() {
    assertCodes(
        update(
            ALL,
            tree(connection("C", 0, writerGroup("G", 0, writer("New", 5)))),
            ref(MODIFY, CONNECTION),
            ref(ADD, WRITER)),
        BAD_INVALID_ARGUMENT,
        GOOD);
    assertCodes(
        update(
            live(),
            tree(writing()),
            ref(ADD, CONNECTION),
            ref(ADD, CONNECTION),
            ref(ADD, WRITER_GROUP)),
        GOOD,
        BAD_BROWSE_NAME_DUPLICATED,
        GOOD);
  }

  @Test
  void upd6_aParentCountsOnceOneOfItsReferencesSucceeds() {
    assertCodes(
        update(
            live(),
            tree(connection("", 0, writerGroup("G", 1))),
            ref(MATCH, CONNECTION),
            ref(ADD, CONNECTION),
            ref(ADD, WRITER_GROUP)),
        BAD_NO_MATCH,
        GOOD,
        GOOD);
  }

  @Test
  void upd6_aChildGoesUnderWhatItsNamelessParentBecame() {
    UpdateOutcome outcome =
        update(
            live(),
            tree(
                connection(
                    "", 1, writerGroup("", 1, writer("V", 1)), writerGroup("", 2, writer("W", 2)))),
            ref(ADD, WRITER, 0, 1),
            ref(ADD, WRITER, 0, 0),
            ref(ADD, WRITER_GROUP, 0, 0),
            ref(ADD, WRITER_GROUP, 0, 1),
            ref(ADD, CONNECTION));
    List<String> names =
        Lists.transform(outcome.configurationValues(), PubSubConfigurationValueDataType::name);
    assertBecomes(
        outcome,
        tree(
            connection(
                names.get(2),
                1,
                writerGroup(names.get(0), 1, writer("V", 1)),
                writerGroup(names.get(1), 2, writer("W", 2)))));
  }

  @Test
  void upd11_oneFailureRollsACompleteUpdateBack() {
    ConfigurationState reserved =
        ConfigurationRules.reserveIds(ALL, UDP_UADP, 0, 1, CONTEXT).state();
    PubSubConfiguration2DataType file =
        tree(writing(writer("", 0x8000), writer("W", 7)))
            .withConfigurationProperties(List.of(pair("a", int32(1))));
    List<PubSubConfigurationRefDataType> references =
        List.of(ref(ADD, WRITER, 0, 0, 0), ref(ADD, WRITER, 0, 0, 1));
    UpdateOutcome complete =
        ConfigurationRules.closeAndUpdate(reserved, file, true, references, CONTEXT);
    assertCodes(complete, GOOD, BAD_BROWSE_NAME_DUPLICATED);
    assertThat(complete.state()).isSameAs(reserved);
    assertThat(complete.changesApplied()).isFalse();
    assertThat(
            List.of(
                complete.configurationValues(),
                complete.added(),
                complete.configurationObjects().values()))
        .allMatch(Collection::isEmpty);
    UpdateOutcome partial =
        ConfigurationRules.closeAndUpdate(reserved, file, false, references, CONTEXT);
    assertThat(partial.results()).isEqualTo(complete.results());
    assertThat(partial.added()).hasSize(1);
  }

  @Test
  void upd11_modifyingToTheSameChangesNothing() {
    UpdateOutcome outcome = update(ALL, everyKind(), eachKind(MODIFY));
    assertThat(assertAllGood(outcome)).isSameAs(ALL);
    assertThat(outcome.changesApplied()).isFalse();
    assertThat(outcome.modified()).isEmpty();
  }

  @Test
  void upd12_topLevelMembersAreIgnoredReplacedOrMerged() {
    List<EndpointDescription> old =
        List.of(EndpointDescription.builder().endpointUrl("old").build());
    List<EndpointDescription> fresh =
        List.of(EndpointDescription.builder().endpointUrl("new").build());
    PubSubConfiguration2DataType before =
        everyKind()
            .withDefaultSecurityKeyServices(old)
            .withConfigurationProperties(
                List.of(
                    pair("set", int32(1)),
                    pair("gone", int32(1)),
                    pair("kept", Variant.NULL),
                    pair("set", int32(2))));
    PubSubConfiguration2DataType file =
        everyKind()
            .withEnabled(true)
            .withDataSetClasses(List.of(metaData("Class")))
            .withConfigurationVersion(VersionTime.MAX)
            .withConfigurationProperties(
                List.of(
                    pair("new", int32(3)),
                    pair("gone", Variant.NULL),
                    pair("set", int32(4)),
                    pair("never", Variant.NULL)));
    PubSubConfiguration2DataType merged =
        before.withConfigurationProperties(
            List.of(pair("set", int32(4)), pair("kept", Variant.NULL), pair("new", int32(3))));
    ConfigurationState state = ConfigurationState.of(before);
    assertBecomes(update(state, file, ref(MODIFY, CONNECTION)), merged);
    assertBecomes(
        update(state, file.withDefaultSecurityKeyServices(fresh), ref(MODIFY, CONNECTION)),
        merged.withDefaultSecurityKeyServices(fresh));
    assertThat(update(state, file, ref(ADD, CONNECTION)).state()).isSameAs(state);
  }

  @Test
  void upd13_theVersionRisesWhateverTheClockAndNeverWraps() {
    assertThat(
            update(
                    ConfigurationState.of(EMPTY.withConfigurationVersion(NOW)),
                    everyKind(),
                    ref(ADD, CONNECTION))
                .state()
                .configuration()
                .configurationVersion())
        .isEqualTo(VersionTime.of(1001));
    ConfigurationState last =
        ConfigurationState.of(EMPTY.withConfigurationVersion(VersionTime.MAX));
    assertRefused(
        update(last, everyKind(), ref(ADD, CONNECTION)),
        last,
        BAD_INVALID_STATE,
        VER_3,
        "4294967295");
  }

  @Test
  void upd15_securityElementsMayNeedOtherRights() {
    UpdateOutcome outcome =
        update(
            ALL,
            everyKind(),
            CONTEXT.withMayConfigureSecurity(false),
            ref(REMOVE, SECURITY_GROUP),
            ref(MODIFY, PUSH_TARGET),
            ref(REMOVE, CONNECTION));
    assertCodes(outcome, BAD_USER_ACCESS_DENIED, BAD_USER_ACCESS_DENIED, GOOD);
    assertBad(outcome.results().get(0), BAD_USER_ACCESS_DENIED, UPD_15, "Keys");
  }

  @Test
  void anUnsoundConfigurationDoesNotBlockItsSoundParts() {
    PubSubConnectionDataType broken =
        connection(
            "B",
            1,
            writerGroup("G", 7, writer("W", 7, "Gone"), writer("W", 7)),
            readerGroup("G", reader("R", "Gone")));
    ConfigurationState state = live(broken, broken, writing());
    UpdateOutcome outcome = update(state, tree(writing(writer("W", 1))), ref(ADD, WRITER));
    assertBecomes(outcome, tree(broken, broken, writing(writer("W", 1))));
    assertThat(outcome.state().configuration().connections().get(0)).isSameAs(broken);
    assertBecomes(update(state, tree(broken), ref(REMOVE, CONNECTION)), tree(broken, writing()));
  }
}
