package io.github.pubsubrules.metadata;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.VersionTime;
import org.immutables.value.Value;

/**
 * The version of a data set's metadata, such as {@code (789004800, 789004860)}.
 *
 * <p>Any two VersionTimes are valid: real files have (0, 0), or a minor below the major.
 */
@Value.Immutable
@ValueStyle
public abstract class ConfigurationVersionDataType {
  ConfigurationVersionDataType() {}

  /** Returns a version. */
  public static ConfigurationVersionDataType of(
      VersionTime majorVersion, VersionTime minorVersion) {
    return builder().majorVersion(majorVersion).minorVersion(minorVersion).build();
  }

  /** Returns a version from two UInt32 values. */
  public static ConfigurationVersionDataType of(long majorVersion, long minorVersion) {
    return of(VersionTime.of(majorVersion), VersionTime.of(minorVersion));
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableConfigurationVersionDataType.builder();
  }

  /** Returns the time of the last change that subscribers cannot decode without new metadata. */
  @Value.Default
  public VersionTime majorVersion() {
    return VersionTime.NONE;
  }

  /** Returns the time of the last change of any kind. */
  @Value.Default
  public VersionTime minorVersion() {
    return VersionTime.NONE;
  }

  @Override
  public final String toString() {
    return "(" + majorVersion() + ", " + minorVersion() + ")";
  }

  /** Returns a copy with another {@link #majorVersion()}. */
  public abstract ConfigurationVersionDataType withMajorVersion(VersionTime majorVersion);

  /** Returns a copy with another {@link #minorVersion()}. */
  public abstract ConfigurationVersionDataType withMinorVersion(VersionTime minorVersion);

  /** Builds a {@link ConfigurationVersionDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ConfigurationVersionDataType#majorVersion()}. */
    @CanIgnoreReturnValue
    public abstract Builder majorVersion(VersionTime majorVersion);

    /** Sets {@link ConfigurationVersionDataType#minorVersion()}. */
    @CanIgnoreReturnValue
    public abstract Builder minorVersion(VersionTime minorVersion);

    /** Returns the value. */
    public abstract ConfigurationVersionDataType build();
  }
}
