package io.github.pubsubrules.milo;

import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.BYTE;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.FLOAT;
import static io.github.pubsubrules.ua.BuiltInType.INT16;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.NULL;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.BuiltInType.UINT16;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.BuiltInType.VARIANT;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.UserTokenPolicy;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Values for the tests. The stored file holds {@link #file()}, so that one must never change. */
final class Examples {
  static final UUID LEVEL_ID = UUID.fromString("72962b91-fa75-4ae6-8d28-b404dc7daf63");
  static final ExtensionObject VENDOR =
      ExtensionObject.ofBinary(NodeId.of(1, 5001), ByteString.parse("00ff10deadbeef"));
  static final ExtensionObject ADDRESS = NetworkAddresses.of("lo", "opc.udp://127.0.0.1:4840");
  static final ExtensionObject RANGE =
      standard(884, "Low", Variant.of(DOUBLE, -1.5), "High", Variant.of(DOUBLE, 99.0));
  static final ConfigurationVersionDataType VERSION =
      ConfigurationVersionDataType.of(789_004_800, 789_004_801);

  private Examples() {}

  static ExtensionObject standard(int dataType, Object... namesAndValues) {
    Map<String, Variant> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put((String) namesAndValues[i], (Variant) namesAndValues[i + 1]);
    }
    return ExtensionObject.of(NodeId.of(0, dataType), members);
  }

  static KeyValuePair property(String name, Variant value) {
    return KeyValuePair.of(QualifiedName.of(1, name), value);
  }

  /** Returns a file whose one configuration property has this value. */
  static UABinaryFileDataType fileWith(Variant value) {
    return UABinaryFileDataType.of(
        PubSubConfiguration2DataType.empty()
            .withConfigurationProperties(List.of(property("p", value))));
  }

  static PubSubConnectionDataType connection(String name) {
    return PubSubConnectionDataType.builder()
        .name(name)
        .publisherId(Variant.of(UINT16, 2234))
        .transportProfileUri(TransportProfiles.UDP_UADP)
        .address(ADDRESS)
        .build();
  }

  static DataSetMetaDataType metaData(String name) {
    return DataSetMetaDataType.builder()
        .name(name)
        .description(LocalizedText.of("de", "Füllstand"))
        .addFields(
            FieldMetaData.builder()
                .name("Level")
                .description(LocalizedText.of("in percent"))
                .fieldFlags(1)
                .builtInType(11)
                .dataType(DOUBLE.dataType())
                .dataSetFieldId(LEVEL_ID)
                .addProperties(
                    KeyValuePair.of(
                        QualifiedName.of(0, "EURange"), Variant.of(EXTENSION_OBJECT, RANGE)))
                .build())
        .configurationVersion(VERSION)
        .build();
  }

  /** Returns a sound configuration with every kind of element, all of them disabled. */
  static PubSubConfiguration2DataType configuration() {
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(
            tank(),
            PublishedDataSetDataType.builder()
                .name("Custom")
                .dataSetMetaData(metaData("Custom"))
                .dataSetSource(
                    OtherDataSetSource.of(
                        standard(25269, "CyclicDataSet", Variant.of(BOOLEAN, true))))
                .build(),
            PublishedDataSetDataType.builder().name("Bare").build())
        .addConnections(
            connection("Line")
                .withConnectionProperties(List.of(property("ttl", Variant.of(BYTE, 3))))
                .withTransportSettings(
                    standard(
                        23612,
                        "DiscoveryAddress",
                        Variant.of(EXTENSION_OBJECT, ADDRESS),
                        "DiscoveryAnnounceRate",
                        Variant.of(UINT32, 7),
                        "DiscoveryMaxMessageSize",
                        Variant.of(UINT32, 1400),
                        "DatagramQos",
                        Variant.ofArray(
                            EXTENSION_OBJECT,
                            List.of(standard(23605, "PriorityLabel", Variant.of(STRING, "high"))))))
                .withWriterGroups(List.of(writerGroup()))
                .withReaderGroups(List.of(readerGroup())))
        .addSubscribedDataSets(
            StandaloneSubscribedDataSetDataType.builder()
                .name("Inbox")
                .addDataSetFolder("In")
                .dataSetMetaData(metaData("Inbox"))
                .subscribedDataSet(targets())
                .build())
        .addDataSetClasses(classWithTypes())
        .addDefaultSecurityKeyServices(keyService())
        .addSecurityGroups(
            SecurityGroupDataType.builder()
                .name("Keys")
                .addSecurityGroupFolder("Hall")
                .keyLifetime(60_000)
                .securityPolicyUri("urn:policy")
                .maxFutureKeyCount(2)
                .maxPastKeyCount(3)
                .securityGroupId("Keys")
                .addRolePermissions(
                    RolePermissionType.builder()
                        .roleId(NodeId.of(0, 15704))
                        .permissions(4097)
                        .build())
                .addGroupProperties(property("owner", Variant.of(STRING, "ops")))
                .build())
        .addPubSubKeyPushTargets(
            PubSubKeyPushTargetDataType.builder()
                .applicationUri("urn:peer")
                .addPushTargetFolder("Peers")
                .endpointUrl("opc.tcp://127.0.0.1:4841")
                .securityPolicyUri("urn:policy")
                .userTokenType(token())
                .requestedKeyCount(4)
                .retryInterval(500)
                .addPushTargetProperties(property("site", Variant.of(INT16, -2)))
                .addSecurityGroups("Keys")
                .build())
        .configurationVersion(VersionTime.of(789_004_802))
        .addConfigurationProperties(
            property("grid", Variant.ofMatrix(INT32, List.of(1, 2, 3, 4, 5, 6), List.of(2, 3))))
        .build();
  }

  static UABinaryFileDataType file() {
    DataSetMetaDataType types = classWithTypes();
    return UABinaryFileDataType.of(configuration())
        .withNamespaces(types.namespaces())
        .withStructureDataTypes(types.structureDataTypes())
        .withEnumDataTypes(types.enumDataTypes())
        .withSimpleDataTypes(types.simpleDataTypes())
        .withSchemaLocation("urn:schema")
        .withFileHeader(List.of(property("tool", Variant.of(STRING, "tests"))));
  }

  private static PublishedDataSetDataType tank() {
    return PublishedDataSetDataType.builder()
        .name("Tank")
        .addDataSetFolder("Plant", "Hall")
        .dataSetMetaData(metaData("Tank"))
        .addExtensionFields(property("unit", Variant.of(STRING, "T1")))
        .dataSetSource(
            PublishedDataItemsDataType.of(
                List.of(
                    PublishedVariableDataType.of(NodeId.of(1, "Tank.Level"))
                        .withSamplingIntervalHint(250)
                        .withDeadbandType(1)
                        .withDeadbandValue(0.5)
                        .withIndexRange("1:2")
                        .withSubstituteValue(Variant.of(DOUBLE, -1.0))
                        .withMetaDataProperties(List.of(QualifiedName.of(0, "EURange"))))))
        .build();
  }

  private static WriterGroupDataType writerGroup() {
    return WriterGroupDataType.builder()
        .name("Fast")
        .securityMode(3)
        .securityGroupId("Keys")
        .addSecurityKeyServices(keyService())
        .maxNetworkMessageSize(1472)
        .addGroupProperties(property("g", Variant.of(BOOLEAN, true)))
        .writerGroupId(100)
        .publishingInterval(10)
        .keepAliveTime(1000)
        .priority(200)
        .addLocaleIds("en", "de")
        .headerLayoutUri("urn:layout")
        .transportSettings(VENDOR)
        .messageSettings(
            standard(
                15645,
                "GroupVersion",
                Variant.of(UINT32, 5),
                "DataSetOrdering",
                Variant.of(INT32, 1),
                "NetworkMessageContentMask",
                Variant.of(UINT32, 0x41),
                "SamplingOffset",
                Variant.of(DOUBLE, -1.0),
                "PublishingOffset",
                Variant.ofArray(DOUBLE, List.of(1.0, 2.0))))
        .addDataSetWriters(
            DataSetWriterDataType.builder()
                .name("TankWriter")
                .dataSetWriterId(62541)
                .dataSetFieldContentMask(32)
                .keyFrameCount(10)
                .dataSetName("Tank")
                .addDataSetWriterProperties(property("w", Variant.of(FLOAT, 0.5f)))
                .messageSettings(
                    standard(15664, "DataSetMessageContentMask", Variant.of(UINT32, 9)))
                .build(),
            DataSetWriterDataType.builder().name("Heartbeat").dataSetWriterId(2).build())
        .build();
  }

  private static ReaderGroupDataType readerGroup() {
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("Direct")
            .publisherId(Variant.of(STRING, "peer"))
            .writerGroupId(7)
            .dataSetWriterId(8)
            .dataSetMetaData(metaData("Remote"))
            .dataSetFieldContentMask(3)
            .messageReceiveTimeout(5000)
            .keyFrameCount(6)
            .headerLayoutUri("urn:reader-layout")
            .securityMode(2)
            .securityGroupId("Keys")
            .addDataSetReaderProperties(property("r", Variant.of(UINT32, 4_000_000_000L)))
            .subscribedDataSet(targets())
            .build();
    return ReaderGroupDataType.builder()
        .name("Listen")
        .maxNetworkMessageSize(9000)
        .messageSettings(VENDOR)
        .addDataSetReaders(
            reader,
            reader
                .withName("Shared")
                .withDataSetMetaData(metaData("Inbox"))
                .withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Inbox")),
            reader.withName("Fresh").withSubscribedDataSet(Optional.empty()),
            reader.withName("Vendor").withSubscribedDataSet(OtherSubscribedDataSet.of(VENDOR)))
        .build();
  }

  private static TargetVariablesDataType targets() {
    return TargetVariablesDataType.of(
        List.of(
            FieldTargetDataType.of(LEVEL_ID, NodeId.of(1, 70_000))
                .withReceiverIndexRange("0")
                .withWriteIndexRange("1")
                .withOverrideValueHandling(OverrideValueHandling.OVERRIDE_VALUE)
                .withOverrideValue(Variant.of(DOUBLE, 0.25))));
  }

  private static DataSetMetaDataType classWithTypes() {
    return metaData("Class")
        .withDataSetClassId(UUID.fromString("00112233-4455-6677-8899-aabbccddeeff"))
        .withNamespaces(List.of("urn:pubsub-rules:tests"))
        .withStructureDataTypes(
            List.of(
                StructureDescription.builder()
                    .dataTypeId(NodeId.of(1, 1))
                    .name(QualifiedName.of(1, "Batch"))
                    .structureDefinition(
                        StructureDefinition.builder()
                            .defaultEncodingId(NodeId.of(1, 5001))
                            .baseDataType(NodeId.of(0, 22))
                            .structureType(1)
                            .addFields(
                                StructureField.builder()
                                    .name("Tags")
                                    .description(LocalizedText.of("labels"))
                                    .dataType(STRING.dataType())
                                    .valueRank(1)
                                    .addArrayDimensions(4)
                                    .maxStringLength(80)
                                    .isOptional(true)
                                    .build())
                            .build())
                    .build()))
        .withEnumDataTypes(
            List.of(
                EnumDescription.builder()
                    .dataTypeId(NodeId.of(1, 2))
                    .name(QualifiedName.of(1, "Mode"))
                    .builtInType(6)
                    .enumDefinition(
                        EnumDefinition.builder()
                            .addFields(
                                EnumField.builder()
                                    .value(5)
                                    .name("Auto")
                                    .displayName(LocalizedText.of("Automatic"))
                                    .description(LocalizedText.of("runs alone"))
                                    .build())
                            .build())
                    .build()))
        .withSimpleDataTypes(
            List.of(
                SimpleTypeDescription.builder()
                    .dataTypeId(NodeId.of(1, 3))
                    .name(QualifiedName.of(1, "Percent"))
                    .baseDataType(DOUBLE.dataType())
                    .builtInType(11)
                    .build()));
  }

  private static UserTokenPolicy token() {
    return UserTokenPolicy.builder()
        .policyId("issued")
        .tokenType(3)
        .issuedTokenType("urn:jwt")
        .issuerEndpointUrl("urn:issuer")
        .securityPolicyUri("urn:token-policy")
        .build();
  }

  private static EndpointDescription keyService() {
    return EndpointDescription.builder()
        .endpointUrl("opc.tcp://127.0.0.1:4842")
        .server(
            ApplicationDescription.builder()
                .applicationUri("urn:sks")
                .productUri("urn:product")
                .applicationName(LocalizedText.of("Keys"))
                .applicationType(2)
                .gatewayServerUri("urn:gateway")
                .discoveryProfileUri("urn:discovery")
                .addDiscoveryUrls("opc.tcp://127.0.0.1:4843")
                .build())
        .serverCertificate(ByteString.parse("3082"))
        .securityMode(3)
        .securityPolicyUri("urn:policy")
        .addUserIdentityTokens(token())
        .transportProfileUri("urn:tcp")
        .securityLevel(9)
        .build();
  }

  /** Returns each built-in type as scalars, an array, an empty array and a matrix. */
  static List<Variant> variants() {
    List<Variant> variants = new ArrayList<>(List.of(Variant.NULL));
    for (BuiltInType type : EnumSet.complementOf(EnumSet.of(NULL))) {
      List<?> values = scalars(type);
      if (type != VARIANT) {
        values.forEach(value -> variants.add(Variant.of(type, value)));
      }
      variants.add(Variant.ofArray(type, values));
      variants.add(Variant.ofArray(type, List.of()));
      variants.add(Variant.ofMatrix(type, values, List.of(1, values.size())));
    }
    return variants;
  }

  private static List<?> scalars(BuiltInType type) {
    Instant time = Instant.parse("2025-01-01T00:00:00.1234567Z");
    ExpandedNodeId local = ExpandedNodeId.builder().nodeId(NodeId.of(2, "a")).build();
    DiagnosticInfo inner = DiagnosticInfo.builder().localizedText(4).build();
    return switch (type) {
      case NULL, VARIANT ->
          List.of(Variant.NULL, Variant.of(BYTE, 1), Variant.ofArray(STRING, List.of("a")));
      case BOOLEAN -> List.of(true, false);
      case SBYTE -> List.of(-128, 127);
      case BYTE -> List.of(0, 255);
      case INT16 -> List.of(-32_768, 32_767);
      case UINT16 -> List.of(0, 65_535);
      case INT32 -> List.of(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case UINT32 -> List.of(0L, 0xFFFF_FFFFL);
      case INT64 -> List.of(Long.MIN_VALUE, Long.MAX_VALUE);
      case UINT64 -> List.of(UnsignedLong.ONE, UnsignedLong.MAX_VALUE);
      case FLOAT -> List.of(-0f, Float.NaN, 1.5f);
      case DOUBLE -> List.of(-0d, Double.NaN, Double.MIN_VALUE);
      case STRING -> List.of("", "水?\uD83D\uDE00\u0000\uFFFD");
      case DATE_TIME ->
          List.of(
              time,
              Instant.parse("1601-01-01T00:00:00Z"),
              Instant.parse("1600-12-31T23:59:59.9999999Z"));
      case GUID -> List.of(LEVEL_ID, new UUID(-1, -2));
      case BYTE_STRING -> List.of(ByteString.EMPTY, ByteString.parse("00ff"));
      case XML_ELEMENT -> List.of("<a>ä</a>");
      case NODE_ID ->
          List.of(
              NodeId.NULL,
              NodeId.of(0, 255),
              NodeId.of(0, 256),
              NodeId.of(255, 65_535),
              NodeId.of(256, 1),
              NodeId.of(65_535, 0xFFFF_FFFFL),
              NodeId.of(1, "a;b"),
              NodeId.of(1, LEVEL_ID),
              NodeId.of(1, ByteString.parse("01")));
      case EXPANDED_NODE_ID ->
          List.of(
              local,
              local.withServerIndex(3),
              local.withNodeId(NodeId.of(0, 9)).withNamespaceUri("urn:a"));
      case STATUS_CODE ->
          List.of(StatusCode.GOOD, StatusCode.BAD_NO_MATCH, StatusCode.of(0xFFFF_FFFFL));
      case QUALIFIED_NAME -> List.of(QualifiedName.NULL, QualifiedName.of(65_535, "n"));
      case LOCALIZED_TEXT ->
          List.of(LocalizedText.EMPTY, LocalizedText.of("t"), LocalizedText.of("en", "t"));
      case EXTENSION_OBJECT ->
          List.of(
              ExtensionObject.NULL,
              RANGE,
              ADDRESS,
              VENDOR,
              ExtensionObject.ofXml(NodeId.of(1, 7), ByteString.parse("3c612f3e")));
      case DATA_VALUE ->
          List.of(
              DataValue.builder().build(),
              DataValue.of(Variant.of(INT32, 1), StatusCode.UNCERTAIN)
                  .withSourceTimestamp(time)
                  .withSourcePicoseconds(5)
                  .withServerTimestamp(time.plusSeconds(1))
                  .withServerPicoseconds(6));
      case DIAGNOSTIC_INFO ->
          List.of(
              DiagnosticInfo.builder()
                  .symbolicId(1)
                  .namespaceUri(2)
                  .locale(3)
                  .additionalInfo("why")
                  .innerStatusCode(StatusCode.BAD)
                  .innerDiagnosticInfo(inner)
                  .build());
    };
  }
}
