package io.github.pubsubrules.call;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an event type has at a path, such as a UInt16 Variable at {@code Severity}. */
public final class EventField {
  /** The type neither declares nor inherits anything at the path. */
  public static final EventField NONE = new EventField(false, null);

  /** An Object, such as an alarm's {@code ShelvingState}. */
  public static final EventField OBJECT = new EventField(true, null);

  private final boolean isDeclared;
  private final @Nullable VariableAttributes variable;

  private EventField(boolean isDeclared, @Nullable VariableAttributes variable) {
    this.isDeclared = isDeclared;
    this.variable = variable;
  }

  /** Returns a Variable. */
  public static EventField of(VariableAttributes variable) {
    return new EventField(true, requireNonNull(variable));
  }

  /** Returns whether there is an Object or a Variable. */
  public boolean isDeclared() {
    return isDeclared;
  }

  /** Returns the attributes, if there is a Variable. */
  public Optional<VariableAttributes> variable() {
    return Optional.ofNullable(variable);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventField that
        && isDeclared == that.isDeclared
        && Objects.equals(variable, that.variable);
  }

  @Override
  public int hashCode() {
    return Objects.hash(isDeclared, variable);
  }

  @Override
  public String toString() {
    return variable().map(Object::toString).orElse(isDeclared ? "an Object" : "nothing");
  }
}
