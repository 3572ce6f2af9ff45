package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.github.pubsubrules.tck.arbitraries.Choices.Decision;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/**
 * An arbitrary that shrinks a generator's decisions. Nested flatMaps would draw the dependent parts
 * of a configuration afresh at each step, and lose the failure.
 */
final class ChosenArbitrary<T> implements Arbitrary<T> {
  private final Function<Choices, T> generator;

  ChosenArbitrary(Function<Choices, T> generator) {
    this.generator = generator;
  }

  @Override
  public RandomGenerator<T> generator(int genSize) {
    return random -> new Chosen(Choices.random(random.nextLong()));
  }

  @Override
  public EdgeCases<T> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }

  @Override
  public boolean isGeneratorMemoizable() {
    return false;
  }

  private final class Chosen implements Shrinkable<T> {
    private final T value;
    private final Decision decisions;
    private @Nullable ShrinkingDistance distance;

    Chosen(Choices choices) {
      value = generator.apply(choices);
      decisions = choices.decisions();
    }

    @Override
    public T value() {
      return value;
    }

    @Override
    public Stream<Shrinkable<T>> shrink() {
      // Coarse steps first: they remove most of a large value in a few tries.
      return Streams.stream(
              Iterables.concat(
                  Iterables.transform(
                      ContiguousSet.closed(0, depth(decisions)), d -> smaller(decisions, d))))
          .<Shrinkable<T>>map(smaller -> new Chosen(Choices.replaying(smaller)))
          .filter(candidate -> candidate.distance().compareTo(distance()) < 0);
    }

    @Override
    public ShrinkingDistance distance() {
      if (distance == null) {
        distance =
            ShrinkingDistance.of(
                sum(decisions, d -> d.isList() ? d.children().size() : 0),
                sum(decisions, d -> Long.signum(d.number())),
                sum(decisions, Decision::number));
      }
      return distance;
    }
  }

  /** The trees that are simpler in one place at this depth. */
  private static List<Decision> smaller(Decision tree, int depth) {
    List<Decision> smaller = new ArrayList<>();
    if (depth > 0) {
      tree.children()
          .forEach(
              (key, child) ->
                  smaller(child, depth - 1).forEach(s -> smaller.add(replace(tree, key, s))));
    } else if (sum(tree, d -> d.isList() ? d.children().size() : d.number()) > 0) {
      smaller.add(Decision.SIMPLEST);
      for (long step = tree.number() / 2; step > 0; step /= 2) {
        smaller.add(new Decision(tree.number() - step, false, Map.of()));
      }
      if (tree.isList()) {
        tree.children().keySet().forEach(key -> smaller.add(replace(tree, key, null)));
      }
    }
    return smaller;
  }

  private static Decision replace(Decision tree, String key, @Nullable Decision child) {
    Map<String, Decision> children = new LinkedHashMap<>(tree.children());
    children.compute(key, (k, old) -> child);
    return new Decision(0, tree.isList(), children);
  }

  private static int depth(Decision tree) {
    return tree.children().values().stream().mapToInt(child -> 1 + depth(child)).max().orElse(0);
  }

  private static long sum(Decision tree, ToLongFunction<Decision> measure) {
    long sum = measure.applyAsLong(tree);
    for (Decision child : tree.children().values()) {
      sum += sum(child, measure);
    }
    return sum;
  }
}
