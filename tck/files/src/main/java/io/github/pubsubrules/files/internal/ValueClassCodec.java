package io.github.pubsubrules.files.internal;

import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import java.util.List;
import java.util.function.Function;

/** A structure as an instance of its value class. */
final class ValueClassCodec<T> implements StructureCodec<T> {
  private record Field(Attribute attribute, Codec<Object> codec) {}

  private record ArrayOf(Codec<Object> element) implements Codec<Object> {
    @Override
    public Object read(Decoder in) {
      return element.readArray(in);
    }

    @Override
    public void write(Encoder out, Object list) {
      element.writeArray(out, (List<?>) list);
    }
  }

  private final ValueClass<T> valueClass;
  private final Field[] fields;

  ValueClassCodec(ValueClass<T> valueClass) {
    this(valueClass, ValueClassCodec::codecOf);
  }

  ValueClassCodec(ValueClass<T> valueClass, Function<Attribute, Codec<Object>> codecs) {
    this.valueClass = valueClass;
    fields =
        valueClass.attributes().values().stream()
            .map(attribute -> new Field(attribute, codecs.apply(attribute)))
            .toArray(Field[]::new);
  }

  static Codec<Object> codecOf(Attribute attribute) {
    Member member = attribute.member();
    List<ValueClassCodec<?>> classes =
        attribute.valueClasses().stream()
            .<ValueClassCodec<?>>map(held -> new ValueClassCodec<>(held))
            .toList();
    Codec<Object> element;
    if (classes.isEmpty()) {
      element = BuiltInCodec.of(member);
    } else if (member.isInline()) {
      element = Codec.of(classes.get(0)::read, classes.get(0)::writeInstance);
    } else {
      element = ExtensionObjects.choice(classes);
    }
    return member.isArray() ? new ArrayOf(element) : element;
  }

  @Override
  public StandardStructure structure() {
    return valueClass.structure();
  }

  Class<T> type() {
    return valueClass.type();
  }

  @Override
  public T read(Decoder in) {
    ValueClass<T>.Builder builder = valueClass.builder();
    for (Field field : fields) {
      builder.set(field.attribute(), field.codec().read(in));
    }
    return builder.build();
  }

  @Override
  public void write(Encoder out, T value) {
    writeInstance(out, value);
  }

  /** Writes a value whose class is known only at run time. */
  void writeInstance(Encoder out, Object value) {
    for (Field field : fields) {
      field.codec().write(out, field.attribute().get(value));
    }
  }
}
