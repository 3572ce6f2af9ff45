package io.github.pubsubrules.tck.arbitraries;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The source of a generator's decisions, which it records as a tree.
 *
 * <p>A generator gives a right value for any decisions, and its simplest one when all are 0. So a
 * smaller tree replays to a smaller value of the same sort, however its parts depend on each other.
 */
final class Choices {
  /** One number, a group of decisions, or a list whose children can be left out. */
  record Decision(long number, boolean isList, Map<String, Decision> children) {
    static final Decision SIMPLEST = new Decision(0, false, Map.of());
  }

  private final long seed;
  private final @Nullable Decision replayed;
  private final Map<String, Decision> made = new LinkedHashMap<>();
  private int unnamed;

  private Choices(long seed, @Nullable Decision replayed) {
    this.seed = seed;
    this.replayed = replayed;
  }

  static Choices random(long seed) {
    return new Choices(seed, null);
  }

  static Choices replaying(Decision decisions) {
    return new Choices(0, decisions);
  }

  Decision decisions() {
    return new Decision(0, false, made);
  }

  /** A number from 0 up to, and without, a bound of at most 2^32. */
  long below(long bound) {
    String key = nextKey("");
    Choices source = child(key);
    long number =
        source.replayed == null
            ? Math.floorMod(source.seed, bound)
            : Math.min(source.replayed.number(), bound - 1);
    made.put(key, new Decision(number, false, Map.of()));
    return number;
  }

  int index(int size) {
    return (int) below(size);
  }

  /** True once in so many times; false is simpler. */
  boolean oneIn(int times) {
    return below(times) == times - 1;
  }

  <T> T pick(List<T> values) {
    return values.get(index(values.size()));
  }

  @SafeVarargs
  final <T> T pick(T... values) {
    return values[index(values.length)];
  }

  /** Keeps a part's decisions together, so that their number does not disturb later ones. */
  <T> T part(Function<Choices, T> generator) {
    return about("", generator);
  }

  /** Ties decisions to a name, so that they stay with an element when its siblings shrink away. */
  <T> T about(String name, Function<Choices, T> generator) {
    String key = nextKey(name);
    Choices part = child(key);
    T value = generator.apply(part);
    made.put(key, part.decisions());
    return value;
  }

  <T> T sometimes(int times, T otherwise, Function<Choices, T> generator) {
    return part(c -> c.oneIn(times) ? generator.apply(c) : otherwise);
  }

  <T> List<T> list(int min, int max, Function<Choices, T> generator) {
    String key = nextKey("");
    Choices list = child(key);
    List<Choices> sources = new ArrayList<>();
    if (list.replayed == null) {
      int size = min + Math.floorMod(list.seed, max - min + 1);
      IntStream.range(0, size).forEach(i -> sources.add(list.child("#" + i)));
    } else {
      list.replayed.children().values().stream().limit(max).forEach(d -> sources.add(replaying(d)));
      while (sources.size() < min) {
        sources.add(replaying(Decision.SIMPLEST));
      }
    }
    List<T> values = new ArrayList<>();
    for (Choices source : sources) {
      values.add(generator.apply(source));
      list.made.put(list.nextKey(""), source.decisions());
    }
    made.put(key, new Decision(0, true, list.made));
    return values;
  }

  private String nextKey(String name) {
    int occurrence = name.isEmpty() ? unnamed++ : 0;
    while (made.containsKey(name + "#" + occurrence)) {
      occurrence++;
    }
    return name + "#" + occurrence;
  }

  private Choices child(String key) {
    return replayed == null
        ? random(new SplittableRandom(seed + key.hashCode()).nextLong())
        : replaying(replayed.children().getOrDefault(key, Decision.SIMPLEST));
  }
}
