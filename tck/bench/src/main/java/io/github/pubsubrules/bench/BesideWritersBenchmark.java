package io.github.pubsubrules.bench;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.io.IOException;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One entry added and removed again over loopback, beside writers that have nothing to do with it.
 * The server runs in this JVM, so that its allocation is counted.
 */
@State(Scope.Benchmark)
@Warmup(iterations = Serve.WARM_UP_SECONDS)
@SuppressWarnings("NullAway.Init")
public class BesideWritersBenchmark {
  private static final Variant FIRST_INDEX = Variant.of(new UInteger[] {UInteger.MIN});

  @Param({"100", "10000"})
  public int size;

  private ReferenceServer server;
  private WireClient client;
  private WireDataSet dataSet;
  private WireClient.Method addTargets;
  private WireClient.Method removeTargets;
  private Variant readerVersion;
  private Variant target;

  @Setup
  public void start() throws IOException, UaException {
    Plant plant = new Plant(1);
    DataSetMetaDataType metaData = plant.add(plant.empty, 0, 1).dataSetMetaData();
    server = ReferenceServer.start(0, withReader(Writers.numbered(size), metaData));
    client = new WireClient(server.url());
    dataSet = new WireDataSet(client, 1);
    addTargets =
        client.method(
            client.find("Plant", "Readers", "Reader", "SubscribedDataSet"), "AddTargetVariables");
    removeTargets = client.method(addTargets.object(), "RemoveTargetVariables");
    readerVersion = Variant.of(MiloValues.encode(metaData.configurationVersion()));
    target =
        MiloValues.encodeArray(
            List.of(
                FieldTargetDataType.of(
                    metaData.fields().get(0).dataSetFieldId(), WireDataSet.VARIABLE)));
  }

  private static PubSubConfiguration2DataType withReader(
      PubSubConfiguration2DataType configuration, DataSetMetaDataType metaData) {
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("Reader")
            .dataSetMetaData(metaData)
            .subscribedDataSet(TargetVariablesDataType.of(List.of()))
            .build();
    ReaderGroupDataType group =
        ReaderGroupDataType.builder().name("Readers").addDataSetReaders(reader).build();
    PubSubConnectionDataType connection = configuration.connections().get(0);
    return configuration.withConnections(List.of(connection.withReaderGroups(List.of(group))));
  }

  @Benchmark
  public void oneVariableBesideWriters() throws UaException {
    dataSet.addFields();
    dataSet.removeFields();
  }

  @Benchmark
  public void oneTargetBesideWriters() throws UaException {
    client.call(addTargets, readerVersion, target);
    client.call(removeTargets, readerVersion, FIRST_INDEX);
  }

  @TearDown
  public void stop() throws UaException {
    try {
      client.close();
    } finally {
      server.close();
    }
  }
}
