package io.github.pubsubrules.call.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.CharMatcher;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;

/** The checks that several methods start with. */
public final class MethodChecks {
  private static final int MAX_NAME_LENGTH = 512;

  private MethodChecks() {}

  public static Result access(CallContext context) {
    return context.mayConfigure()
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_USER_ACCESS_DENIED,
            RuleId.CALL_1,
            "the caller may not configure PubSub");
  }

  public static Result accessAndWork(CallContext context, List<?> entries, String argument) {
    return context.mayConfigure() && entries.isEmpty()
        ? Result.refusal(
            StatusCode.BAD_NOTHING_TO_DO, RuleId.CALL_2, "the list of " + argument + " is empty")
        : access(context);
  }

  /**
   * Returns the first refusal. The checks have all run by then, so each must be cheap and stand
   * alone.
   */
  public static Result firstRefusal(Result... results) {
    for (Result result : results) {
      if (result.isBad()) {
        return result;
      }
    }
    return Result.GOOD;
  }

  public static boolean exceeds(long count, long limit) {
    return limit != 0 && count > limit;
  }

  /** Checks a name that is to become a BrowseName (CALL-8; Part 3, 8.3). */
  public static Result usableName(String name, RuleId rule) {
    if (name.isEmpty()
        || name.codePointCount(0, name.length()) > MAX_NAME_LENGTH
        || CharMatcher.javaIsoControl().matchesAnyOf(name)) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          rule,
          "the name "
              + quote(name)
              + " is empty, longer than "
              + MAX_NAME_LENGTH
              + " or has a control character");
    }
    return Result.GOOD;
  }
}
