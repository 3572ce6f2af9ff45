package io.github.pubsubrules.tck.properties;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** The circumstances of one call, in the words of a script. */
record Caller(long now, String session, Rights rights, Limits limits) {
  enum Rights {
    ALL,
    NO_SECURITY,
    NONE
  }

  static final long NOON = 789_004_800L;
  static final Caller PLAIN = new Caller(NOON, "A", Rights.ALL, Limits.none());

  /** Times are drawn independently, so along a chain the clock stalls, jumps and runs backwards. */
  static Arbitrary<Caller> any(Arbitrary<Limits> limits) {
    Arbitrary<Long> now =
        Arbitraries.frequency(
            Tuple.of(30, NOON),
            Tuple.of(8, NOON + 1),
            Tuple.of(8, NOON + 3600),
            Tuple.of(8, NOON - 3600),
            Tuple.of(3, 0L),
            Tuple.of(1, 0xFFFF_FFFEL),
            Tuple.of(1, 0xFFFF_FFFFL));
    Arbitrary<Rights> rights =
        Arbitraries.frequency(
            Tuple.of(17, Rights.ALL), Tuple.of(2, Rights.NO_SECURITY), Tuple.of(1, Rights.NONE));
    return Combinators.combine(
            now,
            Arbitraries.of("A", "B", "C"),
            rights,
            mostly(Arbitraries.just(Limits.none()), 2, limits))
        .as(Caller::new);
  }

  /** Draws from the first arbitrary so many times as often as from the second. */
  static <T> Arbitrary<T> mostly(Arbitrary<T> usual, int times, Arbitrary<T> rare) {
    return Arbitraries.frequencyOf(List.of(Tuple.of(times, usual), Tuple.of(1, rare)));
  }

  CallContext context(AddressSpace space) {
    return CallContext.of(space, VersionTime.of(now))
        .withSession(session)
        .withMayConfigure(rights != Rights.NONE)
        .withMayConfigureSecurity(rights == Rights.ALL)
        .withLimits(limits);
  }

  @Override
  public String toString() {
    return "at "
        + now
        + ", "
        + session
        + (rights == Rights.ALL ? "" : " with rights " + rights)
        + (limits.equals(Limits.none())
            ? ""
            : " under " + limits.toString().replaceAll("\\w+=0(, )?", ""));
  }
}
