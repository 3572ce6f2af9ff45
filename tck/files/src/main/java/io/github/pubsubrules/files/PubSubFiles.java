package io.github.pubsubrules.files;

import com.google.common.primitives.Bytes;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.FileCodec;
import io.github.pubsubrules.files.internal.text.TextFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads and writes the PubSub configuration file (FILE-1) in UA Binary, UA XML and UA JSON. Reading
 * knows the format by the content.
 *
 * <p>The standard's structures become decoded ExtensionObjects. From UA Binary, one with another
 * structure inside keeps its bytes, and equals its {@linkplain
 * io.github.pubsubrules.ua.ExtensionObject#decoded decoded form}. A vendor's structure stays in the
 * encoding that it has. Null and empty strings and arrays are one thing.
 *
 * <p>A file may have {@link #MAX_BYTES} bytes, 64 levels of Variants and ExtensionObjects inside
 * each other, and 1,000,000 values: elements of arrays, Variants that are not null, and members of
 * decoded ExtensionObjects.
 */
public final class PubSubFiles {
  /** The size of the largest file, which is 64 MiB. */
  public static final int MAX_BYTES = Budget.MAX_BYTES;

  private PubSubFiles() {}

  /**
   * Reads a file as {@link #decode} does, and no further than the size limit.
   *
   * @throws FileFormatException if the content is no configuration
   * @throws IOException if the file cannot be read
   */
  public static UABinaryFileDataType read(Path path) throws IOException {
    return decode(bytesOf(path));
  }

  /**
   * Reads a stream as {@link #decode} does, to its end or just past the size limit. It stays open.
   *
   * @throws FileFormatException if the content is no configuration
   * @throws IOException if the stream cannot be read
   */
  public static UABinaryFileDataType read(InputStream in) throws IOException {
    return decode(in.readNBytes(MAX_BYTES + 1));
  }

  private static byte[] bytesOf(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      long size = Files.size(path);
      // One array of the right size holds a large file only once.
      byte[] bytes = new byte[refusing(() -> checked(size))];
      int count = in.readNBytes(bytes, 0, bytes.length);
      // A pipe has no size, and a file may grow.
      byte[] rest = in.readNBytes(MAX_BYTES + 1 - count);
      return count == size && rest.length == 0
          ? bytes
          : Bytes.concat(Arrays.copyOf(bytes, count), rest);
    }
  }

  private static int checked(long size) {
    Budget.checkSize(size);
    return (int) size;
  }

  /**
   * Decodes a file of any format, with or without the ExtensionObject around it. The body may also
   * be the older PubSubConfigurationDataType, whose missing members get their defaults. The root of
   * a text file may also be a configuration alone, or a single connection.
   *
   * @throws FileFormatException if the bytes are empty, truncated, damaged, of another type, or
   *     past a limit, or if a text file has a member that is not known
   */
  public static UABinaryFileDataType decode(byte[] bytes) throws FileFormatException {
    return refusing(
        () ->
            TextFormat.of(bytes)
                .map(text -> text.read(bytes).file())
                .orElseGet(() -> FileCodec.decode(bytes, /* takeOlderBody= */ true)));
  }

  /**
   * Decodes a file as CloseAndUpdate takes it: UA Binary whose body is a
   * PubSubConfiguration2DataType.
   *
   * @throws FileFormatException as {@link #decode} does, and for any other format or body
   */
  public static UABinaryFileDataType decodeStrict(byte[] bytes) throws FileFormatException {
    return refusing(() -> FileCodec.decode(bytes, /* takeOlderBody= */ false));
  }

  /**
   * Reads a file as {@link #read(Path)} does, and also tells its format and what was tolerated.
   *
   * @throws FileFormatException if the content is no configuration
   * @throws IOException if the file cannot be read
   */
  public static FileContent inspect(Path path) throws IOException {
    return inspect(bytesOf(path));
  }

  /**
   * Reads a stream as {@link #read(InputStream)} does, and also tells its format and what was
   * tolerated.
   *
   * @throws FileFormatException if the content is no configuration
   * @throws IOException if the stream cannot be read
   */
  public static FileContent inspect(InputStream in) throws IOException {
    return inspect(in.readNBytes(MAX_BYTES + 1));
  }

  /**
   * Decodes a file as {@link #decode} does, and also tells its format and what was tolerated.
   *
   * @throws FileFormatException if the content is no configuration
   */
  public static FileContent inspect(byte[] bytes) throws FileFormatException {
    return refusing(
        () ->
            TextFormat.of(bytes)
                .map(text -> inspectText(text, bytes))
                .orElseGet(() -> inspectBinary(bytes)));
  }

  private static FileContent inspectText(TextFormat text, byte[] bytes) {
    TextFormat.Content content = text.read(bytes);
    FileFormat format = text == TextFormat.XML ? FileFormat.XML : FileFormat.JSON;
    return new FileContent(content.file(), format, content.notes());
  }

  private static FileContent inspectBinary(byte[] bytes) {
    List<String> notes = new ArrayList<>();
    return new FileContent(FileCodec.inspect(bytes, notes::add), FileFormat.BINARY, notes);
  }

  private static <T> T refusing(Supplier<T> decoder) throws FileFormatException {
    try {
      return decoder.get();
    } catch (CodecException e) {
      throw new FileFormatException(e.reason());
    }
  }

  /**
   * Encodes a file as a server's PubSubConfiguration object serves it: UA Binary, with the
   * ExtensionObject around it and a PubSubConfiguration2DataType as its body. Absent and null
   * members of a decoded ExtensionObject are written as their defaults.
   *
   * @throws IllegalArgumentException if the file would be past a limit, or a decoded
   *     ExtensionObject is not a structure of namespace 0 with members that fit it
   */
  public static byte[] encode(UABinaryFileDataType file) {
    return FileCodec.encode(file);
  }

  /**
   * Encodes a file in a format. Text is UTF-8 in the forms of release 1.05, indented and in the
   * standard's order of members, so equal files give equal text.
   *
   * @throws IllegalArgumentException as {@link #encode(UABinaryFileDataType)} does; but JSON can
   *     hold a vendor's structure that was read from JSON
   */
  public static byte[] encode(UABinaryFileDataType file, FileFormat format) {
    List<byte[]> pieces = pieces(file, format);
    return pieces.size() == 1 ? pieces.get(0) : Bytes.concat(pieces.toArray(byte[][]::new));
  }

  static List<byte[]> pieces(UABinaryFileDataType file, FileFormat format) {
    return switch (format) {
      case BINARY -> List.of(encode(file));
      case XML -> TextFormat.XML.write(file);
      case JSON -> TextFormat.JSON.write(file);
    };
  }

  /**
   * Writes a file in UA Binary to a stream, which stays open.
   *
   * @throws IllegalArgumentException as {@link #encode(UABinaryFileDataType)} does, before anything
   *     is written
   * @throws IOException if the stream cannot be written
   */
  public static void write(OutputStream out, UABinaryFileDataType file) throws IOException {
    write(out, file, FileFormat.BINARY);
  }

  /**
   * Writes a file in a format to a stream, which stays open.
   *
   * @throws IllegalArgumentException as {@link #encode(UABinaryFileDataType, FileFormat)} does,
   *     before anything is written
   * @throws IOException if the stream cannot be written
   */
  public static void write(OutputStream out, UABinaryFileDataType file, FileFormat format)
      throws IOException {
    write(out, pieces(file, format));
  }

  /**
   * Creates or overwrites a file, in the format that {@linkplain FileFormat#ofName its extension
   * names}. The file is written in place, so a failure of the disk can leave a part of it.
   *
   * @throws IllegalArgumentException as {@link #encode(UABinaryFileDataType, FileFormat)} does; the
   *     path is then untouched
   * @throws IOException if the file cannot be written
   */
  public static void write(Path path, UABinaryFileDataType file) throws IOException {
    List<byte[]> pieces = pieces(file, FileFormat.ofName(path));
    try (OutputStream out = Files.newOutputStream(path)) {
      write(out, pieces);
    }
  }

  private static void write(OutputStream out, List<byte[]> pieces) throws IOException {
    for (byte[] piece : pieces) {
      out.write(piece);
    }
  }
}
