package io.github.pubsubrules.cli;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.cli.FindingLine.Level;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.check.SettingsCheck;
import io.github.pubsubrules.configuration.check.SettingsFinding;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A finding on a configuration's tree or on its settings. */
record CheckFinding(
    Optional<ElementPath> path, Level level, RuleId rule, String reason, String remedy) {
  /** Returns the findings of both checks. What both see is listed once. */
  static List<CheckFinding> allIn(PubSubConfiguration2DataType configuration) {
    List<CheckFinding> tree =
        ConfigurationCheck.findings(configuration).stream().map(CheckFinding::of).toList();
    Set<String> reasons =
        tree.stream()
            .filter(finding -> finding.rule == RuleId.META_2 || finding.rule == RuleId.TREE_2)
            .map(CheckFinding::cause)
            .collect(toImmutableSet());
    return Stream.concat(
            tree.stream(),
            SettingsCheck.findings(configuration).stream()
                .map(CheckFinding::of)
                .filter(finding -> !reasons.contains(finding.cause())))
        .toList();
  }

  private static CheckFinding of(Finding finding) {
    return new CheckFinding(
        Optional.of(finding.path()),
        finding.isUnsound() ? Level.ERROR : levelOf(finding.isAdvice()),
        finding.rule(),
        finding.reason(),
        finding.remedy());
  }

  private static CheckFinding of(SettingsFinding finding) {
    return new CheckFinding(
        finding.path(),
        levelOf(finding.isAdvice()),
        finding.rule(),
        finding.reason(),
        finding.remedy());
  }

  private static Level levelOf(boolean isAdvice) {
    return isAdvice ? Level.NOTE : Level.BREACH;
  }

  private String subject() {
    return path.map(ElementPath::toString).orElse("Configuration");
  }

  private String cause() {
    return subject() + reason;
  }

  FindingLine line() {
    return new FindingLine(level, rule, subject(), reason, remedy);
  }
}
