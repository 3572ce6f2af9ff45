package io.github.pubsubrules;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.NodeId;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The README's first Java block is a whole program that needs only the core, and prints what its
 * comments say.
 */
class ReadmeTest {
  @Test
  void exampleCompilesAndRuns(@TempDir Path folder) throws Exception {
    Matcher block =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", "README.md")));
    assertThat(block.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), block.group(1));
    List<String> promised =
        Pattern.compile("println.*; // (.*)")
            .matcher(block.group(1))
            .results()
            .map(line -> line.group(1))
            .toList();
    String classPath =
        String.join(
            File.pathSeparator,
            locationOf(NodeId.class),
            locationOf(ImmutableList.class),
            locationOf(
                Class.forName(
                    "com.google.common.util.concurrent.internal.InternalFutureFailureAccess")));

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(java.waitFor()).isZero();
    assertThat(printed.lines()).isNotEmpty().containsExactlyElementsOf(promised);
  }

  private static String locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
