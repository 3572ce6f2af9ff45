package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;

import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** The version that a caller passes, relative to the object's. */
enum VersionArgument {
  CURRENT,
  OTHER_MINOR,
  OTHER_MAJOR,
  ZERO;

  static Arbitrary<VersionArgument> any() {
    return Caller.mostly(Arbitraries.just(CURRENT), 6, Arbitraries.of(VersionArgument.class));
  }

  ConfigurationVersionDataType of(DataSetMetaDataType metaData) {
    ConfigurationVersionDataType version = metaData.configurationVersion();
    return switch (this) {
      case CURRENT -> version;
      case OTHER_MINOR ->
          version.withMinorVersion(VersionTime.of(version.minorVersion().value() ^ 1));
      case OTHER_MAJOR ->
          version.withMajorVersion(VersionTime.of(version.majorVersion().value() ^ 1));
      case ZERO -> ConfigurationVersionDataType.of(0, 0);
    };
  }

  /** The first of CALL-7's checks that fails, as far as all list methods share them. */
  Optional<StatusCode> refusal(Caller caller, List<?> entries, DataSetMetaDataType metaData) {
    if (caller.rights() == Caller.Rights.NONE) {
      return Optional.of(BAD_USER_ACCESS_DENIED);
    }
    if (entries.isEmpty()) {
      return Optional.of(BAD_NOTHING_TO_DO);
    }
    return of(metaData).equals(metaData.configurationVersion())
        ? Optional.empty()
        : Optional.of(BAD_INVALID_STATE);
  }
}
