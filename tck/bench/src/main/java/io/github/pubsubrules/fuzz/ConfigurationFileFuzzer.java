package io.github.pubsubrules.fuzz;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.milo.ConfigurationFileException;
import io.github.pubsubrules.milo.ConfigurationFiles;

public final class ConfigurationFileFuzzer {
  private ConfigurationFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws ConfigurationFileException {
    UABinaryFileDataType file;
    try {
      file = ConfigurationFiles.decode(input);
    } catch (ConfigurationFileException documented) {
      return;
    }
    checkState(
        ConfigurationFiles.decode(ConfigurationFiles.encode(file)).equals(file),
        "the file does not survive being written");
    // Whatever loads goes on to the check and the plan, which must not throw either.
    ConfigurationCheck.findings(file.body());
    checkState(Plan.between(file.body(), file.body()).isEmpty(), "the file differs from itself");
  }
}
