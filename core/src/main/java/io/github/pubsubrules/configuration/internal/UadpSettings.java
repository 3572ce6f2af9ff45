package io.github.pubsubrules.configuration.internal;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.ua.VersionTime;

/** The members of UADP message settings that the rules read. With other settings, each is 0. */
public final class UadpSettings {
  private UadpSettings() {}

  public static VersionTime groupVersion(WriterGroupDataType group) {
    return of(group).groupVersion();
  }

  /** Returns the group with another GroupVersion, if it has UADP settings. */
  public static WriterGroupDataType withGroupVersion(
      WriterGroupDataType group, VersionTime version) {
    return UadpWriterGroupMessageDataType.from(group.messageSettings())
        .map(
            settings ->
                group.withMessageSettings(settings.withGroupVersion(version).toExtensionObject()))
        .orElse(group);
  }

  public static long networkMask(WriterGroupDataType group) {
    return of(group).networkMessageContentMask();
  }

  public static boolean hasGroupHeader(WriterGroupDataType group) {
    return (networkMask(group) & UadpNetworkMessageContentMask.GROUP_HEADER) != 0;
  }

  public static long messageMask(DataSetWriterDataType writer) {
    return of(writer).dataSetMessageContentMask();
  }

  public static long dataSetOffset(DataSetWriterDataType writer) {
    return of(writer).dataSetOffset();
  }

  public static UadpWriterGroupMessageDataType of(WriterGroupDataType group) {
    return UadpWriterGroupMessageDataType.from(group.messageSettings())
        .orElseGet(UadpWriterGroupMessageDataType::empty);
  }

  public static UadpDataSetWriterMessageDataType of(DataSetWriterDataType writer) {
    return UadpDataSetWriterMessageDataType.from(writer.messageSettings())
        .orElseGet(UadpDataSetWriterMessageDataType::empty);
  }
}
