package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The figures that the page on live servers gives. */
final class Manual {
  private Manual() {}

  /** Returns the share of the method cases that the page says run on a server. */
  static double shareOn(String startOfRow) throws IOException {
    Matcher row =
        Pattern.compile("(?m)^\\| " + Pattern.quote(startOfRow) + "[^|]*\\| \\d+ \\((\\d+)%\\)")
            .matcher(Files.readString(Path.of("../docs/live-servers.md")));
    assertThat(row.find()).as("the page has a row for %s", startOfRow).isTrue();
    return Integer.parseInt(row.group(1)) / 100.0;
  }
}
