package io.github.pubsubrules.files.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.files.internal.ExtensionObjects.Subtype;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.UserTokenPolicy;

/** The core's structures as bodies of ExtensionObjects, found by their class. */
public final class Structures {
  private static final ImmutableList<Subtype<?>> ALL =
      ImmutableList.of(
          new Subtype<>(KeyValuePair.class, BaseLayouts.KEY_VALUE_PAIR),
          new Subtype<>(RolePermissionType.class, BaseLayouts.ROLE_PERMISSION),
          new Subtype<>(UserTokenPolicy.class, BaseLayouts.USER_TOKEN_POLICY),
          new Subtype<>(ApplicationDescription.class, BaseLayouts.APPLICATION),
          new Subtype<>(EndpointDescription.class, BaseLayouts.ENDPOINT),
          new Subtype<>(StructureField.class, BaseLayouts.STRUCTURE_FIELD),
          new Subtype<>(StructureDefinition.class, BaseLayouts.STRUCTURE_DEFINITION),
          new Subtype<>(EnumField.class, BaseLayouts.ENUM_FIELD),
          new Subtype<>(EnumDefinition.class, BaseLayouts.ENUM_DEFINITION),
          new Subtype<>(StructureDescription.class, BaseLayouts.STRUCTURE_DESCRIPTION),
          new Subtype<>(EnumDescription.class, BaseLayouts.ENUM_DESCRIPTION),
          new Subtype<>(SimpleTypeDescription.class, BaseLayouts.SIMPLE_TYPE_DESCRIPTION),
          new Subtype<>(ConfigurationVersionDataType.class, DataSetLayouts.VERSION),
          new Subtype<>(FieldMetaData.class, DataSetLayouts.FIELD),
          new Subtype<>(DataSetMetaDataType.class, DataSetLayouts.META_DATA),
          new Subtype<>(PublishedVariableDataType.class, DataSetLayouts.PUBLISHED_VARIABLE),
          new Subtype<>(PublishedDataItemsDataType.class, DataSetLayouts.PUBLISHED_DATA_ITEMS),
          new Subtype<>(PublishedDataSetDataType.class, DataSetLayouts.PUBLISHED_DATA_SET),
          new Subtype<>(FieldTargetDataType.class, DataSetLayouts.FIELD_TARGET),
          new Subtype<>(TargetVariablesDataType.class, DataSetLayouts.TARGET_VARIABLES),
          new Subtype<>(
              StandaloneSubscribedDataSetRefDataType.class, DataSetLayouts.STANDALONE_REFERENCE),
          new Subtype<>(
              StandaloneSubscribedDataSetDataType.class, DataSetLayouts.STANDALONE_DATA_SET),
          new Subtype<>(DataSetWriterDataType.class, ConnectionLayouts.WRITER),
          new Subtype<>(DataSetReaderDataType.class, ConnectionLayouts.READER),
          new Subtype<>(WriterGroupDataType.class, ConnectionLayouts.WRITER_GROUP),
          new Subtype<>(ReaderGroupDataType.class, ConnectionLayouts.READER_GROUP),
          new Subtype<>(PubSubConnectionDataType.class, ConnectionLayouts.CONNECTION),
          new Subtype<>(SecurityGroupDataType.class, ConfigurationLayouts.SECURITY_GROUP),
          new Subtype<>(PubSubKeyPushTargetDataType.class, ConfigurationLayouts.PUSH_TARGET),
          new Subtype<>(PubSubConfiguration2DataType.class, ConfigurationLayouts.CONFIGURATION),
          new Subtype<>(PubSubConfigurationRefDataType.class, ConfigurationLayouts.REFERENCE),
          new Subtype<>(
              PubSubConfigurationValueDataType.class, ConfigurationLayouts.CONFIGURATION_VALUE));

  private Structures() {}

  /** Returns a structure in its binary form. */
  public static ExtensionObject encode(Object structure) {
    return encode(find(structure.getClass()), structure);
  }

  private static <T> ExtensionObject encode(Subtype<T> known, Object structure) {
    Encoder out = new Encoder();
    known.layout().write(out, known.type().cast(structure));
    return ExtensionObject.ofBinary(known.layout().encodingId(), ByteString.of(out.toByteArray()));
  }

  static void write(Encoder out, Object structure) {
    write(out, find(structure.getClass()), structure);
  }

  private static <T> void write(Encoder out, Subtype<T> known, Object structure) {
    known.layout().write(out, known.type().cast(structure));
  }

  /** Decodes a body that must be exactly one structure of the type. */
  public static <T> T decode(NodeId encodingId, byte[] body, Class<T> type) {
    Layout<?> layout = find(type).layout();
    if (!layout.encodingId().equals(encodingId)) {
      throw new CodecException("its type is " + StandardStructure.describe(encodingId));
    }
    return type.cast(new Decoder(body).readAll(layout));
  }

  /** Returns the structure whose members all have their defaults. */
  public static <T> T blank(Class<T> type) {
    return type.cast(find(type).layout().blank());
  }

  private static Subtype<?> find(Class<?> type) {
    for (Subtype<?> known : ALL) {
      if (known.type().isAssignableFrom(type)) {
        return known;
      }
    }
    throw new IllegalArgumentException(type.getName() + " is not one of the core's structures");
  }
}
