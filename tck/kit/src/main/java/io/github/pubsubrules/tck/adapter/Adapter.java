package io.github.pubsubrules.tck.adapter;

import java.util.Set;

/** An implementation under test, such as a stack's PubSub configuration model. */
public interface Adapter {
  /** Returns what the devices offer. A case that needs more is skipped. */
  Set<Feature> features();

  /**
   * Starts a device for one case: one with the scenario's nodes, and without elements that the case
   * can see.
   *
   * @throws CannotRunException to skip the case, if the scenario cannot be arranged
   */
  Device start(Scenario scenario) throws Exception;
}
