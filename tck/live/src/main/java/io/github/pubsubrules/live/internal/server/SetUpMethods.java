package io.github.pubsubrules.live.internal.server;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.client.internal.Placed;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The methods of the table that the run itself uses, to set up and clean up without the file. */
public final class SetUpMethods {
  public static final PubSubMethod CREATE_DATA_SET = PubSubMethod.ADD_PUBLISHED_DATA_ITEMS;
  public static final PubSubMethod CREATE_FROM_TEMPLATE =
      PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE;
  public static final PubSubMethod CREATE_CONNECTION = PubSubMethod.ADD_CONNECTION;
  public static final PubSubMethod REMOVE_DATA_SET = PubSubMethod.REMOVE_PUBLISHED_DATA_SET;

  /** For each method that creates something at the top but a published data set, its reverse. */
  private static final ImmutableMap<PubSubMethod, PubSubMethod> REVERSES =
      ImmutableMap.of(
          CREATE_CONNECTION,
          PubSubMethod.REMOVE_CONNECTION,
          PubSubMethod.ADD_SUBSCRIBED_DATA_SET,
          PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET,
          PubSubMethod.ADD_DATA_SET_FOLDER,
          PubSubMethod.REMOVE_DATA_SET_FOLDER,
          PubSubMethod.ADD_SUBSCRIBED_DATA_SET_FOLDER,
          PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET_FOLDER);

  private SetUpMethods() {}

  static Optional<PubSubMethod> reverseOf(PubSubMethod method) {
    return Optional.ofNullable(REVERSES.get(method));
  }

  /** Returns the method that removes a connection, a data set or a folder. */
  public static PubSubMethod removalOf(Placed node) {
    boolean published =
        node.parent().folderKind().equals(Optional.of(ElementKind.PUBLISHED_DATA_SET));
    if (node.parent().equals(ObjectPath.ROOT)) {
      return PubSubMethod.REMOVE_CONNECTION;
    }
    if (node.path().form() == ObjectPath.Form.FOLDER) {
      return published
          ? PubSubMethod.REMOVE_DATA_SET_FOLDER
          : PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET_FOLDER;
    }
    return published ? REMOVE_DATA_SET : PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET;
  }

  /** Returns a template whose scalar entries have the substitute value that its method demands. */
  public static MethodCall withSubstitutes(MethodCall template) {
    DataSetMetaDataType metaData = template.argument(1, DataSetMetaDataType.class);
    List<PublishedVariableDataType> entries =
        new ArrayList<>(template.arrayArgument(2, PublishedVariableDataType.class));
    for (int i = 0; i < Math.min(entries.size(), metaData.fields().size()); i++) {
      FieldMetaData field = metaData.fields().get(i);
      Optional<BuiltInType> type = BuiltInType.fromId(field.builtInType());
      if (entries.get(i).substituteValue().isNull()
          && field.valueRank() == -1
          && type.isPresent()) {
        entries.set(i, entries.get(i).withSubstituteValue(Variant.defaultOf(type.get())));
      }
    }
    return MethodCall.of(
        template.method(),
        template.object(),
        List.of(template.arguments().get(0), metaData, entries));
  }

  /** Returns a call that creates a template's data set with metadata that the server chooses. */
  public static MethodCall withoutTemplate(MethodCall template) {
    List<FieldMetaData> fields = template.argument(1, DataSetMetaDataType.class).fields();
    return MethodCall.of(
        CREATE_DATA_SET,
        template.object(),
        List.of(
            template.argument(0, String.class),
            Lists.transform(fields, FieldMetaData::name),
            Lists.transform(fields, FieldMetaData::fieldFlags),
            template.arrayArgument(2, PublishedVariableDataType.class)));
  }
}
