package io.github.pubsubrules.tck.arbitraries;

import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.tck.properties.Seeded;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The arbitraries below a whole configuration do what their names say. */
@Seeded
class ValueArbitrariesTest {
  private static final ConfigurationVersionDataType FIRST = ConfigurationVersionDataType.of(1, 1);

  static <T> List<T> sample(Arbitrary<T> arbitrary, int size) {
    return arbitrary.generator(1).stream(new Random(14))
        .limit(size)
        .map(value -> value.value())
        .toList();
  }

  private static CallContext context(AddressSpace space) {
    return CallContext.of(space, VersionTime.of(1));
  }

  private static Result publish(PublishedVariableDataType entry, AddressSpace space) {
    PublishedDataSetDataType empty = PublisherRules.emptyDataSet("DataSet", VersionTime.of(1));
    return PublisherRules.addVariables(
            empty, FIRST, List.of("A"), List.of(false), List.of(entry), context(space))
        .results()
        .get(0);
  }

  private static Result target(
      DataSetReaderDataType reader, FieldTargetDataType target, AddressSpace space) {
    DataSetReaderDataType listed =
        reader.withSubscribedDataSet(
            TargetVariablesDataType.of(reader.targetVariables().orElse(ImmutableList.of())));
    return SubscriberRules.addTargetVariables(
            listed,
            reader.dataSetMetaData().configurationVersion(),
            List.of(target),
            context(space))
        .results()
        .get(0);
  }

  @Example
  void nodeIdsHaveAllFormsAndAreWellFormed() {
    List<NodeId> ids = sample(PubSubArbitraries.nodeIds(), 200);
    assertThat(ids).extracting(NodeId::idType).contains(NodeId.IdType.values());
    AddressSpace empty = InMemoryAddressSpace.builder().build();
    assertThat(ids)
        .filteredOn(id -> !empty.exists(id))
        .extracting(id -> publish(PublishedVariableDataType.of(id), empty).code())
        .containsOnly(BAD_NODE_ID_UNKNOWN);
    assertThat(sample(PubSubArbitraries.invalidNodeIds(), 50))
        .extracting(id -> publish(PublishedVariableDataType.of(id), empty).code())
        .containsOnly(BAD_NODE_ID_INVALID);
  }

  @Example
  void variantsHaveEveryTypeAndShape() {
    assertThat(sample(PubSubArbitraries.variants(), 400))
        .extracting(Variant::type)
        .contains(BuiltInType.values());
    for (BuiltInType type : Values.TYPES) {
      List<Variant> variants = sample(PubSubArbitraries.variants(type), 60);
      assertThat(variants).extracting(Variant::type).containsOnly(type);
      assertThat(variants)
          .extracting(v -> v.dimensions().size())
          .as("%s", type)
          .contains(type == BuiltInType.VARIANT ? 1 : 0, 1, 2);
    }
  }

  @Example
  void rangesAreWellFormedOrNot() {
    assertThat(sample(PubSubArbitraries.ranges(), 100))
        .extracting(NumericRange::dimensions)
        .containsOnly(1, 2, 3);
    assertThat(sample(PubSubArbitraries.malformedRanges(), 200))
        .allSatisfy(
            text ->
                assertThatThrownBy(() -> NumericRange.parse(text))
                    .isInstanceOf(IllegalArgumentException.class));
  }

  @Example
  void versionsAreOrdinaryOrOdd() {
    Predicate<ConfigurationVersionDataType> ordinary =
        v ->
            v.majorVersion().value() > 0
                && v.minorVersion().compareTo(v.majorVersion()) >= 0
                && !v.minorVersion().equals(VersionTime.MAX);
    assertThat(sample(PubSubArbitraries.versions(), 100)).allMatch(ordinary);
    assertThat(sample(PubSubArbitraries.oddVersions(), 100)).noneMatch(ordinary);
  }

  private static List<Finding> findings(PublishedDataSetDataType dataSet) {
    return ConfigurationCheck.findings(
        PubSubConfiguration2DataType.empty().withPublishedDataSets(List.of(dataSet)));
  }

  private static List<Finding> findings(DataSetMetaDataType metaData) {
    return findings(
        PublishedDataSetDataType.builder().name("DataSet").dataSetMetaData(metaData).build());
  }

