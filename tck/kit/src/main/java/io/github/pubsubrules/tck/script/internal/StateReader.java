package io.github.pubsubrules.tck.script.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import java.util.Optional;
import java.util.Set;

/** Reads a device's state into the document that checks look at. */
final class StateReader {
  static final ValueShape EVENTS =
      ValueShape.object(
          ImmutableMap.of(
              "eventNotifier",
              ValueShape.of(NodeId.class),
              "selectedFields",
              ValueShape.listOf(ValueShape.of(SimpleAttributeOperand.class)),
              "filter",
              ValueShape.of(ContentFilter.class)));
  static final ValueShape MIRROR =
      ValueShape.object(
          ImmutableMap.of(
              "parentNodeName",
              ValueShape.of(String.class),
              "rolePermissions",
              ValueShape.listOf(ValueShape.of(RolePermissionType.class))));

  private StateReader() {}

  static ObjectNode read(
      Call.Subject subject, Arguments arguments, Device device, Set<StateMember> members)
      throws Exception {
    ObjectNode state = Json.object();
    if (subject == Call.Subject.DATA_SET) {
      Optional<PublishedDataSetDataType> dataSet = device.dataSet(arguments.dataSet());
      put(state, "version", device.dataSetVersion(arguments.dataSet()));
      putMetaData(state, dataSet.map(PublishedDataSetDataType::dataSetMetaData));
      put(state, "publishedData", dataSet.flatMap(PublishedDataSetDataType::publishedData));
      put(state, "extensionFields", dataSet.map(PublishedDataSetDataType::extensionFields));
      put(
          state,
          "events",
          dataSet.flatMap(PublishedDataSetDataType::publishedEvents).map(StateReader::members));
    } else if (subject == Call.Subject.READER) {
      Optional<DataSetReaderDataType> reader = device.reader(arguments.reader());
      put(state, "version", reader.map(found -> found.dataSetMetaData().configurationVersion()));
      putMetaData(state, reader.map(DataSetReaderDataType::dataSetMetaData));
      put(state, "targets", reader.flatMap(DataSetReaderDataType::targetVariables));
      put(state, "mirror", reader.flatMap(DataSetReaderDataType::mirror).map(StateReader::members));
    }
    for (StateMember member : members) {
      put(state, Call.nameOf(member), member.read(device));
    }
    return state;
  }

  private static Object members(PublishedEventsDataType events) {
    return ImmutableMap.of(
        "eventNotifier",
        events.eventNotifier(),
        "selectedFields",
        events.selectedFields(),
        "filter",
        events.filter());
  }

  private static Object members(SubscribedDataSetMirrorDataType mirror) {
    return ImmutableMap.of(
        "parentNodeName", mirror.parentNodeName(), "rolePermissions", mirror.rolePermissions());
  }

  private static void put(ObjectNode state, String member, Object value) {
    state.set(member, ValueWriter.PLAIN.write(value));
  }

  private static void putMetaData(ObjectNode state, Optional<DataSetMetaDataType> metaData) {
    JsonNode written =
        metaData
            .map(found -> ValueWriter.within(found).write(found))
            .orElse(NullNode.getInstance());
    state.set("fields", written.get("fields"));
    state.set("metaData", written);
  }
}
