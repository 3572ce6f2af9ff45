package io.github.pubsubrules.call.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The host's type tree during one call. It asks for each type once, and survives a cycle. */
public final class TypeTree {
  private final AddressSpace addressSpace;
  private final Map<NodeId, Optional<KnownType>> types = new HashMap<>();
  private final Map<NodeId, Optional<KnownType>> structures = new HashMap<>();

  public TypeTree(AddressSpace addressSpace) {
    this.addressSpace = addressSpace;
  }

  /** Returns the type, unless the host lacks it or its supertypes never reach a built-in type. */
  public Optional<KnownType> find(NodeId id) {
    return types.computeIfAbsent(id, this::lookUp);
  }

  /** Returns a structure's DataType, if its type id or encoding id tells it. */
  public Optional<KnownType> typeOf(ExtensionObject structure) {
    if (structure.typeId().isNull()) {
      return Optional.empty();
    }
    return structures.computeIfAbsent(
        structure.typeId(),
        id ->
            find(id)
                .or(() -> StandardTypes.dataTypeOf(id).flatMap(this::find))
                .or(() -> addressSpace.dataTypeOfEncoding(id).flatMap(this::find))
                .filter(type -> type.encoding() == BuiltInType.EXTENSION_OBJECT));
  }

  private Optional<KnownType> lookUp(NodeId id) {
    Map<NodeId, DataTypeAttributes> lineage = new LinkedHashMap<>();
    NodeId next = id;
    while (!lineage.containsKey(next)) {
      Optional<DataTypeAttributes> attributes = addressSpace.dataType(next);
      if (attributes.isEmpty()) {
        break;
      }
      lineage.put(next, attributes.get());
      next = attributes.get().parent();
    }
    return lineage.keySet().stream()
        .flatMap(type -> encodingOf(type).stream())
        .findFirst()
        .map(
            encoding ->
                new KnownType(
                    id,
                    requireNonNull(lineage.get(id)),
                    ImmutableSet.copyOf(lineage.keySet()),
                    encoding));
  }

  /** Returns the encoding that a type fixes for all its subtypes. */
  public static Optional<BuiltInType> encodingOf(NodeId type) {
    if (type.equals(KnownType.ENUMERATION)) {
      return Optional.of(BuiltInType.INT32);
    }
    if (type.equals(KnownType.DECIMAL)) {
      return Optional.of(BuiltInType.EXTENSION_OBJECT);
    }
    return Arrays.stream(BuiltInType.values())
        .filter(builtIn -> builtIn != BuiltInType.NULL && builtIn.dataType().equals(type))
        .findFirst();
  }

  /**
   * Returns whether a literal suits a DataType. It travels as its built-in type, so a Double fits a
   * Duration (TGT-10).
   */
  public boolean accepts(KnownType type, Variant literal) {
    if (type.id().equals(KnownType.BASE_DATA_TYPE)) {
      return true;
    }
    if (type.encoding() != BuiltInType.VARIANT) {
      return literal.type() == type.encoding()
          && literal.elements().stream()
              .allMatch(
                  element ->
                      !(element instanceof ExtensionObject structure)
                          || typeOf(structure).map(given -> given.isA(type.id())).orElse(true));
    }
    NodeId family =
        type.lineage().stream()
            .filter(Set.of(KnownType.INTEGER, KnownType.UINTEGER, KnownType.NUMBER)::contains)
            .findFirst()
            .orElse(KnownType.BASE_DATA_TYPE);
    return find(literal.type().dataType()).filter(given -> given.isA(family)).isPresent();
  }
}
