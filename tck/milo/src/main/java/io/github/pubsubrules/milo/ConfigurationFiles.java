package io.github.pubsubrules.milo;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads and writes the PubSub configuration file in UA Binary (FILE-1), such as {@code
 * plant.uabinary}.
 *
 * <p>It delegates to {@link PubSubFiles}, which needs no Milo, and which says what is kept and what
 * the limits are.
 */
public final class ConfigurationFiles {
  /** The size of the largest file, which is 64 MiB. */
  public static final int MAX_BYTES = PubSubFiles.MAX_BYTES;

  private ConfigurationFiles() {}

  /**
   * Reads a file as {@link #decode} does, and no further than the size limit.
   *
   * @throws ConfigurationFileException if the content is no configuration
   * @throws IOException if the file cannot be read
   */
  public static UABinaryFileDataType read(Path path) throws IOException {
    try {
      return PubSubFiles.read(path);
    } catch (FileFormatException e) {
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
    try {
      return PubSubFiles.decode(bytes);
    } catch (FileFormatException e) {
      throw new ConfigurationFileException(e);
    }
  }

  /**
   * Decodes a file as CloseAndUpdate takes it: the body must be a PubSubConfiguration2DataType.
   *
   * @throws ConfigurationFileException as {@link #decode} does, and for the older body
   */
  public static UABinaryFileDataType decodeStrict(byte[] bytes) throws ConfigurationFileException {
    try {
      return PubSubFiles.decodeStrict(bytes);
    } catch (FileFormatException e) {
      throw new ConfigurationFileException(e);
    }
  }

  /**
   * Encodes a file, with the ExtensionObject around it and a PubSubConfiguration2DataType as its
   * body. Absent and null members of a decoded ExtensionObject are written as their defaults.
   *
   * @throws IllegalArgumentException if the file would be past a limit, or a decoded
   *     ExtensionObject is not a structure of namespace 0 with members that fit it
   */
  public static byte[] encode(UABinaryFileDataType file) {
    return PubSubFiles.encode(file);
  }
}
