package io.github.pubsubrules.configuration.check;

import com.google.common.base.CharMatcher;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.settings.BrokerTransportQualityOfService;
import io.github.pubsubrules.settings.BrokerWriterGroupTransportDataType;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.JsonNetworkMessageContentMask;

/** The rules on queues, topics and delivery guarantees (SET-39 to SET-43). */
final class BrokerRules {
  private static final CharMatcher WILDCARD = CharMatcher.anyOf("+#");
  private static final CharMatcher OUT_OF_LEVEL =
      CharMatcher.anyOf("/+#").or(CharMatcher.whitespace().and(CharMatcher.isNot(' ')));
  private static final String LEVEL_REMEDY =
      "use no leading $, no /, + or #, nothing unprintable, and no white space but the space";

  private BrokerRules() {}

  static void onPublisher(Report report, Connection connection) {
    connection
        .value()
        .publisherId()
        .scalar(String.class)
        .filter(id -> !isTopicLevel(id))
        .ifPresent(
            id ->
                report.breach(
                    RuleId.SET_42,
                    "the PublisherId " + Text.quote(id) + " cannot be a level of an MQTT topic",
                    LEVEL_REMEDY));
  }

  static void onGroup(Report report, WriterGroup group) {
    BrokerWriterGroupTransportDataType.from(group.value().transportSettings())
        .ifPresent(
            settings -> {
              onGuarantee(report, settings.requestedDeliveryGuarantee());
              onPublishedQueue(report, "QueueName", settings.queueName());
            });
    if (group.writers().stream().anyMatch(Writer::hasDefaultQueue)) {
      onName(report, group.value().name(), "QueueName");
    }
  }

  static void onWriter(Report report, Writer writer) {
    BrokerDataSetWriterTransportDataType settings = writer.broker();
    int guarantee = settings.requestedDeliveryGuarantee();
    if (settings.queueName().isEmpty()) {
      if (guarantee != BrokerTransportQualityOfService.NOT_SPECIFIED) {
        report.breach(
            RuleId.SET_40,
            "it has the RequestedDeliveryGuarantee "
                + BrokerTransportQualityOfService.describe(guarantee)
                + " without a QueueName of its own",
            "give it a queue, or set NotSpecified to use the group's guarantee");
      }
    } else if (sharesNetworkMessages(writer)) {
      report.advise(
          RuleId.SET_41,
          "it has the QueueName "
              + Text.quote(settings.queueName())
              + ", but may share network messages with the other writers of its group",
          writer.connection().profile().isJson()
              ? "set SingleDataSetMessage in the group's NetworkMessageContentMask"
              : "set the group's DataSetOrdering to AscendingWriterIdSingle");
    }
    onPublishedQueue(report, "QueueName", settings.queueName());
    onPublishedQueue(report, "MetaDataQueueName", settings.metaDataQueueName());
    ValueRules.onDuration(report, "MetaDataUpdateTime", settings.metaDataUpdateTime());
    if (settings.metaDataQueueName().isEmpty() && writer.hasKnownQueue()) {
      onName(report, writer.value().name(), "MetaDataQueueName");
    }
  }

  private static boolean sharesNetworkMessages(Writer writer) {
    boolean isSingle =
        writer.connection().profile().isJson()
            ? writer.masks().networkHas(JsonNetworkMessageContentMask.SINGLE_DATA_SET_MESSAGE)
            : UadpSettings.of(writer.group()).dataSetOrdering()
                == DataSetOrderingType.ASCENDING_WRITER_ID_SINGLE;
    return !isSingle
        && writer.group().dataSetWriters().size() > 1
        && writer.masks().network().isPresent();
  }

  static void onReader(Report report, Reader reader) {
    BrokerDataSetReaderTransportDataType.from(reader.value().transportSettings())
        .ifPresent(settings -> onGuarantee(report, settings.requestedDeliveryGuarantee()));
    if (reader.broker().filter(settings -> settings.queueName().isEmpty()).isPresent()) {
      report.advise(
          RuleId.SET_43,
          "it has no QueueName, so where it listens is up to the stack",
          "name the queue or topic that the writer publishes to");
    }
  }

  private static void onGuarantee(Report report, int guarantee) {
    if (guarantee == BrokerTransportQualityOfService.NOT_SPECIFIED) {
      report.breach(
          RuleId.SET_39,
          "the RequestedDeliveryGuarantee is NotSpecified, which only a writer may have",
          "set BestEffort, AtLeastOnce, AtMostOnce or ExactlyOnce");
    }
  }

  private static void onPublishedQueue(Report report, String member, String queue) {
    if (WILDCARD.matchesAnyOf(queue)) {
      report.advise(
          RuleId.SET_43,
          "the "
              + member
              + " "
              + Text.quote(queue)
              + " has a wildcard, which MQTT allows subscribers alone",
          "take + and # out");
    }
  }

  private static void onName(Report report, String name, String member) {
    if (!isTopicLevel(name)) {
      report.advise(
          RuleId.SET_42,
          "without a "
              + member
              + " its name is a level of the default topic, which "
              + Text.quote(name)
              + " cannot be",
          "set a " + member + ", or " + LEVEL_REMEDY);
    }
  }

  private static boolean isTopicLevel(String text) {
    return !text.startsWith("$")
        && OUT_OF_LEVEL.matchesNoneOf(text)
        && Text.escape(text).equals(text);
  }
}
