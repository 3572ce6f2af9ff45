package io.github.pubsubrules.files.internal;

import java.util.function.BiFunction;
import java.util.function.Function;

/** One member of an immutable value. */
record Member<T, V>(Codec<V> codec, Function<T, V> get, BiFunction<T, V, T> with) {
  T read(Decoder in, T owner) {
    return with.apply(owner, codec.read(in));
  }

  void write(Encoder out, T owner) {
    codec.write(out, get.apply(owner));
  }
}
