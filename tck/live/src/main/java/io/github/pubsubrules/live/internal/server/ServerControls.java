package io.github.pubsubrules.live.internal.server;

import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.VersionTime;

/** What a run can set on a server that exists for it alone, beyond what any client can. */
public interface ServerControls {
  /** Goes back to an empty configuration and a running clock, with these limits. */
  void reset(Limits limits);

  /** Stops the clock at a time. */
  void setClock(VersionTime now);

  /** Gives the Sessions of this name these rights. */
  void grant(String sessionName, Rights rights);
}
