package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Generators of metadata and of changes to it. */
final class MetaData {
  static final UUID CLASS_ID = new UUID(0xC1A55, 1);

  private static final MemberGenerators<FieldMetaData> FIELD =
      new MemberGenerators<FieldMetaData>()
          .and(FieldMetaData::withDescription, Values::localizedText)
          .and(FieldMetaData::withFieldFlags, c -> c.index(2))
          .and(FieldMetaData::withProperties, Values::properties);

  private MetaData() {}

  static DataSetMetaDataType sound(Choices choices) {
    return choices.part(
        c ->
            withFields(
                DataSetMetaDataType.builder()
                    .name("DataSet")
                    .description(c.sometimes(4, LocalizedText.EMPTY, Values::localizedText))
                    .dataSetClassId(c.oneIn(8) ? CLASS_ID : Guids.NULL)
                    .configurationVersion(Values.version(c))
                    .build(),
                c.list(0, 3, MetaData::field)));
  }

  static FieldMetaData field(Choices c) {
    int number = c.index(6);
    NodeId type = SampleTypes.any(c);
    BuiltInType builtIn = SampleTypes.builtInType(SampleTypes.SPACE, type);
    int rank = AddressSpaces.rank(c);
    return FIELD.fill(
        c,
        FieldMetaData.builder()
            .name("F" + number)
            .dataSetFieldId(new UUID(0, number + 1L))
            .dataType(type)
            .builtInType(builtIn.id())
            .valueRank(rank)
            .arrayDimensions(AddressSpaces.dimensions(c, rank))
            .maxStringLength(c.oneIn(2) && builtIn == BuiltInType.STRING ? 80 : 0)
            .build());
  }

  /** Keeps the first field of each name, and describes the types in use (META-8, META-9). */
  private static DataSetMetaDataType withFields(
      DataSetMetaDataType metaData, List<FieldMetaData> all) {
    List<FieldMetaData> fields = Repair.distinct(all, FieldMetaData::name);
    List<StructureDescription> structures = new ArrayList<>();
    List<EnumDescription> enums = new ArrayList<>();
    List<SimpleTypeDescription> simple = new ArrayList<>();
    List<NodeId> types = Lists.transform(fields, FieldMetaData::dataType);
    int namespaces =
        SampleTypes.carryAnIndex(SampleTypes.SPACE, types) ? SampleTypes.NAMESPACES.size() : 0;
    for (NodeId id : SampleTypes.inUse(SampleTypes.SPACE, types)) {
      DataTypeAttributes type = SampleTypes.SPACE.dataType(id).orElse(null);
      if (type == null) {
        continue; // A caller's own type: its description stays in the header.
      }
      namespaces = Math.max(namespaces, id.namespaceIndex());
      int builtIn = SampleTypes.builtInType(SampleTypes.SPACE, id).id();
      if (type.structureDefinition().isPresent()) {
        structures.add(
            StructureDescription.builder()
                .dataTypeId(id)
                .name(type.browseName())
                .structureDefinition(type.structureDefinition().get())
                .build());
      } else if (type.enumDefinition().isPresent()) {
        enums.add(
            EnumDescription.builder()
                .dataTypeId(id)
                .name(type.browseName())
                .enumDefinition(type.enumDefinition().get())
                .builtInType(builtIn)
                .build());
      } else {
        simple.add(
            SimpleTypeDescription.builder()
                .dataTypeId(id)
                .name(type.browseName())
                .baseDataType(type.parent())
                .builtInType(builtIn)
                .build());
      }
    }
    return metaData
        .withFields(fields)
        .withNamespaces(
            Sets.union(
                ImmutableSet.copyOf(metaData.namespaces()),
                ImmutableSet.copyOf(SampleTypes.NAMESPACES.subList(0, namespaces))))
        .withStructureDataTypes(
            Repair.distinct(
                Iterables.concat(metaData.structureDataTypes(), structures),
                StructureDescription::dataTypeId))
        .withEnumDataTypes(
            Repair.distinct(
                Iterables.concat(metaData.enumDataTypes(), enums), EnumDescription::dataTypeId))
        .withSimpleDataTypes(
            Repair.distinct(
                Iterables.concat(metaData.simpleDataTypes(), simple),
                SimpleTypeDescription::dataTypeId));
  }

  /** One change of any level, with a version that may or may not suit it. */
  static DataSetMetaDataType edit(Choices c, DataSetMetaDataType metaData) {
    long major = metaData.configurationVersion().majorVersion().value();
    long later =
        Math.min(metaData.configurationVersion().minorVersion().value() + 5, Values.UINT32_MAX);
    DataSetMetaDataType edited =
        metaData.withConfigurationVersion(
            c.pick(
                metaData.configurationVersion(),
                ConfigurationVersionDataType.of(major, later),
                ConfigurationVersionDataType.of(later, later),
                Values.version(c)));
    List<FieldMetaData> fields = new ArrayList<>(metaData.fields());
    int at = c.index(Math.max(fields.size(), 1));
    switch (c.index(fields.isEmpty() ? 3 : 7)) {
      case 0 -> fields.add(field(c));
      case 1 -> edited = edited.withDescription(Values.localizedText(c));
      case 2 -> {} // Only the version.
      case 3 -> fields.remove(at);
      case 4 -> Collections.rotate(fields, 1);
      case 5 -> fields.add(at, field(c));
      default -> fields.set(at, FIELD.changeOne(c, fields.get(at)));
    }
    return withFields(edited, fields);
  }

  /** What other stacks write: no name, field ids, types or usable version. */
  static DataSetMetaDataType sloppy(
      DataSetMetaDataType metaData, ConfigurationVersionDataType version) {
    return metaData
        .withName("")
        .withNamespaces(List.of())
        .withConfigurationVersion(version)
        .withFields(
            Lists.transform(
                metaData.fields(),
                f ->
                    f.withDataSetFieldId(Guids.NULL).withBuiltInType(0).withDataType(NodeId.NULL)));
  }

  static DataSetMetaDataType withRepeatedField(Choices c, DataSetMetaDataType metaData) {
    return metaData.withFields(
        Breaches.twin(c, metaData.fields(), MetaData::field, field -> field));
  }

  static DataSetMetaDataType unsound(Choices c) {
    DataSetMetaDataType metaData = sound(c);
    return withRepeatedField(
        c, c.sometimes(2, metaData, s -> sloppy(metaData, Values.oddVersion(s))));
  }
}
