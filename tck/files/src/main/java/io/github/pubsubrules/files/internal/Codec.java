package io.github.pubsubrules.files.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** How one type is read and written. */
interface Codec<T> {
  T read(Decoder in);

  void write(Encoder out, T value);

  static <T> Codec<T> of(Function<Decoder, T> read, BiConsumer<Encoder, T> write) {
    return new Codec<>() {
      @Override
      public T read(Decoder in) {
        return read.apply(in);
      }

      @Override
      public void write(Encoder out, T value) {
        write.accept(out, value);
      }
    };
  }

  /** Returns the codec of another Java type with the same bytes. */
  default <U> Codec<U> map(Function<T, U> from, Function<U, T> to) {
    return of(in -> from.apply(read(in)), (out, value) -> write(out, to.apply(value)));
  }

  /** Reads an array of this type. A null array reads as an empty one. */
  default ImmutableList<T> readArray(Decoder in) {
    int length = in.length();
    if (length == 0) {
      return ImmutableList.of();
    }
    in.budget.spend(length);
    // It grows with the elements that are really there, whatever the length claims.
    ImmutableList.Builder<T> elements = ImmutableList.builder();
    for (int i = 0; i < length; i++) {
      elements.add(read(in));
      in.budget.countElementRead();
    }
    return elements.build();
  }

  default void writeArray(Encoder out, List<? extends T> elements) {
    out.budget.spend(elements.size());
    out.int32(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      write(out, elements.get(i));
    }
  }
}
