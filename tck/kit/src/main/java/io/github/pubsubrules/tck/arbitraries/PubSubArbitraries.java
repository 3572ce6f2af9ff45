package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.publisher.WellKnownExtensionField;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/**
 * jqwik arbitraries for PubSub's values and configurations, such as {@code configurations()}.
 *
 * <p>A value is valid, or invalid, by construction, and stays so while it shrinks. Generated
 * elements are disabled and their addresses are on loopback. Names and ids come from small sets, so
 * that independent values often share some. The values of a seed may change between releases.
 */
public final class PubSubArbitraries {
  private PubSubArbitraries() {}

  /** Returns NodeIds of all four forms that are not null, such as {@code ns=1;s=a;x}. */
  public static Arbitrary<NodeId> nodeIds() {
    return new ChosenArbitrary<>(Values::nodeId);
  }

  /** Returns NodeIds that are null or too long (NODE-1), such as {@code i=0}. */
  public static Arbitrary<NodeId> invalidNodeIds() {
    return new ChosenArbitrary<>(Values::invalidNodeId);
  }

  /**
   * Returns the null Variant, and scalars, arrays and matrices of every built-in type, such as
   * Int32 5.
   */
  public static Arbitrary<Variant> variants() {
    return new ChosenArbitrary<>(Values::variant);
  }

  /** Returns scalars, arrays and matrices of one type, such as Double NaN. */
  public static Arbitrary<Variant> variants(BuiltInType type) {
    requireNonNull(type);
    return new ChosenArbitrary<>(c -> Values.variant(c, type));
  }

  /** Returns ranges of one to three dimensions, such as {@code 1:2,0}. */
  public static Arbitrary<NumericRange> ranges() {
    return new ChosenArbitrary<>(Values::range);
  }

  /** Returns texts that RNG-1 refuses, such as {@code 2:2}. */
  public static Arbitrary<String> malformedRanges() {
    return new ChosenArbitrary<>(Values::malformedRange);
  }

  /** Returns versions whose minor is not below their major, such as (789004800, 789004860). */
  public static Arbitrary<ConfigurationVersionDataType> versions() {
    return new ChosenArbitrary<>(Values::version);
  }

  /**
   * Returns versions with a part that is 0 or cannot rise, or a minor below the major, such as (0,
   * 0).
   */
  public static Arbitrary<ConfigurationVersionDataType> oddVersions() {
    return new ChosenArbitrary<>(Values::oddVersion);
  }

  /**
   * Returns metadata whose header describes every type in use, such as one field of an enumeration.
   */
  public static Arbitrary<DataSetMetaDataType> metaData() {
    return new ChosenArbitrary<>(MetaData::sound);
  }

  /**
   * Returns metadata with a repeated field, such as two named {@code F0}. Half also lack ids, types
   * and a usable version.
   */
  public static Arbitrary<DataSetMetaDataType> unsoundMetaData() {
    return new ChosenArbitrary<>(MetaData::unsound);
  }

  /**
   * Returns address spaces with one to ten Variables of all sorts of type and rank, such as a fixed
   * array of a structure.
   */
  public static Arbitrary<InMemoryAddressSpace> addressSpaces() {
    return new ChosenArbitrary<>(AddressSpaces::sound);
  }

  /**
   * Returns address spaces that also have Variables of an unusable type, such as one that is its
   * own supertype.
   */
  public static Arbitrary<InMemoryAddressSpace> brokenAddressSpaces() {
    return new ChosenArbitrary<>(AddressSpaces::broken);
  }

  /**
   * Returns entries that AddVariables accepts, such as a Double with a deadband.
   *
   * @throws IllegalArgumentException if the address space has no Variable of a known DataType
   */
  public static Arbitrary<PublishedVariableDataType> publishedVariables(
      InMemoryAddressSpace space) {
    return new ChosenArbitrary<>(new Variables(space)::valid);
  }

  /**
   * Returns entries that AddVariables refuses, such as one with an unknown node.
   *
   * @throws IllegalArgumentException if the address space has no Variable of a known DataType
   */
  public static Arbitrary<PublishedVariableDataType> invalidPublishedVariables(
      InMemoryAddressSpace space) {
    return new ChosenArbitrary<>(new Variables(space)::invalid);
  }

