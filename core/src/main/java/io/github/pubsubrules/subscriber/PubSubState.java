package io.github.pubsubrules.subscriber;

/** The state of a PubSub component, such as a reader that is {@code PAUSED}. */
public enum PubSubState {
  /** Not enabled. */
  DISABLED,
  /** Enabled, but a parent is not. */
  PAUSED,
  /** Working. */
  OPERATIONAL,
  /** Failed, for instance by a time-out. */
  ERROR,
  /** Enabled and starting. */
  PRE_OPERATIONAL
}
