package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Rig.fieldOf;
import static io.github.pubsubrules.testing.Rig.fixed;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.BYTE;
import static io.github.pubsubrules.ua.BuiltInType.DATA_VALUE;
import static io.github.pubsubrules.ua.BuiltInType.DATE_TIME;
import static io.github.pubsubrules.ua.BuiltInType.DIAGNOSTIC_INFO;
import static io.github.pubsubrules.ua.BuiltInType.EXPANDED_NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.GUID;
import static io.github.pubsubrules.ua.BuiltInType.INT16;
import static io.github.pubsubrules.ua.BuiltInType.LOCALIZED_TEXT;
import static io.github.pubsubrules.ua.BuiltInType.NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.STATUS_CODE;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.BuiltInType.UINT64;
import static io.github.pubsubrules.ua.BuiltInType.XML_ELEMENT;

import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UadpSettingsTest {
  private static final NodeId OWN_TYPE = NodeId.of(1, "Recipe");

  private static Rig raw(UnaryOperator<FieldMetaData> batch) {
    return udp().fieldMasks(0x20).field(batch).readerField(batch);
  }

  private static StructureField member(long type) {
    return StructureField.builder().name("M" + type).dataType(standard(type)).build();
  }

  private static Rig rawOwnType(UnaryOperator<DataSetMetaDataType> header) {
    return raw(it -> it.withDataType(OWN_TYPE).withBuiltInType(22))
        .metaData(it -> header.apply(it.withNamespaces(List.of("urn:plant"))));
  }

  private static StructureDescription described(
      NodeId id, int structureType, StructureField... members) {
    return StructureDescription.builder()
        .dataTypeId(id)
        .structureDefinition(
            StructureDefinition.builder().structureType(structureType).addFields(members).build())
        .build();
  }

  private static Rig rawStructure(int structureType, StructureField... members) {
    return rawOwnType(
        it -> it.withStructureDataTypes(List.of(described(OWN_TYPE, structureType, members))));
  }

  private static void assertLeastSize(Rig rig, int size) {
    rig.uadpWriter(it -> it.withConfiguredSize(size))
        .has()
        .uadpWriter(it -> it.withConfiguredSize(size - 1))
        .has("C SET-25 Writer: *at least " + size + " bytes");
  }

  /** Beside the field there are the flags, the major version and a Double. */
  private static void assertRawSize(Rig rig, int size) {
    assertLeastSize(rig, 1 + 4 + 8 + size);
  }

  @Test
  void set16_theGroupHeadersPartsNeedIt() {
    for (long bit : List.of(0x4L, 0x8L, 0x10L, 0x20L)) {
      udp()
          .networkMasks(0x41 | bit)
          .bothHave(
              "R SET-16 *asks for "
                  + UadpNetworkMessageContentMask.describe(bit)
                  + " without*set 0x2 (GroupHeader)")
          .networkMasks(0x43 | bit)
          .bothHave();
    }
    udp().networkMasks(0x41).bothHave();
  }

  @Test
  void set17_bitsWithoutEffectAreReported() {
    udp()
        .networkMasks(0x841)
        .bothHave("C SET-17 *0x800 (bit 11) has no effect; clear what")
        .networkMasks(0x141)
        .bothHave("C SET-17 *0x100 (PicoSeconds) has no effect*set Timestamp")
        .networkMasks(0x1C1)
        .bothHave();
    udp()
        .messageMasks(0x42)
        .bothHave(
            "C SET-17 *: the DataSetMessageContentMask 0x42 (PicoSeconds, bit 6) has no effect")
        .messageMasks(0x3F)
        .bothHave();
    udp()
        .fieldMasks(0x1F)
        .bothHave()
        .fieldMasks(0x1A)
        .bothHave("C SET-17 *0x10 (ServerPicoSeconds) has no*set its timestamp")
        .fieldMasks(0x1C)
        .bothHave("C SET-17 *0x8 (SourcePicoSeconds) has no")
        .fieldMasks(0x23)
        .bothHave("C SET-17 *0x3 (StatusCode, SourceTimestamp) has no*no RawData beside it");
    json()
        .fieldMasks(0x21)
        .bothHave()
        .messageMasks(0x883)
        .bothHave("C SET-17 *0x20 (RawData) has no*set FieldEncoding2")
        .writer(it -> it.withMessageSettings(ExtensionObject.NULL))
        .has();
    json()
        .networkMasks(0x9)
        .messageMasks(0x981)
        .bothHave(
            "C SET-17 *0x101 (DataSetWriterId, PublisherId) has no effect*DataSetMessageHeader");
    json().networkMasks(0x8B).bothHave("C SET-17 *bit 7");
  }

  @Test
  void set18_rawDataNeedsConcreteTypesAndRanks() {
    raw(it -> it.withDataType(standard(26)))
        .bothHave("R SET-18 *the field \"Batch\" has the abstract type Number; give it one")
        .fieldMasks(0)
        .bothHave();
    raw(it -> it.withDataType(NodeId.NULL).withBuiltInType(24)).has("R SET-18");
    raw(it -> it.withValueRank(0))
        .has("R SET-18 *open ValueRank 0")
        .field(it -> it.withValueRank(-2))
        .has("R SET-18");
    rawStructure(0, member(11), member(22))
        .has("R SET-18 *\"Batch\" has the member \"M22\", which has the abstract type Structure");
    for (int kind : List.of(3, 4)) {
      rawStructure(kind, member(884)).has();
      rawStructure(kind, member(884).withIsOptional(true)).has("R SET-18 *allows subtypes");
    }
    rawStructure(1, member(884).withDataType(OWN_TYPE).withIsOptional(true))
        .has("R SET-18 *within itself");
    json().fieldMasks(0x20).field(it -> it.withDataType(standard(26))).has();
  }

  @Test
  void set18_deepAndWideNestingIsMeasuredWithoutHarm() {
    IntFunction<Rig> chain =
        depth ->
            rawOwnType(
                it ->
                    it.withStructureDataTypes(
                        IntStream.range(0, depth)
                            .mapToObj(
                                i -> {
                                  StructureField next =
                                      i + 1 == depth
                                          ? member(12)
                                          : member(0).withDataType(NodeId.of(1, i + 1));
                                  return described(
                                      i == 0 ? OWN_TYPE : NodeId.of(1, i), 0, next, next);
                                })
                            .toList()));
    chain.apply(100).has("R SET-20");
    chain.apply(101).has();
    chain.apply(10_000).has();
  }

  @Test
  void set19_someBuiltInTypesCannotBeRaw() {
    for (BuiltInType type :
        List.of(
            XML_ELEMENT,
            NODE_ID,
            EXPANDED_NODE_ID,
            QUALIFIED_NAME,
            LOCALIZED_TEXT,
            DATA_VALUE,
            DIAGNOSTIC_INFO)) {
      raw(it -> fieldOf("Batch", type))
          .bothHave("R SET-19 *\"Batch\" has the built-in type " + type);
    }
    raw(it -> it.withDataType(standard(96)))
        .has("R SET-19 *member \"RoleId\", which has the built-in type NodeId");
  }

  @Test
  void set20_rawTextsAndArraysHaveAGreatestSize() {
    raw(it -> fieldOf("Batch", STRING))
        .bothHave("R SET-20 *\"Batch\" is a String with the MaxStringLength 0")
        .uadpWriter(it -> it.withConfiguredSize(100))
        .has("R SET-20")
        .field(it -> it.withMaxStringLength(1))
        .has();
    raw(it -> it.withValueRank(2).withArrayDimensions(List.of(2L, 0L)))
        .has("R SET-20 *is an array without");
    rawStructure(0, member(15), member(12)).has("R SET-20 *member \"M15\", which is a ByteString");
    rawStructure(0, member(17).withValueRank(1)).has("R SET-19", "R SET-20 *is an array");
    fixed().field(it -> fieldOf("Batch", STRING)).has("R SET-20");
    udp()
        .fieldMasks(0x20)
        .reader(it -> it.withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Sub")))
        .readerHas()
        .subscriber(
            it ->
                it.withSubscribedDataSets(
                    List.of(
                        Trees.subscribed("Sub")
                            .withDataSetMetaData(
                                DataSetMetaDataType.builder()
                                    .addFields(fieldOf("A", STRING))
                                    .build()))))
        .readerHas("R SET-20 Reader");
  }

  @Test
  void set21_rawDataIsForKeyFrames() {
    udp()
        .events()
        .fieldMasks(0x20)
        .has("R SET-21 Writer: *\"Data\" is acyclic")
        .source(25269, Map.of())
        .has("R SET-21")
        .source(25269, Map.of("CyclicDataSet", Variant.of(BOOLEAN, true)))
        .has()
        .source(15580, Map.of())
        .has();
    fixed().events().has("R SET-21");
    fixed()
        .writer(it -> it.withKeyFrameCount(2))
        .reader(it -> it.withKeyFrameCount(2))
        .bothHave("C SET-21 *KeyFrameCount 2");
    udp()
        .fieldMasks(0x20)
        .writer(it -> it.withKeyFrameCount(2).withDataSetName(""))
        .has()
        .reader(it -> it.withKeyFrameCount(2).withDataSetMetaData(DataSetMetaDataType.empty()))
        .readerHas();
  }

  @Test
  void set22_withoutAPayloadHeaderNothingMayVary() {
    fixed()
        .fieldMasks(0)
        .has("C SET-22 Writer: *0x0 (none) the size of its messages can vary")
        .uadpWriter(it -> it.withConfiguredSize(40))
        .has()
        .writer(it -> it.withKeyFrameCount(2))
        .has("C SET-22 Writer: *KeyFrameCount 2");
    fixed().fieldMasks(0).writer(it -> it.withDataSetName("")).has();
    fixed()
        .uadpGroup(it -> it.withDataSetOrdering(0))
        .anotherAt(1, 32)
        .has()
        .anotherAt(1, 0)
        .has("C SET-22 WriterGroup: *3 writers have neither", "C SET-24")
        .uadpGroup(it -> it.withDataSetOrdering(1))
        .has("C SET-24");
    fixed()
        .uadpGroup(it -> it.withDataSetOrdering(0))
        .uadpWriter(it -> it.withDataSetOffset(0))
        .has("C SET-24");
  }

  @Test
  void set23_aLayoutInOneMessageHasTheNumberOne() {
    fixed()
        .uadpWriter(it -> it.withNetworkMessageNumber(0))
        .has(
            "R SET-23 WriterGroup: the fixed layout fits one network message, but the NetworkMessageNumber is 0 for \"Press\"");
    fixed()
        .anotherAt(2, 15)
        .has("R SET-23 *fits one*1 for \"Press\", 2 for \"W301\"")
        .group(it -> it.withMaxNetworkMessageSize(15 + 17 + 17))
        .has("R SET-23 *fits one")
        .group(it -> it.withMaxNetworkMessageSize(48))
        .has();
    fixed()
        .secured(2)
        .uadpWriter(it -> it.withDataSetOffset(29))
        .anotherAt(2, 29)
        .group(it -> it.withMaxNetworkMessageSize(29 + 34 + 32))
        .has("R SET-23 *fits one")
        .group(it -> it.withMaxNetworkMessageSize(94))
        .has();
    fixed()
        .anotherAt(2, 15)
        .uadpWriter(it -> it.withConfiguredSize(1472 - 32))
        .has("R SET-23 *fits one")
        .uadpWriter(it -> it.withConfiguredSize(1473 - 32))
        .has();
    fixed().anotherAt(2, 15).field(it -> it.withDataType(NodeId.NULL).withBuiltInType(0)).has();
    fixed()
        .another(it -> it.withMessageSettings(ExtensionObject.NULL))
        .uadpWriter(it -> it.withNetworkMessageNumber(2))
        .has();
  }

  @Test
  void set23_severalMessagesAreNumberedWithoutGaps() {
    Supplier<Rig> single = () -> fixed().uadpGroup(it -> it.withDataSetOrdering(2));
    single
        .get()
        .anotherAt(2, 15)
        .has()
        .networkMask(0x2F)
        .has("R SET-23 *takes 2 network messages, but");
    single.get().anotherAt(3, 15).has("R SET-23 *without gaps, one for each writer");
    single.get().anotherAt(0, 15).has("R SET-23 *without gaps");
    single
        .get()
        .anotherAt(1, 32)
        .group(it -> it.withMaxNetworkMessageSize(49))
        .has("R SET-23 *one for each writer");
    fixed()
        .networkMask(0x2F)
        .anotherAt(1, 32)
        .field(it -> it.withDataType(NodeId.NULL).withBuiltInType(0))
        .has();
  }

  private static void assertHeader(Rig rig, int size) {
    rig.uadpWriter(it -> it.withNetworkMessageNumber(1).withDataSetOffset(size))
        .has()
        .uadpWriter(it -> it.withDataSetOffset(size - 1))
        .has("C SET-24 Writer: *inside the network header of " + size + " bytes");
  }

  @Test
  void set24_anOffsetLiesBehindTheHeader() {
    assertHeader(fixed(), 15);
    assertHeader(fixed().publisherIds(Variant.of(UINT64, 7)), 21);
    assertHeader(fixed().publisherIds(Variant.of(UINT32, 7)), 17);
    assertHeader(fixed().publisherIds(Variant.of(BYTE, 7)), 13);
    assertHeader(fixed().publisherIds(text("é")), 19);
    assertHeader(fixed().networkMask(0x2), 2);
    assertHeader(fixed().networkMask(0x180), 12);
    assertHeader(fixed().networkMask(0x200), 18);
    assertHeader(fixed().networkMask(0x400).field(it -> it.withFieldFlags(1)), 3);
    assertHeader(fixed().networkMask(0).secured(2), 16);
    assertHeader(udp().networkMask(0x40), 4);
  }

  @Test
  void set24_offsetsAreSetAndDoNotOverlap() {
    fixed()
        .uadpWriter(it -> it.withDataSetOffset(0))
        .has("C SET-24 Writer: *DataSetOffset 0 *header of 15 bytes");
    udp()
        .uadpWriter(it -> it.withDataSetOffset(30))
        .anotherAt(0, 30)
        .has("C SET-24 *NetworkMessageNumber 0", "C SET-24 *NetworkMessageNumber 0");
    fixed().anotherAt(1, 49).anotherAt(1, 32).has();
    fixed()
        .anotherAt(1, 31)
        .has(
            "C SET-24 Writer: the DataSetOffset 31 lies inside the message of \"Press\", which takes 17 bytes from 15; move it to 32");
    fixed().anotherAt(1, 32).anotherAt(1, 48).has("C SET-24 *of \"W301\"");
    fixed()
        .anotherAt(1, 32)
        .anotherAt(1, 48)
        .uadpWriter(it -> it.withConfiguredSize(34))
        .has("C SET-24 *of \"Press\"", "C SET-24 *of \"Press\"");
  }

  @Test
  void set25_aConfiguredSizeHoldsTheLeastMessage() {
    assertLeastSize(fixed(), 17);
    assertLeastSize(fixed().messageMask(0x3F), 2 + 22 + 12);
    assertLeastSize(udp(), 1 + 4 + 2 + 2);
    assertLeastSize(udp().events(), 2 + 4 + 2 + 2);
    assertLeastSize(udp().writer(it -> it.withDataSetName("")), 1 + 4);
    Map.of(BOOLEAN, 1, INT16, 2, STATUS_CODE, 4, DATE_TIME, 8, GUID, 16)
        .forEach((type, size) -> assertRawSize(raw(it -> fieldOf("Batch", type)), size));
    assertRawSize(
        raw(
            it ->
                fieldOf("Batch", STRING)
                    .withMaxStringLength(10)
                    .withValueRank(1)
                    .withArrayDimensions(List.of(3L))),
        4 + 3 * 14);
    assertRawSize(raw(it -> it.withValueRank(2).withArrayDimensions(List.of(2L, 3L))), 12 + 24);
    assertRawSize(raw(it -> it.withDataType(standard(884))), 16);
    assertRawSize(rawStructure(0, member(884), member(884), member(302)), 36);
    assertRawSize(rawStructure(1, member(11).withIsOptional(true), member(1)), 13);
    assertRawSize(rawStructure(2, member(11), member(1)), 12);
    assertRawSize(rawStructure(4, member(1), member(11)), 12);
    assertRawSize(
        rawOwnType(
            it ->
                it.withEnumDataTypes(
                    List.of(
                        EnumDescription.builder()
                            .dataTypeId(OWN_TYPE)
                            .builtInType(22)
                            .enumDefinition(
                                EnumDefinition.builder()
                                    .addFields(EnumField.builder().value(8).build())
                                    .build())
                            .build()))),
        12);
    raw(it -> it.withValueRank(3).withArrayDimensions(Collections.nCopies(3, 0xFFFF_FFFFL)))
        .uadpWriter(it -> it.withConfiguredSize(65535))
        .has("C SET-25");
  }

  @Test
  void set25_aFixedLayoutFitsTheGreatestSize() {
    fixed()
        .group(it -> it.withMaxNetworkMessageSize(32))
        .has()
        .group(it -> it.withMaxNetworkMessageSize(31))
        .has("C SET-25 WriterGroup: *at least 32 bytes, but the MaxNetworkMessageSize is 31");
    fixed()
        .anotherAt(1, 40)
        .group(it -> it.withMaxNetworkMessageSize(56))
        .has("C SET-25 *at least 57");
    fixed()
        .uadpWriter(it -> it.withDataSetOffset(0))
        .anotherAt(1, 0)
        .group(it -> it.withMaxNetworkMessageSize(48))
        .has("C SET-24", "C SET-24", "C SET-25 *at least 49")
        .uadpGroup(it -> it.withDataSetOrdering(2))
        .has("R SET-23", "C SET-24", "C SET-24");
    fixed()
        .uadpWriter(it -> it.withNetworkMessageNumber(0))
        .anotherAt(0, 15)
        .group(it -> it.withMaxNetworkMessageSize(32))
        .has("R SET-23")
        .group(it -> it.withMaxNetworkMessageSize(31))
        .has("R SET-23", "C SET-25");
    udp().group(it -> it.withMaxNetworkMessageSize(5)).has();
  }

  @Test
  void set26_writersThatMustTravelApartAreNotPinnedTogether() {
    Supplier<Rig> pinned =
        () ->
            udp()
                .uadpWriter(it -> it.withNetworkMessageNumber(1).withDataSetOffset(50))
                .anotherAt(1, 100);
    pinned
        .get()
        .field(it -> it.withFieldFlags(1))
        .networkMask(0x447)
        .has(
            "R SET-26 WriterGroup: \"Press\", \"W301\" are pinned to network message 1, but with PromotedFields")
        .uadpWriter(it -> it.withNetworkMessageNumber(2))
        .has()
        .uadpWriter(it -> it.withNetworkMessageNumber(1).withDataSetOffset(0))
        .has();
    pinned
        .get()
        .networkMask(0x247)
        .has()
        .otherDataSet(it -> it.withDataSetClassId(guid(1)))
        .writer(it -> it.withDataSetName("Other"))
        .has("R SET-26 *DataSetClassId")
        .networkMask(0x47)
        .has();
    fixed()
        .networkMask(0x43F)
        .field(it -> it.withFieldFlags(1))
        .uadpWriter(it -> it.withDataSetOffset(30))
        .anotherAt(2, 30)
        .has();
  }

  @Test
  void set27_promotedFieldsAndTheirBitGoTogether() {
    udp()
        .networkMask(0x447)
        .has("C SET-27 WriterGroup: *no field is promoted")
        .field(it -> it.withFieldFlags(1))
        .has()
        .secured(2)
        .has()
        .secured(3)
        .has("C SET-27 Writer: the promoted field \"Batch\" travels unencrypted")
        .networkMask(0x47)
        .has("C SET-27 Writer: *lacks PromotedFields")
        .group(it -> it.withMessageSettings(ExtensionObject.NULL))
        .has();
    udp().networkMask(0x447).writer(it -> it.withDataSetName("Missing")).has();
    json().field(it -> it.withFieldFlags(1)).has();
  }

  @Test
  void set28_offsetsLieWithinTheInterval() {
    udp()
        .uadpGroup(it -> it.withSamplingOffset(99.9).withPublishingOffset(List.of(-1.0, 99.0)))
        .has()
        .uadpGroup(it -> it.withSamplingOffset(100).withPublishingOffset(List.of(1.0, 150.0)))
        .has(
            "C SET-28 WriterGroup: the SamplingOffset 100 ms lies outside the PublishingInterval 100 ms",
            "C SET-28 *PublishingOffset 150 ms");
    udp()
        .uadpReader(it -> it.withReceiveOffset(10).withProcessingOffset(10))
        .readerHas()
        .uadpReader(it -> it.withPublishingInterval(10))
        .readerHas("C SET-28 Reader: the ReceiveOffset", "C SET-28 Reader: the ProcessingOffset");
  }
}
