package io.github.pubsubrules.live.internal.run;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.HandleGuard;
import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.StatusCode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The handles that one case opens itself. Each use is guarded, and none outlives the case. */
final class OpenFiles {
  private final Server server;
  private final HandleGuard guard;
  private final Set<Handle> open = new LinkedHashSet<>();

  private record Handle(Caller owner, long number) {}

  OpenFiles(Server server, Guard guard) {
    this.server = server;
    this.guard = new HandleGuard(guard);
  }

  Reply open(Caller caller, int mode) throws NoAnswerException {
    Answer answer = server.file.open(caller, mode);
    if (answer.status().isBad()) {
      return Reply.of(answer.status());
    }
    long handle = ServerFile.handleOf(answer);
    open.add(new Handle(caller, handle));
    guard.opened(handle, mode);
    return Reply.of(answer.status()).withHandle(handle);
  }

  Reply write(Caller caller, long handle, UABinaryFileDataType content) throws NoAnswerException {
    List<String> table = server.namespaces.stream().skip(1).toList();
    return send(caller, handle, ConfigurationFiles.encode(guard.fileFor(handle, content, table)));
  }

  Reply write(Caller caller, long handle, ByteString foreignBytes) throws NoAnswerException {
    guard.checkForeignBytes(handle, foreignBytes);
    return send(caller, handle, foreignBytes.toByteArray());
  }

  private Reply send(Caller caller, long handle, byte[] content) throws NoAnswerException {
    StatusCode status = server.file.write(caller, handle, content).status();
    if (status.isBad()) {
      guard.writeFailed(handle);
    }
    return Reply.of(status);
  }

  Reply closeAndUpdate(
      Caller caller,
      long handle,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws NoAnswerException {
    // The handle stays on the list, for a server that forgets to close it.
    return server.file.closeAndUpdate(
        caller, handle, requireCompleteUpdate, guard.referencesFor(handle, references));
  }

  @CanIgnoreReturnValue
  Reply close(Caller caller, long number) throws NoAnswerException {
    guard.checkHandle(number);
    Handle handle = new Handle(caller, number);
    refill(handle);
    StatusCode status = server.file.close(caller, number).status();
    if (!status.isBad()) {
      open.remove(handle);
    }
    return Reply.of(status);
  }

  private void refill(Handle handle) throws NoAnswerException {
    Optional<UABinaryFileDataType> content = guard.refillFor(handle.number);
    if (open.contains(handle) && content.isPresent()) {
      server.file.write(handle.owner, handle.number, ConfigurationFiles.encode(content.get()));
    }
  }

  /** Leaves the handles of a Session that is about to close to the server. */
  void abandon(Caller owner) throws NoAnswerException {
    for (Handle handle : List.copyOf(open)) {
      if (handle.owner.equals(owner)) {
        refill(handle);
        open.remove(handle);
      }
    }
  }

  void closeAll() {
    for (Handle handle : List.copyOf(open)) {
      try {
        if (server.sessions.isOpen(handle.owner.session())) {
          close(handle.owner, handle.number);
        }
      } catch (CannotRunException | NoAnswerException e) {
        server.sessions.close(handle.owner.session());
      }
    }
  }
}
