package io.github.pubsubrules.milo.client;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;

/**
 * What a server answered to a method of the table. The outputs are those that it sent, whatever the
 * status; one that is missing or has another type than the table's is absent.
 */
public interface MethodResult {
  /** Returns the method's result. A server may give an Uncertain one where an entry failed. */
  StatusCode status();

  /** Returns the result of each entry; none for a method without entries. */
  ImmutableList<StatusCode> results();

  /** Returns one value for each of the method's outputs, of the class that the table gives. */
  ImmutableList<Optional<Object>> outputs();

  /**
   * Returns the output at a position.
   *
   * @throws ClassCastException if the table gives it another class
   */
  default <T> Optional<T> output(int position, Class<T> type) {
    return outputs().get(position).map(type::cast);
  }

  /**
   * Returns the array at a position; an empty one if it is absent.
   *
   * @throws ClassCastException if that output is no array of this class
   */
  default <T> ImmutableList<T> arrayOutput(int position, Class<T> elementType) {
    List<?> elements = (List<?>) outputs().get(position).orElse(List.of());
    return elements.stream().map(elementType::cast).collect(toImmutableList());
  }
}
