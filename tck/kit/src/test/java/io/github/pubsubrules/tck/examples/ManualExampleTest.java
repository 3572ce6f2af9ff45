package io.github.pubsubrules.tck.examples;

import static com.google.common.collect.MoreCollectors.onlyElement;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.github.pubsubrules.tck.Examples;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual prints this package's other tests as they are. */
class ManualExampleTest {
  @ParameterizedTest
  @CsvSource({
    "BadEntryTest, property-testing.md",
    "StoredPairTest, property-testing.md",
    "FilterTest, property-testing.md",
    "MyCheckerTest, checkers.md"
  })
  void thePageShowsTheExample(String example, String page) throws IOException {
    Path folder = Path.of("src/test/java", getClass().getPackageName().replace('.', '/'));
    String source = Files.readString(folder.resolve(example + ".java"));

    assertThat(Files.readString(Path.of("../docs", page)))
        .containsIgnoringWhitespaces("```java" + source.replaceFirst("package .*;", "") + "```");
  }

  @Test
  void theCheckersStepPasses() throws IOException {
    String step =
        Splitter.onPattern("```(json)?\\R")
            .splitToList(Files.readString(Path.of("../docs/checkers.md")))
            .stream()
            .filter(block -> block.startsWith("{"))
            .collect(onlyElement());

    assertThat(Runner.of(new CoreAdapter()).run(Examples.of(step)).verdict())
        .isEqualTo(Verdict.PASS);
  }
}
