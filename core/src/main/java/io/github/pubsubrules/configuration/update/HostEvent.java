package io.github.pubsubrules.configuration.update;

/**
 * What a host tells {@link StateRules#report} of its transport. The host runs every timer. Later
 * releases may add more.
 */
public enum HostEvent {
  /**
   * The root, or a connection, group or writer, has finished starting. A reader needs a message.
   */
  READY,
  /** Something keeps it from working, and any {@link StateRules#errorDelay} has passed. */
  FAULT,
  /** The cause of its Error is gone. */
  RECOVERED,
  /** A reader has received a new key frame, event or heartbeat that it can decode. */
  KEY_FRAME,
  /** A reader has received a new delta frame. */
  DELTA_FRAME,
  /** A reader has received a keep-alive message. */
  KEEP_ALIVE,
  /** A reader has received a message whose sequence number it has seen before. */
  REPEATED_MESSAGE,
  /** A reader's MessageReceiveTimeout has passed without a new message. */
  RECEIVE_TIMEOUT
}
