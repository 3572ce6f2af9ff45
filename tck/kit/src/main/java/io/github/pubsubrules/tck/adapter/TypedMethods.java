package io.github.pubsubrules.tck.adapter;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import java.util.List;

/**
 * Passes a call to the {@link Device} method that takes its arguments one by one. Only these
 * methods have one; no further method gets a row here.
 */
final class TypedMethods {
  private interface TypedMethod {
    Reply call(Device device, MethodCall call) throws Exception;
  }

  private static final ImmutableMap<PubSubMethod, TypedMethod> ALL =
      ImmutableMap.of(
          PubSubMethod.ADD_VARIABLES,
          (device, call) ->
              device.addVariables(
                  dataSet(call.object()),
                  version(call),
                  call.arrayArgument(1, String.class),
                  call.arrayArgument(2, Boolean.class),
                  call.arrayArgument(3, PublishedVariableDataType.class)),
          PubSubMethod.REMOVE_VARIABLES,
          (device, call) ->
              device.removeVariables(
                  dataSet(call.object()), version(call), call.arrayArgument(1, Long.class)),
          PubSubMethod.ADD_PUBLISHED_DATA_ITEMS,
          (device, call) ->
              device.addPublishedDataItems(
                  call.argument(0, String.class),
                  call.arrayArgument(1, String.class),
                  call.arrayArgument(2, Integer.class),
                  call.arrayArgument(3, PublishedVariableDataType.class)),
          PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE,
          (device, call) ->
              device.addPublishedDataItemsTemplate(
                  call.argument(0, String.class),
                  call.argument(1, DataSetMetaDataType.class),
                  call.arrayArgument(2, PublishedVariableDataType.class)),
          PubSubMethod.REMOVE_PUBLISHED_DATA_SET,
          (device, call) ->
              device.removePublishedDataSet(dataSet(call.argument(0, ObjectPath.class))),
          PubSubMethod.CREATE_TARGET_VARIABLES,
          (device, call) ->
              device.createTargetVariables(reader(call), version(call), targets(call)),
          PubSubMethod.ADD_TARGET_VARIABLES,
          (device, call) -> device.addTargetVariables(reader(call), version(call), targets(call)),
          PubSubMethod.REMOVE_TARGET_VARIABLES,
          (device, call) ->
              device.removeTargetVariables(
                  reader(call), version(call), call.arrayArgument(1, Long.class)),
          PubSubMethod.RESERVE_IDS,
          (device, call) ->
              device.reserveIds(
                  call.argument(0, String.class),
                  call.argument(1, Integer.class),
                  call.argument(2, Integer.class)));

  private TypedMethods() {}

  static boolean has(PubSubMethod method) {
    return ALL.containsKey(method);
  }

  static Reply call(Device device, MethodCall call) throws Exception {
    TypedMethod typed = ALL.get(call.method());
    if (typed == null) {
      throw new CannotRunException("needs " + Feature.of(call.method()));
    }
    if (call.object().folderKind().isPresent() && !call.object().names().isEmpty()) {
      throw cannotName(call.object());
    }
    return typed.call(device, call);
  }

  private static String dataSet(ObjectPath object) {
    return element(object, ElementKind.PUBLISHED_DATA_SET).name();
  }

  private static ElementPath reader(MethodCall call) {
    return element(call.object(), ElementKind.READER);
  }

  private static ElementPath element(ObjectPath object, ElementKind kind) {
    return object
        .element()
        .filter(path -> path.kind() == kind)
        .orElseThrow(() -> cannotName(object));
  }

  private static ConfigurationVersionDataType version(MethodCall call) {
    return call.argument(0, ConfigurationVersionDataType.class);
  }

  private static List<FieldTargetDataType> targets(MethodCall call) {
    return call.arrayArgument(1, FieldTargetDataType.class);
  }

  private static CannotRunException cannotName(ObjectPath object) {
    return new CannotRunException("needs Device.call, since no other method can name " + object);
  }
}
