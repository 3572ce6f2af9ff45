package io.github.pubsubrules.bench;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The variable and target methods with many entries in one call. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
@SuppressWarnings("NullAway.Init")
public class EntriesBenchmark {
  @Param({"10000", "100000"})
  public int size;

  private Plant plant;
  private PublishedDataSetDataType full;
  private List<Long> indices;
  private DataSetReaderDataType reader;
  private List<FieldTargetDataType> targets;

  @Setup
  public void setUp() {
    plant = new Plant(size);
    Plant larger = new Plant(2 * size);
    full = larger.add(larger.empty, 0, 2 * size);
    indices = LongStream.range(0, size).map(i -> 2 * i).boxed().toList();
    DataSetMetaDataType metaData = plant.add(plant.empty, 0, size).dataSetMetaData();
    reader =
        DataSetReaderDataType.builder()
            .name("Tanks")
            .dataSetMetaData(metaData)
            .subscribedDataSet(TargetVariablesDataType.of(List.of()))
            .build();
    targets =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    FieldTargetDataType.of(
                        metaData.fields().get(i).dataSetFieldId(), Plant.node(i)))
            .toList();
  }

  @Benchmark
  public Object addVariables() {
    return plant.add(plant.empty, 0, size);
  }

  /** Looks the same nodes up and builds the same values, ids included, with no check. */
  @Benchmark
  public Object addVariablesUnchecked() {
    ImmutableList.Builder<FieldMetaData> fields = ImmutableList.builderWithExpectedSize(size);
    for (int i = 0; i < size; i++) {
      VariableAttributes variable =
          plant
              .context
              .addressSpace()
              .variable(plant.variables.get(i).publishedVariable())
              .orElseThrow();
      String alias = plant.aliases.get(i);
      fields.add(
          FieldMetaData.builder()
              .name(alias)
              .description(variable.description())
              .dataType(variable.dataType())
              .builtInType(BuiltInType.DOUBLE.id())
              .valueRank(variable.valueRank())
              .dataSetFieldId(
                  UUID.nameUUIDFromBytes(
                      ("789004801/5/Tanks/" + alias).getBytes(StandardCharsets.UTF_8)))
              .build());
    }
    return plant
        .empty
        .withDataSetMetaData(plant.empty.dataSetMetaData().withFields(fields.build()))
        .withDataSetSource(PublishedDataItemsDataType.of(plant.variables.subList(0, size)));
  }

  /** Removes every other field of a data set twice the size. */
  @Benchmark
  public Object removeVariables() {
    return Plant.accepted(
        PublisherRules.removeVariables(full, full.configurationVersion(), indices, plant.context));
  }

  @Benchmark
  public Object addTargetVariables() {
    return Plant.accepted(
        SubscriberRules.addTargetVariables(
            reader, reader.dataSetMetaData().configurationVersion(), targets, plant.context));
  }
}
