package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.milo.ConfigurationFileException;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.StatusCode;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** The methods of the server's PubSubConfiguration object. Nothing here is guarded. */
final class ServerFile {
  static final String CLOSE_AND_UPDATE = "CloseAndUpdate";
  static final String RESERVE_IDS = "ReserveIds";
  // Fits the smallest buffers that servers may have.
  private static final int WRITE_CHUNK = 4096;
  private static final int READ_CHUNK = 60_000;
  private static final StatusCode BAD_END_OF_STREAM = StatusCode.of(0x80B0_0000L);

  private final Sessions sessions;
  private final Nodes nodes;
  private final Methods methods;

  ServerFile(Sessions sessions, Nodes nodes, Methods methods) {
    this.sessions = sessions;
    this.nodes = nodes;
    this.methods = methods;
  }

  /** Reads the whole file, or skips the case. */
  UABinaryFileDataType read() {
    try {
      long handle = handleOf(succeeded("Open", open(Caller.MAIN, FileRules.READ)));
      try {
        return ConfigurationFiles.decode(readToEnd(handle));
      } finally {
        release(Caller.MAIN, handle);
      }
    } catch (NoAnswerException | ConfigurationFileException | CannotRunException e) {
      throw new CannotRunException("the configuration file cannot be read: " + e.getMessage());
    }
  }

  private byte[] readToEnd(long handle) throws NoAnswerException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    while (content.size() <= ConfigurationFiles.MAX_BYTES) {
      Answer answer =
          call(Caller.MAIN, "Read", uint32(handle), WireValue.of(BuiltInType.INT32, READ_CHUNK));
      if (answer.status().equals(BAD_END_OF_STREAM)) {
        break;
      }
      ByteString chunk =
          succeeded("Read", answer).value(0).scalar(ByteString.class).orElse(ByteString.EMPTY);
      if (chunk.length() == 0) {
        break;
      }
      content.writeBytes(chunk.toByteArray());
    }
    return content.toByteArray();
  }

  /** Opens, writes and calls CloseAndUpdate, and leaves no handle open. */
  @CanIgnoreReturnValue
  Reply update(
      Caller caller,
      UABinaryFileDataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws NoAnswerException {
    byte[] content = ConfigurationFiles.encode(file);
    Answer opened = open(caller, FileRules.WRITE_ERASE_EXISTING);
    if (opened.status().isBad() && caller.rights() != Rights.ALL) {
      return Reply.of(opened.status());
    }
    // A fault of Open or Write has cases of its own.
    long handle = handleOf(succeeded("Open", opened));
    try {
      succeeded("Write", write(caller, handle, content));
      return closeAndUpdate(caller, handle, requireCompleteUpdate, references);
    } finally {
      // Also after an update, for a server that forgets to.
      release(caller, handle);
    }
  }

  private void release(Caller caller, long handle) {
    try {
      if (sessions.isOpen(caller.session())) {
        close(caller, handle);
      }
    } catch (CannotRunException | NoAnswerException e) {
      // A handle ends with its Session.
      sessions.close(caller.session());
    }
  }

  Answer open(Caller caller, int mode) throws NoAnswerException {
    return call(caller, "Open", WireValue.of(BuiltInType.BYTE, mode));
  }

  static long handleOf(Answer opened) {
    return opened
        .value(0)
        .scalar(Long.class)
        .orElseThrow(() -> new CannotRunException("Open returned no handle"));
  }

  @CanIgnoreReturnValue
  Answer write(Caller caller, long handle, byte[] content) throws NoAnswerException {
    int from = 0;
    Answer answer;
    do {
      int to = Math.min(content.length, from + WRITE_CHUNK);
      ByteString chunk = ByteString.of(Arrays.copyOfRange(content, from, to));
      answer = call(caller, "Write", uint32(handle), WireValue.of(BuiltInType.BYTE_STRING, chunk));
      from = to;
    } while (from < content.length && !answer.status().isBad());
    return answer;
  }

  @CanIgnoreReturnValue
  Answer close(Caller caller, long handle) throws NoAnswerException {
    return call(caller, "Close", uint32(handle));
  }

  @CanIgnoreReturnValue
  Reply closeAndUpdate(
      Caller caller,
      long handle,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws NoAnswerException {
    Answer answer =
        call(
            caller,
            CLOSE_AND_UPDATE,
            uint32(handle),
            WireValue.of(BuiltInType.BOOLEAN, requireCompleteUpdate),
            WireValue.ofStructures(references));
    Reply reply =
        Reply.of(answer.status(), Methods.results(caller, CLOSE_AND_UPDATE, answer.value(1)));
    List<PubSubConfigurationValueDataType> values =
        answer.value(2).structures(PubSubConfigurationValueDataType.class).orElse(List.of());
    return answer
        .value(0)
        .scalar(Boolean.class)
        .map(changesApplied -> reply.withUpdate(changesApplied, values))
        .orElse(reply);
  }

  @CanIgnoreReturnValue
  Reply reserveIds(Caller caller, String profile, int writerGroupIds, int dataSetWriterIds)
      throws NoAnswerException {
    Answer answer =
        call(
            caller,
            RESERVE_IDS,
            WireValue.of(BuiltInType.STRING, profile),
            WireValue.of(BuiltInType.UINT16, writerGroupIds),
            WireValue.of(BuiltInType.UINT16, dataSetWriterIds));
    Reply reply = Reply.of(answer.status());
    return answer.values().isEmpty()
        ? reply
        : reply.withReservedIds(
            answer.value(0).variant(),
            Lists.transform(answer.value(1).list(Long.class), Long::intValue),
            Lists.transform(answer.value(2).list(Long.class), Long::intValue));
  }

  private Answer call(Caller caller, String method, WireValue... arguments)
      throws NoAnswerException {
    return methods.callFixed(caller, nodes.file(), method, arguments);
  }

  @CanIgnoreReturnValue
  private static Answer succeeded(String method, Answer answer) {
    if (answer.status().isBad()) {
      throw new CannotRunException("the server's " + method + " answers " + answer.status());
    }
    return answer;
  }

  private static WireValue uint32(long value) {
    return WireValue.of(BuiltInType.UINT32, value);
  }
}
