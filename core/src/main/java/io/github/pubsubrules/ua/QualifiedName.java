package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.internal.Unsigned;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name in a namespace, such as {@code 2:Level}. Its length is not checked. */
public final class QualifiedName {
  /** The null QualifiedName. */
  public static final QualifiedName NULL = new QualifiedName(0, "");

  private static final Pattern INDEXED = Pattern.compile("[0-9]++:");

  private final int namespaceIndex;
  private final String name;

  private QualifiedName(int namespaceIndex, String name) {
    this.namespaceIndex = namespaceIndex;
    this.name = name;
  }

  /** Returns the name in a namespace. */
  public static QualifiedName of(int namespaceIndex, String name) {
    Unsigned.checkUInt16("namespaceIndex", namespaceIndex);
    return new QualifiedName(namespaceIndex, requireNonNull(name));
  }

  /**
   * Reads {@code 2:Level}, or {@code EURange} for a name in namespace 0.
   *
   * @throws IllegalArgumentException if the index is above 65535
   */
  public static QualifiedName parse(String text) {
    if (!INDEXED.matcher(text).lookingAt()) {
      return of(0, text);
    }
    int colon = text.indexOf(':');
    long index =
        Unsigned.parse(text.substring(0, colon), Unsigned.MAX_UINT16)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        quote(text) + " has a namespace index above 65535"));
    return of((int) index, text.substring(colon + 1));
  }

  /** Returns the index into the namespace table. */
  public int namespaceIndex() {
    return namespaceIndex;
  }

  /** Returns the name within the namespace. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QualifiedName that
        && namespaceIndex == that.namespaceIndex
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return 31 * namespaceIndex + name.hashCode();
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return namespaceIndex == 0 && !INDEXED.matcher(name).lookingAt()
        ? name
        : namespaceIndex + ":" + name;
  }
}
