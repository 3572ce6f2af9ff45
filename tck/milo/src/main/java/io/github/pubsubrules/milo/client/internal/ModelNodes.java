package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.Traverser;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the nodes of a server's PubSub model by their names, and remembers what it has browsed. */
public final class ModelNodes {
  public static final NodeId SERVER = NodeId.of(0, 2253);
  public static final NodeId NAMESPACE_ARRAY = NodeId.of(0, 2255);

  private final Function<NodeId, List<Child>> browse;
  // What is there for as long as the server runs, and what a change may outdate.
  private final Map<NodeId, List<Child>> lasting = new HashMap<>();
  private final Map<NodeId, List<Child>> current = new HashMap<>();

  public ModelNodes(Function<NodeId, List<Child>> browse) {
    this.browse = browse;
  }

  /** Forgets the nodes of the elements, which may have changed. */
  public void forget() {
    current.clear();
  }

  /** Forgets all nodes, after the server has started again. */
  public void forgetAll() {
    lasting.clear();
    current.clear();
  }

  public Optional<Child> root() {
    return named(lasting.computeIfAbsent(SERVER, browse), "PublishSubscribe");
  }

  public Optional<Child> file() {
    return objectOf(ObjectType.CONFIGURATION_FILE, ObjectPath.ROOT);
  }

  /**
   * Returns the node that has a type's methods for an Object: that Object, or a component of it.
   */
  public Optional<Child> objectOf(ObjectType type, ObjectPath object) {
    Optional<String> component = type.component();
    if (component.isEmpty()) {
      return find(object);
    }
    return find(object)
        .flatMap(
            node ->
                object.equals(ObjectPath.ROOT)
                    ? lastingChild(node, component.get())
                    : child(node, component.get()));
  }

  public Optional<Child> find(ObjectPath path) {
    return switch (path.form()) {
      case ROOT -> root();
      case FOLDER -> folder(path.folderKind().orElseThrow(), path.names());
      case ELEMENT -> find(path.element().orElseThrow());
      case EXTENSION_FIELD ->
          extensionFields(path.parent().orElseThrow()).stream()
              .filter(field -> path.extensionFieldName().equals(Optional.of(field.browseName())))
              .findFirst();
      case MIRROR -> mirrorOf(path.parent().orElseThrow());
      case OTHER, UNKNOWN -> Optional.empty();
    };
  }

  private List<Child> extensionFields(ObjectPath dataSet) {
    return objectOf(ObjectType.EXTENSION_FIELDS, dataSet).stream()
        .flatMap(fields -> children(fields).stream())
        .filter(Child::isProperty)
        .toList();
  }

  /** Returns the Object that holds the Variables of an element's mirror. */
  private Optional<Child> mirrorOf(ObjectPath owner) {
    return find(owner).flatMap(node -> child(node, "SubscribedDataSet")).stream()
        .flatMap(component -> children(component).stream())
        .filter(child -> !child.isVariable() && !child.type().isNull())
        .findFirst();
  }

  public Optional<Child> find(ElementPath path) {
    if (ElementTypes.topFolder(path.kind()).isPresent()) {
      return folder(path.kind(), List.of()).flatMap(top -> findInFolders(top, path));
    }
    return path.parent()
        .map(this::find)
        .orElseGet(this::root)
        .flatMap(parent -> elementIn(parent, path));
  }

  private Optional<Child> folder(ElementKind kind, List<String> names) {
    Optional<Child> folder =
        root().flatMap(root -> lastingChild(root, ElementTypes.topFolder(kind).orElseThrow()));
    for (String name : names) {
      folder = folder.flatMap(parent -> named(subfolders(parent), name));
    }
    return folder;
  }

  /** An element's path does not say which folder it lies in. */
  private Optional<Child> findInFolders(Child top, ElementPath path) {
    for (Child folder : Traverser.<Child>forGraph(this::subfolders).breadthFirst(top)) {
      Optional<Child> element = elementIn(folder, path);
      if (element.isPresent()) {
        return element;
      }
    }
    return Optional.empty();
  }

  private List<Child> subfolders(Child folder) {
    return children(folder).stream().filter(ElementTypes::isFolder).toList();
  }

