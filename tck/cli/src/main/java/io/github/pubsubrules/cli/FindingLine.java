package io.github.pubsubrules.cli;

import com.google.common.base.Ascii;
import io.github.pubsubrules.call.RuleId;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A finding of any check, as the commands print it.
 *
 * @param subject what it is about, ready to print
 */
record FindingLine(Level level, RuleId rule, String subject, String reason, String remedy) {
  /** In the order of printing. The worst come last, where the eye lands. */
  enum Level {
    NOTE("note "),
    WARNS("WARNS"),
    BREACH("BREACH"),
    ERROR("ERROR"),
    BLOCKS("BLOCKS");

    private final String word;

    Level(String word) {
      this.word = word;
    }

    /** Returns its name in JSON. */
    String key() {
      return Ascii.toLowerCase(name());
    }
  }

  /** More findings than this that differ only in names and numbers are printed as one. */
  private static final int MAX_ALIKE = 3;

  /** A quoted name, a Guid, a NodeId or a number. */
  private static final Pattern PARTICULARS =
      Pattern.compile("\"[^\"]*\"|\\p{XDigit}{8}-[\\p{XDigit}-]{27}|\\bns=\\S+|(?<![\\w.])[0-9]+");

  /** Prints findings by level and rule. Those that decide the exit code are never folded. */
  static void print(PrintWriter out, List<FindingLine> findings) {
    Map<List<Object>, List<FindingLine>> kinds = new LinkedHashMap<>();
    findings.stream()
        .sorted(Comparator.comparing(FindingLine::level).thenComparing(FindingLine::rule))
        .forEach(
            finding ->
                kinds
                    .computeIfAbsent(
                        List.of(
                            finding.level,
                            finding.rule,
                            PARTICULARS.matcher(finding.reason).replaceAll("")),
                        kind -> new ArrayList<>())
                    .add(finding));
    for (List<FindingLine> alike : kinds.values()) {
      FindingLine first = alike.get(0);
      if (alike.size() <= MAX_ALIKE || first.level == Level.ERROR || first.level == Level.BLOCKS) {
        alike.forEach(out::println);
      } else {
        List<String> subjects =
            alike.stream().skip(1).map(FindingLine::subject).distinct().toList();
        out.println(first);
        out.println(
            "      and "
                + (alike.size() - 1)
                + " more like it, on "
                + subjects.get(0)
                + (subjects.size() > 1 ? " and " + Words.count(subjects.size() - 1, "other") : "")
                + "; --json lists them all");
      }
    }
  }

  static long count(List<FindingLine> findings, Level level) {
    return findings.stream().filter(finding -> finding.level == level).count();
  }

  @Override
  public String toString() {
    return level.word + " " + rule + " " + subject + ": " + reason + "; " + remedy;
  }
}
