package io.github.pubsubrules.configuration;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node that a method is called on, is given or returns: the root, a folder of data sets, an
 * element such as {@code Connection Plant}, an extension field or the parent of a mirror. It stands
 * where the wire has a NodeId.
 *
 * <p>A client can pass any NodeId, so {@link #UNKNOWN} and {@link #OTHER} stand for those that name
 * no such node. Whether the node exists is not checked.
 */
public final class ObjectPath {
  /** What a path stands for. Later releases may add more. */
  public enum Form {
    /** The PublishSubscribe Object. */
    ROOT,
    /** A folder of published or of subscribed data sets. */
    FOLDER,
    /** An element of the configuration. */
    ELEMENT,
    /** The Property of a published data set's extension field. */
    EXTENSION_FIELD,
    /** The Object that holds the Variables of a mirror. */
    MIRROR,
    /** A node that is none of the above, or the null NodeId. */
    OTHER,
    /** A NodeId that names no node. */
    UNKNOWN
  }

  /** The PublishSubscribe Object, which is the parent of the connections. */
  public static final ObjectPath ROOT = new ObjectPath(Form.ROOT, null, ImmutableList.of());

  /** A node of any other kind; also the null NodeId. */
  public static final ObjectPath OTHER = new ObjectPath(Form.OTHER, null, ImmutableList.of());

  /** A NodeId that names no node. */
  public static final ObjectPath UNKNOWN = new ObjectPath(Form.UNKNOWN, null, ImmutableList.of());

  /** The top folder of the published data sets. */
  public static final ObjectPath PUBLISHED_DATA_SETS =
      folder(ElementKind.PUBLISHED_DATA_SET, List.of());

  /** The top folder of the standalone subscribed data sets. */
  public static final ObjectPath SUBSCRIBED_DATA_SETS =
      folder(ElementKind.SUBSCRIBED_DATA_SET, List.of());

  private final Form form;
  private final @Nullable ElementKind kind;
  private final ImmutableList<String> names;
  private final @Nullable QualifiedName fieldName;

  private ObjectPath(Form form, @Nullable ElementKind kind, ImmutableList<String> names) {
    this(form, kind, names, null);
  }

  private ObjectPath(
      Form form,
      @Nullable ElementKind kind,
      ImmutableList<String> names,
      @Nullable QualifiedName fieldName) {
    this.form = form;
    this.kind = kind;
    this.names = names;
    this.fieldName = fieldName;
  }

  /** Returns the path of an element's Object. */
  public static ObjectPath of(ElementPath element) {
    return new ObjectPath(Form.ELEMENT, element.kind(), element.names());
  }

  /**
   * Returns the path of a folder, with one name for each level below the top folder.
   *
   * @throws IllegalArgumentException if the kind is not one of the two kinds of data set
   */
  public static ObjectPath folder(ElementKind dataSetKind, List<String> names) {
    checkArgument(
        dataSetKind == ElementKind.PUBLISHED_DATA_SET
            || dataSetKind == ElementKind.SUBSCRIBED_DATA_SET,
        "a %s lies in no folder",
        dataSetKind);
    return new ObjectPath(Form.FOLDER, dataSetKind, ImmutableList.copyOf(names));
  }

  /** Returns the path of an extension field of the published data set with this name. */
  public static ObjectPath extensionField(String dataSetName, QualifiedName fieldName) {
    return new ObjectPath(
        Form.EXTENSION_FIELD,
        ElementKind.PUBLISHED_DATA_SET,
        ImmutableList.of(dataSetName),
        requireNonNull(fieldName));
  }

  /**
   * Returns the path of the Object that holds the Variables of an element's mirror, whatever its
   * name.
   *
   * @throws IllegalArgumentException if the element is no reader or standalone subscribed data set
   */
  public static ObjectPath mirror(ElementPath owner) {
    checkArgument(
        owner.kind() == ElementKind.READER || owner.kind() == ElementKind.SUBSCRIBED_DATA_SET,
        "a %s has no mirror",
        owner.kind());
    return new ObjectPath(Form.MIRROR, owner.kind(), owner.names());
  }

  /** Returns what the path stands for. */
  public Form form() {
    return form;
  }

  /** Returns the element, if this is one. */
  public Optional<ElementPath> element() {
    return form == Form.ELEMENT
        ? Optional.of(new ElementPath(requireNonNull(kind), names))
        : Optional.empty();
  }

  /** Returns the kind of data set that a folder holds, if this is a folder. */
  public Optional<ElementKind> folderKind() {
    return form == Form.FOLDER ? Optional.ofNullable(kind) : Optional.empty();
  }

  /** Returns the name of the extension field, if this is one. */
  public Optional<QualifiedName> extensionFieldName() {
    return Optional.ofNullable(fieldName);
  }

  /**
   * Returns the names of a folder or an element from the top down. An extension field or a mirror
   * has those of its element, and the other forms none.
   */
  public ImmutableList<String> names() {
    return names;
  }

  /**
   * Returns the parent as far as the path tells it: nothing for the root, a top folder or another
   * element at the top than a connection. {@code ConfigurationState.parentOf} knows data sets too.
   * The parent of an extension field or a mirror is its element.
   */
  public Optional<ObjectPath> parent() {
    if (form == Form.EXTENSION_FIELD || form == Form.MIRROR) {
      return Optional.of(new ObjectPath(Form.ELEMENT, kind, names));
    }
    if (form == Form.FOLDER && !names.isEmpty()) {
      return Optional.of(new ObjectPath(form, kind, names.subList(0, names.size() - 1)));
    }
    return kind == ElementKind.CONNECTION
        ? Optional.of(ROOT)
        : element().flatMap(ElementPath::parent).map(ObjectPath::of);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectPath that
        && form == that.form
        && kind == that.kind
        && names.equals(that.names)
        && Objects.equals(fieldName, that.fieldName);
  }

  @Override
  public int hashCode() {
    return Objects.hash(form.name(), String.valueOf(kind), names, fieldName);
  }

  /** Returns a text for people, with control characters spelled out. */
  @Override
  public String toString() {
    return switch (form) {
      case ROOT -> "PublishSubscribe";
      case FOLDER ->
          (kind == ElementKind.PUBLISHED_DATA_SET ? "PublishedDataSets" : "SubscribedDataSets")
              + names.stream().map(name -> "/" + Text.show(name)).collect(joining());
      case ELEMENT -> element().orElseThrow().toString();
      case EXTENSION_FIELD ->
          "the extension field "
              + Text.show(requireNonNull(fieldName))
              + " of "
              + parent().orElseThrow();
      case MIRROR -> "the mirror of " + parent().orElseThrow();
      case OTHER -> "a node of another kind";
      case UNKNOWN -> "a NodeId that names no node";
    };
  }
}
