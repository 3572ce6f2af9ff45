package io.github.pubsubrules;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import io.github.pubsubrules.call.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuleCoverageTest {
  private static final Pattern TEST_NAME = Pattern.compile("(?<=void )[a-z]+[0-9]+(?=_)");

  @Test
  void everyRuleHasATestNamedForItAndNoOtherIdIsUsed() throws IOException {
    Set<String> tested = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
      for (Path file : files.filter(path -> path.toString().endsWith("Test.java")).toList()) {
        TEST_NAME
            .matcher(Files.readString(file))
            .results()
            .map(MatchResult::group)
            .forEach(tested::add);
      }
    }
    assertThat(tested)
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(RuleId.values())
                .map(rule -> Ascii.toLowerCase(rule.name()).replace("_", ""))
                .toList());
  }
}