  /**
   * Returns the folders and data sets beneath a top folder, parents first.
   *
   * @param names picks among those directly beneath it
   */
  public List<Placed> beneath(ObjectPath top, Predicate<String> names) {
    List<Placed> found = new ArrayList<>();
    Set<NodeId> seen = new HashSet<>();
    find(top).ifPresent(node -> found.addAll(contentOf(node, top)));
    found.removeIf(one -> !names.test(one.node().name()));
    for (int i = 0; i < found.size(); i++) {
      Placed next = found.get(i);
      if (next.path().form() == ObjectPath.Form.FOLDER && seen.add(next.node().nodeId())) {
        found.addAll(contentOf(next.node(), next.path()));
      }
    }
    return found;
  }

  private List<Placed> contentOf(Child folder, ObjectPath path) {
    return Stream.concat(
            elementsIn(folder, path.folderKind().orElseThrow()).stream(),
            subfolders(folder).stream())
        .map(node -> new Placed(node, pathOf(path, node).orElseThrow(), path))
        .toList();
  }

  /** Returns the elements of one kind that lie directly beneath a node. */
  public List<Child> elementsIn(Child parent, ElementKind kind) {
    return children(parent).stream()
        .filter(node -> ElementTypes.is(node, kind))
        .distinct()
        .toList();
  }

  /** An element may share its name with a folder, a group of the other kind or a standard node. */
  private Optional<Child> elementIn(Child parent, ElementPath path) {
    return children(parent).stream()
        .filter(node -> node.isNamed(path.name()) && ElementTypes.mayBe(node, path.kind()))
        .findFirst();
  }

  /**
   * Returns the path of a node directly beneath an Object, as a method returns what it has created.
   */
  ObjectPath pathBeneath(ObjectPath parent, NodeId node) {
    if (ObjectType.EXTENSION_FIELDS.suits(parent)) {
      return extensionFields(parent).stream()
          .filter(field -> field.nodeId().equals(node))
          .findFirst()
          .map(field -> ObjectPath.extensionField(parent.names().get(0), field.browseName()))
          .orElse(ObjectPath.OTHER);
    }
    if (ObjectType.DATA_SET_READER.suits(parent)) {
      // The mirror of a standalone data set is that data set's, though its reader shows it too.
      return Stream.concat(
              beneath(ObjectPath.SUBSCRIBED_DATA_SETS, name -> true).stream().map(Placed::path),
              Stream.of(parent))
          .filter(owner -> mirrorOf(owner).map(Child::nodeId).equals(Optional.of(node)))
          .flatMap(owner -> owner.element().map(ObjectPath::mirror).stream())
          .findFirst()
          .orElse(ObjectPath.OTHER);
    }
    return find(parent).stream()
        .flatMap(found -> children(found).stream())
        .filter(child -> child.nodeId().equals(node))
        .findFirst()
        .flatMap(child -> pathOf(parent, child))
        .orElse(ObjectPath.OTHER);
  }

  private static Optional<ObjectPath> pathOf(ObjectPath parent, Child child) {
    String name = child.name();
    List<String> names = ImmutableList.<String>builder().addAll(parent.names()).add(name).build();
    if (parent.form() == ObjectPath.Form.FOLDER) {
      return parent
          .folderKind()
          .map(
              kind ->
                  ElementTypes.isFolder(child)
                      ? ObjectPath.folder(kind, names)
                      : ObjectPath.of(ElementPath.of(kind, name)));
    }
    return Arrays.stream(ElementKind.values())
        .filter(kind -> kind.parent().equals(parent.element().map(ElementPath::kind)))
        .filter(kind -> ElementTypes.mayBe(child, kind))
        .findFirst()
        .map(kind -> ObjectPath.of(ElementPath.of(kind, names.toArray(String[]::new))));
  }

  /** Returns a child that is there for as long as the server runs. */
  public Optional<Child> lastingChild(Child parent, String name) {
    return named(lasting.computeIfAbsent(parent.nodeId(), browse), name);
  }

  public Optional<Child> child(Child parent, String name) {
    return named(children(parent), name);
  }

  public List<Child> children(Child parent) {
    return current.computeIfAbsent(parent.nodeId(), browse);
  }

  /** Of two with one name, the standard's comes before an element or folder that a user named. */
  private static Optional<Child> named(List<Child> children, String name) {
    return children.stream()
        .filter(child -> child.isNamed(name))
        .min(Comparator.comparing(child -> child.browseName().namespaceIndex() != 0));
  }
}
