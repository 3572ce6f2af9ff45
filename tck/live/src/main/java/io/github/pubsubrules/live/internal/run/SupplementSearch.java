package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.live.internal.adapt.ElementsByPath;
import io.github.pubsubrules.live.internal.adapt.Supplement;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * Finds out once which supplements a server needs to accept plain elements: for each kind of
 * element, parents first, the fewest that make it work.
 */
record SupplementSearch(Server server, Stage stage, ServerFindings findings) {
  private static final ImmutableList<ElementKind> PARENTS_FIRST =
      ImmutableList.of(
          ElementKind.CONNECTION, ElementKind.WRITER_GROUP, ElementKind.WRITER, ElementKind.READER);
  private static final NodeId VARIABLE = NodeId.of(2, "Counter");
  private static final DataSetMetaDataType ONE_FIELD =
      DataSetMetaDataType.builder()
          .addFields(
              FieldMetaData.builder()
                  .name("A")
                  .builtInType(BuiltInType.UINT32.id())
                  .dataType(BuiltInType.UINT32.dataType())
                  .dataSetFieldId(new UUID(0, 1))
                  .build())
          .configurationVersion(
              ConfigurationVersionDataType.of(VersionTime.of(1), VersionTime.of(1)))
          .build();

  Set<Supplement> run() {
    stage.announce("the search for a set-up that the server takes");
    Set<Supplement> needed = EnumSet.noneOf(Supplement.class);
    for (ElementKind kind : PARENTS_FIRST) {
      Sets.powerSet(Sets.filter(EnumSet.allOf(Supplement.class), one -> one.kind() == kind))
          .stream()
          .sorted(Comparator.comparing(Set::size))
          .filter(more -> accepts(kind, Sets.union(needed, more).immutableCopy()))
          .findFirst()
          .ifPresent(needed::addAll);
    }
    for (Supplement supplement : needed) {
      findings.add(
          "wants " + supplement,
          Verdict.DIFFERS,
          "6.2",
          "The server wants " + supplement + ".",
          List.of(
              "It refuses a plain element without, so the run adds that to what a case sends."));
    }
    return needed;
  }

  private boolean accepts(ElementKind kind, Set<Supplement> supplements) {
    Attempt attempt = new Attempt(supplements);
    try {
      Device device = stage.start(Scenario.of(Cases.addressSpace()), false, attempt);
      try (AutoCloseable unused = device::close) {
        PubSubConfiguration2DataType plain = plainUpTo(kind, device);
        device.load(plain);
        return ElementsByPath.of(device.configuration())
            .keySet()
            .containsAll(ElementsByPath.of(plain).keySet());
      }
    } catch (Exception refused) {
      return false;
    } finally {
      server.methods().forgetMisses();
    }
  }

  /** Returns elements as the cases have them. */
  private static PubSubConfiguration2DataType plainUpTo(ElementKind kind, Device device)
      throws Exception {
    String prefix = device.namePrefix();
    Variant publisherId = Variant.of(BuiltInType.UINT16, 61000);
    PubSubConnectionDataType.Builder connection =
        PubSubConnectionDataType.builder()
            .name(prefix + "Connection")
            .publisherId(publisherId)
            .transportProfileUri(TransportProfiles.UDP_UADP)
            .address(NetworkAddresses.of("opc.udp://localhost:49320"));
    if (kind == ElementKind.READER) {
      connection.addReaderGroups(
          ReaderGroupDataType.builder()
              .name(prefix + "Readers")
              .addDataSetReaders(
                  DataSetReaderDataType.builder()
                      .name(prefix + "Reader")
                      .publisherId(publisherId)
                      .dataSetMetaData(ONE_FIELD.withName(prefix + "Received"))
                      .messageReceiveTimeout(10_000)
                      .keyFrameCount(1)
                      .build())
              .build());
    } else if (kind != ElementKind.CONNECTION) {
      ExtensionObject destination =
          DatagramWriterGroupTransportDataType.empty()
              .withAddress(NetworkAddresses.of("opc.udp://127.0.0.1:49319"))
              .toExtensionObject();
      connection.addWriterGroups(
          WriterGroupDataType.builder()
              .name(prefix + "Writers")
              .writerGroupId(101)
              .publishingInterval(1000)
              .keepAliveTime(10_000)
              .maxNetworkMessageSize(1400)
              .transportSettings(destination)
              .dataSetWriters(kind == ElementKind.WRITER ? List.of(writer(device)) : List.of())
              .build());
    }
    return PubSubConfiguration2DataType.builder().addConnections(connection.build()).build();
  }

  private static DataSetWriterDataType writer(Device device) throws Exception {
    String dataSet = device.namePrefix() + "Set";
    device.createDataSet(
        dataSet,
        List.of("A"),
        List.of(0),
        List.of(PublishedVariableDataType.of(device.locate(VARIABLE))));
    return DataSetWriterDataType.builder()
        .name(device.namePrefix() + "Writer")
        .dataSetWriterId(201)
        .keyFrameCount(1)
        .dataSetName(dataSet)
        .build();
  }
}
