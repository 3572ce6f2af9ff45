package io.github.pubsubrules.settings;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A typed view of the standard's transport or message settings, over the ExtensionObject that holds
 * them.
 *
 * <p>A member that has the wrong type reads as its default. What a view does not know stays in the
 * structure. A {@code with} method throws IllegalArgumentException for a number that its member
 * cannot hold.
 */
public abstract class Settings {
  private final ExtensionObject structure;

  Settings(ExtensionObject structure) {
    this.structure = structure;
  }

  static ExtensionObject blank(NodeId type) {
    return ExtensionObject.of(type, ImmutableMap.of());
  }

  static Optional<ExtensionObject> decoded(ExtensionObject given, NodeId... types) {
    ExtensionObject structure = given.decoded();
    return structure.form() == ExtensionObject.Form.DECODED
            && Arrays.asList(types).contains(structure.typeId())
        ? Optional.of(structure)
        : Optional.empty();
  }

  /** Returns the structure, as an element's transport or message settings take it. */
  public final ExtensionObject toExtensionObject() {
    return structure;
  }

  final <T> T scalar(String member, Class<T> type, T fallback) {
    return structure.member(member).scalar(type).orElse(fallback);
  }

  // An integer that its member can hold has the member's type already (UPD-8).
  final long number(String member) {
    Variant value = structure.member(member);
    Member declared =
        StandardTypes.structure(structure.typeId()).orElseThrow().members().get(member);
    return declared != null && declared.builtInType() == value.type()
        ? value.scalar(Long.class).orElse(0L)
        : 0;
  }

  final double duration(String member) {
    return scalar(member, Double.class, 0.0);
  }

  final String text(String member) {
    return scalar(member, String.class, "");
  }

  final <T> ImmutableList<T> list(String member, Class<T> type) {
    return ImmutableList.copyOf(Iterables.filter(structure.member(member).elements(), type));
  }

  final ExtensionObject with(String member, Variant value) {
    return with(structure.typeId(), member, value);
  }

  final ExtensionObject with(NodeId type, String member, Variant value) {
    Map<String, Variant> members = new LinkedHashMap<>(structure.members());
    members.put(member, value);
    return ExtensionObject.of(type, members);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Settings that && structure.equals(that.structure);
  }

  @Override
  public final int hashCode() {
    return structure.hashCode();
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName() + structure.members();
  }
}
