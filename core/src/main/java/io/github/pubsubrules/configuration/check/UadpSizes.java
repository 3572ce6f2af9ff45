package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Mask;
import io.github.pubsubrules.configuration.check.internal.Masks;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.settings.UadpDataSetMessageContentMask;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.ua.Variant;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalLong;

/** The bytes that UADP headers and messages take (7.2.4.4.2, 7.2.4.5). */
final class UadpSizes {
  private static final int SECURITY_HEADER = 14;

  private static final ImmutableMap<Long, Integer> NETWORK_PARTS =
      ImmutableMap.of(
          UadpNetworkMessageContentMask.DATA_SET_CLASS_ID,
          16,
          UadpNetworkMessageContentMask.GROUP_HEADER,
          1,
          UadpNetworkMessageContentMask.GROUP_HEADER
              | UadpNetworkMessageContentMask.WRITER_GROUP_ID,
          2,
          UadpNetworkMessageContentMask.GROUP_HEADER | UadpNetworkMessageContentMask.GROUP_VERSION,
          4,
          UadpNetworkMessageContentMask.GROUP_HEADER
              | UadpNetworkMessageContentMask.NETWORK_MESSAGE_NUMBER,
          2,
          UadpNetworkMessageContentMask.GROUP_HEADER
              | UadpNetworkMessageContentMask.SEQUENCE_NUMBER,
          2,
          // The count and one writer's id.
          UadpNetworkMessageContentMask.PAYLOAD_HEADER,
          3,
          UadpNetworkMessageContentMask.TIMESTAMP,
          8,
          UadpNetworkMessageContentMask.PICO_SECONDS,
          2,
          // The second byte of extended flags.
          UadpNetworkMessageContentMask.PROMOTED_FIELDS,
          1);

  private static final ImmutableMap<Long, Integer> MESSAGE_PARTS =
      ImmutableMap.of(
          UadpDataSetMessageContentMask.SEQUENCE_NUMBER, 2,
          UadpDataSetMessageContentMask.TIMESTAMP, 8,
          UadpDataSetMessageContentMask.PICO_SECONDS, 2,
          UadpDataSetMessageContentMask.STATUS, 2,
          UadpDataSetMessageContentMask.MAJOR_VERSION, 4,
          UadpDataSetMessageContentMask.MINOR_VERSION, 4);

  private static final long NEED_EXTENDED_FLAGS =
      UadpNetworkMessageContentMask.DATA_SET_CLASS_ID
          | UadpNetworkMessageContentMask.TIMESTAMP
          | UadpNetworkMessageContentMask.PROMOTED_FIELDS;

  /** No size counts for more, so that sums cannot overflow. It is more than any message holds. */
  private static final long CEILING = 1L << Integer.SIZE;

  private UadpSizes() {}

  /** Returns the least size of the network header. */
  static long networkHeader(WriterGroup group, Mask network) {
    long publisherId =
        network.has(UadpNetworkMessageContentMask.PUBLISHER_ID)
            ? sizeOf(group.connection().value().publisherId())
            : 0;
    boolean isSecured = group.security().isSecured();
    boolean isExtended =
        publisherId > 1 || isSecured || (network.effective() & NEED_EXTENDED_FLAGS) != 0;
    return (isExtended ? 2 : 1)
        + publisherId
        + sum(NETWORK_PARTS, network)
        + (isSecured ? SECURITY_HEADER : 0);
  }

  private static long sizeOf(Variant publisherId) {
    return switch (publisherId.type()) {
      case UINT16 -> 2;
      case UINT32 -> 4;
      case UINT64 -> 8;
      case STRING -> 4L + Words.textOf(publisherId).getBytes(StandardCharsets.UTF_8).length;
      default -> 1;
    };
  }

  /** Returns the size of a writer's messages without padding, if it is the same for all. */
  static OptionalLong exactMessage(Writer writer, DataSets dataSets) {
    if (writer.masks().message().isEmpty() || writer.metaData().isEmpty() || canVary(writer)) {
      return OptionalLong.empty();
    }
    OptionalLong fields = dataSets.asRawData(writer.metaData().get()).size();
    return fields.isPresent()
        ? OptionalLong.of(messageHeader(writer) + Math.min(fields.getAsLong(), CEILING))
        : fields;
  }

  /**
   * Returns whether fields travel as Variants or DataValues, whose size depends on their status if
   * on nothing else.
   */
  static boolean canVary(Writer writer) {
    return !writer.masks().isUadpRawData() && fieldCount(writer) > 0;
  }

  /** Returns the least size of a key frame or event. A null Variant takes one byte. */
  static long leastMessage(Writer writer, DataSets dataSets) {
    return exactMessage(writer, dataSets)
        .orElseGet(() -> messageHeader(writer) + (canVary(writer) ? fieldCount(writer) : 0));
  }

  private static int fieldCount(Writer writer) {
    return writer.metaData().map(metaData -> metaData.fields().size()).orElse(0);
  }

  private static long messageHeader(Writer writer) {
    Masks masks = writer.masks();
    boolean isExtended =
        masks.messageHas(UadpDataSetMessageContentMask.TIMESTAMP) || writer.source().isAcyclic();
    boolean countsFields = !masks.isUadpRawData() && !writer.isHeartbeat();
    return (isExtended ? 2 : 1)
        + masks.message().map(mask -> sum(MESSAGE_PARTS, mask)).orElse(0L)
        + (countsFields ? 2 : 0);
  }

  private static long sum(Map<Long, Integer> parts, Mask mask) {
    return parts.entrySet().stream()
        .filter(part -> mask.has(part.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
