package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.tck.arbitraries.Variables.Usable;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.LongStream;

/** Generators of targets for one reader in one address space. */
final class Targets {
  private record Pair(FieldMetaData field, Usable variable) {
    FieldTargetDataType target() {
      return FieldTargetDataType.of(field.dataSetFieldId(), variable.id());
    }
  }

  private final Variables variables;
  private final DataSetMetaDataType metaData;
  private final List<FieldTargetDataType> present;
  private final List<Pair> fitting = new ArrayList<>();
  private final List<Pair> mismatched = new ArrayList<>();

  Targets(DataSetReaderDataType reader, Variables variables) {
    this.variables = variables;
    this.metaData = reader.dataSetMetaData();
    this.present = reader.targetVariables().orElse(ImmutableList.of());
    Set<NodeId> used =
        present.stream().map(FieldTargetDataType::targetNodeId).collect(toImmutableSet());
    Set<UUID> ids = Sets.newHashSet(Guids.NULL);
    for (FieldMetaData field : metaData.fields()) {
      if (ids.add(field.dataSetFieldId())) {
        variables.usable.stream()
            .filter(v -> !used.contains(v.id()))
            .forEach(v -> sort(new Pair(field, v)));
      }
    }
    checkArgument(
        !fitting.isEmpty(), "no field of the reader fits a Variable that is not a target yet");
  }

  private void sort(Pair pair) {
    VariableAttributes target = pair.variable().attributes();
    List<NodeId> lineage = SampleTypes.lineage(variables.space, hostType(pair.field().dataType()));
    if (lineage.contains(target.dataType())) {
      if (pair.field().valueRank() == target.valueRank()
          && pair.field().arrayDimensions().equals(target.arrayDimensions())) {
        fitting.add(pair);
      }
    } else if (!lineage.isEmpty() && !lineage.contains(BuiltInType.BYTE_STRING.dataType())) {
      mismatched.add(pair);
    }
  }

  private NodeId hostType(NodeId type) {
    int index = type.namespaceIndex();
    if (index == 0 || index > metaData.namespaces().size()) {
      return type;
    }
    int host = variables.space.namespaceUris().indexOf(metaData.namespaces().get(index - 1));
    return host < 0 ? NodeId.NULL : type.withNamespaceIndex(host);
  }

  /** A reader of the address space's own Variables. That of the first field is never a target. */
  static DataSetReaderDataType reader(Choices choices, Variables variables) {
    List<PublishedVariableDataType> entries =
        choices.list(1, 5, c -> PublishedVariableDataType.of(c.pick(variables.usable).id()));
    DataSetMetaDataType metaData =
        Variables.derive(variables.space, entries, Values.time(choices)).dataSetMetaData();
    DataSetReaderDataType reader =
        Elements.reader(choices)
            .withDataSetMetaData(metaData)
            .withSubscribedDataSet(Optional.empty());
    if (!choices.oneIn(2)) {
      return reader;
    }
    Targets targets = new Targets(reader, variables);
    Set<NodeId> used = Sets.newHashSet(entries.get(0).publishedVariable());
    List<FieldTargetDataType> list = choices.list(0, 4, targets::valid);
    list.removeIf(target -> !used.add(target.targetNodeId()));
    return reader.withSubscribedDataSet(TargetVariablesDataType.of(list));
  }

  FieldTargetDataType valid(Choices c) {
    Pair pair = c.pick(fitting);
    String first = Variables.firstElement(pair.variable().rank());
    return switch (c.index(4)) {
      case 0 -> pair.target();
      case 1 -> pair.target().withOverrideValueHandling(OverrideValueHandling.LAST_USABLE_VALUE);
      case 2 -> pair.target().withReceiverIndexRange(first).withWriteIndexRange(first);
      default -> {
        Variant value = Variables.literal(c, pair.variable());
        yield value.isNull() ? pair.target() : overridden(pair, value);
      }
    };
  }

  FieldTargetDataType invalid(Choices c) {
    Pair pair = c.pick(fitting);
    FieldTargetDataType target = pair.target();
    // A fault that this pair cannot have gives way to one that any can have.
    FieldTargetDataType otherwise = target.withDataSetFieldId(Guids.NULL);
    return switch (c.index(12)) {
      case 0 -> target.withDataSetFieldId(unknownFieldId());
      case 1 -> target.withTargetNodeId(variables.unknownNode(c));
      case 2 -> target.withTargetNodeId(variables.unsuitableNode(c));
      case 3 -> target.withAttributeId(Variables.missingAttribute(c, pair.variable()));
      case 4 -> target.withReceiverIndexRange(Values.malformedRange(c));
      case 5 -> target.withWriteIndexRange(Values.malformedRange(c));
      case 6 ->
          Variables.rangeWithoutData(c, pair.variable())
              .map(
                  range ->
                      c.oneIn(2)
                          ? target.withWriteIndexRange(range)
                          : target.withReceiverIndexRange(range))
              .orElse(otherwise);
      case 7 ->
          pair.variable().rank() == 1
              ? target.withReceiverIndexRange("0").withWriteIndexRange("0:1")
              : otherwise;
      case 8 -> mismatched.isEmpty() ? otherwise : c.pick(mismatched).target();
      case 9 ->
          Variables.misfit(pair.variable()).map(value -> overridden(pair, value)).orElse(otherwise);
      case 10 -> target.withOverrideValueHandling(OverrideValueHandling.of(c.pick(3, -1)));
      default -> present.isEmpty() ? otherwise : c.pick(present);
    };
  }

  private static FieldTargetDataType overridden(Pair pair, Variant value) {
    return pair.target()
        .withOverrideValueHandling(OverrideValueHandling.OVERRIDE_VALUE)
        .withOverrideValue(value);
  }

  private UUID unknownFieldId() {
    return LongStream.iterate(1, n -> n + 1)
        .mapToObj(n -> new UUID(-1, n))
        .filter(
            id -> metaData.fields().stream().noneMatch(field -> field.dataSetFieldId().equals(id)))
        .findFirst()
        .orElseThrow();
  }
}
