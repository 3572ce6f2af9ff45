package io.github.pubsubrules.bench;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** As many readers as writers, each side in a configuration of its own. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
@SuppressWarnings("NullAway.Init")
public class FitBenchmark {
  private static final Variant PUBLISHER = Variant.of(BuiltInType.UINT16, 1);
  private static final Variant STRANGER = Variant.of(BuiltInType.UINT16, 2);

  @Param({"1000", "10000"})
  public int size;

  private Map<String, PubSubConfiguration2DataType> matching;
  private Map<String, PubSubConfiguration2DataType> nearMisses;
  private Map<String, PubSubConfiguration2DataType> strangers;
  private Map<String, PubSubConfiguration2DataType> topics;

  @Setup
  public void setUp() {
    PubSubConfiguration2DataType udp = Writers.numbered(size);
    matching = pair(udp, i -> reader(i).withPublisherId(PUBLISHER).withDataSetWriterId(i));
    // Every writer misses every reader by one filter.
    nearMisses = pair(udp, i -> reader(i).withPublisherId(PUBLISHER).withDataSetWriterId(size + i));
    strangers = pair(udp, i -> reader(i).withPublisherId(STRANGER).withDataSetWriterId(size + i));

    // No reader has a filter, so each selects every writer, and only its topic tells them apart.
    PubSubConfiguration2DataType queued =
        Writers.configuration(
            IntStream.rangeClosed(1, size)
                .mapToObj(
                    i ->
                        Writers.writer(i)
                            .withTransportSettings(
                                BrokerDataSetWriterTransportDataType.empty()
                                    .withQueueName("plant/" + i + "/data")
                                    .toExtensionObject())));
    topics =
        pair(
            queued.withConnections(
                List.of(
                    queued
                        .connections()
                        .get(0)
                        .withTransportProfileUri(TransportProfiles.MQTT_JSON)
                        .withAddress(NetworkAddresses.of("mqtt://127.0.0.1")))),
            i ->
                reader(i)
                    .withTransportSettings(
                        BrokerDataSetReaderTransportDataType.empty()
                            .withQueueName("+/" + i + "/#")
                            .toExtensionObject()));
  }

  private static DataSetReaderDataType reader(int number) {
    return DataSetReaderDataType.builder().name("Reader" + number).keyFrameCount(1).build();
  }

  private Map<String, PubSubConfiguration2DataType> pair(
      PubSubConfiguration2DataType publisher, IntFunction<DataSetReaderDataType> readers) {
    ReaderGroupDataType group =
        ReaderGroupDataType.builder()
            .name("All")
            .dataSetReaders(IntStream.rangeClosed(1, size).mapToObj(readers).toList())
            .build();
    return ImmutableMap.of(
        "publisher",
        publisher,
        "subscriber",
        PubSubConfiguration2DataType.builder()
            .addConnections(
                publisher
                    .connections()
                    .get(0)
                    .withWriterGroups(List.of())
                    .withReaderGroups(List.of(group)))
            .build());
  }

  @Benchmark
  public Object fit() {
    return FitCheck.report(matching);
  }

  @Benchmark
  public Object fitNearMisses() {
    return FitCheck.report(nearMisses);
  }

  @Benchmark
  public Object fitNoMatch() {
    return FitCheck.report(strangers);
  }

  @Benchmark
  public Object fitByTopic() {
    return FitCheck.report(topics);
  }
}
