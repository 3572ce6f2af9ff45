package io.github.pubsubrules.configuration.plan;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives each field that has only a name the metadata of its Variable, as AddVariables would. */
final class DerivedFields {
  private DerivedFields() {}

  /** Reports each such field among some that have no Variable, unless the live one is no better. */
  static void requireTypes(
      List<FieldMetaData> fields, List<FieldMetaData> live, Completer.Remarks remarks) {
    Set<String> untyped =
        live.stream()
            .filter(FieldTypes::hasOnlyAName)
            .map(FieldMetaData::name)
            .collect(toImmutableSet());
    for (FieldMetaData field : fields) {
      if (FieldTypes.hasOnlyAName(field) && !untyped.contains(field.name())) {
        remarks.problem(
            Result.refusal(
                StatusCode.BAD_INVALID_ARGUMENT,
                RuleId.META_3,
                "the field "
                    + Text.quote(field.name())
                    + " has only a name, and no Variable to take its type from; give its DataType and BuiltInType"));
      }
    }
  }

  /**
   * Returns the metadata with each such field in its place.
   *
   * @param variables by the index of their field
   * @param extensionFields those that an entry may name
   */
  static DataSetMetaDataType in(
      DataSetMetaDataType given,
      Map<Integer, PublishedVariableDataType> variables,
      List<KeyValuePair> extensionFields,
      Completer.Remarks remarks,
      CallContext context) {
    List<FieldMetaData> fields = new ArrayList<>(given.fields());
    List<Integer> open =
        variables.keySet().stream()
            .filter(i -> FieldTypes.hasOnlyAName(fields.get(i)))
            .sorted()
            .toList();
    if (open.isEmpty()) {
      return given;
    }
    Outcome<PublishedDataSetDataType> appended =
        append(
            scratch(given).withExtensionFields(extensionFields),
            open.stream().map(i -> requireNonNull(variables.get(i))).toList(),
            context);
    if (appended.results().isEmpty()) {
      remarks.problem(appended.status());
      return given;
    }
    // The header may have grown, and with it the indices in the fields that were there.
    DataSetMetaDataType grown = appended.state().dataSetMetaData();
    for (int i = 0; i < fields.size(); i++) {
      fields.set(i, grown.fields().get(i).withName(fields.get(i).name()));
    }
    Iterator<FieldMetaData> derived = grown.fields().listIterator(fields.size());
    for (int i = 0; i < open.size(); i++) {
      Result result = appended.results().get(i);
      if (result.isBad()) {
        remarks.problem(result);
      } else {
        fields.set(open.get(i), overlaid(derived.next(), fields.get(open.get(i))));
      }
    }
    return grown
        .withFields(fields)
        .withDataSetClassId(given.dataSetClassId())
        .withConfigurationVersion(given.configurationVersion());
  }

  /**
   * Returns a data set that takes any field. Numbers serve as names, since the real ones may
   * repeat.
   */
  private static PublishedDataSetDataType scratch(DataSetMetaDataType given) {
    int count = given.fields().size();
    return PublishedDataSetDataType.builder()
        .dataSetMetaData(
            given
                .withFields(
                    IntStream.range(0, count)
                        .mapToObj(i -> given.fields().get(i).withName("old " + i))
                        .toList())
                .withDataSetClassId(Guids.NULL)
                .withConfigurationVersion(FieldIds.NO_VERSION))
        .dataSetSource(
            PublishedDataItemsDataType.of(
                Collections.nCopies(count, PublishedVariableDataType.of(NodeId.NULL))))
        .build();
  }

  /** What the author did write stays. */
  private static FieldMetaData overlaid(FieldMetaData derived, FieldMetaData given) {
    return derived
        .withName(given.name())
        .withDataSetFieldId(given.dataSetFieldId())
        .withFieldFlags(given.fieldFlags())
        .withDescription(
            given.description().equals(LocalizedText.EMPTY)
                ? derived.description()
                : given.description())
        .withMaxStringLength(
            given.maxStringLength() == 0 ? derived.maxStringLength() : given.maxStringLength())
        .withProperties(given.properties().isEmpty() ? derived.properties() : given.properties());
  }

  static Outcome<PublishedDataSetDataType> append(
      PublishedDataSetDataType dataSet,
      List<PublishedVariableDataType> entries,
      CallContext context) {
    return PublisherRules.addVariables(
        dataSet,
        dataSet.configurationVersion(),
        IntStream.range(0, entries.size()).mapToObj(i -> "new " + i).toList(),
        Collections.nCopies(entries.size(), false),
        entries,
        context);
  }
}
