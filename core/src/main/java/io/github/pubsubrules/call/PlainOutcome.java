package io.github.pubsubrules.call;

import com.google.common.collect.ImmutableList;

record PlainOutcome<S>(Result status, ImmutableList<Result> results, S state)
    implements Outcome<S> {
  @Override
  public String toString() {
    return status + " " + results;
  }
}
