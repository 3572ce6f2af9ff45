package io.github.pubsubrules.live.internal.variables;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A Variable of the server, as far as it decides whether it can stand in for one of a case. */
record Candidate(
    NodeId nodeId, VariableAttributes attributes, long accessLevel, List<Child> properties) {
  private static final int CURRENT_READ = 0x1;
  private static final int CURRENT_WRITE = 0x2;

  /** Reads the Variables among these nodes. */
  static List<Candidate> read(Sessions sessions, List<NodeId> nodes) {
    Function<AttributeId, List<Answer>> read =
        attribute -> sessions.ask(session -> session.read(nodes, attribute));
    List<Answer> types = read.apply(AttributeId.DATA_TYPE);
    List<Answer> ranks = read.apply(AttributeId.VALUE_RANK);
    List<Answer> dimensions = read.apply(AttributeId.ARRAY_DIMENSIONS);
    List<Answer> levels = read.apply(AttributeId.ACCESS_LEVEL);
    List<List<Child>> children = sessions.ask(session -> session.browse(nodes));
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Optional<NodeId> type = types.get(i).value(0).scalar(NodeId.class);
      Optional<Long> rank = ranks.get(i).value(0).scalar(Long.class);
      Optional<Long> level = levels.get(i).value(0).scalar(Long.class);
      if (type.isPresent() && rank.isPresent() && level.isPresent()) {
        candidates.add(
            new Candidate(
                nodes.get(i),
                VariableAttributes.of(type.get())
                    .withValueRank(rank.get().intValue())
                    .withArrayDimensions(dimensions.get(i).value(0).list(Long.class)),
                level.get(),
                children.get(i).stream().filter(Child::isProperty).toList()));
      }
    }
    return candidates;
  }

  boolean isWritable() {
    return (accessLevel & CURRENT_WRITE) != 0;
  }

  /** Returns whether it has the same DataType, rank, dimensions and Properties. */
  boolean suits(
      VariableAttributes wanted, Map<QualifiedName, Variant> wantedProperties, Sessions sessions) {
    return (accessLevel & CURRENT_READ) != 0
        && attributes.dataType().equals(wanted.dataType())
        && attributes.valueRank() == wanted.valueRank()
        && knownDimensions(attributes).equals(knownDimensions(wanted))
        && properties.size() == wantedProperties.size()
        && properties.stream()
            .allMatch(
                property ->
                    wantedProperties.containsKey(property.browseName())
                        && sessions
                            .ask(session -> session.read(property.nodeId()))
                            .value(0)
                            .variant()
                            .equals(wantedProperties.get(property.browseName())));
  }

  private static List<Long> knownDimensions(VariableAttributes variable) {
    return variable.valueRank() > 0 && variable.arrayDimensions().stream().allMatch(n -> n == 0)
        ? List.of()
        : variable.arrayDimensions();
  }
}
