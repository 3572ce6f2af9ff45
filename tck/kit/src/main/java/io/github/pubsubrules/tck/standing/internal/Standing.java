package io.github.pubsubrules.tck.standing.internal;

import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Verdict;

/** A verdict in the light of the expected failures. The worst comes first. */
public enum Standing {
  FAILED("failed"),
  NO_LONGER_FAILS("no longer failing"),
  FAILED_AS_EXPECTED("failed as expected"),
  DIFFERED("differed"),
  PASSED("passed"),
  SKIPPED("skipped");

  private static final String TAKE_OFF_THE_LIST =
      "it no longer fails; take it off the list of expected failures";

  private final String words;

  Standing(String words) {
    this.words = words;
  }

  public static Standing of(CaseResult result, ExpectedFailures expected) {
    return of(result.verdict(), expected.ids().contains(result.testCase().id()));
  }

  public static Standing of(Verdict verdict, boolean isListed) {
    return switch (verdict) {
      case FAIL -> isListed ? FAILED_AS_EXPECTED : FAILED;
      case DIFFERS -> isListed ? NO_LONGER_FAILS : DIFFERED;
      case PASS -> isListed ? NO_LONGER_FAILS : PASSED;
      case SKIPPED -> SKIPPED;
    };
  }

  public boolean failsTheRun() {
    return this == FAILED || this == NO_LONGER_FAILS;
  }

  /** Returns what to say of a result that has this reason. */
  public String message(String reason) {
    return this == NO_LONGER_FAILS
        ? TAKE_OFF_THE_LIST
        : this == FAILED_AS_EXPECTED ? "expected failure: " + reason : reason;
  }

  /** Returns what follows a count, as in {@code 3 failed as expected}. */
  public String words() {
    return words;
  }
}
