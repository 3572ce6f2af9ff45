package io.github.pubsubrules.metadata.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Moves every namespace index in a part of the metadata from one table to another. A vendor's
 * encoded bodies stay as they are.
 */
public record Reindexer(IntUnaryOperator index) {
  /**
   * Translates from a header's list to a table that has each URI in use. Other indices are the
   * table's already (META-9).
   */
  public static Reindexer between(List<String> header, List<String> table) {
    Map<String, Integer> indices = new HashMap<>();
    IntStream.range(0, table.size()).forEach(index -> indices.putIfAbsent(table.get(index), index));
    return new Reindexer(
        index ->
            index == 0 || index > header.size()
                ? index
                : requireNonNull(indices.get(header.get(index - 1))));
  }

  public NodeId nodeId(NodeId id) {
    return id.withNamespaceIndex(index.applyAsInt(id.namespaceIndex()));
  }

  private QualifiedName name(QualifiedName name) {
    return QualifiedName.of(index.applyAsInt(name.namespaceIndex()), name.name());
  }

  public FieldMetaData field(FieldMetaData field) {
    FieldMetaData typed = field.withDataType(nodeId(field.dataType()));
    return field.properties().isEmpty()
        ? typed
        : typed.withProperties(
            Lists.transform(
                field.properties(),
                pair -> KeyValuePair.of(name(pair.key()), variant(pair.value()))));
  }

  private Variant variant(Variant value) {
    if (value.isNull()) {
      return value;
    }
    List<Object> elements = Lists.transform(value.elements(), this::element);
    return value.isArray()
        ? Variant.ofMatrix(value.type(), elements, value.dimensions())
        : Variant.of(value.type(), elements.get(0));
  }

  private Object element(Object element) {
    if (element instanceof NodeId id) {
      return nodeId(id);
    }
    if (element instanceof QualifiedName name) {
      return name(name);
    }
    if (element instanceof Variant nested) {
      return variant(nested);
    }
    if (element instanceof DataValue dataValue) {
      return dataValue.withValue(variant(dataValue.value()));
    }
    if (element instanceof ExpandedNodeId id
        && id.namespaceUri().isEmpty()
        && id.serverIndex() == 0) {
      return id.withNodeId(nodeId(id.nodeId()));
    }
    return element instanceof ExtensionObject structure
        ? extensionObject(structure.decoded())
        : element;
  }

  private ExtensionObject extensionObject(ExtensionObject structure) {
    NodeId typeId = nodeId(structure.typeId());
    return switch (structure.form()) {
      case NO_BODY -> ExtensionObject.withoutBody(typeId);
      case BINARY -> ExtensionObject.ofBinary(typeId, structure.body());
      case XML -> ExtensionObject.ofXml(typeId, structure.body());
      case DECODED ->
          ExtensionObject.of(typeId, Maps.transformValues(structure.members(), this::variant));
    };
  }

  public DataTypeAttributes dataType(DataTypeAttributes type) {
    return type.withBrowseName(name(type.browseName()))
        .withParent(nodeId(type.parent()))
        .withStructureDefinition(type.structureDefinition().map(this::definition));
  }

  StructureDescription structure(StructureDescription type) {
    return type.withDataTypeId(nodeId(type.dataTypeId()))
        .withName(name(type.name()))
        .withStructureDefinition(definition(type.structureDefinition()));
  }

  private StructureDefinition definition(StructureDefinition definition) {
    return definition
        .withDefaultEncodingId(nodeId(definition.defaultEncodingId()))
        .withBaseDataType(nodeId(definition.baseDataType()))
        .withFields(
            Lists.transform(
                definition.fields(), field -> field.withDataType(nodeId(field.dataType()))));
  }

  EnumDescription enumeration(EnumDescription type) {
    return type.withDataTypeId(nodeId(type.dataTypeId())).withName(name(type.name()));
  }

  SimpleTypeDescription simple(SimpleTypeDescription type) {
    return type.withDataTypeId(nodeId(type.dataTypeId()))
        .withName(name(type.name()))
        .withBaseDataType(nodeId(type.baseDataType()));
  }

  DataSetMetaDataType metaData(DataSetMetaDataType metaData) {
    return metaData
        .withFields(Lists.transform(metaData.fields(), this::field))
        .withStructureDataTypes(Lists.transform(metaData.structureDataTypes(), this::structure))
        .withEnumDataTypes(Lists.transform(metaData.enumDataTypes(), this::enumeration))
        .withSimpleDataTypes(Lists.transform(metaData.simpleDataTypes(), this::simple));
  }
}
