package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Variables of one address space, and generators of entries that publish them. */
final class Variables {
  /** A Variable whose type the host knows in full. */
  record Usable(NodeId id, VariableAttributes attributes, BuiltInType type, boolean isFixed) {
    int rank() {
      return attributes.valueRank();
    }

    boolean isNumeric() {
      return type.id() >= BuiltInType.SBYTE.id() && type.id() <= BuiltInType.DOUBLE.id();
    }
  }

  private static final NodeId RANGE = NodeId.of(0, 884);
  private static final NodeId BUILD_INFO = NodeId.of(0, 338);

  final InMemoryAddressSpace space;
  final ImmutableList<Usable> usable;

  Variables(InMemoryAddressSpace space) {
    this.space = space;
    this.usable =
        space.variables().entrySet().stream()
            .filter(v -> isKnown(space, v.getValue().dataType()))
            .map(
                v ->
                    new Usable(
                        v.getKey(),
                        v.getValue(),
                        SampleTypes.builtInType(space, v.getValue().dataType()),
                        space
                            .property(v.getKey(), AddressSpaces.FIXED_SIZE)
                            .flatMap(p -> p.scalar(Boolean.class))
                            .orElse(false)))
            .collect(toImmutableList());
    checkArgument(!usable.isEmpty(), "the address space has no Variable of a known DataType");
  }

  private static boolean isKnown(AddressSpace space, NodeId type) {
    return !type.isNull()
        && SampleTypes.inUse(space, List.of(type)).stream()
            .noneMatch(t -> SampleTypes.lineage(space, t).isEmpty());
  }

  PublishedVariableDataType valid(Choices c) {
    Usable variable = c.pick(usable);
    PublishedVariableDataType entry =
        PublishedVariableDataType.of(variable.id())
            .withSamplingIntervalHint(c.pick(-1.0, 0.0, 100.0, -7.0))
            .withMetaDataProperties(
                c.pick(
                    List.of(
                        List.<QualifiedName>of(),
                        List.of(AddressSpaces.EU_RANGE),
                        List.of(AddressSpaces.UNIT, AddressSpaces.EU_RANGE))));
    return switch (c.index(6)) {
      case 1 -> entry.withIndexRange(firstElement(variable.rank()));
      case 2 -> entry.withSubstituteValue(literal(c, variable));
      case 3 -> withDeadband(c, entry, variable);
      case 4 ->
          entry.withAttributeId(
              c.pick(AttributeId.DISPLAY_NAME, AttributeId.NODE_ID, AttributeId.VALUE_RANK).id());
      default -> entry;
    };
  }

  private PublishedVariableDataType withDeadband(
      Choices c, PublishedVariableDataType entry, Usable variable) {
    if (!SampleTypes.lineage(space, variable.attributes().dataType()).contains(NodeId.of(0, 26))
        || !variable.isNumeric()) {
      return entry;
    }
    boolean percent =
        c.oneIn(2) && space.property(variable.id(), AddressSpaces.EU_RANGE).isPresent();
    return entry.withDeadbandType(percent ? 2 : 1).withDeadbandValue(c.pick(0.0, 0.5, 100.0));
  }

  PublishedVariableDataType invalid(Choices c) {
    Usable variable = c.pick(usable);
    PublishedVariableDataType entry = PublishedVariableDataType.of(variable.id());
    // A fault that this Variable cannot have gives way to one that any can have.
    PublishedVariableDataType otherwise = entry.withIndexRange("1:1");
    return switch (c.index(9)) {
      case 0 -> entry.withPublishedVariable(unknownNode(c));
      case 1 -> entry.withPublishedVariable(unsuitableNode(c));
      case 2 -> entry.withAttributeId(missingAttribute(c, variable));
      case 3 -> entry.withIndexRange(Values.malformedRange(c));
      case 4 -> rangeWithoutData(c, variable).map(entry::withIndexRange).orElse(otherwise);
      case 5 ->
          c.pick(
              entry.withDeadbandType(3),
              entry.withDeadbandType(1).withDeadbandValue(-1),
              entry.withDeadbandType(1).withDeadbandValue(Double.NaN),
              entry.withDeadbandType(2).withDeadbandValue(100.5));
      case 6 -> entry.withAttributeId(AttributeId.DISPLAY_NAME.id()).withDeadbandType(1);
      case 7 -> misfit(variable).map(entry::withSubstituteValue).orElse(otherwise);
      default ->
          space.variables().entrySet().stream()
              .filter(v -> SampleTypes.lineage(space, v.getValue().dataType()).isEmpty())
              .findFirst()
              .map(v -> entry.withPublishedVariable(v.getKey()))
              .orElse(otherwise);
    };
  }

