package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.fit.Party;
import io.github.pubsubrules.configuration.fit.ReaderFit;
import io.github.pubsubrules.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The report of {@code fit} in Graphviz's DOT: writers on the left, their addresses and topics in
 * the middle, and readers on the right.
 */
final class FitDrawing {
  private static final String BLOCKED =
      "color=\"#c62828\", fontcolor=\"#c62828\", penwidth=2, arrowhead=tee, style=";
  private static final String WARNED = "color=\"#b26a00\", fontcolor=\"#b26a00\"";
  private static final String HEARD = "color=\"#2e7d32\", fontcolor=\"#2e7d32\"";

  private final List<String> lines = new ArrayList<>();
  private final Map<Object, String> ids = new HashMap<>();

  private final Map<Party, String> numbers = new HashMap<>();

  private FitDrawing() {}

  static List<String> lines(FitReport report) {
    FitDrawing drawing = new FitDrawing();
    drawing.draw(report);
    return drawing.lines;
  }

  private void draw(FitReport report) {
    lines.add("digraph fit {");
    lines.add("  graph [rankdir=LR, fontname=Helvetica, fontsize=11];");
    lines.add("  node [shape=box, fontname=Helvetica, fontsize=10];");
    lines.add("  edge [fontname=Helvetica, fontsize=9];");
    report
        .writers()
        .forEach(writer -> numbers.putIfAbsent(writer, "#" + (numbers.size() + 1) + " "));
    clusters("Publisher", report.writers());
    clusters("Subscriber", Lists.transform(report.readers(), ReaderFit::reader));
    Map<Party, Party> twins = new HashMap<>();
    report.findings().stream()
        .filter(finding -> finding.rule() == RuleId.FIT_24)
        .forEach(finding -> twins.put(finding.subject(), finding.writers().get(0)));
    for (Party writer : report.writers()) {
      Party twin = twins.get(writer);
      edge(
          id(writer),
          channel(writer),
          twin == null
              ? "color=gray40"
              : WARNED + ", label=" + label("ids of " + name(twin), "FIT-24"));
    }
    report.readers().forEach(this::links);
    lines.add("}");
  }

  private void clusters(String role, List<Party> parties) {
    Multimaps.index(parties, Party::source)
        .asMap()
        .forEach(
            (source, members) -> {
              lines.add("  subgraph cluster_" + id(List.of(role, source)) + " {");
              lines.add("    label=" + label(role, source) + "; color=gray70; style=rounded;");
              for (Party party : members) {
                List<String> names = party.path().names();
                lines.add(
                    "    "
                        + id(party)
                        + " [label="
                        + label(names.get(0) + "/" + names.get(1), name(party))
                        + "];");
              }
              lines.add("  }");
            });
  }

  private void links(ReaderFit fit) {
    fit.heard()
        .forEach(
            writer ->
                link(fit, writer, "", rules(fit, writer, false).isEmpty() ? HEARD : WARNED, false));
    fit.blocked().forEach(writer -> link(fit, writer, "blocked by ", BLOCKED + "dashed", true));
    fit.nearMisses().forEach(writer -> link(fit, writer, "near miss, ", BLOCKED + "dotted", true));
    if (fit.heard().isEmpty() && fit.blocked().isEmpty() && fit.nearMisses().isEmpty()) {
      edge(
          channel(fit.reader()),
          id(fit.reader()),
          BLOCKED + "dotted, label=" + label("no writer, FIT-5"));
    }
  }

  /** Several writers share a channel, so the edge names the one that it is about. */
  private void link(ReaderFit fit, Party writer, String verdict, String style, boolean isBlocked) {
    edge(
        channel(writer),
        id(fit.reader()),
        style + ", label=" + label(name(writer), verdict + rules(fit, writer, isBlocked)));
  }

  private static String rules(ReaderFit fit, Party writer, boolean isBlocking) {
    return fit.findings().stream()
        .filter(finding -> finding.isBlocking() == isBlocking && finding.writers().contains(writer))
        .map(finding -> finding.rule().toString())
        .distinct()
        .collect(joining(", "));
  }

  /** Writers are numbered, since those of different groups often have one name. */
  private String name(Party party) {
    return numbers.getOrDefault(party, "") + party.path().name();
  }

  private String channel(Party party) {
    String channel = party.channel();
    if (!ids.containsKey(channel)) {
      String[] urlAndQueue =
          Iterables.toArray(
              Splitter.on(' ').limit(2).split(channel.isEmpty() ? "unknown-address" : channel),
              String.class);
      lines.add(
          "  "
              + id(channel)
              + " [style=\"rounded,filled\", fillcolor=gray92, label="
              + label(urlAndQueue)
              + "];");
    }
    return id(channel);
  }

  private void edge(String from, String to, String attributes) {
    lines.add("  " + from + " -> " + to + " [" + attributes + "];");
  }

  private String id(Object thing) {
    return ids.computeIfAbsent(thing, key -> "n" + ids.size());
  }

  /** Graphviz reads backslashes and entities even between quotes. */
  private static String label(String... rows) {
    return Arrays.stream(rows)
        .filter(row -> !row.isEmpty())
        .map(
            row -> Text.show(row).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(joining("\\n", "\"", "\""));
  }
}
