package io.github.pubsubrules.metadata;

import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The rules for a data set's version (VER-1 to VER-8), such as that a removal moves the major. */
public final class VersionRules {
  private VersionRules() {}

  /** Returns the version of a new data set: (now, now), and at least (1, 1). */
  public static ConfigurationVersionDataType initial(VersionTime now) {
    long time = Math.max(now.value(), 1);
    return ConfigurationVersionDataType.of(time, time);
  }

  /**
   * Returns the version after a change. Each part that moves becomes {@code now}, or one more than
   * the greater of the old parts if the clock has not passed that. There is none once a part has
   * reached {@link VersionTime#MAX}.
   */
  public static Optional<ConfigurationVersionDataType> next(
      ConfigurationVersionDataType version, ChangeLevel change, VersionTime now) {
    if (change == ChangeLevel.NONE) {
      return Optional.of(version);
    }
    return Collections.max(List.of(version.majorVersion(), version.minorVersion()))
        .next(now)
        .map(
            time ->
                ConfigurationVersionDataType.of(
                    change == ChangeLevel.MAJOR ? time : version.majorVersion(), time));
  }

  /**
   * Returns whether the step from one metadata to another is no change, minor or major. Their
   * versions do not count.
   */
  public static MetaDataChange classify(DataSetMetaDataType before, DataSetMetaDataType after) {
    return ChangeClassifier.classify(before, after);
  }

  /**
   * Returns whether a reader with metadata of one version can decode a message of another: when the
   * majors are equal.
   */
  public static boolean canDecode(
      ConfigurationVersionDataType readerVersion, ConfigurationVersionDataType messageVersion) {
    return readerVersion.majorVersion().equals(messageVersion.majorVersion());
  }
}
