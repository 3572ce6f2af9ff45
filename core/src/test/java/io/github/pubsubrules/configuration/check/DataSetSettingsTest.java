package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.EU_RANGE;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Rig.assertSettings;
import static io.github.pubsubrules.testing.Rig.fieldOf;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.structure;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.ua.BuiltInType.BYTE_STRING;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;

import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DataSetSettingsTest {
  private static final NodeId OWN_TYPE = NodeId.of(1, "Recipe");

  @Test
  void set9_dimensionsAndLengthsSuitTheType() {
    udp()
        .field(it -> it.withValueRank(1))
        .has("R SET-9 PubDataset: the field \"Batch\" has the dimensions [], but its rank 1")
        .field(it -> it.withArrayDimensions(List.of(0L)))
        .has();
    udp()
        .field(it -> it.withMaxStringLength(8))
        .has("R SET-9 *\"Batch\" is a UInt32, but has the MaxStringLength 8")
        .field(it -> it.withDataType(NodeId.NULL))
        .has("R SET-9 *is a UInt32")
        .field(it -> it.withBuiltInType(0))
        .has();
    for (long type : List.of(12L, 15L, 21L, 30L, 295L)) {
      udp().field(it -> it.withDataType(standard(type)).withMaxStringLength(8)).has();
    }
  }

  @Test
  void set9_holdsForEveryMetaData() {
    DataSetMetaDataType wrong =
        DataSetMetaDataType.builder().addFields(fieldOf("A", DOUBLE).withValueRank(1)).build();
    udp().readerMetaData(it -> wrong).readerHas("R SET-9 Reader");
    assertSettings(
        Trees.tree(Trees.subscribed("Sub").withDataSetMetaData(wrong))
            .withDataSetClasses(List.of(wrong)),
        "R SET-9 Configuration",
        "R SET-9 SubDataset");
  }

  @Test
  void set9_theHeaderHasEveryTypeAndNamespaceInUse() {
    NodeId nested = NodeId.of(1, "Step");
    udp()
        .field(it -> it.withDataType(standard(884)).withBuiltInType(22))
        .has()
        .field(it -> it.withDataType(OWN_TYPE))
        .has(
            "R SET-9 *does not describe the DataType ns=1;s=Recipe, and uses the namespace index 1 but lists 0")
        .metaData(it -> it.withNamespaces(List.of("urn:plant")))
        .has("R SET-9 *ns=1;s=Recipe; add")
        .metaData(
            it ->
                it.withStructureDataTypes(
                    List.of(
                        StructureDescription.builder()
                            .dataTypeId(OWN_TYPE)
                            .structureDefinition(layout(OWN_TYPE, nested))
                            .build())))
        .has("R SET-9 *the DataType ns=1;s=Step; add")
        .metaData(
            it ->
                it.withSimpleDataTypes(
                    List.of(
                        SimpleTypeDescription.builder()
                            .dataTypeId(nested)
                            .builtInType(11)
                            .build())))
        .has()
        .field(
            it ->
                it.withProperties(List.of(KeyValuePair.of(QualifiedName.of(2, "Unit"), int32(1)))))
        .has("R SET-9 *\"Data\" uses the namespace index 2 but lists 1");
  }

  private static Rig publishing(PublishedVariableDataType batch) {
    return udp()
        .dataSet(
            it ->
                it.withDataSetSource(PublishedDataItemsDataType.of(List.of(source(LEVEL), batch)))
                    .withExtensionFields(List.of(pair("Site", int32(1)))));
  }

  @Test
  void set10_anEntryHasAnAttributeARangeAndASubstituteThatFits() {
    PublishedVariableDataType entry = source(COUNT);
    publishing(
            entry
                .withAttributeId(27)
                .withIndexRange("1:2")
                .withSubstituteValue(Variant.of(UINT32, 1)))
        .has();
    publishing(entry.withAttributeId(28))
        .has("R SET-10 PubDataset: the entry of \"Batch\" has the AttributeId 28");
    publishing(entry.withAttributeId(0)).has("R SET-10 *AttributeId 0");
    publishing(entry.withIndexRange("2:2")).has("R SET-10 *malformed IndexRange \"2:2\"");
    publishing(entry.withSamplingIntervalHint(Double.NaN)).has("C SET-2 *SamplingIntervalHint");
    publishing(entry.withSubstituteValue(text("x")))
        .has("R SET-10 *SubstituteValue String x, but the field is a UInt32");
    publishing(entry.withSubstituteValue(Variant.ofArray(UINT32, List.of(1, 2))))
        .field(it -> it.withValueRank(1).withArrayDimensions(List.of(1L)))
        .has("R SET-10 *is a UInt32[1]")
        .field(it -> it.withArrayDimensions(List.of(2L)))
        .has();
    publishing(entry.withSubstituteValue(text("x")).withAttributeId(0))
        .metaData(it -> it.withFields(List.of()))
        .has("R SET-10 PubDataset: entry 1 has the AttributeId");
  }

  private static void assertTarget(FieldTargetDataType target, String... patterns) {
    udp()
        .reader(it -> it.withSubscribedDataSet(TargetVariablesDataType.of(List.of(target))))
        .readerHas(patterns);
  }

  @Test
  void set10_aTargetsRangesAgree() {
    FieldTargetDataType target = target(1, LEVEL);
    assertTarget(
        target.withAttributeId(99),
        "R SET-10 Reader: the target ns=2;s=Level has the AttributeId 99");
    assertTarget(
        target.withReceiverIndexRange("x").withWriteIndexRange("y"),
        "R SET-10 *malformed ReceiverIndexRange",
        "R SET-10 *malformed WriteIndexRange");
    assertTarget(target.withReceiverIndexRange("0:1"));
    assertTarget(target.withWriteIndexRange("0:1"));
    assertTarget(target.withReceiverIndexRange("0:1").withWriteIndexRange("5:6"));
    assertTarget(target.withReceiverIndexRange("3").withWriteIndexRange("1,2"));
    assertTarget(
        target.withReceiverIndexRange("0:1").withWriteIndexRange("5:7"),
        "R SET-10 *\"0:1\" and the WriteIndexRange \"5:7\", which differ in size");
    assertTarget(target.withReceiverIndexRange("0").withWriteIndexRange("5:7"), "R SET-10");
    assertTarget(target.withReceiverIndexRange("0:1").withWriteIndexRange("5"), "R SET-10");
  }

  @Test
  void set10_anOverrideValueFillsTheWriteRange() {
    FieldTargetDataType target =
        target(1, LEVEL)
            .withWriteIndexRange("5:6")
            .withOverrideValueHandling(OverrideValueHandling.OVERRIDE_VALUE);
    Variant two = Variant.ofArray(INT32, List.of(1, 2));
    assertTarget(target);
    assertTarget(target.withOverrideValue(two));
    assertTarget(target.withOverrideValue(two).withWriteIndexRange(""));
    assertTarget(target.withOverrideValue(int32(1)).withWriteIndexRange("5"));
    assertTarget(
        target
            .withOverrideValue(int32(1))
            .withOverrideValueHandling(OverrideValueHandling.DISABLED));
    assertTarget(target.withOverrideValue(text("ab")));
    assertTarget(target.withOverrideValue(Variant.of(BYTE_STRING, ByteString.parse("0102"))));
    assertTarget(
        target.withOverrideValue(int32(1)),
        "R SET-10 *OverrideValue Int32 1 and the WriteIndexRange \"5:6\"");
    assertTarget(target.withOverrideValue(two).withWriteIndexRange("5"), "R SET-10");
    assertTarget(target.withOverrideValue(Variant.ofArray(STRING, List.of("a"))), "R SET-10");
  }

  @Test
  void set11_anExtensionFieldsEntryHasNothingElse() {
    PublishedVariableDataType entry =
        source(NodeId.NULL)
            .withSubstituteValue(Variant.of(QUALIFIED_NAME, QualifiedName.of(0, "Site")));
    publishing(entry).has();
    publishing(entry.withAttributeId(0).withSamplingIntervalHint(0)).has();
    publishing(source(NodeId.NULL).withAttributeId(0).withIndexRange("x")).has();
    publishing(
            entry
                .withAttributeId(99)
                .withSamplingIntervalHint(5)
                .withDeadbandType(1)
                .withDeadbandValue(1)
                .withIndexRange("x")
                .withMetaDataProperties(List.of(EU_RANGE)))
        .has(
            "R SET-11 PubDataset: *also sets AttributeId, SamplingIntervalHint, DeadbandType, DeadbandValue, IndexRange, MetaDataProperties;");
    udp()
        .dataSet(
            it -> it.withExtensionFields(List.of(pair("Site", int32(1)), pair("Site", int32(2)))))
        .has("C SET-11 *several extension fields are named");
  }

  @Test
  void set12_aReaderOfHeartbeatsHasNoVersionAndNoTargets() {
    udp()
        .readerMetaData(it -> it.withFields(List.of()))
        .readerHas("R SET-12 Reader: *it has the version")
        .readerMetaData(it -> DataSetMetaDataType.empty())
        .readerHas()
        .reader(it -> it.withSubscribedDataSet(Trees.targets(LEVEL)))
        .readerHas("R SET-12 *it has a SubscribedDataSet")
        .reader(
            it -> it.withSubscribedDataSet(OtherSubscribedDataSet.of(structure(15635, Map.of()))))
        .readerHas("R SET-12 *it has a SubscribedDataSet")
        .reader(
            it -> it.withSubscribedDataSet(OtherSubscribedDataSet.of(structure(15630, Map.of()))))
        .readerHas()
        .reader(it -> it.withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Sub")))
        .readerHas();
  }

  @Test
  void set12_nothingHoldsAStandaloneDataSetInline() {
    OtherSubscribedDataSet inline = OtherSubscribedDataSet.of(structure(23600, Map.of()));
    udp()
        .reader(it -> it.withSubscribedDataSet(inline))
        .readerHas("R SET-12 Reader: *whole standalone")
        .readerMetaData(it -> DataSetMetaDataType.empty())
        .readerHas("R SET-12 *whole standalone");
    assertSettings(
        Trees.tree(Trees.subscribed("Sub", "A").withSubscribedDataSet(inline)),
        "R SET-12 SubDataset");
  }

  @Test
  void set13_dataSetsOfOneClassHaveOneMetaData() {
    udp().otherDataSet(it -> it.withName("Other")).has();
    Rig rig = udp().metaData(it -> it.withDataSetClassId(guid(1)));
    rig.otherDataSet(it -> it)
        .has()
        .otherDataSet(it -> it.withDataSetClassId(guid(2)).withFields(List.of()))
        .has()
        .otherDataSet(it -> it.withFields(List.of()))
        .has("R SET-13 PubDataset: *of the data set \"Data\", but other fields")
        .otherDataSet(it -> it.withConfigurationVersion(version(10, 11)))
        .has("R SET-13 *but the version")
        .otherDataSet(it -> it.withName("B"))
        .has("R SET-13 *name \"B\", not \"Data\"")
        .otherDataSet(it -> it.withNamespaces(List.of("urn:a")))
        .has("R SET-13 *another description or header");
    udp()
        .metaData(it -> it.withDataSetClassId(guid(1)))
        .publisher(
            it -> it.withDataSetClasses(List.of(metaData("Class").withDataSetClassId(guid(1)))))
        .has("R SET-13 *of the class \"Class\"");
  }

  @Test
  void encodedStructuresAreJudgedLikeDecodedOnes() {
    Function<ExtensionObject, Rig> withSource =
        source -> udp().events().dataSet(it -> it.withDataSetSource(OtherDataSetSource.of(source)));
    // A null notifier, no selected fields and no filter elements.
    withSource
        .apply(ExtensionObject.ofBinary(standard(15681), ByteString.parse("00000000000000000000")))
        .has("R SET-14 *0 SelectedFields", "C EVT-2");
    // A custom source that is not cyclic.
    withSource
        .apply(ExtensionObject.ofBinary(standard(25529), ByteString.parse("00")))
        .fieldMasks(0x20)
        .has("R SET-21");
    // An address with two null Strings.
    udp()
        .out(
            it ->
                it.withAddress(
                    ExtensionObject.ofBinary(
                        standard(21152), ByteString.parse("ffffffffffffffff"))))
        .has("R SET-4 *no address");
  }

  @Test
  void set14_eventsHaveAnOperandForEachFieldAndTravelAsVariants() {
    udp()
        .events()
        .source(15582, Map.of())
        .has("R SET-14 PubDataset: it has 0 SelectedFields for 2 fields", "C EVT-2")
        .dataSet(
            it ->
                it.withDataSetSource(
                    OtherDataSetSource.of(
                        ExtensionObject.ofBinary(NodeId.of(0, 15681), ByteString.EMPTY))))
        .has();
    json()
        .events()
        .fieldMasks(0x20)
        .has()
        .fieldMasks(0x21)
        .has("R SET-14 Writer: *0x21 (StatusCode, RawData); clear 0x1 (StatusCode)")
        .fieldMasks(0x40)
        .has("C SET-17");
    udp().events().fieldMasks(0x2).has("C SET-14 Writer");
    udp().fieldMasks(0x2).has();
  }
}
