package io.github.pubsubrules.configuration.fit;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The wildcards of an MQTT topic filter, without its other levels. Filters that share them share an
 * index.
 *
 * @param wildcards for each level before a final {@code #}, whether it is {@code +}
 */
record TopicPattern(List<Boolean> wildcards, boolean isOpenEnded) implements WriterIndex.Trait {
  private static final Pattern SHARED_SUBSCRIPTION = Pattern.compile("^\\$share/[^/]+/");

  static TopicPattern of(String filter) {
    List<String> levels = levels(unshared(filter));
    boolean isOpenEnded = levels.get(levels.size() - 1).equals("#");
    return new TopicPattern(
        levels.subList(0, levels.size() - (isOpenEnded ? 1 : 0)).stream().map("+"::equals).toList(),
        isOpenEnded);
  }

  static boolean covers(String filter, String topic) {
    return of(filter).keyOf(topic).equals(keyOfFilter(filter));
  }

  /** Returns what {@link #of(Sender)} gives for each writer that the filter covers. */
  static Optional<List<String>> keyOfFilter(String filter) {
    return of(filter).keyOf(unshared(filter));
  }

  @Override
  public Object of(Sender sender) {
    return sender.route().queue().flatMap(this::keyOf);
  }

  /**
   * Returns the topic's levels that the filter spells out; nothing if it has too few or too many.
   */
  private Optional<List<String>> keyOf(String topic) {
    List<String> levels = levels(topic);
    return (isOpenEnded ? levels.size() >= wildcards.size() : levels.size() == wildcards.size())
        ? Optional.of(
            IntStream.range(0, wildcards.size())
                .filter(i -> !wildcards.get(i))
                .mapToObj(levels::get)
                .toList())
        : Optional.empty();
  }

  private static String unshared(String filter) {
    return SHARED_SUBSCRIPTION.matcher(filter).replaceFirst("");
  }

  private static List<String> levels(String topic) {
    return Splitter.on('/').splitToList(topic);
  }
}
