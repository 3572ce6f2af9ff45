package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A mirror's nodes, the DataTypes that it brings, and the values that the host gives it. */
class MirrorNodesTest extends ModelFixture {
  private static final NodeId ROOT = NodeIds.PublishSubscribe;
  private static final ElementPath READER = ElementPath.of(ElementKind.READER, "Line", "G", "R");
  private static final FieldMetaData FIELD = Examples.metaData("Remote").fields().get(0);
  private static final String PEER = "urn:pubsub-rules:peer";

  private static RolePermissionType role(NodeId role, long permissions) {
    return RolePermissionType.builder()
        .roleId(MiloValues.fromMilo(role))
        .permissions(permissions)
        .build();
  }

  private static DataSetReaderDataType mirroring(
      String name, DataSetMetaDataType metaData, RolePermissionType... roles) {
    return DataSetReaderDataType.builder()
        .name(name)
        .dataSetMetaData(metaData)
        .subscribedDataSet(
            SubscribedDataSetMirrorDataType.of("Copy", List.of(roles)).toSubscribedDataSet())
        .build();
  }

  private static DataSetReaderDataType mirroring(FieldMetaData... fields) {
    return mirroring("R", Examples.metaData("Remote").withFields(List.of(fields)));
  }

  private static PubSubConfiguration2DataType with(DataSetReaderDataType... readers) {
    ReaderGroupDataType group =
        ReaderGroupDataType.builder().name("G").addDataSetReaders(readers).build();
    return PubSubConfiguration2DataType.builder()
        .addConnections(Examples.connection("Line").withReaderGroups(List.of(group)))
        .build();
  }

  /**
   * Returns metadata with one field of a structure that it describes, as its namespace 1 has it.
   */
  private static DataSetMetaDataType withStructure(String namespace, String typeName) {
    var type = io.github.pubsubrules.ua.NodeId.of(1, typeName);
    StructureDefinition definition =
        StructureDefinition.builder()
            .defaultEncodingId(io.github.pubsubrules.ua.NodeId.of(1, typeName + ".Binary"))
            .baseDataType(BuiltInType.EXTENSION_OBJECT.dataType())
            .addFields(
                StructureField.builder().name("X").dataType(BuiltInType.DOUBLE.dataType()).build())
            .build();
    return Examples.metaData("Remote")
        .withNamespaces(List.of(namespace))
        .withStructureDataTypes(
            List.of(
                StructureDescription.builder()
                    .dataTypeId(type)
                    .name(QualifiedName.of(1, typeName))
                    .structureDefinition(definition)
                    .build()))
        .withFields(List.of(FIELD.withDataType(type).withBuiltInType(22)));
  }

  private NodeId copy(String... below) throws UaException {
    return client.find(client.find(model.nodeId(READER), "SubscribedDataSet", "Copy"), below);
  }

  private Object attribute(NodeId node, AttributeId attribute) throws UaException {
    DataValue read =
        client.milo.read(
                0,
                TimestampsToReturn.Neither,
                List.of(new ReadValueId(node, attribute.uid(), null, null)))
            .getResults()[0];
    return read.statusCode().isBad() ? read.statusCode().getValue() : read.value().value();
  }

