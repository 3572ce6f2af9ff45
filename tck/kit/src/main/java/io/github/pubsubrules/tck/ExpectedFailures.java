package io.github.pubsubrules.tck;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.tck.expected.internal.FailureList;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The failures that a stack's authors know of. A run with such a list fails only on another
 * failure, or on a listed case that no longer fails. A listed case that is skipped, or is not run,
 * counts neither way.
 *
 * <p>A file has one case on each line, with or without its rule. A comment starts with {@code #}.
 *
 * <pre>
 * # Fixed on the branch "versions".
 * PUB-9 removal-moves-the-major
 * random-calls-3  # the same fault
 * </pre>
 */
public final class ExpectedFailures {
  private static final ExpectedFailures NONE = new ExpectedFailures(ImmutableSet.of());

  private final ImmutableSet<String> ids;

  private ExpectedFailures(ImmutableSet<String> ids) {
    this.ids = ids;
  }

  /** Returns the empty list. */
  public static ExpectedFailures none() {
    return NONE;
  }

  /**
   * Reads a file of at most 1 MiB, in UTF-8, UTF-16 or a code page that extends ASCII.
   *
   * @throws IOException with the file, the line and the cause, if it cannot be read or has any
   *     fault
   */
  public static ExpectedFailures read(Path file) throws IOException {
    return new ExpectedFailures(FailureList.read(file).keys());
  }

  /**
   * Returns each {@link Case#id} in the file's order. A live server's fault that belongs to no case
   * has {@code server} and a blank before its id.
   */
  public ImmutableSet<String> ids() {
    return ids;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExpectedFailures that && ids.equals(that.ids);
  }

  @Override
  public int hashCode() {
    return ids.hashCode();
  }

  @Override
  public String toString() {
    return "expected failures " + ids;
  }
}
