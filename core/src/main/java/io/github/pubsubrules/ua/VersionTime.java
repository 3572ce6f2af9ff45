package io.github.pubsubrules.ua;

import io.github.pubsubrules.internal.Unsigned;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A version as seconds since 2000-01-01T00:00:00Z, such as {@code 789004800} for the start of 2025
 * (VER-1).
 *
 * <p>Any UInt32 is valid, and 0 means that there is no version.
 */
public final class VersionTime implements Comparable<VersionTime> {
  /** No version. */
  public static final VersionTime NONE = new VersionTime(0);

  /** The last version, early in 2136. */
  public static final VersionTime MAX = new VersionTime(Unsigned.MAX_UINT32);

  private static final long EPOCH_SECOND = 946_684_800L;

  private final long value;

  private VersionTime(long value) {
    this.value = value;
  }

  /** Returns the version with this UInt32 value. */
  public static VersionTime of(long value) {
    Unsigned.checkUInt32("a VersionTime", value);
    return new VersionTime(value);
  }

  /**
   * Returns the version of an instant. A clock before 2000 gives {@link #NONE}, one after 2136
   * {@link #MAX}.
   */
  public static VersionTime from(Instant instant) {
    return of(Math.max(0, Math.min(instant.getEpochSecond() - EPOCH_SECOND, MAX.value)));
  }

  /** Returns the UInt32 value. */
  public long value() {
    return value;
  }

  /** Returns the instant that this version stands for. */
  public Instant toInstant() {
    return Instant.ofEpochSecond(EPOCH_SECOND + value);
  }

  /**
   * Returns the version after this one: {@code now}, or one more than this if the clock has not
   * passed it (VER-2). After {@link #MAX} there is none.
   */
  public Optional<VersionTime> next(VersionTime now) {
    return equals(MAX) ? Optional.empty() : Optional.of(of(Math.max(now.value, value + 1)));
  }

  @Override
  public int compareTo(VersionTime other) {
    return Long.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VersionTime that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
