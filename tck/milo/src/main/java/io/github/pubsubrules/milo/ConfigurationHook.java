package io.github.pubsubrules.milo;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.UpdateOutcome;

/** The host's say in each change, such as storing the new configuration in a file. */
@FunctionalInterface
public interface ConfigurationHook {
  /**
   * Takes a new configuration before it takes effect. Changes come one at a time, and other calls
   * wait meanwhile. The hook may read the model, which still has the old state, but not change it.
   *
   * @param outcome says which elements were removed, added and modified
   * @throws Exception to fail the call, so that nothing changes. The client gets the Bad code of a
   *     {@code UaException}, and otherwise Bad_UnexpectedError.
   */
  void beforeChange(PubSubConfiguration2DataType configuration, UpdateOutcome outcome)
      throws Exception;
}
