package io.github.pubsubrules.tck.expected.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static io.github.pubsubrules.internal.Text.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of expected failures. People edit it, so an update keeps their comments, order, encoding
 * and line ends.
 */
public final class FailureList {
  /** What stands in the place of the rule for a fault that belongs to no case. */
  public static final String SERVER = "server";

  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_COMMENT = 120;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*+");
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
  private static final ImmutableSet<String> RULES =
      Arrays.stream(RuleId.values())
          .map(rule -> Ascii.toLowerCase(rule.toString()))
          .collect(toImmutableSet());
  private static final String FIRST_LINE =
      "# Expected failures: the rule and id of one case on each line. A comment starts with #.";

  /**
   * A failure to list.
   *
   * @param group its rule, or {@link #SERVER}
   */
  public record Entry(String group, String id, String reason) {
    /** Returns what identifies it in a list. The rule is only there for the reader. */
    public String key() {
      return keyOf(group, id);
    }
  }

  private record Line(String text, Optional<String> key) {}

  private final Charset charset;
  private final String mark;
  private final String lineEnd;
  private final List<Line> lines = new ArrayList<>();

  private FailureList(Path file, byte[] content) throws IOException {
    charset = charsetOf(content);
    String text = new String(content, charset);
    mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    for (String line : text.substring(mark.length()).lines().toList()) {
      try {
        lines.add(new Line(line, keyIn(line)));
      } catch (IllegalArgumentException e) {
        throw fault(file + ", line " + (lines.size() + 1), String.valueOf(e.getMessage()), e);
      }
    }
  }

  /** Reads a file, or says in one line what is wrong with it. */
  public static FailureList read(Path file) throws IOException {
    byte[] content;
    try (InputStream in = Files.newInputStream(file)) {
      content = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw fault(file, "there is no such file; an empty one expects no failure", e);
    } catch (IOException e) {
      throw fault(file, "it cannot be read: " + e.getMessage(), e);
    }
    if (content.length > MAX_BYTES) {
      throw fault(file, "it is larger than 1 MiB, so it is no list of expected failures", null);
    }
    return new FailureList(file, content);
  }

  public static String keyOf(String group, String id) {
    return group.equals(SERVER) ? SERVER + " " + id : id;
  }

  /** Returns the keys in the file's order. */
  public ImmutableSet<String> keys() {
    return lines.stream().flatMap(line -> line.key.stream()).collect(toImmutableSet());
  }

  /**
   * Adds the failures that a file lacks, and drops the lines of those that are gone. It need not
   * exist.
   */
  public static synchronized void update(Path file, List<Entry> failures, Predicate<String> isGone)
      throws IOException {
    FailureList list =
        Files.exists(file) ? read(file) : new FailureList(file, FIRST_LINE.getBytes(UTF_8));
    Set<String> failing = failures.stream().map(Entry::key).collect(toImmutableSet());
    list.lines.removeIf(
        line -> line.key.filter(isGone).filter(key -> !failing.contains(key)).isPresent());
    Set<String> listed = new HashSet<>(list.keys());
    for (Entry failure : failures) {
      if (listed.add(failure.key())) {
        String comment = Ascii.truncate(Text.escape(failure.reason), MAX_COMMENT, "...");
        list.lines.add(
            new Line(
                failure.group + " " + failure.id + "  # " + comment, Optional.of(failure.key())));
      }
    }
    list.write(file);
  }

  private void write(Path file) throws IOException {
    String text = lines.stream().map(line -> line.text + lineEnd).collect(joining("", mark, ""));
    try {
      // By way of a second file, so that a full disk cannot cost the comments.
      Path target = Files.exists(file) ? file.toRealPath() : file;
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is no regular file");
      }
      Path next = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID());
      try {
        Files.write(next, text.getBytes(charset));
        Files.move(next, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(next);
      }
    } catch (IOException e) {
      throw fault(file, "it cannot be written: " + e.getMessage(), e);
    }
  }

  private static Charset charsetOf(byte[] content) {
    if (content.length >= 2) {
      // A list starts with a byte order mark or with ASCII, which has a zero byte in UTF-16.
      int first = Byte.toUnsignedInt(content[0]);
      int second = Byte.toUnsignedInt(content[1]);
      if (second == 0 || (first == 0xFF && second == 0xFE)) {
        return UTF_16LE;
      }
      if (first == 0 || (first == 0xFE && second == 0xFF)) {
        return UTF_16BE;
      }
    }
    // Ids are ASCII, and Latin-1 carries the comments of any other code page through unchanged.
    return Utf8.isWellFormed(content) ? UTF_8 : ISO_8859_1;
  }

  private static Optional<String> keyIn(String line) {
    String entry = line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
    List<String> words = WORDS.splitToList(Ascii.toLowerCase(entry.replace(BYTE_ORDER_MARK, "")));
    if (words.isEmpty()) {
      return Optional.empty();
    }
    String id = words.get(words.size() - 1);
    if (words.size() == 1 && RULES.contains(id)) {
      throw new IllegalArgumentException(
          quote(entry.strip()) + " is a rule; list each of its cases that fails");
    }
    String group = words.size() == 2 ? words.get(0) : "";
    boolean hasGroup = group.equals(SERVER) || RULES.contains(group);
    if (!(words.size() == 1 || hasGroup) || !ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          quote(entry.strip())
              + " names no case; write one case on a line, such as PUB-9 removal-moves-the-major, and start a comment with #");
    }
    return Optional.of(keyOf(group, id));
  }

  private static IOException fault(Object place, String fault, @Nullable Exception cause) {
    return new IOException(Text.escape(place + ": " + fault), cause);
  }
}
