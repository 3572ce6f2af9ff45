package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;

import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One writer group as it was before a call, and what that means for its GroupVersion (VER-9,
 * VER-10).
 */
final class ModelGroupVersion {
  private static final String MEMBER = "GroupVersion";

  private final Element group;
  private final WriterGroupDataType before;
  private final Map<Element, List<Object>> writersBefore;

  private ModelGroupVersion(Element group) {
    this.group = group;
    this.before = group.as(WriterGroupDataType.class);
    this.writersBefore = Maps.toMap(group.children, ModelGroupVersion::layoutOf);
  }

  static List<ModelGroupVersion> before(Element root) {
    return root.all(WRITER_GROUP).stream().map(ModelGroupVersion::new).toList();
  }

  /** Moves the GroupVersion if the call has given cause. */
  void follow(long now) {
    WriterGroupDataType after = group.as(WriterGroupDataType.class);
    if (of(before) == 0 || of(after) != of(before)) {
      return;
    }
    boolean writerChangedOrWent =
        writersBefore.entrySet().stream()
            .anyMatch(
                old ->
                    !group.children.contains(old.getKey())
                        || !layoutOf(old.getKey()).equals(old.getValue()));
    boolean writerCame = !writersBefore.keySet().containsAll(group.children);
    if (!networkMask(after).equals(networkMask(before))
        || writerChangedOrWent
        || (writerCame && before.enabled())) {
      group.own = with(after, Math.max(now, of(before) + 1));
      Reached.collect(
          writerChangedOrWent
              ? "GroupVersion moved for an old writer"
              : writerCame
                  ? "GroupVersion moved beside a new writer"
                  : "GroupVersion moved for the mask");
    }
  }

  private static Variant networkMask(WriterGroupDataType group) {
    return group.messageSettings().member("NetworkMessageContentMask");
  }

  /** What a writer adds to the layout of its group's messages. */
  static List<Object> layoutOf(Element element) {
    DataSetWriterDataType writer = element.as(DataSetWriterDataType.class);
    return List.of(
        writer.dataSetWriterId(),
        writer.dataSetFieldContentMask(),
        writer.messageSettings().member("DataSetOffset").scalar(Number.class).orElse(0).longValue(),
        writer
            .messageSettings()
            .member("DataSetMessageContentMask")
            .scalar(Number.class)
            .orElse(0)
            .longValue(),
        writer.dataSetName(),
        element
            .dataSetName()
            .flatMap(name -> element.connection().parent.child(PUBLISHED_DATA_SET, name))
            .map(dataSet -> dataSet.metaData().configurationVersion().minorVersion()));
  }

  /** Returns the GroupVersion; 0 for a group without UADP settings. */
  static long of(WriterGroupDataType group) {
    return group.messageSettings().member(MEMBER).scalar(Long.class).orElse(0L);
  }

  /** Returns an element's own members with the GroupVersion 0, if it has one. */
  static Object cleared(Object own) {
    return own instanceof WriterGroupDataType group && of(group) != 0 ? with(group, 0) : own;
  }

  private static WriterGroupDataType with(WriterGroupDataType group, long version) {
    Map<String, Variant> members = new LinkedHashMap<>(group.messageSettings().members());
    members.put(MEMBER, Variant.of(BuiltInType.UINT32, version));
    return group.withMessageSettings(ExtensionObject.of(group.messageSettings().typeId(), members));
  }
}
