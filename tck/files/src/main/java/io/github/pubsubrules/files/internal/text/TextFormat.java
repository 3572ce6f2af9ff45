package io.github.pubsubrules.files.internal.text;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Cost;
import io.github.pubsubrules.files.internal.TextStart;
import java.util.Optional;

/** The two text formats of a configuration file. */
public enum TextFormat {
  XML,
  JSON;

  /** More than the members that one value leaves out can take. */
  private static final int MAX_BINARY_BYTES_OF_A_VALUE = 256;

  /** A file, and a line for each thing in it that was tolerated. */
  public record Content(UABinaryFileDataType file, ImmutableList<String> notes) {}

  /**
   * Returns the format that some bytes start as, if they are text.
   *
   * @throws CodecException if they are blank, or too many
   */
  public static Optional<TextFormat> of(byte[] bytes) {
    Budget.checkSize(bytes.length);
    return switch (new TextStart(bytes).firstCharacter()) {
      case '<' -> Optional.of(XML);
      case '{', '[', '/' -> Optional.of(JSON);
      case -1 -> throw new CodecException("it is empty");
      default -> Optional.empty();
    };
  }

  /**
   * Reads a file.
   *
   * @throws CodecException with line, column and member, if it is no configuration
   */
  public Content read(byte[] bytes) {
    byte[] utf8 = new TextBytes(bytes).toUtf8();
    Namespaces first = new Namespaces();
    return read(utf8, first)
        .or(() -> read(utf8, first.forSecondPass().orElseThrow()))
        .orElseThrow();
  }

  /** Returns nothing if a table of namespaces came too late for this pass. */
  private Optional<Content> read(byte[] utf8, Namespaces namespaces) {
    Reading reading = new Reading(namespaces);
    UABinaryFileDataType file =
        this == XML ? XmlReader.read(utf8, reading) : JsonReader.read(utf8, reading);
    if (namespaces.forSecondPass().isPresent()) {
      return Optional.empty();
    }
    if (reading.budget.spent() * MAX_BINARY_BYTES_OF_A_VALUE + utf8.length > Budget.MAX_BYTES) {
      checkBinarySize(file);
    }
    return Optional.of(new Content(file.withNamespaces(namespaces.ofFile()), reading.notes()));
  }

  /** What text leaves out takes room in binary, where a server must be able to get it. */
  private static void checkBinarySize(UABinaryFileDataType file) {
    try {
      Cost.ofFile(file).checkLimits();
    } catch (CodecException e) {
      if (e.isPastLimit()) {
        throw CodecException.pastLimit("as UA Binary, " + e.reason());
      }
    }
  }

  /**
   * Returns a file in UTF-8, in pieces, so that a large one need not be held twice.
   *
   * @throws CodecException if it is past a limit, or has a structure that the format cannot hold
   */
  public ImmutableList<byte[]> write(UABinaryFileDataType file) {
    return this == XML ? XmlWriter.write(file) : JsonWriter.write(file);
  }
}
