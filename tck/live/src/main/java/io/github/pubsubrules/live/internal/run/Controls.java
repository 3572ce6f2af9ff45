package io.github.pubsubrules.live.internal.run;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.io.Resources;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.live.internal.adapt.Difference;
import io.github.pubsubrules.live.internal.adapt.Rehearsal;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Feature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A refusal proves nothing on a server that refuses everything, and a method that does nothing
 * would fail every rule. So each method has a control, a plain call that must work. It runs once,
 * after the first case that gets a verdict with the method.
 */
final class Controls {
  private static final String VERSIONS_ARE_TIMES = "versions-are-times";
  private static final ImmutableMap<String, Case> CASES = Maps.uniqueIndex(read(), Case::id);

  private final Trials trials;
  private final ServerFindings findings;
  private final Map<String, Trials.Trial> results = new HashMap<>();
  private final Set<Feature> accepted = EnumSet.noneOf(Feature.class);
  private final Set<Feature> broken = EnumSet.noneOf(Feature.class);

  Controls(Trials trials, ServerFindings findings) {
    this.trials = trials;
    this.findings = findings;
  }

  static List<Case> read() {
    try {
      return Cases.parse(
          "controls.json",
          Resources.toByteArray(Resources.getResource(Controls.class, "controls.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String idOf(Enum<?> constant) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, constant.name());
  }

  /** Returns why a case need not even run. */
  Optional<String> objection(Case testCase) {
    return testCase.needs().stream()
        .filter(broken::contains)
        .findFirst()
        .map(feature -> "needs " + feature + " to work: a plain call of it fails");
  }

  /** Returns why a case's verdict says nothing about its rule. */
  Optional<String> objection(Trials.Trial trial) {
    Case testCase = trial.result().testCase();
    accepted.addAll(trial.attempt().accepted);
    List<Trials.Trial> controls = new ArrayList<>();
    for (Feature feature : testCase.needs()) {
      resultOf(idOf(feature)).ifPresent(control -> controls.add(judged(feature, control)));
    }
    if (objection(testCase).isPresent()) {
      return objection(testCase);
    }
    if (!trial.is(Verdict.PASS)) {
      return testCase.rule() == RuleId.VER_1
          ? Optional.empty()
          : Rehearsal.objection(testCase, List.of(new Difference.OtherUnit()))
              .filter(
                  unused ->
                      resultOf(VERSIONS_ARE_TIMES).filter(one -> one.is(Verdict.FAIL)).isPresent());
    }
    for (ElementOperation operation : trial.attempt().refusedOperations) {
      resultOf("update-" + idOf(operation)).ifPresent(controls::add);
    }
    return controls.stream()
        .map(Trials.Trial::result)
        .filter(control -> trial.attempt().sawRefusal && control.verdict() != Verdict.PASS)
        .findFirst()
        .map(
            control ->
                "a refusal proves nothing: the control "
                    + control.testCase().id()
                    + " did not pass, since "
                    + control.reason());
  }

  private Optional<Trials.Trial> resultOf(String id) {
    return Optional.ofNullable(CASES.get(id))
        .map(control -> results.computeIfAbsent(id, unused -> trials.run(control)));
  }

  private Trials.Trial judged(Feature feature, Trials.Trial control) {
    // If the method has worked, an earlier case may be to blame, by using up all ids for instance.
    boolean isExcused = control.attempt().sawRefusal && accepted.contains(feature);
    if (control.is(Verdict.FAIL) && !isExcused && broken.add(feature)) {
      Case plain = control.result().testCase();
      findings.add(
          idOf(feature) + " does not work",
          Verdict.FAIL,
          plain.clause(),
          "A plain call of %s is refused or has no effect (%s), so its cases are skipped."
              .formatted(feature, plain.rule()),
          control.result().details().lines().skip(3).map(line -> line.substring(2)).toList());
    }
    return control;
  }
}
