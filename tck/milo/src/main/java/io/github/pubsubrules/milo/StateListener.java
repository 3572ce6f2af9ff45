package io.github.pubsubrules.milo;

import io.github.pubsubrules.configuration.update.StateTransition;

/**
 * Hears each change of a PubSubState, so that a host can start and stop its transport. The root,
 * connections, groups, writers and readers have a state.
 */
@FunctionalInterface
public interface StateListener {
  /**
   * Takes a transition that has taken effect. What turns PreOperational is to be started, and stays
   * so until the host says more in {@link PubSubModel#report}. What turns Paused or Disabled is to
   * be stopped, and may have been removed.
   *
   * <p>Transitions come one at a time, and other calls wait meanwhile. Of one change, those that
   * stop something come before {@link ConfigurationHook#afterChange}, children first, and the
   * others after it, parents first. Whatever the first configuration enables comes from Disabled,
   * during {@link PubSubModel#install}. An exception is logged, and the transition stands.
   *
   * @param model may be read and reported to, but not changed
   */
  void onTransition(StateTransition transition, PubSubModel model);
}
