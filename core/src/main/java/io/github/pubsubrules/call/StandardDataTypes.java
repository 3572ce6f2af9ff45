package io.github.pubsubrules.call;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;

/** The DataTypes of namespace 0 as an address space shows them. */
final class StandardDataTypes {
  static final ImmutableMap<NodeId, DataTypeAttributes> ALL =
      ImmutableMap.copyOf(
          Maps.transformValues(StandardTypes.types(), StandardDataTypes::attributes));

  private StandardDataTypes() {}

  private static DataTypeAttributes attributes(StandardType type) {
    DataTypeAttributes.Builder attributes =
        DataTypeAttributes.builder()
            .browseName(QualifiedName.of(0, type.name()))
            .parent(type.parent())
            .isAbstract(type.isAbstract())
            .structureDefinition(
                StandardTypes.structure(type.id()).map(StandardDataTypes::structureDefinition));
    if (!type.enumerators().isEmpty()) {
      attributes.enumDefinition(enumDefinition(type));
    }
    return attributes.build();
  }

  private static StructureDefinition structureDefinition(StandardStructure structure) {
    StructureDefinition.Builder definition =
        StructureDefinition.builder()
            .baseDataType(structure.type().parent())
            .defaultEncodingId(structure.binaryEncoding())
            .structureType(structure.structureType());
    for (Member member : structure.members().values()) {
      definition.addFields(
          StructureField.builder()
              .name(member.name())
              .dataType(member.dataType())
              .valueRank(member.isArray() ? 1 : -1)
              .isOptional(member.isOptional() || member.allowsSubtypes())
              .build());
    }
    return definition.build();
  }

  private static EnumDefinition enumDefinition(StandardType type) {
    EnumDefinition.Builder definition = EnumDefinition.builder();
    type.enumerators()
        .forEach(
            (name, value) ->
                definition.addFields(
                    EnumField.builder()
                        .name(name)
                        .displayName(LocalizedText.of(name))
                        .value(value)
                        .build()));
    return definition.build();
  }
}
