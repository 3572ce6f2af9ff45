package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.mapping.internal.MaskedSecrets;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.PubSubClient;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.milo.client.ServerConfiguration;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads each SOURCE of a command. The options count for those that are endpoints. */
final class SourceOptions {
  static final String DESCRIPTION = "A file in UA Binary, XML or JSON, or an opc.tcp:// endpoint.";

  private static final int MAX_TIMEOUT_SECONDS = 3600;
  private static final Pattern URL =
      Pattern.compile("[A-Za-z][A-Za-z0-9.+-]+://.*", Pattern.DOTALL);

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "10",
      description = "How long to wait for each answer of a server. Default: ${DEFAULT-VALUE}.")
  private int timeoutSeconds;

  @Mixin private SecurityOptions securityOptions = new SecurityOptions();

  // So that a password is asked for once.
  private @Nullable ClientOptions resolved;

  static boolean isEndpoint(String source) {
    return URL.matcher(source).matches();
  }

  /** Returns the source, whose Session is closed again. */
  Source read(String source) {
    try (Source opened = open(source)) {
      return new Source(opened.name(), opened.file(), opened.notes(), Optional.empty());
    }
  }

  /** Returns the source, for the caller to close. */
  Source open(String source) {
    if (!isEndpoint(source)) {
      return ConfigurationFileArgument.source(pathOf(source));
    }
    PubSubClient client = connect(source);
    try {
      ServerConfiguration read = client.inspect();
      List<String> notes = new ArrayList<>(read.notes());
      if (MaskedSecrets.areIn(read.file().body())) {
        notes.add("it shows this user " + Secrets.MASK + " in the place of secrets");
      }
      return new Source(Secrets.standard().mask(source), read.file(), notes, Optional.of(client));
    } catch (IOException e) {
      client.close();
      throw failure(source, e);
    }
  }

  private static Path pathOf(String source) {
    try {
      return LocaleCheck.path(source);
    } catch (InvalidPathException e) {
      throw new CommandFailure(source + ": no file can have this name; check the path", e);
    }
  }

  PubSubClient connect(String endpoint) {
    if (timeoutSeconds < 1 || timeoutSeconds > MAX_TIMEOUT_SECONDS) {
      throw new CommandFailure("give a --timeout from 1 to " + MAX_TIMEOUT_SECONDS + " seconds");
    }
    if (resolved == null) {
      resolved =
          securityOptions
              .resolve(Terminal.ofSystem())
              .withTimeout(Duration.ofSeconds(timeoutSeconds));
    }
    try {
      return PubSubClient.connect(endpoint, resolved);
    } catch (IOException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }

  static CommandFailure failure(String endpoint, IOException cause) {
    return new CommandFailure(
        Text.show(endpoint) + ": " + cause.getMessage() + adviceOn(cause), cause);
  }

  static String adviceOn(IOException cause) {
    if (cause instanceof FileFormatException) {
      return "; the server's configuration file is not the standard's";
    }
    if (!(cause instanceof RefusedException refusal)) {
      return "; check that the server runs, or give a longer --timeout";
    }
    return Set.of(StatusCode.BAD_NOT_READABLE, StatusCode.BAD_NOT_WRITABLE)
            .contains(refusal.status())
        ? "; another client may have the file open, so try again later"
        : "";
  }
}
