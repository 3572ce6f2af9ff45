package io.github.pubsubrules.tck.arbitraries;

import com.google.common.base.Utf8;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.settings.DataSetFieldContentMask;
import io.github.pubsubrules.settings.HeaderLayouts;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;

/**
 * Masks that work together, and the header layout that they are, if it is named. A UADP format
 * without a PayloadHeader is RawData in a fixed layout.
 */
record MessageFormat(boolean isJson, long network, long message, long field, String layout) {
  private static final long RAW = DataSetFieldContentMask.RAW_DATA;
  private static final long PERIODIC_FIXED = 0x3F;
  private static final long JSON_MINIMAL = 0x4;

  static MessageFormat uadp(Choices c, BuiltInType publisherId) {
    boolean isWide = publisherId == BuiltInType.UINT64;
    return switch (c.index(4)) {
      case 0 ->
          new MessageFormat(
              false,
              0x41 | c.pick(0, 0x6, 0x3E) | c.pick(0, 0x80, 0x180),
              c.pick(0, 0x18, 0x2C, 0x3F),
              fieldMask(c),
              "");
      case 1 ->
          new MessageFormat(
              false, 0x41, 0x35, fieldMask(c), isWide ? HeaderLayouts.UADP_DYNAMIC : "");
      case 2 ->
          new MessageFormat(
              false,
              PERIODIC_FIXED,
              0x24,
              RAW,
              isWide || publisherId == BuiltInType.UINT16 ? HeaderLayouts.UADP_PERIODIC_FIXED : "");
      default ->
          new MessageFormat(
              false, PERIODIC_FIXED | UadpNetworkMessageContentMask.TIMESTAMP, 0x24, RAW, "");
    };
  }

  static MessageFormat json(Choices c) {
    return switch (c.index(4)) {
      case 0 ->
          new MessageFormat(
              true, c.pick(0xBL, 0xFL, 0x4BL), c.pick(0x821L, 0x823L, 0x8BFL), fieldMask(c), "");
      case 1 ->
          new MessageFormat(
              true,
              0xB,
              0xC3D | c.pick(0, 0x40, 0x240),
              fieldMask(c),
              HeaderLayouts.JSON_NETWORK_MESSAGE);
      case 2 ->
          new MessageFormat(
              true,
              0x6,
              0xD3D | c.pick(0, 0x40, 0x240),
              fieldMask(c),
              HeaderLayouts.JSON_DATA_SET_MESSAGE);
      default -> new MessageFormat(true, JSON_MINIMAL, 0x800, RAW, HeaderLayouts.JSON_MINIMAL);
    };
  }

  private static long fieldMask(Choices c) {
    return c.pick(0L, 0L, 0x1L, 0xBL, 0x1FL);
  }

  boolean isRaw() {
    return field == RAW;
  }

  boolean isFixed() {
    return !isJson && isRaw();
  }

  /** Returns whether messages carry the PublisherId and tell their writer. */
  boolean hasIds() {
    return !isJson || network != JSON_MINIMAL;
  }

  boolean hasUadp(long networkBit) {
    return !isJson && (network & networkBit) != 0;
  }

  /** Returns the bytes before the first message of a fixed layout (7.2.4.4.2). */
  int networkHeaderSize(Variant publisherId, boolean isSecured) {
    int id =
        switch (publisherId.type()) {
          case BYTE -> 1;
          case UINT16 -> 2;
          case UINT32 -> 4;
          case UINT64 -> 8;
          default -> 4 + Utf8.encodedLength(publisherId.scalar(String.class).orElseThrow());
        };
    int optional =
        (hasUadp(UadpNetworkMessageContentMask.TIMESTAMP) ? 8 : 0) + (isSecured ? 14 : 0);
    int flags = id == 1 && optional == 0 ? 1 : 2;
    int groupHeader = 11;
    return flags + id + groupHeader + optional;
  }

  /** Returns the bytes of a data set's message in a fixed layout. */
  int messageSize(DataSetMetaDataType metaData) {
    int header = 5;
    return header + metaData.fields().stream().mapToInt(BoundedDataSets::rawSize).sum();
  }
}
