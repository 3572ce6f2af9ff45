package io.github.pubsubrules.milo.client.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.milo.client.UpdateResult;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.StatusCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The methods of a server's PubSubConfiguration Object, in one Session. */
public final class RemoteFile {
  public static final String OPEN = "Open";
  public static final String CLOSE_AND_UPDATE = "CloseAndUpdate";

  // Fits the smallest buffers that servers may have.
  private static final int WRITE_CHUNK = 4096;
  private static final int READ_CHUNK = 60_000;
  private static final StatusCode BAD_END_OF_STREAM = StatusCode.of(0x80B0_0000L);

  /** The way to the Object. */
  public interface Link {
    Answer call(String method, WireValue... arguments) throws IOException;

    /** Returns whether the Session still stands. */
    boolean isOpen();

    void endSession();
  }

  private final Link link;
  private final FileFraming framing;

  public RemoteFile(Link link) {
    this(link, new FileFraming());
  }

  /** Takes what is known of the server's framing from other Sessions. */
  public RemoteFile(Link link, FileFraming framing) {
    this.framing = framing;
    this.link = link;
  }

  /** Reads the whole file, and leaves no handle open. */
  public UABinaryFileDataType read() throws IOException {
    long handle = handleOf(open(FileRules.READ));
    try {
      return framing.decode(readToEnd(handle));
    } finally {
      release(handle);
    }
  }

  private byte[] readToEnd(long handle) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    while (content.size() <= PubSubFiles.MAX_BYTES) {
      Answer answer =
          link.call("Read", uint32(handle), WireValue.of(BuiltInType.INT32, READ_CHUNK));
      if (answer.status().equals(BAD_END_OF_STREAM)) {
        break;
      }
      ByteString chunk =
          answer.orRefused("Read").value(0).scalar(ByteString.class).orElse(ByteString.EMPTY);
      if (chunk.length() == 0) {
        break;
      }
      content.writeBytes(chunk.toByteArray());
    }
    return content.toByteArray();
  }

  /** Opens, writes and calls CloseAndUpdate, and leaves no handle open. */
  public UpdateResult update(
      UABinaryFileDataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws IOException {
    byte[] content = framing.encode(file);
    long handle = handleOf(open(FileRules.WRITE_ERASE_EXISTING));
    try {
      write(handle, content).orRefused("Write");
      return closeAndUpdate(handle, requireCompleteUpdate, references);
    } finally {
      // Also after an update, for a server that forgets to.
      release(handle);
    }
  }

  private void release(long handle) {
    try {
      if (link.isOpen()) {
        close(handle);
      }
    } catch (IOException | RuntimeException e) {
      // A handle ends with its Session.
      link.endSession();
    }
  }

  public Answer open(int mode) throws IOException {
    return link.call(OPEN, WireValue.of(BuiltInType.BYTE, mode));
  }

  public static long handleOf(Answer opened) throws RefusedException {
    return opened
        .orRefused(OPEN)
        .value(0)
        .scalar(Long.class)
        .orElseThrow(() -> new RefusedException("Open returned no handle", opened.status()));
  }

  @CanIgnoreReturnValue
  public Answer write(long handle, byte[] content) throws IOException {
    int from = 0;
    Answer answer;
    do {
      int to = Math.min(content.length, from + WRITE_CHUNK);
      ByteString chunk = ByteString.of(Arrays.copyOfRange(content, from, to));
      answer = link.call("Write", uint32(handle), WireValue.of(BuiltInType.BYTE_STRING, chunk));
      from = to;
    } while (from < content.length && !answer.status().isBad());
    return answer;
  }

  @CanIgnoreReturnValue
  public Answer close(long handle) throws IOException {
    return link.call("Close", uint32(handle));
  }

  public UpdateResult closeAndUpdate(
      long handle, boolean requireCompleteUpdate, List<PubSubConfigurationRefDataType> references)
      throws IOException {
    return UpdateAnswer.of(
        link.call(
            CLOSE_AND_UPDATE,
            uint32(handle),
            WireValue.of(BuiltInType.BOOLEAN, requireCompleteUpdate),
            WireValue.ofStructures(references)));
  }

  private static WireValue uint32(long value) {
    return WireValue.of(BuiltInType.UINT32, value);
  }
}
