package io.github.pubsubrules.live.internal.variables;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A Variable of the server, as far as it decides whether it can stand in for one of a case. */
record Candidate(
    NodeId nodeId, VariableAttributes attributes, long accessLevel, List<Child> properties) {
  static final int SCALAR = -1;

  /** The ranks that also allow a scalar: Any, and ScalarOrOneDimension. */
  private static final ImmutableSet<Integer> OPEN_RANKS = ImmutableSet.of(-2, -3);

  private static final ImmutableSet<NodeId> PLAIN_TYPES =
      EnumSet.range(BuiltInType.BOOLEAN, BuiltInType.DATE_TIME).stream()
          .map(BuiltInType::dataType)
          .collect(toImmutableSet());
  private static final int CURRENT_READ = 0x1;
  private static final int CURRENT_WRITE = 0x2;

  /** Reads the Variables among these nodes. */
  static List<Candidate> read(Sessions sessions, List<NodeId> nodes) {
    Function<AttributeId, List<Answer>> read =
        attribute ->
            sessions.ask(
                "the read of Variables' attributes", session -> session.read(nodes, attribute));
    List<Answer> types = read.apply(AttributeId.DATA_TYPE);
    List<Answer> ranks = read.apply(AttributeId.VALUE_RANK);
    List<Answer> dimensions = read.apply(AttributeId.ARRAY_DIMENSIONS);
    List<Answer> levels = read.apply(AttributeId.ACCESS_LEVEL);
    List<List<Child>> children = sessions.ask("a browse", session -> session.browse(nodes));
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
    return isReadable()
        && isLike(wanted)
        && properties.size() == wantedProperties.size()
        && properties.stream()
            .allMatch(
                property ->
                    wantedProperties.containsKey(property.browseName())
                        && sessions
                            .ask(
                                "the read of a Variable's Property",
                                session -> session.read(property.nodeId()))
                            .value(0)
                            .variant()
                            .equals(wantedProperties.get(property.browseName())));
  }

  boolean isLike(VariableAttributes wanted) {
    return attributes.dataType().equals(wanted.dataType())
        && attributes.valueRank() == wanted.valueRank()
        && knownDimensions(attributes).equals(knownDimensions(wanted));
  }

  /**
   * Returns whether it may do for a Variable that has no Properties and nothing special about it: a
   * scalar may have an open rank, and one plain built-in type may stand for another.
   */
  boolean resembles(VariableAttributes wanted) {
    boolean hasShape =
        attributes.valueRank() == wanted.valueRank()
            ? knownDimensions(attributes).equals(knownDimensions(wanted))
            : wanted.valueRank() == SCALAR && OPEN_RANKS.contains(attributes.valueRank());
    return isReadable()
        && properties.isEmpty()
        && hasShape
        && (attributes.dataType().equals(wanted.dataType())
            || PLAIN_TYPES.containsAll(List.of(attributes.dataType(), wanted.dataType())));
  }

  private boolean isReadable() {
    return (accessLevel & CURRENT_READ) != 0;
  }

  private static List<Long> knownDimensions(VariableAttributes variable) {
    return variable.valueRank() > 0 && variable.arrayDimensions().stream().allMatch(n -> n == 0)
        ? List.of()
        : variable.arrayDimensions();
  }
}
