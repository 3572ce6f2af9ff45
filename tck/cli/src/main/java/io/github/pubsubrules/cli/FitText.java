package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.cli.FindingLine.Level;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitFinding;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.fit.Party;
import io.github.pubsubrules.configuration.fit.ReaderFit;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** The report of {@code fit}, for people and for scripts. */
final class FitText {
  private static final int MAX_NAMED = 3;

  private final boolean namesSources;

  private FitText(boolean namesSources) {
    this.namesSources = namesSources;
  }

  static void print(PrintWriter out, FitReport report, boolean namesSources) {
    FitText text = new FitText(namesSources);
    report.readers().forEach(reader -> text.print(out, reader));
    if (!report.readers().isEmpty()) {
      out.println();
    }
    List<FindingLine> findings = report.findings().stream().map(text::line).toList();
    FindingLine.print(out, findings);
    long hearing = report.readers().stream().filter(reader -> !reader.heard().isEmpty()).count();
    out.println(
        (report.isBlocked() ? "Blocked: " : "Nothing blocks: ")
            + (report.readers().isEmpty()
                ? "there is no reader"
                : "data can arrive at "
                    + hearing
                    + " of "
                    + Words.count(report.readers().size(), "reader"))
            + ", "
            + Words.count(FindingLine.count(findings, Level.BLOCKS), "block")
            + ", "
            + Words.count(FindingLine.count(findings, Level.WARNS), "warning"));
  }

  static List<FindingLine> findings(FitReport report) {
    return Lists.transform(report.findings(), new FitText(true)::line);
  }

  private void print(PrintWriter out, ReaderFit fit) {
    String channel = fit.reader().channel();
    out.println(name(fit.reader()) + (channel.isEmpty() ? "" : ", at " + Text.show(channel)));
    fit.heard().forEach(writer -> out.println("  hears " + name(writer)));
    fit.blocked().forEach(writer -> out.println("  is blocked from " + name(writer)));
    fit.nearMisses().forEach(writer -> out.println("  nearly matches " + name(writer)));
    if (fit.heard().isEmpty() && fit.blocked().isEmpty() && fit.nearMisses().isEmpty()) {
      out.println("  matches no writer");
    }
    if (fit.unjudgedWriters() > 0) {
      out.println(
          "  selects "
              + fit.unjudgedWriters()
              + " more, past the limit of "
              + FitCheck.MAX_WRITERS_PER_READER
              + " that are judged");
    }
  }

  private String name(Party party) {
    return (namesSources ? party : party.path()).toString();
  }

  private FindingLine line(FitFinding finding) {
    // The reason for a miss names the writers itself.
    List<Party> writers =
        finding.rule() == RuleId.FIT_5 && finding.isBlocking() ? List.of() : finding.writers();
    String others =
        writers.stream().limit(MAX_NAMED).map(writer -> " and " + name(writer)).collect(joining())
            + (writers.size() > MAX_NAMED ? " and " + (writers.size() - MAX_NAMED) + " more" : "");
    return new FindingLine(
        finding.isBlocking() ? Level.BLOCKS : Level.WARNS,
        finding.rule(),
        name(finding.subject()) + others,
        finding.reason(),
        finding.remedy());
  }

  static void printJson(PrintWriter out, FitReport report, List<Source> sources) {
    FitText text = new FitText(true);
    JsonOutput.print(
        out,
        json -> {
          json.flag("blocked", report.isBlocked());
          json.objects(
              "sources",
              sources,
              source ->
                  entry -> {
                    entry.text("source", Secrets.standard().maskText(source.name()));
                    entry.texts("fileNotes", source.notes());
                  });
          json.objects("writers", report.writers(), FitText::party);
          json.objects(
              "readers",
              report.readers(),
              fit ->
                  entry -> {
                    party(fit.reader()).writeTo(entry);
                    entry.objects("heard", fit.heard(), FitText::party);
                    entry.objects("blocked", fit.blocked(), FitText::party);
                    entry.objects("nearMisses", fit.nearMisses(), FitText::party);
                    entry.number("unjudgedWriters", fit.unjudgedWriters());
                  });
          json.objects(
              "findings",
              report.findings(),
              finding ->
                  entry -> {
                    entry.finding(text.line(finding), finding.isAdvice());
                    entry.object("subject", party(finding.subject()));
                    entry.objects("writers", finding.writers(), FitText::party);
                  });
        });
  }

  private static JsonOutput.Members party(Party party) {
    return json -> {
      json.text("source", Secrets.standard().maskText(party.source()));
      json.element(Optional.of(party.path()));
      json.text("channel", party.channel());
    };
  }
}
