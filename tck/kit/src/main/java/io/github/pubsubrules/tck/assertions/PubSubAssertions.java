package io.github.pubsubrules.tck.assertions;

import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.MirrorDescription;
import org.jspecify.annotations.Nullable;

/**
 * The entry to the assertions, such as {@code assertThat(outcome).hasResultCodes(GOOD,
 * BAD_NO_MATCH)}.
 *
 * <p>Import its {@code assertThat} beside AssertJ's own.
 */
public final class PubSubAssertions {
  private PubSubAssertions() {}

  /** Starts assertions on a result, such as {@code isGood()}. */
  public static ResultAssert assertThat(@Nullable Result actual) {
    return new ResultAssert(actual);
  }

  /** Starts assertions on an outcome, such as {@code isRefused(BAD_INVALID_STATE)}. */
  public static <S> OutcomeAssert<S> assertThat(@Nullable Outcome<S> actual) {
    return new OutcomeAssert<>(actual);
  }

  /**
   * Starts assertions on the outcome of a change to a configuration, such as {@code
   * hasAdded(path)}.
   */
  public static UpdateOutcomeAssert assertThat(@Nullable UpdateOutcome actual) {
    return new UpdateOutcomeAssert(actual);
  }

  /** Starts assertions on the outcome of a {@code MethodCall}, such as {@code hasOutputs(path)}. */
  public static MethodOutcomeAssert assertThat(@Nullable MethodOutcome actual) {
    return new MethodOutcomeAssert(actual);
  }

  /** Starts assertions on how readers fit their writers. */
  public static FitReportAssert assertThat(@Nullable FitReport actual) {
    return new FitReportAssert(actual);
  }

  /** Starts assertions on the description of a mirror. */
  public static MirrorAssert assertThat(@Nullable MirrorDescription actual) {
    return new MirrorAssert(actual);
  }

  /**
   * Starts assertions on a published data set. It has a name of its own so that {@code
   * assertThat(dataSet)} stays AssertJ's.
   */
  public static DataSetAssert assertThatDataSet(@Nullable PublishedDataSetDataType actual) {
    return new DataSetAssert(actual);
  }
}
