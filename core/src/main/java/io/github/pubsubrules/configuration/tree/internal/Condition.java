package io.github.pubsubrules.configuration.tree.internal;

/** What the host has last reported of something that is enabled and not paused. */
public enum Condition {
  /** Nothing yet. */
  STARTING,
  READY,
  FAULTY,
  /** A reader whose MessageReceiveTimeout has passed; the next message ends it. */
  SILENT
}
