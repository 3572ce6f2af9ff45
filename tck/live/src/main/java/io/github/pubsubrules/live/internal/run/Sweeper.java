package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementOperation;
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
import io.github.pubsubrules.live.internal.server.DataSetMethods;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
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

  Sweeper(Server server, Ownership ownership) {
    this.server = server;
    this.ownership = ownership;
  }

  private interface Means {
    void remove(PubSubConfiguration2DataType own, ExistingConfiguration existing)
        throws IOException;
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

  private void byMethod(
      PubSubConfiguration2DataType unusedOwn, ExistingConfiguration unusedExisting)
      throws IOException {
    if (server.offers(Feature.of(DataSetMethods.REMOVE))) {
      for (Child dataSet : dataSetNodes()) {
        ObjectPath path = ObjectPath.of(ReadBack.pathOf(dataSet.browseName().name()));
        server
            .methods()
            .call(
                Caller.MAIN,
                MethodCall.of(
                    DataSetMethods.REMOVE, ObjectPath.PUBLISHED_DATA_SETS, List.of(path)));
      }
    }
  }

  private List<Child> dataSetNodes() {
    server.nodes().forget();
    return server
        .nodes()
        .find(ObjectPath.PUBLISHED_DATA_SETS)
        .map(server.nodes()::children)
        .orElse(List.of())
        .stream()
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
