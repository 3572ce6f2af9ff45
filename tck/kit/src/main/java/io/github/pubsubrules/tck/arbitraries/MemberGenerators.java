package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableList;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The members of a structure that can vary on their own, each with its generator. */
final class MemberGenerators<T> {
  private final ImmutableList<BiFunction<Choices, T, T>> setters;

  MemberGenerators() {
    this(ImmutableList.of());
  }

  private MemberGenerators(ImmutableList<BiFunction<Choices, T, T>> setters) {
    this.setters = setters;
  }

  <V> MemberGenerators<T> and(BiFunction<T, V, T> with, Function<Choices, V> value) {
    return new MemberGenerators<>(
        ImmutableList.<BiFunction<Choices, T, T>>builder()
            .addAll(setters)
            .add((c, structure) -> with.apply(structure, value.apply(c)))
            .build());
  }

  /** Sets about a third of the members. */
  T fill(Choices choices, T plain) {
    return choices.part(
        c -> {
          T structure = plain;
          for (BiFunction<Choices, T, T> setter : setters) {
            T before = structure;
            structure = c.sometimes(3, before, m -> setter.apply(m, before));
          }
          return structure;
        });
  }

  /** Sets one member, now and then to the value that it has. */
  T changeOne(Choices choices, T structure) {
    return choices.part(c -> c.pick(setters).apply(c, structure));
  }
}
