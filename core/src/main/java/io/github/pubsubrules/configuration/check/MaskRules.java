package io.github.pubsubrules.configuration.check;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Mask;
import io.github.pubsubrules.configuration.check.internal.Masks;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Source;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.settings.DataSetFieldContentMask;
import io.github.pubsubrules.settings.JsonDataSetMessageContentMask;
import io.github.pubsubrules.settings.JsonNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;

/** The rules on the bits of masks (SET-14, SET-16, SET-17, SET-29 to SET-31). */
final class MaskRules {
  private static final long IN_GROUP_HEADER =
      UadpNetworkMessageContentMask.WRITER_GROUP_ID
          | UadpNetworkMessageContentMask.GROUP_VERSION
          | UadpNetworkMessageContentMask.NETWORK_MESSAGE_NUMBER
          | UadpNetworkMessageContentMask.SEQUENCE_NUMBER;
  private static final long IN_JSON_HEADER =
      JsonNetworkMessageContentMask.PUBLISHER_ID | JsonNetworkMessageContentMask.DATA_SET_CLASS_ID;

  private MaskRules() {}

  static void onNetwork(Report report, Mask mask) {
    if (report.isBlamed(mask.kind().member())) {
      return;
    }
    if (mask.kind() == Mask.Kind.UADP_NETWORK) {
      onHeader(
          report, RuleId.SET_16, mask, UadpNetworkMessageContentMask.GROUP_HEADER, IN_GROUP_HEADER);
    } else {
      onHeader(
          report,
          RuleId.SET_29,
          mask,
          JsonNetworkMessageContentMask.NETWORK_MESSAGE_HEADER,
          IN_JSON_HEADER);
    }
    onInertBits(report, mask);
  }

  static void onWriter(Report report, Writer writer) {
    Masks masks = writer.masks();
    onMessage(report, masks);
    long beyondVariant =
        masks.field().bits() & Mask.Kind.FIELD.defined() & ~DataSetFieldContentMask.RAW_DATA;
    // RawData for events in UADP is the business of SET-21.
    if (writer.source() == Source.EVENTS
        && beyondVariant != 0
        && !masks.isUadpRawData()
        && !report.isBlamed(Mask.Kind.FIELD.member())) {
      report.add(
          RuleId.SET_14,
          masks.profile().isUadp(),
          "events travel as Variants, but it has the " + masks.field(),
          "clear " + Mask.Kind.FIELD.describe(beyondVariant));
    } else {
      onInertBits(report, masks.field());
    }
  }

  static void onReader(Report report, Reader reader) {
    reader.masks().network().ifPresent(mask -> onNetwork(report, mask));
    onMessage(report, reader.masks());
    onInertBits(report, reader.masks().field());
  }

  private static void onHeader(Report report, RuleId rule, Mask mask, long header, long inHeader) {
    long stranded = mask.has(header) ? 0 : mask.bits() & inHeader;
    if (stranded != 0) {
      report.breach(
          rule,
          "the "
              + mask
              + " asks for "
              + mask.kind().describe(stranded)
              + " without the header that holds it",
          "set " + mask.kind().describe(header) + ", or clear those bits");
    }
  }

  private static void onMessage(Report report, Masks masks) {
    masks
        .message()
        .filter(mask -> !report.isBlamed(mask.kind().member()))
        .ifPresent(
            mask -> {
              onInertBits(report, mask);
              if (masks.profile().isJson()) {
                onJsonMessage(report, masks, mask);
              }
            });
  }

  private static void onJsonMessage(Report report, Masks masks, Mask mask) {
    long header = JsonNetworkMessageContentMask.NETWORK_MESSAGE_HEADER;
    if (masks.networkHas(header) && mask.has(JsonDataSetMessageContentMask.PUBLISHER_ID)) {
      report.breach(
          RuleId.SET_30,
          "the " + mask + " has the PublisherId, although there is a NetworkMessageHeader",
          "move that bit to the NetworkMessageContentMask");
    }
    if (masks.networkHas(header | JsonNetworkMessageContentMask.WRITER_GROUP_NAME)
        && mask.has(JsonDataSetMessageContentMask.WRITER_GROUP_NAME)) {
      report.advise(
          RuleId.SET_31,
          "the " + mask + " has the WriterGroupName, which the network header carries already",
          "clear it in one of the masks");
    }
    if (mask.has(
        JsonDataSetMessageContentMask.META_DATA_VERSION
            | JsonDataSetMessageContentMask.MINOR_VERSION)) {
      report.advise(
          RuleId.SET_31,
          "the "
              + mask
              + " has both MetaDataVersion and MinorVersion, of which a message carries one",
          "clear one of them");
    }
    if (!mask.has(JsonDataSetMessageContentMask.FIELD_ENCODING_2)) {
      report.advise(
          RuleId.SET_31,
          "the " + mask + " selects a deprecated encoding of fields",
          "set 0x800 (FieldEncoding2) if both sides know release 1.05");
    }
  }

  private static void onInertBits(Report report, Mask mask) {
    long inert = mask.bits() & mask.inert();
    if (inert != 0 && !report.isBlamed(mask.kind().member())) {
      report.advise(
          RuleId.SET_17,
          (inert == mask.bits()
                  ? "the " + mask
                  : "in the " + mask + ", " + mask.kind().describe(inert))
              + " has no effect",
          (inert & mask.kind().defined()) == 0
              ? "clear what the standard does not define"
              : "clear it, or " + precondition(mask));
    }
  }

  private static String precondition(Mask mask) {
    return switch (mask.kind()) {
      case FIELD ->
          (mask.bits() & DataSetFieldContentMask.RAW_DATA) == 0
              ? "set its timestamp too"
              : mask.has(DataSetFieldContentMask.RAW_DATA)
                  ? "see that picoseconds have their timestamp, and that UADP has no RawData beside it"
                  : "set FieldEncoding2 without FieldEncoding1 in the DataSetMessageContentMask";
      case JSON_MESSAGE, JSON_NETWORK ->
          "set DataSetMessageHeader in the NetworkMessageContentMask";
      case UADP_MESSAGE, UADP_NETWORK -> "set Timestamp too";
    };
  }
}
