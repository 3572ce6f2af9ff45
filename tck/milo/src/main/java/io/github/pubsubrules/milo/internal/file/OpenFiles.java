package io.github.pubsubrules.milo.internal.file;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.configuration.file.FileHandles;
import java.util.HashMap;
import java.util.Map;

/** The core's file handles, and the bytes behind each. It changes only under the model's lock. */
public final class OpenFiles {
  private final Map<Long, FileBuffer> buffers = new HashMap<>();
  private volatile FileHandles handles = FileHandles.empty();

  public FileHandles handles() {
    return handles;
  }

  /** Returns the bytes of a handle that the rules have accepted. */
  public FileBuffer buffer(long handle) {
    return requireNonNull(buffers.get(handle));
  }

  public void open(FileHandles withNewHandle, FileBuffer buffer) {
    buffers.put(withNewHandle.lastHandle(), buffer);
    handles = withNewHandle;
  }

  /** Discards the bytes of the handles that have ended. */
  public void follow(FileHandles remaining) {
    buffers.keySet().retainAll(remaining.handles());
    handles = remaining;
  }
}
