package io.github.pubsubrules.milo.internal.server;

import io.github.pubsubrules.milo.internal.nodes.ComputedAttribute;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.jspecify.annotations.Nullable;

/** A value that changes without notice, such as a host's limit, with the time it was first read. */
final class ObservedValue implements ComputedAttribute.Source {
  private final ComputedAttribute.Source source;
  private @Nullable Object latest;
  private DateTime since = DateTime.now();

  ObservedValue(ComputedAttribute.Source source) {
    this.source = source;
  }

  @Override
  public @Nullable Object get(Optional<Session> session) throws UaException {
    Object value = source.get(session);
    synchronized (this) {
      if (!Objects.equals(value, latest)) {
        latest = value;
        since = DateTime.now();
      }
    }
    return value;
  }

  synchronized DateTime since() {
    return since;
  }
}
