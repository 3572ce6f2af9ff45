package io.github.pubsubrules.configuration;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.internal.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An element by its kind and the names from the top down, such as {@code Writer Plant/Fast/Tank}.
 *
 * <p>A push target's name is its ApplicationUri. Whether the element exists is not checked.
 */
public final class ElementPath {
  private final ElementKind kind;
  private final ImmutableList<String> names;

  ElementPath(ElementKind kind, ImmutableList<String> names) {
    checkArgument(
        names.size() == kind.depth(),
        "the path of a %s has %s names, not %s",
        kind,
        kind.depth(),
        names.size());
    this.kind = kind;
    this.names = names;
  }

  /**
   * Returns a path: one name for an element at the top, two for a group, three for a writer or
   * reader.
   *
   * @throws IllegalArgumentException if the number of names does not suit the kind
   */
  public static ElementPath of(ElementKind kind, String... names) {
    return new ElementPath(kind, ImmutableList.copyOf(names));
  }

  /** Returns the kind of the element. */
  public ElementKind kind() {
    return kind;
  }

  /** Returns the names of the parents and of the element. */
  public ImmutableList<String> names() {
    return names;
  }

  /** Returns the name of the element. */
  public String name() {
    return names.get(names.size() - 1);
  }

  /** Returns the path of the parent; nothing for an element at the top. */
  public Optional<ElementPath> parent() {
    return kind.parent().map(parent -> new ElementPath(parent, names.subList(0, names.size() - 1)));
  }

  /**
   * Returns the path of a child.
   *
   * @throws IllegalArgumentException if this kind has no such children
   */
  public ElementPath child(ElementKind childKind, String name) {
    checkArgument(childKind.parent().equals(Optional.of(kind)), "a %s has no %s", kind, childKind);
    return new ElementPath(
        childKind,
        ImmutableList.<String>builderWithExpectedSize(names.size() + 1)
            .addAll(names)
            .add(name)
            .build());
  }

  /** Returns the first element at this path, if there is one and it has this class. */
  public <T> Optional<T> find(PubSubConfiguration2DataType configuration, Class<T> type) {
    Optional<Object> container =
        parent()
            .map(parent -> parent.find(configuration, Object.class))
            .orElse(Optional.of(configuration));
    return container.stream()
        .flatMap(found -> Elements.children(found, kind).stream())
        .filter(element -> Elements.name(element).equals(name()))
        .findFirst()
        .filter(type::isInstance)
        .map(type::cast);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementPath that && kind == that.kind && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + Long.hashCode(kind.mask());
  }

  /** Returns a text for people, with control characters spelled out. */
  @Override
  public String toString() {
    return kind
        + " "
        + names.stream()
            .map(name -> name.isEmpty() ? "(no name)" : Text.show(name))
            .collect(joining("/"));
  }
}
