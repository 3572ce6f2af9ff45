package io.github.pubsubrules.tck.properties;

import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Chains that depend on a generated start. A chain learns its steps as it runs, and jqwik's flatMap
 * generates it anew before shrinking, so that no step would ever shrink away.
 */
final class Chains {
  private Chains() {}

  /** Shrinks the start first, and then the chain's steps. */
  static <S, C> Arbitrary<C> from(Arbitrary<S> starts, Function<S, Arbitrary<C>> chains) {
    return Arbitraries.fromGeneratorWithSize(
        size ->
            random -> {
              long seed = random.nextLong();
              return started(
                  starts.generator(size).next(random),
                  start -> chains.apply(start).generator(size).next(new Random(seed)));
            });
  }

  /** Tries to do without a step before shrinking its arguments, which can be whole files. */
  static <T> Arbitrary<T> orNothing(Arbitrary<T> steps, T nothing) {
    return Arbitraries.fromGeneratorWithSize(
        size -> random -> new Droppable<>(steps.generator(size).next(random), nothing));
  }

  private record Droppable<T>(Shrinkable<T> step, T nothing) implements Shrinkable<T> {
    @Override
    public T value() {
      return step.value();
    }

    @Override
    public Stream<Shrinkable<T>> shrink() {
      return Stream.concat(
          Stream.of(Shrinkable.unshrinkable(nothing)),
          step.shrink().map(smaller -> new Droppable<>(smaller, nothing)));
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(1).append(step.distance());
    }
  }

  private static <S, C> Shrinkable<C> started(
      Shrinkable<S> start, Function<S, Shrinkable<C>> chains) {
    return new Started<>(
        start.distance(),
        chains.apply(start.value()),
        () -> start.shrink().map(smaller -> started(smaller, chains)));
  }

  private record Started<C>(
      ShrinkingDistance start, Shrinkable<C> chain, Supplier<Stream<Shrinkable<C>>> smallerStarts)
      implements Shrinkable<C> {
    @Override
    public C value() {
      return chain.value();
    }

    @Override
    public Stream<Shrinkable<C>> shrink() {
      return Stream.concat(
          smallerStarts.get(),
          chain.shrink().map(shorter -> new Started<>(start, shorter, Stream::empty)));
    }

    @Override
    public ShrinkingDistance distance() {
      return start.append(chain.distance());
    }
  }
}
