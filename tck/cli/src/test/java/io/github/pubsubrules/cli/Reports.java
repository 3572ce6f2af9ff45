package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs {@code test} and reads its report. */
final class Reports {
  private Reports() {}

  static Run test(String url, Object... options) {
    return Run.of(Stream.concat(Stream.of("test", url, "--yes"), Stream.of(options)).toArray());
  }

  static List<String> rules(Run run, Verdict verdict) {
    return run.out().stream()
        .filter(line -> line.startsWith(verdict + " ") && !line.startsWith(verdict + " server "))
        .map(line -> Splitter.on(' ').splitToList(line).get(1))
        .toList();
  }

  /** Returns the ids of the findings about the server as a whole. */
  static List<String> findings(Run run) {
    return run.out().stream()
        .filter(line -> line.matches("(FAIL|DIFFERS) server .*"))
        .map(line -> Splitter.on(' ').splitToList(line).get(2))
        .toList();
  }

  static void assertAllAgree(Run run) {
    String report = String.join("\n", Iterables.concat(run.out(), run.err()));
    assertThat(rules(run, Verdict.FAIL)).as(report).isEmpty();
    assertThat(rules(run, Verdict.DIFFERS)).as(report).isEmpty();
    assertThat(findings(run)).as(report).isEmpty();
    assertThat(report).doesNotContainIgnoringCase("left on the server");
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
  }

  /** Returns the share of all the kit's method cases that ran. */
  static double shareThatRan(Run run) {
    Matcher total =
        Pattern.compile("(\\d+) of (\\d+) method cases ran").matcher(String.join("\n", run.out()));
    assertThat(total.find()).isTrue();
    long all = Cases.builtIn().stream().filter(Case::callsMethods).count();
    assertThat(Long.parseLong(total.group(2))).isEqualTo(all);
    System.out.println(run.out().get(0) + " " + total.group());
    return Double.parseDouble(total.group(1)) / (double) all;
  }

  /** Asserts exit code 2 with one line, whatever was reported before. */
  static void assertStopped(Run run, String... words) {
    assertThat(run.err()).singleElement().asString().startsWith("pubsub-rules: ").contains(words);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  /** Writes a file with one R case for each list of steps, in JSON with single quotes. */
  static Path caseFile(Path folder, String... steps) throws IOException {
    String cases =
        IntStream.range(0, steps.length)
            .mapToObj(
                i ->
                    "{'id': 'mine-"
                        + i
                        + "', 'rule': 'UPD-5', 'strength': 'R', 'clause': '9.1', 'unit': 'PubSub"
                        + " Model Base', 'description': 'Mine.', 'steps': ["
                        + steps[i]
                        + "]}")
            .collect(joining(","));
    return Files.writeString(
        folder.resolve("mine.json"),
        ("{'formatVersion': 1, 'cases': [" + cases + "]}").replace('\'', '"'));
  }
}
