package io.github.pubsubrules.metadata.internal;

import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.StatusCode;

/** The refusals that concern a version. */
public final class VersionChecks {
  private VersionChecks() {}

  public static Result matches(ConfigurationVersionDataType given, DataSetMetaDataType metaData) {
    ConfigurationVersionDataType current = metaData.configurationVersion();
    return given.equals(current)
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_INVALID_STATE,
            RuleId.CALL_3,
            "the version " + given + " is not the current one, " + current);
  }

  public static Result exhausted(Object version) {
    return Result.refusal(
        StatusCode.BAD_INVALID_STATE, RuleId.VER_3, "no version follows " + version);
  }
}
