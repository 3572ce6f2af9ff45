package io.github.pubsubrules.publisher;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;

/** The check of an entry's deadband (PUB-7). */
final class Deadbands {
  private static final QualifiedName EU_RANGE = QualifiedName.of(0, "EURange");
  private static final long NONE = 0;
  private static final long PERCENT = 2;

  private Deadbands() {}

  static Result check(
      PublishedVariableDataType entry, boolean isNumericValue, AddressSpace addressSpace) {
    if (entry.deadbandType() == NONE) {
      return Result.GOOD;
    }
    if (entry.deadbandType() > PERCENT) {
      return invalid("the deadband type " + entry.deadbandType() + " is unknown");
    }
    boolean percent = entry.deadbandType() == PERCENT;
    double size = entry.deadbandValue();
    if (Double.isNaN(size) || size < 0 || (percent && size > 100)) {
      return invalid(size + (percent ? " percent" : "") + " is not the size of a deadband");
    }
    NodeId node = entry.publishedVariable();
    if (!isNumericValue) {
      return Result.refusal(
          StatusCode.BAD_FILTER_NOT_ALLOWED,
          RuleId.PUB_7,
          "a deadband needs a numeric Value, which attribute "
              + entry.attributeId()
              + " of "
              + Text.show(node)
              + " is not");
    }
    return percent && (node.isNull() || addressSpace.property(node, EU_RANGE).isEmpty())
        ? invalid(Text.show(node) + " has no EURange for a deadband in percent")
        : Result.GOOD;
  }

  private static Result invalid(String reason) {
    return Result.refusal(StatusCode.BAD_DEADBAND_FILTER_INVALID, RuleId.PUB_7, reason);
  }
}
