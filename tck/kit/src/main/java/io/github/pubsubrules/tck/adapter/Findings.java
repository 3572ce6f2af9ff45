package io.github.pubsubrules.tck.adapter;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a checker found, by the rules of the catalogue, such as the error SET-20 and the warning
 * SET-17. A rule may be among both. Places and wording are the checker's own business.
 */
public final class Findings {
  private final ImmutableSet<RuleId> errors;
  private final ImmutableSet<RuleId> warnings;

  private Findings(Iterable<RuleId> errors, Iterable<RuleId> warnings) {
    this.errors = Sets.immutableEnumSet(errors);
    this.warnings = Sets.immutableEnumSet(warnings);
  }

  /** Returns findings of these rules, in any order and repeated or not. */
  public static Findings of(Iterable<RuleId> errors, Iterable<RuleId> warnings) {
    return new Findings(errors, warnings);
  }

  /** Returns the rules that forbid a setting, or by which a reader gets no usable data. */
  public ImmutableSet<RuleId> errors() {
    return errors;
  }

  /** Returns the rules of all lesser findings. */
  public ImmutableSet<RuleId> warnings() {
    return warnings;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Findings that
        && errors.equals(that.errors)
        && warnings.equals(that.warnings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(errors, warnings);
  }

  @Override
  public String toString() {
    return "errors " + errors + ", warnings " + warnings;
  }
}
