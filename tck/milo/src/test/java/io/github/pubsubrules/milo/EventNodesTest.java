package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.FilterOperator;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.junit.jupiter.api.Test;

/** Published events and extension fields, as nodes with their methods and writes. */
class EventNodesTest extends ModelFixture {
  private static final QualifiedName SITE = new QualifiedName(2, "Site");
  private static final SimpleAttributeOperand SEVERITY =
      SimpleAttributeOperand.of(
          MiloValues.fromMilo(NodeIds.AlarmConditionType),
          io.github.pubsubrules.ua.QualifiedName.of(0, "Severity"));

  private Variant[] addEvents(NodeId notifier) throws UaException {
    return client.call(
        DATA_SETS,
        "AddPublishedEvents",
        "Alarms",
        notifier,
        new String[] {"Severity"},
        new UShort[] {UShort.MIN},
        List.of(SEVERITY),
        null);
  }

  private PublishedDataSetDataType alarms() {
    return Iterables.getOnlyElement(configuration().publishedDataSets());
  }

  @Test
  void onlyAnObjectThatOffersEventsIsANotifier() {
    install(OPEN_TO_ALL);

    assertRefused(StatusCodes.Bad_NodeIdUnknown, () -> addEvents(new NodeId(2, "none")));
    assertRefused(StatusCodes.Bad_NodeIdInvalid, () -> addEvents(NodeIds.ObjectsFolder));
    assertRefused(StatusCodes.Bad_NodeIdInvalid, () -> addEvents(TestServer.LEVEL));
  }

  @Test
  void theFilterIsWrittenAndTheRestOnlyRead() throws UaException {
    install(OPEN_TO_ALL);
    NodeId events = (NodeId) addEvents(NodeIds.Server)[1].value();
    ConfigurationVersionDataType version = alarms().configurationVersion();
    ContentFilter filter =
        ContentFilter.of(
            ContentFilterElement.of(FilterOperator.IS_NULL, FilterOperands.field(SEVERITY)));
    NodeId property = client.find(events, "Filter");

    assertThat(client.write(property, null, filter)).isEqualTo(GOOD);
    assertThat(
            client.write(
                property, null, ContentFilter.of(ContentFilterElement.of(FilterOperator.IS_NULL))))
        .isEqualTo(StatusCodes.Bad_EventFilterInvalid);
    assertThat(client.write(property, null, "text")).isEqualTo(StatusCodes.Bad_TypeMismatch);
    assertThat(client.write(property, "0", filter)).isEqualTo(StatusCodes.Bad_WriteNotSupported);
    // Milo answers so for every Variable without write access, before a namespace is asked.
    assertThat(client.write(client.find(events, "EventNotifier"), null, NodeIds.Server))
        .isEqualTo(StatusCodes.Bad_UserAccessDenied);

    assertThat(client.names(events, NodeIds.HasTypeDefinition))
        .containsExactly("PublishedEventsType");
    assertThat(client.read(events, "EventNotifier").value()).isEqualTo(NodeIds.Server);
    assertThat(client.read(events, "CyclicDataSet").value()).isEqualTo(false);
    assertThat(client.read(events, "SelectedFields"))
        .isEqualTo(MiloValues.encodeArray(List.of(SEVERITY)));
    assertThat(MiloValues.decode(client.read(property), ContentFilter.class)).isEqualTo(filter);
    assertThat(alarms().configurationVersion()).isEqualTo(version);
  }

  @Test
  void anExtensionFieldIsAPropertyThatKeepsItsTypeWhileItIsPublished() throws UaException {
    install(OPEN_TO_ALL);
    Variant[] added = addEvents(NodeIds.Server);
    NodeId events = (NodeId) added[1].value();
    NodeId fields = client.find(events, "ExtensionFields");
    NodeId site = (NodeId) client.call(fields, "AddExtensionField", SITE, 7)[0].value();
    NodeId namesake =
        (NodeId)
            client.call(fields, "AddExtensionField", new QualifiedName(1, "Site"), null)[0].value();

    assertThat(client.browse(fields, NodeIds.HasProperty, BrowseDirection.Forward))
        .map(found -> List.<Object>of(TestClient.target(found), found.getBrowseName()))
        .containsExactly(List.of(site, SITE), List.of(namesake, new QualifiedName(1, "Site")));
    assertThat(client.write(site, null, "North")).isEqualTo(GOOD);

    client.call(
        events,
        "ModifyFieldSelection",
        added[0].value(),
        new String[] {"Severity", "Site"},
        new Boolean[] {false, false},
        List.of(
            SEVERITY,
            SimpleAttributeOperand.ofExtensionField(
                io.github.pubsubrules.ua.QualifiedName.of(2, "Site"))));
    assertThat(alarms().dataSetMetaData().fields())
        .map(FieldMetaData::dataType)
        .containsExactly(BuiltInType.UINT16.dataType(), BuiltInType.STRING.dataType());
    assertThat(client.write(site, null, 7)).isEqualTo(StatusCodes.Bad_TypeMismatch);
    assertThat(client.read(site).value()).isEqualTo("North");
    assertRefused(
        StatusCodes.Bad_InvalidState, () -> client.call(fields, "RemoveExtensionField", site));
    assertRefused(
        StatusCodes.Bad_NodeIdInvalid, () -> client.call(fields, "RemoveExtensionField", fields));

    client.call(fields, "RemoveExtensionField", namesake);
    assertRefused(
        StatusCodes.Bad_NodeIdUnknown, () -> client.call(fields, "RemoveExtensionField", namesake));
    client.call(DATA_SETS, "RemovePublishedDataSet", events);
    assertRefused(StatusCodes.Bad_NodeIdUnknown, () -> client.read(site));
  }

  @Test
  void aNameThatCannotBeUsedIsBlamedAndNotTheValue() throws UaException {
    install(EXAMPLE);
    NodeId fields = client.find(model.nodeId(TANK), "ExtensionFields");

    for (QualifiedName name : List.of(new QualifiedName(1, ""), new QualifiedName(999, "Site"))) {
      assertThat(
              TestClient.codes(
                  new Variant(
                      client
                          .tryCall(fields, "AddExtensionField", name, 1)
                          .getInputArgumentResults())))
          .containsExactly(StatusCodes.Bad_InvalidArgument, GOOD);
    }
  }
}
