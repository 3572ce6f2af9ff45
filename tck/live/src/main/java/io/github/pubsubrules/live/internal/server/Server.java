package io.github.pubsubrules.live.internal.server;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.live.internal.observed.ServerFacts;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.ConfigurationNodes;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A server under test, with what it has been found to offer. */
public final class Server {
  private static final NodeId CURRENT_TIME = NodeId.of(0, 2258);
  private static final NodeId OBJECTS = NodeId.of(0, 85);
  private static final NodeId PRODUCT_NAME = NodeId.of(0, 2261);
  private static final NodeId SOFTWARE_VERSION = NodeId.of(0, 2264);
  private static final Answer LEFT_OUT = new Answer(StatusCode.BAD_NOT_READABLE, List.of());

  private final Sessions sessions;
  private final ModelNodes nodes;
  private final ConfigurationNodes elements;
  private final ImmutableList<Child> objectsAtStart;
  private final Methods methods;
  private final ServerFile file;
  private final Survey survey;
  private final String product;
  private final List<String> profiles;
  private final LateRelease reservedIds = new LateRelease();

  /** Looks the server over, without changing it. */
  public Server(Sessions sessions, ServerFindings findings) {
    this.sessions = sessions;
    nodes = new ModelNodes(parent -> browse(List.of(parent)).get(0));
    elements = new ConfigurationNodes(nodes, this::readTogether);
    methods = new Methods(sessions, nodes);
    file = new ServerFile(sessions, methods, this::namespaces);
    survey = new Survey(nodes, methods, file);
    product = readProduct();
    profiles =
        elements
            .valueOf(ObjectPath.ROOT, "SupportedTransportProfiles")
            .map(value -> value.list(String.class))
            .orElse(List.of());
    objectsAtStart = objects();
    if (file.framing().isBare()) {
      findings.add(
          "file without ExtensionObject",
          Verdict.FAIL,
          "9.1.3.7.1",
          "The server's configuration file lacks the ExtensionObject around it (FILE-1).",
          List.of("The run writes its files in the same way."));
    }
  }

  public Sessions sessions() {
    return sessions;
  }

  public ModelNodes nodes() {
    return nodes;
  }

  public ConfigurationNodes elements() {
    return elements;
  }

  public Methods methods() {
    return methods;
  }

  public ServerFile file() {
    return file;
  }

  /** Returns the wait for the ids of a Session that has ended. */
  public LateRelease reservedIds() {
    return reservedIds;
  }

  public Set<Feature> features() {
    return Arrays.stream(Feature.values()).filter(this::offers).collect(toImmutableSet());
  }

  public boolean offers(Feature feature) {
    return survey.offers(feature);
  }

  public boolean hasFile() {
    return survey.hasFile();
  }

  public boolean canChangeAnything() {
    return survey.canChangeAnything();
  }

  /**
   * Returns whether the server lists its transport profiles, and this standard one is not there.
   */
  public boolean lacksProfile(String uri) {
    return !profiles.isEmpty()
        && TransportProfiles.STANDARD.contains(uri)
        && !profiles.contains(uri);
  }

  public ServerFacts facts() {
    return new ServerFacts(product, survey.has(), survey.gaps());
  }

  private String readProduct() {
    return sessions
        .ask(
            "the read of BuildInfo",
            session -> session.read(List.of(PRODUCT_NAME, SOFTWARE_VERSION), AttributeId.VALUE))
        .stream()
        .flatMap(answer -> answer.value(0).scalar(String.class).stream())
        .collect(joining(" "))
        .strip();
  }

  /** Returns what the Objects folder holds now. */
  public ImmutableList<Child> objects() {
    return ImmutableList.copyOf(browse(List.of(OBJECTS)).get(0));
  }

  public ImmutableList<Child> objectsAtStart() {
    return objectsAtStart;
  }

  /** Returns whether a NodeId names no node. */
  public boolean lacksNode(NodeId node) {
    StatusCode status =
        sessions
            .ask(
                "the read of a NodeClass",
                session -> session.read(List.of(node), AttributeId.NODE_CLASS))
            .get(0)
            .status();
    return status.equals(StatusCode.BAD_NODE_ID_UNKNOWN)
        || status.equals(StatusCode.BAD_NODE_ID_INVALID);
  }

  public List<List<Child>> browse(List<NodeId> parents) {
    return sessions.ask("a browse", session -> session.browse(parents));
  }

  /** Returns what was found missing at the start, and how it showed. */
  public List<String> gaps() {
    return survey.gaps();
  }

  /** Reads the namespace table, which may grow at any time. */
  public List<String> namespaces() {
    return read(ModelNodes.NAMESPACE_ARRAY, "NamespaceArray").list(String.class);
  }

  public VersionTime now() {
    Optional<Instant> time = read(CURRENT_TIME, "CurrentTime").scalar(Instant.class);
    try {
      return VersionTime.from(time.orElse(Instant.EPOCH));
    } catch (IllegalArgumentException | DateTimeException notSet) {
      // Many devices have no clock. Only the cases about the time need one.
      return VersionTime.NONE;
    }
  }

  /** Reads a value, or skips the case. */
  public WireValue read(NodeId variable, String name) {
    Answer answer = read(List.of(variable), name).get(0);
    if (answer.status().isBad()) {
      throw new CannotRunException(name + " cannot be read: " + answer.status());
    }
    return answer.value(0);
  }

  private List<Answer> readTogether(List<Child> variables) {
    return read(
        Lists.transform(variables, Child::nodeId),
        variables.stream().map(Child::name).collect(joining(", ")));
  }

  private List<Answer> read(List<NodeId> variables, String names) {
    return crashesOnReading(names)
        ? Collections.nCopies(variables.size(), LEFT_OUT)
        : sessions.ask(readOf(names), session -> session.read(variables, AttributeId.VALUE));
  }

  public boolean crashesOnReading(String names) {
    return sessions.crashes().isFatal(readOf(names));
  }

  private static String readOf(String names) {
    return "the read of " + names;
  }
}
