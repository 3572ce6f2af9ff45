package io.github.pubsubrules.configuration.fit;

import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Rig.assertFit;
import static io.github.pubsubrules.testing.Rig.ethernet;
import static io.github.pubsubrules.testing.Rig.fixed;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.mqttUadp;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.testing.Rig.vendors;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.GUID;
import static io.github.pubsubrules.ua.BuiltInType.UINT16;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.BuiltInType.UINT64;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static List<String> names(List<Party> parties) {
    return Lists.transform(parties, party -> party.path().name());
  }

  private static ReaderFit readerOf(Rig rig) {
    return Iterables.getOnlyElement(rig.report().readers());
  }

  private static Rig anyWriter(Rig rig) {
    return rig.reader(it -> it.withDataSetWriterId(0));
  }

  /** Returns the report with a second publisher, which comes first. */
  private static FitReport beside(Rig other, Rig rig) {
    return FitCheck.report(
        ImmutableMap.of(
            "other", other.publisher(), "plc", rig.publisher(), "hmi", rig.subscriber()));
  }

  @Test
  void pairsThatWorkHaveNoFinding() {
    for (Rig rig : List.of(udp(), ethernet(), fixed(), json(), mqttUadp(), udp().events())) {
      assertThat(readerOf(rig.fits()).heard()).containsExactlyElementsOf(rig.report().writers());
    }
  }

  @Test
  void aReportNamesPartiesAndChannels() {
    FitReport report =
        json()
            .sendsTo("mqtts://ann:secret@Broker/")
            .brokerReader(it -> it.withQueueName("x"))
            .listensAt("mqtts://broker:8883")
            .report();
    ReaderFit reader = report.readers().get(0);
    assertThat(reader.heard()).isEmpty();
    assertThat(reader.blocked())
        .isEqualTo(report.writers())
        .singleElement()
        .hasToString("Writer Out/Fast/Press in plc")
        .extracting(Party::channel)
        .isEqualTo("mqtts://broker:8883 plant/press");
    assertThat(reader.findings())
        .isEqualTo(report.findings())
        .singleElement()
        .hasToString(
            "Reader In/Slow/Panel in hmi [FIT-9]: the reader's QueueName \"x\" does not cover the writer's \"plant/press\"; set the reader's QueueName to \"plant/press\"");
    assertThat(FitCheck.report(ethernet().publisher()).writers())
        .singleElement()
        .hasToString("Writer Out/Fast/Press")
        .extracting(Party::channel)
        .isEqualTo("opc.eth://01-00-5e-00-00-01");
    assertThat(readerOf(json().brokerReader(it -> it.withQueueName(""))).reader().channel())
        .isEqualTo("mqtt://broker:1883");
  }

  @Test
  void fit1_eachFilterIsNullOrTheWriters() {
    Rig rig = udp().another(it -> it).reader(it -> it.withWriterGroupId(20)).fits();
    assertThat(names(readerOf(rig).heard())).containsExactly("Press");
    for (Variant none : List.of(Variant.NULL, text(""))) {
      assertThat(
              names(
                  readerOf(
                          rig.reader(
                                  it ->
                                      it.withPublisherId(none)
                                          .withWriterGroupId(0)
                                          .withDataSetWriterId(0))
                              .fits())
                      .heard()))
          .containsExactly("Press", "W301");
    }
  }

  @Test
  void fit2_uadpComparesTypesAndJsonText() {
    udp()
        .out(it -> it.withPublisherId(Variant.of(UINT64, 7)))
        .fits(
            "BLOCKS C FIT-5: no writer has the PublisherId UInt16 7 and the DataSetWriterId 300; Writer Out/Fast/Press in plc has the PublisherId UInt64 7; give both the same type");
    json()
        .out(it -> it.withPublisherId(text("7")))
        .fits("WARNS C FIT-2: the reader has the PublisherId UInt16 7, but the writer String 7")
        .out(it -> it.withPublisherId(text("07")))
        .fits(
            "BLOCKS C FIT-5: no writer has the PublisherId UInt16 7*has the PublisherId String 07; copy");
    assertThat(
            beside(
                    udp().publisherIds(Variant.of(UINT16, 8)),
                    udp().out(it -> it.withPublisherId(text("7"))))
                .readers()
                .get(0)
                .nearMisses())
        .extracting(Party::source)
        .containsExactly("plc");
  }

  @Test
  void fit3_aClassFilterIsTheDataSetsClass() {
    udp()
        .networkMasks(0x247)
        .uadpReader(it -> it.withDataSetClassId(guid(1)))
        .fits("BLOCKS R FIT-3: *but the writer none")
        .metaData(it -> it.withDataSetClassId(guid(2)))
        .fits("BLOCKS R FIT-3: *" + guid(1) + ", but the writer " + guid(2))
        .metaData(it -> it.withDataSetClassId(guid(1)))
        .fits()
        .writer(it -> it.withDataSetName("Missing"))
        .fits();
    json()
        .networkMasks(0x1B)
        .reader(
            it ->
                it.withDataSetReaderProperties(
                    List.of(
                        pair("Other", int32(1)),
                        pair("DataSetClassId", Variant.of(GUID, guid(1))))))
        .fits("BLOCKS R FIT-3")
        .metaData(it -> it.withDataSetClassId(guid(1)))
        .fits()
        .networkMasks(0xB)
        .fits("BLOCKS C FIT-4: *DataSetClassId");
  }

  @Test
  void fit4_aFilterNeedsItsValueInTheMessages() {
    udp()
        .networkMasks(0x46)
        .fits(
            "BLOCKS C FIT-4: the reader filters on the PublisherId UInt16 7, which the writer does not send with its NetworkMessageContentMask 0x46 (GroupHeader, WriterGroupId, PayloadHeader); set the filter to null, or")
        .writer(it -> it.withMessageSettings(vendors()))
        .fits("BLOCKS C FIT-4")
        .group(it -> it.withMessageSettings(vendors()))
        .fits();
    udp()
        .metaData(it -> it.withDataSetClassId(guid(1)))
        .uadpReader(it -> it.withDataSetClassId(guid(1)))
        .fits("BLOCKS C FIT-4: *DataSetClassId");
    udp()
        .reader(it -> it.withWriterGroupId(20))
        .networkMasks(0x43)
        .fits("WARNS C FIT-4: *WriterGroupId 20*set the filter to 0, or")
        .networkMasks(0x45)
        .fits("WARNS C FIT-4");
    json()
        .reader(it -> it.withWriterGroupId(20))
        .fits("WARNS C FIT-4: *JSON messages never carry; set the filter to 0");
    json()
        .networkMasks(0x2)
        .messageMasks(0x901)
        .fits()
        .messageMasks(0x800)
        .fits(
            "BLOCKS C FIT-4: *PublisherId*and DataSetMessageContentMask 0x800",
            "WARNS C FIT-4: *DataSetWriterId 300")
        .writer(it -> it.withMessageSettings(vendors()))
        .fits();
    json().networkMasks(0xA).fits("BLOCKS C FIT-4");
  }

  @Test
  void fit5_aReaderThatSelectsNoWriterIsToldTheNearOnes() {
    udp()
        .reader(it -> it.withWriterGroupId(21))
        .fits(
            "BLOCKS C FIT-5: no writer has the PublisherId UInt16 7 and the WriterGroupId 21 and the DataSetWriterId 300; Writer Out/Fast/Press in plc has the WriterGroupId 20; copy")
        .reader(it -> it.withDataSetWriterId(9))
        .fits("BLOCKS C FIT-5: *DataSetWriterId 9; none misses by one");
    Rig many =
        udp()
            .another(it -> it)
            .another(it -> it)
            .another(it -> it)
            .another(it -> it)
            .reader(it -> it.withDataSetWriterId(9))
            .fits("BLOCKS C FIT-5: *W302 in plc has the DataSetWriterId 302 and 2 more;");
    assertThat(names(readerOf(many).nearMisses())).containsExactly("Press", "W301", "W302");
    assertThat(
            beside(udp().publisherIds(text("x")).writer(it -> it.withDataSetWriterId(9)), many)
                .readers()
                .get(0)
                .nearMisses())
        .extracting(Party::source)
        .containsExactly("other", "plc", "plc");
  }

  @Test
  void fit5_withoutWritersNothingIsJudgedAndActionsAreNeverSelected() {
    assertFit(FitCheck.report(udp().subscriber()));
    udp()
        .source(18594, Map.of())
        .fits("BLOCKS C FIT-5")
        .reader(it -> it.withPublisherId(Variant.NULL).withDataSetWriterId(0))
        .fits("BLOCKS C FIT-5: there are only writers of actions");
  }

  @Test
  void fit5_writersOfOtherMetaDataAreOneWarning() {
    Rig rig =
        anyWriter(udp())
            .another(it -> it.withDataSetName("Other"))
            .otherDataSet(it -> it.withName("Other"))
            .fits()
            .otherDataSet(it -> it.withConfigurationVersion(version(11, 11)))
            .fits("WARNS C FIT-5: it selects 2 writers whose metadata differ")
            .otherDataSet(it -> it.withFields(it.fields().reverse()))
            .fits("WARNS C FIT-5");
    assertThat(names(readerOf(rig).heard())).containsExactly("Press");
    assertThat(names(rig.report().findings().get(0).writers())).containsExactly("Press", "W301");
    rig.listensAt("opc.udp://239.0.0.2").fits("BLOCKS R FIT-7");
  }

  @Test
  void oneCauseIsOneFindingForAllWriters() {
    Rig rig =
        anyWriter(udp()).another(it -> it).listensAt("opc.udp://239.0.0.2").fits("BLOCKS R FIT-7");
    assertThat(names(rig.report().findings().get(0).writers())).containsExactly("Press", "W301");
  }

  /** The right writer comes after more than the limit of others, so only the index can find it. */
  private static void assertFindsBehindCrowd(Rig crowd, Rig rig) {
    IntStream.range(0, FitCheck.MAX_WRITERS_PER_READER).forEach(i -> crowd.another(it -> it));
    ReaderFit reader = beside(crowd, anyWriter(rig)).readers().get(0);
    assertThat(reader.heard()).extracting(Party::source).containsExactly("plc");
    assertThat(reader.findings()).isEmpty();
    assertThat(reader.unjudgedWriters()).isZero();
  }

  @Test
  void writersThatCannotReachAReaderDoNotCountBesideOneThatCan() {
    assertFindsBehindCrowd(mqttUadp(), json());
    assertFindsBehindCrowd(udp().sendsTo("opc.udp://239.0.0.2"), udp());
    assertFindsBehindCrowd(json().sendsTo("mqtt://elsewhere"), json());
    assertFindsBehindCrowd(
        json().brokerGroup(it -> it.withQueueName("office/press")),
        json().brokerReader(it -> it.withQueueName("plant/#")));
    assertFindsBehindCrowd(
        udp(), udp().unicastTo("opc.udp://10.0.0.2").listensAt("opc.udp://localhost"));
    assertFindsBehindCrowd(
        udp().unicastTo("opc.udp://10.0.0.2:1"),
        udp().unicastTo("opc.udp://10.0.0.2").listensAt("opc.udp://localhost"));
    assertFindsBehindCrowd(
        udp(),
        udp()
            .networkMasks(0x247)
            .metaData(it -> it.withDataSetClassId(guid(1)))
            .uadpReader(it -> it.withDataSetClassId(guid(1))));
    assertFindsBehindCrowd(fixed().uadpWriter(it -> it.withDataSetOffset(32)), fixed());
    assertFindsBehindCrowd(fixed().uadpWriter(it -> it.withNetworkMessageNumber(2)), fixed());
    assertFit(
        beside(udp().sendsTo("opc.udp://239.0.0.2"), udp().sendsTo("opc.udp://plant")),
        "WARNS C FIT-8");
  }

  @Test
  void aReaderIsJudgedAgainstALimitedNumberOfWriters() {
    Rig rig = anyWriter(udp());
    IntStream.range(0, FitCheck.MAX_WRITERS_PER_READER + 1).forEach(i -> rig.another(it -> it));
    assertThat(readerOf(rig).heard()).hasSize(FitCheck.MAX_WRITERS_PER_READER);
    assertThat(readerOf(rig).unjudgedWriters()).isEqualTo(2);
  }

  @Test
  void aPublisherIdThatIsAStructureShowsNoMember() {
    Variant id =
        Variant.of(
            EXTENSION_OBJECT,
            ExtensionObject.of(NodeId.of(1, 1), Map.of("Password", text("hunter2"))));
    for (Rig rig :
        List.of(
            json().publisherIds(id).brokerGroup(it -> it.withQueueName("")),
            udp().reader(it -> it.withPublisherId(id)))) {
      assertThat(rig.report().findings()).isNotEmpty().asString().doesNotContain("hunter2");
    }
  }

  @Test
  void manyShapesOfWildcardsAllFindTheirWriter() {
    PubSubConfiguration2DataType subscriber = anyWriter(json()).subscriber();
    PubSubConnectionDataType connection = subscriber.connections().get(0);
    ReaderGroupDataType group = connection.readerGroups().get(0);
    List<DataSetReaderDataType> readers =
        IntStream.rangeClosed(1, 300)
            .mapToObj(
                levels ->
                    group
                        .dataSetReaders()
                        .get(0)
                        .withName("R" + levels)
                        .withTransportSettings(
                            BrokerDataSetReaderTransportDataType.empty()
                                .withQueueName("+/".repeat(levels) + "#")
                                .toExtensionObject()))
            .toList();
    FitReport report =
        FitCheck.report(
            ImmutableMap.of(
                "plc",
                    json()
                        .another(it -> it)
                        .brokerWriter(it -> it.withQueueName("a/".repeat(300)))
                        .publisher(),
                "hmi",
                    subscriber.withConnections(
                        List.of(
                            connection.withReaderGroups(
                                List.of(group.withDataSetReaders(readers)))))));

    assertThat(report.readers())
        .allSatisfy(reader -> assertThat(names(reader.heard())).contains("Press"));
    assertFit(report);
  }

  @Test
  void fit24_twoDevicesWithOneIdWarnWhereTheyMeet() {
    Function<Rig, FitReport> twin =
        rig ->
            FitCheck.report(
                ImmutableMap.of("a", udp().another(it -> it).publisher(), "b", rig.publisher()));
    FitReport report = twin.apply(udp().another(it -> it));
    assertFit(
        report,
        "WARNS C FIT-24: both send to \"opc.udp://239.0.0.1:4840\" with the PublisherId UInt16 7 and the WriterGroupId 20");
    assertThat(report.findings().get(0).subject().source()).isEqualTo("b");
    assertThat(report.findings().get(0).writers()).extracting(Party::source).containsExactly("a");
    assertFit(
        twin.apply(udp().group(it -> it.withWriterGroupId(21))),
        "WARNS C FIT-24: *DataSetWriterId 300");
    assertFit(
        twin.apply(
            udp().group(it -> it.withWriterGroupId(21)).writer(it -> it.withDataSetWriterId(9))));
    assertFit(twin.apply(udp().sendsTo("opc.udp://239.0.0.2")));
    assertFit(twin.apply(udp().publisherIds(Variant.of(UINT32, 7))));
    for (Rig unknown :
        List.of(
            udp().publisherIds(Variant.NULL),
            udp().sendsTo(""),
            udp().group(it -> it.withWriterGroupId(0)).writer(it -> it.withDataSetWriterId(0)))) {
      assertFit(
          FitCheck.report(ImmutableMap.of("a", unknown.publisher(), "b", unknown.publisher())));
    }
  }
}
