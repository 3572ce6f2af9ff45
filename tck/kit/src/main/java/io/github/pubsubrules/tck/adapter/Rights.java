package io.github.pubsubrules.tck.adapter;

/** What a Session's user may do, such as {@code NONE}. */
public enum Rights {
  /** Everything. */
  ALL,
  /** Everything but changing security groups and push targets. */
  ALL_BUT_SECURITY,
  /** No configuration at all. */
  NONE
}
