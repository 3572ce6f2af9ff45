package io.github.pubsubrules.cli;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.ua.VersionTime;
import java.time.Instant;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Walks through the methods on an embedded Eclipse Milo address space.")
@SuppressWarnings("NullAway.Init")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    new Demo(
            CallContext.of(DemoAddressSpace.start(), VersionTime.from(Instant.now())),
            spec.commandLine().getOut())
        .run();
    return Main.OK;
  }
}
