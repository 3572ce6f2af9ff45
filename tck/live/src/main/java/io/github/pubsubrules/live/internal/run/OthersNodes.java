package io.github.pubsubrules.live.internal.run;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.adapt.ElementsByPath;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.milo.client.internal.Child;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a server without a file had before the run, as its nodes show it. That takes several
 * requests for each element, so a large configuration is read again only after some cases.
 */
final class OthersNodes {
  private static final int ELEMENTS_PER_CASE = 10;

  private final Server server;
  private final Ownership ofRun;
  private @Nullable UABinaryFileDataType last;
  private int casesToSkip;

  OthersNodes(Server server, Ownership ofRun) {
    this.server = server;
    this.ofRun = ofRun;
  }

  boolean wereRead() {
    return last != null;
  }

  UABinaryFileDataType asLastRead() {
    return last == null ? read() : last;
  }

  UABinaryFileDataType afterACase() {
    // The next case must not reuse the ids of a connection that could not be removed.
    return casesToSkip-- > 0 && connections().stream().noneMatch(ofRun::owns)
        ? asLastRead()
        : read();
  }

  /** Leaves out the run's data sets: a server that cannot remove them soon has hundreds. */
  UABinaryFileDataType read() {
    server.nodes().forget();
    Set<String> connections = connections();
    PubSubConfiguration2DataType configuration =
        server
            .elements()
            .read(name -> !ofRun.owns(name) || connections.contains(name))
            .configuration();
    casesToSkip = ElementsByPath.of(configuration).size() / ELEMENTS_PER_CASE;
    last = UABinaryFileDataType.of(configuration);
    return last;
  }

  private Set<String> connections() {
    return server.nodes().root().stream()
        .flatMap(root -> server.nodes().elementsIn(root, ElementKind.CONNECTION).stream())
        .map(Child::name)
        .collect(toImmutableSet());
  }
}
