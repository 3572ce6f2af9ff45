package io.github.pubsubrules.call.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the members of a decoded standard structure. One of the wrong type reads as its default.
 */
public record StructureView(ExtensionObject structure) {
  /** Returns a view of a structure that has this DataType, whether it is encoded or decoded. */
  public static Optional<StructureView> from(ExtensionObject structure, NodeId dataType) {
    return Optional.of(structure)
        .filter(any -> StandardTypes.dataTypeOf(any.typeId()).equals(Optional.of(dataType)))
        .map(ExtensionObject::decoded)
        .filter(decoded -> decoded.form() == ExtensionObject.Form.DECODED)
        .map(StructureView::new);
  }

  public static StructureView blank(NodeId dataType) {
    return new StructureView(ExtensionObject.of(dataType, ImmutableMap.of()));
  }

  public NodeId nodeId(String member) {
    return structure.member(member).scalar(NodeId.class).orElse(NodeId.NULL);
  }

  public String text(String member) {
    return structure.member(member).scalar(String.class).orElse("");
  }

  /** Returns a UInt32. */
  public long number(String member) {
    Variant value = structure.member(member);
    return value.type() == BuiltInType.UINT32 ? value.scalar(Long.class).orElse(0L) : 0;
  }

  public <T> ImmutableList<T> list(String member, Class<T> type) {
    return ImmutableList.copyOf(Iterables.filter(structure.member(member).elements(), type));
  }

  /** Reads each structure that a member holds. */
  public <T> ImmutableList<T> structures(String member, Function<StructureView, T> reader) {
    return list(member, ExtensionObject.class).stream()
        .map(StructureView::new)
        .map(reader)
        .collect(toImmutableList());
  }

  public StructureView with(String member, BuiltInType type, Object value) {
    Map<String, Variant> members = new LinkedHashMap<>(structure.members());
    members.put(
        member,
        value instanceof List<?> list ? Variant.ofArray(type, list) : Variant.of(type, value));
    return new StructureView(ExtensionObject.of(structure.typeId(), members));
  }
}
