package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.guard.ExistingConfiguration;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Removes a run's elements from a shared server, by whichever means works there. */
final class Sweeper {
  private static final PubSubConfiguration2DataType NOTHING = PubSubConfiguration2DataType.empty();

  private static final Duration TIME_FOR_OTHERS = Duration.ofSeconds(1);

  private final Server server;
  private final Ownership ownership;
  private final String prefix;

  Sweeper(Server server, Ownership ownership, String prefix) {
    this.server = server;
    this.ownership = ownership;
    this.prefix = prefix;
  }

  private interface Means {
    void remove(PubSubConfiguration2DataType own, ExistingConfiguration existing)
        throws NoAnswerException;
  }

  /** Removes what it can, and returns the server's file afterwards; an empty one if it has none. */
  UABinaryFileDataType sweep() {
    if (!server.hasFile()) {
      attempt(this::byMethod, UABinaryFileDataType.of(NOTHING));
      return UABinaryFileDataType.of(NOTHING);
    }
    UABinaryFileDataType live = read();
    // The second round takes the helper that properties need.
    for (Means means :
        List.<Means>of(this::byReference, this::byReference, this::byOmission, this::byMethod)) {
      if (!ownership.list(live.body()).isEmpty()) {
        attempt(means, live);
        live = read();
      }
    }
    return live;
  }

  /** Reads the file. If a handle is in the way, ends those of the run and waits for the others. */
  private UABinaryFileDataType read() {
    try {
      return server.file.read();
    } catch (CannotRunException e) {
      server.sessions.close(Sessions.MAIN);
      Uninterruptibles.sleepUninterruptibly(TIME_FOR_OTHERS);
      return server.file.read();
    }
  }

  private void attempt(Means means, UABinaryFileDataType live) {
    try {
      means.remove(
          ownership.own(live.body()),
          new ExistingConfiguration(live.withBody(ownership.foreign(live.body()))));
    } catch (CannotRunException | NoAnswerException e) {
      // What counts is what is left afterwards.
    } finally {
      server.nodes.forget();
    }
  }

  private void byReference(PubSubConfiguration2DataType own, ExistingConfiguration existing)
      throws NoAnswerException {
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
    server.file.update(Caller.MAIN, existing.carriedWith(file), false, references);
  }

  private PubSubConnectionDataType helper() {
    return PubSubConnectionDataType.builder()
        .name(prefix + "Helper")
        .publisherId(Variant.of(BuiltInType.STRING, prefix))
        .transportProfileUri(TransportProfiles.UDP_UADP)
        .address(NetworkAddresses.of("opc.udp://127.0.0.1:49319"))
        .build();
  }

  /** For a server that takes the file as its new configuration, whatever the references. */
  private void byOmission(PubSubConfiguration2DataType own, ExistingConfiguration existing)
      throws NoAnswerException {
    server.file.update(
        Caller.MAIN,
        existing.carriedWith(NOTHING),
        false,
        existing.outOfReach(NOTHING, Ownership.removals(own)));
  }

  private void byMethod(
      PubSubConfiguration2DataType unusedOwn, ExistingConfiguration unusedExisting)
      throws NoAnswerException {
    if (server.offers(Feature.REMOVE_PUBLISHED_DATA_SET)) {
      for (Child dataSet : dataSetNodes()) {
        server.removeDataSet(Caller.MAIN, dataSet.nodeId());
      }
    }
  }

  private List<Child> dataSetNodes() {
    server.nodes.forget();
    return server.nodes.folder().map(server.nodes::children).orElse(List.of()).stream()
        .filter(child -> ownership.owns(child.browseName().name()))
        .toList();
  }

  /** Sweeps once more, for calls that took effect after their time-out, and lists what is left. */
  List<String> leftovers() {
    Set<String> left = new LinkedHashSet<>(ownership.list(sweep().body()));
    dataSetNodes().forEach(node -> left.add("published data set " + node.browseName().name()));
    return List.copyOf(left);
  }
}
