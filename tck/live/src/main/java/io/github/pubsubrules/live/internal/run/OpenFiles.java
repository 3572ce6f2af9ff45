package io.github.pubsubrules.live.internal.run;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.HandleGuard;
import io.github.pubsubrules.live.internal.server.Caller;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.FileHeaders;
import io.github.pubsubrules.milo.client.internal.RemoteFile;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The handles that one case opens itself. Each use is guarded, and none outlives the case. */
final class OpenFiles {
  private final Server server;
  private final HandleGuard guard;
  private final List<String> caseNamespaces;
  private final Set<Handle> open = new LinkedHashSet<>();
  private boolean wereOpened;

  private record Handle(Caller owner, long number) {}

  OpenFiles(Server server, Guard guard, Scenario scenario) {
    this.caseNamespaces = FileHeaders.of(scenario.addressSpace().namespaceUris());
    this.server = server;
    this.guard = new HandleGuard(guard);
  }

  boolean wereOpened() {
    return wereOpened;
  }

  Reply open(Caller caller, int mode) throws IOException {
    wereOpened = true;
    Answer answer = server.file().as(caller).open(mode);
    if (answer.status().isBad()) {
      return Reply.of(answer.status());
    }
    long handle = handleOf(answer);
    open.add(new Handle(caller, handle));
    guard.opened(handle, mode);
    return Reply.of(answer.status()).withHandle(handle);
  }

  private static long handleOf(Answer opened) {
    try {
      return RemoteFile.handleOf(opened);
    } catch (RefusedException e) {
      throw new CannotRunException(String.valueOf(e.getMessage()));
    }
  }

  Reply write(Caller caller, long handle, UABinaryFileDataType content) throws IOException {
    List<String> table = FileHeaders.of(server.namespaces());
    UABinaryFileDataType own = content.withNamespaces(headerFor(content.namespaces(), table));
    return send(caller, handle, server.file().framing().encode(guard.fileFor(handle, own, table)));
  }

  /**
   * The case's table stands for the server's. Another header is what the case is about, and goes as
   * it is.
   */
  private List<String> headerFor(List<String> header, List<String> serverTable) {
    if (header.equals(caseNamespaces)) {
      return serverTable;
    }
    if (!header.isEmpty() && !FileHeaders.agrees(caseNamespaces, serverTable)) {
      throw new CannotRunException("needs a server with the kit's namespace table");
    }
    return header;
  }

  Reply write(Caller caller, long handle, ByteString foreignBytes) throws IOException {
    guard.checkForeignBytes(handle, foreignBytes);
    return send(caller, handle, foreignBytes.toByteArray());
  }

  private Reply send(Caller caller, long handle, byte[] content) throws IOException {
    StatusCode status = server.file().as(caller).write(handle, content).status();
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
      throws IOException {
    // The handle stays on the list, for a server that forgets to close it.
    return server
        .file()
        .closeAndUpdate(
            caller, handle, requireCompleteUpdate, guard.referencesFor(handle, references));
  }

  @CanIgnoreReturnValue
  Reply close(Caller caller, long number) throws IOException {
    guard.checkHandle(number);
    Handle handle = new Handle(caller, number);
    refill(handle);
    StatusCode status = server.file().as(caller).close(number).status();
    if (!status.isBad()) {
      open.remove(handle);
    }
    return Reply.of(status);
  }

  private void refill(Handle handle) throws IOException {
    Optional<UABinaryFileDataType> content = guard.refillFor(handle.number);
    if (open.contains(handle) && content.isPresent()) {
      server
          .file()
          .as(handle.owner)
          .write(
              handle.number,
              server.file().framing().encode(server.file().withNamespaceTable(content.get())));
    }
  }

  /** Leaves the handles of a Session that is about to close to the server. */
  void abandon(Caller owner) throws IOException {
    for (Handle handle : List.copyOf(open)) {
      if (handle.owner.equals(owner)) {
        refill(handle);
        open.remove(handle);
        server.sessions().leaveToServer(owner.session(), server.file().handles());
      }
    }
  }

  void closeAll() {
    for (Handle handle : List.copyOf(open)) {
      try {
        if (server.sessions().isOpen(handle.owner.session())) {
          close(handle.owner, handle.number);
        }
      } catch (CannotRunException | IOException e) {
        server.file().endSession(handle.owner);
      }
    }
  }
}
