package io.github.pubsubrules.milo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest extends ModelFixture {
  private static final String PASSWORD = "hunter2";
  private static final String URL = "mqtt://joe:" + PASSWORD + "@127.0.0.1";
  private static final List<KeyValuePair> PROPERTIES =
      List.of(
          Examples.property("connection-Password", text(PASSWORD)),
          Examples.property("Pin", text(PASSWORD)),
          Examples.property("Fallback", text(URL)),
          Examples.property("ClientID", text("line-1")));
  private static final List<EndpointDescription> KEY_SERVICES =
      List.of(EndpointDescription.builder().endpointUrl(URL).build());
  private static final PubSubOptions OPTIONS =
      PubSubOptions.defaults()
          .withConfiguration(everyPlace())
          .withSecrets(Secrets.standard().withNames("Pin"::equals))
          .withMayConfigure(session -> "engineer".equals(session.getSessionName()));

  private static Variant text(String text) {
    return Variant.of(BuiltInType.STRING, text);
  }

  private static PubSubConfiguration2DataType everyPlace() {
    Variant address = Variant.of(BuiltInType.EXTENSION_OBJECT, NetworkAddresses.of(URL));
    DataSetMetaDataType metaData =
        DataSetMetaDataType.builder()
            .addFields(FieldMetaData.builder().name("F").properties(PROPERTIES).build())
            .build();
    return PubSubConfiguration2DataType.builder()
        .configurationProperties(PROPERTIES)
        .defaultSecurityKeyServices(KEY_SERVICES)
        .addPublishedDataSets(
            PublishedDataSetDataType.builder()
                .name("D")
                .dataSetMetaData(metaData)
                .extensionFields(PROPERTIES)
                .dataSetSource(
                    PublishedDataItemsDataType.of(List.of(LEVEL.withSubstituteValue(text(URL)))))
                .build())
        .addConnections(
            PubSubConnectionDataType.builder()
                .name("C")
                .address(NetworkAddresses.of(URL))
                .connectionProperties(PROPERTIES)
                .transportSettings(Examples.standard(23612, "DiscoveryAddress", address))
                .addWriterGroups(
                    WriterGroupDataType.builder()
                        .name("G")
                        .groupProperties(PROPERTIES)
                        .securityKeyServices(KEY_SERVICES)
                        .transportSettings(Examples.standard(23613, "Address", address))
                        .addDataSetWriters(
                            DataSetWriterDataType.builder()
                                .name("W")
                                .dataSetWriterProperties(PROPERTIES)
                                .transportSettings(
                                    Examples.standard(
                                        15669, "QueueName", text(URL), "ResourceUri", text(URL)))
                                .build())
                        .build())
                .addReaderGroups(
                    ReaderGroupDataType.builder()
                        .name("H")
                        .groupProperties(PROPERTIES)
                        .addDataSetReaders(
                            DataSetReaderDataType.builder()
                                .name("R")
                                .dataSetReaderProperties(PROPERTIES)
                                .dataSetMetaData(metaData)
                                .subscribedDataSet(
                                    SubscribedDataSetMirrorDataType.of("M", List.of())
                                        .toSubscribedDataSet())
                                .securityMode(2)
                                .securityKeyServices(KEY_SERVICES)
                                .transportSettings(Examples.standard(23614, "Address", address))
                                .build())
                        .build())
                .build())
        .build();
  }

  /** Returns the status and bytes of every value below the root, by NodeId. */
  private static Map<NodeId, String> readAll(TestClient reader) throws UaException {
    Map<NodeId, String> values = new HashMap<>();
    Deque<NodeId> open = new ArrayDeque<>(List.of(NodeIds.PublishSubscribe));
    while (!open.isEmpty()) {
      NodeId node = open.pop();
      if (!values.containsKey(node)) {
        var value = reader.milo.readValue(0, TimestampsToReturn.Neither, node);
        byte[] bytes = PubSubFiles.encode(Examples.fileWith(MiloValues.fromMilo(value.value())));
        values.put(node, value.statusCode() + new String(bytes, ISO_8859_1));
        reader
            .browse(node, NodeIds.HierarchicalReferences, BrowseDirection.Forward)
            .forEach(child -> open.push(TestClient.target(child)));
      }
    }
    return values;
  }

  @Test
  void aSessionWithoutRightsReadsAllButTheSecrets(@TempDir Path folder) throws Exception {
    Path store = folder.resolve("plant");
    install(OPTIONS.withStore(store));
    Map<NodeId, String> real = readAll(client);
    assertThat(real.values())
        .filteredOn(value -> value.contains(PASSWORD))
        .hasSizeGreaterThanOrEqualTo(24);

    try (TestClient guest = new TestClient("guest")) {
      Map<NodeId, String> shown = readAll(guest);
      assertThat(shown).containsOnlyKeys(real.keySet());
      real.remove(NodeIds.PublishSubscribe_PubSubConfiguration_UserWritable);
      real.forEach(
          (node, value) -> {
            if (value.contains(PASSWORD)) {
              assertThat(shown.get(node))
                  .as("%s", node)
                  .doesNotContain(PASSWORD, "joe")
                  .contains("***");
            } else {
              assertThat(shown.get(node)).as("%s", node).isEqualTo(value);
            }
          });
      assertThat(shown.get(guest.find(NodeIds.PublishSubscribe, "C", "ConnectionProperties")))
          .contains("line-1");
      assertRefused(StatusCodes.Bad_UserAccessDenied, () -> guest.open(FileRules.READ));
    }
    assertThat(PubSubFiles.read(store).body()).isEqualTo(everyPlace());
  }

  @Test
  void eachSubscriptionGetsWhatItsOwnSessionMayRead() throws Exception {
    install(OPTIONS);
    try (TestClient guest = new TestClient("guest")) {
      BlockingQueue<Object> forEngineer = monitorUrl(client);
      BlockingQueue<Object> forGuest = monitorUrl(guest);
      assertThat(forEngineer.poll(1, TimeUnit.MINUTES)).isEqualTo(URL);
      assertThat(forGuest.poll(1, TimeUnit.MINUTES)).isEqualTo("mqtt://***@127.0.0.1");
    }
  }

  private static BlockingQueue<Object> monitorUrl(TestClient reader) throws Exception {
    BlockingQueue<Object> values = new LinkedBlockingQueue<>();
    OpcUaSubscription subscription = new OpcUaSubscription(reader.milo, 100);
    subscription.create();
    OpcUaMonitoredItem item =
        OpcUaMonitoredItem.newDataItem(
            reader.find(NodeIds.PublishSubscribe, "C", "Address", "Url"));
    item.setDataValueListener((source, value) -> values.add(String.valueOf(value.value().value())));
    subscription.addMonitoredItem(item);
    subscription.synchronizeMonitoredItems();
    return values;
  }
}
