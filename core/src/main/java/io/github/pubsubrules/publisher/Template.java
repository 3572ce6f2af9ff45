package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a data set of the caller's own metadata (PUB-15). */
final class Template {
  private Template() {}

  static Result check(
      DataSetMetaDataType metaData,
      List<PublishedVariableDataType> variables,
      CallContext context) {
    Limits limits = context.limits();
    int fields = metaData.fields().size();
    if (variables.size() != fields) {
      return invalid(
          RuleId.PUB_15, "there are " + variables.size() + " variables for " + fields + " fields");
    }
    Set<String> names = new HashSet<>();
    GivenFields givenFields = new GivenFields(metaData, context.addressSpace());
    Iterator<PublishedVariableDataType> variable = variables.iterator();
    for (FieldMetaData field : metaData.fields()) {
      Variant substitute = variable.next().substituteValue();
      if (substitute.isNull()) {
        return invalid(
            RuleId.PUB_15, "the entry for " + quote(field.name()) + " has no substitute value");
      }
      Result fit = givenFields.checkValue(field, substitute);
      if (fit.isBad()) {
        return invalid(RuleId.PUB_15, "as a substitute, " + fit.reason());
      }
      if (!names.add(field.name())) {
        return invalid(RuleId.META_4, "two fields are named " + quote(field.name()));
      }
    }
    return MethodChecks.exceeds(fields, limits.maxFieldsPerDataSet())
        ? Result.refusal(
            StatusCode.BAD_TOO_MANY_MONITORED_ITEMS,
            RuleId.PUB_15,
            fields + " fields are past the maximum of " + limits.maxFieldsPerDataSet())
        : Result.GOOD;
  }

  private static Result invalid(RuleId rule, String reason) {
    return Result.refusal(StatusCode.BAD_INVALID_ARGUMENT, rule, reason);
  }

  static Outcome<Optional<PublishedDataSetDataType>> create(
      String name,
      DataSetMetaDataType metaData,
      List<PublishedVariableDataType> variables,
      CallContext context) {
    EntryChecker checker = new EntryChecker(context.addressSpace(), List.of());
    GivenFields givenFields = new GivenFields(metaData, context.addressSpace());
    List<Result> results = new ArrayList<>();
    List<PublishedVariableDataType> entries = new ArrayList<>();
    for (PublishedVariableDataType entry : variables) {
      FieldMetaData field = metaData.fields().get(results.size());
      Result result =
          entry.publishedVariable().isNull()
              ? Result.GOOD
              : checkEntry(field, entry, checker, givenFields);
      results.add(result);
      entries.add(result.isGood() ? entry : entry.withPublishedVariable(NodeId.NULL));
    }
    return Outcome.of(
        Optional.of(
            PublishedDataSetDataType.builder()
                .name(name)
                .dataSetMetaData(metaData)
                .dataSetSource(PublishedDataItemsDataType.of(entries))
                .build()),
        results);
  }

  private static Result checkEntry(
      FieldMetaData field,
      PublishedVariableDataType entry,
      EntryChecker checker,
      GivenFields givenFields) {
    Checked<EntryChecker.Source> source = checker.source(entry);
    return source.isBad()
        ? source.result()
        : MethodChecks.firstRefusal(
            givenFields.checkSource(field, source.value()),
            checker.substituteOfAnyRank(entry.substituteValue(), source.value()));
  }
}
