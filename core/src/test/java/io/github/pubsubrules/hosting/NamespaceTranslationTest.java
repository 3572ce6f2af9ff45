package io.github.pubsubrules.hosting;

import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.DATA_VALUE;
import static io.github.pubsubrules.ua.BuiltInType.EXPANDED_NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.BuiltInType.VARIANT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamespaceTranslationTest {
  private static final String UA = "http://opcfoundation.org/UA/";
  private static final List<String> SWAPPED = List.of(UA, "urn:app", "urn:b", "urn:a");
  private static final ByteString BODY = ByteString.parse("0102");

  /** A file in which urn:a is namespace 2 and urn:b is 3. */
  private static UABinaryFileDataType file(PubSubConfiguration2DataType body) {
    return UABinaryFileDataType.of(body).withNamespaces(List.of("urn:app", "urn:a", "urn:b"));
  }

  private static PubSubConfiguration2DataType translated(UABinaryFileDataType file) {
    NamespaceTranslation translation = NamespaceTranslation.of(file, SWAPPED);
    assertThat(translation.status()).isEqualTo(Result.GOOD);
    return translation.configuration();
  }

  private static ExtensionObject structure(long type, Map<String, Variant> members) {
    return ExtensionObject.of(standard(type), members);
  }

  private static Variant list(ExtensionObject... structures) {
    return Variant.ofArray(EXTENSION_OBJECT, List.of(structures));
  }

  private static PubSubConfiguration2DataType holding(ExtensionObject value) {
    Variant variant = Variant.of(EXTENSION_OBJECT, value);
    return tree(writing(writer("W", 1).withDataSetWriterProperties(List.of(pair("P", variant)))));
  }

  private static PubSubConfiguration2DataType everyPlace(int index) {
    NodeId node = NodeId.of(index, "N");
    QualifiedName name = QualifiedName.of(index, "Q");
    Variant id = Variant.of(NODE_ID, node);
    Variant nested =
        Variant.ofArray(
            VARIANT,
            List.of(
                Variant.of(EXPANDED_NODE_ID, ExpandedNodeId.builder().nodeId(node).build()),
                Variant.of(DATA_VALUE, DataValue.of(id, GOOD)),
                list(
                    ExtensionObject.of(node, Map.of("M", id)), ExtensionObject.withoutBody(node))));
    List<KeyValuePair> properties = List.of(KeyValuePair.of(name, nested));
    ExtensionObject operand =
        structure(
            601,
            Map.of(
                "TypeDefinitionId",
                id,
                "BrowsePath",
                Variant.ofArray(QUALIFIED_NAME, List.of(name))));
    ExtensionObject condition =
        structure(
            583, Map.of("FilterOperands", list(operand, structure(595, Map.of("Value", id)))));
    ExtensionObject events =
        structure(
            15582,
            Map.of(
                "EventNotifier", id,
                "SelectedFields", list(operand),
                "Filter",
                    Variant.of(
                        EXTENSION_OBJECT, structure(586, Map.of("Elements", list(condition))))));
    ExtensionObject mirror =
        structure(15635, Map.of("RolePermissions", list(structure(96, Map.of("RoleId", id)))));
    return tree(
            dataSet("Items")
                .withExtensionFields(properties)
                .withDataSetSource(
                    PublishedDataItemsDataType.of(
                        List.of(
                            source(node)
                                .withSubstituteValue(id)
                                .withMetaDataProperties(List.of(name))))),
            dataSet("Events").withDataSetSource(OtherDataSetSource.of(events)),
            subscribed("Mirror").withSubscribedDataSet(OtherSubscribedDataSet.of(mirror)),
            reading(
                    reader("R")
                        .withDataSetReaderProperties(properties)
                        .withSubscribedDataSet(
                            TargetVariablesDataType.of(
                                List.of(target(1, node).withOverrideValue(id)))))
                .withConnectionProperties(properties),
            securityGroup("S")
                .withRolePermissions(List.of(RolePermissionType.builder().roleId(node).build())))
        .withConfigurationProperties(properties);
  }

  @Test
  void file5_everyIndexOfTheServerMovesByUri() {
    assertThat(translated(file(everyPlace(2)))).isEqualTo(everyPlace(3));
    assertThat(translated(file(everyPlace(3)))).isEqualTo(everyPlace(2));
  }

  @Test
  void file5_anIndexThatStaysOrIsNotListedIsLeftAlone() {
    for (int index : List.of(0, 1, 4)) {
      assertThat(translated(file(everyPlace(index)))).isEqualTo(everyPlace(index));
    }
    assertThat(translated(UABinaryFileDataType.of(everyPlace(2)))).isEqualTo(everyPlace(2));
  }

  @Test
  void file5_aHeaderMayListNamespaceZero() {
    assertThat(translated(file(everyPlace(2)).withNamespaces(List.of(UA, "urn:app", "urn:a"))))
        .isEqualTo(everyPlace(3));
  }

  @Test
  void file5_anExpandedNodeIdWithAUriOrInAnotherServerStays() {
    ExpandedNodeId local = ExpandedNodeId.builder().nodeId(LEVEL).build();
    Variant foreign =
        Variant.ofArray(
            EXPANDED_NODE_ID, List.of(local.withNamespaceUri("urn:x"), local.withServerIndex(1)));
    PubSubConfiguration2DataType given =
        EMPTY.withConfigurationProperties(List.of(pair("P", foreign)));
    assertThat(translated(file(given))).isEqualTo(given);
  }

  private static DataSetMetaDataType typedIn(int index, String... table) {
    return metaData("D")
        .withNamespaces(List.of(table))
        .withFields(List.of(field("F", 1).withDataType(NodeId.of(index, 7))));
  }

  @Test
  void file5_metadataKeepsItsOwnTable() {
    PubSubConfiguration2DataType given =
        EMPTY.withDataSetClasses(List.of(typedIn(2, "urn:x", "urn:a"), typedIn(1), typedIn(4)));
    assertThat(translated(file(given))).isEqualTo(given);
  }

  @Test
  void file5_anIndexPastTheMetadatasTableKeepsItsUri() {
    assertThat(
            translated(file(EMPTY.withDataSetClasses(List.of(typedIn(2, "urn:x")))))
                .dataSetClasses())
        .containsExactly(typedIn(2, "urn:x", "urn:a"));
  }

  private static PubSubConfiguration2DataType action(String... table) {
    ExtensionObject request =
        structure(14523, Map.of("Namespaces", Variant.ofArray(STRING, List.of(table))));
    ExtensionObject method = structure(18597, Map.of("MethodId", Variant.of(NODE_ID, LEVEL)));
    return tree(
        dataSet("A")
            .withDataSetSource(
                OtherDataSetSource.of(
                    structure(
                        18793,
                        Map.of(
                            "RequestDataSetMetaData", Variant.of(EXTENSION_OBJECT, request),
                            "ActionMethods", list(method))))));
  }

  @Test
  void file5_anActionsMethodsUseTheTableOfItsRequest() {
    assertThat(translated(file(action("urn:x", "urn:y")))).isEqualTo(action("urn:x", "urn:y"));
    assertThat(translated(file(action()))).isEqualTo(action("urn:app", "urn:a"));
  }

  @Test
  void file5_aMissingUriIsReportedOnceForEachElementThatNeedsIt() {
    NamespaceTranslation translation =
        NamespaceTranslation.of(file(everyPlace(2)), List.of(UA, "urn:app", "urn:b"));
    assertThat(translation.status().code()).isEqualTo(StatusCode.BAD_NOT_FOUND);
    assertThat(translation.status().rule()).contains(RuleId.FILE_5);
    assertThat(translation.problems())
        .extracting(Result::reason)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(
                    "PubDataset Items",
                    "PubDataset Events",
                    "SubDataset Mirror",
                    "Connection C",
                    "Reader C/RG/R",
                    "SecurityGroup S",
                    "the configuration")
                .map(
                    path -> path + " needs the namespace \"urn:a\", which the server does not have")
                .toList());
  }

  @Test
  void file5_aMissingUriThatNothingUsesIsNoProblem() {
    NamespaceTranslation translation =
        NamespaceTranslation.of(file(everyPlace(3)), List.of(UA, "urn:other", "urn:b"));
    assertThat(translation.problems()).isEmpty();
    assertThat(translation.configuration()).isEqualTo(everyPlace(2));
  }

  @Test
  void file5_anEncodedBodyIsReportedOnlyWhileIndicesMove() {
    UABinaryFileDataType file = file(holding(ExtensionObject.ofBinary(NodeId.of(1, 9), BODY)));
    Result refusal = NamespaceTranslation.of(file, SWAPPED).status();
    assertThat(refusal.code()).isEqualTo(StatusCode.BAD_NOT_SUPPORTED);
    assertThat(refusal.reason())
        .startsWith("Writer C/G/W has a structure in the encoding ns=1;i=9");
    assertThat(
            NamespaceTranslation.of(file, List.of(UA, "urn:app", "urn:a", "urn:b", "urn:c"))
                .problems())
        .isEmpty();
    assertThat(NamespaceTranslation.of(file, List.of(UA, "urn:app", "urn:a")).problems()).isEmpty();
  }

  @Test
  void file5_anEncodedBodyOfTheStandardPassesIfItsTypeHoldsNoIndex() {
    PubSubConfiguration2DataType range = holding(ExtensionObject.ofXml(standard(885), BODY));
    assertThat(translated(file(range))).isEqualTo(range);
    UABinaryFileDataType role = file(holding(ExtensionObject.ofBinary(standard(128), BODY)));
    assertThat(NamespaceTranslation.of(role, SWAPPED).problems()).hasSize(1);
  }

  @Test
  void file5_aStandardStructureInBinaryIsReadAndTranslated() {
    // A RolePermissionType with the role ns=2;i=7 and no permissions.
    ExtensionObject role =
        ExtensionObject.ofBinary(standard(128), ByteString.parse("0102070000000000"));
    assertThat(translated(file(holding(role))))
        .isEqualTo(holding(structure(96, Map.of("RoleId", Variant.of(NODE_ID, NodeId.of(3, 7))))));
  }

  /** The metadata has urn:a as its namespace 1. */
  private static PubSubConfiguration2DataType described(int index, NodeId... members) {
    StructureDescription type =
        StructureDescription.builder()
            .dataTypeId(NodeId.of(1, 8))
            .structureDefinition(layout(members).withDefaultEncodingId(NodeId.of(1, 9)))
            .build();
    return holding(ExtensionObject.ofBinary(NodeId.of(index, 9), BODY))
        .withDataSetClasses(
            List.of(
                metaData("D")
                    .withNamespaces(List.of("urn:a"))
                    .withStructureDataTypes(List.of(type))));
  }

  @Test
  void file5_aVendorsEncodedBodyPassesIfItsDescriptionHoldsNoIndex() {
    NodeId[] plain = {standard(290), standard(884), standard(302)};
    assertThat(translated(file(described(2, plain)))).isEqualTo(described(3, plain));
    for (NodeId member :
        List.of(standard(17), standard(24), standard(26), standard(96), NodeId.of(1, 8))) {
      assertThat(NamespaceTranslation.of(file(described(2, member)), SWAPPED).problems())
          .as("%s", member)
          .hasSize(1);
    }
  }

  private static StructureDescription vendorsType(int id, StructureDefinition definition) {
    return StructureDescription.builder()
        .dataTypeId(NodeId.of(2, id))
        .structureDefinition(definition.withDefaultEncodingId(NodeId.of(2, 100 + id)))
        .build();
  }

  /**
   * Returns whether a body of the type 0 passes, where the file's own header describes the types.
   */
  private static boolean passes(List<StructureDescription> structures) {
    UABinaryFileDataType file =
        file(holding(ExtensionObject.ofBinary(NodeId.of(2, 100), BODY)))
            .withStructureDataTypes(structures)
            .withEnumDataTypes(
                List.of(EnumDescription.builder().dataTypeId(NodeId.of(2, "Mode")).build()))
            .withSimpleDataTypes(
                List.of(
                    SimpleTypeDescription.builder()
                        .dataTypeId(NodeId.of(2, "Litres"))
                        .builtInType(11)
                        .build(),
                    SimpleTypeDescription.builder()
                        .dataTypeId(NodeId.of(2, "Link"))
                        .builtInType(17)
                        .build()));
    return NamespaceTranslation.of(file, SWAPPED).problems().isEmpty();
  }

  private static boolean passes(StructureDefinition definition) {
    return passes(List.of(vendorsType(0, definition)));
  }

  @Test
  void file5_theFilesOwnHeaderDescribesBodiesToo() {
    StructureDefinition plain = layout(NodeId.of(2, "Mode"), NodeId.of(2, "Litres"));

    assertThat(passes(plain)).isTrue();
    assertThat(passes(plain.withStructureType(2))).isTrue();
    assertThat(passes(plain.withStructureType(3))).isFalse();
    assertThat(passes(layout(NodeId.of(2, "Link")))).isFalse();
    assertThat(passes(layout(NodeId.of(2, "Undescribed")))).isFalse();
  }

  @Test
  void file5_descriptionsAreFollowed32Deep() {
    IntFunction<List<StructureDescription>> nested =
        depth ->
            IntStream.range(0, depth)
                .mapToObj(
                    i ->
                        vendorsType(
                            i, layout(i + 1 < depth ? NodeId.of(2, i + 1) : NodeId.of(2, "Mode"))))
                .toList();

    assertThat(passes(nested.apply(32))).isTrue();
    assertThat(passes(nested.apply(33))).isFalse();
  }

  @Test
  void file5_aHeaderThatListsTheStandardsUriLaterLeadsToNamespaceZero() {
    UABinaryFileDataType file = file(everyPlace(2)).withNamespaces(List.of("urn:app", UA));

    assertThat(translated(file).publishedDataSets()).isEqualTo(everyPlace(0).publishedDataSets());
  }

  @Test
  void aTranslationIsAValue() {
    NamespaceTranslation good =
        NamespaceTranslation.of(file(everyPlace(3)), List.of(UA, "urn:app", "urn:a", "urn:b"));
    NamespaceTranslation lacking =
        NamespaceTranslation.of(file(everyPlace(3)), List.of(UA, "urn:app", "urn:a"));

    new EqualsTester()
        .addEqualityGroup(good, NamespaceTranslation.of(file(everyPlace(2)), SWAPPED))
        .addEqualityGroup(lacking)
        .addEqualityGroup(NamespaceTranslation.of(file(everyPlace(3)), SWAPPED))
        .testEquals();
    assertThat(good).hasToString("Good").doesNotHaveSameHashCodeAs(lacking);
  }
}
