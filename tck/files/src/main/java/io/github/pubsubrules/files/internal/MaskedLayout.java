package io.github.pubsubrules.files.internal;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A built-in type whose first byte says which members follow. Defaults are left out. */
final class MaskedLayout<T> implements Codec<T> {
  private final T blank;
  private final ImmutableMap<Integer, Member<T, ?>> membersByBit;

  MaskedLayout(T blank) {
    this(blank, ImmutableMap.of());
  }

  private MaskedLayout(T blank, ImmutableMap<Integer, Member<T, ?>> membersByBit) {
    this.blank = blank;
    this.membersByBit = membersByBit;
  }

  <V> MaskedLayout<T> member(
      int bit, Codec<V> codec, Function<T, V> get, BiFunction<T, V, T> with) {
    return new MaskedLayout<>(
        blank,
        ImmutableMap.<Integer, Member<T, ?>>builder()
            .putAll(membersByBit)
            .put(bit, new Member<>(codec, get, with))
            .buildOrThrow());
  }

  @Override
  public T read(Decoder in) {
    int mask = in.uint8();
    if (mask >= 1 << membersByBit.size()) {
      throw in.malformed("the unknown encoding mask " + mask);
    }
    T value = blank;
    for (Map.Entry<Integer, Member<T, ?>> member : membersByBit.entrySet()) {
      if ((mask & member.getKey()) != 0) {
        value = member.getValue().read(in, value);
      }
    }
    return value;
  }

  @Override
  public void write(Encoder out, T value) {
    int mask = 0;
    List<Member<T, ?>> present = new ArrayList<>(membersByBit.size());
    for (Map.Entry<Integer, Member<T, ?>> entry : membersByBit.entrySet()) {
      Member<T, ?> member = entry.getValue();
      if (!member.get().apply(value).equals(member.get().apply(blank))) {
        mask |= entry.getKey();
        present.add(member);
      }
    }
    out.uint8(mask);
    present.forEach(member -> member.write(out, value));
  }
}
