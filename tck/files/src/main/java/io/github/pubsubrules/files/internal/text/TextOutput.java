package io.github.pubsubrules.files.internal.text;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.files.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Indented lines in UTF-8, up to the size limit. */
final class TextOutput {
  private static final int CHUNK = 1 << 14;
  private static final int MAX_INDENT = 40;
  private static final ImmutableList<String> LINE_STARTS =
      IntStream.rangeClosed(0, MAX_INDENT)
          .mapToObj(depth -> "\n" + "  ".repeat(depth))
          .collect(toImmutableList());

  /** The end of the text, for callers to append to. */
  final StringBuilder text = new StringBuilder();

  private final List<byte[]> chunks = new ArrayList<>();
  private long size;
  private int depth;

  void indent() {
    depth++;
  }

  void outdent() {
    depth--;
  }

  /** Starts a line, and returns {@link #text}. */
  @CanIgnoreReturnValue
  StringBuilder line() {
    if (text.length() > CHUNK) {
      flush();
    }
    return text.append(LINE_STARTS.get(Math.min(depth, MAX_INDENT)));
  }

  private void flush() {
    byte[] chunk = text.toString().getBytes(UTF_8);
    size += chunk.length;
    Budget.checkSize(size);
    chunks.add(chunk);
    text.setLength(0);
  }

  /** Ends the last line, and returns all. */
  ImmutableList<byte[]> finish() {
    line();
    flush();
    return ImmutableList.copyOf(chunks);
  }
}
