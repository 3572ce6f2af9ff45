package io.github.pubsubrules.settings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** Puts masks and enumerations into words, with the names in the description of their DataType. */
final class Enumerators {
  private Enumerators() {}

  /** Returns a text such as {@code 0x841 (PublisherId, PayloadHeader, bit 11)}. */
  static String ofMask(NodeId type, long mask) {
    return LongStream.range(0, Long.SIZE)
        .filter(bit -> (mask >>> bit & 1) != 0)
        .mapToObj(bit -> name(type, bit).orElse("bit " + bit))
        .collect(
            joining(
                ", ",
                "0x" + Ascii.toUpperCase(Long.toHexString(mask)) + " (",
                mask == 0 ? "none)" : ")"));
  }

  static String ofValue(NodeId type, int value) {
    return name(type, value).orElse(Integer.toString(value));
  }

  private static Optional<String> name(NodeId type, long value) {
    return requireNonNull(StandardTypes.types().get(type)).enumerators().entrySet().stream()
        .filter(entry -> entry.getValue() == value)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
