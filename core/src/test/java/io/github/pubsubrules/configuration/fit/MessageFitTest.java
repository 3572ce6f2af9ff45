package io.github.pubsubrules.configuration.fit;

import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Rig.fieldOf;
import static io.github.pubsubrules.testing.Rig.fixed;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.testing.Rig.vendors;
import static io.github.pubsubrules.ua.BuiltInType.FLOAT;
import static io.github.pubsubrules.ua.BuiltInType.STRING;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageFitTest {
  private static Rig expecting(Rig rig, long major, long minor) {
    return rig.readerMetaData(it -> it.withConfigurationVersion(version(major, minor)));
  }

  private static Rig timeout(Rig rig, double millis) {
    return rig.reader(it -> it.withMessageReceiveTimeout(millis));
  }

  @Test
  void fit12_anotherMajorBlocksAndHidesWhatFollowsFromIt() {
    expecting(udp(), 9, 10)
        .readerField(it -> fieldOf("Batch", FLOAT))
        .fits("BLOCKS R FIT-12: the reader has the MajorVersion 9, but the writer 10");
    expecting(udp(), 0, 0)
        .fits("WARNS C FIT-12")
        .readerField(it -> fieldOf("Batch", FLOAT))
        .fits("WARNS C FIT-12", "BLOCKS C FIT-13");
    udp()
        .reader(it -> it.withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Sub")))
        .fits()
        .subscriber(
            it ->
                it.withSubscribedDataSets(
                    List.of(
                        Trees.subscribed("Sub")
                            .withDataSetMetaData(
                                metaData("Sub", "A").withConfigurationVersion(version(9, 9))))))
        .fits("BLOCKS R FIT-12");
  }

  @Test
  void fit12_aWriterWithoutAVersionBlocksOnlyIfItSendsThat() {
    udp()
        .metaData(it -> it.withConfigurationVersion(version(0, 0)))
        .fits("BLOCKS R FIT-12")
        .messageMasks(0x10)
        .fits("WARNS C FIT-12: *MajorVersion 10, but the writer 0")
        .metaData(it -> it.withConfigurationVersion(version(9, 9)))
        .fits("BLOCKS R FIT-12");
  }

  @Test
  void fit13_anotherTypeOrRankBlocks() {
    udp()
        .readerField(it -> fieldOf("Batch", FLOAT))
        .fits(
            "BLOCKS C FIT-13: the field \"Batch\" is Float for the reader and UInt32 for the writer");
    udp()
        .readerField(it -> it.withValueRank(1))
        .fits("BLOCKS C FIT-13: *is UInt32 of rank 1 for the reader");
    udp()
        .readerField(it -> it.withBuiltInType(6))
        .fits("BLOCKS C FIT-13: *built-in type Int32 for the reader and UInt32")
        .readerField(it -> it.withBuiltInType(99))
        .fits("BLOCKS C FIT-13: *type 99");
    udp().readerField(it -> it.withBuiltInType(0)).fits("WARNS C FIT-13");
    udp().field(it -> it.withBuiltInType(0)).fits("WARNS C FIT-13");
    udp().readerField(it -> it.withDataType(NodeId.NULL)).fits("WARNS C FIT-13: *DataType");
    udp().field(it -> it.withDataType(NodeId.NULL)).fits("WARNS C FIT-13: *DataType");
  }

  @Test
  void fit13_theRankOfAFieldWithoutAnyTypeSaysNothing() {
    udp()
        .field(it -> it.withValueRank(0).withBuiltInType(0))
        .fits("BLOCKS C FIT-13")
        .field(it -> it.withDataType(NodeId.NULL))
        .fits("WARNS C FIT-13")
        .readerField(it -> it.withDataType(NodeId.NULL).withBuiltInType(0))
        .fits("WARNS C FIT-13: *ValueRank -1")
        .field(it -> it.withBuiltInType(7))
        .fits("WARNS C FIT-13")
        .readerField(it -> it.withBuiltInType(7))
        .fits("BLOCKS C FIT-13");
  }

  @Test
  void fit13_dataTypesAreComparedByUri() {
    udp()
        .field(it -> it.withDataType(NodeId.of(1, 7)))
        .fits("BLOCKS C FIT-13")
        .readerField(it -> it.withDataType(NodeId.of(2, 7)))
        .fits()
        .metaData(it -> it.withNamespaces(List.of("urn:a")))
        .fits()
        .readerMetaData(it -> it.withNamespaces(List.of("urn:b", "urn:a")))
        .fits()
        .readerField(it -> it.withDataType(NodeId.of(1, 7)))
        .fits("BLOCKS C FIT-13: *ns=1;i=7 of \"urn:b\" for the reader and ns=1;i=7 of \"urn:a\"")
        .metaData(it -> it.withNamespaces(List.of()))
        .fits();
  }

  @Test
  void fit13_namesCountInJsonAndSizesInRawData() {
    json()
        .readerField(it -> it.withName("Lot"))
        .fits("BLOCKS C FIT-13: the field \"Lot\" is \"Batch\" for the writer");
    udp()
        .readerField(it -> it.withName("Lot"))
        .fits("WARNS C FIT-13: *name Lot for the reader and Batch");
    fixed()
        .field(it -> fieldOf("Batch", STRING).withMaxStringLength(8))
        .readerField(it -> fieldOf("Batch", STRING).withMaxStringLength(9))
        .fits("BLOCKS C FIT-13: *13 bytes for the reader and 12")
        .fieldMasks(0)
        .fits("WARNS C FIT-13: *MaxStringLength 9")
        .fieldMasks(0x20)
        .readerField(it -> it.withMaxStringLength(0))
        .fits("WARNS C FIT-13");
  }

  @Test
  void fit13_otherDifferencesWarnExceptAppendedFields() {
    udp()
        .metaData(
            it -> it.withFields(Iterables.concat(it.fields(), List.of(fieldOf("New", STRING)))))
        .fits();
    udp()
        .metaData(it -> it.withFields(it.fields().subList(0, 1)))
        .fits("WARNS C FIT-13: the reader has 2 fields, but the writer 1");
    udp().readerField(it -> it.withDataSetFieldId(guid(1))).fits("WARNS C FIT-13: *has the id");
    udp().readerField(it -> it.withFieldFlags(1)).fits("WARNS C FIT-13: *FieldFlags 1");
    udp()
        .readerField(it -> it.withDescription(LocalizedText.of("en", "a")))
        .fits("WARNS C FIT-13: *description");
    udp()
        .readerField(it -> it.withArrayDimensions(List.of(2L)))
        .fits("WARNS C FIT-13: *ArrayDimensions [2]");
    udp()
        .readerField(it -> it.withProperties(List.of(pair("A", int32(1)))))
        .field(it -> it.withProperties(List.of(pair("A", int32(2)))))
        .fits("WARNS C FIT-13: *other properties")
        .metaData(it -> it.withNamespaces(List.of("urn:a")))
        .fits()
        .field(it -> it.withProperties(List.of()))
        .fits("WARNS C FIT-13");
  }

  @Test
  void fit14_anotherMinorWarnsWhereItIsAllThatMessagesCarry() {
    udp().messageMasks(0x10).fits();
    expecting(udp(), 10, 11)
        .messageMasks(0x10)
        .fits("WARNS C FIT-14: the reader has the MinorVersion 11, but the writer 10")
        .messageMasks(0x18)
        .fits()
        .messageMasks(0)
        .fits();
    expecting(json(), 10, 11)
        .fits()
        .messageMasks(0xC01)
        .fits("WARNS C FIT-14")
        .messageMasks(0x801)
        .fits();
  }

  @Test
  void fit15_heartbeatsGoToReadersWithoutFields() {
    udp()
        .writer(it -> it.withDataSetName("").withDataSetFieldContentMask(1))
        .fits("BLOCKS C FIT-15: the reader expects 2 fields")
        .readerMetaData(it -> DataSetMetaDataType.empty())
        .fits()
        .writer(it -> it.withDataSetName("Data"))
        .fits("WARNS C FIT-15: *the writer sends 2");
  }

  @Test
  void fit16_aReadersVersionNumberAndOffsetAreZeroOrTheWriters() {
    fixed().uadpReader(it -> it.withNetworkMessageNumber(0).withDataSetOffset(0)).fits();
    fixed()
        .messageMasks(0x8)
        .uadpReader(it -> it.withGroupVersion(VersionTime.of(6)))
        .fits("BLOCKS R FIT-16: the reader has the GroupVersion 6, but the writer 5;")
        .networkMasks(0x37)
        .fits("WARNS R FIT-16: *which it does not send")
        .group(it -> it.withMessageSettings(vendors()))
        .fits();
    fixed()
        .uadpReader(it -> it.withNetworkMessageNumber(2))
        .fits("BLOCKS R FIT-16: *NetworkMessageNumber 2")
        .networkMasks(0x2F)
        .fits("WARNS R FIT-16")
        .writer(it -> it.withMessageSettings(vendors()))
        .fits();
    fixed()
        .uadpReader(it -> it.withDataSetOffset(16))
        .fits("BLOCKS R FIT-16: *DataSetOffset 16")
        .uadpWriter(it -> it.withDataSetOffset(0))
        .fits("WARNS R FIT-16");
  }

  @Test
  void fit17_amongSeveralWritersOnlyTheOffsetTells() {
    fixed()
        .anotherAt(1, 32)
        .fits()
        .uadpReader(it -> it.withDataSetOffset(0))
        .fits("WARNS C FIT-17: *2 messages")
        .networkMasks(0x7F)
        .fits();
  }

  @Test
  void fit18_masksMustAgreeWhereMessagesDoNotDescribeThemselves() {
    fixed()
        .readerNetworkMask(0x1F)
        .fits(
            "BLOCKS C FIT-18: the reader has the NetworkMessageContentMask 0x1F *but the writer 0x3F *differ in 0x20 (SequenceNumber)");
    fixed()
        .readerMessageMask(0x20)
        .reader(it -> it.withDataSetFieldContentMask(0))
        .fits(
            "BLOCKS C FIT-18: *DataSetMessageContentMask",
            "BLOCKS C FIT-18: *DataSetFieldContentMask");
    fixed()
        .readerNetworkMask(0x93F)
        .readerMessageMask(0x26)
        .writer(it -> it.withDataSetFieldContentMask(0x21))
        .fits();
    udp()
        .readerNetworkMask(0x46)
        .fits("WARNS C FIT-18")
        .reader(it -> it.withMessageSettings(ExtensionObject.NULL))
        .fits();
    List.of(0xAL, 0x9L, 0xFL)
        .forEach(
            mask ->
                json().readerNetworkMask(mask).fits("BLOCKS C FIT-18: *NetworkMessageContentMask"));
    json().readerNetworkMask(0x3).readerMessageMask(0x801).fits("WARNS C FIT-18", "WARNS C FIT-18");
  }

  @Test
  void fit19_theKeyFrameCountSuitsTheDataSet() {
    udp()
        .reader(it -> it.withKeyFrameCount(0))
        .fits("WARNS R FIT-19: *is cyclic; set it to 1")
        .reader(it -> it.withKeyFrameCount(2))
        .fits()
        .writer(it -> it.withKeyFrameCount(3))
        .fits("WARNS C FIT-19: the reader has the KeyFrameCount 2, but the writer 3");
    udp()
        .events()
        .reader(it -> it.withKeyFrameCount(1))
        .fits("WARNS R FIT-19: *is acyclic; set it to 0")
        .source(15580, Map.of())
        .fits()
        .reader(it -> it.withKeyFrameCount(0))
        .fits();
    udp().events().writer(it -> it.withKeyFrameCount(1)).fits();
  }

  private static void assertSilence(
      long keyFrames, double interval, double keepAlive, String silence) {
    Rig rig =
        keyFrames == 0
            ? udp().events()
            : udp()
                .writer(it -> it.withKeyFrameCount(keyFrames))
                .reader(it -> it.withKeyFrameCount(keyFrames));
    timeout(rig, 0.01)
        .group(it -> it.withPublishingInterval(interval).withKeepAliveTime(keepAlive))
        .fits("BLOCKS C FIT-21: *silent for " + silence);
  }

  @Test
  void fit20_theSilenceEndsWithAKeyFrameOrAKeepAlive() {
    assertSilence(5, 100, 1000, "500 ms");
    assertSilence(5, 100, 0, "500 ms");
    assertSilence(5, 100, 200, "200 ms");
    assertSilence(5, 100, 201, "300 ms");
    assertSilence(0, 100, 950, "1000 ms");
    assertSilence(0, 0, 950, "950 ms");
    assertSilence(0, 0.3, 2.1, "2.1 ms");
    assertSilence(0, 100, 0, "any time; give the writer's group a KeepAliveTime");
    List.of(-1.0, Double.POSITIVE_INFINITY)
        .forEach(
            interval ->
                udp()
                    .events()
                    .group(it -> it.withPublishingInterval(interval).withKeepAliveTime(0))
                    .fits());
  }

  @Test
  void fit21_aTimeoutOutlastsTwoSilences() {
    timeout(udp(), 100)
        .fits(
            "BLOCKS C FIT-21: the reader's MessageReceiveTimeout is 100 ms, and the writer may be silent for 100 ms; set it above 200 ms");
    timeout(udp(), 100.1).fits("WARNS C FIT-21: *one lost message");
    timeout(udp(), 200).fits("WARNS C FIT-21");
    timeout(udp(), 200.1).fits();
    timeout(udp(), 0).fits();
    timeout(udp().events(), Double.POSITIVE_INFINITY).group(it -> it.withKeepAliveTime(0)).fits();
  }

  @Test
  void fit22_otherExpectationsAndDisabledElementsWarn() {
    udp()
        .layouts("a")
        .fits()
        .reader(it -> it.withHeaderLayoutUri(""))
        .fits()
        .reader(it -> it.withHeaderLayoutUri("b"))
        .fits("WARNS C FIT-22: *HeaderLayoutUri \"b\"")
        .group(it -> it.withHeaderLayoutUri(""))
        .fits();
    udp()
        .uadpReader(it -> it.withPublishingInterval(100))
        .fits()
        .uadpReader(it -> it.withPublishingInterval(50))
        .fits("WARNS C FIT-22: the reader has the PublishingInterval 50 ms, but the writer 100 ms");
    udp()
        .group(it -> it.withMaxNetworkMessageSize(1400))
        .fits()
        .readerGroup(it -> it.withMaxNetworkMessageSize(1400))
        .fits()
        .readerGroup(it -> it.withMaxNetworkMessageSize(1399))
        .fits("WARNS C FIT-22: *MaxNetworkMessageSize 1399");
    udp()
        .reader(it -> it.withEnabled(false))
        .publisher(it -> it.withEnabled(false))
        .out(it -> it.withEnabled(false))
        .group(it -> it.withEnabled(false))
        .fits(
            "WARNS C FIT-22: on the reader's side, Enabled is false for the reader itself; enable it",
            "WARNS C FIT-22: on the writer's side, Enabled is false for the configuration, the connection, the group; enable them");
  }

  @Test
  void fit25_aRawReaderNeedsAVersionToNoticeAChange() {
    fixed().networkMasks(0x37).fits("WARNS C FIT-25");
    fixed()
        .uadpReader(it -> it.withGroupVersion(VersionTime.NONE))
        .fits("WARNS C FIT-25: *0x24")
        .messageMasks(0x8)
        .fits()
        .messageMasks(0x10)
        .fits()
        .messageMasks(0)
        .fieldMasks(0)
        .fits();
    json().fieldMasks(0x20).messageMasks(0x801).fits();
  }
}
