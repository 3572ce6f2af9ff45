package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the UADP writer groups whose GroupVersion a call has to move (VER-9, VER-10). */
final class GroupLayouts {
  private final Tree before;
  private final Tree after;
  private final Set<LiveElement> groups = new TreeSet<>();
  private final Map<LiveElement, Boolean> versionIsLeftToUs = new HashMap<>();

  private GroupLayouts(Tree before, Tree after) {
    this.before = before;
    this.after = after;
  }

  static List<LiveElement> changed(Tree before, Tree after, Touched touched) {
    GroupLayouts layouts = new GroupLayouts(before, after);
    touched.all().forEach(layouts::inspect);
    return layouts.groups.stream().filter(layouts::isVersionLeftToUs).toList();
  }

  private void inspect(LiveElement element) {
    if (element.kind() == ElementKind.PUBLISHED_DATA_SET) {
      if (!minorOf(element.name(), before).equals(minorOf(element.name(), after))) {
        groups.addAll(before.groupsUsing(element.kind(), element.name()));
      }
    } else if (element.kind() == ElementKind.WRITER_GROUP) {
      if (survives(element)
          && UadpSettings.networkMask(group(element, before))
              != UadpSettings.networkMask(group(element, after))) {
        groups.add(element);
      }
    } else if (element.kind() == ElementKind.WRITER) {
      LiveElement group = requireNonNull(element.parent());
      if (isVersionLeftToUs(group) && shapesItsGroup(element)) {
        groups.add(group);
      }
    }
  }

  private boolean shapesItsGroup(LiveElement writer) {
    if (before.contains(writer)) {
      return !after.contains(writer) || !layoutOf(writer, before).equals(layoutOf(writer, after));
    }
    // A disabled group is still being set up, and no subscriber knows its layout yet.
    return group(requireNonNull(writer.parent()), before).enabled();
  }

  private static List<Object> layoutOf(LiveElement element, Tree tree) {
    DataSetWriterDataType writer = (DataSetWriterDataType) tree.value(element);
    return List.of(
        writer.dataSetWriterId(),
        writer.dataSetName(),
        writer.dataSetFieldContentMask(),
        UadpSettings.messageMask(writer),
        UadpSettings.dataSetOffset(writer));
  }

  private static Optional<VersionTime> minorOf(String dataSet, Tree tree) {
    return tree.named(null, ElementKind.PUBLISHED_DATA_SET, dataSet)
        .map(element -> (PublishedDataSetDataType) tree.value(element))
        .map(found -> found.configurationVersion().minorVersion());
  }

  /** A group may do without a version, and one that the caller set or changed is kept. */
  private boolean isVersionLeftToUs(LiveElement element) {
    return versionIsLeftToUs.computeIfAbsent(element, this::keepsAVersion);
  }

  private boolean keepsAVersion(LiveElement element) {
    if (!survives(element)) {
      return false;
    }
    VersionTime version = UadpSettings.groupVersion(group(element, after));
    return !version.equals(VersionTime.NONE)
        && version.equals(UadpSettings.groupVersion(group(element, before)));
  }

  private boolean survives(LiveElement element) {
    return before.contains(element) && after.contains(element);
  }

  private static WriterGroupDataType group(LiveElement element, Tree tree) {
    return (WriterGroupDataType) tree.value(element);
  }
}
