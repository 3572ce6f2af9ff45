package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Mask;
import io.github.pubsubrules.configuration.check.internal.Masks;
import io.github.pubsubrules.configuration.check.internal.Masks.Part;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.JsonNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.UUID;

/**
 * Whether a writer's headers hold what a reader filters on and expects (FIT-2 to FIT-4, FIT-16 to
 * FIT-18, FIT-25).
 */
final class HeaderFit {
  private static final long JSON_SHAPE =
      JsonNetworkMessageContentMask.NETWORK_MESSAGE_HEADER
          | JsonNetworkMessageContentMask.DATA_SET_MESSAGE_HEADER
          | JsonNetworkMessageContentMask.SINGLE_DATA_SET_MESSAGE;

  private HeaderFit() {}

  static void check(Link link) {
    onFilters(link);
    Masks expected = link.reader().masks();
    Masks sent = link.writer().masks();
    expected
        .network()
        .ifPresent(mask -> sent.network().ifPresent(other -> onMask(link, mask, other)));
    expected
        .message()
        .ifPresent(mask -> sent.message().ifPresent(other -> onMask(link, mask, other)));
    if (link.reader().hasFields() && !link.writer().isHeartbeat()) {
      onMask(link, expected.field(), sent.field());
      onRawData(link);
    }
    if (sent.profile().isUadp()) {
      onPlace(link);
    }
  }

  private static void onFilters(Link link) {
    Reader reader = link.reader();
    Writer writer = link.writer();
    if (!reader.publisherId().isNull()) {
      if (reader.publisherId().type() != writer.publisherId().type()) {
        link.warn(
            RuleId.FIT_2,
            Link.differs(
                    "PublisherId",
                    ShownValue.of(reader.publisherId()),
                    ShownValue.of(writer.publisherId()))
                + ", which agree only as text",
            "give both the same type");
      }
      onAbsent(link, Part.PUBLISHER_ID, true, "PublisherId", ShownValue.of(reader.publisherId()));
    }
    UUID wanted = reader.dataSetClassId();
    if (!wanted.equals(Guids.NULL)) {
      if (writer.metaData().isPresent() && !wanted.equals(writer.dataSetClassId())) {
        link.breach(
            RuleId.FIT_3,
            true,
            Link.differs(
                "DataSetClassId",
                wanted,
                writer.dataSetClassId().equals(Guids.NULL) ? "none" : writer.dataSetClassId()),
            "copy the writer's, or set the filter to null");
      } else {
        onAbsent(link, Part.DATA_SET_CLASS_ID, true, "DataSetClassId", wanted);
      }
    }
    if (reader.value().writerGroupId() != 0) {
      onAbsent(link, Part.WRITER_GROUP_ID, false, "WriterGroupId", reader.value().writerGroupId());
    }
    if (reader.value().dataSetWriterId() != 0 && !writer.masks().isFixedLayout()) {
      onAbsent(
          link,
          Part.DATA_SET_WRITER_ID,
          false,
          "DataSetWriterId",
          reader.value().dataSetWriterId());
    }
  }

  private static void onAbsent(Link link, Part part, boolean blocks, String member, Object filter) {
    Masks sent = link.writer().masks();
    if (sent.omits(part)) {
      boolean isNeverSent = sent.profile().isJson() && part == Part.WRITER_GROUP_ID;
      link.advise(
          RuleId.FIT_4,
          blocks,
          "the reader filters on the "
              + member
              + " "
              + Text.show(filter)
              + ", which "
              + (isNeverSent
                  ? "JSON messages never carry"
                  : "the writer does not send with its "
                      + sent.network().orElseThrow()
                      + sent.message()
                          .filter(mask -> sent.profile().isJson())
                          .map(mask -> " and " + mask)
                          .orElse("")),
          "set the filter to "
              + (blocks ? "null" : "0")
              + (isNeverSent ? "" : ", or let the writer send the value"));
    }
  }

  private static void onMask(Link link, Mask expected, Mask sent) {
    // A bit that one side ignores differs only because the bit that it depends on does.
    long different = (expected.bits() ^ sent.bits()) & ~(expected.inert() | sent.inert());
    if (different != 0) {
      Mask.Kind kind = sent.kind();
      boolean blocks =
          link.writer().masks().isFixedLayout()
              || (kind == Mask.Kind.JSON_NETWORK && (different & JSON_SHAPE) != 0);
      link.advise(
          RuleId.FIT_18,
          blocks,
          Link.differs(kind.member(), kind.describe(expected.bits()), kind.describe(sent.bits())),
          "copy the writer's; they differ in " + kind.describe(different));
    }
  }

  private static void onPlace(Link link) {
    Writer writer = link.writer();
    Masks sent = writer.masks();
    UadpDataSetReaderMessageDataType expected = link.reader().uadp();
    if (sent.network().isPresent()) {
      onNumber(
          link,
          "GroupVersion",
          expected.groupVersion().value(),
          UadpSettings.groupVersion(writer.group()).value(),
          sent.carries(Part.GROUP_VERSION));
    }
    if (sent.message().isPresent()) {
      onNumber(
          link,
          "NetworkMessageNumber",
          expected.networkMessageNumber(),
          writer.uadp().networkMessageNumber(),
          sent.carries(Part.NETWORK_MESSAGE_NUMBER));
      onNumber(
          link, "DataSetOffset", expected.dataSetOffset(), writer.uadp().dataSetOffset(), true);
    }
    int writers = writer.group().dataSetWriters().size();
    if (sent.isFixedLayout() && writers > 1 && expected.dataSetOffset() == 0) {
      link.warn(
          RuleId.FIT_17,
          "the reader's DataSetOffset is 0, but without a PayloadHeader nothing else says which of the group's "
              + writers
              + " messages is its writer's",
          "give the reader and the writer their DataSetOffset");
    }
  }

  private static void onNumber(
      Link link, String member, long expected, long given, boolean isSent) {
    if (expected != 0 && expected != given) {
      link.breach(
          RuleId.FIT_16,
          given != 0 && isSent,
          Link.differs(member, expected, given) + (isSent ? "" : ", which it does not send"),
          "copy the writer's, or set 0 to leave it unchecked");
    }
  }

  private static void onRawData(Link link) {
    Masks sent = link.writer().masks();
    boolean checksGroupVersion =
        link.reader().uadp().groupVersion().value() != 0 && sent.carries(Part.GROUP_VERSION);
    if (link.reader().masks().isUadpRawData()
        && sent.omits(Part.MAJOR_VERSION)
        && sent.omits(Part.MINOR_VERSION)
        && !checksGroupVersion) {
      link.warn(
          RuleId.FIT_25,
          "the reader takes RawData, but the writer's "
              + sent.message().orElseThrow()
              + " has no version and no GroupVersion is checked, so changed fields would be decoded as nonsense",
          "let the writer send a GroupVersion and give it to the reader, or send the MajorVersion");
    }
  }
}
