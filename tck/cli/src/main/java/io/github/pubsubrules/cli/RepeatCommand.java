package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command that reaches the same server in the same way, for a report to add {@code --case} to.
 */
final class RepeatCommand {
  private static final Pattern PLAIN = Pattern.compile("[\\w./:=,@%+-]+");
  private static final ImmutableSet<String> LEFT_OUT =
      ImmutableSet.of(
          "--case",
          "--rule",
          "--verbose",
          "--junit",
          "--html",
          "--expected-failures",
          "--write-expected-failures",
          "--save-files");

  private RepeatCommand() {}

  static String of(ParseResult parsed) {
    List<String> words = new ArrayList<>(List.of("tck/run", "test"));
    for (ArgSpec endpoint : parsed.matchedPositionalsSet()) {
      words.addAll(endpoint.originalStringValues());
    }
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      String name = option.longestName();
      if (LEFT_OUT.contains(name)) {
        continue;
      }
      if (option.arity().max() == 0) {
        words.add(name);
      } else {
        option.originalStringValues().forEach(value -> words.addAll(List.of(name, value)));
      }
    }
    return words.stream().map(RepeatCommand::forShell).collect(joining(" "));
  }

  private static String forShell(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
