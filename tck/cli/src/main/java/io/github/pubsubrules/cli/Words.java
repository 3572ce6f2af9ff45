package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Streams;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Short texts for people. Whatever comes from a file is escaped. */
final class Words {
  private static final AddressSpace STANDARD_TYPES = InMemoryAddressSpace.builder().build();

  private Words() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String milliseconds(double duration) {
    return (Double.isFinite(duration)
            ? BigDecimal.valueOf(duration).stripTrailingZeros().toPlainString()
            : Double.toString(duration))
        + " ms";
  }

  /** Returns a field's type, such as {@code Double[3]}. */
  static String type(FieldMetaData field, DataSetMetaDataType metaData) {
    NodeId id = field.dataType();
    Stream<QualifiedName> names =
        Streams.concat(
            STANDARD_TYPES.dataType(id).map(DataTypeAttributes::browseName).stream(),
            metaData.structureDataTypes().stream()
                .filter(type -> type.dataTypeId().equals(id))
                .map(StructureDescription::name),
            metaData.enumDataTypes().stream()
                .filter(type -> type.dataTypeId().equals(id))
                .map(EnumDescription::name),
            metaData.simpleDataTypes().stream()
                .filter(type -> type.dataTypeId().equals(id))
                .map(SimpleTypeDescription::name));
    String name =
        names.findFirst().map(QualifiedName::name).orElse(id.isNull() ? "no type" : id.toString());
    String lengths =
        field.arrayDimensions().stream()
            .map(length -> length == 0 ? "" : length.toString())
            .collect(joining(","));
    return Text.show(
        name
            + (field.valueRank() == -1
                ? ""
                : field.valueRank() > 0
                    ? "[" + lengths + "]"
                    : " (rank " + field.valueRank() + ")"));
  }

  /** Returns a node with its attribute, unless that is the Value, and its range. */
  static String node(NodeId node, long attributeId, String range) {
    return Text.show(node)
        + (attributeId == AttributeId.VALUE.id() ? "" : " attribute " + attributeId)
        + range(range);
  }

  static String range(String range) {
    return range.isEmpty() ? "" : " [" + Text.show(range) + "]";
  }

  static String source(PublishedVariableDataType entry) {
    if (entry.publishedVariable().isNull()) {
      return entry
          .substituteValue()
          .scalar(QualifiedName.class)
          .map(name -> "extension field " + quote(name))
          .orElse("no source");
    }
    return node(entry.publishedVariable(), entry.attributeId(), entry.indexRange());
  }
}