  /**
   * Returns data sets that publish up to five of the Variables, such as the fields {@code F0} and
   * {@code F1}. The core derives their metadata. Some have extension fields or a DataSetClassId.
   *
   * @throws IllegalArgumentException if the address space has no Variable of a known DataType
   */
  public static Arbitrary<PublishedDataSetDataType> dataSets(InMemoryAddressSpace space) {
    return new ChosenArbitrary<>(new Variables(space)::dataSet);
  }

  /** Returns data sets that break TREE-3, such as one with more entries than fields. */
  public static Arbitrary<PublishedDataSetDataType> unsoundDataSets() {
    return new ChosenArbitrary<>(c -> Breaches.dataSet(c, c.part(Elements::published)));
  }

  /**
   * Returns readers whose fields fit the Variables, such as one with two fields and one target.
   * Half have no target list yet, and all have room for {@link #fieldTargets}.
   *
   * @throws IllegalArgumentException if the address space has no Variable of a known DataType
   */
  public static Arbitrary<DataSetReaderDataType> readers(InMemoryAddressSpace space) {
    Variables variables = new Variables(space);
    return new ChosenArbitrary<>(c -> Targets.reader(c, variables));
  }

  /**
   * Returns readers that break TREE-3 or TREE-4 in a configuration without data sets, such as one
   * that targets a node twice.
   */
  public static Arbitrary<DataSetReaderDataType> unsoundReaders() {
    return new ChosenArbitrary<>(c -> Breaches.reader(c, c.part(Elements::reader)));
  }

  /**
   * Returns targets that the reader accepts as its next one, such as an Int32 field for a Number.
   *
   * @throws IllegalArgumentException if no field has the type, rank and dimensions of a Variable
   *     that is not a target yet
   */
  public static Arbitrary<FieldTargetDataType> fieldTargets(
      DataSetReaderDataType reader, InMemoryAddressSpace space) {
    return new ChosenArbitrary<>(new Targets(reader, new Variables(space))::valid);
  }

  /**
   * Returns targets that the reader refuses, such as one with ranges of unequal size.
   *
   * @throws IllegalArgumentException as {@link #fieldTargets} does
   */
  public static Arbitrary<FieldTargetDataType> invalidFieldTargets(
      DataSetReaderDataType reader, InMemoryAddressSpace space) {
    return new ChosenArbitrary<>(new Targets(reader, new Variables(space))::invalid);
  }

  /**
   * Returns configurations that keep TREE-1 to TREE-4, such as one connection with a group and two
   * writers. They have all nine kinds of element, each with its name and id. Their NodeIds belong
   * to no address space.
   */
  public static Arbitrary<PubSubConfiguration2DataType> configurations() {
    return new ChosenArbitrary<>(c -> Repair.sound(Elements.configuration(c)));
  }

  /**
   * Returns configurations that break one of TREE-1 to TREE-4, such as one with two writers of one
   * id. A third also have the habits of real files: odd versions, and fields without ids and types.
   */
  public static Arbitrary<PubSubConfiguration2DataType> unsoundConfigurations() {
    return new ChosenArbitrary<>(Breaches::unsound);
  }

  /**
   * Returns sound configurations that share most elements with this one, such as a copy whose
   * writers swapped ids. Elements that stay keep their addresses and whether they are enabled.
   */
  public static Arbitrary<PubSubConfiguration2DataType> edits(
      PubSubConfiguration2DataType current) {
    requireNonNull(current);
    return new ChosenArbitrary<>(c -> Edits.sound(c, current));
  }

  /**
   * Returns one of {@link #configurations()} with one of its {@link #edits}, such as a copy without
   * one writer. The two shrink together.
   */
  public static Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>>
      configurationPairs() {
    return new ChosenArbitrary<>(
        c -> {
          PubSubConfiguration2DataType current = Repair.sound(c.part(Elements::configuration));
          return Tuple.of(current, c.part(e -> Edits.sound(e, current)));
        });
  }

  /**
   * Returns references into a file that keep REF-1 to REF-4, such as Add Writer [0, 1, 2].
   *
   * @throws IllegalArgumentException if the file has no element
   */
  public static Arbitrary<PubSubConfigurationRefDataType> references(
      PubSubConfiguration2DataType file) {
    List<PubSubConfigurationRefDataType> pointers = References.pointers(file);
    checkArgument(!pointers.isEmpty(), "the file has no element to refer to");
    return new ChosenArbitrary<>(c -> References.wellFormed(c, c.pick(pointers)));
  }