  NodeId unknownNode(Choices c) {
    NodeId id = NodeId.of(c.pick(1, 2, 0xFFFF), "Missing");
    while (space.exists(id)) {
      id = NodeId.of(1, id.identifier() + "b");
    }
    return id;
  }

  NodeId unsuitableNode(Choices c) {
    NodeId noVariable = Iterables.getFirst(space.objects(), BuiltInType.INT32.dataType());
    return c.oneIn(2) ? requireNonNull(noVariable) : Values.invalidNodeId(c);
  }

  static long missingAttribute(Choices c, Usable variable) {
    List<Long> ids = Lists.newArrayList(0L, 8L, 21L, 28L, Values.UINT32_MAX);
    variable.attributes().absentAttributes().forEach(attribute -> ids.add(attribute.id()));
    return c.pick(ids);
  }

  /** The range of the first element; none unless the number of dimensions is certain. */
  static String firstElement(int rank) {
    return String.join(",", Collections.nCopies(Math.max(rank, 0), "0"));
  }

  static Optional<String> rangeWithoutData(Choices c, Usable variable) {
    List<Long> dimensions = variable.attributes().arrayDimensions();
    if (variable.isFixed()
        && variable.rank() == 1
        && dimensions.size() == 1
        && dimensions.get(0) > 0
        && c.oneIn(2)) {
      return Optional.of(Long.toString(dimensions.get(0)));
    }
    boolean anyDepth = variable.rank() == 0 || variable.rank() == -2;
    return anyDepth
        ? Optional.empty()
        : Optional.of(firstElement(Math.max(variable.rank(), 1) + 2));
  }

  /** A value of the Variable's type and shape, or null for a type that has no plain literal. */
  static Variant literal(Choices c, Usable variable) {
    if (variable.type().id() >= BuiltInType.EXTENSION_OBJECT.id()) {
      return Variant.NULL;
    }
    List<Long> known = variable.attributes().arrayDimensions();
    List<Integer> dimensions =
        IntStream.range(0, variable.rank() == 0 ? 1 : variable.rank())
            .mapToObj(i -> i < known.size() ? Math.max(known.get(i), 1) : 1L)
            .map(Ints::saturatedCast)
            .toList();
    boolean small = dimensions.stream().mapToDouble(d -> d).reduce(1, (a, b) -> a * b) <= 100;
    return small ? Values.shaped(c, variable.type(), dimensions) : Variant.NULL;
  }

  /** A value that does not fit: too long for a fixed array, another structure or another type. */
  static Optional<Variant> misfit(Usable variable) {
    List<Long> dimensions = variable.attributes().arrayDimensions();
    if (variable.isFixed()
        && dimensions.size() == 1
        && dimensions.get(0) > 0
        && dimensions.get(0) < 100
        && variable.type().id() < BuiltInType.EXTENSION_OBJECT.id()) {
      Object element = Variant.defaultOf(variable.type()).elements().get(0);
      return Optional.of(
          Variant.ofArray(
              variable.type(), Collections.nCopies(dimensions.get(0).intValue() + 1, element)));
    }

    return switch (variable.type()) {
      case VARIANT -> Optional.empty();
      case EXTENSION_OBJECT ->
          Optional.of(
              Variant.of(
                  BuiltInType.EXTENSION_OBJECT,
                  ExtensionObject.of(
                      variable.attributes().dataType().equals(RANGE) ? BUILD_INFO : RANGE,
                      Map.of())));
      case BOOLEAN -> Optional.of(Variant.of(BuiltInType.INT32, 0));
      default -> Optional.of(Variant.of(BuiltInType.BOOLEAN, false));
    };
  }

  PublishedDataSetDataType dataSet(Choices c) {
    return dataSet(c, c.list(0, 5, this::valid));
  }

  /** Has the core derive the metadata, as a server would. */
  static PublishedDataSetDataType derive(
      AddressSpace space, List<PublishedVariableDataType> entries, VersionTime now) {
    List<String> names = IntStream.range(0, entries.size()).mapToObj(i -> "F" + i).toList();
    return PublisherRules.createDataSet(
            "DataSet",
            names,
            Collections.nCopies(names.size(), 0),
            entries,
            CallContext.of(space, now))
        .state()
        .orElseThrow();
  }

  PublishedDataSetDataType dataSet(Choices c, List<PublishedVariableDataType> entries) {
    PublishedDataSetDataType dataSet = derive(space, entries, Values.time(c));
    return dataSet
        .withExtensionFields(c.sometimes(3, List.<KeyValuePair>of(), Values::properties))
        .withDataSetMetaData(
            dataSet
                .dataSetMetaData()
                .withDataSetClassId(c.oneIn(10) ? MetaData.CLASS_ID : Guids.NULL));
  }
}
