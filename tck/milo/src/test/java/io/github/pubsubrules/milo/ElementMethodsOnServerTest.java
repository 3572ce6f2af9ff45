package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.StatusCodes.Bad_NodeIdInvalid;
import static org.eclipse.milo.opcua.stack.core.StatusCodes.Bad_NodeIdUnknown;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.FolderRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.junit.jupiter.api.Test;

/** The methods for single elements and folders, called on the nodes that a client browses to. */
class ElementMethodsOnServerTest extends ModelFixture {
  private static final NodeId ROOT = NodeIds.PublishSubscribe;
  private static final NodeId SUBSCRIBED = NodeIds.PublishSubscribe_SubscribedDataSets;

  private NodeId add(NodeId parent, String method, Object... arguments) throws UaException {
    return (NodeId) client.call(parent, method, arguments)[0].value();
  }

  @Test
  void aWriterIsLinkedToItsDataSetForAsLongAsItExists() throws UaException {
    install(OPEN_TO_ALL);
    NodeId tank = add(DATA_SETS, "AddPublishedDataItems", "Tank", null, null, null);
    NodeId line = add(ROOT, "AddConnection", Examples.connection("Line"));
    NodeId group = add(line, "AddWriterGroup", WriterGroupDataType.builder().name("G").build());
    NodeId writer =
        add(
            group,
            "AddDataSetWriter",
            DataSetWriterDataType.builder().name("W").dataSetName("Tank").build());
    add(group, "AddDataSetWriter", DataSetWriterDataType.builder().name("Heartbeat").build());

    assertThat(client.find(ROOT, "Line", "G", "W")).isEqualTo(writer);
    assertThat(client.names(tank, NodeIds.DataSetToWriter)).containsExactly("W");

    client.call(ROOT, "RemoveConnection", line);
    assertThat(client.names(tank, NodeIds.DataSetToWriter)).isEmpty();
    assertRefused(Bad_NodeIdUnknown, () -> client.names(writer, NodeIds.References));
  }

  @Test
  void aRemoveTakesOnlyAChildOfItsKind() throws UaException {
    install(EXAMPLE);
    NodeId line = client.find(ROOT, "Line");
    NodeId fast = client.find(line, "Fast");
    NodeId writer = client.find(fast, "TankWriter");
    NodeId other = add(line, "AddWriterGroup", WriterGroupDataType.builder().name("G").build());
    PubSubConfiguration2DataType before = configuration();

    assertRefused(
        Bad_NodeIdUnknown, () -> client.call(fast, "RemoveDataSetWriter", new NodeId(2, "none")));
    for (NodeId wrongKind :
        List.of(line, NodeIds.Server, NodeId.NULL_VALUE, client.find(writer, "Status"))) {
      assertRefused(Bad_NodeIdInvalid, () -> client.call(fast, "RemoveDataSetWriter", wrongKind));
    }
    assertRefused(Bad_NodeIdUnknown, () -> client.call(line, "RemoveGroup", writer));
    assertRefused(Bad_NodeIdUnknown, () -> client.call(other, "RemoveDataSetWriter", writer));
    assertThat(configuration()).isEqualTo(before);
  }

  @Test
  void aDataSetIsRemovedAtItsOwnFolderOrAtTheTop() throws UaException {
    install(EXAMPLE);
    NodeId plant = client.find(DATA_SETS, "Plant");
    NodeId pump = add(plant, "AddPublishedDataItems", "Pump", null, null, null);

    assertRefused(
        Bad_NodeIdUnknown, () -> client.call(plant, "RemovePublishedDataSet", model.nodeId(TANK)));
    client.call(DATA_SETS, "RemovePublishedDataSet", model.nodeId(TANK));
    // Hall came with its data set, and goes with it (DIR-6).
    assertThat(client.names(plant, NodeIds.Organizes)).isEmpty();
    client.call(plant, "RemovePublishedDataSet", pump);
    assertThat(client.names(DATA_SETS, NodeIds.Organizes)).isEmpty();
  }

  @Test
  void anEmptyFolderHasNodesAndMethodsInBothTreesAndMovesNoVersion() throws UaException {
    List<UpdateOutcome> asked = new ArrayList<>();
    install(OPEN_TO_ALL.withHook((next, outcome) -> asked.add(outcome)));

    for (NodeId top : List.of(DATA_SETS, SUBSCRIBED)) {
      NodeId hall = add(top, "AddDataSetFolder", "Hall");
      NodeId cell = add(hall, "AddDataSetFolder", "Cell");
      assertThat(client.find(top, "Hall", "Cell")).isEqualTo(cell);
      assertThat(client.names(cell, NodeIds.HasTypeDefinition))
          .isEqualTo(client.names(top, NodeIds.HasTypeDefinition));
      assertRefused(Bad_NodeIdUnknown, () -> client.call(top, "RemoveDataSetFolder", cell));

      client.call(top, "RemoveDataSetFolder", hall);
      assertThat(client.names(top, NodeIds.Organizes)).isEmpty();
      assertRefused(Bad_NodeIdUnknown, () -> client.names(cell, NodeIds.References));
    }
    assertThat(asked).isEmpty();
    assertThat(model.state()).isEqualTo(ConfigurationState.empty());
  }

  @Test
  void aFolderTakesItsDataSetAndThatOnesReaderAlong() throws UaException {
    install(EXAMPLE);

    client.call(SUBSCRIBED, "RemoveDataSetFolder", client.find(SUBSCRIBED, "In"));

    assertThat(client.names(client.find(ROOT, "Line", "Listen"), NodeIds.HasDataSetReader))
        .containsExactly("Direct", "Fresh", "Vendor");
  }

  @Test
  void thereAreTenThousandFoldersAtMost() throws UaException {
    install(OPEN_TO_ALL);
    for (int i = 1; i < 10_000; i++) {
      String name = "F" + i;
      model.apply(
          (state, context) ->
              FolderRules.add(state, ObjectPath.PUBLISHED_DATA_SETS, name, context));
    }

    NodeId last = add(SUBSCRIBED, "AddDataSetFolder", "Last");
    assertRefused(StatusCodes.Bad_ResourceUnavailable, () -> add(last, "AddDataSetFolder", "More"));
    client.call(SUBSCRIBED, "RemoveDataSetFolder", last);
    add(SUBSCRIBED, "AddDataSetFolder", "More");
  }
}
