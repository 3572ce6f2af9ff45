package io.github.pubsubrules.files.internal.text;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.files.internal.DecodedStructures;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.CanonicalForm;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layouts of the standard structures as decoded ExtensionObjects. */
final class DecodedLayouts {
  private static final Slot ENCODING_MASK = Slot.of("EncodingMask", BuiltInType.UINT32, 0L);

  private static final ImmutableMap<NodeId, Layout> BY_DATA_TYPE =
      StandardTypes.structures().stream()
          .collect(toImmutableMap(StandardStructure::id, DecodedLayouts::layout));

  private static final ImmutableMap<String, Layout> BY_XML_NAME =
      Maps.uniqueIndex(BY_DATA_TYPE.values(), Layout::xmlName);

  private DecodedLayouts() {}

  /** Returns the structure of a DataType or of any of its encodings, or null. */
  static @Nullable Layout withId(NodeId anyId) {
    return StandardTypes.dataTypeOf(anyId).map(BY_DATA_TYPE::get).orElse(null);
  }

  static @Nullable Layout withXmlName(String name) {
    return BY_XML_NAME.get(name);
  }

  /** Returns the layout that a decoded structure is written in. */
  static Layout of(ExtensionObject decoded) {
    return requireNonNull(BY_DATA_TYPE.get(DecodedStructures.structureOf(decoded).id()));
  }

  private static Layout layout(StandardStructure structure) {
    List<Slot> slots = new ArrayList<>();
    if (structure.hasOptionalMembers()) {
      slots.add(ENCODING_MASK.withAbsent(0L, true));
    }
    for (Member member : structure.members().values()) {
      Layout inline =
          member.isInline()
              ? layout(StandardTypes.structure(member.dataType()).orElseThrow())
              : null;
      Slot slot = Slot.of(member, inline, ImmutableList.of());
      slots.add(member.isOptional() ? slot.withAbsent(Slot.NOTHING, false) : slot);
    }
    return new Layout(
        structure.name(),
        structure,
        ExtensionObject.class,
        slots,
        members -> join(structure, members),
        value -> split(structure, (ExtensionObject) value));
  }

  private static ExtensionObject join(StandardStructure structure, Object[] values) {
    int index = 0;
    long mask = structure.hasOptionalMembers() ? (Long) values[index++] : 0;
    ImmutableMap.Builder<String, Variant> members =
        ImmutableMap.builderWithExpectedSize(values.length);
    for (Member member : structure.members().values()) {
      Object value = values[index++];
      if (value != Slot.NOTHING) {
        members.put(member.name(), variant(member, value));
      } else if ((mask & 1) != 0) {
        members.put(member.name(), CanonicalForm.fit(member, Variant.NULL));
      }
      mask >>= member.isOptional() ? 1 : 0;
    }
    return ExtensionObject.of(structure.id(), members.buildOrThrow());
  }

  private static Variant variant(Member member, Object value) {
    if (value instanceof List<?> elements) {
      return Variant.ofArray(member.builtInType(), elements);
    }
    return value instanceof Variant any ? any : Variant.of(member.builtInType(), value);
  }

  private static Object[] split(StandardStructure structure, ExtensionObject value) {
    DecodedStructures.checkNames(structure, value);
    int index = structure.hasOptionalMembers() ? 1 : 0;
    Object[] values = new Object[index + structure.members().size()];
    long mask = 0;
    long bit = 1;
    for (Member member : structure.members().values()) {
      Variant given = value.member(member.name());
      boolean isLeftOut = member.isOptional() && given.isNull();
      values[index++] =
          isLeftOut ? Slot.NOTHING : plain(member, DecodedStructures.fit(structure, member, given));
      if (member.isOptional()) {
        mask |= isLeftOut ? 0 : bit;
        bit <<= 1;
      }
    }
    if (structure.hasOptionalMembers()) {
      values[0] = mask;
    }
    return values;
  }

  private static Object plain(Member member, Variant value) {
    if (member.isArray()) {
      return value.elements();
    }
    return member.builtInType() == BuiltInType.VARIANT ? value : value.elements().get(0);
  }
}
