package io.github.pubsubrules.tck;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples work as printed. */
class ManualTest {
  private static String block(String page, String language, String containing) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(found -> found.group(1))
        .filter(code -> code.contains(containing))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theAdapterCompilesAndPasses(@TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("MyStackTest.java"), block("adapter.md", "java", "class MyStackTest"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object test = loader.loadClass("MyStackTest").getConstructor().newInstance();
      assertThat((Stream<?>) test.getClass().getMethod("pubSubRules").invoke(test)).isNotEmpty();
      Runner runner = Runner.of((Adapter) test);
      List<CaseResult> results =
          Stream.concat(
                  Cases.builtIn().stream().map(runner::run), Stream.of(runner.runRandomCalls(1)))
              .toList();
      assertThat(results)
          .filteredOn(result -> result.verdict() != Verdict.SKIPPED)
          .hasSizeGreaterThan(100)
          .allSatisfy(result -> assertThat(result).hasToString("PASS " + result.testCase()));
    }
  }

  @Test
  void theCaseFilePasses() throws IOException {
    Case example = Examples.parse(block("case-format.md", "json", "formatVersion"));
    assertThat(Runner.of(new CoreAdapter()).run(example).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void theStepInTheGeneralFormPasses() throws IOException {
    Case example = Examples.of(block("case-format.md", "json", "\"object\""));
    assertThat(Runner.of(new CoreAdapter()).run(example).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void theStepsThatStartTheRootPass() throws IOException {
    Case example = Examples.of(block("case-format.md", "json", "\"report\""));

    assertThat(Runner.of(new CoreAdapter()).run(example).verdict()).isEqualTo(Verdict.PASS);
  }
}
