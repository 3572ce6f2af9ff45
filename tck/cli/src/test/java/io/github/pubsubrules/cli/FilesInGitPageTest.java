package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks the page as a reader would: saves its file, makes its edits and runs its commands. */
class FilesInGitPageTest {
  private static final String ENDPOINT = "opc.tcp://127.0.0.1:4840";
  private static final String PROMPT = "$ tck/run ";
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(json|diff|console)\\n(.*?)^```");

  @TempDir Path folder;

  @Test
  void eachCommandPrintsWhatThePageShows() throws IOException {
    Path file = folder.resolve("plant.json");
    int commands = 0;
    try (Serving serve = new Serving("--store", folder.resolve("store.uabinary").toString())) {
      for (MatchResult block :
          BLOCK.matcher(Files.readString(Path.of("../docs/files-in-git.md"))).results().toList()) {
        String text = block.group(2);
        if (block.group(1).equals("json")) {
          Files.writeString(file, text);
        } else if (block.group(1).equals("diff")) {
          assertThat(Files.readString(file)).contains(without("+", text));
          Files.writeString(
              file, Files.readString(file).replace(without("+", text), without("-", text)));
        } else {
          for (String exchange : Splitter.on(PROMPT).omitEmptyStrings().split(text)) {
            check(exchange.lines().toList(), serve.url);
            commands++;
          }
        }
      }
      assertThat(serve.configuration().publishedDataSets().get(0).dataSetMetaData().fields())
          .hasSize(2);
    }
    assertThat(commands).isGreaterThanOrEqualTo(7);
  }

  /** Returns one side of a patch. */
  private static String without(String sign, String patch) {
    return patch
        .lines()
        .filter(line -> !line.startsWith(sign))
        .map(line -> line.substring(1))
        .collect(joining("\n"));
  }

  private void check(List<String> exchange, String url) {
    Run run =
        Run.of(
            Splitter.on(' ')
                .splitToStream(exchange.get(0).replace(ENDPOINT, url))
                .map(word -> word.endsWith(".json") ? folder.resolve(word) : word)
                .toArray());

    assertThat(run.err()).isEmpty();
    assertThat(
            timeless(Lists.transform(run.out(), line -> line.replace(folder + File.separator, ""))))
        .isEqualTo(timeless(exchange.subList(1, exchange.size())));
  }

  private static String timeless(List<String> lines) {
    return String.join("\n", lines).replaceAll("[0-9-]{8,}T[0-9:.]+Z|[0-9]{9,10}", "TIME");
  }
}
