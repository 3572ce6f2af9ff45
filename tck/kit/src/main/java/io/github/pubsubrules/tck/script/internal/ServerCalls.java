package io.github.pubsubrules.tck.script.internal;

import static io.github.pubsubrules.tck.script.internal.Call.Subject.CONFIGURATION;
import static io.github.pubsubrules.tck.script.internal.Call.Subject.DATA_SET;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.tck.script.internal.Call.Answer;
import io.github.pubsubrules.tck.script.internal.Call.Invocation;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;

/** The calls on a server that are no row of the core's table: writes, the file and Sessions. */
final class ServerCalls {
  static final Call OPEN_FILE =
      new Call(
          "openFile",
          CONFIGURATION,
          Feature.FILE_HANDLES,
          List.of("mode"),
          Map.of("handle", ValueShape.of(Long.class)),
          ServerCalls::openFile);
  static final Call CLOSE_SESSION =
      new Call(
          "closeSession",
          CONFIGURATION,
          Feature.SESSIONS,
          List.of(),
          Map.of(),
          given -> ServerCalls::closeSession);

  static final ImmutableList<Call> ALL =
      ImmutableList.of(
          new Call(
              "writePublishedData",
              DATA_SET,
              Feature.WRITE_PUBLISHED_DATA,
              List.of("dataSet", "publishedData"),
              Map.of(),
              ServerCalls::writePublishedData),
          new Call(
              "writeExtensionField",
              DATA_SET,
              Feature.WRITE_EXTENSION_FIELD,
              List.of("dataSet", "fieldName", "value"),
              Map.of(),
              ServerCalls::writeExtensionField),
          new Call(
              "writeFilter",
              DATA_SET,
              Feature.WRITE_FILTER,
              List.of("dataSet", "filter"),
              Map.of(),
              ServerCalls::writeFilter),
          new Call(
              "closeAndUpdate",
              CONFIGURATION,
              Feature.CLOSE_AND_UPDATE,
              List.of("requireCompleteUpdate", "references", "file", "handle"),
              ImmutableMap.of(
                  "changesApplied",
                  ValueShape.of(Boolean.class),
                  "values",
                  ValueShape.listOf(ValueShape.of(PubSubConfigurationValueDataType.class))),
              ServerCalls::closeAndUpdate),
          OPEN_FILE,
          new Call(
              "writeFile",
              CONFIGURATION,
              Feature.FILE_HANDLES,
              List.of("handle", "file", "namespaces", "foreignBytes"),
              Map.of(),
              ServerCalls::writeFile),
          new Call(
              "closeFile",
              CONFIGURATION,
              Feature.FILE_HANDLES,
              List.of("handle"),
              Map.of(),
              ServerCalls::closeFile),
          CLOSE_SESSION);

  private ServerCalls() {}

  private static Invocation writePublishedData(Arguments given) {
    String dataSet = given.dataSet();
    List<PublishedVariableDataType> entries =
        given.list("publishedData", PublishedVariableDataType.class);
    return device -> Answer.of(device.writePublishedData(dataSet, entries));
  }

  private static Invocation writeExtensionField(Arguments given) {
    String dataSet = given.dataSet();
    QualifiedName name = given.get("fieldName", QualifiedName.class);
    Variant value = given.get("value", Variant.class);
    return device -> Answer.of(device.writeExtensionField(dataSet, name, value));
  }

  private static Invocation writeFilter(Arguments given) {
    String dataSet = given.dataSet();
    ContentFilter filter = given.get("filter", ContentFilter.class);
    return device -> Answer.of(device.writeFilter(dataSet, filter));
  }

  private static Invocation closeAndUpdate(Arguments given) {
    boolean complete = given.find("requireCompleteUpdate", Boolean.class).orElse(false);
    List<PubSubConfigurationRefDataType> references =
        given.list("references", PubSubConfigurationRefDataType.class);
    if (given.step().either("file", "handle").equals("handle")) {
      long handle = given.get("handle", Long.class);
      return device -> Answer.of(device.closeFileAndUpdate(handle, complete, references));
    }
    PubSubConfiguration2DataType file = given.get("file", PubSubConfiguration2DataType.class);
    return device -> Answer.of(device.closeAndUpdate(file, complete, references));
  }

  private static Invocation openFile(Arguments given) {
    int mode = given.count("mode", 0xFF);
    return device -> Answer.of(device.openFile(mode));
  }

  private static Invocation writeFile(Arguments given) {
    long handle = given.get("handle", Long.class);
    if (given.step().either("file", "foreignBytes").equals("foreignBytes")) {
      if (given.step().has("namespaces")) {
        throw given.step().get("namespaces").fault("foreign bytes have no header");
      }
      ByteString bytes = given.get("foreignBytes", ByteString.class);
      return device -> Answer.of(device.writeForeignBytes(handle, bytes));
    }
    UABinaryFileDataType content =
        UABinaryFileDataType.of(given.get("file", PubSubConfiguration2DataType.class))
            .withNamespaces(given.listOr("namespaces", String.class, List.of()));
    return device -> Answer.of(device.writeFile(handle, content));
  }

  private static Invocation closeFile(Arguments given) {
    long handle = given.get("handle", Long.class);
    return device -> Answer.of(device.closeFile(handle));
  }

  private static Answer closeSession(Device device) throws Exception {
    device.closeSession();
    return Answer.of(Reply.of(StatusCode.GOOD));
  }
}