  @Test
  void theMethodMakesAVariableForEachFieldWhichWaitsForTheHostsValue() throws UaException {
    install(EXAMPLE);
    NodeId reader = client.find(ROOT, "Line", "Listen", "Direct");
    RolePermissionType operator = role(NodeIds.WellKnownRole_Operator, 0x21);

    NodeId parent =
        (NodeId) client.call(reader, "CreateDataSetMirror", "Copy", List.of(operator))[0].value();

    NodeId level = client.find(parent, "Level");
    assertThat(client.find(reader, "SubscribedDataSet", "Copy")).isEqualTo(parent);
    assertThat(client.names(client.find(reader, "SubscribedDataSet"), NodeIds.HasTypeDefinition))
        .containsExactly("SubscribedDataSetMirrorType");
    assertThat(client.names(level, NodeIds.HasTypeDefinition))
        .containsExactly("BaseDataVariableType");
    assertThat(attribute(level, AttributeId.DataType)).isEqualTo(NodeIds.Double);
    assertThat(attribute(level, AttributeId.Description))
        .isEqualTo(new LocalizedText(null, "in percent"));
    assertThat(attribute(level, AttributeId.AccessLevel)).isEqualTo(UByte.valueOf(1));
    assertThat(attribute(client.find(level, "EURange"), AttributeId.DataType))
        .isEqualTo(NodeIds.Range);
    assertThat(MiloValues.fromMilo(client.read(level, "EURange")).elements())
        .containsExactly(Examples.RANGE);
    for (NodeId node : List.of(parent, level)) {
      assertThat(new Variant(attribute(node, AttributeId.RolePermissions)))
          .isEqualTo(MiloValues.encodeArray(List.of(operator)));
    }
    assertRefused(StatusCodes.Bad_WaitingForInitialData, () -> client.read(level));

    ElementPath direct = ElementPath.of(ElementKind.READER, "Line", "Listen", "Direct");
    assertThat(model.setMirrorValue(direct, FIELD, new DataValue(new Variant(4.5)))).isTrue();
    assertThat(
            model.setMirrorValue(direct, FIELD.withName("Other"), new DataValue(new Variant(1.0))))
        .isFalse();
    assertThat(client.read(level).value()).isEqualTo(4.5);

    client.call(client.find(ROOT, "Line", "Listen"), "RemoveDataSetReader", reader);
    assertRefused(StatusCodes.Bad_NodeIdUnknown, () -> client.read(level));
    assertThat(model.setMirrorValue(direct, FIELD, new DataValue(new Variant(1.0)))).isFalse();
  }

  @Test
  void aStandaloneDataSetHasItsReadersMirrorAndKeepsItWithoutThatReader() throws UaException {
    install(EXAMPLE);
    NodeId inbox = client.find(NodeIds.PublishSubscribe_SubscribedDataSets, "In", "Inbox");
    ElementPath shared = ElementPath.of(ElementKind.READER, "Line", "Listen", "Shared");

    client.call(model.nodeId(shared), "CreateDataSetMirror", "Copy", null);
    model.setMirrorValue(shared, FIELD, new DataValue(new Variant(4.5)));
    client.call(client.find(ROOT, "Line", "Listen"), "RemoveDataSetReader", model.nodeId(shared));

    NodeId level = client.find(inbox, "SubscribedDataSet", "Copy", "Level");
    assertThat(client.read(level).value()).isEqualTo(4.5);
    assertThat(attribute(level, AttributeId.RolePermissions))
        .isEqualTo(StatusCodes.Bad_AttributeIdInvalid);
    assertThat(client.read(inbox, "IsConnected").value()).isEqualTo(false);
  }

  @Test
  void aVariableIsKnownByItsFieldIdAndKeepsItsValueWithItsType() throws UaException {
    install(OPEN_TO_ALL.withConfiguration(with(mirroring(FIELD))));
    NodeId level = copy("Level");
    model.setMirrorValue(READER, FIELD, new DataValue(new Variant(4.5)));

    moveTo(
        with(
            mirroring(
                FIELD.withName("New").withDataSetFieldId(new UUID(1, 1)),
                FIELD.withName("Height"))));
    assertThat(client.names(copy(), NodeIds.HasComponent)).containsExactly("New", "Height");
    assertThat(copy("Height")).isEqualTo(level);
    assertThat(client.read(level).value()).isEqualTo(4.5);

    moveTo(with(mirroring(FIELD.withValueRank(1).withArrayDimensions(List.of(3L)))));
    assertThat(client.names(copy(), NodeIds.HasComponent)).containsExactly("Level");
    assertThat(attribute(level, AttributeId.ArrayDimensions)).isEqualTo(new UInteger[] {uint(3)});
    assertRefused(StatusCodes.Bad_WaitingForInitialData, () -> client.read(level));
  }

