package io.github.pubsubrules.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.live.LiveReport;
import io.github.pubsubrules.live.LiveRun;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.ua.ByteString;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code test} that say how a run is judged, and what is written about it. */
final class ReportOptions {
  @Option(
      names = "--verbose",
      description = "Shows each case that did not pass: its steps, or why it was skipped.")
  private boolean verbose;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also writes a JUnit XML report.")
  private @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes the report as one web page.")
  private @Nullable Path html;

  @Option(
      names = "--expected-failures",
      paramLabel = "FILE",
      description =
          "Fails only on a failure that this file does not list, or on a listed case that no longer fails.")
  private @Nullable Path expectedFailures;

  @Option(
      names = "--write-expected-failures",
      paramLabel = "FILE",
      description = "Creates such a list, or brings it up to date and keeps its comments.")
  private @Nullable Path listToWrite;

  @Option(
      names = "--save-files",
      paramLabel = "FOLDER",
      description = "Saves the configuration files that failed and differing cases sent.")
  private @Nullable Path sentFiles;

  private interface Content {
    void write(OutputStream out) throws IOException;
  }

  /**
   * Returns the expected failures, and refuses now what would otherwise show only after the run.
   */
  ExpectedFailures prepare(List<Path> caseFiles) {
    List<Path> taken = new ArrayList<>(caseFiles);
    Optional.ofNullable(listToWrite).ifPresent(list -> claim(list, taken));
    Optional.ofNullable(expectedFailures).ifPresent(taken::add);
    Stream.of(junit, html).filter(Objects::nonNull).forEach(report -> claim(report, taken));
    if (sentFiles != null
        && !(Files.exists(sentFiles)
            ? Files.isDirectory(sentFiles) && Files.isWritable(sentFiles)
            : canBeCreated(sentFiles))) {
      throw new CommandFailure(
          sentFiles
              + ": it cannot be written; name a folder, or a new one in a folder that exists");
    }
    if (listToWrite != null && Files.exists(listToWrite)) {
      read(listToWrite);
    }
    return expectedFailures == null ? ExpectedFailures.none() : read(expectedFailures);
  }

  @CanIgnoreReturnValue
  private static ExpectedFailures read(Path file) {
    try {
      return ExpectedFailures.read(file);
    } catch (IOException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }

  private static void claim(Path file, List<Path> taken) {
    if (!(Files.exists(file)
        ? Files.isWritable(file) && !Files.isDirectory(file)
        : canBeCreated(file))) {
      throw new CommandFailure(
          file + ": it cannot be written; name a file in a folder that exists");
    }
    if (taken.stream().anyMatch(other -> isSame(file, other))) {
      throw new CommandFailure(
          file + ": another option names it too, and one content would be lost; name another file");
    }
    taken.add(file);
  }

  private static boolean canBeCreated(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    return folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
    } catch (IOException notBothThere) {
      return false;
    }
  }

  boolean isVerbose() {
    return verbose;
  }

  void writeFiles(LiveReport report) {
    Optional.ofNullable(junit).ifPresent(file -> write(file, report::writeJUnit));
    Optional.ofNullable(html).ifPresent(file -> write(file, report::writeHtml));
    try {
      if (listToWrite != null) {
        report.writeExpectedFailures(listToWrite);
      }
    } catch (IOException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Saves what the last case sent, if that is wanted. A failure stops the run, and keeps its
   * report.
   */
  void saveSentFiles(LiveRun run, CaseResult last) {
    if (sentFiles == null || last.verdict() == Verdict.PASS || last.verdict() == Verdict.SKIPPED) {
      return;
    }
    try {
      Files.createDirectories(sentFiles);
      int number = 0;
      for (ByteString content : run.lastSentFiles()) {
        Files.write(
            sentFiles.resolve(last.testCase().id() + "-" + ++number + ".uabinary"),
            content.toByteArray());
      }
    } catch (IOException e) {
      run.stop(sentFiles + ": it cannot be written: " + e.getMessage());
    }
  }

  private static void write(Path file, Content content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.write(out);
    } catch (IOException e) {
      throw new CommandFailure(file + ": it cannot be written: " + e.getMessage(), e);
    }
  }
}
