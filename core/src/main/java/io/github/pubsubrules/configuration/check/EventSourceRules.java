package io.github.pubsubrules.configuration.check;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.configuration.check.internal.DescribedTypes;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.publisher.internal.EventFilters;
import io.github.pubsubrules.publisher.internal.EventOperands;
import io.github.pubsubrules.publisher.internal.EventTypes;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules on a data set of events, as far as they hold without the host (SET-14, EVT-2 to EVT-5,
 * EVT-9, EVT-12). What the methods would refuse by a choice of ours is advice here.
 */
final class EventSourceRules {
  private EventSourceRules() {}

  static void on(Report report, PublishedDataSetDataType dataSet, PublishedEventsDataType events) {
    List<FieldMetaData> fields = dataSet.dataSetMetaData().fields();
    List<SimpleAttributeOperand> operands = events.selectedFields();
    if (operands.size() == fields.size()) {
      onOperands(report, dataSet, operands);
    } else {
      report.breach(
          RuleId.SET_14,
          "it has " + operands.size() + " SelectedFields for " + fields.size() + " fields",
          "select one event field for each field of the metadata");
    }
    if (events.eventNotifier().isNull()) {
      report.advise(
          RuleId.EVT_2,
          "its EventNotifier is null",
          "name an Object that offers events, such as the Server, i=2253");
    }
    Result filter =
        EventFilters.check(events.filter(), EventTypes.knownTo(DescribedTypes.STANDARD));
    filter
        .rule()
        .ifPresent(
            rule ->
                report.add(
                    rule,
                    rule != RuleId.EVT_3,
                    filter.reason(),
                    "mend that element, or empty the Filter to publish every event"));
  }

  private static void onOperands(
      Report report, PublishedDataSetDataType dataSet, List<SimpleAttributeOperand> operands) {
    Set<QualifiedName> extensionFields =
        new HashSet<>(Lists.transform(dataSet.extensionFields(), KeyValuePair::key));
    TypeTree tree = new TypeTree(DescribedTypes.STANDARD);
    FieldTypes types = new FieldTypes(dataSet.dataSetMetaData(), DescribedTypes.STANDARD, tree);
    for (int i = 0; i < operands.size(); i++) {
      SimpleAttributeOperand operand = operands.get(i);
      FieldMetaData field = dataSet.dataSetMetaData().fields().get(i);
      String subject = "the field " + Text.quote(field.name());
      if (EventOperands.hasNoSource(operand)
          || EventOperands.extensionFieldName(operand)
              .filter(extensionFields::contains)
              .isPresent()) {
        continue;
      }
      if (operand.typeDefinitionId().equals(EventOperands.PUBLISHED_EVENTS_TYPE)) {
        report.advise(
            RuleId.EVT_9,
            subject
                + " selects the extension field "
                + Text.show(operand.browsePath())
                + ", which the data set lacks",
            "add it to the ExtensionFields");
        continue;
      }
      Checked<EventOperands.Selected> selected =
          EventOperands.find(operand, EventTypes.knownTo(DescribedTypes.STANDARD));
      if (selected.isBad()) {
        report.advise(
            RuleId.EVT_5,
            "for " + subject + ", " + selected.result().reason(),
            "give an event type, a path that it declares, and 13 for the Value");
      } else if (selected.value().isDeclared() && !types.isByteArray(field)) {
        tree.find(selected.value().attribute().dataType())
            .filter(declared -> !declared.isA(types.declaredType(field)))
            .ifPresent(
                declared ->
                    report.advise(
                        RuleId.EVT_12,
                        subject
                            + " is a "
                            + Words.typeOf(field)
                            + ", but "
                            + EventOperands.named(operand)
                            + " is a "
                            + declared.attributes().browseName().name(),
                        "give the field that DataType"));
      }
    }
  }
}
