package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static io.github.pubsubrules.milo.TestClient.target;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.junit.jupiter.api.Test;

class NodesTest extends ModelFixture {
  private static final NodeId ROOT = NodeIds.PublishSubscribe;

  /** Walks all our nodes, and gives each with its references in both directions and its value. */
  private Map<NodeId, Set<Object>> picture() throws UaException {
    Map<NodeId, Set<Object>> picture = new HashMap<>();
    Deque<NodeId> toVisit =
        new ArrayDeque<>(List.of(ROOT, DATA_SETS, NodeIds.PublishSubscribe_SubscribedDataSets));
    while (!toVisit.isEmpty()) {
      NodeId node = toVisit.pop();
      if (picture.containsKey(node)) {
        continue;
      }
      Set<Object> facts =
          new HashSet<>(client.browse(node, NodeIds.References, BrowseDirection.Both));
      Iterables.filter(facts, ReferenceDescription.class)
          .forEach(
              reference -> {
                if (target(reference).getNamespaceIndex().intValue() == 1) {
                  toVisit.add(target(reference));
                }
              });
      facts.add(
          MiloValues.fromMilo(client.milo.readValue(0, TimestampsToReturn.Neither, node).value()));
      picture.put(node, facts);
    }
    return picture;
  }

  private static Stream<UaNode> related(NodeId node, Predicate<Reference> filter) {
    AddressSpaceManager nodes = TestServer.SERVER.getAddressSpaceManager();
    return nodes.getManagedReferences(node, filter).stream()
        .map(reference -> nodes.getManagedNode(reference.getTargetNodeId()).orElseThrow());
  }

  private static Stream<String> mandatoryMembers(NodeId type) {
    return Stream.concat(
        related(type, Reference::isForward)
            .filter(
                member ->
                    related(member.getNodeId(), Reference::isForward)
                        .anyMatch(rule -> rule.getNodeId().equals(NodeIds.ModellingRule_Mandatory)))
            .map(member -> member.getBrowseName().name()),
        related(type, Reference.SUBTYPE_OF)
            .flatMap(parent -> mandatoryMembers(parent.getNodeId())));
  }

  @Test
  void everyNodeHasWhatItsTypeDemands() throws UaException {
    install(EXAMPLE);
    Set<String> types = new HashSet<>();

    for (NodeId id :
        Sets.filter(picture().keySet(), node -> node.getNamespaceIndex().intValue() == 1)) {
      for (UaNode type : related(id, Reference.HAS_TYPE_DEFINITION_PREDICATE).toList()) {
        types.add(type.getBrowseName().name());
        assertThat(client.names(id, NodeIds.Aggregates))
            .as("%s", id)
            .doesNotHaveDuplicates()
            .containsAll(mandatoryMembers(type.getNodeId()).toList());
      }
      if (TestServer.SERVER.getAddressSpaceManager().getManagedNode(id).orElseThrow()
          instanceof UaVariableNode variable) {
        Variant value = client.read(id);
        if (value.isNotNull() && !variable.getDataType().equals(NodeIds.BaseDataType)) {
          assertThat(value.getDataType().orElseThrow())
              .as("%s", id)
              .isEqualTo(TestServer.builtInType(variable.getDataType()));
          assertThat(value.value().getClass().isArray())
              .as("%s", id)
              .isEqualTo(variable.getValueRank() == 1);
        }
      }
    }
    assertThat(types)
        .contains(
            "PublishedDataItemsType",
            "PublishedDataSetType",
            "DataSetFolderType",
            "PubSubConnectionType",
            "WriterGroupType",
            "ReaderGroupType",
            "DataSetWriterType",
            "DataSetReaderType",
            "TargetVariablesType",
            "StandaloneSubscribedDataSetType",
            "SubscribedDataSetFolderType");
  }

