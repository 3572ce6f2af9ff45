package io.github.pubsubrules.call.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.BitSet;
import java.util.List;

/**
 * Removes entries by their indices into a list as it was before the call (PUB-9, PUB-10, TGT-12).
 */
public final class Removal {
  private final BitSet removed = new BitSet();
  private final ImmutableList<Result> results;

  public Removal(List<Long> indices, int size, RuleId rule) {
    ImmutableList.Builder<Result> all = ImmutableList.builderWithExpectedSize(indices.size());
    for (long index : indices) {
      if (index < 0 || index >= size) {
        all.add(
            Result.refusal(
                StatusCode.BAD_INVALID_ARGUMENT,
                rule,
                "index " + index + " is outside the list of " + size));
      } else if (removed.get((int) index)) {
        all.add(
            Result.refusal(
                StatusCode.BAD_INVALID_ARGUMENT, rule, "index " + index + " is given twice"));
      } else {
        removed.set((int) index);
        all.add(Result.GOOD);
      }
    }
    results = all.build();
  }

  public ImmutableList<Result> results() {
    return results;
  }

  public boolean isEmpty() {
    return removed.isEmpty();
  }

  public <T> ImmutableList<T> remainderOf(List<T> list) {
    ImmutableList.Builder<T> rest =
        ImmutableList.builderWithExpectedSize(list.size() - removed.cardinality());
    for (int i = removed.nextClearBit(0); i < list.size(); i = removed.nextClearBit(i + 1)) {
      rest.add(list.get(i));
    }
    return rest.build();
  }
}
