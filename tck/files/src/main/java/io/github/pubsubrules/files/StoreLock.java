package io.github.pubsubrules.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The operating system's lock on a file beside a store's, which each save replaces. The lock's file
 * is never deleted: two processes could then lock two files of that name.
 */
final class StoreLock implements Closeable {
  /** Closing any channel of a file ends the process's lock on it, so no second one is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private StoreLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  private static Path beside(Path store) {
    return store.resolveSibling(store.getFileName() + ".lock");
  }

  /** Returns whether this process may write the lock's file, or create it. */
  static boolean canBeTaken(Path store) {
    return Files.isWritable(
        Files.exists(beside(store)) ? beside(store) : store.resolveSibling("."));
  }

  static StoreLock take(Path store) throws IOException {
    return lock(beside(store), /* shared= */ false);
  }

  /** Throws if somebody holds the lock. It needs no right to write. */
  static void checkFree(Path store) throws IOException {
    if (Files.isReadable(beside(store))) {
      lock(beside(store), /* shared= */ true).close();
    }
  }

  private static StoreLock lock(Path path, boolean shared) throws IOException {
    if (!HELD.add(path)) {
      throw inUse();
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(path, shared ? Set.of(READ) : Set.of(CREATE, WRITE));
      if (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
        throw inUse();
      }
      return new StoreLock(path, channel);
    } catch (IOException | OverlappingFileLockException e) {
      HELD.remove(path);
      if (channel != null) {
        channel.close();
      }
      throw e instanceof IOException failure ? failure : inUse();
    }
  }

  private static IOException inUse() {
    return new IOException("another server keeps its configuration there");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(path);
    }
  }
}
