package io.github.pubsubrules.files.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.NodeId;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A structure's members in wire order. One list serves reading and writing, so they agree. */
final class Layout<T> implements Codec<T> {
  private final NodeId encodingId;
  private final T blank;
  private final ImmutableList<Member<T, ?>> members;

  private Layout(NodeId encodingId, T blank, ImmutableList<Member<T, ?>> members) {
    this.encodingId = encodingId;
    this.blank = blank;
    this.members = members;
  }

  /** Starts a layout with the number of its binary encoding and the value of all defaults. */
  static <T> Layout<T> of(int encodingId, T blank) {
    return new Layout<>(NodeId.of(0, encodingId), blank, ImmutableList.of());
  }

  <V> Layout<T> member(Codec<V> codec, Function<T, V> get, BiFunction<T, V, T> with) {
    return new Layout<>(
        encodingId,
        blank,
        ImmutableList.<Member<T, ?>>builder()
            .addAll(members)
            .add(new Member<>(codec, get, with))
            .build());
  }

  /** Starts the layout of a subtype, which has these members first. */
  Layout<T> subtype(int encodingId) {
    return new Layout<>(NodeId.of(0, encodingId), blank, members);
  }

  NodeId encodingId() {
    return encodingId;
  }

  T blank() {
    return blank;
  }

  @Override
  public T read(Decoder in) {
    T value = blank;
    for (Member<T, ?> member : members) {
      value = member.read(in, value);
    }
    return value;
  }

  @Override
  public void write(Encoder out, T value) {
    members.forEach(member -> member.write(out, value));
  }
}
