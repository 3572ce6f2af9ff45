package io.github.pubsubrules.testing;

import static io.github.pubsubrules.testing.Plant.standard;

import com.google.common.base.Splitter;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.EventField;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.FilterOperator;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A plant whose tank offers events, and short ways to select their fields. */
public final class Events {
  public static final NodeId BASE_EVENT = standard(2041);
  public static final NodeId CONDITION = standard(2782);
  public static final NodeId ALARM = standard(2915);

  /** A subtype of the alarm, whose field {@code 2:Probe} a test describes itself. */
  public static final NodeId SPILL = NodeId.of(3, "Spill");

  public static final InMemoryAddressSpace NODES =
      Plant.NODES.toBuilder().eventNotifier(Plant.TANK).eventType(SPILL, ALARM).build();
  public static final CallContext HOST = Plant.CONTEXT.withAddressSpace(NODES);
  public static final ContentFilter ALL = ContentFilter.of();

  public static final SimpleAttributeOperand SEVERITY = select(BASE_EVENT, "Severity");
  public static final SimpleAttributeOperand MESSAGE = select(BASE_EVENT, "Message");
  public static final SimpleAttributeOperand TIME = select(BASE_EVENT, "Time");
  public static final SimpleAttributeOperand RECEIVE_TIME = select(BASE_EVENT, "ReceiveTime");
  public static final SimpleAttributeOperand PROBE = select(SPILL, "2:Probe");

  private Events() {}

  public static SimpleAttributeOperand select(NodeId type, String... path) {
    return SimpleAttributeOperand.of(
        type, Arrays.stream(path).map(QualifiedName::parse).toArray(QualifiedName[]::new));
  }

  public static InMemoryAddressSpace.Builder probing(VariableAttributes probe) {
    return NODES.toBuilder().eventField(SPILL, PROBE.browsePath(), EventField.of(probe));
  }

  public static ContentFilter severityAbove(int severity) {
    return ContentFilter.of(
        ContentFilterElement.of(
            FilterOperator.GREATER_THAN,
            FilterOperands.field(SEVERITY),
            FilterOperands.literal(Variant.of(BuiltInType.UINT16, severity))));
  }

  /** Creates the data set Alarms, with the aliases F0, F1 and so on. */
  public static Outcome<Optional<PublishedDataSetDataType>> createAlarms(
      CallContext host, ContentFilter filter, SimpleAttributeOperand... operands) {
    return EventRules.createDataSet(
        "Alarms",
        Plant.TANK,
        IntStream.range(0, operands.length).mapToObj(i -> "F" + i).toList(),
        Collections.nCopies(operands.length, 0),
        List.of(operands),
        filter,
        host);
  }

  /** Returns that data set at the version (10, 10). */
  public static PublishedDataSetDataType alarms(SimpleAttributeOperand... operands) {
    return Expect.assertAllGood(createAlarms(HOST.withNow(VersionTime.of(10)), ALL, operands))
        .orElseThrow();
  }

  /**
   * Calls ModifyFieldSelection with the current version and no promoted field. The aliases are
   * parted by spaces.
   */
  public static Outcome<PublishedDataSetDataType> reselect(
      PublishedDataSetDataType dataSet,
      CallContext host,
      String aliases,
      SimpleAttributeOperand... operands) {
    return EventRules.modifyFieldSelection(
        dataSet,
        dataSet.configurationVersion(),
        Splitter.on(' ').splitToList(aliases),
        Collections.nCopies(operands.length, false),
        List.of(operands),
        host);
  }

  public static PublishedDataSetDataType withEvents(
      PublishedDataSetDataType dataSet, UnaryOperator<PublishedEventsDataType> change) {
    return dataSet.withDataSetSource(
        change.apply(dataSet.publishedEvents().orElseThrow()).toDataSetSource());
  }
}
