package io.github.pubsubrules.tck.adapter;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.check.SettingsCheck;
import io.github.pubsubrules.configuration.check.SettingsFinding;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitFinding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The core's checks of settings and of fit, as a checker's findings. */
final class CoreChecker {
  private CoreChecker() {}

  static Findings checkSettings(PubSubConfiguration2DataType configuration) {
    return split(
        SettingsCheck.findings(configuration),
        SettingsFinding::rule,
        finding -> !finding.isAdvice());
  }

  static Findings checkFit(List<PubSubConfiguration2DataType> configurations) {
    Map<String, PubSubConfiguration2DataType> named = new LinkedHashMap<>();
    configurations.forEach(
        configuration -> named.put(Integer.toString(named.size()), configuration));
    return split(FitCheck.report(named).findings(), FitFinding::rule, FitFinding::isBlocking);
  }

  private static <T> Findings split(
      List<T> findings, Function<T, RuleId> rule, Predicate<T> isError) {
    return Findings.of(
        findings.stream().filter(isError).map(rule).toList(),
        findings.stream().filter(isError.negate()).map(rule).toList());
  }
}
