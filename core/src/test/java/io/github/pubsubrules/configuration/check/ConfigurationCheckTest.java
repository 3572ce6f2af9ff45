package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.call.RuleId.TREE_1;
import static io.github.pubsubrules.call.RuleId.TREE_2;
import static io.github.pubsubrules.call.RuleId.TREE_3;
import static io.github.pubsubrules.call.RuleId.TREE_4;
import static io.github.pubsubrules.call.RuleId.TREE_5;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.targets;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.BYTE;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationCheckTest {
  /** Asserts the only finding. */
  private static void assertFinds(
      PubSubConfiguration2DataType configuration, String path, RuleId rule, String named) {
    assertThat(printed(ConfigurationCheck.findings(configuration)))
        .singleElement()
        .asString()
        .startsWith(path + " [" + rule + "]: ")
        .contains(named);
    assertThat(ConfigurationCheck.isSound(configuration)).isEqualTo(rule == TREE_5);
  }

  private static void assertClean(Object... elements) {
    assertThat(ConfigurationCheck.findings(tree(elements))).isEmpty();
  }

  private static PublishedDataSetDataType sourced(long type, Map<String, Variant> members) {
    return dataSet("Tank")
        .withDataSetSource(OtherDataSetSource.of(ExtensionObject.of(standard(type), members)));
  }

  @Test
  void aSoundConfigurationHasNoFindings() {
    assertThat(ConfigurationCheck.findings(everyKind())).isEmpty();
  }

  @Test
  void tree1_namesAreUniqueAmongSiblings() {
    assertFinds(tree(connection("C", 1), connection("C", 2)), "Connection C", TREE_1, "\"C\"");
    assertFinds(
        tree(dataSet("T"), dataSet("T").withDataSetFolder(List.of("Other"))),
        "PubDataset T",
        TREE_1,
        "\"T\"");
    assertFinds(tree(subscribed("T"), subscribed("T")), "SubDataset T", TREE_1, "\"T\"");
    assertFinds(tree(securityGroup("K"), securityGroup("K")), "SecurityGroup K", TREE_1, "\"K\"");
    assertFinds(
        tree(pushTarget("urn:a"), pushTarget("urn:a")), "PushTarget urn:a", TREE_1, "urn:a");
    assertFinds(
        tree(connection("C", 1, writerGroup("G", 1), readerGroup("G"))),
        "ReaderGroup C/G",
        TREE_1,
        "\"G\"");
    assertFinds(tree(writing(writer("W", 1), writer("W", 2))), "Writer C/G/W", TREE_1, "\"W\"");
    assertFinds(tree(reading(reader("R"), reader("R"))), "Reader C/RG/R", TREE_1, "\"R\"");
    assertClean(
        dataSet("N"),
        subscribed("N"),
        connection("N", 1, writerGroup("N", 1, writer("N", 1)), readerGroup("n", reader("N"))));
  }

  @Test
  void tree2_idsAreUniqueForOnePublisherId() {
    assertFinds(
        tree(writing(), writing().withName("D")), "WriterGroup D/G", TREE_2, "WriterGroup C/G");
    assertFinds(
        tree(writing(writer("W", 7)), connection("D", 1, writerGroup("G", 2, writer("W", 7)))),
        "Writer D/G/W",
        TREE_2,
        "id 7");
    assertClean(
        writing(writer("V", 0), writer("W", 0)),
        writing().withName("D").withPublisherId(Variant.of(UINT32, 1)),
        writing().withName("E").withPublisherId(text("1")));
  }

  @Test
  void tree2_aPublisherIdIsAnUnsignedIntegerOrAString() {
    for (Variant id : List.of(int32(0), Variant.ofArray(BYTE, List.of(1)))) {
      assertFinds(
          tree(connection("C", 0).withPublisherId(id)), "Connection C", TREE_2, id.toString());
      assertFinds(
          tree(reading(reader("R").withPublisherId(id))), "Reader C/RG/R", TREE_2, id.toString());
    }
  }

  @Test
  void tree3_eachElementIsSoundInItself() {
    DataSetReaderDataType reader = reader("R").withDataSetMetaData(metaData("T", "A"));
    assertFinds(
        tree(dataSet("T", "A").withDataSetMetaData(metaData("T"))),
        "PubDataset T",
        TREE_3,
        "1 published variables for 0 fields");
    assertFinds(tree(dataSet("T", "A", "A", "A")), "PubDataset T", TREE_3, "\"A\"");
    assertFinds(tree(subscribed("T", "A", "A")), "SubDataset T", TREE_3, "\"A\"");
    assertFinds(
        tree(subscribed("T", "A").withSubscribedDataSet(targets(FLOW, FLOW))),
        "SubDataset T",
        TREE_3,
        "Flow");
    assertFinds(
        tree(reading(reader.withDataSetMetaData(metaData("T", "A", "A")))),
        "Reader C/RG/R",
        TREE_3,
        "\"A\"");
    assertFinds(
        tree(reading(reader.withSubscribedDataSet(targets(FLOW, FLOW)))),
        "Reader C/RG/R",
        TREE_3,
        "Flow");
    assertFinds(
        tree(securityGroup("K").withSecurityGroupId("k")), "SecurityGroup K", TREE_3, "\"k\"");
    assertClean(
        dataSet("T", "A").withDataSetSource(Optional.empty()),
        reading(
            reader.withSubscribedDataSet(targets(FLOW)),
            reader.withName("S").withSubscribedDataSet(targets(FLOW))));
  }

  @Test
  void tree4_referencesNameWhatExists() {
    assertFinds(tree(writing(writer("W", 1, "Tnak"))), "Writer C/G/W", TREE_4, "Tnak");
    assertFinds(tree(reading(reader("R", "Sbu"))), "Reader C/RG/R", TREE_4, "Sbu");
    assertFinds(
        tree(subscribed("S").withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("S"))),
        "SubDataset S",
        TREE_4,
        "only a reader");
    assertFinds(
        tree(subscribed("S"), reading(reader("Q", "S"), reader("R", "S"))),
        "Reader C/RG/R",
        TREE_4,
        "Reader C/RG/Q");
    assertFinds(
        tree(subscribed("S"), reading(reader("R", "S").withDataSetMetaData(metaData("S", "A")))),
        "Reader C/RG/R",
        TREE_4,
        "metadata");
    assertClean(
        subscribed("S", "A"), reading(reader("R", "S").withDataSetMetaData(metaData("S", "A"))));
  }

  @Test
  void tree5_aUdpAddressIsUsedOnce() {
    Function<String, PubSubConfiguration2DataType> twice =
        url ->
            tree(
                connection("C", 1).withAddress(NetworkAddresses.of(url)),
                connection("D", 2).withAddress(NetworkAddresses.of(url)));
    assertFinds(twice.apply("OPC.UDP://127.0.0.1"), "Connection D", TREE_5, "Connection C");
    assertThat(ConfigurationCheck.findings(twice.apply("mqtt://127.0.0.1"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,0", "100,99.5", "100,NaN"})
  void tree5_theKeepAliveTimeIsNeitherZeroNorBelowTheInterval(double interval, double keepAlive) {
    assertFinds(
        tree(
            connection(
                "C",
                1,
                writerGroup("G", 1).withPublishingInterval(interval).withKeepAliveTime(keepAlive))),
        "WriterGroup C/G",
        TREE_5,
        "KeepAliveTime " + keepAlive);
  }

  @Test
  void tree5_theKeyFrameCountSuitsTheSource() {
    PubSubConnectionDataType framed = writing(writer("W", 1, "Tank"));
    PubSubConnectionDataType unframed = writing(writer("W", 1, "Tank").withKeyFrameCount(0));
    assertFinds(tree(dataSet("Tank"), unframed), "Writer C/G/W", TREE_5, "the cyclic");
    assertFinds(tree(sourced(15582, Map.of()), framed), "Writer C/G/W", TREE_5, "the acyclic");
    assertFinds(
        tree(sourced(25269, Map.of("CyclicDataSet", Variant.of(BOOLEAN, true))), unframed),
        "Writer C/G/W",
        TREE_5,
        "the cyclic");
    assertFinds(
        tree(writing(writer("W", 1).withKeyFrameCount(2))), "Writer C/G/W", TREE_5, "heartbeat");
    assertClean(dataSet("Tank"), framed);
    assertClean(sourced(15582, Map.of()), unframed);
    assertClean(sourced(99999, Map.of()), unframed);
  }

  @Test
  void tree5_fieldsHaveIdsThatTargetsName() {
    assertFinds(
        tree(dataSet(metaData("T").withFields(List.of(field("A", 0))))),
        "PubDataset T",
        TREE_5,
        "\"A\" has no id");
    assertFinds(
        tree(
            subscribed("T")
                .withDataSetMetaData(
                    metaData("T").withFields(List.of(field("A", 1), field("B", 1))))),
        "SubDataset T",
        TREE_5,
        "\"B\" repeats");
    assertFinds(
        tree(reading(reader("R").withSubscribedDataSet(targets(FLOW)))),
        "Reader C/RG/R",
        TREE_5,
        "Flow");
  }

  @Test
  void tree5_metaDataHasAVersionAndItsDataSetsName() {
    assertFinds(
        tree(dataSet(metaData("T").withConfigurationVersion(version(0, 0)))),
        "PubDataset T",
        TREE_5,
        "no version");
    DataSetMetaDataType backwards = metaData("T", "A").withConfigurationVersion(version(5, 4));
    assertFinds(
        tree(
            subscribed("T").withDataSetMetaData(backwards),
            reading(reader("R", "T").withDataSetMetaData(backwards))),
        "SubDataset T",
        TREE_5,
        "(5, 4)");
    assertFinds(tree(dataSet("Old").withName("T")), "PubDataset T", TREE_5, "Old");
    assertClean(
        dataSet(
                metaData("Class")
                    .withDataSetClassId(guid(7))
                    .withConfigurationVersion(version(5, 5)))
            .withName("T"));
  }

  @ParameterizedTest
  @CsvSource({
    "i=290,11,true",
    "i=290,6,false",
    "i=26,24,true",
    "i=0,11,false",
    "ns=1;i=1,22,true",
    "ns=1;i=1,6,false",
    "ns=1;i=2,6,true",
    "ns=1;i=2,7,false",
    "ns=1;i=3,12,true",
    "ns=1;i=3,6,false",
    "ns=1;i=3,24,true",
    "ns=1;i=4,6,true",
    "ns=1;i=4,0,false",
    "ns=1;i=4,26,false"
  })
  void tree5_theBuiltInTypeSuitsTheDataType(String dataType, int builtInType, boolean suits) {
    PublishedDataSetDataType dataSet =
        dataSet(
            metaData("T")
                .withFields(
                    List.of(
                        field("A", 1)
                            .withDataType(NodeId.parse(dataType))
                            .withBuiltInType(builtInType)))
                .withStructureDataTypes(
                    List.of(StructureDescription.builder().dataTypeId(NodeId.of(1, 1)).build()))
                .withEnumDataTypes(
                    List.of(
                        EnumDescription.builder()
                            .dataTypeId(NodeId.of(1, 2))
                            .builtInType(6)
                            .build()))
                .withSimpleDataTypes(
                    List.of(
                        SimpleTypeDescription.builder()
                            .dataTypeId(NodeId.of(1, 3))
                            .builtInType(12)
                            .build())));
    if (suits) {
      assertClean(dataSet);
    } else {
      assertFinds(tree(dataSet), "PubDataset T", TREE_5, dataType);
    }
  }
}
