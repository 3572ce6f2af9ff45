package io.github.pubsubrules.live.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a run as one page that loads nothing and runs no script. */
public final class HtmlReport {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      %s
      <style>
      %s</style>
      </head>
      %s
      </html>
      """;

  private final Assessment assessment;
  private final RunRecord run;
  private final Html body = Html.of("body");

  private HtmlReport(Assessment assessment) {
    this.assessment = assessment;
    this.run = assessment.run();
  }

  /** Writes UTF-8. */
  public static void write(Assessment assessment, OutputStream out) throws IOException {
    HtmlReport report = new HtmlReport(assessment);
    report.addHead();
    report.addServerEntries();
    report.addCauses();
    report.addSkips();
    report.body.add(
        new RuleTables(assessment).section(),
        Html.of(
            "footer",
            "The cases are based on OPC 10000-14. The kit is unofficial, and passing it certifies nothing."));
    String style = Resources.toString(Resources.getResource(HtmlReport.class, "report.css"), UTF_8);
    out.write(
        PAGE.formatted(
                Html.of("title", "PubSub rules: " + assessment.product()), style, report.body)
            .getBytes(UTF_8));
  }

  private void addHead() {
    Standing overall =
        assessment.hasFailures()
            ? Standing.FAILED
            : run.whyInconclusive().isPresent() ? Standing.DIFFERED : Standing.PASSED;
    String headline =
        run.whyInconclusive()
            .map(cause -> "The run is incomplete: " + cause)
            .orElse(assessment.hasFailures() ? "The run failed." : "The run passed.");
    Html outcome =
        Html.of("div", Html.of("strong", headline)).as("outcome " + RuleTables.styleOf(overall));
    Stream.of(
            Optional.of("Cases: " + assessment.tally(run.results()) + "."),
            assessment.shareThatRan().map(share -> share + "."),
            assessment.tallyOfFindings().map(counts -> counts + "."),
            assessment.againstTheList())
        .flatMap(Optional::stream)
        .forEach(sentence -> outcome.text(" " + sentence));
    body.add(
        Html.of("p", "OPC UA PubSub configuration rules").as("quiet"),
        Html.of("h1", assessment.product()),
        Html.of("p", Html.of("code", run.endpoint())),
        outcome,
        Html.of("p", Html.of("strong", "It has: ")).text(String.join(", ", run.server().has())));
    addList("What it lacks", run.server().lacks());
    List<String> left = run.leftoverLines();
    if (left.size() == 1) {
      body.add(Html.of("p", Html.of("strong", left.get(0))));
    } else if (!left.isEmpty()) {
      addList("Left on the server", left.subList(1, left.size()));
    }
    addList(
        "Listed as expected failures, but no case of the kit or of this run",
        assessment.unknownIds());
  }

  private void addList(String heading, List<String> items) {
    if (!items.isEmpty()) {
      body.add(
          Html.of(
              "details", Html.of("summary", heading + " (" + items.size() + ")"), listOf(items)));
    }
  }

  private static Html listOf(List<String> items) {
    return Html.of("ul").add(Lists.transform(items, item -> Html.of("li", item)));
  }

  private void addServerEntries() {
    addTable(
        "Findings that belong to no case",
        Lists.transform(assessment.serverEntries(), HtmlReport::rowOfFinding));
  }

  private static Html rowOfFinding(Assessment.ServerEntry entry) {
    Html details =
        Html.of(
            "details",
            Html.of("summary", entry.standing().message(entry.summary())),
            Html.of("pre", entry.text()).as("panel"));
    return Html.of(
        "tr",
        Html.of("td", RuleTables.badge(entry.standing(), entry.standing().words())).as("narrow"),
        Html.of("td", details));
  }

  private void addCauses() {
    addTable(
        "Failures by cause",
        Lists.transform(Groups.byCause(assessment.having(Standing.FAILED)), this::rowOf));
    addTable(
        "To take off the list of expected failures",
        Lists.transform(
            assessment.having(Standing.NO_LONGER_FAILS), result -> rowOf(List.of(result))));
  }

  private Html rowOf(List<CaseResult> alike) {
    CaseResult first = alike.get(0);
    return Html.of(
        "tr",
        Html.of("td", RuleTables.badge(assessment.standing(first), assessment.tally(alike)))
            .as("narrow"),
        Html.of(
            "td",
            RuleTables.linkTo(first),
            Html.of("div", Html.of("code", first.reason())).as("quiet one-line")));
  }

  private void addSkips() {
    List<SkipCause> causes = SkipCause.of(assessment.having(Standing.SKIPPED));
    if (!causes.isEmpty()) {
      body.add(Html.of("h2", "Skipped cases"));
      SkipCause.bestRemedy(causes).ifPresent(remedy -> body.add(Html.of("p", remedy)));
      addList(
          "Reasons", Lists.transform(causes, cause -> cause.count() + " \u00d7 " + cause.text()));
    }
  }

  private void addTable(String heading, List<Html> rows) {
    if (!rows.isEmpty()) {
      body.add(Html.of("h2", heading), Html.of("table").add(rows));
    }
  }
}
