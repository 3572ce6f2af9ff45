package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks on the arguments of the methods for events, each by itself. */
final class EventChecks {
  private EventChecks() {}

  /** EVT-2. */
  static Result notifier(NodeId notifier, AddressSpace addressSpace) {
    if (!notifier.isNull() && addressSpace.isEventNotifier(notifier)) {
      return Result.GOOD;
    }
    return notifier.isNull() || addressSpace.exists(notifier)
        ? Result.refusal(
            StatusCode.BAD_NODE_ID_INVALID, RuleId.EVT_2, Text.show(notifier) + " offers no events")
        : Result.refusal(
            StatusCode.BAD_NODE_ID_UNKNOWN,
            RuleId.EVT_2,
            Text.show(notifier) + " is not in the address space");
  }

  /**
   * Checks that each operand has one alias and one flag, and that the aliases can name fields
   * (EVT-10).
   */
  static Result selection(List<String> aliases, List<?> flags, List<?> operands) {
    if (aliases.size() != operands.size() || flags.size() != operands.size()) {
      return invalid(
          RuleId.EVT_10,
          "there are "
              + aliases.size()
              + " aliases and "
              + flags.size()
              + " flags for "
              + operands.size()
              + " operands");
    }
    return MethodChecks.firstRefusal(
        aliases.contains("")
            ? invalid(RuleId.EVT_10, "the alias at position " + aliases.indexOf("") + " is empty")
            : Result.GOOD,
        distinct(aliases, RuleId.EVT_10),
        notEmpty(operands));
  }

  static Result flags(List<Integer> fieldFlags) {
    return fieldFlags.stream()
        .filter(flags -> flags != (flags & Unsigned.MAX_UINT16))
        .map(flags -> invalid(RuleId.EVT_10, "the field flags " + flags + " are no UInt16"))
        .findFirst()
        .orElse(Result.GOOD);
  }

  /** Checks the operands against the fields of a template (EVT-11, EVT-12). */
  static Result template(
      PublishedDataSetDataType template,
      List<SimpleAttributeOperand> operands,
      AddressSpace addressSpace) {
    List<FieldMetaData> fields = template.dataSetMetaData().fields();
    if (fields.size() != operands.size()) {
      return invalid(
          RuleId.EVT_12,
          "there are " + operands.size() + " operands for " + fields.size() + " fields");
    }
    EventFieldChecker checker = new EventFieldChecker(template, addressSpace);
    return MethodChecks.firstRefusal(
        distinct(Lists.transform(fields, FieldMetaData::name), RuleId.META_4),
        notEmpty(operands),
        Streams.zip(fields.stream(), operands.stream(), checker::checkFit)
            .filter(Result::isBad)
            .map(
                fit ->
                    fit.code().equals(StatusCode.BAD_TYPE_MISMATCH)
                        ? invalid(RuleId.EVT_12, fit.reason())
                        : fit)
            .findFirst()
            .orElse(Result.GOOD));
  }

  /** A data set that is already past the limit may change as long as it does not grow (EVT-10). */
  static Result room(int fields, int oldFields, CallContext context) {
    long limit = context.limits().maxFieldsPerDataSet();
    return fields > oldFields && MethodChecks.exceeds(fields, limit)
        ? Result.refusal(
            StatusCode.BAD_TOO_MANY_MONITORED_ITEMS,
            RuleId.EVT_10,
            fields + " fields are past the maximum of " + limit)
        : Result.GOOD;
  }

  private static Result distinct(List<String> names, RuleId rule) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        return invalid(rule, "two fields are named " + quote(name));
      }
    }
    return Result.GOOD;
  }

  private static Result notEmpty(List<?> operands) {
    return operands.isEmpty()
        ? Result.refusal(StatusCode.BAD_EVENT_FILTER_INVALID, RuleId.EVT_5, "no field is selected")
        : Result.GOOD;
  }

  private static Result invalid(RuleId rule, String reason) {
    return Result.refusal(StatusCode.BAD_INVALID_ARGUMENT, rule, reason);
  }
}
