package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.settings.DataSetFieldContentMask;
import io.github.pubsubrules.settings.JsonDataSetMessageContentMask;
import io.github.pubsubrules.settings.JsonDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.JsonDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.JsonNetworkMessageContentMask;
import io.github.pubsubrules.settings.JsonWriterGroupMessageDataType;
import io.github.pubsubrules.settings.UadpDataSetMessageContentMask;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.Optional;

/**
 * The masks that shape the messages of a writer, or that a reader expects. One whose settings are
 * null, a vendor's or of the wrong kind is unknown, and nothing is concluded from it.
 */
public record Masks(Profile profile, Optional<Mask> network, Optional<Mask> message, Mask field) {
  private static final long JSON_ENCODING =
      JsonDataSetMessageContentMask.FIELD_ENCODING_1
          | JsonDataSetMessageContentMask.FIELD_ENCODING_2;

  /** A value that messages may or may not carry. */
  public enum Part {
    PUBLISHER_ID,
    DATA_SET_CLASS_ID,
    WRITER_GROUP_ID,
    DATA_SET_WRITER_ID,
    GROUP_VERSION,
    NETWORK_MESSAGE_NUMBER,
    MAJOR_VERSION,
    MINOR_VERSION
  }

  public static Optional<Mask> networkOf(Profile profile, WriterGroupDataType group) {
    ExtensionObject settings = group.messageSettings();
    return network(
        profile,
        profile.isJson()
            ? JsonWriterGroupMessageDataType.from(settings)
                .map(json -> json.networkMessageContentMask())
            : UadpWriterGroupMessageDataType.from(settings)
                .map(uadp -> uadp.networkMessageContentMask()));
  }

  static Masks of(Profile profile, Optional<Mask> network, DataSetWriterDataType writer) {
    ExtensionObject settings = writer.messageSettings();
    return of(
        profile,
        network,
        profile.isJson()
            ? JsonDataSetWriterMessageDataType.from(settings)
                .map(json -> json.dataSetMessageContentMask())
            : UadpDataSetWriterMessageDataType.from(settings)
                .map(uadp -> uadp.dataSetMessageContentMask()),
        writer.dataSetFieldContentMask());
  }

  static Masks of(Profile profile, DataSetReaderDataType reader) {
    long field = reader.dataSetFieldContentMask();
    if (profile.isJson()) {
      Optional<JsonDataSetReaderMessageDataType> json =
          JsonDataSetReaderMessageDataType.from(reader.messageSettings());
      return of(
          profile,
          network(profile, json.map(it -> it.networkMessageContentMask())),
          json.map(it -> it.dataSetMessageContentMask()),
          field);
    }
    Optional<UadpDataSetReaderMessageDataType> uadp =
        UadpDataSetReaderMessageDataType.from(reader.messageSettings());
    return of(
        profile,
        network(profile, uadp.map(it -> it.networkMessageContentMask())),
        uadp.map(it -> it.dataSetMessageContentMask()),
        field);
  }

  private static Masks of(
      Profile profile, Optional<Mask> network, Optional<Long> messageBits, long field) {
    Optional<Mask> message =
        messageBits
            .filter(bits -> profile != Profile.OTHER)
            .map(bits -> profile.isJson() ? jsonMessage(bits, network) : uadpMessage(bits));
    long ignored =
        unless(
                field,
                DataSetFieldContentMask.SOURCE_TIMESTAMP,
                DataSetFieldContentMask.SOURCE_PICO_SECONDS)
            | unless(
                field,
                DataSetFieldContentMask.SERVER_TIMESTAMP,
                DataSetFieldContentMask.SERVER_PICO_SECONDS);
    if (profile.isUadp() && (field & DataSetFieldContentMask.RAW_DATA) != 0) {
      ignored = ~DataSetFieldContentMask.RAW_DATA;
    } else if (profile.isJson()
        && message
            .filter(
                mask ->
                    (mask.bits() & JSON_ENCODING) != JsonDataSetMessageContentMask.FIELD_ENCODING_2)
            .isPresent()) {
      ignored |= DataSetFieldContentMask.RAW_DATA;
    }
    return new Masks(profile, network, message, Mask.Kind.FIELD.of(field, ignored));
  }

