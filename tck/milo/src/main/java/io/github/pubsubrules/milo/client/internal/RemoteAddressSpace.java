package io.github.pubsubrules.milo.client.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A server's nodes as the rules ask for them. Each is read once. A request without an answer throws
 * {@link UncheckedIOException}.
 */
public final class RemoteAddressSpace implements AddressSpace {
  private static final AddressSpace STANDARD = InMemoryAddressSpace.builder().build();

  // Attributes that only a DataType has, which the core's AttributeId leaves out.
  private static final long IS_ABSTRACT = 8;
  private static final long DATA_TYPE_DEFINITION = 23;

  private static final long VARIABLE_CLASS = 2;

  private record Node(boolean exists, Optional<VariableAttributes> variable) {}

  private interface Request<T> {
    T send() throws NoAnswerException;
  }

  private final ClientSession session;
  private final List<String> namespaceUris;
  private final Set<NodeId> expected;
  private final Map<NodeId, Node> nodes = new HashMap<>();
  private final Map<NodeId, List<Child>> children = new HashMap<>();
  private final Map<NodeId, Optional<DataTypeAttributes>> dataTypes = new HashMap<>();

  /** The expected nodes are read together, in few requests, once any node is asked for. */
  public RemoteAddressSpace(
      ClientSession session, List<String> namespaceUris, Collection<NodeId> expected) {
    this.session = session;
    this.namespaceUris = namespaceUris;
    this.expected = new LinkedHashSet<>(expected);
  }

  @Override
  public List<String> namespaceUris() {
    return namespaceUris;
  }

  @Override
  public boolean exists(NodeId nodeId) {
    return node(nodeId).exists();
  }

  @Override
  public Optional<VariableAttributes> variable(NodeId nodeId) {
    return node(nodeId).variable();
  }

  private Node node(NodeId id) {
    if (!nodes.containsKey(id)) {
      expected.add(id);
      readNodes(List.copyOf(expected));
      expected.clear();
    }
    return requireNonNull(nodes.get(id));
  }

  private void readNodes(List<NodeId> ids) {
    List<Answer> classes = read(ids, AttributeId.NODE_CLASS.id());
    List<Answer> types = read(ids, AttributeId.DATA_TYPE.id());
    List<Answer> ranks = read(ids, AttributeId.VALUE_RANK.id());
    List<Answer> dimensions = read(ids, AttributeId.ARRAY_DIMENSIONS.id());
    List<Answer> descriptions = read(ids, AttributeId.DESCRIPTION.id());
    for (int i = 0; i < ids.size(); i++) {
      Optional<Long> nodeClass = classes.get(i).value(0).scalar(Long.class);
      VariableAttributes attributes =
          VariableAttributes.builder()
              .dataType(types.get(i).value(0).scalar(NodeId.class).orElse(NodeId.NULL))
              .valueRank(ranks.get(i).value(0).scalar(Long.class).orElse(-1L).intValue())
              .arrayDimensions(
                  Lists.transform(
                      dimensions.get(i).value(0).list(Long.class),
                      length -> length & Unsigned.MAX_UINT32))
              .description(
                  descriptions
                      .get(i)
                      .value(0)
                      .scalar(LocalizedText.class)
                      .orElse(LocalizedText.EMPTY))
              .build();
      nodes.put(
          ids.get(i),
          new Node(
              nodeClass.isPresent(),
              nodeClass.filter(found -> found == VARIABLE_CLASS).map(found -> attributes)));
    }
  }

  @Override
  public Optional<Variant> property(NodeId variable, QualifiedName browseName) {
    return children
        .computeIfAbsent(variable, id -> answerTo(() -> session.browse(List.of(id))).get(0))
        .stream()
        .filter(child -> child.isProperty() && child.browseName().equals(browseName))
        .findFirst()
        .map(child -> value(child.nodeId(), AttributeId.VALUE.id()).variant());
  }

  @Override
  public Optional<DataTypeAttributes> dataType(NodeId nodeId) {
    // Small servers leave most of namespace 0 out.
    return STANDARD
        .dataType(nodeId)
        .or(() -> dataTypes.computeIfAbsent(nodeId, this::readDataType));
  }

  private Optional<DataTypeAttributes> readDataType(NodeId id) {
    Optional<NodeId> parent =
        id.isNull() ? Optional.empty() : answerTo(() -> session.supertypeOf(id));
    if (parent.isEmpty()) {
      return Optional.empty();
    }
    WireValue definition = value(id, DATA_TYPE_DEFINITION);
    return Optional.of(
        DataTypeAttributes.builder()
            .parent(parent.get())
            .browseName(
                value(id, AttributeId.BROWSE_NAME.id())
                    .scalar(QualifiedName.class)
                    .orElse(QualifiedName.NULL))
            .isAbstract(value(id, IS_ABSTRACT).scalar(Boolean.class).orElse(false))
            .structureDefinition(definition.structure(StructureDefinition.class))
            .enumDefinition(definition.structure(EnumDefinition.class))
            .build());
  }

  private WireValue value(NodeId id, long attribute) {
    return read(List.of(id), attribute).get(0).value(0);
  }

  private List<Answer> read(List<NodeId> ids, long attribute) {
    return answerTo(() -> session.read(ids, attribute));
  }

  private static <T> T answerTo(Request<T> request) {
    try {
      return request.send();
    } catch (NoAnswerException e) {
      throw new UncheckedIOException(e);
    }
  }
}
