package io.github.pubsubrules.tck.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.plan.Completion;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.util.UUID;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;

/** What the command apply rests on, for generated configurations. */
@Seeded
class ApplyingTest {
  private static final CallContext CONTEXT = Caller.PLAIN.context(ConfigurationSteps.SPACE);

  @Provide
  Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> pairs() {
    return PubSubArbitraries.configurationPairs();
  }

  private static ConfigurationState after(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType file, Plan plan) {
    return ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(current), file, true, plan.references(), CONTEXT)
        .state();
  }

  @Property(tries = 100)
  void theWholeFileMeansTheSameAndLacksNoElement(
      @ForAll("pairs") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    Plan plan = Plan.between(pair.get1(), pair.get2());
    PubSubConfiguration2DataType whole = plan.wholeFile(pair.get1());

    assertThat(after(pair.get1(), whole, plan)).isEqualTo(after(pair.get1(), plan.file(), plan));
    assertThat(Difference.byPath(whole).keySet())
        .containsAll(Difference.byPath(pair.get1()).keySet())
        .containsAll(Difference.byPath(pair.get2()).keySet());
  }

  @Property(tries = 100)
  void aSecondRunHasNothingToDoAlsoWithOtherFieldIds(
      @ForAll("pairs") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    PubSubConfiguration2DataType desired = pair.get2();
    Plan first = planFor(pair.get1(), desired);
    PubSubConfiguration2DataType reached = after(pair.get1(), first.file(), first).configuration();
    PubSubConfiguration2DataType anew =
        desired.withPublishedDataSets(
            Lists.transform(desired.publishedDataSets(), ApplyingTest::withOtherIds));

    assertThat(first.isFeasible()).isTrue();
    assertThat(planFor(reached, desired).steps()).isEmpty();
    assertThat(planFor(reached, anew).steps())
        .noneMatch(step -> step.path().kind() == ElementKind.PUBLISHED_DATA_SET);
  }

  private static Plan planFor(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    return Plan.between(current, Completion.of(current, desired, CONTEXT).configuration());
  }

  private static PublishedDataSetDataType withOtherIds(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    return dataSet.withDataSetMetaData(
        metaData.withFields(
            Lists.transform(
                metaData.fields(),
                field ->
                    field.withDataSetFieldId(
                        UUID.nameUUIDFromBytes(field.name().getBytes(UTF_8))))));
  }
}
