package io.github.pubsubrules.milo.internal.file;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.file.FileHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/** The core's file handles, and the bytes behind each. It changes only under the model's lock. */
public final class OpenFiles {
  private final Map<Long, FileBuffer> buffers = new HashMap<>();
  private final int maxFileBytes;
  private volatile FileHandles handles = FileHandles.empty();

  public OpenFiles(int maxFileBytes) {
    this.maxFileBytes = maxFileBytes;
  }

  public FileHandles handles() {
    return handles;
  }

  /** Returns the bytes of a handle that the rules have accepted. */
  public FileBuffer buffer(long handle) {
    return requireNonNull(buffers.get(handle));
  }

  /**
   * Gives a new handle its content. All handles together keep at most twice the greatest file: a
   * writer is alone, with what it opened and what it wrote, and readers keep one copy of each
   * configuration that they opened.
   */
  public void open(FileHandles withNewHandle, byte[] content) throws UaException {
    Set<byte[]> kept = Sets.newIdentityHashSet();
    buffers.values().forEach(buffer -> kept.add(buffer.shared()));
    if (kept.add(content)
        && kept.size() > 1
        && kept.stream().mapToLong(bytes -> bytes.length).sum() > 2L * maxFileBytes) {
      throw new UaException(
          StatusCodes.Bad_ResourceUnavailable, "open handles keep too many older configurations");
    }
    buffers.put(withNewHandle.lastHandle(), new FileBuffer(content, maxFileBytes));
    handles = withNewHandle;
  }

  /** Discards the bytes of the handles that have ended. */
  public void follow(FileHandles remaining) {
    buffers.keySet().retainAll(remaining.handles());
    handles = remaining;
  }
}
