package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Mask;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Security;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import java.util.List;

/**
 * The rules on RawData, promoted fields and times within the interval (SET-18 to SET-21, SET-27,
 * SET-28).
 */
final class UadpRules {
  private static final ImmutableMap<RuleId, String> RAW_REMEDIES =
      ImmutableMap.of(
          RuleId.SET_18, "give it one concrete type and rank, or clear RawData",
          RuleId.SET_19, "publish it as another type, or clear RawData",
          RuleId.SET_20, "state its greatest size, or clear RawData");

  private UadpRules() {}

  static void onGroup(Report report, WriterGroup group, DataSets dataSets) {
    UadpWriterGroupMessageDataType settings = UadpSettings.of(group.value());
    double interval = group.value().publishingInterval();
    onOffset(report, "SamplingOffset", settings.samplingOffset(), interval);
    settings
        .publishingOffset()
        .forEach(offset -> onOffset(report, "PublishingOffset", offset, interval));
    if (group.networkHas(UadpNetworkMessageContentMask.PROMOTED_FIELDS)
        && !report.isBlamed(Mask.Kind.UADP_NETWORK.member())
        && group.writers().stream()
            .allMatch(
                writer ->
                    writer.metaData().isPresent() && dataSets.promotedFields(writer).isEmpty())) {
      report.advise(
          RuleId.SET_27,
          "the NetworkMessageContentMask has PromotedFields, but no field is promoted",
          "clear that bit, or set the flag PromotedField on a field");
    }
  }

  static void onWriter(Report report, Writer writer, DataSets dataSets) {
    onPromoted(report, writer, dataSets.promotedFields(writer));
    if (!writer.masks().isUadpRawData() || writer.isHeartbeat()) {
      return;
    }
    if (writer.source().isAcyclic()) {
      report.breach(
          RuleId.SET_21,
          "RawData is for key frames alone, but the data set "
              + Text.quote(writer.value().dataSetName())
              + " is acyclic",
          "clear RawData in the DataSetFieldContentMask");
      report.blame(LayoutRules.KEY_FRAME_COUNT);
    } else {
      writer
          .metaData()
          .ifPresent(
              metaData -> onRawData(report, metaData, writer.value().keyFrameCount(), dataSets));
    }
  }

  static void onReader(Report report, Reader reader, DataSets dataSets) {
    UadpDataSetReaderMessageDataType settings = reader.uadp();
    ValueRules.onDuration(report, "PublishingInterval", settings.publishingInterval());
    onOffset(report, "ReceiveOffset", settings.receiveOffset(), settings.publishingInterval());
    onOffset(
        report, "ProcessingOffset", settings.processingOffset(), settings.publishingInterval());
    if (reader.masks().isUadpRawData() && reader.hasFields()) {
      onRawData(report, reader.metaData().orElseThrow(), reader.value().keyFrameCount(), dataSets);
    }
  }

  private static void onRawData(
      Report report, DataSetMetaDataType metaData, long keyFrameCount, DataSets dataSets) {

    RAW_REMEDIES.forEach(
        (rule, remedy) -> {
          List<String> causes = dataSets.asRawData(metaData).faults().get(rule);
          if (!causes.isEmpty()) {
            report.breach(
                rule, "RawData needs fields of a fixed size, but " + Words.list(causes), remedy);
          }
        });
    if (keyFrameCount > 1 && !report.isBlamed(LayoutRules.KEY_FRAME_COUNT)) {
      report.advise(
          RuleId.SET_21,
          "RawData is for key frames alone, but the KeyFrameCount "
              + keyFrameCount
              + " allows delta frames",
          "set it to 1, or clear RawData");
      report.blame(LayoutRules.KEY_FRAME_COUNT);
    }
  }

  private static void onPromoted(Report report, Writer writer, List<String> promoted) {
    if (promoted.isEmpty() || writer.masks().network().isEmpty()) {
      return;
    }
    String subject = "the promoted field " + Words.list(promoted);
    if (!writer.masks().networkHas(UadpNetworkMessageContentMask.PROMOTED_FIELDS)) {
      report.advise(
          RuleId.SET_27,
          subject
              + " does not reach the header, since the group's NetworkMessageContentMask lacks PromotedFields",
          "set that bit, or clear the field's flag");
    } else if (writer.security().mode() == Security.SIGN_AND_ENCRYPT) {
      report.advise(
          RuleId.SET_27,
          subject + " travels unencrypted in the header, despite SignAndEncrypt",
          "promote nothing that must stay secret");
    }
  }

  private static void onOffset(Report report, String member, double offset, double interval) {
    ValueRules.onDuration(report, member, offset);
    if (Double.isFinite(offset) && interval > 0 && offset >= interval) {
      report.advise(
          RuleId.SET_28,
          "the "
              + member
              + " "
              + Words.millis(offset)
              + " lies outside the PublishingInterval "
              + Words.millis(interval),
          "make it smaller, or negative for not set");
    }
  }
}
