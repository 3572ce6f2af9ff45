package io.github.pubsubrules.live.internal.server;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.VersionTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A server under test, with what it has been found to offer. */
public final class Server {
  private static final NodeId CURRENT_TIME = NodeId.of(0, 2258);

  private final Sessions sessions;
  private final ModelNodes nodes;
  private final Methods methods;
  private final ServerFile file;
  private final Survey survey;
  private final LateRelease reservedIds = new LateRelease();

  /** Looks the server over, without changing it. */
  public Server(Sessions sessions) {
    this.sessions = sessions;
    nodes =
        new ModelNodes(parent -> sessions.ask(session -> session.browse(List.of(parent))).get(0));
    methods = new Methods(sessions, nodes);
    file = new ServerFile(sessions, methods, this::namespaces);
    survey = new Survey(nodes, methods, file);
  }

  public Sessions sessions() {
    return sessions;
  }

  public ModelNodes nodes() {
    return nodes;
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
    // A data set is read back without its extension fields.
    return Arrays.stream(Feature.values())
        .filter(feature -> feature != Feature.ADD_EXTENSION_FIELD)
        .filter(this::offers)
        .collect(toImmutableSet());
  }

  public boolean offers(Feature feature) {
    return survey.offers(feature);
  }

  public boolean hasFile() {
    return offers(Feature.CONFIGURATION);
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
    Answer answer = sessions.ask(session -> session.read(variable));
    if (answer.status().isBad()) {
      throw new CannotRunException(name + " cannot be read: " + answer.status());
    }
    return answer.value(0);
  }
}
