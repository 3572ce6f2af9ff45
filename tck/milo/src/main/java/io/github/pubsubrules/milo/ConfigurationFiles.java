package io.github.pubsubrules.milo;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.internal.Budget;
import io.github.pubsubrules.milo.internal.CodecException;
import io.github.pubsubrules.milo.internal.FileCodec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads and writes the PubSub configuration file in UA Binary (FILE-1), such as {@code
 * plant.uabinary}.
 *
 * <p>The standard's addresses, settings and other structures without a structure inside them become
 * decoded ExtensionObjects. Any other structure, and one that does not decode exactly, keeps its
 * bytes and is written back unchanged. Null and empty strings and arrays are one thing.
 *
 * <p>A file may have {@link #MAX_BYTES} bytes, 64 levels of Variants and ExtensionObjects inside
 * each other, and 1,000,000 values: elements of arrays, Variants that are not null, and members of
 * decoded ExtensionObjects.
 */
public final class ConfigurationFiles {
  /** The size of the largest file, which is 64 MiB. */
  public static final int MAX_BYTES = Budget.MAX_BYTES;

  private ConfigurationFiles() {}

  /**
   * Reads a file as {@link #decode} does, and no further than the size limit.
   *
   * @throws ConfigurationFileException if the content is no configuration
   * @throws IOException if the file cannot be read
   */
  public static UABinaryFileDataType read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      Budget.checkSize(Files.size(path));
      // A pipe has no size.
      return decode(in.readNBytes(MAX_BYTES + 1));
    } catch (CodecException e) {
      throw new ConfigurationFileException(e);
    }
  }

  /**
   * Decodes a file, with or without the ExtensionObject around it. The body may also be the older
   * PubSubConfigurationDataType, whose missing members get their defaults.
   *
   * @throws ConfigurationFileException if the bytes are empty, truncated, damaged, of another type,
   *     XML, or past a limit
   */
  public static UABinaryFileDataType decode(byte[] bytes) throws ConfigurationFileException {
    return decode(bytes, /* takeOlderBody= */ true);
  }

  private static UABinaryFileDataType decode(byte[] bytes, boolean takeOlderBody)
      throws ConfigurationFileException {
    try {
      return FileCodec.decode(bytes, takeOlderBody);
    } catch (CodecException e) {
      throw new ConfigurationFileException(e);
    }
  }

  /**
   * Decodes a file as CloseAndUpdate takes it: the body must be a PubSubConfiguration2DataType.
   *
   * @throws ConfigurationFileException as {@link #decode} does, and for the older body
   */
  public static UABinaryFileDataType decodeStrict(byte[] bytes) throws ConfigurationFileException {
    return decode(bytes, /* takeOlderBody= */ false);
  }

  /**
   * Encodes a file, with the ExtensionObject around it and a PubSubConfiguration2DataType as its
   * body. Absent and null members of a decoded ExtensionObject are written as their defaults.
   *
   * @throws IllegalArgumentException if the file would be past a limit, or a decoded
   *     ExtensionObject is not a structure of namespace 0 with members that fit it
   */
  public static byte[] encode(UABinaryFileDataType file) {
    return FileCodec.encode(file);
  }
}
