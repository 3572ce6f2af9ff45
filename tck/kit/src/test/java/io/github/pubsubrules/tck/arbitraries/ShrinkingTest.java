package io.github.pubsubrules.tck.arbitraries;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.tck.properties.Seeded;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** Each property here has a planted failure, and passes if jqwik shrinks that to a small value. */
@Seeded
class ShrinkingTest {
  abstract static class Planted<T> implements PerProperty.Lifecycle {
    abstract void check(T smallest);

    @Override
    public void onSuccess() {
      throw new AssertionError("the planted failure was not found");
    }

    @Override
    @SuppressWarnings("unchecked")
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      check((T) result.falsifiedParameters().orElseThrow().get(0));
      return result.mapToSuccessful();
    }
  }

  @Provide
  Arbitrary<Variant> variants() {
    return PubSubArbitraries.variants(BuiltInType.UINT32);
  }

  @Property
  @PerProperty(ToOneNumber.class)
  boolean aLargeNumber(@ForAll("variants") Variant variant) {
    return variant.elements().stream().allMatch(n -> (Long) n < 1000 || (Long) n == 0xFFFF_FFFFL);
  }

  static class ToOneNumber extends Planted<Variant> {
    @Override
    void check(Variant smallest) {
      assertThat(smallest.elements()).containsExactly(1000L);
    }
  }

  @Provide
  Arbitrary<InMemoryAddressSpace> spaces() {
    return PubSubArbitraries.addressSpaces();
  }

  @Property
  @PerProperty(ToOneMatrix.class)
  boolean aMatrix(@ForAll("spaces") InMemoryAddressSpace space) {
    return space.variables().values().stream().allMatch(v -> v.valueRank() < 2);
  }

  static class ToOneMatrix extends Planted<InMemoryAddressSpace> {
    @Override
    void check(InMemoryAddressSpace smallest) {
      assertThat(smallest.variables().values())
          .containsExactly(
              VariableAttributes.of(BuiltInType.INT32.dataType())
                  .withValueRank(2)
                  .withArrayDimensions(List.of(0L, 0L)));
      assertThat(smallest.dataTypes()).isEmpty();
    }
  }

  @Provide
  Arbitrary<PubSubConfiguration2DataType> configurations() {
    return PubSubArbitraries.configurations();
  }

  @Property
  @PerProperty(ToWriterAndDataSet.class)
  boolean aWriterWithADataSet(
      @ForAll("configurations") PubSubConfiguration2DataType configuration) {
    return configuration.connections().stream()
        .flatMap(c -> c.writerGroups().stream())
        .flatMap(g -> g.dataSetWriters().stream())
        .allMatch(writer -> writer.dataSetName().isEmpty());
  }

  static class ToWriterAndDataSet extends Planted<PubSubConfiguration2DataType> {
    @Override
    void check(PubSubConfiguration2DataType smallest) {
      assertThat(References.pointers(smallest))
          .flatExtracting(PubSubConfigurationRefDataType::kinds)
          .containsExactly(CONNECTION, WRITER_GROUP, WRITER, PUBLISHED_DATA_SET);
      assertThat(smallest.publishedDataSets().get(0).dataSetMetaData().fields()).isEmpty();
      assertThat(smallest).matches(ConfigurationCheck::isSound);
    }
  }

  @Provide
  Arbitrary<PubSubConfiguration2DataType> unsound() {
    return PubSubArbitraries.unsoundConfigurations();
  }

  @Property
  @PerProperty(ToOneBreach.class)
  boolean aDanglingName(@ForAll("unsound") PubSubConfiguration2DataType configuration) {
    return ConfigurationCheck.findings(configuration).stream()
        .noneMatch(f -> f.rule() == RuleId.TREE_4 && f.path().kind() == WRITER);
  }

  static class ToOneBreach extends Planted<PubSubConfiguration2DataType> {
    @Override
    void check(PubSubConfiguration2DataType smallest) {
      assertThat(References.pointers(smallest)).hasSize(3);
    }
  }

  @Provide
  Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> pairs() {
    return PubSubArbitraries.configurationPairs();
  }

  @Property
  @PerProperty(ToOneStep.class)
  boolean aModifiedReaderGroup(
      @ForAll("pairs") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    return Plan.between(pair.get1(), pair.get2()).references().stream()
        .noneMatch(r -> r.has(MODIFY) && r.kinds().contains(READER_GROUP));
  }

  static class ToOneStep
      extends Planted<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> {
    @Override
    void check(Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> smallest) {
      assertThat(References.pointers(smallest.get1())).hasSizeLessThanOrEqualTo(4);
      assertThat(Plan.between(smallest.get1(), smallest.get2()).steps())
          .hasSizeLessThanOrEqualTo(2);
    }
  }
}
