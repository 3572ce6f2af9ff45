package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.Shape;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.configuration.check.internal.DescribedTypes;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.internal.OwnBreaches;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rules on published variables and targets, as far as they hold without a node (SET-10,
 * SET-11).
 */
final class EntryRules {
  private static final long LAST_ATTRIBUTE_ID = AttributeId.ACCESS_LEVEL_EX.id();

  private EntryRules() {}

  static void onPublished(Report report, PublishedDataSetDataType dataSet) {
    List<QualifiedName> names = Lists.transform(dataSet.extensionFields(), KeyValuePair::key);
    OwnBreaches.repeated(names)
        .forEach(
            name ->
                report.advise(
                    RuleId.SET_11,
                    "several extension fields are named " + Text.quote(name),
                    "keep one of them"));
    Set<QualifiedName> extensionFields = new HashSet<>(names);
    List<PublishedVariableDataType> entries = dataSet.publishedData().orElse(ImmutableList.of());
    List<FieldMetaData> fields = dataSet.dataSetMetaData().fields();
    TypeTree tree = new TypeTree(DescribedTypes.STANDARD);
    FieldTypes types = new FieldTypes(dataSet.dataSetMetaData(), DescribedTypes.STANDARD, tree);
    // If the counts differ (TREE-3), no entry is known to belong to a field.
    boolean arePaired = entries.size() == fields.size();
    for (int i = 0; i < entries.size(); i++) {
      PublishedVariableDataType entry = entries.get(i);
      String subject =
          arePaired ? "the entry of " + Text.quote(fields.get(i).name()) : "entry " + i;
      Variant substitute = entry.substituteValue();
      if (entry.publishedVariable().isNull()) {
        if (substitute.scalar(QualifiedName.class).filter(extensionFields::contains).isPresent()) {
          onExtensionField(report, subject, entry);
        }
        continue;
      }
      onAttribute(report, subject, entry.attributeId());
      range(report, subject, "IndexRange", entry.indexRange());
      ValueRules.onDuration(
          report, "SamplingIntervalHint of " + subject, entry.samplingIntervalHint());
      if (arePaired && !types.holds(fields.get(i), substitute)) {
        report.breach(
            RuleId.SET_10,
            subject
                + " has the SubstituteValue "
                + ShownValue.of(substitute)
                + ", but the field is a "
                + Words.typeOf(fields.get(i)),
            "give a value of the field's type and size, or null");
      }
    }
  }

  /** The defaults of an entry for a Variable pass too, since stacks fill them in. */
  private static void onExtensionField(
      Report report, String subject, PublishedVariableDataType entry) {
    Map<String, Boolean> members = new LinkedHashMap<>();
    members.put(
        "AttributeId", entry.attributeId() != 0 && entry.attributeId() != AttributeId.VALUE.id());
    members.put("SamplingIntervalHint", entry.samplingIntervalHint() > 0);
    members.put("DeadbandType", entry.deadbandType() != 0);
    members.put("DeadbandValue", entry.deadbandValue() != 0);
    members.put("IndexRange", !entry.indexRange().isEmpty());
    members.put("MetaDataProperties", !entry.metaDataProperties().isEmpty());
    members.values().removeIf(isSet -> !isSet);
    if (!members.isEmpty()) {
      report.breach(
          RuleId.SET_11,
          subject
              + " publishes an extension field, but also sets "
              + String.join(", ", members.keySet()),
          "leave all but the SubstituteValue empty");
    }
  }

  static void onTarget(Report report, FieldTargetDataType target) {
    String subject = "the target " + Text.show(target.targetNodeId());
    onAttribute(report, subject, target.attributeId());
    List<Long> received = range(report, subject, "ReceiverIndexRange", target.receiverIndexRange());
    List<Long> written = range(report, subject, "WriteIndexRange", target.writeIndexRange());
    if (written.isEmpty()) {
      return;
    }
    String writeRange = "the WriteIndexRange " + Text.quote(target.writeIndexRange());
    if (!received.isEmpty()
        && !received.equals(written)
        && !(isOneElement(received) && isOneElement(written))) {
      report.breach(
          RuleId.SET_10,
          subject
              + " has the ReceiverIndexRange "
              + Text.quote(target.receiverIndexRange())
              + " and "
              + writeRange
              + ", which differ in size",
          "make both select as many elements");
    } else if (target.overrideValueHandling().equals(OverrideValueHandling.OVERRIDE_VALUE)
        && !fills(target.overrideValue(), written)) {
      report.breach(
          RuleId.SET_10,
          subject
              + " has the OverrideValue "
              + ShownValue.of(target.overrideValue())
              + " and "
              + writeRange
              + ", which differ in size",
          "give one element for each that the range selects");
    }
  }

  private static boolean fills(Variant value, List<Long> sizes) {
    List<Long> given = Lists.transform(value.dimensions(), Integer::longValue);
    // A range's last dimension may select a part of each text.
    boolean isText = value.type() == BuiltInType.STRING || value.type() == BuiltInType.BYTE_STRING;
    return value.isNull()
        || given.equals(sizes)
        || (isOneElement(given) && isOneElement(sizes))
        || (isText && given.equals(sizes.subList(0, sizes.size() - 1)));
  }

  private static boolean isOneElement(List<Long> sizes) {
    return sizes.stream().allMatch(size -> size == 1);
  }

  private static void onAttribute(Report report, String subject, long id) {
    if (id == 0 || id > LAST_ATTRIBUTE_ID) {
      report.breach(
          RuleId.SET_10,
          subject + " has the AttributeId " + id + ", which names no attribute",
          "write 13 for the Value");
    }
  }

  /** Returns the size of each dimension; none without a range, and for one that it reports. */
  @CanIgnoreReturnValue
  private static List<Long> range(Report report, String subject, String member, String text) {
    Checked<NumericRange> range = Shape.parseRange(text);
    if (range.isBad()) {
      report.breach(
          RuleId.SET_10,
          subject + " has the malformed " + member + " " + Text.quote(text),
          "write n, or a:b with a below b, for each dimension, with commas between");
      return List.of();
    }
    return IntStream.range(0, range.value().dimensions()).mapToObj(range.value()::size).toList();
  }
}
