package io.github.pubsubrules.milo;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/**
 * The description of one node and its members.
 *
 * @param declaration the node of namespace 0 that gives the browse name, class and DataType; for an
 *     Object with a name of its own, its ObjectType
 * @param type the ObjectType, where it is not the declaration's
 * @param value gives a Variable's value in Milo's Java types when somebody reads it
 */
record Part(
    NodeId declaration,
    @Nullable NodeId type,
    Supplier<@Nullable Object> value,
    List<Part> members) {
  static Part object(NodeId type, List<Part> members) {
    return new Part(type, type, () -> null, members);
  }

  static Part object(NodeId declaration, NodeId type, Part... members) {
    return new Part(declaration, type, () -> null, List.of(members));
  }

  static Part variable(NodeId declaration, Supplier<@Nullable Object> value, Part... members) {
    return new Part(declaration, null, value, List.of(members));
  }

  static Part method(NodeId declaration) {
    return variable(declaration, () -> null);
  }
}
