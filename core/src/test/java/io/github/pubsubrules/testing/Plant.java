package io.github.pubsubrules.testing;

import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.STRING;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** A small address space, and short ways to write values. */
public final class Plant {
  public static final StatusCode GOOD = StatusCode.GOOD;
  public static final VersionTime NOW = VersionTime.of(1000);
  public static final NodeId LEVEL = NodeId.of(2, "Level");
  public static final NodeId FLOW = NodeId.of(2, "Flow");
  public static final NodeId COUNT = NodeId.of(2, "Count");
  public static final NodeId LABEL = NodeId.of(2, "Label");
  public static final NodeId TANK = NodeId.of(2, "Tank");
  public static final NodeId MISSING = NodeId.of(2, "Levle");

  /** The Variable that a test describes itself. */
  public static final NodeId PROBE = NodeId.of(2, "Probe");

  public static final QualifiedName EU_RANGE = QualifiedName.of(0, "EURange");

  public static final InMemoryAddressSpace NODES =
      InMemoryAddressSpace.builder()
          .namespace("urn:server")
          .namespace("urn:plant")
          .namespace("urn:types")
          .object(TANK)
          .variable(LEVEL, DOUBLE)
          .property(LEVEL, EU_RANGE, Variant.ofArray(DOUBLE, List.of(0.0, 100.0)))
          .variable(FLOW, DOUBLE)
          .variable(COUNT, INT32)
          .variable(LABEL, STRING)
          .build();
  public static final CallContext CONTEXT = CallContext.of(NODES, NOW);
  public static final CallContext DENIED = CONTEXT.withMayConfigure(false);

  private Plant() {}

  public static NodeId standard(long id) {
    return NodeId.of(0, id);
  }

  public static VariableAttributes shaped(long dataType, int rank, long... dimensions) {
    return VariableAttributes.builder()
        .dataType(standard(dataType))
        .valueRank(rank)
        .addArrayDimensions(dimensions)
        .build();
  }

  public static CallContext host(InMemoryAddressSpace.Builder nodes) {
    return CONTEXT.withAddressSpace(nodes.build());
  }

  public static InMemoryAddressSpace.Builder probe(VariableAttributes attributes) {
    return NODES.toBuilder().variable(PROBE, attributes);
  }

  public static CallContext hostOf(long dataType, int rank, long... dimensions) {
    return host(probe(shaped(dataType, rank, dimensions)));
  }

  /** Returns a host whose probe is an array of fixed length. */
  public static CallContext hostOfFixed(long dataType, long... dimensions) {
    return host(
        probe(shaped(dataType, dimensions.length, dimensions))
            .property(PROBE, QualifiedName.of(0, "FixedSizeArray"), Variant.of(BOOLEAN, true)));
  }

  public static DataTypeAttributes subtype(String name, NodeId parent) {
    return DataTypeAttributes.builder()
        .browseName(QualifiedName.parse(name))
        .parent(parent)
        .build();
  }

  public static StructureDefinition layout(NodeId... memberTypes) {
    StructureDefinition.Builder layout = StructureDefinition.builder().baseDataType(standard(22));
    for (int i = 0; i < memberTypes.length; i++) {
      layout.addFields(
          StructureField.builder().name("Member" + i).dataType(memberTypes[i]).build());
    }
    return layout.build();
  }

  public static ConfigurationVersionDataType version(long major, long minor) {
    return ConfigurationVersionDataType.of(major, minor);
  }

  public static UUID guid(long number) {
    return new UUID(0, number);
  }

  public static Variant int32(int value) {
    return Variant.of(INT32, value);
  }

  public static Variant text(String value) {
    return Variant.of(STRING, value);
  }

  public static KeyValuePair pair(String key, Variant value) {
    return KeyValuePair.of(QualifiedName.parse(key), value);
  }

  /** Returns a scalar Double field. */
  public static FieldMetaData field(String name, long id) {
    return FieldMetaData.builder()
        .name(name)
        .dataSetFieldId(guid(id))
        .dataType(standard(11))
        .builtInType(11)
        .build();
  }

  /** Returns metadata at the version (10, 20), with Double fields whose ids count from 1. */
  public static DataSetMetaDataType metaData(String name, String... fields) {
    return DataSetMetaDataType.builder()
        .name(name)
        .configurationVersion(version(10, 20))
        .fields(IntStream.range(0, fields.length).mapToObj(i -> field(fields[i], i + 1)).toList())
        .build();
  }

  public static PublishedVariableDataType source(NodeId node) {
    return PublishedVariableDataType.of(node);
  }

  /** Returns a data set with that metadata, whose fields all publish the level. */
  public static PublishedDataSetDataType dataSet(DataSetMetaDataType metaData) {
    return PublishedDataSetDataType.builder()
        .name(metaData.name())
        .dataSetMetaData(metaData)
        .dataSetSource(
            PublishedDataItemsDataType.of(
                Collections.nCopies(metaData.fields().size(), source(LEVEL))))
        .build();
  }

  public static PublishedDataSetDataType dataSet(String name, String... fields) {
    return dataSet(metaData(name, fields));
  }

  /** Calls AddVariables with the current version and the aliases New0, New1 and so on. */
  public static Outcome<PublishedDataSetDataType> publish(
      PublishedDataSetDataType dataSet, CallContext context, PublishedVariableDataType... entries) {
    return PublisherRules.addVariables(
        dataSet,
        dataSet.configurationVersion(),
        IntStream.range(0, entries.length).mapToObj(i -> "New" + i).toList(),
        Collections.nCopies(entries.length, false),
        List.of(entries),
        context);
  }

  public static List<String> fieldNames(PublishedDataSetDataType dataSet) {
    return Lists.transform(dataSet.dataSetMetaData().fields(), FieldMetaData::name);
  }

  public static FieldTargetDataType target(long fieldId, NodeId node) {
    return FieldTargetDataType.of(guid(fieldId), node);
  }
}
