package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.configuration.check.internal.DescribedTypes;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The rule that a metadata is consistent and complete (SET-9). */
final class MetaDataRules {
  private static final ImmutableSet<BuiltInType> WITH_LENGTH_OR_UNKNOWN =
      Sets.immutableEnumSet(
          BuiltInType.STRING,
          BuiltInType.BYTE_STRING,
          BuiltInType.LOCALIZED_TEXT,
          BuiltInType.NULL);

  private MetaDataRules() {}

  static void on(Report report, DataSetMetaDataType metaData) {
    TypeTree standardTypes = new TypeTree(DescribedTypes.STANDARD);
    for (FieldMetaData field : metaData.fields()) {
      MetaDataNotes.faultOfDimensions(field)
          .ifPresent(
              reason -> report.breach(RuleId.SET_9, reason, MetaDataNotes.DIMENSIONS_REMEDY));
      if (field.maxStringLength() != 0
          && !WITH_LENGTH_OR_UNKNOWN.contains(
              standardTypes
                  .find(field.dataType())
                  .map(KnownType::encoding)
                  .or(() -> BuiltInType.fromId(field.builtInType()))
                  .orElse(BuiltInType.NULL))) {
        report.breach(
            RuleId.SET_9,
            "the field "
                + Text.quote(field.name())
                + " is a "
                + Words.typeOf(field)
                + ", but has the MaxStringLength "
                + field.maxStringLength(),
            "set that to 0");
      }
    }
    onHeader(report, metaData);
  }

  private static void onHeader(Report report, DataSetMetaDataType metaData) {
    DescribedTypes described = new DescribedTypes(metaData);
    Set<NodeId> used =
        new LinkedHashSet<>(Lists.transform(metaData.fields(), FieldMetaData::dataType));
    Deque<NodeId> unvisited = new ArrayDeque<>(used);
    while (!unvisited.isEmpty()) {
      described.structure(unvisited.remove()).stream()
          .flatMap(structure -> structure.fields().stream())
          .map(StructureField::dataType)
          .filter(used::add)
          .forEach(unvisited::add);
    }
    List<String> missing =
        used.stream()
            .filter(type -> type.namespaceIndex() != 0 && described.builtInType(type).isEmpty())
            .map(Text::show)
            .toList();
    int highest =
        IntStream.concat(
                used.stream().mapToInt(NodeId::namespaceIndex),
                metaData.fields().stream()
                    .flatMap(field -> field.properties().stream())
                    .mapToInt(property -> property.key().namespaceIndex()))
            .max()
            .orElse(0);
    List<String> faults = new ArrayList<>();
    if (!missing.isEmpty()) {
      faults.add("does not describe the DataType " + Words.list(missing));
    }
    if (highest > metaData.namespaces().size()) {
      faults.add(
          "uses the namespace index "
              + highest
              + " but lists "
              + metaData.namespaces().size()
              + " namespaces");
    }
    if (!faults.isEmpty()) {
      report.breach(
          RuleId.SET_9,
          "the metadata " + Text.quote(metaData.name()) + " " + String.join(", and ", faults),
          "add them to the metadata's own header, which is all that a subscriber gets");
    }
  }
}