  @Test
  void elementsHangWhereTheStandardPutsThem() throws UaException {
    install(EXAMPLE);
    NodeId line = client.find(ROOT, "Line");
    NodeId inbox = client.find(NodeIds.PublishSubscribe_SubscribedDataSets, "In", "Inbox");

    assertThat(client.names(ROOT, NodeIds.HasPubSubConnection)).containsExactly("Line");
    assertThat(client.names(line, NodeIds.HasWriterGroup)).containsExactly("Fast");
    assertThat(client.names(line, NodeIds.HasReaderGroup)).containsExactly("Listen");
    assertThat(client.names(client.find(line, "Listen"), NodeIds.HasDataSetReader))
        .containsExactly("Direct", "Shared", "Fresh", "Vendor");
    assertThat(client.names(DATA_SETS, NodeIds.Organizes)).containsExactly("Plant");
    assertThat(
            client.names(client.find(DATA_SETS, "Plant", "Hall", "Tank"), NodeIds.DataSetToWriter))
        .containsExactly("TankWriter");
    assertThat(client.read(line, "Address", "Url").value()).isEqualTo("opc.udp://127.0.0.1:4840");
    assertThat(client.read(line, "Fast", "TankWriter", "DataSetWriterId").value())
        .isEqualTo(ushort(62541));
    assertThat((Object[]) client.read(model.nodeId(TANK), "AddVariables", "InputArguments").value())
        .hasSize(4);
    assertThat(client.find(line, "Listen", "Shared", "DataSetMetaData"))
        .isEqualTo(client.find(inbox, "DataSetMetaData"));
    assertThat(client.read(inbox, "IsConnected").value()).isEqualTo(true);
  }

  @Test
  void afterEachChangeTheNodesAreThoseOfAFreshStart() throws UaException {
    PubSubConfiguration2DataType full = Examples.configuration();
    PubSubConnectionDataType line = full.connections().get(0);
    WriterGroupDataType group = line.writerGroups().get(0);
    PubSubConfiguration2DataType changed =
        full.withPublishedDataSets(
                Lists.transform(
                    full.publishedDataSets(),
                    dataSet -> dataSet.withDataSetFolder(List.of("Plant", dataSet.name()))))
            .withConnections(
                List.of(
                    line.withReaderGroups(List.of())
                        .withWriterGroups(
                            List.of(
                                group
                                    .withPriority(1)
                                    .withDataSetWriters(
                                        Lists.transform(
                                            group.dataSetWriters(),
                                            writer -> writer.withDataSetName("Bare")))))));
    install(OPEN_TO_ALL);

    for (PubSubConfiguration2DataType desired :
        List.of(full, changed, PubSubConfiguration2DataType.empty())) {
      Map<NodeId, Set<Object>> before = picture();
      moveTo(desired);
      assertFreshStartGivesTheSameNodes();
      assertThat(picture()).isNotEqualTo(before);
    }
  }

  private void assertFreshStartGivesTheSameNodes() throws UaException {
    Map<NodeId, Set<Object>> followed = picture();
    model.close();
    install(OPEN_TO_ALL.withConfiguration(configuration()));
    assertThat(followed).isEqualTo(picture());
  }

  @Test
  void noTwoNamesShareANodeId() throws UaException {
    String longName = "n".repeat(5000);
    List<String> names =
        List.of(
            "a",
            "a/b",
            "a%2fb",
            "b",
            "a#Status",
            "Status",
            "\n",
            "%0a",
            "水",
            longName,
            longName + "2");
    List<WriterGroupDataType> groups =
        Lists.transform(names, name -> WriterGroupDataType.builder().name(name).build());
    install(
        OPEN_TO_ALL.withConfiguration(
            PubSubConfiguration2DataType.empty()
                .withConnections(
                    Lists.transform(
                        names, name -> Examples.connection(name).withWriterGroups(groups)))));
    Set<NodeId> ids = new HashSet<>();

    for (ReferenceDescription connection :
        client.browse(ROOT, NodeIds.HasPubSubConnection, BrowseDirection.Forward)) {
      List<ReferenceDescription> found =
          client.browse(target(connection), NodeIds.HasWriterGroup, BrowseDirection.Forward);
      assertThat(found)
          .map(group -> group.getBrowseName().name())
          .hasSameSizeAs(names)
          .doesNotHaveDuplicates()
          .containsAll(Iterables.filter(names, name -> name.length() < 512 && !name.equals("\n")));
      found.forEach(group -> ids.add(target(group)));
    }
    assertThat(ids)
        .hasSize(names.size() * names.size())
        .allSatisfy(
            id ->
                assertThat(id.getIdentifier().toString())
                    .hasSizeLessThan(4096)
                    .doesNotContain("\n"));
  }

