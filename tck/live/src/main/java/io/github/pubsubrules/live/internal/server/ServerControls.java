package io.github.pubsubrules.live.internal.server;

import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;

/** What a run can set on a server that exists for it alone, beyond what any client can. */
public interface ServerControls {
  /** Goes back to an empty configuration and a running clock, with these limits. */
  void reset(Limits limits);

  /** Stops the clock at a time. */
  void setClock(VersionTime now);

  /** Gives the Sessions of this name these rights. */
  void grant(String sessionName, Rights rights);

  /** Tells the server of an event, as its transport would. */
  void report(ObjectPath object, HostEvent event);

  void reportMetaDataTimeout(ObjectPath reader, VersionTime majorVersion);

  /** Returns the changes of state since this was last called. */
  List<StateTransition> takeTransitions();
}
