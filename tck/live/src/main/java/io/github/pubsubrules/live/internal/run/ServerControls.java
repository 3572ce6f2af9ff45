package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.VersionTime;

/** What a run can do behind the scenes of a server that exists for it alone. */
public interface ServerControls {
  /** Goes back to an empty configuration and a running clock, with these limits. */
  void reset(Limits limits);

  /** Stops the clock at a time. */
  void setClock(VersionTime now);

  /** Gives the Sessions of this name these rights. */
  void grant(String sessionName, Rights rights);
}