  @Test
  void anUnsoundStartShowsTheFirstOfEachNameUntilItIsRemoved() throws UaException {
    Function<String, PubSubConnectionDataType> twin =
        group ->
            Examples.connection("Twin")
                .withWriterGroups(
                    List.of(
                        WriterGroupDataType.builder()
                            .name(group)
                            .addDataSetWriters(
                                DataSetWriterDataType.builder().dataSetName("Missing").build())
                            .build()));
    PubSubConfiguration2DataType unsound =
        PubSubConfiguration2DataType.builder()
            .addConnections(twin.apply("first"), twin.apply("second"), Examples.connection(""))
            .build();
    install(OPEN_TO_ALL.withConfiguration(unsound));
    assertThat(client.names(ROOT, NodeIds.HasPubSubConnection)).containsExactly("Twin", "");
    assertThat(
            client.browse(
                client.find(ROOT, "Twin", "first", ""),
                NodeIds.DataSetToWriter,
                BrowseDirection.Inverse))
        .isEmpty();

    client.update(
        unsound,
        List.of(
            PubSubConfigurationRefDataType.connection(0).withOperations(ElementOperation.REMOVE)));
    client.call(DATA_SETS, "AddPublishedDataItems", "Missing", null, null, null);

    assertThat(client.names(client.find(ROOT, "Twin"), NodeIds.HasWriterGroup))
        .containsExactly("second");
    assertThat(client.find(DATA_SETS, "Missing", ""))
        .isEqualTo(client.find(ROOT, "Twin", "second", ""));
    assertFreshStartGivesTheSameNodes();
  }

  @Test
  void anEnabledElementIsPausedBelowADisabledOne() throws UaException {
    List<ReaderGroupDataType> groups =
        List.of(ReaderGroupDataType.builder().name("g").enabled(true).build());
    install(
        OPEN_TO_ALL.withConfiguration(
            PubSubConfiguration2DataType.builder()
                .enabled(true)
                .addConnections(
                    Examples.connection("on").withEnabled(true).withReaderGroups(groups),
                    Examples.connection("off").withReaderGroups(groups))
                .build()));

    assertThat(client.read(ROOT, "off", "Status", "State").value()).isEqualTo(0);
    assertThat(client.read(ROOT, "off", "g", "Status", "State").value()).isEqualTo(1);
    assertThat(client.read(ROOT, "on", "g", "Status", "State").value()).isEqualTo(4);
  }

  @Test
  void aSubscriberSeesTheVersionMove() throws Exception {
    install(EXAMPLE);
    BlockingQueue<DataValue> values = new LinkedBlockingQueue<>();
    OpcUaSubscription subscription = new OpcUaSubscription(client.milo, 100);
    subscription.create();
    OpcUaMonitoredItem item =
        OpcUaMonitoredItem.newDataItem(client.find(model.nodeId(TANK), "ConfigurationVersion"));
    item.setSamplingInterval(50);
    item.setDataValueListener((source, value) -> values.add(value));
    subscription.addMonitoredItem(item);
    subscription.synchronizeMonitoredItems();

    assertThat(values.poll(1, TimeUnit.MINUTES).value().value())
        .isEqualTo(MiloValues.encode(Examples.VERSION));
    Variant next = addLevel(client, Examples.VERSION, "a")[0];
    assertThat(values.poll(1, TimeUnit.MINUTES).value()).isEqualTo(next);
  }
}
