package io.github.pubsubrules.configuration;

import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.Optional;

/** The nine kinds of element in a configuration, such as {@code WRITER}. */
public enum ElementKind {
  /** A {@link DataSetWriterDataType}. */
  WRITER(0x10, "Writer"),
  /** A {@link DataSetReaderDataType}. */
  READER(0x20, "Reader"),
  /** A {@link WriterGroupDataType}. */
  WRITER_GROUP(0x40, "WriterGroup"),
  /** A {@link ReaderGroupDataType}. */
  READER_GROUP(0x80, "ReaderGroup"),
  /** A {@link PubSubConnectionDataType}. */
  CONNECTION(0x100, "Connection"),
  /** A {@link PublishedDataSetDataType}. */
  PUBLISHED_DATA_SET(0x200, "PubDataset"),
  /** A {@link StandaloneSubscribedDataSetDataType}. */
  SUBSCRIBED_DATA_SET(0x400, "SubDataset"),
  /** A {@link SecurityGroupDataType}. */
  SECURITY_GROUP(0x800, "SecurityGroup"),
  /** A {@link PubSubKeyPushTargetDataType}. */
  PUSH_TARGET(0x1000, "PushTarget");

  private final long mask;
  private final String text;

  ElementKind(long mask, String text) {
    this.mask = mask;
    this.text = text;
  }

  /** Returns the bit in a PubSubConfigurationRefMask. */
  public long mask() {
    return mask;
  }

  /** Returns the kind of the parent; nothing for an element at the top. */
  public Optional<ElementKind> parent() {
    return Optional.ofNullable(
        switch (this) {
          case WRITER -> WRITER_GROUP;
          case READER -> READER_GROUP;
          case WRITER_GROUP, READER_GROUP -> CONNECTION;
          default -> null;
        });
  }

  int depth() {
    return switch (this) {
      case WRITER, READER -> 3;
      case WRITER_GROUP, READER_GROUP -> 2;
      default -> 1;
    };
  }

  boolean usesConnectionIndex() {
    return this == CONNECTION || usesGroupIndex();
  }

  boolean usesGroupIndex() {
    return parent().isPresent();
  }

  boolean usesElementIndex() {
    return this != CONNECTION && this != WRITER_GROUP && this != READER_GROUP;
  }

  /** Returns the name of the bit without its prefix, such as {@code WriterGroup}. */
  @Override
  public String toString() {
    return text;
  }
}
