package io.github.pubsubrules.configuration;

import static io.github.pubsubrules.call.RuleId.REF_2;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReferenceTest {
  private static final PubSubConfiguration2DataType FILE =
      tree(
          connection("Other", 2),
          connection(
              "C",
              1,
              writerGroup("G", 1, writer("V", 1), writer("", 0), writer("W", 2)),
              readerGroup("First"),
              readerGroup("RG", reader("R"))),
          dataSet("Tank"));

  private static PubSubConfigurationRefDataType raw(
      long mask, int connection, int group, int element) {
    return PubSubConfigurationRefDataType.builder()
        .configurationMask(mask)
        .connectionIndex(connection)
        .groupIndex(group)
        .elementIndex(element)
        .build();
  }

  @Test
  void ref4_theFactoriesSetOneKindAndOnlyItsIndices() {
    List<PubSubConfigurationRefDataType> made =
        List.of(
            PubSubConfigurationRefDataType.writer(1, 2, 3),
            PubSubConfigurationRefDataType.reader(1, 2, 3),
            PubSubConfigurationRefDataType.writerGroup(1, 2),
            PubSubConfigurationRefDataType.readerGroup(1, 2),
            PubSubConfigurationRefDataType.connection(1),
            PubSubConfigurationRefDataType.publishedDataSet(3),
            PubSubConfigurationRefDataType.subscribedDataSet(3),
            PubSubConfigurationRefDataType.securityGroup(3),
            PubSubConfigurationRefDataType.pushTarget(3));
    assertThat(made)
        .containsExactly(
            raw(0x10, 1, 2, 3),
            raw(0x20, 1, 2, 3),
            raw(0x40, 1, 2, 0),
            raw(0x80, 1, 2, 0),
            raw(0x100, 1, 0, 0),
            raw(0x200, 0, 0, 3),
            raw(0x400, 0, 0, 3),
            raw(0x800, 0, 0, 3),
            raw(0x1000, 0, 0, 3));
    made.forEach(
        reference ->
            assertThat(raw(reference.configurationMask(), 1, 2, 3).normalized())
                .isEqualTo(reference));
    assertThat(raw(0x300, 1, 2, 3).normalized()).isEqualTo(raw(0x300, 1, 2, 3));
  }

  @Test
  void anyMaskIsDecoded() {
    assertThat(raw(0x8000_0135L, 1, 2, 3))
        .hasToString("Add Modify Writer Reader Connection 0x80000000 [1, 2, 3]");
    assertThat(raw(0x4A, 0, 0, 0)).hasToString("Match Remove WriterGroup [0, 0, 0]");
    assertThat(raw(0x201C, 0, 0, 0).withOperations(ADD, MATCH).configurationMask())
        .isEqualTo(0x2013);
  }

  @Test
  void ref3_aPlainPointerResolvesToTheElementAndItsParents() {
    Resolution found = Resolution.of(FILE, PubSubConfigurationRefDataType.writer(1, 0, 2));
    assertGood(found.status());
    assertThat(found).hasToString("Writer C/G/W");
    assertThat(found.element(DataSetWriterDataType.class)).contains(writer("W", 2));
    assertThat(found.element(DataSetReaderDataType.class)).isEmpty();
    assertThat(found.group().map(PubSubGroupDataType::name)).contains("G");
    assertThat(found.connection()).contains(FILE.connections().get(1));
    assertThat(Resolution.of(FILE, raw(0x20, 1, 1, 0)).path())
        .contains(ElementPath.of(READER, "C", "RG", "R"));
    assertThat(Resolution.of(FILE, raw(0x40, 1, 0, 0)).group()).isEmpty();
    assertThat(Resolution.of(FILE, raw(0x100, 1, 0, 0)).connection()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0x1,0,0,0,REF-1,one kind",
    "0x301,0,0,0,REF-1,one kind",
    "0x10,2,0,0,REF-1,Connection 2",
    "0x10,1,1,0,REF-1,WriterGroup 1",
    "0x10,1,0,3,REF-1,Writer 3",
    "0x200,0,0,1,REF-1,PubDataset 1",
    "0x2100,0,0,0,REF-3,0x2000",
    "0x100,0,1,0,REF-4,unused",
    "0x200,1,0,0,REF-4,unused",
    "0x40,1,0,1,REF-4,unused"
  })
  void ref1_aReferenceThatPointsNowhereSaysWhy(
      long mask, int connection, int group, int element, String rule, String named) {
    Resolution nowhere = Resolution.of(FILE, raw(mask, connection, group, element));
    assertBad(nowhere.status(), BAD_INVALID_ARGUMENT, RuleId.parse(rule), named);
    assertThat(
            List.of(
                nowhere.path(),
                nowhere.element(Object.class),
                nowhere.connection(),
                nowhere.group()))
        .allMatch(Optional::isEmpty);
    assertThat(nowhere).hasToString(nowhere.status().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "0x105,REF-1",
    "0x109,REF-1",
    "0x10C,REF-1",
    "0x100,REF-3",
    "0x106,REF-3",
    "0x10A,REF-3",
    "0x2101,REF-3"
  })
  void ref3_closeAndUpdateNeedsOneSensibleOperation(long mask, String rule) {
    assertBad(
        only(update(live(), FILE, raw(mask, 0, 0, 0))),
        BAD_INVALID_ARGUMENT,
        RuleId.parse(rule),
        raw(mask, 0, 0, 0).toString());
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "WRITER",
        "READER",
        "PUBLISHED_DATA_SET",
        "SUBSCRIBED_DATA_SET",
        "SECURITY_GROUP",
        "PUSH_TARGET"
      })
  void ref2_onlyConnectionsAndGroupsAreMatched(ElementKind kind) {
    assertBad(
        only(update(live(), everyKind(), ref(MATCH, kind))),
        BAD_INVALID_ARGUMENT,
        REF_2,
        kind.toString());
    assertBad(
        only(update(live(), everyKind(), ref(MATCH, kind).withOperations(ADD, MATCH))),
        BAD_INVALID_ARGUMENT,
        REF_2);
  }

  @Test
  void aPathKnowsItsParentAndFindsItsElement() {
    ElementPath group = ElementPath.of(WRITER_GROUP, "C", "G");
    ElementPath path = group.child(WRITER, "W");
    assertThat(path.names()).containsExactly("C", "G", "W");
    assertThat(path.parent()).contains(group);
    assertThat(path.find(FILE, DataSetWriterDataType.class)).contains(writer("W", 2));
    assertThat(path.find(FILE, DataSetReaderDataType.class)).isEmpty();
    assertThat(ElementPath.of(WRITER, "C", "RG", "W").find(FILE, Object.class)).isEmpty();
    assertThat(ElementPath.of(WRITER, "a\n", "", "W")).hasToString("Writer a\\u000a/(no name)/W");
    assertThatIllegalArgumentException().isThrownBy(() -> ElementPath.of(WRITER, "C", "W"));
    assertThatIllegalArgumentException().isThrownBy(() -> group.child(READER, "R"));
  }

  @Test
  void aDecodedAddressGivesItsUrl() {
    assertThat(NetworkAddresses.url(NetworkAddresses.of("opc.udp://127.0.0.1:4840")))
        .contains("opc.udp://127.0.0.1:4840");
    assertThat(NetworkAddresses.url(NetworkAddresses.of("lo", ""))).isEmpty();
  }
}
