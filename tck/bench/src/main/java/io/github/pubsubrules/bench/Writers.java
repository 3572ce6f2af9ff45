package io.github.pubsubrules.bench;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Configurations with all their writers in one group, where a cost that grows with the siblings
 * shows most.
 */
final class Writers {
  private Writers() {}

  static DataSetWriterDataType writer(int number) {
    return DataSetWriterDataType.builder()
        .name("Writer" + number)
        .dataSetWriterId(number)
        .dataSetName("Tanks")
        .keyFrameCount(1)
        .build();
  }

  static PubSubConfiguration2DataType configuration(Stream<DataSetWriterDataType> writers) {
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(PublisherRules.emptyDataSet("Tanks", VersionTime.of(789_004_800)))
        .addConnections(
            PubSubConnectionDataType.builder()
                .name("Plant")
                .publisherId(Variant.of(BuiltInType.UINT16, 1))
                .transportProfileUri(TransportProfiles.UDP_UADP)
                .address(NetworkAddresses.of("opc.udp://127.0.0.1:4840"))
                .addWriterGroups(
                    WriterGroupDataType.builder()
                        .name("All")
                        .writerGroupId(1)
                        .publishingInterval(100)
                        .keepAliveTime(1000)
                        .dataSetWriters(writers.toList())
                        .build())
                .build())
        .build();
  }

  static PubSubConfiguration2DataType numbered(int count) {
    return configuration(IntStream.rangeClosed(1, count).mapToObj(Writers::writer));
  }
}
