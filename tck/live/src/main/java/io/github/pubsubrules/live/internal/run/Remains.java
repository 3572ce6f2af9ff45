package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.SetUpMethods;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.milo.client.internal.Placed;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Some servers delete any node that a Remove method is given, and keep the element behind it. It
 * would live on unseen, and be taken for the next one that gets its NodeId. So after a case, the
 * right method is called for each element that a wrong one has accepted.
 */
final class Remains {
  private final Server server;
  private final List<Placed> suspects = new ArrayList<>();

  Remains(Server server) {
    this.server = server;
  }

  /** Returns the connections and data sets that a call would give to another kind's method. */
  List<Placed> atRiskIn(MethodCall call) {
    return call.arguments().stream()
        .filter(ObjectPath.class::isInstance)
        .flatMap(argument -> placed((ObjectPath) argument).stream())
        .filter(node -> SetUpMethods.removalOf(node) != call.method())
        .toList();
  }

  private Optional<Placed> placed(ObjectPath path) {
    Optional<ObjectPath> top =
        path.element()
            .filter(element -> element.parent().isEmpty())
            .flatMap(
                element ->
                    path.parent()
                        .or(
                            () ->
                                ReadBack.TOP_FOLDERS.stream()
                                    .filter(
                                        one -> one.folderKind().equals(Optional.of(element.kind())))
                                    .findFirst()));
    return top.flatMap(
        parent -> server.nodes().find(path).map(node -> new Placed(node, path, parent)));
  }

  void suspect(List<Placed> accepted) {
    suspects.addAll(accepted);
  }

  void remove() {
    for (Placed suspect : suspects) {
      try {
        // Only a NodeId of no node is sure to be nobody else's.
        if (server.lacksNode(suspect.node().nodeId())) {
          server.methods().remove(suspect);
        }
      } catch (CannotRunException | IOException e) {
        // Nothing of it can be seen, so there is nothing more to try or to list.
      }
    }
  }
}
