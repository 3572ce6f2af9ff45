package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes the findings on one element, and adds them to those of its configuration. */
final class Report {
  private record Member(Optional<ElementPath> path, String name) {}

  private final List<SettingsFinding> findings;
  private final Set<Member> blamed;
  private final Optional<ElementPath> path;

  /** Starts the report on a configuration itself. */
  Report() {
    this(new ArrayList<>(), new HashSet<>(), Optional.empty());
  }

  private Report(List<SettingsFinding> findings, Set<Member> blamed, Optional<ElementPath> path) {
    this.findings = findings;
    this.blamed = blamed;
    this.path = path;
  }

  Report on(ElementPath element) {
    return new Report(findings, blamed, Optional.of(element));
  }

  void breach(RuleId rule, String reason, String remedy) {
    add(rule, false, reason, remedy);
  }

  void advise(RuleId rule, String reason, String remedy) {
    add(rule, true, reason, remedy);
  }

  void add(RuleId rule, boolean isAdvice, String reason, String remedy) {
    findings.add(ImmutableSettingsFinding.of(path, rule, isAdvice, reason, remedy));
  }

  /** Notes that a finding has said what the member must be, so that later rules leave it alone. */
  void blame(String member) {
    blamed.add(new Member(path, member));
  }

  boolean isBlamed(String member) {
    return blamed.contains(new Member(path, member));
  }

  ImmutableList<SettingsFinding> all() {
    return ImmutableList.copyOf(findings);
  }
}
