package io.github.pubsubrules.tck;

/** How binding an expectation is, such as {@code R}. */
public enum Strength {
  /** The specification requires it. Another answer fails. */
  R,
  /** The specification is silent or unclear, and this is our choice. Another answer differs. */
  C
}
