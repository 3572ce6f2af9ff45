package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseFileException;
import io.github.pubsubrules.tck.Cases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Option;

/** The options of {@code test} that say which cases to run. */
final class CaseOptions {
  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description = "Runs the cases of this file in the place of the kit's. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--rule",
      paramLabel = "ID",
      split = ",",
      description = "Runs only the cases of these rules or groups, such as PUB-9,TGT.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--case",
      paramLabel = "ID",
      split = ",",
      description =
          "Runs only these cases, beside those of --rule, and shows their steps. May be repeated.")
  private List<String> ids = new ArrayList<>();

  List<Path> files() {
    return files;
  }

  boolean namesSingleCases() {
    return !ids.isEmpty() && rules.isEmpty();
  }

  List<Case> select() {
    List<Case> all = files.isEmpty() ? Cases.builtIn() : read();
    for (String rule : rules) {
      if (all.stream().noneMatch(testCase -> isAbout(testCase, rule))) {
        throw new CommandFailure(
            "no case is about "
                + quote(rule)
                + "; give a rule such as PUB-9, or a group such as PUB");
      }
    }
    for (String id : ids) {
      if (all.stream().noneMatch(testCase -> isCalled(testCase, id))) {
        throw new CommandFailure("no case has the id " + quote(id) + "; " + adviceOn(id, all));
      }
    }
    if (rules.isEmpty() && ids.isEmpty()) {
      return all;
    }
    return all.stream()
        .filter(
            one ->
                rules.stream().anyMatch(rule -> isAbout(one, rule))
                    || ids.stream().anyMatch(id -> isCalled(one, id)))
        .toList();
  }

  /** A report has the rule before the id, and people copy both. */
  private static boolean isCalled(Case testCase, String name) {
    return Ascii.equalsIgnoreCase(testCase.id(), name.strip())
        || Ascii.equalsIgnoreCase(testCase.toString(), name.strip());
  }

  private static String adviceOn(String unknownId, List<Case> all) {
    if (all.stream().anyMatch(testCase -> isAbout(testCase, unknownId))) {
      return "give a rule or a group with --rule";
    }
    String wanted = Ascii.toLowerCase(unknownId);
    ToIntFunction<String> likeness =
        id -> Strings.commonPrefix(id, wanted).length() + Strings.commonSuffix(id, wanted).length();
    return "the nearest is "
        + Collections.max(Lists.transform(all, Case::id), Comparator.comparingInt(likeness));
  }

  private static boolean isAbout(Case testCase, String ruleOrGroup) {
    return (testCase.rule() + "-").startsWith(Ascii.toUpperCase(ruleOrGroup) + "-");
  }

  private List<Case> read() {
    List<Case> cases = new ArrayList<>();
    for (Path file : files) {
      try {
        cases.addAll(Cases.read(file));
      } catch (CaseFileException e) {
        throw new CommandFailure(String.valueOf(e.getMessage()), e);
      }
    }
    return cases;
  }
}
