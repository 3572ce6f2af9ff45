package io.github.pubsubrules.configuration.internal;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.LinkedHashMap;
import java.util.Map;

/** The members of UADP message settings that the rules read. With other settings, each is 0. */
public final class UadpSettings {
  private static final NodeId OF_WRITER_GROUP = NodeId.of(0, 15645);
  private static final NodeId OF_WRITER = NodeId.of(0, 15652);
  private static final String GROUP_VERSION = "GroupVersion";
  private static final long GROUP_HEADER = 0x2;

  private UadpSettings() {}

  public static VersionTime groupVersion(WriterGroupDataType group) {
    return VersionTime.of(number(group.messageSettings(), OF_WRITER_GROUP, GROUP_VERSION));
  }

  /** Returns the group with another GroupVersion, if it has UADP settings. */
  public static WriterGroupDataType withGroupVersion(
      WriterGroupDataType group, VersionTime version) {
    ExtensionObject settings = group.messageSettings();
    if (settings.form() != ExtensionObject.Form.DECODED
        || !settings.typeId().equals(OF_WRITER_GROUP)) {
      return group;
    }
    Map<String, Variant> members = new LinkedHashMap<>(settings.members());
    members.put(GROUP_VERSION, Variant.of(BuiltInType.UINT32, version.value()));
    return group.withMessageSettings(ExtensionObject.of(OF_WRITER_GROUP, members));
  }

  public static long networkMask(WriterGroupDataType group) {
    return number(group.messageSettings(), OF_WRITER_GROUP, "NetworkMessageContentMask");
  }

  public static boolean hasGroupHeader(WriterGroupDataType group) {
    return (networkMask(group) & GROUP_HEADER) != 0;
  }

  public static long messageMask(DataSetWriterDataType writer) {
    return number(writer.messageSettings(), OF_WRITER, "DataSetMessageContentMask");
  }

  public static long dataSetOffset(DataSetWriterDataType writer) {
    return number(writer.messageSettings(), OF_WRITER, "DataSetOffset");
  }

  // A caller can give a member any integer type, and a rule never throws for it.
  private static long number(ExtensionObject settings, NodeId type, String member) {
    return settings.typeId().equals(type)
        ? settings.member(member).scalar(Long.class).orElse(0L) & Unsigned.MAX_UINT32
        : 0;
  }
}
