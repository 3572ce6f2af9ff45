package io.github.pubsubrules.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.tck.expected.internal.FailureList;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedFailuresTest {
  @TempDir Path folder;

  private Path file(String text, String charset) throws IOException {
    return Files.writeString(folder.resolve("known.txt"), text, Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void aListIsReadAndUpdatedAsItsEditorSavedIt(String charset, boolean marked) throws IOException {
    String kept =
        (marked ? "\uFEFF" : "") + "# Grüße € #1\r\n\r\n  pub-9\tStill-Fails # why\r\nnot-run\r\n";
    Path file = file(kept + "PUB-1\u00a0mended\r\nserver framing", charset);
    assertThat(ExpectedFailures.read(file).ids())
        .containsExactly("still-fails", "not-run", "mended", "server framing");

    FailureList.update(
        file,
        List.of(
            new FailureList.Entry("PUB-9", "still-fails", "other"),
            new FailureList.Entry("VER-1", "fresh", "one\ntwo")),
        Set.of("still-fails", "mended")::contains);

    assertThat(Files.readString(file, Charset.forName(charset)))
        .isEqualTo(kept + "server framing\r\nVER-1 fresh  # one\\u000atwo\r\n");
    assertThat(folder.toFile().list()).containsExactly("known.txt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PUB-9 | is a rule",
        "one two | names no case",
        "PUB-99 one | names no case",
        "one,two | names no case",
        "PUB-9 one because it fails | start a comment with #",
        "removal-* | names no case",
        "// a comment | names no case"
      })
  void aFaultyLineIsNamedAndNeverWrittenOver(String line, String advice) throws IOException {
    Path file = file("good\n" + line, "UTF-8");

    assertThatThrownBy(() -> ExpectedFailures.read(file))
        .hasMessageContainingAll("known.txt, line 2: \"" + line, advice);
    assertThatThrownBy(() -> FailureList.update(file, List.of(), key -> true))
        .hasMessageContaining("line 2");
    assertThat(file).hasContent("good\n" + line);
  }

  @Test
  void anEmptyFileIsAListButAMissingOrHugeOneIsNot() throws IOException {
    assertThat(ExpectedFailures.read(file("", "UTF-8"))).isEqualTo(ExpectedFailures.none());
    assertThatThrownBy(() -> ExpectedFailures.read(folder.resolve("typo")))
        .hasMessageContaining("typo: there is no such file");
    assertThatThrownBy(() -> ExpectedFailures.read(file("\n".repeat((1 << 20) + 1), "UTF-8")))
        .hasMessageContaining("larger than 1 MiB");
  }

  @Test
  void anIdAloneNamesOneOfTheKitsCases() {
    assertThat(Cases.builtIn()).extracting(Case::id).doesNotHaveDuplicates();
  }
}
