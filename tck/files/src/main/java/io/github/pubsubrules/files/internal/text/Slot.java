package io.github.pubsubrules.files.internal.text;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member of a {@link Layout}. Its value is what a Variant of its type would hold, or an instance
 * of a value class, or an ImmutableList of those.
 *
 * @param declared its DataType, which names the values of an enumeration
 * @param inline its structure, if no ExtensionObject is around that
 * @param classes the structures that it holds as value classes, inside an ExtensionObject
 * @param absent its value when a file leaves it out
 * @param isAlwaysWritten whether a person might take another default than the standard's
 */
record Slot(
    String name,
    StandardType declared,
    BuiltInType type,
    boolean isArray,
    @Nullable Layout inline,
    ImmutableList<Layout> classes,
    Object absent,
    boolean isAlwaysWritten) {

  /** The value of an optional member that is not there. */
  static final Object NOTHING = Optional.empty();

  private static final NodeId ENUMERATION = NodeId.of(0, 29);

  private static final ImmutableList<Object> DEFAULTS =
      Stream.of(BuiltInType.values())
          .map(type -> Iterables.getFirst(Variant.defaultOf(type).elements(), Variant.NULL))
          .collect(toImmutableList());

  private static final ImmutableList<Slot> ELEMENTS =
      Stream.of(BuiltInType.values())
          .map(type -> of(type.toString(), type, defaultOf(type)))
          .collect(toImmutableList());

  /** Returns a scalar member of a built-in type. */
  static Slot of(String name, BuiltInType type, Object absent) {
    NodeId dataType = (type == BuiltInType.NULL ? BuiltInType.VARIANT : type).dataType();
    return new Slot(name, typeOf(dataType), type, false, null, ImmutableList.of(), absent, false);
  }

  /** Returns a member of a standard structure, with the standard's default. */
  static Slot of(Member member, @Nullable Layout inline, ImmutableList<Layout> classes) {
    Object blank = inline == null ? defaultOf(member.builtInType()) : inline.blank();
    return new Slot(
        member.name(),
        typeOf(member.dataType()),
        member.builtInType(),
        member.isArray(),
        inline,
        classes,
        member.isArray() ? ImmutableList.of() : blank,
        false);
  }

  /** Returns the place of a Variant's scalar, or of each of its elements. */
  static Slot elementOf(BuiltInType type) {
    return ELEMENTS.get(type.id());
  }

  static Object defaultOf(BuiltInType type) {
    return DEFAULTS.get(type.id());
  }

  private static StandardType typeOf(NodeId dataType) {
    return requireNonNull(StandardTypes.types().get(dataType));
  }

  Slot withAbsent(Object value, boolean alwaysWritten) {
    return new Slot(name, declared, type, isArray, inline, classes, value, alwaysWritten);
  }

  boolean isEnumeration() {
    return type == BuiltInType.INT32 && declared.parent().equals(ENUMERATION);
  }

  /** Returns what null stands for in its array, or as its scalar. */
  Object nullElement() {
    return inline == null ? defaultOf(type) : inline.blank();
  }

  /** Returns the name of each element of its array in XML. */
  String xmlElementName() {
    if (inline != null) {
      return inline.xmlName();
    }
    return declared.enumerators().isEmpty() ? type.toString() : declared.name();
  }

  /** Returns whether a file need not have this value of it. */
  boolean isLeftOut(Object value) {
    return !isAlwaysWritten && (value == absent || absent.equals(value));
  }

  /** Returns the value class that a value of it is an instance of, or null. */
  @Nullable Layout classOf(Object value) {
    for (Layout layout : classes) {
      if (layout.isInstance(value)) {
        return layout;
      }
    }
    return null;
  }
}
