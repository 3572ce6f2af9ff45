package io.github.pubsubrules.files.internal;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Collection;
import java.util.Optional;

/** A structure as a decoded ExtensionObject. */
final class DecodedCodec implements StructureCodec<ExtensionObject> {
  private static final ImmutableMap<NodeId, DecodedCodec> BY_DATA_TYPE =
      StandardTypes.structures().stream()
          .collect(toImmutableMap(StandardStructure::id, DecodedCodec::new));
  private static final ImmutableMap<NodeId, DecodedCodec> BY_ENCODING =
      Maps.uniqueIndex(BY_DATA_TYPE.values(), DecodedCodec::encodingId);

  private record Field(Member member, Codec<Object> element) {}

  private final StandardStructure structure;
  private final Field[] fields;
  private final boolean isFlat;

  private DecodedCodec(StandardStructure structure) {
    this.structure = structure;
    Collection<Member> members = structure.members().values();
    fields =
        members.stream().map(member -> new Field(member, elementOf(member))).toArray(Field[]::new);
    isFlat =
        !structure.hasOptionalMembers()
            && !structure.type().isAbstract()
            && members.stream().noneMatch(Member::isInline);
  }

  private static Codec<Object> elementOf(Member member) {
    // The structure inside may not have its codec yet.
    return member.isInline()
        ? Codec.of(
            in -> ofDataType(member.dataType()).read(in),
            (out, value) -> ofDataType(member.dataType()).write(out, (ExtensionObject) value))
        : BuiltInCodec.of(member);
  }

  static Optional<DecodedCodec> ofEncoding(NodeId encodingId) {
    return Optional.ofNullable(BY_ENCODING.get(encodingId));
  }

  /** Returns the codec that a decoded structure is written with. */
  static DecodedCodec of(ExtensionObject decoded) {
    return ofDataType(DecodedStructures.structureOf(decoded).id());
  }

  private static DecodedCodec ofDataType(NodeId dataType) {
    return requireNonNull(BY_DATA_TYPE.get(dataType));
  }

  /** Names the type that an encoding belongs to, for a message. */
  static String describe(NodeId encodingId) {
    return ofEncoding(encodingId)
        .map(codec -> codec.structure.name())
        .orElseGet(() -> "structure with the encoding " + DecodedStructures.show(encodingId));
  }

  @Override
  public StandardStructure structure() {
    return structure;
  }

  /** Returns whether {@link #read} serves: each member is always there, as a built-in type. */
  boolean isFlat() {
    return isFlat;
  }

  @Override
  public ExtensionObject read(Decoder in) {
    ImmutableMap.Builder<String, Variant> members =
        ImmutableMap.builderWithExpectedSize(fields.length);
    for (Field field : fields) {
      in.budget.spend(1);
      members.put(field.member().name(), read(in, field));
    }
    return ExtensionObject.of(structure.id(), members.buildOrThrow());
  }

  private static Variant read(Decoder in, Field field) {
    BuiltInType type = field.member().builtInType();
    if (field.member().isArray()) {
      return Variant.ofArray(type, field.element().readArray(in));
    }
    Object value = field.element().read(in);
    return value instanceof Variant any ? any : Variant.of(type, value);
  }

  @Override
  public void write(Encoder out, ExtensionObject value) {
    DecodedStructures.checkNames(structure, value);
    if (structure.hasOptionalMembers()) {
      out.int32(encodingMask(value));
    }
    for (Field field : fields) {
      out.budget.spend(1);
      Variant given = value.member(field.member().name());
      if (!field.member().isOptional() || !given.isNull()) {
        write(out, field, DecodedStructures.fit(structure, field.member(), given));
      }
    }
  }

  private static void write(Encoder out, Field field, Variant value) {
    if (field.member().isArray()) {
      field.element().writeArray(out, value.elements());
    } else if (field.member().builtInType() == BuiltInType.VARIANT) {
      field.element().write(out, value);
    } else {
      field.element().write(out, value.elements().get(0));
    }
  }

  private int encodingMask(ExtensionObject value) {
    int mask = 0;
    int bit = 1;
    for (Member member : Iterables.filter(structure.members().values(), Member::isOptional)) {
      mask |= value.member(member.name()).isNull() ? 0 : bit;
      bit <<= 1;
    }
    return mask;
  }
}
