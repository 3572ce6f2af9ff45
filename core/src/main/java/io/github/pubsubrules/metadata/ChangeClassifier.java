package io.github.pubsubrules.metadata;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds the weightiest difference between two metadata (VER-4 to VER-6). */
final class ChangeClassifier {
  private record Member(String name, RuleId rule, Function<FieldMetaData, Object> value) {}

  private static final ImmutableList<Member> MAJOR_MEMBERS =
      ImmutableList.of(
          new Member("DataType", RuleId.VER_5, FieldMetaData::dataType),
          new Member("properties", RuleId.VER_5, field -> HashMultiset.create(field.properties())),
          new Member("name", RuleId.VER_6, FieldMetaData::name),
          new Member("flags", RuleId.VER_6, FieldMetaData::fieldFlags),
          new Member("id", RuleId.VER_6, FieldMetaData::dataSetFieldId),
          new Member("built-in type", RuleId.VER_6, FieldMetaData::builtInType),
          new Member("rank", RuleId.VER_6, FieldMetaData::valueRank),
          new Member("dimensions", RuleId.VER_6, FieldMetaData::arrayDimensions),
          new Member("string length", RuleId.VER_6, FieldMetaData::maxStringLength));

  private ChangeClassifier() {}

  static MetaDataChange classify(DataSetMetaDataType before, DataSetMetaDataType after) {
    if (before.withConfigurationVersion(after.configurationVersion()).equals(after)) {
      return MetaDataChange.of(ChangeLevel.NONE, RuleId.VER_6, "the metadata is the same");
    }
    return changeOfFields(before.fields(), after.fields())
        .or(() -> changeOfHeader(before, after))
        .orElseGet(() -> minor(before.fields(), after.fields()));
  }

  private static MetaDataChange minor(List<FieldMetaData> before, List<FieldMetaData> after) {
    return after.size() == before.size()
        ? MetaDataChange.of(
            ChangeLevel.MINOR,
            RuleId.VER_6,
            "only texts or descriptions that decoding does not depend on changed")
        : MetaDataChange.of(
            ChangeLevel.MINOR, RuleId.VER_4, named(after.get(before.size())) + " was appended");
  }

  private static Optional<MetaDataChange> changeOfFields(
      List<FieldMetaData> before, List<FieldMetaData> after) {
    for (int i = 0; i < before.size(); i++) {
      FieldMetaData old = before.get(i);
      if (i == after.size()) {
        return major(RuleId.VER_5, named(old) + " was removed");
      }
      FieldMetaData now = after.get(i);
      if (old.equals(now)) {
        continue;
      }
      if (!old.name().equals(now.name())) {
        if (contains(after, old.name())) {
          return major(RuleId.VER_5, named(old) + " was moved from position " + i);
        }
        if (contains(before, now.name()) || !old.dataSetFieldId().equals(now.dataSetFieldId())) {
          return major(RuleId.VER_5, named(old) + " was removed");
        }
      }
      for (Member member : MAJOR_MEMBERS) {
        if (!member.value().apply(old).equals(member.value().apply(now))) {
          return major(member.rule(), "the " + member.name() + " of " + named(old) + " changed");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean contains(List<FieldMetaData> fields, String name) {
    return fields.stream().anyMatch(field -> field.name().equals(name));
  }

  private static Optional<MetaDataChange> changeOfHeader(
      DataSetMetaDataType before, DataSetMetaDataType after) {
    if (!before.namespaces().equals(after.namespaces())) {
      return major(RuleId.VER_5, "the namespaces changed to " + Text.show(after.namespaces()));
    }
    if (!before.dataSetClassId().equals(after.dataSetClassId())) {
      return major(RuleId.VER_6, "the DataSetClassId changed to " + after.dataSetClassId());
    }
    if (before.structureDataTypes().equals(after.structureDataTypes())
        && before.enumDataTypes().equals(after.enumDataTypes())
        && before.simpleDataTypes().equals(after.simpleDataTypes())) {
      return Optional.empty();
    }
    Map<NodeId, Layout> old = layouts(before);
    Map<NodeId, Layout> now = layouts(after);
    Deque<NodeId> inUse =
        new ArrayDeque<>(Lists.transform(before.fields(), FieldMetaData::dataType));
    while (!inUse.isEmpty()) {
      NodeId type = inUse.remove();
      // Taking it out ends the walk through a structure that refers to itself.
      Layout layout = old.remove(type);
      if (layout != null) {
        if (!layout.equals(now.get(type))) {
          return major(
              RuleId.VER_6, "the description of the DataType " + Text.show(type) + " changed");
        }
        inUse.addAll(layout.uses());
      }
    }
    return Optional.empty();
  }

  /** A type's description without its texts for people, and the types that it refers to. */
  private record Layout(Object description, List<NodeId> uses) {}

  private static Map<NodeId, Layout> layouts(DataSetMetaDataType metaData) {
    Map<NodeId, Layout> layouts = new HashMap<>();
    for (StructureDescription type : metaData.structureDataTypes()) {
      StructureDefinition definition = type.structureDefinition();
      List<StructureField> fields =
          Lists.transform(definition.fields(), field -> field.withDescription(LocalizedText.EMPTY));
      layouts.putIfAbsent(
          type.dataTypeId(),
          new Layout(
              type.withStructureDefinition(definition.withFields(fields)),
              Lists.transform(fields, StructureField::dataType)));
    }
    for (EnumDescription type : metaData.enumDataTypes()) {
      EnumDefinition definition = type.enumDefinition();
      List<EnumField> fields =
          Lists.transform(
              definition.fields(),
              field ->
                  field.withDescription(LocalizedText.EMPTY).withDisplayName(LocalizedText.EMPTY));
      layouts.putIfAbsent(
          type.dataTypeId(),
          new Layout(type.withEnumDefinition(definition.withFields(fields)), List.of()));
    }
    for (SimpleTypeDescription type : metaData.simpleDataTypes()) {
      layouts.putIfAbsent(type.dataTypeId(), new Layout(type, List.of(type.baseDataType())));
    }
    return layouts;
  }

  private static String named(FieldMetaData field) {
    return "the field " + quote(field.name());
  }

  private static Optional<MetaDataChange> major(RuleId rule, String reason) {
    return Optional.of(MetaDataChange.of(ChangeLevel.MAJOR, rule, reason));
  }
}
