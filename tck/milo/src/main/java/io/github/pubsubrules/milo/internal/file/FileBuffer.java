package io.github.pubsubrules.milo.internal.file;

import com.google.common.collect.Comparators;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.FileCodec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * The bytes and the position of one handle. Handles share the content that they opened, so a write
 * goes into a copy of its page, and takes no more memory than that.
 */
public final class FileBuffer {
  private static final int PAGE = 1 << 16;

  private final int maxBytes;
  private final Map<Integer, byte[]> writtenPages = new HashMap<>();
  private byte[] shared;
  private int size;
  private int position;
  private int endOfWrites;

  FileBuffer(byte[] content, int maxBytes) {
    this.maxBytes = maxBytes;
    shared = content;
    size = content.length;
  }

  byte[] shared() {
    return shared;
  }

  public int position() {
    return position;
  }

  /** Moves the position, at most to the end (OPC 10000-20, 4.2.7). */
  public void seek(UnsignedLong target) {
    position = Comparators.min(target, UnsignedLong.valueOf(size)).intValue();
  }

  public byte[] read(int length) {
    byte[] data = copy(position, Math.min(length, size - position));
    position += data.length;
    return data;
  }

  private byte[] copy(int start, int length) {
    byte[] data = new byte[length];
    for (int done = 0; done < length; ) {
      int at = start + done;
      int count = Math.min(length - done, PAGE - at % PAGE);
      byte[] page = writtenPages.get(at / PAGE);
      System.arraycopy(
          page == null ? shared : page, page == null ? at : at % PAGE, data, done, count);
      done += count;
    }
    return data;
  }

  public void write(byte[] data) throws UaException {
    if (data.length == 0) {
      return;
    }
    if (data.length > maxBytes - position) {
      throw new UaException(
          StatusCodes.Bad_ResourceUnavailable, "a file has at most " + maxBytes + " bytes");
    }
    // The pages are joined in the end, so a file that cannot be there twice is refused at once.
    Heap.require((long) position + 2L * data.length);
    for (int done = 0; done < data.length; ) {
      int count = Math.min(data.length - done, PAGE - position % PAGE);
      byte[] page = writtenPages.computeIfAbsent(position / PAGE, this::copyOfPage);
      System.arraycopy(data, done, page, position % PAGE, count);
      done += count;
      position += count;
    }
    size = Math.max(size, position);
    endOfWrites = Math.max(endOfWrites, position);
  }

  private byte[] copyOfPage(int number) {
    int start = Math.min(number * PAGE, shared.length);
    return Arrays.copyOfRange(shared, start, start + PAGE);
  }

  /**
   * Returns the file, if the bytes are one, and gives the bytes up. A file cannot be cut short, so
   * a client that writes a shorter one over the old leaves the old one's end behind it.
   *
   * @throws UaException if the heap has no room for the file
   */
  public Optional<UABinaryFileDataType> takeContent() throws UaException {
    byte[] bytes = Heap.run(size, () -> copy(0, size));
    writtenPages.clear();
    shared = new byte[0];
    return Heap.run(
        0,
        () ->
            decode(bytes)
                .or(
                    () ->
                        endOfWrites < size
                            ? decode(Arrays.copyOf(bytes, endOfWrites))
                            : Optional.empty()));
  }

  private static Optional<UABinaryFileDataType> decode(byte[] bytes) {
    try {
      return Optional.of(
          FileCodec.decode(bytes, /* takeOlderBody= */ false, new Budget(Heap::checkpoint)));
    } catch (CodecException refusedByFileRules) {
      return Optional.empty();
    }
  }
}
