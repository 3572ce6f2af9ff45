package io.github.pubsubrules.tck.adapter;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.Runner;
import java.util.List;
import java.util.stream.Stream;

/** A wrong implementation, and the R rule that it breaks. */
record Fault(RuleId rule, String name, List<Deviation> deviations) {
  static Fault fault(RuleId rule, String name, Deviation... deviations) {
    return new Fault(rule, name, List.of(deviations));
  }

  static List<Fault> all() {
    return Stream.of(
            RealFaults.ALL,
            PublisherFaults.ALL,
            SubscriberFaults.ALL,
            UpdateFaults.ALL,
            GeneralFaults.ALL,
            ElementFaults.ALL,
            StateFaults.ALL,
            CheckerFaults.ALL,
            EventFaults.ALL,
            MirrorFaults.ALL)
        .flatMap(List::stream)
        .toList();
  }

  Runner runner() {
    return Runner.of(Deviation.stack(deviations));
  }

  @Override
  public String toString() {
    return rule + " " + name;
  }
}
