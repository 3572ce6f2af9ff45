package io.github.pubsubrules.live.internal.report;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Rule;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The page's table of rules for each conformance unit. The style sheet filters it: each unit, rule
 * and case has the class of every standing in it.
 */
final class RuleTables {
  private final Assessment assessment;
  private final Set<CaseResult> firstOfTheirCause;

  RuleTables(Assessment assessment) {
    this.assessment = assessment;
    this.firstOfTheirCause =
        Groups.byCause(assessment.having(Standing.FAILED)).stream()
            .map(alike -> alike.get(0))
            .collect(toImmutableSet());
  }

  static String styleOf(Standing standing) {
    return Ascii.toLowerCase(standing.name());
  }

  static Html badge(Standing standing, String text) {
    return Html.of("span", text).as("badge " + styleOf(standing));
  }

  static Html linkTo(CaseResult result) {
    return Html.of("a", result.testCase().toString())
        .with("href", "#case-" + result.testCase().id());
  }

  Html section() {
    List<CaseResult> results = assessment.run().results();
    Html filter =
        Html.of("nav", choice("all", "all " + results.size(), true))
            .with("aria-label", "Filter by verdict");
    byStanding(results)
        .forEach(
            (standing, cases) ->
                filter.add(
                    choice(styleOf(standing), cases.size() + " " + standing.words(), false)));
    Html section = Html.of("main", Html.of("h2", "Rules by conformance unit"), filter);
    Groups.byUnit(results).entrySet().stream()
        .sorted(Comparator.comparing(unit -> worstOf(unit.getValue())))
        .forEach(unit -> section.add(unit(unit.getKey(), unit.getValue())));
    return section;
  }

  private static Html choice(String name, String text, boolean chosen) {
    Html input =
        Html.of("input").with("type", "radio").with("name", "show").with("id", "show-" + name);
    return Html.of("label", chosen ? input.with("checked", "") : input).text(" " + text);
  }

  private Html unit(String name, List<CaseResult> cases) {
    Html table =
        Html.of(
            "table",
            Html.of(
                "thead",
                Html.of(
                    "tr",
                    Html.of("th", "Rule").as("rule"),
                    Html.of("th", "What it says, and its cases"),
                    Html.of("th", "Verdicts").as("verdicts"))));
    Html rows = Html.of("tbody");
    Groups.byRule(cases).forEach((rule, ofRule) -> rows.add(rule(Rule.of(rule), ofRule)));
    return filtered(
        Html.of(
            "section",
            Html.of("h3", name + " ").add(Html.of("span", assessment.tally(cases)).as("quiet")),
            table.add(rows)),
        cases);
  }

  private Html rule(Rule rule, List<CaseResult> cases) {
    Html verdicts = Html.of("td");
    Html details =
        Html.of(
            "details",
            Html.of("summary", rule.summary() + " ")
                .add(Html.of("span", rule.clause()).as("quiet")));
    byStanding(cases)
        .forEach(
            (standing, alike) -> {
              verdicts.add(badge(standing, alike.size() + " " + standing.words())).text(" ");
              details.add(Lists.transform(alike, this::oneCase));
            });
    if (worstOf(cases).failsTheRun()) {
      details.with("open", "");
    }
    return filtered(
        Html.of(
            "tr",
            Html.of("th", rule.id().toString()).with("scope", "row"),
            Html.of("td", details),
            verdicts),
        cases);
  }

  private Html oneCase(CaseResult result) {
    Standing standing = assessment.standing(result);
    boolean hasSteps = result.verdict() == Verdict.FAIL || result.verdict() == Verdict.DIFFERS;
    Html line =
        Html.of(hasSteps ? "summary" : "div", badge(standing, standing.words()))
            .text(" ")
            .add(Html.of("code", result.testCase().id()));
    Html shown =
        Html.of(hasSteps ? "details" : "div", line).with("id", "case-" + result.testCase().id());
    if (standing == Standing.SKIPPED || standing == Standing.NO_LONGER_FAILS) {
      line.add(Html.of("span", " " + standing.message(result.reason())).as("quiet"));
    } else {
      line.with("title", Text.escape(result.testCase().description()));
    }
    if (hasSteps) {
      shown.add(steps(result));
    }
    if (firstOfTheirCause.contains(result)) {
      shown.with("open", "");
    }
    return shown.as("case filtered has-" + styleOf(standing));
  }

  private Html steps(CaseResult result) {
    Case testCase = result.testCase();
    Html steps =
        Html.of(
            "dl",
            Html.of("dt", "case"),
            Html.of("dd", Text.escape(testCase.description() + " (" + testCase.clause() + ")")));
    if (!result.given().isEmpty()) {
      steps.add(Html.of("dt", "given"), code(result.given()));
    }
    for (int i = 0; i < result.calls().size(); i++) {
      steps.add(Html.of("dt", "step " + (i + 1)), code(result.calls().get(i)));
    }
    return steps.add(
        Html.of("dt", "outcome"),
            code(String.join("\n", result.reasons()))
                .as("reasons " + styleOf(assessment.standing(result))),
        Html.of("dt", "repeat"), code(assessment.commandFor(result)));
  }

  private static Html code(String lines) {
    return Html.of("dd", Html.of("pre", lines));
  }

  private Html filtered(Html element, List<CaseResult> cases) {
    return element.as(
        byStanding(cases).keySet().stream()
            .map(standing -> " has-" + styleOf(standing))
            .collect(joining("", "filtered", "")));
  }

  private Map<Standing, List<CaseResult>> byStanding(List<CaseResult> cases) {
    return Groups.by(cases, assessment::standing);
  }

  private Standing worstOf(List<CaseResult> cases) {
    return Collections.min(byStanding(cases).keySet());
  }
}
