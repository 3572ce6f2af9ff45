package io.github.pubsubrules.milo.internal.file;

import com.google.common.collect.Comparators;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/** The bytes and the position of one handle. */
public final class FileBuffer {
  private byte[] bytes;
  private int size;
  private int position;
  private int endOfWrites;

  /** Readers share the content, so it is copied before the first write. */
  public FileBuffer(byte[] content) {
    bytes = content;
    size = content.length;
  }

  public int position() {
    return position;
  }

  /** Moves the position, at most to the end (OPC 10000-20, 4.2.7). */
  public void seek(UnsignedLong target) {
    position = Comparators.min(target, UnsignedLong.valueOf(size)).intValue();
  }

  public byte[] read(int length) {
    int start = position;
    position += Math.min(length, size - start);
    return Arrays.copyOfRange(bytes, start, position);
  }

  public void write(byte[] data) throws UaException {
    if (data.length == 0) {
      return;
    }
    if (data.length > PubSubFiles.MAX_BYTES - position) {
      throw new UaException(StatusCodes.Bad_ResourceUnavailable, "a file has at most 64 MiB");
    }
    int end = position + data.length;
    if (endOfWrites == 0 || end > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size, Math.min(2 * end, PubSubFiles.MAX_BYTES)));
    }
    System.arraycopy(data, 0, bytes, position, data.length);
    position = end;
    size = Math.max(size, end);
    endOfWrites = Math.max(endOfWrites, end);
  }

  /**
   * Returns the file, if the bytes are one. A file cannot be cut short, so a client that writes a
   * shorter one over the old leaves the old one's end behind it.
   */
  public Optional<UABinaryFileDataType> content() {
    return decode(size).or(() -> endOfWrites < size ? decode(endOfWrites) : Optional.empty());
  }

  private Optional<UABinaryFileDataType> decode(int length) {
    try {
      return Optional.of(PubSubFiles.decodeStrict(Arrays.copyOf(bytes, length)));
    } catch (FileFormatException refusedByFileRules) {
      return Optional.empty();
    }
  }
}
