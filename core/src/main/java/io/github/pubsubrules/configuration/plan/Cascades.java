package io.github.pubsubrules.configuration.plan;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the steps for data sets and security groups do to the elements that use them (UPD-16). */
final class Cascades {
  private final Set<ElementPath> removed = new HashSet<>();
  private final Set<String> modifiedSubscribedDataSets = new HashSet<>();

  /** Notes a removal, whether the element goes for good or is added again. */
  void noteRemoved(ElementPath path) {
    if (path.kind().parent().isEmpty()) {
      removed.add(path);
    }
  }

  void noteModified(ElementPath path) {
    if (path.kind() == ElementKind.SUBSCRIBED_DATA_SET) {
      modifiedSubscribedDataSets.add(path.name());
    }
  }

  /** Returns whether a live writer or reader goes with its data set. */
  boolean takeAlong(Object element) {
    if (element instanceof DataSetWriterDataType writer) {
      return !writer.dataSetName().isEmpty()
          && isRemoved(ElementKind.PUBLISHED_DATA_SET, writer.dataSetName());
    }
    return element instanceof DataSetReaderDataType reader
        && reader
            .standaloneDataSetName()
            .filter(name -> isRemoved(ElementKind.SUBSCRIBED_DATA_SET, name))
            .isPresent();
  }

  /** Returns whether that holds for any of these elements, or any below them. */
  boolean takeAlongAnyIn(ElementKind kind, List<?> elements) {
    for (Object element : elements) {
      if (takeAlong(element)) {
        return true;
      }
      for (ElementKind childKind : Elements.childKinds(kind)) {
        if (takeAlongAnyIn(childKind, Elements.children(element, childKind))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean giveNewMetaDataTo(DataSetReaderDataType reader) {
    return reader.standaloneDataSetName().filter(modifiedSubscribedDataSets::contains).isPresent();
  }

  PubSubKeyPushTargetDataType withoutRemovedGroups(PubSubKeyPushTargetDataType target) {
    return target.withSecurityGroups(
        target.securityGroups().stream()
            .filter(group -> !isRemoved(ElementKind.SECURITY_GROUP, group))
            .toList());
  }

  private boolean isRemoved(ElementKind kind, String name) {
    return removed.contains(ElementPath.of(kind, name));
  }
}
