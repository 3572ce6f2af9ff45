package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.hosting.Secrets;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Writes a command's result, and loses neither a source nor an earlier result by it. */
final class OutputFiles {
  static final String DESCRIPTION =
      "Written as UA XML for .xml, as UA JSON for .json, and else as UA Binary.";

  private OutputFiles() {}

  /** Writes the format that the extension names. A new file with secrets is its owner's alone. */
  static void write(Path file, UABinaryFileDataType content) {
    try {
      byte[] bytes = PubSubFiles.encode(content, FileFormat.ofName(file));
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        // Such as a pipe.
        Files.write(file, bytes);
      } else {
        create(file, bytes, holdsSecrets(content));
      }
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(
          file + ": this format cannot hold the configuration: " + e.getMessage(), e);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  static boolean holdsSecrets(UABinaryFileDataType content) {
    return !Secrets.standard().mask(content).equals(content);
  }

  static CommandFailure cannotWrite(Path file, IOException cause) {
    return new CommandFailure(
        file
            + ": it cannot be written; check that its folder exists, has room and may be written to",
        cause);
  }

  private static void create(Path file, byte[] bytes, boolean isPrivate) throws IOException {
    if (isPrivate && hasPermissions(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** A full disk leaves the old content whole. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = Files.createTempFile(file.resolveSibling("."), "pubsub-rules", ".tmp");
    try {
      Files.write(draft, bytes);
      if (hasPermissions(file)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean hasPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  static void requireNoneOf(Path output, List<String> sources) {
    for (String source : sources) {
      if (isSame(output, source)) {
        throw new CommandFailure(
            output + ": it is one of the sources, and would be lost; name another file");
      }
    }
  }

  private static boolean isSame(Path output, String source) {
    try {
      return Files.isSameFile(output, Path.of(source));
    } catch (IOException | InvalidPathException notBothFiles) {
      return false;
    }
  }
}
