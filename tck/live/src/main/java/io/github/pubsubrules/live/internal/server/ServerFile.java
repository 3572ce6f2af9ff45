package io.github.pubsubrules.live.internal.server;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.milo.client.UpdateResult;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.FileFraming;
import io.github.pubsubrules.milo.client.internal.FileHeaders;
import io.github.pubsubrules.milo.client.internal.RemoteFile;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Rights;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** The server's configuration file, for any of the run's Sessions. */
public final class ServerFile {
  static final Member CLOSE_AND_UPDATE = Member.ofFile(RemoteFile.CLOSE_AND_UPDATE);

  private final Sessions sessions;
  private final Methods methods;
  private final Supplier<List<String>> namespaces;
  private final LateRelease handles = new LateRelease();
  private final FileFraming framing = new FileFraming();
  private final SentFiles sent = new SentFiles();

  ServerFile(Sessions sessions, Methods methods, Supplier<List<String>> namespaces) {
    this.sessions = sessions;
    this.methods = methods;
    this.namespaces = namespaces;
  }

  /** Returns the wait for the handles of a Session that has ended. */
  public LateRelease handles() {
    return handles;
  }

  public FileFraming framing() {
    return framing;
  }

  public SentFiles sent() {
    return sent;
  }

  /** Returns the file's single methods. */
  public RemoteFile as(Caller caller) {
    return new RemoteFile(new Link(caller), framing);
  }

  /** Reads the whole file, or skips the case. */
  public UABinaryFileDataType read() {
    try {
      return as(Caller.MAIN).read();
    } catch (IOException | CannotRunException e) {
      throw new CannotRunException("the configuration file cannot be read: " + e.getMessage());
    }
  }

  /** Returns a file with the server's namespace table, as it is now, in its header. */
  public UABinaryFileDataType withNamespaceTable(UABinaryFileDataType file) {
    return FileHeaders.withTable(file, namespaces.get());
  }

  /** Opens, writes and calls CloseAndUpdate, and leaves no handle open. */
  @CanIgnoreReturnValue
  public Reply update(
      Caller caller,
      UABinaryFileDataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws IOException {
    try {
      return replyOf(
          caller, as(caller).update(withNamespaceTable(file), requireCompleteUpdate, references));
    } catch (RefusedException e) {
      if (caller.rights() != Rights.ALL) {
        return Reply.of(e.status());
      }
      // A fault of Open or Write has cases of its own.
      throw new CannotRunException(String.valueOf(e.getMessage()));
    }
  }

  /** Calls CloseAndUpdate alone. */
  @CanIgnoreReturnValue
  public Reply closeAndUpdate(
      Caller caller,
      long handle,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws IOException {
    return replyOf(caller, as(caller).closeAndUpdate(handle, requireCompleteUpdate, references));
  }

  private static Reply replyOf(Caller caller, UpdateResult result) {
    Methods.checkEntries(caller, CLOSE_AND_UPDATE, result.results());
    Reply reply = Reply.of(result.status(), result.results());
    return result
        .changesApplied()
        .map(applied -> reply.withUpdate(applied, result.values()))
        .orElse(reply);
  }

  /** Ends a Session that may hold a handle, which is the last way to be rid of it. */
  public void endSession(Caller owner) {
    sessions.leaveToServer(owner.session(), handles);
    sessions.close(owner.session());
  }

  private final class Link implements RemoteFile.Link {
    private final Caller caller;

    Link(Caller caller) {
      this.caller = caller;
    }

    @Override
    public Answer call(String method, WireValue... arguments) throws IOException {
      sent.note(method, arguments);
      return handles.retry(
          () -> methods.call(caller, ObjectPath.ROOT, Member.ofFile(method), arguments),
          answer -> method.equals(RemoteFile.OPEN) && answer.status().isBad());
    }

    @Override
    public boolean isOpen() {
      return sessions.isOpen(caller.session());
    }

    @Override
    public void endSession() {
      ServerFile.this.endSession(caller);
    }
  }
}
