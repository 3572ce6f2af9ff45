package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a reference points to in a file, such as the third writer of a group with its parents, or
 * why it points to nothing.
 *
 * <p>The operations do not count here, so a plain pointer resolves too (REF-3).
 */
public final class Resolution {
  private final Result status;
  private final @Nullable ElementKind kind;
  // From the top down; the element comes last.
  private final ImmutableList<Object> lineage;

  private Resolution(Result status, @Nullable ElementKind kind, ImmutableList<Object> lineage) {
    this.status = status;
    this.kind = kind;
    this.lineage = lineage;
  }

  /**
   * Resolves a reference. It needs one kind, no unknown bit, indices inside the file and 0 in the
   * unused ones.
   */
  public static Resolution of(
      PubSubConfiguration2DataType file, PubSubConfigurationRefDataType reference) {
    ElementKind kind = reference.kind().orElse(null);
    if (kind == null) {
      return refused(RuleId.REF_1, reference, "does not have exactly one kind");
    }
    if (reference.unknownBits() != 0) {
      return refused(RuleId.REF_3, reference, "has an unknown bit");
    }
    if (!reference.normalized().equals(reference)) {
      return refused(RuleId.REF_4, reference, "has an unused index that is not 0");
    }
    Deque<ElementKind> levels = new ArrayDeque<>();
    for (ElementKind level = kind; level != null; level = level.parent().orElse(null)) {
      levels.push(level);
    }
    ImmutableList.Builder<Object> lineage = ImmutableList.builder();
    Object container = file;
    for (ElementKind level : levels) {
      List<?> siblings = Elements.children(container, level);
      int index = Elements.index(reference, level);
      if (index >= siblings.size()) {
        return refused(
            RuleId.REF_1,
            reference,
            "names " + level + " " + index + ", but the file has " + siblings.size() + " there");
      }
      container = siblings.get(index);
      lineage.add(container);
    }
    return new Resolution(Result.GOOD, kind, lineage.build());
  }

  private static Resolution refused(
      RuleId rule, PubSubConfigurationRefDataType reference, String cause) {
    return new Resolution(
        Result.refusal(
            StatusCode.BAD_INVALID_ARGUMENT, rule, "the reference " + reference + " " + cause),
        null,
        ImmutableList.of());
  }

  /** Returns Good, or why the reference points to nothing. */
  public Result status() {
    return status;
  }

  /** Returns the element's path by the file's names. */
  public Optional<ElementPath> path() {
    return Optional.ofNullable(kind)
        .map(
            found ->
                new ElementPath(
                    found, ImmutableList.copyOf(Lists.transform(lineage, Elements::name))));
  }

  /** Returns the element, if it has this class. */
  public <T> Optional<T> element(Class<T> type) {
    return Optional.ofNullable(Iterables.getLast(lineage, null))
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Returns the connection that a group, writer or reader is in. */
  public Optional<PubSubConnectionDataType> connection() {
    return lineage.size() > 1
        ? Optional.of((PubSubConnectionDataType) lineage.get(0))
        : Optional.empty();
  }

  /** Returns the group that a writer or reader is in. */
  public Optional<PubSubGroupDataType> group() {
    return lineage.size() > 2
        ? Optional.of((PubSubGroupDataType) lineage.get(1))
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resolution that
        && status.equals(that.status)
        && lineage.equals(that.lineage);
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, lineage);
  }

  @Override
  public String toString() {
    return path().map(ElementPath::toString).orElseGet(status::toString);
  }
}
