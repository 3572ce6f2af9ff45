package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A name in namespace 0 whose extension field publishes a current setting in the place of its own
 * value (EXT-4). Later releases may add more.
 */
public enum WellKnownExtensionField {
  /** The connection's PublisherId. */
  PUBLISHER_ID("PublisherId", BuiltInType.VARIANT),

  /** The metadata's name. */
  DATA_SET_NAME("DataSetName", BuiltInType.STRING),

  /** The metadata's class. */
  DATA_SET_CLASS_ID("DataSetClassId", BuiltInType.GUID),

  /** The metadata's major version. */
  MAJOR_VERSION("MajorVersion", BuiltInType.UINT32),

  /** The metadata's minor version. */
  MINOR_VERSION("MinorVersion", BuiltInType.UINT32),

  /** The writer's id. */
  DATA_SET_WRITER_ID("DataSetWriterId", BuiltInType.VARIANT),

  /** The data set message's sequence number. */
  MESSAGE_SEQUENCE_NUMBER("MessageSequenceNumber", BuiltInType.UINT16),

  /** A broker writer's queue for data. */
  QUEUE_NAME("QueueName", BuiltInType.STRING),

  /** A broker writer's queue for metadata. */
  META_DATA_QUEUE_NAME("MetaDataQueueName", BuiltInType.STRING);

  private static final ImmutableMap<QualifiedName, WellKnownExtensionField> BY_NAME =
      Maps.uniqueIndex(List.of(values()), WellKnownExtensionField::fieldName);

  private final String fieldName;
  private final BuiltInType type;

  WellKnownExtensionField(String fieldName, BuiltInType type) {
    this.fieldName = fieldName;
    this.type = type;
  }

  /** Returns the field of a name, if that is well known. */
  public static Optional<WellKnownExtensionField> from(QualifiedName fieldName) {
    return Optional.ofNullable(BY_NAME.get(fieldName));
  }

  /** Returns the name to add it under. */
  public QualifiedName fieldName() {
    return QualifiedName.of(0, fieldName);
  }

  /** Returns the type of the scalar that is published; Variant stands for BaseDataType (EXT-5). */
  public BuiltInType type() {
    return type;
  }

  /**
   * Returns for each name a value of the type that it publishes: its own, unless that is ignored.
   */
  static Map<QualifiedName, Variant> samplesOf(List<KeyValuePair> extensionFields) {
    Map<QualifiedName, Variant> samples = new HashMap<>();
    extensionFields.forEach(pair -> samples.putIfAbsent(pair.key(), sampleOf(pair)));
    return samples;
  }

  private static Variant sampleOf(KeyValuePair pair) {
    return from(pair.key())
        .map(
            known ->
                known.type == BuiltInType.VARIANT ? Variant.NULL : Variant.defaultOf(known.type))
        .orElse(pair.value());
  }
}
