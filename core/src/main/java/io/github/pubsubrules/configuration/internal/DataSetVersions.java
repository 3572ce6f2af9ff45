package io.github.pubsubrules.configuration.internal;

import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.OperandChanges;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;

/** The version of a published data set that replaces another (UPD-17). */
public final class DataSetVersions {
  private DataSetVersions() {}

  /**
   * Keeps the file's version if it has advanced as the change needs, and otherwise computes one, if
   * one is left.
   */
  public static Checked<PublishedDataSetDataType> successor(
      PublishedDataSetDataType live, PublishedDataSetDataType file, VersionTime now) {
    ChangeLevel level =
        replacedOperand(live, file).isPresent()
            ? ChangeLevel.MAJOR
            : VersionRules.classify(live.dataSetMetaData(), file.dataSetMetaData()).level();
    if (hasAdvanced(live.configurationVersion(), file.configurationVersion(), level)) {
      return Checked.of(file);
    }
    return VersionRules.next(live.configurationVersion(), level, now)
        .map(
            version ->
                file.withDataSetMetaData(file.dataSetMetaData().withConfigurationVersion(version)))
        .map(Checked::of)
        .orElseGet(() -> Checked.refused(VersionChecks.exhausted(live.configurationVersion())));
  }

  /** Returns the first event field that gets another operand, which is a major change (EVT-15). */
  public static Optional<FieldMetaData> replacedOperand(
      PublishedDataSetDataType live, PublishedDataSetDataType file) {
    Optional<PublishedEventsDataType> before = live.publishedEvents();
    Optional<PublishedEventsDataType> after = file.publishedEvents();
    if (before.isEmpty() || after.isEmpty() || before.equals(after)) {
      return Optional.empty();
    }
    List<FieldMetaData> fields = live.dataSetMetaData().fields();
    return OperandChanges.firstReplaced(
            fields.size(), before.get().selectedFields(), after.get().selectedFields())
        .stream()
        .mapToObj(fields::get)
        .findFirst();
  }

  private static boolean hasAdvanced(
      ConfigurationVersionDataType live, ConfigurationVersionDataType file, ChangeLevel level) {
    int major = file.majorVersion().compareTo(live.majorVersion());
    // A tool that cannot tell whether its change only appends must move the major (6.2.3.2.6).
    boolean majorSuits = major > 0 || (major == 0 && level != ChangeLevel.MAJOR);
    return majorSuits
        && file.minorVersion().compareTo(live.minorVersion()) > 0
        && file.minorVersion().compareTo(file.majorVersion()) >= 0;
  }
}
