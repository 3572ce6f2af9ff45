package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.internal.EventOperands;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The methods of a data set's ExtensionFields, which are named constants that a field can publish.
 *
 * <p>None changes the fields or the version of the data set (EXT-1, EXT-8). A name that the data
 * set lacks is Bad_NodeIdUnknown.
 */
public final class ExtensionFieldRules {
  private ExtensionFieldRules() {}

  /** AddExtensionField: appends a pair, and publishes nothing (EXT-1 to EXT-3). */
  public static Outcome<PublishedDataSetDataType> add(
      PublishedDataSetDataType dataSet,
      QualifiedName fieldName,
      Variant fieldValue,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            MethodChecks.usableName(fieldName.name(), RuleId.CALL_8),
            fieldName.namespaceIndex() < context.addressSpace().namespaceUris().size()
                ? Result.GOOD
                : Result.refusal(
                    StatusCode.BAD_INVALID_ARGUMENT,
                    RuleId.EXT_3,
                    "the host lacks the namespace of " + Text.show(fieldName)),
            dataSet.extensionField(fieldName).isEmpty()
                ? Result.GOOD
                : Result.refusal(
                    StatusCode.BAD_NODE_ID_EXISTS,
                    RuleId.EXT_2,
                    named(fieldName) + " exists already"));
    return status.isBad()
        ? Outcome.refused(dataSet, status)
        : with(
            dataSet,
            Iterables.concat(
                dataSet.extensionFields(), List.of(KeyValuePair.of(fieldName, fieldValue))));
  }

  /** RemoveExtensionField, with the name in the place of the Property's NodeId (EXT-1, EXT-7). */
  public static Outcome<PublishedDataSetDataType> remove(
      PublishedDataSetDataType dataSet, QualifiedName fieldName, CallContext context) {
    List<Integer> users = positionsThatPublish(dataSet, fieldName);
    Result status =
        MethodChecks.firstRefusal(
            mayChange(dataSet, fieldName, context),
            users.isEmpty()
                ? Result.GOOD
                : Result.refusal(
                    StatusCode.BAD_INVALID_STATE,
                    RuleId.EXT_7,
                    named(fieldName) + " is published at position " + users.get(0)));
    return status.isBad()
        ? Outcome.refused(dataSet, status)
        : with(
            dataSet,
            Iterables.filter(dataSet.extensionFields(), pair -> !pair.key().equals(fieldName)));
  }

  /**
   * The write of an extension field's Property. The value must fit each field that publishes it
   * (EXT-8).
   */
  public static Outcome<PublishedDataSetDataType> write(
      PublishedDataSetDataType dataSet,
      QualifiedName fieldName,
      Variant fieldValue,
      CallContext context) {
    Result status = mayChange(dataSet, fieldName, context);
    if (status.isGood() && WellKnownExtensionField.from(fieldName).isEmpty()) {
      status = checkFit(dataSet, fieldName, fieldValue, context);
    }
    if (status.isBad()) {
      return Outcome.refused(dataSet, status);
    }
    List<KeyValuePair> pairs = new ArrayList<>(dataSet.extensionFields());
    pairs.set(
        Iterables.indexOf(pairs, pair -> pair.key().equals(fieldName)),
        KeyValuePair.of(fieldName, fieldValue));
    return pairs.equals(dataSet.extensionFields())
        ? Outcome.of(dataSet, List.of())
        : with(dataSet, pairs);
  }

  private static Result mayChange(
      PublishedDataSetDataType dataSet, QualifiedName fieldName, CallContext context) {
    return MethodChecks.firstRefusal(
        MethodChecks.access(context),
        dataSet.extensionField(fieldName).isPresent()
            ? Result.GOOD
            : Result.refusal(
                StatusCode.BAD_NODE_ID_UNKNOWN,
                RuleId.CALL_9,
                named(fieldName) + " does not exist"));
  }

  private static Result checkFit(
      PublishedDataSetDataType dataSet,
      QualifiedName fieldName,
      Variant value,
      CallContext context) {
    List<FieldMetaData> fields = dataSet.dataSetMetaData().fields();
    GivenFields given = new GivenFields(dataSet.dataSetMetaData(), context.addressSpace());
    return positionsThatPublish(dataSet, fieldName).stream()
        .filter(position -> position < fields.size())
        .map(position -> given.checkValue(fields.get(position), value))
        .filter(Result::isBad)
        .map(misfit -> Result.refusal(misfit.code(), RuleId.EXT_8, misfit.reason()))
        .findFirst()
        .orElse(Result.GOOD);
  }

  private static List<Integer> positionsThatPublish(
      PublishedDataSetDataType dataSet, QualifiedName fieldName) {
    List<Optional<QualifiedName>> published =
        dataSet
            .publishedEvents()
            .map(
                events ->
                    Lists.transform(events.selectedFields(), EventOperands::extensionFieldName))
            .orElseGet(
                () ->
                    Lists.transform(
                        dataSet.publishedData().orElse(ImmutableList.of()),
                        EntryChecker::extensionFieldName));
    return IntStream.range(0, published.size())
        .filter(i -> published.get(i).equals(Optional.of(fieldName)))
        .boxed()
        .toList();
  }

  private static String named(QualifiedName fieldName) {
    return "the extension field " + Text.show(fieldName);
  }

  private static Outcome<PublishedDataSetDataType> with(
      PublishedDataSetDataType dataSet, Iterable<KeyValuePair> pairs) {
    return Outcome.of(dataSet.withExtensionFields(pairs), List.of());
  }
}