  /**
   * Returns references that break one of REF-1 to REF-4 for a file, such as one with two kind bits.
   */
  public static Arbitrary<PubSubConfigurationRefDataType> malformedReferences(
      PubSubConfiguration2DataType file) {
    List<PubSubConfigurationRefDataType> pointers = References.pointers(file);
    if (pointers.isEmpty()) {
      pointers.add(PubSubConfigurationRefDataType.connection(0));
    }
    return new ChosenArbitrary<>(c -> References.malformed(c, c.pick(pointers)));
  }

  /**
   * Returns a file and references for a CloseAndUpdate of a live configuration, such as a Match of
   * a nameless connection with an Add of its group. Many references succeed; others are malformed,
   * repeated, or point to elements that are missing or unsound.
   */
  public static Arbitrary<
          Tuple2<PubSubConfiguration2DataType, List<PubSubConfigurationRefDataType>>>
      updates(PubSubConfiguration2DataType live) {
    requireNonNull(live);
    return new ChosenArbitrary<>(
        c -> {
          PubSubConfiguration2DataType file = c.part(f -> Edits.file(f, live));
          return Tuple.of(file, List.copyOf(c.part(r -> References.call(r, live, file))));
        });
  }

  /**
   * Returns publishers without any finding of the TREE and SET rules, such as one with two RawData
   * writers in a fixed layout. They send items, events and heartbeats by UDP unicast or MQTT. Their
   * NodeIds belong to no address space.
   */
  public static Arbitrary<PubSubConfiguration2DataType> workingPublishers() {
    return new ChosenArbitrary<>(c -> FittingPairs.generate(c).get1());
  }

  /**
   * Returns one of {@link #workingPublishers()}, and a subscriber without such findings that has a
   * reader for each writer. Each reader hears its writer alone. The only FIT findings are the
   * warnings of FIT-22 that the elements are disabled. The two shrink together.
   */
  public static Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>>
      fittingPairs() {
    return new ChosenArbitrary<>(FittingPairs::generate);
  }

  /**
   * Returns pairs that AddExtensionField accepts unless the name is in use, such as {@code Site}
   * with a String. All names are of namespace 0, and a third are well known (EXT-4).
   */
  public static Arbitrary<KeyValuePair> extensionFields() {
    return new ChosenArbitrary<>(
        c ->
            KeyValuePair.of(
                c.oneIn(3)
                    ? c.pick(WellKnownExtensionField.values()).fieldName()
                    : QualifiedName.of(0, c.pick("Site", "Line", "Shift")),
                c.part(Values::leaf)));
  }

  /** Returns operands that select a field of a standard event type, such as {@code Severity}. */
  public static Arbitrary<SimpleAttributeOperand> eventOperands() {
    return new ChosenArbitrary<>(Events::operand);
  }

  /** Returns operands that EVT-5 refuses, such as one whose type is no event type. */
  public static Arbitrary<SimpleAttributeOperand> invalidEventOperands() {
    return new ChosenArbitrary<>(Events::invalidOperand);
  }

  /** Returns filters of up to three comparisons, such as that Severity is greater than 500. */
  public static Arbitrary<ContentFilter> eventFilters() {
    return new ChosenArbitrary<>(Events::filter);
  }

  /** Returns filters that EVT-3 or EVT-4 refuses, such as one with too few operands. */
  public static Arbitrary<ContentFilter> invalidEventFilters() {
    return new ChosenArbitrary<>(Events::invalidFilter);
  }

  /**
   * Returns data sets of the Server Object's events with up to four {@link #eventOperands()}, such
   * as the fields {@code F0} and {@code F1}. The core derives their metadata.
   */
  public static Arbitrary<PublishedDataSetDataType> eventDataSets() {
    return new ChosenArbitrary<>(c -> Events.dataSet(c, "Events"));
  }

  /** Returns mirrors, such as the parent {@code Tank} with the permissions of one role. */
  public static Arbitrary<SubscribedDataSetMirrorDataType> mirrors() {
    return new ChosenArbitrary<>(Settings::mirror);
  }
}
