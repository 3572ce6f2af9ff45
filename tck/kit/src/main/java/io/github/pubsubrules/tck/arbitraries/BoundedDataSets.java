package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Data sets whose fields have a greatest size, so that every encoding can carry them. */
final class BoundedDataSets {
  private static final int LENGTH_PREFIX = 4;
  private static final ImmutableMap<BuiltInType, Integer> SIZES =
      ImmutableMap.of(
          BuiltInType.BOOLEAN,
          1,
          BuiltInType.INT16,
          2,
          BuiltInType.UINT32,
          4,
          BuiltInType.DOUBLE,
          8,
          BuiltInType.DATE_TIME,
          8,
          BuiltInType.STRING,
          LENGTH_PREFIX);

  private BoundedDataSets() {}

  static PublishedDataSetDataType items(Choices c, String name) {
    List<FieldMetaData> fields = new ArrayList<>();
    for (FieldMetaData field : c.list(1, 4, BoundedDataSets::field)) {
      fields.add(
          field
              .withName("F" + fields.size())
              .withDataSetFieldId(new UUID(name.hashCode(), fields.size() + 1L)));
    }
    long major = 789_004_800L + c.index(3);
    return PublishedDataSetDataType.builder()
        .name(name)
        .dataSetMetaData(
            DataSetMetaDataType.empty()
                .withName(name)
                .withFields(fields)
                .withConfigurationVersion(
                    ConfigurationVersionDataType.of(major, major + c.index(3))))
        .dataSetSource(
            PublishedDataItemsDataType.of(
                Lists.transform(
                    fields,
                    field ->
                        PublishedVariableDataType.of(NodeId.of(1, name + "." + field.name())))))
        .build();
  }

  private static FieldMetaData field(Choices c) {
    BuiltInType type = c.pick(SIZES.keySet().asList());
    FieldMetaData scalar =
        FieldMetaData.builder()
            .dataType(type.dataType())
            .builtInType(type.id())
            .maxStringLength(type == BuiltInType.STRING ? 1L + c.index(16) : 0)
            .build();
    return c.sometimes(
        4, scalar, a -> scalar.withValueRank(1).withArrayDimensions(List.of(1L + a.index(3))));
  }

  static int rawSize(FieldMetaData field) {
    int element =
        SIZES.entrySet().stream()
                .filter(size -> size.getKey().id() == field.builtInType())
                .mapToInt(Map.Entry::getValue)
                .sum()
            + (int) field.maxStringLength();
    return field.arrayDimensions().isEmpty()
        ? element
        : LENGTH_PREFIX + element * field.arrayDimensions().get(0).intValue();
  }
}
