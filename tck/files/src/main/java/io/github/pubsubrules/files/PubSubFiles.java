package io.github.pubsubrules.files;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.FileCodec;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads and writes the PubSub configuration file (FILE-1), such as {@code plant.uabinary}. Reading
 * knows the format by the content. The one format that is supported is UA Binary.
 *
 * <p>The standard's addresses, settings and other structures without a structure inside them become
 * decoded ExtensionObjects. Any other structure, and one that does not decode exactly, keeps its
 * bytes and is written back unchanged. Null and empty strings and arrays are one thing.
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
    try (InputStream in = Files.newInputStream(path)) {
      Budget.checkSize(Files.size(path));
      // A pipe has no size, so the stream is bounded as well.
      return read(in);
    } catch (CodecException e) {
      throw new FileFormatException(e.reason());
    }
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

  /**
   * Decodes a file, with or without the ExtensionObject around it. The body may also be the older
   * PubSubConfigurationDataType, whose missing members get their defaults.
   *
   * @throws FileFormatException if the bytes are empty, truncated, damaged, of another type, in a
   *     format that is not supported, or past a limit
   */
  public static UABinaryFileDataType decode(byte[] bytes) throws FileFormatException {
    return decode(bytes, /* takeOlderBody= */ true);
  }

  private static UABinaryFileDataType decode(byte[] bytes, boolean takeOlderBody)
      throws FileFormatException {
    try {
      return FileCodec.decode(bytes, takeOlderBody);
    } catch (CodecException e) {
      throw new FileFormatException(e.reason());
    }
  }

  /**
   * Decodes a file as CloseAndUpdate takes it: UA Binary whose body is a
   * PubSubConfiguration2DataType.
   *
   * @throws FileFormatException as {@link #decode} does, and for any other format or body
   */
  public static UABinaryFileDataType decodeStrict(byte[] bytes) throws FileFormatException {
    return decode(bytes, /* takeOlderBody= */ false);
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
   * Writes what {@link #encode} gives to a stream, which stays open.
   *
   * @throws IllegalArgumentException as {@link #encode} does, before anything is written
   * @throws IOException if the stream cannot be written
   */
  public static void write(OutputStream out, UABinaryFileDataType file) throws IOException {
    out.write(encode(file));
  }

  /**
   * Creates or overwrites a file, in the format that its extension names: {@code .xml} is UA XML,
   * {@code .json} is UA JSON, and any other is UA Binary. The file is written in place, so a
   * failure of the disk can leave a part of it.
   *
   * @throws IllegalArgumentException if that format is not supported, and as {@link #encode} does;
   *     the path is then untouched
   * @throws IOException if the file cannot be written
   */
  public static void write(Path path, UABinaryFileDataType file) throws IOException {
    String name = Ascii.toLowerCase(path.toString());
    checkArgument(
        !name.endsWith(".xml") && !name.endsWith(".json"),
        "UA XML and UA JSON are not supported; give the file another extension, such as .uabinary");
    Files.write(path, encode(file));
  }
}
