package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.Header;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces all entries of a data set and derives their fields again (PUB-12). */
final class PublishedDataWrite {
  private PublishedDataWrite() {}

  static Outcome<PublishedDataSetDataType> apply(
      PublishedDataSetDataType dataSet,
      ImmutableList<PublishedVariableDataType> entries,
      CallContext context) {
    DataSetMetaDataType before = dataSet.dataSetMetaData();
    ImmutableList<PublishedVariableDataType> oldEntries = dataSet.publishedData().orElseThrow();
    EntryChecker checker = new EntryChecker(context.addressSpace(), dataSet.extensionFields());
    Header header = new Header(before, context.addressSpace());
    Map<Integer, FieldMetaData> derivedAgain = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      PublishedVariableDataType entry = entries.get(i);
      // A template's field without a source (PUB-15) must not make the whole list unwritable.
      if (lacksSource(entry, checker) && lacksSource(oldEntries.get(i), checker)) {
        continue;
      }
      FieldMetaData old = before.fields().get(i);
      Checked<DerivedField> derived =
          checker.derive(
              FieldMetaData.builder()
                  .name(old.name())
                  .fieldFlags(old.fieldFlags())
                  .dataSetFieldId(old.dataSetFieldId()),
              entry);
      if (derived.isBad()) {
        Result refusal = derived.result();
        return Outcome.refused(
            dataSet,
            Result.refusal(
                refusal.code(),
                refusal.rule().orElseThrow(),
                "entry " + i + ": " + refusal.reason()));
      }
      if (!before.hasClass()) {
        derivedAgain.put(i, header.admit(derived.value()));
      } else if (!hasSameSource(entry, oldEntries.get(i))) {
        // A class words its own descriptions, and its fields stand while their sources do.
        derivedAgain.put(i, header.admit(derived.value()).withDescription(old.description()));
      }
    }
    DataSetMetaDataType described = header.applied();
    List<FieldMetaData> fields = new ArrayList<>(described.fields());
    derivedAgain.forEach(fields::set);
    DataSetMetaDataType after = described.withFields(fields);
    ChangeLevel level = VersionRules.classify(before, after).level();
    if (level == ChangeLevel.NONE) {
      return Outcome.of(
          entries.equals(oldEntries)
              ? dataSet
              : dataSet.withDataSetSource(DataSets.source(entries)),
          List.of());
    }
    return before.hasClass()
        ? Outcome.refused(dataSet, DataSets.hasNoClass(dataSet))
        : DataSets.changed(dataSet, after, entries, level, List.of(), context.now());
  }

  private static boolean lacksSource(PublishedVariableDataType entry, EntryChecker checker) {
    return entry.publishedVariable().isNull() && checker.extensionField(entry).isEmpty();
  }

  private static boolean hasSameSource(
      PublishedVariableDataType entry, PublishedVariableDataType old) {
    return !entry.publishedVariable().isNull()
        && entry.publishedVariable().equals(old.publishedVariable())
        && entry.attributeId() == old.attributeId()
        && entry.metaDataProperties().equals(old.metaDataProperties());
  }
}
