package io.github.pubsubrules.cli;

import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.mapping.internal.MaskedSecrets;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.milo.client.Deployment;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.milo.client.PubSubClient;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.milo.client.UpdateResult;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "apply",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Makes a server's configuration that of a file, in one update. It shows the plan and asks"
            + " first. Exits with 1 if the server refuses, or would.")
@SuppressWarnings("NullAway.Init")
final class ApplyCommand implements Callable<Integer> {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The desired configuration, in UA Binary, XML or JSON.")
  private Path file;

  @Parameters(index = "1", paramLabel = "ENDPOINT", description = "Such as opc.tcp://plc:4840.")
  private String endpoint;

  @Option(names = "--yes", description = "Changes the server without asking first.")
  private boolean yes;

  @Option(names = "--dry-run", description = "Only shows the plan.")
  private boolean dryRun;

  @Mixin private SourceOptions sources = new SourceOptions();

  Optional<Terminal> terminal = Terminal.ofSystem();

  @Override
  public Integer call() {
    Source desired = ConfigurationFileArgument.source(file);
    try (PubSubClient client = sources.connect(endpoint)) {
      Deployment deployment = Deployment.prepare(client, readFile(client), desired.file());
      requireSendable(deployment.plan());
      desired.printNotes(spec.commandLine().getOut(), false);
      show(deployment);
      if (!deployment.isFeasible()) {
        say("Nothing was sent, because the file cannot work on this server as it is.");
        return Main.FOUND_FAULT;
      }
      if (deployment.plan().isEmpty() || dryRun) {
        say(
            deployment.plan().isEmpty()
                ? "Nothing to do."
                : "This was a dry run, so nothing was sent.");
        return Main.OK;
      }
      confirm();
      return send(deployment) ? readBack(client, desired) : refused(client, deployment);
    } catch (IOException e) {
      throw SourceOptions.failure(endpoint, e);
    }
  }

  private UABinaryFileDataType readFile(PubSubClient client) throws IOException {
    try {
      return client.read();
    } catch (RefusedException e) {
      // Some refusals come with advice of their own.
      if (!(e.getMessage() + SourceOptions.adviceOn(e)).contains("; ")) {
        throw new CommandFailure(
            Text.show(endpoint)
                + ": "
                + e.getMessage()
                + "; apply needs a server whose PubSubConfiguration file works",
            e);
      }
      throw e;
    }
  }

  private void requireSendable(Plan plan) {
    if (MaskedSecrets.areIn(plan.file())) {
      throw new CommandFailure(
          file
              + ": it has "
              + Secrets.MASK
              + " in the place of a secret, which would replace the real one;"
              + " write the secret in, or export as a --user who may configure PubSub");
    }
    try {
      var unused = PubSubFiles.encode(UABinaryFileDataType.of(plan.file()));
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(
          file + ": a server takes only UA Binary, which cannot hold it: " + e.getMessage(), e);
    }
  }

  private void show(Deployment deployment) {
    // With a node or namespace missing, the plan would show changes that nobody asked for.
    if (deployment.problems().isEmpty()) {
      PlanText.print(deployment.plan(), deployment.current().body(), this::say);
    }
    deployment.notes().forEach(note -> say("Note: " + note));
    deployment.problems().forEach(problem -> say(PlanText.problem(problem)));
  }

  private void confirm() {
    // Before the server is changed by a plan that nobody could read.
    StandardStreams.requireWritten(spec.commandLine().getOut());
    if (!yes) {
      terminal
          .orElseThrow(
              () ->
                  new CommandFailure(
                      "there is no terminal to ask on, so nothing was changed; give --yes or --dry-run"))
          .confirm("Apply this to " + Text.show(endpoint) + "?");
    }
  }

  /** Returns whether the server took the whole plan. */
  private boolean send(Deployment deployment) throws IOException {
    say("Saved what was there as " + save(deployment.current()));
    UpdateResult result;
    try {
      result = deployment.send();
    } catch (RefusedException e) {
      say("Stopped: " + e.getMessage() + SourceOptions.adviceOn(e) + ".");
      return false;
    } catch (NoAnswerException e) {
      throw new CommandFailure(
          e.getMessage()
              + ", so the update may or may not have been applied; run diff against the endpoint",
          e);
    }
    if (result.status().isBad()) {
      say("The server refused the update: " + result.status());
    }
    Streams.forEachPair(
        deployment.plan().steps().stream(),
        result.results().stream(),
        (step, code) -> {
          if (code.isBad()) {
            say("The server refused " + step + ": " + code);
          }
        });
    return !result.status().isBad() && result.results().stream().noneMatch(StatusCode::isBad);
  }

  /**
   * Saves beside the desired file, or among the temporary files if that lies where nothing can be
   * written.
   */
  private Path save(UABinaryFileDataType current) {
    Path folder = file.resolveSibling("");
    boolean isUsable =
        Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && Files.isWritable(folder.toAbsolutePath());
    Path backup =
        (isUsable ? folder : Path.of(System.getProperty("java.io.tmpdir")))
            .resolve(file.getFileName() + ".before-" + STAMP.format(Instant.now()) + ".uabinary");
    OutputFiles.write(backup, current);
    return backup;
  }

  private int readBack(PubSubClient client, Source desired) throws IOException {
    say("Applied.");
    Deployment rest = Deployment.prepare(client, client.read(), desired.file());
    if (rest.isFeasible() && rest.plan().isEmpty() && rest.plan().unchangeable().isEmpty()) {
      say("The server's configuration now is that of the file.");
    } else {
      say("This still differs:");
      show(rest);
    }
    return Main.OK;
  }

  private int refused(PubSubClient client, Deployment deployment) throws IOException {
    say(
        client.read().body().equals(deployment.current().body())
            ? "The server is as it was."
            : "The server's configuration is not the one that the plan was made for; run apply again for a new plan.");
    return Main.FOUND_FAULT;
  }

  private void say(String line) {
    spec.commandLine().getOut().println(Text.escape(line));
    spec.commandLine().getOut().flush();
  }
}
