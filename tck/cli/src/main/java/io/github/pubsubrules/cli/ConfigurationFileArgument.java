package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileContent;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Loads a configuration file that the user named. */
final class ConfigurationFileArgument {
  private static final Pattern HOST_AND_PORT = Pattern.compile("[\\w.-]+:\\d+");

  private ConfigurationFileArgument() {}

  static UABinaryFileDataType read(Path file) {
    return inspect(file).file();
  }

  static Source source(Path file) {
    FileContent content = inspect(file);
    return new Source(file.toString(), content.file(), content.notes(), Optional.empty());
  }

  private static FileContent inspect(Path file) {
    if (Files.isDirectory(file)) {
      throw new CommandFailure(file + ": it is a folder; name a configuration file");
    }
    try {
      return PubSubFiles.inspect(file);
    } catch (FileFormatException e) {
      String cause = String.valueOf(e.getMessage());
      throw new CommandFailure(file + ": " + cause + adviceOn(cause), e);
    } catch (NoSuchFileException e) {
      throw new CommandFailure(file + ": there is no such file; " + adviceOnMissing(file), e);
    } catch (AccessDeniedException e) {
      throw new CommandFailure(file + ": it may not be read; check its permissions", e);
    } catch (IOException e) {
      throw new CommandFailure(file + ": it cannot be read: " + e.getMessage(), e);
    }
  }

  private static String adviceOnMissing(Path file) {
    if (file.toString().startsWith("opc.tcp:")) {
      return "a file belongs here and no endpoint, so check the order of the arguments";
    }
    return HOST_AND_PORT.matcher(file.toString()).matches()
        ? "for a server, write opc.tcp://" + file
        : "check the path";
  }

  private static String adviceOn(String cause) {
    // Some causes come with advice of their own.
    if (cause.contains("; ")) {
      return "";
    }
    return cause.startsWith("line ")
        ? "; correct the file there"
        : "; give a whole PubSub configuration in UA Binary, XML or JSON";
  }
}
