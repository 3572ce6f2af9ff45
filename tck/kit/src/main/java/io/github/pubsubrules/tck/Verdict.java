package io.github.pubsubrules.tck;

/** How a case ended, such as {@code PASS}. */
public enum Verdict {
  /** Every expectation held. */
  PASS,
  /** An R expectation did not hold, or the implementation crashed or timed out. */
  FAIL,
  /** A C expectation did not hold. */
  DIFFERS,
  /** The case could not be run or set up. */
  SKIPPED
}