  private static boolean isSound(DataSetReaderDataType reader) {
    ReaderGroupDataType group =
        ReaderGroupDataType.builder().name("Group").dataSetReaders(List.of(reader)).build();
    PubSubConnectionDataType connection =
        PubSubConnectionDataType.builder().name("Connection").readerGroups(List.of(group)).build();
    return ConfigurationCheck.isSound(
        PubSubConfiguration2DataType.empty().withConnections(List.of(connection)));
  }

  @Example
  void metaDataHasNoFindingAndEverySortOfDescription() {
    assertThat(sample(PubSubArbitraries.metaData(), 200))
        .allSatisfy(metaData -> assertThat(findings(metaData)).isEmpty())
        .anyMatch(metaData -> !metaData.structureDataTypes().isEmpty())
        .anyMatch(metaData -> !metaData.enumDataTypes().isEmpty())
        .anyMatch(metaData -> !metaData.simpleDataTypes().isEmpty())
        .anyMatch(DataSetMetaDataType::hasClass);
  }

  @Example
  void unsoundValuesAreUnsound() {
    assertThat(sample(PubSubArbitraries.unsoundMetaData(), 100))
        .allSatisfy(m -> assertThat(findings(m)).anyMatch(Finding::isUnsound));
    assertThat(sample(PubSubArbitraries.unsoundDataSets(), 100))
        .allSatisfy(d -> assertThat(findings(d)).anyMatch(Finding::isUnsound));
    assertThat(sample(PubSubArbitraries.unsoundReaders(), 100))
        .noneMatch(ValueArbitrariesTest::isSound);
  }

  @Example
  void onlyBrokenAddressSpacesHaveVariablesThatCannotBePublished() {
    Predicate<InMemoryAddressSpace> usable =
        space ->
            space.variables().keySet().stream()
                .allMatch(id -> publish(PublishedVariableDataType.of(id), space).isGood());
    assertThat(sample(PubSubArbitraries.addressSpaces(), 100)).allMatch(usable);
    assertThat(sample(PubSubArbitraries.brokenAddressSpaces(), 100)).noneMatch(usable);
  }

  @Provide
  Arbitrary<InMemoryAddressSpace> spaces() {
    return Arbitraries.oneOf(
        PubSubArbitraries.addressSpaces(), PubSubArbitraries.brokenAddressSpaces());
  }

  @Property(tries = 60)
  void entriesAreAcceptedOrRefused(@ForAll("spaces") InMemoryAddressSpace space) {
    assertThat(sample(PubSubArbitraries.publishedVariables(space), 25))
        .allSatisfy(e -> assertThat(publish(e, space)).isEqualTo(Result.GOOD));
    assertThat(sample(PubSubArbitraries.invalidPublishedVariables(space), 25))
        .allMatch(e -> publish(e, space).isBad());
    assertThat(sample(PubSubArbitraries.dataSets(space), 3))
        .allSatisfy(d -> assertThat(findings(d)).isEmpty());
  }

  @Property(tries = 60)
  void targetsAreAcceptedOrRefused(@ForAll("spaces") InMemoryAddressSpace space) {
    for (DataSetReaderDataType reader : sample(PubSubArbitraries.readers(space), 3)) {
      assertThat(reader).matches(ValueArbitrariesTest::isSound);
      assertThat(sample(PubSubArbitraries.fieldTargets(reader, space), 10))
          .allSatisfy(t -> assertThat(target(reader, t, space)).isEqualTo(Result.GOOD));
      assertThat(sample(PubSubArbitraries.invalidFieldTargets(reader, space), 25))
          .allMatch(t -> target(reader, t, space).isBad());
    }
  }

  @Example
  void whatCannotBeGeneratedIsRefusedAtOnce() {
    InMemoryAddressSpace empty = InMemoryAddressSpace.builder().build();
    InMemoryAddressSpace one =
        empty.toBuilder().variable(NodeId.of(0, "V"), BuiltInType.INT32).build();
    assertThatThrownBy(() -> PubSubArbitraries.publishedVariables(empty))
        .hasMessageContaining("no Variable");
    assertThatThrownBy(
            () -> PubSubArbitraries.fieldTargets(DataSetReaderDataType.builder().build(), one))
        .hasMessageContaining("no field");
    assertThatThrownBy(() -> PubSubArbitraries.references(PubSubConfiguration2DataType.empty()))
        .hasMessageContaining("no element");
  }
}