  private static Optional<Mask> network(Profile profile, Optional<Long> mask) {
    return mask.filter(bits -> profile != Profile.OTHER)
        .map(
            bits ->
                profile.isJson()
                    ? Mask.Kind.JSON_NETWORK.of(bits, 0)
                    : Mask.Kind.UADP_NETWORK.of(
                        bits,
                        unless(
                            bits,
                            UadpNetworkMessageContentMask.TIMESTAMP,
                            UadpNetworkMessageContentMask.PICO_SECONDS)));
  }

  private static Mask uadpMessage(long bits) {
    return Mask.Kind.UADP_MESSAGE.of(
        bits,
        unless(
            bits,
            UadpDataSetMessageContentMask.TIMESTAMP,
            UadpDataSetMessageContentMask.PICO_SECONDS));
  }

  private static Mask jsonMessage(long bits, Optional<Mask> network) {
    return Mask.Kind.JSON_MESSAGE.of(
        bits,
        network
            .map(
                mask ->
                    unless(
                        mask.bits(),
                        JsonNetworkMessageContentMask.DATA_SET_MESSAGE_HEADER,
                        ~JSON_ENCODING))
            .orElse(0L));
  }

  private static long unless(long bits, long needed, long ignored) {
    return (bits & needed) == 0 ? ignored : 0;
  }

  public boolean networkHas(long bits) {
    return network.filter(mask -> mask.has(bits)).isPresent();
  }

  public boolean messageHas(long bits) {
    return message.filter(mask -> mask.has(bits)).isPresent();
  }

  public boolean isUadpRawData() {
    return profile.isUadp() && field.has(DataSetFieldContentMask.RAW_DATA);
  }

  public boolean isFixedLayout() {
    return profile.isUadp()
        && network.isPresent()
        && !networkHas(UadpNetworkMessageContentMask.PAYLOAD_HEADER);
  }

  /** Returns whether the messages are known to carry the part. */
  public boolean carries(Part part) {
    return profile.isJson() ? jsonCarries(part) : uadpCarries(part);
  }

  /** Returns whether the messages are known to leave the part out. */
  public boolean omits(Part part) {
    boolean isInMessage =
        part == Part.MAJOR_VERSION
            || part == Part.MINOR_VERSION
            || (profile.isJson() && (part == Part.PUBLISHER_ID || part == Part.DATA_SET_WRITER_ID));
    return !carries(part) && network.isPresent() && (message.isPresent() || !isInMessage);
  }

  private boolean uadpCarries(Part part) {
    long group = UadpNetworkMessageContentMask.GROUP_HEADER;
    return switch (part) {
      case PUBLISHER_ID -> networkHas(UadpNetworkMessageContentMask.PUBLISHER_ID);
      case DATA_SET_CLASS_ID -> networkHas(UadpNetworkMessageContentMask.DATA_SET_CLASS_ID);
      case WRITER_GROUP_ID -> networkHas(group | UadpNetworkMessageContentMask.WRITER_GROUP_ID);
      case DATA_SET_WRITER_ID -> networkHas(UadpNetworkMessageContentMask.PAYLOAD_HEADER);
      case GROUP_VERSION -> networkHas(group | UadpNetworkMessageContentMask.GROUP_VERSION);
      case NETWORK_MESSAGE_NUMBER ->
          networkHas(group | UadpNetworkMessageContentMask.NETWORK_MESSAGE_NUMBER);
      case MAJOR_VERSION -> messageHas(UadpDataSetMessageContentMask.MAJOR_VERSION);
      case MINOR_VERSION -> messageHas(UadpDataSetMessageContentMask.MINOR_VERSION);
    };
  }

  private boolean jsonCarries(Part part) {
    long header = JsonNetworkMessageContentMask.NETWORK_MESSAGE_HEADER;
    return switch (part) {
      case PUBLISHER_ID ->
          networkHas(header | JsonNetworkMessageContentMask.PUBLISHER_ID)
              || messageHas(JsonDataSetMessageContentMask.PUBLISHER_ID);
      case DATA_SET_CLASS_ID ->
          networkHas(header | JsonNetworkMessageContentMask.DATA_SET_CLASS_ID);
      case DATA_SET_WRITER_ID -> messageHas(JsonDataSetMessageContentMask.DATA_SET_WRITER_ID);
      case MAJOR_VERSION -> messageHas(JsonDataSetMessageContentMask.META_DATA_VERSION);
      case MINOR_VERSION ->
          jsonCarries(Part.MAJOR_VERSION)
              || messageHas(JsonDataSetMessageContentMask.MINOR_VERSION);
      case WRITER_GROUP_ID, GROUP_VERSION, NETWORK_MESSAGE_NUMBER -> false;
    };
  }
}
