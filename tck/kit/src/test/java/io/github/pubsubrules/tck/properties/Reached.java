package io.github.pubsubrules.tck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import java.util.function.Consumer;
import net.jqwik.api.statistics.Statistics;

/** Counts the results that a property reaches, and fails it if a required one never occurs. */
final class Reached {
  private Reached() {}

  static void collect(String method, Outcome<?> outcome) {
    collect(method, outcome.status());
    outcome.results().forEach(result -> collect(method + " entry", result));
  }

  private static void collect(String place, Result result) {
    collect(place + " " + result.code());
    result.rule().ifPresent(rule -> collect(place + " " + rule));
  }

  static void collect(String event) {
    Statistics.label("reached").collect(event);
  }

  /** Requires codes, rule ids or other events at a place such as "AddVariables entry". */
  static void require(String place, Object... results) {
    Statistics.label("reached")
        .coverage(
            coverage -> {
              for (Object result : results) {
                String event = place + " " + result;
                coverage
                    .check(event)
                    .count((Consumer<Integer>) count -> assertThat(count).as(event).isPositive());
              }
            });
  }
}
