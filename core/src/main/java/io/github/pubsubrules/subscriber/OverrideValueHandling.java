package io.github.pubsubrules.subscriber;

import org.jspecify.annotations.Nullable;

/**
 * What a target gets while its field has no usable value, such as {@code LastUsableValue}.
 *
 * <p>Any Int32 can be held, so that a rule can refuse it.
 */
public final class OverrideValueHandling {
  /** Null with a Bad status. */
  public static final OverrideValueHandling DISABLED = new OverrideValueHandling(0);

  /** The last usable value. */
  public static final OverrideValueHandling LAST_USABLE_VALUE = new OverrideValueHandling(1);

  /** The target's override value. */
  public static final OverrideValueHandling OVERRIDE_VALUE = new OverrideValueHandling(2);

  private final int value;

  private OverrideValueHandling(int value) {
    this.value = value;
  }

  /** Returns the handling with this number. */
  public static OverrideValueHandling of(int value) {
    return new OverrideValueHandling(value);
  }

  /** Returns the number that the wire uses. */
  public int value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OverrideValueHandling that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return switch (value) {
      case 0 -> "Disabled";
      case 1 -> "LastUsableValue";
      case 2 -> "OverrideValue";
      default -> Integer.toString(value);
    };
  }
}
