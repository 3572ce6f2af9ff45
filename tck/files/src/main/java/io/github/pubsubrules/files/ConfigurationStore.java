package io.github.pubsubrules.files;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a configuration in one file, which is whole whenever the process or the power fails.
 *
 * <p>A save writes {@code FILE.tmp}, syncs it, and renames it to the file, in the format that the
 * file's extension names. A new file may be read by its owner alone, because it holds the secrets;
 * an existing one keeps its permissions. A lock on {@code FILE.lock} keeps out a second store, in
 * this process or another, and ends with the process.
 *
 * <p>The core's {@code Persistence} gives the content to save, and translates what was loaded. Each
 * IOException's message is one line that starts with the path. A store is not thread-safe.
 */
public final class ConfigurationStore implements Closeable {
  /** The JDK copies each write into native memory of its size. */
  private static final int WRITE_BYTES = 1 << 16;

  private static final int MAX_LINKS = 40;

  private final Path given;
  private final Path path;
  private final Path temporary;
  private @Nullable StoreLock lock;
  private @Nullable FileTime loadedVersion;
  private boolean loaded;
  private boolean closed;

  private ConfigurationStore(Path given, Path path) {
    this.given = given;
    this.path = path;
    temporary = path.resolveSibling(path.getFileName() + ".tmp");
  }

  /**
   * Takes a file, which need not exist. An existing file in a folder that cannot be written can
   * still be loaded; then it is the saves that fail.
   *
   * @throws IOException if another store has the file, or it does not exist and cannot be created
   */
  public static ConfigurationStore open(Path path) throws IOException {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      ConfigurationStore store = new ConfigurationStore(path, realPath(path));
      if (Files.exists(store.path) && !StoreLock.canBeTaken(store.path)) {
        StoreLock.checkFree(store.path);
      } else {
        store.lock = StoreLock.take(store.path);
      }
      return store;
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** A rename would replace a symbolic link, and two names of one file would have two locks. */
  private static Path realPath(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return folderOf(target).toRealPath().resolve(target.getFileName());
  }

  private static Path folderOf(Path file) {
    return file.resolveSibling(".");
  }

  /**
   * Returns what the file holds, or nothing if there is no file yet.
   *
   * @throws IOException if the file cannot be read or is no configuration. Its cause is then a
   *     {@link FileFormatException}. The store does not save over such a file.
   */
  public Optional<UABinaryFileDataType> load() throws IOException {
    checkState(!closed, "the store is closed");
    loaded = false;
    try {
      Optional<UABinaryFileDataType> content = Optional.empty();
      if (!Files.notExists(path)) {
        loadedVersion = Files.getLastModifiedTime(path);
        content = Optional.of(PubSubFiles.read(path));
      }
      loaded = true;
      return content;
    } catch (IOException e) {
      throw failure(given, e);
    }
  }

  /**
   * Replaces the file's content. It is on the disk when this returns.
   *
   * @throws IOException if the disk is full or the folder cannot be written; the file stays whole
   * @throws IllegalArgumentException if the format cannot hold the content
   * @throws IllegalStateException unless {@link #load} has succeeded
   */
  public void save(UABinaryFileDataType content) throws IOException {
    try (Draft draft = prepare(content)) {
      draft.commit();
    }
  }

  /**
   * Does the part of {@link #save} that needs room on the disk, and leaves the file as it is. This
   * lets a host ask others about a change between the two steps. There is one draft at a time.
   */
  public Draft prepare(UABinaryFileDataType content) throws IOException {
    checkState(!closed, "the store is closed");
    checkState(loaded, "the store saves only after it has loaded");
    List<byte[]> pieces = PubSubFiles.pieces(content, FileFormat.ofName(given));
    try {
      lockLate();
      writeTemporary(pieces);
      return new Draft();
    } catch (IOException e) {
      discardTemporary();
      throw failure(given, e);
    }
  }

  private void lockLate() throws IOException {
    if (lock == null) {
      StoreLock taken = StoreLock.take(path);
      try {
        if (!Files.getLastModifiedTime(path).equals(loadedVersion)) {
          throw new IOException("another program has changed it since it was loaded");
        }
      } catch (IOException e) {
        taken.close();
        throw e;
      }
      lock = taken;
    }
  }

  private void writeTemporary(List<byte[]> pieces) throws IOException {
    boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    FileAttribute<?>[] ownerOnly = {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
    };
    Files.deleteIfExists(temporary);
    try (FileChannel out =
        posix
            ? FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), ownerOnly)
            : FileChannel.open(temporary, CREATE_NEW, WRITE)) {
      for (byte[] piece : pieces) {
        write(out, piece);
      }
      if (posix && Files.exists(path)) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(path));
      }
      out.force(true);
    }
  }

  private static void write(FileChannel out, byte[] bytes) throws IOException {
    for (int done = 0; done < bytes.length; ) {
      done += out.write(ByteBuffer.wrap(bytes, done, Math.min(WRITE_BYTES, bytes.length - done)));
    }
  }

  private void discardTemporary() {
    try {
      if (lock != null) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      // Nothing reads it, and the next save replaces it.
    }
  }

  /** A rename is on the disk once its folder is. */
  private void syncFolder() throws IOException {
    FileChannel folder;
    try {
      folder = FileChannel.open(folderOf(path), READ);
    } catch (AccessDeniedException e) {
      // Windows opens no folder.
      return;
    }
    try (folder) {
      folder.force(true);
    }
  }

  private static IOException failure(Path path, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (e instanceof AccessDeniedException denied) {
      cause = "there is no permission for " + denied.getFile();
    }
    return new IOException(path + ": " + (cause == null ? e : cause), e);
  }

  /** Lets another store have the file. It may be repeated. */
  @Override
  public void close() throws IOException {
    closed = true;
    StoreLock held = lock;
    lock = null;
    if (held != null) {
      held.close();
    }
  }

  /** A new content that is on the disk beside the file. Closing it uncommitted discards it. */
  public final class Draft implements AutoCloseable {
    private boolean open = true;

    private Draft() {}

    /**
     * Makes the draft the file.
     *
     * @throws IOException if that fails; the file is then whole, with either content
     */
    public void commit() throws IOException {
      checkState(open && !closed, "the draft is closed");
      try {
        Files.move(temporary, path, ATOMIC_MOVE);
        open = false;
        syncFolder();
      } catch (IOException e) {
        throw failure(given, e);
      }
    }

    @Override
    public void close() {
      if (open) {
        open = false;
        discardTemporary();
      }
    }
  }
}
