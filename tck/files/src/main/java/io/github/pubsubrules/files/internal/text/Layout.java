package io.github.pubsubrules.files.internal.text;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a text file spells as named members: a value class, a decoded standard structure,
 * or a built-in type with parts.
 */
final class Layout {
  private final String name;
  private final @Nullable StandardStructure structure;
  private final Class<?> type;
  private final ImmutableList<Slot> slots;
  private final ImmutableMap<String, Integer> indexByName;
  private final Object[] absent;
  private final Function<Object[], Object> join;
  private final Function<Object, Object[]> split;
  private final Object blank;
  private final boolean isMetaData;
  private final long alwaysWritten;

  Layout(
      String name,
      @Nullable StandardStructure structure,
      Class<?> type,
      List<Slot> slots,
      Function<Object[], Object> join,
      Function<Object, Object[]> split) {
    this.name = name;
    this.structure = structure;
    this.type = type;
    this.slots = ImmutableList.copyOf(slots);
    this.join = join;
    this.split = split;
    // The parsers intern the names that they find, which makes comparing them cheap.
    indexByName =
        IntStream.range(0, slots.size())
            .boxed()
            .collect(toImmutableMap(index -> slots.get(index).name().intern(), index -> index));
    absent = slots.stream().map(Slot::absent).toArray();
    blank = join.apply(absent);
    isMetaData = name.equals("DataSetMetaDataType");
    alwaysWritten =
        IntStream.range(0, slots.size())
            .mapToLong(index -> slots.get(index).isAlwaysWritten() ? 1L << index : 0)
            .sum();
  }

  String name() {
    return name;
  }

  /** Returns its name in the standard's XML schema, where no name starts with a digit. */
  String xmlName() {
    return name.startsWith("3D") ? "ThreeD" + name.substring(2) : name;
  }

  /** Returns its description, which a built-in type does not have. */
  StandardStructure structure() {
    return requireNonNull(structure);
  }

  Class<?> type() {
    return type;
  }

  boolean isInstance(Object value) {
    return type.isInstance(value);
  }

  ImmutableList<Slot> slots() {
    return slots;
  }

  /** Returns the index of a member, or -1. */
  int indexOf(String member) {
    Integer index = indexByName.get(member);
    return index == null ? -1 : index;
  }

  /** Returns a new array with the value that each member has when it is left out. */
  Object[] absentMembers() {
    return absent.clone();
  }

  /** Returns the value whose members are all left out. */
  Object blank() {
    return blank;
  }

  Object join(Object[] members) {
    return join.apply(members);
  }

  /** Returns the members of a value, in the order of the slots. */
  Object[] split(Object value) {
    return split.apply(value);
  }

  /** Returns whether the indices inside it belong to a table of namespaces of its own. */
  boolean isMetaData() {
    return isMetaData;
  }

  /** Returns a bit for each slot that {@link Slot#isAlwaysWritten}. */
  long alwaysWritten() {
    return alwaysWritten;
  }

  /** Counts one such value against the limits, as the binary format does. */
  void charge(Budget budget) {
    if (type != ExtensionObject.class) {
      return;
    }
    budget.spend(structure().members().size());
    for (Slot slot : slots) {
      // In binary a null one is there too, and takes a level.
      if (slot.absent() == Variant.NULL || slot.absent() == ExtensionObject.NULL) {
        budget.descend();
        budget.ascend();
      }
    }
  }
}