  @Test
  void fieldsWithoutAnIdOfTheirOwnStillGetAVariableEach() throws UaException {
    List<FieldMetaData> fields =
        List.of(
            FIELD,
            FIELD.withName("Twin"),
            FIELD.withName("A").withDataSetFieldId(new UUID(0, 0)),
            FIELD.withName("B").withDataSetFieldId(new UUID(0, 0)));
    install(OPEN_TO_ALL.withConfiguration(with(mirroring(fields.toArray(FieldMetaData[]::new)))));

    fields.forEach(
        field ->
            model.setMirrorValue(
                READER, field, new DataValue(new Variant((double) fields.indexOf(field)))));

    for (FieldMetaData field : fields) {
      assertThat(client.read(copy(field.name())).value()).isEqualTo((double) fields.indexOf(field));
    }
  }

  @Test
  void aPublishersDataTypeIsThereWhileAMirrorNeedsIt() throws UaException {
    DataSetMetaDataType metaData = withStructure(PEER, "Point");
    install(
        OPEN_TO_ALL.withConfiguration(
            with(mirroring("First", metaData), mirroring("R", metaData))));
    NodeId point = new NodeId(TestServer.SERVER.getNamespaceTable().getIndex(PEER), "Point");

    moveTo(with(mirroring("R", metaData)));
    assertThat(attribute(copy("Level"), AttributeId.DataType)).isEqualTo(point);
    assertThat(client.find(NodeIds.Structure, "Point")).isEqualTo(point);
    assertThat(client.names(point, NodeIds.HasEncoding)).containsExactly("Default Binary");
    assertThat(
            MiloValues.decode(
                    attribute(point, AttributeId.DataTypeDefinition), StructureDefinition.class)
                .fields())
        .isEqualTo(metaData.structureDataTypes().get(0).structureDefinition().fields());

    moveTo(with());
    assertThat(client.names(NodeIds.Structure, NodeIds.HasSubtype)).doesNotContain("Point");
    assertThat(attribute(point, AttributeId.NodeClass)).isEqualTo(StatusCodes.Bad_NodeIdUnknown);
  }

  @Test
  void aDescribedTypeNeverHidesANodeOfTheHost() throws UaException {
    install(
        OPEN_TO_ALL.withConfiguration(
            with(mirroring("R", withStructure("urn:pubsub-rules:plant", "Level")))));

    assertThat(attribute(TestServer.LEVEL, AttributeId.DataType)).isEqualTo(NodeIds.Double);
    assertThat(attribute(copy("Level"), AttributeId.DataType)).isEqualTo(NodeIds.Structure);
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void aServerWithRolesEnforcesTheMirrorsPermissions() throws Exception {
    NodeId held = NodeIds.WellKnownRole_Observer;
    int port = TestServer.freePort();
    OpcUaServer server =
        TestServer.start(port, config -> config.setRoleMapper(identity -> List.of(held)));
    DataSetMetaDataType metaData = Examples.metaData("Remote");
    PubSubConfiguration2DataType mirrors =
        with(
            mirroring("Read", metaData, role(held, 0x21)),
            mirroring("Browse", metaData, role(held, 0x1)),
            mirroring("Others", metaData, role(NodeIds.WellKnownRole_Operator, 0x21)));
    try (PubSubModel guarded =
        PubSubModel.install(server, OPEN_TO_ALL.withConfiguration(mirrors))) {
      OpcUaClient observer = OpcUaClient.create("opc.tcp://127.0.0.1:" + port).connect();
      List<NodeId> variables =
          Stream.of("Read", "Browse", "Others")
              .map(
                  reader ->
                      new NodeId(
                          1, "PubSub/ReaderMirror/Line/G/" + reader + "/" + Examples.LEVEL_ID))
              .toList();

      assertThat(observer.readValues(0, TimestampsToReturn.Neither, variables))
          .map(value -> value.statusCode().getValue())
          .containsExactly(
              StatusCodes.Bad_WaitingForInitialData,
              StatusCodes.Bad_UserAccessDenied,
              StatusCodes.Bad_UserAccessDenied);
      observer.disconnect();
    } finally {
      server.shutdown().join();
    }
  }
}
