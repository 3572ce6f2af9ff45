package io.github.pubsubrules.files.internal;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A built-in type whose first byte says which members follow. Defaults are left out. */
final class MaskedLayout<T> implements Codec<T> {
  private record Part<T, V>(Codec<V> codec, Function<T, V> get, BiFunction<T, V, T> with) {
    T read(Decoder in, T owner) {
      return with.apply(owner, codec.read(in));
    }

    void write(Encoder out, T owner) {
      codec.write(out, get.apply(owner));
    }
  }

  private final T blank;
  private final ImmutableMap<Integer, Part<T, ?>> membersByBit;

  MaskedLayout(T blank) {
    this(blank, ImmutableMap.of());
  }

  private MaskedLayout(T blank, ImmutableMap<Integer, Part<T, ?>> membersByBit) {
    this.blank = blank;
    this.membersByBit = membersByBit;
  }

  <V> MaskedLayout<T> member(
      int bit, Codec<V> codec, Function<T, V> get, BiFunction<T, V, T> with) {
    return new MaskedLayout<>(
        blank,
        ImmutableMap.<Integer, Part<T, ?>>builder()
            .putAll(membersByBit)
            .put(bit, new Part<>(codec, get, with))
            .buildOrThrow());
  }

  @Override
  public T read(Decoder in) {
    int mask = in.uint8();
    if (mask >= 1 << membersByBit.size()) {
      throw in.malformed("the unknown encoding mask " + mask);
    }
    T value = blank;
    for (Map.Entry<Integer, Part<T, ?>> member : membersByBit.entrySet()) {
      if ((mask & member.getKey()) != 0) {
        value = member.getValue().read(in, value);
      }
    }
    return value;
  }

  @Override
  public void write(Encoder out, T value) {
    int mask = 0;
    List<Part<T, ?>> present = new ArrayList<>(membersByBit.size());
    for (Map.Entry<Integer, Part<T, ?>> entry : membersByBit.entrySet()) {
      Part<T, ?> member = entry.getValue();
      if (!member.get().apply(value).equals(member.get().apply(blank))) {
        mask |= entry.getKey();
        present.add(member);
      }
    }
    out.uint8(mask);
    present.forEach(member -> member.write(out, value));
  }
}
