package io.github.pubsubrules.live.internal.adapt;

import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs a case on the core's rules, with just the differences that it met on a server. If it passes
 * there, the differences explain no other verdict, so the server's verdict stands.
 */
public final class Rehearsal implements Adapter {
  private static final int SCALAR = -1;

  private final CoreAdapter core = new CoreAdapter();
  private final List<Difference> differences;

  private Rehearsal(List<Difference> differences) {
    this.differences = differences;
  }

  /** Returns why the case says nothing on a server with these differences, if that is so. */
  public static Optional<String> objection(Case testCase, List<Difference> differences) {
    // A user's case may contradict the core in any event.
    if (differences.isEmpty() || passes(testCase, differences) || !passes(testCase, List.of())) {
      return Optional.empty();
    }
    int needed = 1;
    while (needed < differences.size() && passes(testCase, differences.subList(0, needed))) {
      needed++;
    }
    return Optional.of(differences.get(needed - 1).reason());
  }

  private static boolean passes(Case testCase, List<Difference> differences) {
    return Runner.of(new Rehearsal(differences)).run(testCase).verdict() == Verdict.PASS;
  }

  @Override
  public Set<Feature> features() {
    return core.features();
  }

  @Override
  public Device start(Scenario scenario) {
    InMemoryAddressSpace.Builder nodes = scenario.addressSpace().toBuilder();
    Set<Supplement> supplements = EnumSet.noneOf(Supplement.class);
    Set<String> notKept = new HashSet<>();
    Set<String> notShown = new HashSet<>();
    int rankOfScalars = SCALAR;
    boolean hidesClock = false;
    for (Difference difference : differences) {
      if (difference instanceof Difference.Supplemented one) {
        supplements.add(one.supplement());
      } else if (difference instanceof Difference.Dropped one) {
        notKept.add(one.member());
      } else if (difference instanceof Difference.Unsent one) {
        notKept.add(one.member());
      } else if (difference instanceof Difference.Unshown one) {
        notShown.add(one.member());
      } else if (difference instanceof Difference.OtherUnit) {
        hidesClock = true;
      } else if (difference instanceof Difference.StandIn one) {
        nodes.variable(one.variable(), one.attributes());
        rankOfScalars = one.rankOfScalars();
      }
    }
    Device faultless =
        core.start(
            Scenario.of(nodes.build()).withLimits(scenario.limits()).withAlone(scenario.alone()));
    return AdaptedDevice.losing(
        faultless, supplements, notKept, notShown, rankOfScalars, hidesClock);
  }
}
