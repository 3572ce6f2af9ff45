package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
      description = "The configuration to start with. The file is never written.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    if (port < 0 || port > 0xFFFF) {
      throw new CommandFailure("there is no port " + port + "; give one from 0 to 65535");
    }
    PubSubConfiguration2DataType configuration =
        file == null
            ? PubSubConfiguration2DataType.empty()
            : ConfigurationFileArgument.read(file).body();
    PrintWriter out = spec.commandLine().getOut();
    try (ReferenceServer server = ReferenceServer.start(port, configuration)) {
      out.println("Listening on " + server.url());
      out.println(
          "Anonymous clients may configure it without security. It sends no PubSub messages.");
      out.println(
          "Changes stay in memory"
              + (file == null ? "" : "; " + Text.escape(file.toString()) + " is never written")
              + ". Ctrl-C stops it.");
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
}
