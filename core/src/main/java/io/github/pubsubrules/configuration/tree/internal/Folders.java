package io.github.pubsubrules.configuration.tree.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The folders of both trees of data sets. A folder exists while it holds something: a data set, a
 * subfolder, or the mark that keeps an empty one. The two top folders always exist.
 */
public final class Folders {
  /** A data set with a longer path lies in the folder of that many names. */
  public static final int MAX_DEPTH = 32;

  private enum Mark {
    KEPT
  }

  private final HashTrie<ObjectPath, HashTrie<Object, Boolean>> contents;

  private Folders(HashTrie<ObjectPath, HashTrie<Object, Boolean>> contents) {
    this.contents = contents;
  }

  static Folders none() {
    return new Folders(HashTrie.empty());
  }

  /** Returns the folder that an element lies in, if it is a data set. */
  public static Optional<ObjectPath> of(Object element) {
    if (element instanceof PublishedDataSetDataType dataSet) {
      return Optional.of(at(ElementKind.PUBLISHED_DATA_SET, dataSet.dataSetFolder()));
    }
    return element instanceof StandaloneSubscribedDataSetDataType dataSet
        ? Optional.of(at(ElementKind.SUBSCRIBED_DATA_SET, dataSet.dataSetFolder()))
        : Optional.empty();
  }

  private static ObjectPath at(ElementKind kind, List<String> names) {
    return ObjectPath.folder(kind, names.subList(0, Math.min(names.size(), MAX_DEPTH)));
  }

  public boolean exists(ObjectPath folder) {
    return folder.folderKind().isPresent()
        && (folder.names().isEmpty() || contents.get(folder) != null);
  }

  /** Returns the folders below the two top ones, each before its subfolders. */
  public List<ObjectPath> all() {
    return parentsFirst(contents.keys());
  }

  public static List<ObjectPath> parentsFirst(Collection<ObjectPath> folders) {
    Comparator<Iterable<String>> byNames =
        Comparators.lexicographical(Comparator.<String>naturalOrder());
    return ImmutableList.sortedCopyOf(
        Comparator.comparing((ObjectPath folder) -> folder.folderKind().orElseThrow())
            .thenComparing(ObjectPath::names, byNames),
        folders);
  }

  /** Returns the folders that stay when they are empty. */
  public Set<ObjectPath> kept() {
    return contents.keys().stream()
        .filter(folder -> requireNonNull(contents.get(folder)).get(Mark.KEPT) != null)
        .collect(toImmutableSet());
  }

  /** Returns a folder that is not at the top, and all folders below it. */
  public List<ObjectPath> withSubfolders(ObjectPath folder) {
    List<ObjectPath> all = new ArrayList<>(List.of(folder));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(in(all.get(i), ObjectPath.class));
    }
    return all;
  }

  /** Returns the data sets that lie directly in a folder that is not at the top. */
  public List<LiveElement> dataSetsIn(ObjectPath folder) {
    return in(folder, LiveElement.class);
  }

  private <T> List<T> in(ObjectPath folder, Class<T> type) {
    return ImmutableList.copyOf(
        Iterables.filter(requireNonNull(contents.get(folder)).keys(), type));
  }

  Folders withDataSet(ObjectPath folder, LiveElement dataSet, boolean held, Object owner) {
    return with(folder, dataSet, held, owner);
  }

  Folders withKept(ObjectPath folder, boolean kept, Object owner) {
    return with(folder, Mark.KEPT, kept, owner);
  }

  private Folders with(ObjectPath folder, Object content, boolean held, Object owner) {
    if (folder.names().isEmpty()) {
      return this;
    }
    HashTrie<Object, Boolean> old =
        Objects.requireNonNullElseGet(contents.get(folder), HashTrie::empty);
    boolean existed = old.size() > 0;
    HashTrie<Object, Boolean> changed =
        held ? old.with(content, true, owner) : old.without(content, owner);
    boolean exists = changed.size() > 0;
    Folders result =
        new Folders(
            exists ? contents.with(folder, changed, owner) : contents.without(folder, owner));
    return exists == existed
        ? result
        : result.with(folder.parent().orElseThrow(), folder, exists, owner);
  }
}
