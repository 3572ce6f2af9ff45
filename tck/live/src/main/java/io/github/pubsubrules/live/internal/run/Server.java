package io.github.pubsubrules.live.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.VersionTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A server under test, with what it has been found to offer. */
final class Server {
  static final String REMOVE_DATA_SET = "RemovePublishedDataSet";
  private static final ImmutableMap<Feature, String> METHOD_NAMES =
      ImmutableMap.<Feature, String>builder()
          .put(Feature.ADD_VARIABLES, "AddVariables")
          .put(Feature.REMOVE_VARIABLES, "RemoveVariables")
          .put(Feature.WRITE_PUBLISHED_DATA, "PublishedData")
          .put(Feature.ADD_PUBLISHED_DATA_ITEMS, "AddPublishedDataItems")
          .put(Feature.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE, "AddPublishedDataItemsTemplate")
          .put(Feature.REMOVE_PUBLISHED_DATA_SET, REMOVE_DATA_SET)
          .put(Feature.CREATE_TARGET_VARIABLES, "CreateTargetVariables")
          .put(Feature.ADD_TARGET_VARIABLES, "AddTargetVariables")
          .put(Feature.REMOVE_TARGET_VARIABLES, "RemoveTargetVariables")
          .put(Feature.CLOSE_AND_UPDATE, ServerFile.CLOSE_AND_UPDATE)
          .put(Feature.RESERVE_IDS, ServerFile.RESERVE_IDS)
          .buildOrThrow();
  private static final NodeId NAMESPACE_ARRAY = NodeId.of(0, 2255);
  private static final NodeId CURRENT_TIME = NodeId.of(0, 2258);
  private static final long NO_HANDLE = 0xFFFF_FFFFL;

  final Sessions sessions;
  final Nodes nodes;
  final Methods methods;
  final ServerFile file;
  final List<String> namespaces;
  private final Set<Feature> features = EnumSet.of(Feature.SESSIONS);
  private final Set<String> gaps = new LinkedHashSet<>();

  private interface Probe {
    void run() throws NoAnswerException;
  }

  /** Looks the server over, with calls that cannot change anything. */
  Server(Sessions sessions) {
    this.sessions = sessions;
    nodes = new Nodes(sessions);
    methods = new Methods(sessions, nodes);
    file = new ServerFile(sessions, nodes, methods);
    namespaces = read(NAMESPACE_ARRAY, "NamespaceArray").list(String.class);
    surveyFile();
    surveyFolder();
    if (offers(Feature.CLOSE_AND_UPDATE) || offers(Feature.ADD_PUBLISHED_DATA_ITEMS)) {
      // Whether an element has its methods shows only once there is one.
      Collections.addAll(
          features, Feature.ADD_VARIABLES, Feature.REMOVE_VARIABLES, Feature.WRITE_PUBLISHED_DATA);
    }
  }

  private void surveyFile() {
    if (nodes.file().isEmpty()) {
      gaps.add("the server's PubSubConfiguration is missing");
      return;
    }
    probe(file::read, Feature.CONFIGURATION);
    // Without the file's content, no update could carry the elements that are there.
    if (hasFile()) {
      probe(
          () -> file.closeAndUpdate(Caller.MAIN, NO_HANDLE, true, List.of()),
          Feature.CLOSE_AND_UPDATE,
          Feature.FILE_HANDLES,
          Feature.CREATE_TARGET_VARIABLES,
          Feature.ADD_TARGET_VARIABLES,
          Feature.REMOVE_TARGET_VARIABLES);
      probe(
          () -> file.reserveIds(Caller.MAIN, TransportProfiles.UDP_UADP, 0, 0),
          Feature.RESERVE_IDS);
    }
  }

  private void surveyFolder() {
    for (Feature feature :
        List.of(Feature.ADD_PUBLISHED_DATA_ITEMS, Feature.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE)) {
      if (nodes.fixed(nodes.folder(), nameOf(feature)).isPresent()) {
        features.add(feature);
      } else {
        gaps.add("the server's " + nameOf(feature) + " is missing");
      }
    }
    probe(() -> removeDataSet(Caller.MAIN, NodeId.NULL), Feature.REMOVE_PUBLISHED_DATA_SET);
  }

  private void probe(Probe probe, Feature... shown) {
    try {
      probe.run();
      Collections.addAll(features, shown);
    } catch (CannotRunException | NoAnswerException e) {
      gaps.add(String.valueOf(e.getMessage()));
    }
  }

  static String nameOf(Feature method) {
    return requireNonNull(METHOD_NAMES.get(method));
  }

  Set<Feature> features() {
    return ImmutableSet.copyOf(Sets.filter(features, this::offers));
  }

  boolean offers(Feature feature) {
    return features.contains(feature) && methods.mayExist(METHOD_NAMES.getOrDefault(feature, ""));
  }

  boolean hasFile() {
    return offers(Feature.CONFIGURATION);
  }

  /** Returns what the survey found missing, and how it showed. */
  List<String> gaps() {
    return List.copyOf(gaps);
  }

  @CanIgnoreReturnValue
  Answer removeDataSet(Caller caller, NodeId dataSet) throws NoAnswerException {
    return methods.callFixed(
        caller, nodes.folder(), REMOVE_DATA_SET, WireValue.of(BuiltInType.NODE_ID, dataSet));
  }

  VersionTime now() {
    Optional<Instant> time = read(CURRENT_TIME, "CurrentTime").scalar(Instant.class);
    try {
      return VersionTime.from(time.orElse(Instant.EPOCH));
    } catch (IllegalArgumentException | DateTimeException notSet) {
      // Many devices have no clock. Only the cases about the time need one.
      return VersionTime.NONE;
    }
  }

  /** Reads a value, or skips the case. */
  WireValue read(NodeId variable, String name) {
    Answer answer = sessions.ask(session -> session.read(variable));
    if (answer.status().isBad()) {
      throw new CannotRunException(name + " cannot be read: " + answer.status());
    }
    return answer.value(0);
  }
}
