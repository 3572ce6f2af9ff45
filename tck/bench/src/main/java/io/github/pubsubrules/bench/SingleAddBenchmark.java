package io.github.pubsubrules.bench;

import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** AddVariables with one entry, on a data set of 10,000 fields and on the way there. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
public class SingleAddBenchmark {
  private static final int FIELDS = 10_000;

  private final Plant plant = new Plant(FIELDS + 1);
  private final PublishedDataSetDataType dataSet = plant.add(plant.empty, 0, FIELDS);

  @Benchmark
  public Object oneAdd() {
    return plant.add(dataSet, FIELDS, FIELDS + 1);
  }

  @Benchmark
  public Object copyTwoLists() {
    return List.of(
        new ArrayList<>(dataSet.dataSetMetaData().fields()),
        new ArrayList<>(dataSet.publishedData().orElseThrow()));
  }

  @Benchmark
  public Object allOneByOne() {
    PublishedDataSetDataType growing = plant.empty;
    for (int i = 0; i < FIELDS; i++) {
      growing = plant.add(growing, i, i + 1);
    }
    return growing;
  }
}
