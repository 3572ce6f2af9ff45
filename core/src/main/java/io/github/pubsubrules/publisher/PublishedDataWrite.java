package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.Header;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Replaces all entries of a data set. Only a field whose source changes is derived again (PUB-12).
 */
final class PublishedDataWrite {
  private final PublishedDataSetDataType dataSet;
  private final DataSetMetaDataType before;
  private final AddressSpace addressSpace;
  private final EntryChecker checker;
  private final GivenFields givenFields;
  private final Header header;
  private final Map<Integer, FieldMetaData> derivedAgain = new HashMap<>();

  private PublishedDataWrite(PublishedDataSetDataType dataSet, AddressSpace addressSpace) {
    this.dataSet = dataSet;
    this.addressSpace = addressSpace;
    before = dataSet.dataSetMetaData();
    checker = new EntryChecker(addressSpace, dataSet.extensionFields());
    givenFields = new GivenFields(before, addressSpace);
    header = new Header(before, addressSpace);
  }

  static Outcome<PublishedDataSetDataType> apply(
      PublishedDataSetDataType dataSet,
      ImmutableList<PublishedVariableDataType> entries,
      CallContext context) {
    PublishedDataWrite write = new PublishedDataWrite(dataSet, context.addressSpace());
    ImmutableList<PublishedVariableDataType> oldEntries = dataSet.publishedData().orElseThrow();
    for (int i = 0; i < entries.size(); i++) {
      Result result = write.replace(i, oldEntries.get(i), entries.get(i));
      if (result.isBad()) {
        return Outcome.refused(
            dataSet,
            Result.refusal(
                result.code(), result.rule().orElseThrow(), "entry " + i + ": " + result.reason()));
      }
    }
    if (entries.equals(oldEntries)) {
      return Outcome.of(dataSet, List.of());
    }
    DataSetMetaDataType after = write.metaData();
    ChangeLevel level = VersionRules.classify(dataSet.dataSetMetaData(), after).level();
    return DataSets.changed(
        dataSet, after, DataSets.source(entries), level, List.of(), context.now());
  }

  private Result replace(
      int position, PublishedVariableDataType old, PublishedVariableDataType entry) {
    FieldMetaData field = before.fields().get(position);
    if (hasSameSource(old, entry)) {
      return checkChangedSettings(field, old, entry);
    }
    return before.hasClass() ? checkForClass(field, entry) : deriveAgain(position, field, entry);
  }

  private boolean hasSameSource(PublishedVariableDataType old, PublishedVariableDataType entry) {
    if (checker.extensionField(old).isPresent() || checker.extensionField(entry).isPresent()) {
      return old.equals(entry);
    }
    // A template's field may have no source at all (PUB-15).
    return entry.publishedVariable().isNull()
        ? old.publishedVariable().isNull()
        : entry.publishedVariable().equals(old.publishedVariable())
            && entry.attributeId() == old.attributeId()
            && entry.indexRange().equals(old.indexRange())
            && entry.metaDataProperties().equals(old.metaDataProperties());
  }

  /** Judges a new deadband or substitute by the field, since the node may have gone or changed. */
  private Result checkChangedSettings(
      FieldMetaData field, PublishedVariableDataType old, PublishedVariableDataType entry) {
    boolean deadbandStays =
        entry.publishedVariable().isNull()
            || (entry.deadbandType() == old.deadbandType()
                && Double.compare(entry.deadbandValue(), old.deadbandValue()) == 0);
    return MethodChecks.firstRefusal(
        deadbandStays
            ? Result.GOOD
            : Deadbands.check(
                entry,
                entry.attributeId() == AttributeId.VALUE.id() && givenFields.isNumeric(field),
                addressSpace),
        entry.substituteValue().equals(old.substituteValue())
            ? Result.GOOD
            : checkSubstitute(field, entry));
  }

  private Result checkSubstitute(FieldMetaData field, PublishedVariableDataType entry) {
    Result fit = givenFields.checkValue(field, entry.substituteValue());
    return fit.isGood() ? fit : Result.refusal(fit.code(), RuleId.PUB_7, fit.reason());
  }

  /** A class fixes the field, and takes any source that fits it (PUB-4). */
  private Result checkForClass(FieldMetaData field, PublishedVariableDataType entry) {
    Optional<Variant> constant = checker.extensionField(entry);
    if (constant.isPresent()) {
      return MethodChecks.firstRefusal(
          checker.derive(FieldMetaData.builder(), entry).result(),
          asFixedByClass(givenFields.checkValue(field, constant.get())));
    }
    Checked<EntryChecker.Source> source = checker.source(entry);
    return source.isBad()
        ? source.result()
        : MethodChecks.firstRefusal(
            asFixedByClass(givenFields.checkSource(field, source.value())),
            checker.substituteOfAnyRank(entry.substituteValue(), source.value()),
            checkSubstitute(field, entry));
  }

  private Result asFixedByClass(Result fit) {
    return fit.isGood()
        ? fit
        : Result.refusal(
            StatusCode.BAD_NOT_WRITABLE,
            RuleId.PUB_4,
            DataSets.hasNoClass(dataSet).reason() + ", and " + fit.reason());
  }

  private Result deriveAgain(int position, FieldMetaData old, PublishedVariableDataType entry) {
    Checked<DerivedField> derived =
        checker.derive(
            FieldMetaData.builder()
                .name(old.name())
                .fieldFlags(old.fieldFlags())
                .dataSetFieldId(old.dataSetFieldId()),
            entry);
    if (!derived.isBad()) {
      derivedAgain.put(position, header.admit(derived.value()));
    }
    return derived.result();
  }

  private DataSetMetaDataType metaData() {
    DataSetMetaDataType described = header.applied();
    List<FieldMetaData> fields = new ArrayList<>(described.fields());
    derivedAgain.forEach(fields::set);
    return described.withFields(fields);
  }
}
