package io.github.pubsubrules.ua.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The one form of a decoded standard structure (UPD-8): its members as a reader of any encoding
 * would find them.
 */
public final class CanonicalForm {
  private CanonicalForm() {}

  /**
   * Returns every member in wire order and in its declared type, with defaults for those absent. A
   * member that does not fit stays as given, and unknown ones follow, so that nothing is lost.
   */
  public static ImmutableMap<String, Variant> of(
      StandardStructure structure, ImmutableMap<String, Variant> given) {
    if (isCanonical(structure, given)) {
      return given;
    }
    ImmutableMap.Builder<String, Variant> members = ImmutableMap.builder();
    for (Member member : structure.members().values()) {
      Variant value = given.getOrDefault(member.name(), Variant.NULL);
      if (!member.isOptional() || !value.isNull()) {
        members.put(member.name(), fitOrKeep(member, value));
      }
    }
    given.forEach(
        (name, value) -> {
          if (!structure.members().containsKey(name)) {
            members.put(name, value);
          }
        });
    return members.buildOrThrow();
  }

  /** Spares a copy of what a decoder has just read. */
  private static boolean isCanonical(
      StandardStructure structure, ImmutableMap<String, Variant> given) {
    List<Member> members = structure.members().values().asList();
    if (given.size() != members.size() || structure.hasOptionalMembers()) {
      return false;
    }
    int index = 0;
    for (Map.Entry<String, Variant> entry : given.entrySet()) {
      Member member = members.get(index++);
      if (!member.name().equals(entry.getKey()) || !needsNoChange(member, entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  private static boolean needsNoChange(Member member, Variant value) {
    return (member.builtInType() == BuiltInType.VARIANT && !member.isArray())
        || (value.type() == member.builtInType() && hasRank(member, value) && !member.isInline());
  }

  private static boolean hasRank(Member member, Variant value) {
    return value.dimensions().size() == (member.isArray() ? 1 : 0);
  }

  private static Variant fitOrKeep(Member member, Variant value) {
    try {
      return fit(member, value);
    } catch (IllegalArgumentException e) {
      return value;
    }
  }

  /**
   * Returns a value in its member's type. Null is the default, and an integer of another type will
   * do if it is in range.
   *
   * @throws IllegalArgumentException with the reason, if the member cannot hold the value
   */
  public static Variant fit(Member member, Variant value) {
    if (needsNoChange(member, value)) {
      return value;
    }
    BuiltInType type = member.builtInType();
    if (value.isNull()) {
      return member.isArray()
          ? Variant.ofArray(type, List.of())
          : fit(member, Variant.defaultOf(type));
    }
    checkArgument(hasRank(member, value), "the rank is wrong");
    List<Object> elements = new ArrayList<>(value.elements());
    if (member.isInline()) {
      elements.replaceAll(element -> inline(member, element));
    }
    return member.isArray() ? Variant.ofArray(type, elements) : Variant.of(type, elements.get(0));
  }

  /** Without an ExtensionObject around it, a structure cannot be null or of another type. */
  private static Object inline(Member member, Object element) {
    if (!(element instanceof ExtensionObject structure)) {
      return element;
    }
    if (structure.isNull()) {
      return ExtensionObject.of(member.dataType(), Map.of());
    }
    checkArgument(
        structure.form() == ExtensionObject.Form.DECODED
            && structure.typeId().equals(member.dataType()),
        "a decoded %s is needed",
        StandardTypes.structure(member.dataType()).orElseThrow().name());
    return structure;
  }
}
