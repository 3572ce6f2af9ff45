package io.github.pubsubrules.tck.script.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Binds a call to its arguments. All of them are read first, so a faulty one shows without a
 * device.
 */
final class Invocations {
  record Answer(StatusCode status, List<StatusCode> results, Map<String, ?> outputs) {}

  interface Invocation {
    Answer on(Device device) throws Exception;
  }

  private interface Method {
    Reply on(Device device) throws Exception;
  }

  private static final ImmutableMap<String, PubSubState> READER_STATES =
      ImmutableMap.of(
          "Disabled",
          PubSubState.DISABLED,
          "Paused",
          PubSubState.PAUSED,
          "Error",
          PubSubState.ERROR);

  private Invocations() {}

  static Invocation bind(Call call, Arguments given) {
    if (call.subject == Call.Subject.NONE) {
      return function(call, given);
    }
    Method method =
        switch (call.subject) {
          case DATA_SET -> onDataSet(call, given, given.dataSet());
          case READER -> onReader(call, given, given.reader(), given.version());
          default -> onConfiguration(call, given);
        };
    return device -> {
      Reply reply = method.on(device);
      return new Answer(reply.status(), reply.results(), reply.outputs());
    };
  }

  private static Method onDataSet(Call call, Arguments given, String dataSet) {
    return switch (call) {
      case ADD_VARIABLES -> {
        ConfigurationVersionDataType version = given.version();
        Arguments.Entries entries = given.entries("entries");
        List<String> aliases = given.listOr("aliases", String.class, entries.aliases());
        List<Boolean> promoted = given.listOr("promotedFields", Boolean.class, entries.promoted());
        yield device ->
            device.addVariables(dataSet, version, aliases, promoted, entries.variables());
      }
      case REMOVE_VARIABLES -> {
        ConfigurationVersionDataType version = given.version();
        List<Long> indices = given.list("indices", Long.class);
        yield device -> device.removeVariables(dataSet, version, indices);
      }
      case WRITE_PUBLISHED_DATA -> {
        List<PublishedVariableDataType> entries =
            given.list("publishedData", PublishedVariableDataType.class);
        yield device -> device.writePublishedData(dataSet, entries);
      }
      case ADD_PUBLISHED_DATA_ITEMS -> {
        Arguments.Entries entries = given.entries("entries");
        List<String> aliases = given.listOr("aliases", String.class, entries.aliases());
        List<Integer> flags =
            given
                .step()
                .find("fieldFlags")
                .map(
                    list ->
                        list.elements().stream()
                            .map(flag -> (int) flag.integer(0, Unsigned.MAX_UINT16))
                            .toList())
                .orElse(entries.flags());
        yield device -> device.addPublishedDataItems(dataSet, aliases, flags, entries.variables());
      }
      case ADD_PUBLISHED_DATA_ITEMS_TEMPLATE -> {
        DataSetMetaDataType metaData = given.get("metaData", DataSetMetaDataType.class);
        List<PublishedVariableDataType> entries =
            given.list("publishedData", PublishedVariableDataType.class);
        yield device -> device.addPublishedDataItemsTemplate(dataSet, metaData, entries);
      }
      default -> device -> device.removePublishedDataSet(dataSet);
    };
  }

  private static Method onReader(
      Call call, Arguments given, ElementPath reader, ConfigurationVersionDataType version) {
    if (call == Call.REMOVE_TARGET_VARIABLES) {
      List<Long> indices = given.list("indices", Long.class);
      return device -> device.removeTargetVariables(reader, version, indices);
    }
    List<FieldTargetDataType> targets = given.list("targets", FieldTargetDataType.class);
    return device ->
        call == Call.CREATE_TARGET_VARIABLES
            ? device.createTargetVariables(reader, version, targets)
            : device.addTargetVariables(reader, version, targets);
  }

  private static Method onConfiguration(Call call, Arguments given) {
    return switch (call) {
      case CLOSE_AND_UPDATE -> closeAndUpdate(given);
      case RESERVE_IDS -> {
        String profile = given.get("transportProfileUri", String.class);
        int groups = given.count("writerGroupIds", Unsigned.MAX_UINT16);
        int writers = given.count("dataSetWriterIds", Unsigned.MAX_UINT16);
        yield device -> device.reserveIds(profile, groups, writers);
      }
      case OPEN_FILE -> {
        int mode = given.count("mode", 0xFF);
        yield device -> device.openFile(mode);
      }
      case WRITE_FILE -> writeFile(given, given.get("handle", Long.class));
      case CLOSE_FILE -> {
        long handle = given.get("handle", Long.class);
        yield device -> device.closeFile(handle);
      }
      default ->
          device -> {
            device.closeSession();
            return Reply.of(StatusCode.GOOD);
          };
    };
  }

