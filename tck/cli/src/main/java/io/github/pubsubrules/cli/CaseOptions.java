package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Ascii;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseFileException;
import io.github.pubsubrules.tck.Cases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    return all.stream()
        .filter(one -> rules.isEmpty() || rules.stream().anyMatch(rule -> isAbout(one, rule)))
        .toList();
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
