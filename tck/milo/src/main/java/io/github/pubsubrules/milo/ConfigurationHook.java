package io.github.pubsubrules.milo;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;

/**
 * The host's say in each change, and its news of it. A host refuses in {@link #beforeChange} what
 * it cannot run, and sets its transport up from {@link #atStart} and {@link #afterChange}. A {@link
 * StateListener} says when to start and stop it.
 */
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

  /**
   * Takes the first configuration, during {@code PubSubModel.install} and before any change. An
   * exception fails the installation.
   */
  default void atStart(ConfigurationState state) {}

  /**
   * Takes a change of the configuration that has been stored and has taken effect, before the
   * client hears of it. Changes come one at a time and in order. The hook may read the model, but
   * not change it. An exception is logged, and the change stands.
   *
   * @param outcome has the new state, and says which elements and states changed. A writer whose
   *     data set changed is in {@link UpdateOutcome#writersOfModifiedDataSets()}.
   */
  default void afterChange(UpdateOutcome outcome) {}
}
