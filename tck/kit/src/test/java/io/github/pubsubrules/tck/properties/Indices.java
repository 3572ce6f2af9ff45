package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import io.github.pubsubrules.ua.StatusCode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** The index lists of RemoveVariables and RemoveTargetVariables (PUB-9, PUB-10, TGT-12). */
final class Indices {
  private Indices() {}

  static Arbitrary<List<Long>> any() {
    return Arbitraries.of(0L, 1L, 2L, 4L, 0x8000_0000L, 0xFFFF_FFFFL).list().ofMaxSize(3);
  }

  static List<StatusCode> codes(List<Long> indices, int size) {
    Set<Long> seen = new HashSet<>();
    return indices.stream()
        .map(index -> index < size && seen.add(index) ? GOOD : BAD_INVALID_ARGUMENT)
        .toList();
  }

  static <T> List<T> without(List<T> list, List<Long> indices) {
    return IntStream.range(0, list.size())
        .filter(i -> !indices.contains((long) i))
        .mapToObj(list::get)
        .toList();
  }

  /** The order in which single calls leave each other's indices alone. */
  static List<Long> lastFirst(List<Long> indices) {
    return indices.stream().sorted(Comparator.reverseOrder()).toList();
  }
}
