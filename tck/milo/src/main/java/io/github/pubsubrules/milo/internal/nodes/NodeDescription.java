package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/**
 * What one node is to be. Its members and its value are worked out only when somebody asks.
 *
 * @param declaration the node of namespace 0 that gives the browse name, class and DataType; for an
 *     node with a name of its own, its type or placeholder
 * @param typeDefinition the type of an Object, and of a Variable with attributes of its own
 * @param dataType a Variable's DataType, where it is not the declaration's
 * @param value gives a Variable's value in Milo's Java types, or as a structure of the core or a
 *     List of those. A mirror's Variable gives a whole DataValue.
 */
record NodeDescription(
    NodeId declaration,
    @Nullable NodeId typeDefinition,
    @Nullable NodeId dataType,
    Supplier<@Nullable Object> value,
    Members members,
    List<PubSubMethod> methods,
    @Nullable OwnAttributes own) {

  /** Lists the Objects and Variables below a node. */
  interface Members {
    void addTo(ImmutableList.Builder<NodeDescription> members);
  }

  private static final Members NO_MEMBERS = members -> {};

  private static final ImmutableListMultimap<NodeId, PubSubMethod> METHODS =
      Multimaps.index(
          List.of(PubSubMethod.values()), method -> ToMilo.nodeId(method.objectType().nodeId()));

  /** Returns the table's methods of an ObjectType. */
  static List<PubSubMethod> methodsOf(NodeId objectType) {
    return METHODS.get(objectType);
  }

  /** Describes an Object with a name of its own, and with the methods of its type. */
  static NodeDescription object(NodeId type, Members members) {
    return component(type, type, members);
  }

  /** Describes an Object that its parent's type declares, with the methods of its own type. */
  static NodeDescription component(NodeId declaration, NodeId type, Members members) {
    return new NodeDescription(declaration, type, null, () -> null, members, methodsOf(type), null);
  }

  static NodeDescription variable(NodeId declaration, Supplier<@Nullable Object> value) {
    return new NodeDescription(declaration, null, null, value, NO_MEMBERS, List.of(), null);
  }

  static NodeDescription own(
      NodeId declaration, NodeId type, OwnAttributes own, Supplier<@Nullable Object> value) {
    return new NodeDescription(declaration, type, null, value, NO_MEMBERS, List.of(), own);
  }

  /** Describes a String with its choices, which must have its DataType (OPC 10000-5, 7.18). */
  static NodeDescription selectionList(NodeId declaration, String value, Set<String> choices) {
    NodeDescription selections =
        new NodeDescription(
            NodeIds.SelectionListType_Selections,
            null,
            NodeIds.String,
            () -> choices.toArray(String[]::new),
            NO_MEMBERS,
            List.of(),
            null);
    return new NodeDescription(
        declaration, null, null, () -> value, members -> members.add(selections), List.of(), null);
  }

  static NodeDescription method(PubSubMethod method) {
    return variable(ToMilo.nodeId(method.declarationId()), () -> null);
  }
}
