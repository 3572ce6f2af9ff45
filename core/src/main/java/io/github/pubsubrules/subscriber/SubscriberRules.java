package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.Removal;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The methods for a reader's target variables, such as AddTargetVariables.
 *
 * <p>Each takes the reader, the specification's arguments in their order, and the context. The
 * version is the one in the reader's metadata. No method here changes it, so it cannot show that
 * another client has edited the list (TGT-13).
 */
public final class SubscriberRules {
  private static final TargetVariablesDataType NO_TARGETS =
      TargetVariablesDataType.of(ImmutableList.of());

  private SubscriberRules() {}

  /**
   * CreateTargetVariables: gives the reader its first list, made of the entries that succeed
   * (TGT-2).
   */
  public static Outcome<DataSetReaderDataType> createTargetVariables(
      DataSetReaderDataType reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            mayChange(reader, version, targetVariablesToAdd, context),
            reader.subscribedDataSet().isEmpty()
                ? Result.GOOD
                : invalidState(RuleId.TGT_3, reader, "already has a subscribed data set"));
    return status.isBad()
        ? Outcome.refused(reader, status)
        : append(reader, ImmutableList.of(), targetVariablesToAdd, context);
  }

  /** AddTargetVariables: appends the entries that succeed to the reader's list (TGT-2). */
  public static Outcome<DataSetReaderDataType> addTargetVariables(
      DataSetReaderDataType reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            mayChange(reader, version, targetVariablesToAdd, context), hasList(reader));
    return status.isBad()
        ? Outcome.refused(reader, status)
        : append(reader, reader.targetVariables().orElseThrow(), targetVariablesToAdd, context);
  }

  /** RemoveTargetVariables: removes by the UInt32 indices into the list as it was (TGT-12). */
  public static Outcome<DataSetReaderDataType> removeTargetVariables(
      DataSetReaderDataType reader,
      ConfigurationVersionDataType version,
      List<Long> targetsToRemove,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            mayChange(reader, version, targetsToRemove, context), hasList(reader));
    if (status.isBad()) {
      return Outcome.refused(reader, status);
    }
    ImmutableList<FieldTargetDataType> targets = reader.targetVariables().orElseThrow();
    Removal removal = new Removal(targetsToRemove, targets.size(), RuleId.TGT_12);
    return Outcome.of(
        removal.isEmpty() ? reader : withTargets(reader, removal.remainderOf(targets)),
        removal.results());
  }

  private static Result mayChange(
      DataSetReaderDataType reader,
      ConfigurationVersionDataType version,
      List<?> entries,
      CallContext context) {
    return MethodChecks.firstRefusal(
        MethodChecks.accessAndWork(context, entries, "targets"),
        isConfigured(reader, RuleId.TGT_1),
        VersionChecks.matches(version, reader.dataSetMetaData()));
  }

  static Result isConfigured(DataSetReaderDataType reader, RuleId rule) {
    return reader.dataSetMetaData().fields().isEmpty()
        ? invalidState(rule, reader, "has no fields yet")
        : Result.GOOD;
  }

  private static Result hasList(DataSetReaderDataType reader) {
    return reader.targetVariables().isPresent()
        ? Result.GOOD
        : invalidState(RuleId.TGT_3, reader, "has no list of targets");
  }

  static Result invalidState(RuleId rule, DataSetReaderDataType reader, String cause) {
    return Result.refusal(
        StatusCode.BAD_INVALID_STATE, rule, "the reader " + quote(reader.name()) + " " + cause);
  }

  private static Outcome<DataSetReaderDataType> append(
      DataSetReaderDataType reader,
      ImmutableList<FieldTargetDataType> old,
      List<FieldTargetDataType> entries,
      CallContext context) {
    TargetChecker checker = new TargetChecker(reader.dataSetMetaData(), context.addressSpace());
    long maxTargets = context.limits().maxTargetVariables();
    Set<NodeId> nodesInUse = Sets.newHashSetWithExpectedSize(old.size() + entries.size());
    old.forEach(target -> nodesInUse.add(target.targetNodeId()));
    List<FieldTargetDataType> targets = new ArrayList<>(old);
    ImmutableList.Builder<Result> results = ImmutableList.builderWithExpectedSize(entries.size());
    Iterator<Result> checked = checker.checkAll(entries).iterator();
    for (FieldTargetDataType entry : entries) {
      NodeId node = entry.targetNodeId();
      Result result = checked.next();
      if (result.isBad()) {
        results.add(result);
      } else if (nodesInUse.contains(node)) {
        results.add(
            Result.refusal(
                StatusCode.BAD_INVALID_STATE,
                RuleId.TGT_8,
                Text.show(node) + " is a target already"));
      } else if (MethodChecks.exceeds(targets.size() + 1L, maxTargets)) {
        results.add(
            Result.refusal(
                StatusCode.BAD_TOO_MANY_MONITORED_ITEMS,
                RuleId.TGT_9,
                Text.show(node) + " is past the maximum of " + maxTargets + " targets"));
      } else {
        nodesInUse.add(node);
        targets.add(entry);
        results.add(Result.GOOD);
      }
    }
    return Outcome.of(
        targets.size() == old.size() ? reader : withTargets(reader, targets), results.build());
  }

  private static DataSetReaderDataType withTargets(
      DataSetReaderDataType reader, List<FieldTargetDataType> targets) {
    return reader.withSubscribedDataSet(NO_TARGETS.withTargetVariables(targets));
  }

  /**
   * Returns what is written to a target for a received field (TGT-14). The host applies the index
   * ranges, before and after.
   *
   * @param lastUsable the last Good or Uncertain value; if there is none, the default of the
   *     field's type stands in
   */
  public static DataValue targetValue(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      DataValue received) {
    return received.status().isBad() ? replacement(target, field, lastUsable, received) : received;
  }

  /**
   * Returns what is written to a target once when its reader enters a state (TGT-14): nothing for
   * Operational and PreOperational.
   *
   * @param lastUsable the last Good or Uncertain value; if there is none, the default of the
   *     field's type stands in
   */
  public static Optional<DataValue> targetValueOnStateChange(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      PubSubState readerState) {
    Optional<StatusCode> cause =
        switch (readerState) {
          case DISABLED, PAUSED -> Optional.of(StatusCode.BAD_OUT_OF_SERVICE);
          case ERROR -> Optional.of(StatusCode.BAD_NO_COMMUNICATION);
          case OPERATIONAL, PRE_OPERATIONAL -> Optional.empty();
        };
    return cause.map(
        status -> replacement(target, field, lastUsable, DataValue.of(Variant.NULL, status)));
  }

  private static DataValue replacement(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      DataValue bad) {
    if (target.overrideValueHandling().equals(OverrideValueHandling.OVERRIDE_VALUE)) {
      return bad.withValue(target.overrideValue()).withStatus(StatusCode.GOOD_LOCAL_OVERRIDE);
    }
    if (target.overrideValueHandling().equals(OverrideValueHandling.LAST_USABLE_VALUE)) {
      return bad.withValue(lastUsable.orElseGet(() -> defaultOf(field)))
          .withStatus(StatusCode.UNCERTAIN_LAST_USABLE_VALUE);
    }
    return bad.withValue(Variant.NULL);
  }

  private static Variant defaultOf(FieldMetaData field) {
    BuiltInType type = BuiltInType.fromId(field.builtInType()).orElse(BuiltInType.NULL);
    int rank = field.valueRank();
    if (type == BuiltInType.NULL || rank < Ranks.ANY_ARRAY) {
      return Variant.defaultOf(type);
    }
    return rank > Ranks.MAX
        ? Variant.NULL
        : Variant.ofMatrix(type, List.of(), Collections.nCopies(Math.max(rank, 1), 0));
  }
}
