package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.guard.CombinedFile;
import io.github.pubsubrules.live.internal.guard.ExistingConfiguration;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.server.Caller;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.live.internal.server.SetUpMethods;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.Placed;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Removes a run's elements from a shared server, by whichever means works there. */
final class Sweeper {
  private static final PubSubConfiguration2DataType NOTHING = PubSubConfiguration2DataType.empty();

  private static final Duration TIME_FOR_OTHERS = Duration.ofSeconds(1);

  private final Server server;
  private final Ownership ownership;

  Sweeper(Server server, Ownership ownership) {
    this.server = server;
    this.ownership = ownership;
  }

  private interface Means {
    void remove(PubSubConfiguration2DataType own, ExistingConfiguration existing)
        throws IOException;
  }

  /** Removes what it can, and returns the server's file afterwards, if it has one. */
  Optional<UABinaryFileDataType> sweep() {
    if (!server.hasFile()) {
      removeNodes();
      return Optional.empty();
    }
    UABinaryFileDataType live = read();
    // The second round takes the helper that properties need.
    for (Means means : List.<Means>of(this::byReference, this::byReference, this::byOmission)) {
      if (server.offers(Feature.CLOSE_AND_UPDATE) && !ownership.list(live.body()).isEmpty()) {
        attempt(means, live);
        live = read();
      }
    }
    // An empty folder is in no file.
    return Optional.of(removeNodes() ? read() : live);
  }

  /** Reads the file. If a handle is in the way, ends those of the run and waits for the others. */
  private UABinaryFileDataType read() {
    try {
      return server.file().read();
    } catch (CannotRunException e) {
      server.sessions().close(Sessions.MAIN);
      Uninterruptibles.sleepUninterruptibly(TIME_FOR_OTHERS);
      return server.file().read();
    }
  }

  private void attempt(Means means, UABinaryFileDataType live) {
    try {
      means.remove(
          ownership.own(live.body()),
          new ExistingConfiguration(live.withBody(ownership.foreign(live.body()))));
    } catch (CannotRunException | IOException e) {
      // What counts is what is left afterwards.
    } finally {
      server.nodes().forget();
    }
  }

  private void byReference(PubSubConfiguration2DataType own, ExistingConfiguration existing)
      throws IOException {
    PubSubConfiguration2DataType file =
        own.withConfigurationProperties(
            Lists.transform(
                own.configurationProperties(), property -> property.withValue(Variant.NULL)));
    List<PubSubConfigurationRefDataType> references = Ownership.removals(own);
    if (references.isEmpty()) {
      // Properties change only along with an element.
      file = file.withConnections(List.of(helper()));
      references =
          List.of(
              PubSubConfigurationRefDataType.connection(0).withOperations(ElementOperation.ADD));
    }
    server.file().update(Caller.MAIN, new CombinedFile(file, existing).file(), false, references);
  }

  private PubSubConnectionDataType helper() {
    return PubSubConnectionDataType.builder()
        .name(ownership.name("Helper"))
        .publisherId(Variant.of(BuiltInType.STRING, ownership.name("")))
        .transportProfileUri(TransportProfiles.UDP_UADP)
        .address(NetworkAddresses.of("opc.udp://localhost:49319"))
        .build();
  }

  /** For a server that takes the file as its new configuration, whatever the references. */
  private void byOmission(PubSubConfiguration2DataType own, ExistingConfiguration existing)
      throws IOException {
    CombinedFile onlyExisting = new CombinedFile(NOTHING, existing);
    server
        .file()
        .update(
            Caller.MAIN,
            onlyExisting.file(),
            false,
            onlyExisting.references(Ownership.removals(own)));
  }

  /** Calls the Remove methods, and returns whether there was anything to call them for. */
  @CanIgnoreReturnValue
  private boolean removeNodes() {
    List<Placed> removable =
        ownNodes().stream()
            .filter(node -> server.offers(Feature.of(SetUpMethods.removalOf(node))))
            .toList();
    for (Placed node : removable) {
      try {
        server.methods().remove(node);
      } catch (CannotRunException | IOException e) {
        // What counts is what is left afterwards.
      }
    }
    server.nodes().forget();
    return !removable.isEmpty();
  }

  /** Returns connections before the data sets that they use, and folders after what they hold. */
  private List<Placed> ownNodes() {
    ModelNodes nodes = server.nodes();
    nodes.forget();
    List<Placed> own = new ArrayList<>();
    nodes.root().stream()
        .flatMap(root -> nodes.elementsIn(root, ElementKind.CONNECTION).stream())
        .filter(node -> ownership.owns(node.name()))
        .forEach(
            node ->
                own.add(
                    new Placed(
                        node,
                        ObjectPath.of(ElementPath.of(ElementKind.CONNECTION, node.name())),
                        ObjectPath.ROOT)));
    for (ObjectPath top : ReadBack.TOP_FOLDERS) {
      own.addAll(Lists.reverse(nodes.beneath(top, ownership::owns)));
    }
    return own;
  }

  /** Sweeps once more, for calls that took effect after their time-out, and lists what is left. */
  List<String> leftovers() {
    Set<String> left = new LinkedHashSet<>();
    sweep().ifPresent(file -> left.addAll(ownership.list(file.body())));
    ownNodes().forEach(node -> left.add(labelOf(node.path())));
    // Some servers make an Object for each reader, and keep it.
    Multiset<String> appeared = LinkedHashMultiset.create();
    server.objects().stream()
        .filter(node -> !server.objectsAtStart().contains(node))
        .forEach(node -> appeared.add(node.name()));
    appeared.forEachEntry(
        (name, count) ->
            left.add(
                "node Objects/"
                    + name
                    + (count > 1 ? " (" + count + " of them)" : "")
                    + ", new since the start"));
    return List.copyOf(left);
  }

  private static String labelOf(ObjectPath path) {
    return path.element()
        .map(element -> Ownership.labelOf(element.kind()) + " " + element.name())
        .orElse("folder " + path);
  }
}
