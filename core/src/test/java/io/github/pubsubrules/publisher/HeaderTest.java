package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.NODES;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.probe;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.BuiltInType.DATA_VALUE;
import static io.github.pubsubrules.ua.BuiltInType.EXPANDED_NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.VARIANT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {
  private static final NodeId KIND = NodeId.of(3, "Kind");
  private static final NodeId METRES = NodeId.of(2, "Metres");
  private static final DataTypeAttributes STRUCTURE = subtype("3:Kind", standard(22));

  private static DataSetMetaDataType header(DataSetMetaDataType before, CallContext context) {
    return assertAllGood(publish(dataSet(before), context, source(PROBE))).dataSetMetaData();
  }

  private static DataSetMetaDataType header(CallContext context) {
    return header(metaData("Tank"), context);
  }

  private static CallContext hostOfKind(DataTypeAttributes kind) {
    return host(
        probe(VariableAttributes.of(KIND))
            .dataType(KIND, kind)
            .dataType(METRES, subtype("2:Metres", standard(290))));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 22, 24, 26, 27, 28, 29})
  void meta8_builtInTypesAndTheFourAbstractOnesAreNotDescribed(long type) {
    DataSetMetaDataType header = header(hostOf(type, -1));
    assertThat(
            List.of(header.structureDataTypes(), header.enumDataTypes(), header.simpleDataTypes()))
        .allMatch(List::isEmpty);
  }

  // NodeId, ExpandedNodeId, QualifiedName, Structure, DataValue, BaseDataType; Argument has a
  // NodeId,
  // and SessionAuthenticationToken is one.
  @ParameterizedTest
  @ValueSource(longs = {17, 18, 20, 22, 23, 24, 296, 388})
  void meta9_valuesThatCanCarryAnyIndexNeedTheWholeTable(long type) {
    DataSetMetaDataType header = header(hostOf(type, -1));
    assertThat(header.namespaces()).containsExactly("urn:server", "urn:plant", "urn:types");
    assertThat(header.configurationVersion()).isEqualTo(version(1000, 1000));
  }

  @ParameterizedTest
  @ValueSource(longs = {12, 21, 26, 29, 884})
  void meta9_otherValuesNeedNone(long type) {
    assertThat(header(hostOf(type, -1)).namespaces()).isEmpty();
  }

  @Test
  void meta9_aMemberThatAllowsSubtypesNeedsTheWholeTable() {
    IntFunction<List<String>> namespaces =
        structureType ->
            header(
                    host(
                        probe(VariableAttributes.of(METRES))
                            .dataType(
                                METRES,
                                subtype("2:Metres", standard(22))
                                    .withStructureDefinition(
                                        layout(standard(884)).withStructureType(structureType)))))
                .namespaces();
    assertThat(namespaces.apply(2)).hasSize(2);
    assertThat(namespaces.apply(3)).hasSize(3);
  }

  @Test
  void meta8_eachKindOfTypeHasItsList() {
    assertThat(header(hostOf(294, -1)).simpleDataTypes())
        .containsExactly(
            SimpleTypeDescription.builder()
                .dataTypeId(standard(294))
                .name(QualifiedName.parse("UtcTime"))
                .baseDataType(standard(13))
                .builtInType(13)
                .build());
    assertThat(header(hostOf(30, -1)).simpleDataTypes())
        .extracting(SimpleTypeDescription::dataTypeId)
        .containsExactly(standard(30));
    assertThat(header(hostOf(852, -1)).enumDataTypes())
        .extracting(
            EnumDescription::dataTypeId,
            EnumDescription::builtInType,
            type -> type.enumDefinition().fields().size())
        .containsExactly(tuple(standard(852), 6, 8));
    assertThat(header(hostOf(95, -1)).enumDataTypes())
        .extracting(EnumDescription::builtInType)
        .containsExactly(5);
    assertThat(header(hostOf(884, -1)).structureDataTypes())
        .extracting(type -> type.name().name(), type -> type.structureDefinition().fields().size())
        .containsExactly(tuple("Range", 2));
  }

  @Test
  void meta8_nestedTypesAreDescribedOnceAndMayReferToThemselves() {
    DataSetMetaDataType after =
        header(
            hostOfKind(
                STRUCTURE.withStructureDefinition(layout(KIND, METRES, standard(852), METRES))));
    assertThat(after.structureDataTypes())
        .extracting(StructureDescription::dataTypeId)
        .containsExactly(KIND);
    assertThat(after.simpleDataTypes())
        .extracting(SimpleTypeDescription::dataTypeId)
        .containsExactlyInAnyOrder(METRES, standard(290));
    assertThat(after.enumDataTypes())
        .extracting(EnumDescription::dataTypeId)
        .containsExactly(standard(852));
  }

  @Test
  void meta8_abstractStructuresAndBareEnumerationsNeedNoDefinition() {
    assertThat(header(hostOfKind(STRUCTURE.withIsAbstract(true))).structureDataTypes())
        .extracting(StructureDescription::structureDefinition)
        .containsExactly(layout());
    assertThat(header(hostOfKind(subtype("3:Kind", standard(29)))).enumDataTypes())
        .extracting(EnumDescription::dataTypeId)
        .containsExactly(KIND);
  }

  @Test
  void meta8_aTypeThatTheHostChangedIsDescribedAnewAndIsMajor() {
    DataSetMetaDataType before =
        header(
            hostOfKind(
                STRUCTURE.withStructureDefinition(layout(standard(884), standard(852), METRES))));
    before =
        before
            .withFields(List.of(before.fields().get(0).withName("Old")))
            .withConfigurationVersion(version(10, 20));
    DataSetMetaDataType same =
        header(
            before,
            hostOfKind(
                STRUCTURE.withStructureDefinition(layout(standard(884), standard(852), METRES))));
    assertThat(same.withFields(before.fields()))
        .isEqualTo(before.withConfigurationVersion(version(10, 1000)));
    DataSetMetaDataType changed =
        header(before, hostOfKind(STRUCTURE.withStructureDefinition(layout(standard(6)))));
    assertThat(changed.structureDataTypes())
        .extracting(type -> type.structureDefinition().fields().size())
        .containsExactly(1, 2);
    assertThat(changed.configurationVersion()).isEqualTo(version(1000, 1000));
    for (NodeId parent : List.of(standard(6), standard(29))) {
      DataSetMetaDataType moved = header(before, hostOfKind(subtype("3:Kind", parent)));
      assertThat(moved.structureDataTypes())
          .extracting(StructureDescription::dataTypeId)
          .containsExactly(standard(884));
      DataSetMetaDataType back =
          header(
              moved.withFields(List.of()), hostOfKind(STRUCTURE.withStructureDefinition(layout())));
      assertThat(back)
          .extracting(DataSetMetaDataType::enumDataTypes, DataSetMetaDataType::simpleDataTypes)
          .containsExactly(before.enumDataTypes(), before.simpleDataTypes());
    }
  }

  @Test
  void meta9_theHostsNamespacesAreAppendedUpToTheNeededOne() {
    DataSetMetaDataType after =
        header(
            host(
                probe(VariableAttributes.of(METRES))
                    .dataType(METRES, subtype("2:Metres", standard(11)))));
    assertThat(after.namespaces()).containsExactly("urn:server", "urn:plant");
    assertThat(after.fields().get(0).dataType()).isEqualTo(METRES);
  }

  @Test
  void ver6_anAppendThatNeedsANewNamespaceIsMajor() {
    CallContext context = hostOfKind(subtype("3:Kind", standard(6)));
    assertThat(header(context).configurationVersion()).isEqualTo(version(1000, 1000));
    assertThat(
            header(metaData("Tank").withNamespaces(List.of("urn:types")), context)
                .configurationVersion())
        .isEqualTo(version(10, 1000));
  }

  @Test
  void meta9_indicesReferToTheMetaDatasOwnList() {
    DataSetMetaDataType after =
        header(
            metaData("Tank").withNamespaces(List.of("urn:types", "urn:gone")),
            hostOfKind(
                STRUCTURE.withStructureDefinition(
                    layout(METRES).withDefaultEncodingId(NodeId.of(3, 5)))));
    assertThat(after.namespaces())
        .containsExactly("urn:types", "urn:gone", "urn:server", "urn:plant");
    assertThat(after.fields().get(0).dataType()).isEqualTo(NodeId.of(1, "Kind"));
    assertThat(after.structureDataTypes())
        .containsExactly(
            StructureDescription.builder()
                .dataTypeId(NodeId.of(1, "Kind"))
                .name(QualifiedName.parse("1:Kind"))
                .structureDefinition(
                    layout(NodeId.of(4, "Metres")).withDefaultEncodingId(NodeId.of(1, 5)))
                .build());
    assertThat(after.simpleDataTypes())
        .extracting(SimpleTypeDescription::dataTypeId, type -> type.name().toString())
        .contains(tuple(NodeId.of(4, "Metres"), "4:Metres"));
  }

  @Test
  void meta9_anUncoveredIndexIsTheHostsAndKeepsItsMeaning() {
    List<FieldMetaData> fields =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> field("F" + i, i).withDataType(NodeId.of(i, 7)))
            .toList();
    DataSetMetaDataType after =
        header(
            metaData("Tank").withNamespaces(List.of("urn:plant")).withFields(fields.subList(0, 3)),
            hostOfKind(subtype("3:Kind", standard(6))));
    assertThat(after.namespaces()).containsExactly("urn:plant", "urn:server", "urn:types");
    assertThat(after.fields())
        .extracting(field -> field.dataType().namespaceIndex())
        .containsExactly(1, 1, 3, 3);
    assertThat(
            header(metaData("Tank").withFields(fields), hostOfKind(subtype("3:Kind", standard(6))))
                .fields())
        .startsWith(fields.toArray(FieldMetaData[]::new));
  }

  @Test
  void meta9_aFullListLeavesTheHostsIndex() {
    for (int listed : new int[] {65532, 65533}) {
      DataSetMetaDataType before =
          metaData("Tank")
              .withNamespaces(IntStream.range(0, listed).mapToObj(i -> "urn:" + i).toList());
      assertThat(
              header(before, hostOfKind(subtype("3:Kind", standard(6))))
                  .fields()
                  .get(0)
                  .dataType()
                  .namespaceIndex())
          .isEqualTo(listed == 65532 ? 65535 : 3);
    }
  }

  private static Variant everyIndexed(int index) {
    NodeId id = NodeId.of(index, 1);
    Variant node = Variant.of(NODE_ID, id);
    ExpandedNodeId absolute = ExpandedNodeId.builder().nodeId(NodeId.of(3, 1)).build();
    ByteString body = ByteString.parse("03");
    return Variant.ofArray(
        VARIANT,
        List.of(
            Variant.NULL,
            int32(3),
            node,
            Variant.of(QUALIFIED_NAME, QualifiedName.of(index, "a")),
            Variant.of(DATA_VALUE, DataValue.of(node, GOOD)),
            Variant.ofArray(
                EXPANDED_NODE_ID,
                List.of(
                    absolute.withNodeId(id),
                    absolute.withNamespaceUri("urn:x"),
                    absolute.withServerIndex(1))),
            Variant.ofArray(
                EXTENSION_OBJECT,
                List.of(
                    ExtensionObject.withoutBody(id),
                    ExtensionObject.ofBinary(id, body),
                    ExtensionObject.ofXml(id, body),
                    ExtensionObject.of(id, Map.of("A", node))))));
  }

  @Test
  void meta9_indicesInPropertiesMoveToo() {
    QualifiedName name = QualifiedName.parse("3:Extra");
    PublishedDataSetDataType before =
        dataSet(metaData("Tank").withNamespaces(List.of("urn:types")));
    PublishedDataSetDataType after =
        assertAllGood(
            publish(
                before,
                host(NODES.toBuilder().property(FLOW, name, everyIndexed(3))),
                source(FLOW).withMetaDataProperties(List.of(name))));
    assertThat(after.dataSetMetaData().fields().get(0).properties())
        .containsExactly(pair("1:Extra", everyIndexed(1)));
    assertThat(after.publishedData().orElseThrow().get(0).metaDataProperties())
        .containsExactly(name);
  }
}
