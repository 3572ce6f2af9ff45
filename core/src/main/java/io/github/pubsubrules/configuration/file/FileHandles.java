package io.github.pubsubrules.configuration.file;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The open handles of the configuration file, such as handle 1 of one Session for reading. */
public final class FileHandles {
  private static final FileHandles NONE = new FileHandles(ImmutableMap.of(), 0);

  record OpenFile(String session, int mode) {}

  private final ImmutableMap<Long, OpenFile> open;
  private final long lastHandle;

  FileHandles(Map<Long, OpenFile> open, long lastHandle) {
    this.open = ImmutableMap.copyOf(open);
    this.lastHandle = lastHandle;
  }

  /** Returns the state of a file that was never opened. */
  public static FileHandles empty() {
    return NONE;
  }

  /** Returns the handles that are open. */
  public ImmutableSet<Long> handles() {
    return open.keySet();
  }

  /** Returns the handle that the latest Open gave, or 0 before the first. */
  public long lastHandle() {
    return lastHandle;
  }

  ImmutableMap<Long, OpenFile> open() {
    return open;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileHandles that
        && lastHandle == that.lastHandle
        && open.equals(that.open);
  }

  @Override
  public int hashCode() {
    return Objects.hash(open, lastHandle);
  }

  @Override
  public String toString() {
    return open.toString();
  }
}