  private static Method closeAndUpdate(Arguments given) {
    boolean complete = given.find("requireCompleteUpdate", Boolean.class).orElse(false);
    List<PubSubConfigurationRefDataType> references =
        given.list("references", PubSubConfigurationRefDataType.class);
    if (given.step().either("file", "handle").equals("handle")) {
      long handle = given.get("handle", Long.class);
      return device -> device.closeFileAndUpdate(handle, complete, references);
    }
    PubSubConfiguration2DataType file = given.get("file", PubSubConfiguration2DataType.class);
    return device -> device.closeAndUpdate(file, complete, references);
  }

  private static Method writeFile(Arguments given, long handle) {
    if (given.step().either("file", "foreignBytes").equals("foreignBytes")) {
      if (given.step().has("namespaces")) {
        throw given.step().get("namespaces").fault("foreign bytes have no header");
      }
      ByteString bytes = given.get("foreignBytes", ByteString.class);
      return device -> device.writeForeignBytes(handle, bytes);
    }
    UABinaryFileDataType content =
        UABinaryFileDataType.of(given.get("file", PubSubConfiguration2DataType.class))
            .withNamespaces(given.listOr("namespaces", String.class, List.of()));
    return device -> device.writeFile(handle, content);
  }

  private static Invocation function(Call call, Arguments given) {
    return switch (call) {
      case PARSE_NODE_ID -> {
        String text = given.get("text", String.class);
        yield device ->
            device
                .parseNodeId(text)
                .map(id -> good("nodeId", id))
                .orElse(new Answer(StatusCode.BAD_NODE_ID_INVALID, List.of(), Map.of()));
      }
      case CLASSIFY_CHANGE -> {
        DataSetMetaDataType before = given.get("oldMetaData", DataSetMetaDataType.class);
        DataSetMetaDataType after = given.get("newMetaData", DataSetMetaDataType.class);
        yield device ->
            good("change", Ascii.toLowerCase(device.classifyChange(before, after).name()));
      }
      case CAN_DECODE -> {
        ConfigurationVersionDataType reader =
            given.get("readerVersion", ConfigurationVersionDataType.class);
        ConfigurationVersionDataType message =
            given.get("messageVersion", ConfigurationVersionDataType.class);
        yield device -> good("canDecode", device.canDecode(reader, message));
      }
      case SAMPLING_INTERVAL -> {
        PublishedVariableDataType variable = given.get("variable", PublishedVariableDataType.class);
        yield device -> good("interval", device.samplingInterval(variable));
      }
      case PUBLISHED_VALUE -> {
        PublishedVariableDataType variable = given.get("variable", PublishedVariableDataType.class);
        DataValue source = given.get("source", DataValue.class);
        yield device -> good(Optional.of(device.publishedValue(variable, source)));
      }
      case TARGET_VALUE -> targetValue(given);
      default -> {
        PubSubConfiguration2DataType configuration =
            given.get("configuration", PubSubConfiguration2DataType.class);
        yield device ->
            good(
                "rules",
                device.checkConfiguration(configuration).stream()
                    .sorted()
                    .map(RuleId::toString)
                    .toList());
      }
    };
  }

  private static Invocation targetValue(Arguments given) {
    FieldTargetDataType target = given.get("target", FieldTargetDataType.class);
    FieldMetaData field = given.get("field", FieldMetaData.class);
    Optional<Variant> lastUsable = given.find("lastUsable", Variant.class);
    if (given.step().either("received", "readerState").equals("received")) {
      DataValue received = given.get("received", DataValue.class);
      return device -> good(Optional.of(device.targetValue(target, field, lastUsable, received)));
    }
    PubSubState state =
        requireNonNull(
            READER_STATES.get(given.step().get("readerState").oneOf(READER_STATES.keySet())));
    return device -> good(device.targetValueOnStateChange(target, field, lastUsable, state));
  }

  private static Answer good(String output, Object value) {
    return new Answer(StatusCode.GOOD, List.of(), Map.of(output, value));
  }

  private static Answer good(Optional<DataValue> written) {
    return new Answer(
        StatusCode.GOOD,
        List.of(),
        written
            .map(value -> ImmutableMap.of("value", value.value(), "status", value.status()))
            .orElse(ImmutableMap.of()));
  }
}
