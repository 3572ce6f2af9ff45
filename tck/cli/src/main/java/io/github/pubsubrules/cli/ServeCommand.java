package io.github.pubsubrules.cli;

import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.hosting.NamespaceTranslation;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.subscriber.PubSubState;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description =
        "Runs the reference server on 127.0.0.1 until Ctrl-C. It takes anonymous clients without"
            + " security, and sends no PubSub messages.")
final class ServeCommand implements Callable<Integer> {
  private static final int MAX_WARNINGS = 10;

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "4840",
      description = "The port; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  private int port;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "The configuration to start with, translated to the server's namespaces by URI. The file is never written.")
  private @Nullable Path file;

  @Option(
      names = "--store",
      paramLabel = "FILE",
      description =
          "Keeps the configuration in this file, so that changes survive a restart. Once it exists, it counts in the place of --config.")
  private @Nullable Path store;

  @Override
  public Integer call() {
    if (port < 0 || port > 0xFFFF) {
      throw new CommandFailure("there is no port " + port + "; give one from 0 to 65535");
    }
    PrintWriter out = spec.commandLine().getOut();
    boolean resumes = store != null && Files.exists(store);
    try (ReferenceServer server =
        start(file == null || resumes ? null : ConfigurationFileArgument.read(file))) {
      out.println("Listening on " + server.url());
      out.println(
          "Anonymous clients may configure it without security. It sends no PubSub messages.");
      out.println(Text.escape(whereChangesGo(resumes)) + ". Ctrl-C stops it.");
      StandardStreams.requireWritten(out);
      new CountDownLatch(1).await();
    } catch (IOException e) {
      throw new CommandFailure(
          "cannot listen on port " + port + ": " + e.getMessage() + "; give another --port, or 0",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.OK;
  }

  private String whereChangesGo(boolean resumes) {
    String changes = store == null ? "Changes stay in memory" : "Changes are kept in " + store;
    return file == null
        ? changes
        : changes
            + "; "
            + file
            + (resumes ? " is not used, because the store exists" : " is never written");
  }

  private ReferenceServer start(@Nullable UABinaryFileDataType first) throws IOException {
    Set<String> table = new LinkedHashSet<>(ReferenceServer.namespaceUris());
    PubSubConfiguration2DataType configuration =
        first == null ? PubSubConfiguration2DataType.empty() : translate(first, table);
    try {
      return ReferenceServer.start(
          port,
          List.copyOf(table),
          options ->
              (store == null ? options : options.withStore(store))
                  .withConfiguration(configuration)
                  .withStateListener(ServeCommand::reportReady));
    } catch (UncheckedIOException e) {
      throw new CommandFailure(e.getMessage() + "; mend that, or give another --store", e);
    }
  }

  /** With no transport to start, all is ready at once. A reader would need a message. */
  static void reportReady(StateTransition transition, PubSubModel model) {
    boolean isReader =
        transition.object().element().filter(path -> path.kind() == ElementKind.READER).isPresent();
    if (transition.to() == PubSubState.PRE_OPERATIONAL && !isReader) {
      model.report(transition.object(), HostEvent.READY);
    }
  }

  /**
   * Another server's file is worth serving although its nodes are not here, so the table gains its
   * namespaces. With a store that would last only until the restart, so the file is refused.
   */
  private PubSubConfiguration2DataType translate(UABinaryFileDataType first, Set<String> table) {
    NamespaceTranslation translation = NamespaceTranslation.of(first, List.copyOf(table));
    if (translation.status().isGood()) {
      return translation.configuration();
    }
    if (store != null) {
      throw new CommandFailure(
          file
              + ": "
              + translation.status().reason()
              + "; mend the file, or serve it without --store");
    }
    warnOf(translation.problems());
    table.addAll(NamespaceTranslation.headerOf(first));
    return NamespaceTranslation.of(first, List.copyOf(table)).configuration();
  }

  private void warnOf(List<Result> problems) {
    PrintWriter err = spec.commandLine().getErr();
    problems.stream()
        .limit(MAX_WARNINGS)
        .forEach(problem -> err.println("warning: " + problem.reason()));
    err.println(
        "warning: "
            + (problems.size() > MAX_WARNINGS
                ? (problems.size() - MAX_WARNINGS) + " more like these; "
                : "")
            + "the file's other namespaces are added without nodes, and what cannot be read stays as it is");
    err.flush();
  }
}
