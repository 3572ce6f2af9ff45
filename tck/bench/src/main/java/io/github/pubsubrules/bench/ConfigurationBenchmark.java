package io.github.pubsubrules.bench;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** CloseAndUpdate, plan and check on many writers. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
@SuppressWarnings("NullAway.Init")
public class ConfigurationBenchmark {
  @Param({"3000", "30000"})
  public int size;

  private final CallContext context = new Plant(0).context;
  private final ConfigurationState withoutWriters = ConfigurationState.of(Writers.numbered(0));
  private PubSubConfiguration2DataType file;
  private List<PubSubConfigurationRefDataType> references;
  private PubSubConfiguration2DataType current;
  private PubSubConfiguration2DataType desired;

  @Setup
  public void setUp() {
    file =
        Writers.configuration(
            IntStream.rangeClosed(1, size).mapToObj(i -> Writers.writer(i).withDataSetWriterId(0)));
    references =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    PubSubConfigurationRefDataType.writer(0, 0, i)
                        .withOperations(ElementOperation.ADD))
            .toList();
    current = Writers.numbered(size);
    desired =
        Writers.configuration(
            IntStream.rangeClosed(size / 3 + 1, size + size / 3)
                .mapToObj(i -> Writers.writer(i).withKeyFrameCount(1 + i % 2)));
  }

  /** Adds the writers and assigns their ids. */
  @Benchmark
  public Object closeAndUpdate() {
    return Plant.accepted(
        ConfigurationRules.closeAndUpdate(withoutWriters, file, true, references, context));
  }

  /** Plans the removal of a third of the writers, the change of another, and as many new ones. */
  @Benchmark
  public Object plan() {
    Plan plan = Plan.between(current, desired);
    checkState(plan.steps().size() == size, "the plan has %s steps", plan.steps().size());
    return plan;
  }

  @Benchmark
  public Object check() {
    return ConfigurationCheck.findings(current);
  }
}
