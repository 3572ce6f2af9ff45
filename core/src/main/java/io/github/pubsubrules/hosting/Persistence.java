package io.github.pubsubrules.hosting;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What of a configuration outlives a restart (FILE-5, FILE-6). A host stores {@link #toFile} after
 * each change, and starts from {@link #fromFile}.
 *
 * <p>An element is left out if it has the property {@code NotPersisted} of namespace 0 with the
 * Boolean true. A published data set has its extension fields for that. The element's children go
 * with it, and so do a data set's writers.
 */
public final class Persistence {
  private static final KeyValuePair NOT_PERSISTED =
      KeyValuePair.of(QualifiedName.of(0, "NotPersisted"), Variant.of(BuiltInType.BOOLEAN, true));

  private Persistence() {}

  /**
   * Returns the file to store: what is persisted, with the host's namespaces as its header. A UADP
   * group that loses a writer this way has the next GroupVersion, because its layout differs.
   *
   * @param hostNamespaceUris the host's whole table, which starts with namespace 0
   */
  public static UABinaryFileDataType toFile(
      PubSubConfiguration2DataType configuration, List<String> hostNamespaceUris) {
    return UABinaryFileDataType.of(persisted(configuration))
        .withNamespaces(Iterables.skip(hostNamespaceUris, 1));
  }

  /**
   * Returns what is persisted of a stored file, in the host's present table.
   *
   * @param hostNamespaceUris the host's whole table, which starts with namespace 0
   */
  public static NamespaceTranslation fromFile(
      UABinaryFileDataType stored, List<String> hostNamespaceUris) {
    return NamespaceTranslation.of(stored.withBody(persisted(stored.body())), hostNamespaceUris);
  }

  private static PubSubConfiguration2DataType persisted(PubSubConfiguration2DataType all) {
    Set<String> goneDataSets = new HashSet<>();
    all.publishedDataSets().forEach(dataSet -> goneDataSets.add(dataSet.name()));
    all.publishedDataSets().stream()
        .filter(dataSet -> !dataSet.extensionFields().contains(NOT_PERSISTED))
        .forEach(dataSet -> goneDataSets.remove(dataSet.name()));
    // A writer without a data set sends heartbeats.
    goneDataSets.remove("");
    return (PubSubConfiguration2DataType) pruned(all, Elements.TOP_KINDS, goneDataSets);
  }

  private static Object pruned(Object parent, List<ElementKind> kinds, Set<String> goneDataSets) {
    Object result = parent;
    for (ElementKind kind : kinds) {
      List<?> children = Elements.children(parent, kind);
      List<Object> kept = new ArrayList<>(children.size());
      for (Object child : children) {
        if (!propertiesOf(kind, child).contains(NOT_PERSISTED)
            && !(child instanceof DataSetWriterDataType writer
                && goneDataSets.contains(writer.dataSetName()))) {
          kept.add(pruned(child, Elements.childKinds(kind), goneDataSets));
        }
      }
      if (!kept.equals(children)) {
        result = Elements.withChildren(result, kind, kept);
        if (result instanceof WriterGroupDataType group) {
          result = withNextVersion(group);
        }
      }
    }
    return result;
  }

  /** A GroupVersion of 0 stays 0 (VER-10). */
  private static WriterGroupDataType withNextVersion(WriterGroupDataType group) {
    VersionTime version = UadpSettings.groupVersion(group);
    return version.equals(VersionTime.NONE)
        ? group
        : UadpSettings.withGroupVersion(group, version.next(VersionTime.NONE).orElse(version));
  }

  private static List<KeyValuePair> propertiesOf(ElementKind kind, Object element) {
    return switch (kind) {
      case WRITER -> ((DataSetWriterDataType) element).dataSetWriterProperties();
      case READER -> ((DataSetReaderDataType) element).dataSetReaderProperties();
      case WRITER_GROUP, READER_GROUP -> ((PubSubGroupDataType) element).groupProperties();
      case CONNECTION -> ((PubSubConnectionDataType) element).connectionProperties();
      case PUBLISHED_DATA_SET -> ((PublishedDataSetDataType) element).extensionFields();
      case SUBSCRIBED_DATA_SET -> List.of();
      case SECURITY_GROUP -> ((SecurityGroupDataType) element).groupProperties();
      case PUSH_TARGET -> ((PubSubKeyPushTargetDataType) element).pushTargetProperties();
    };
  }
}
