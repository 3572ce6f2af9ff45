package io.github.pubsubrules.live.internal.guard;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import java.util.List;

/**
 * The one method of the table that names no element, and whose effect lasts as long as the Session.
 */
public final class Reservations {
  /** A call that reserves nothing, and so shows without harm whether the server has the method. */
  public static final MethodCall OF_NO_IDS =
      MethodCall.of(
          PubSubMethod.RESERVE_IDS, ObjectPath.ROOT, List.of(TransportProfiles.UDP_UADP, 0, 0));

  private static final int MAX_IDS = 100;
  private static final int IDS_IN_POOL = 0x8000;

  private Reservations() {}

  public static boolean areMadeBy(PubSubMethod method) {
    return method == OF_NO_IDS.method();
  }

  /** Checks that a call leaves ids for others. More than the pool holds is never granted. */
  static void check(MethodCall call, ExistingConfiguration existing) {
    int most = Math.max(call.argument(1, Integer.class), call.argument(2, Integer.class));
    Guard.require(
        existing.hasNoElements() || most <= MAX_IDS || most > IDS_IN_POOL,
        "it would reserve more than " + MAX_IDS + " ids on a server that is in use");
  }
}
