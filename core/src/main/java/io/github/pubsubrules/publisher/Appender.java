package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.Header;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Appends entries to a data set, one by one, and builds the new data set once (PUB-1). */
final class Appender {
  private final PublishedDataSetDataType dataSet;
  private final long maxFields;
  private final FieldIds newIds;
  private final EntryChecker checker;
  private final Header header;
  private final Optional<KeyFilter> filter;
  private final UsedKeys<String> names;
  private final UsedKeys<UUID> ids;
  private final List<FieldMetaData> fields = new ArrayList<>();
  private final List<PublishedVariableDataType> entries = new ArrayList<>();
  private final ImmutableList<Result> results;

  /**
   * Checks all entries. Field ids derive from the data set's name, {@code newVersion} and the
   * alias.
   */
  Appender(
      PublishedDataSetDataType dataSet,
      VersionTime newVersion,
      List<String> aliases,
      List<Integer> flags,
      List<PublishedVariableDataType> variables,
      CallContext context) {
    this.dataSet = dataSet;
    maxFields = context.limits().maxFieldsPerDataSet();
    newIds = new FieldIds(dataSet.name(), newVersion);
    checker = new EntryChecker(context.addressSpace(), dataSet.extensionFields());
    header = new Header(dataSet.dataSetMetaData(), context.addressSpace());
    filter = FilteredDataItems.filterOf(dataSet);
    names =
        new UsedKeys<>(Lists.transform(oldFields(), FieldMetaData::name), filter, variables.size());
    ids =
        new UsedKeys<>(
            Lists.transform(oldFields(), FieldMetaData::dataSetFieldId), filter, variables.size());
    ImmutableList.Builder<Result> all = ImmutableList.builderWithExpectedSize(variables.size());
    Iterator<String> alias = aliases.iterator();
    Iterator<Integer> flag = flags.iterator();
    for (PublishedVariableDataType variable : variables) {
      all.add(append(alias.next(), flag.next(), variable));
    }
    results = all.build();
  }

  private ImmutableList<FieldMetaData> oldFields() {
    return dataSet.dataSetMetaData().fields();
  }

  private Result append(String alias, int flags, PublishedVariableDataType entry) {
    if (alias.isEmpty()) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.PUB_6,
          "the alias of " + Text.show(entry.publishedVariable()) + " is empty");
    }
    if (names.contains(alias)) {
      return Result.refusal(
          StatusCode.BAD_BROWSE_NAME_DUPLICATED,
          RuleId.PUB_6,
          "the alias " + quote(alias) + " is in use");
    }
    if (flags != (flags & Unsigned.MAX_UINT16)) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.PUB_14,
          "the field flags " + flags + " are no UInt16");
    }
    UUID id = newIds.unused(alias, ids::contains);
    Checked<DerivedField> derived =
        checker.derive(
            FieldMetaData.builder().name(alias).fieldFlags(flags).dataSetFieldId(id), entry);
    if (derived.isBad()) {
      return derived.result();
    }
    if (MethodChecks.exceeds(oldFields().size() + fields.size() + 1L, maxFields)) {
      return Result.refusal(
          StatusCode.BAD_TOO_MANY_VARIABLES,
          RuleId.PUB_3,
          quote(alias) + " is past the maximum of " + maxFields + " fields");
    }
    names.add(alias);
    ids.add(id);
    fields.add(header.admit(derived.value()));
    entries.add(entry);
    return Result.GOOD;
  }

  ImmutableList<Result> results() {
    return results;
  }

  boolean isEmpty() {
    return fields.isEmpty();
  }

  /**
   * Returns the data set with the new fields, and with the version that {@code versionAfter} gives
   * for the change.
   */
  PublishedDataSetDataType build(Function<ChangeLevel, ConfigurationVersionDataType> versionAfter) {
    DataSetMetaDataType before = dataSet.dataSetMetaData();
    DataSetMetaDataType metaData = header.applied();
    // The fields only grow at the end, so the header alone can make the change major.
    boolean major = VersionRules.classify(before, metaData).level() == ChangeLevel.MAJOR;
    ImmutableList<FieldMetaData> all = concat(metaData.fields(), fields);
    KeyFilter grown = filter.map(old -> old.grownTo(all)).orElseGet(() -> KeyFilter.of(all));
    return dataSet
        .withDataSetMetaData(
            metaData
                .withFields(all)
                .withConfigurationVersion(
                    versionAfter.apply(major ? ChangeLevel.MAJOR : ChangeLevel.MINOR)))
        .withDataSetSource(
            new FilteredDataItems(concat(dataSet.publishedData().orElseThrow(), entries), grown));
  }

  private static <T> ImmutableList<T> concat(List<T> first, List<T> second) {
    return ImmutableList.<T>builderWithExpectedSize(first.size() + second.size())
        .addAll(first)
        .addAll(second)
        .build();
  }
}
