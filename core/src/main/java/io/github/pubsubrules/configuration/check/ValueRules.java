package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.List;

/** The rules on ids, durations and standard properties (SET-1, SET-2, SET-8). */
final class ValueRules {
  static final String PUBLISHER_ID = "PublisherId";

  private static final String MQTT_VERSION = "MqttVersion";
  private static final ImmutableSet<String> MQTT_VERSIONS =
      ImmutableSet.of("3.1.1", "5.0", "BestAvailable");
  private static final ImmutableMap<String, BuiltInType> PROPERTIES =
      ImmutableMap.of(
          "NotPersisted",
          BuiltInType.BOOLEAN,
          "ErrorDelay",
          BuiltInType.DOUBLE,
          "SksPullRetryInterval",
          BuiltInType.DOUBLE,
          "DataSetClassId",
          BuiltInType.GUID,
          "MqttTopicPrefix",
          BuiltInType.STRING,
          MQTT_VERSION,
          BuiltInType.STRING);

  private ValueRules() {}

  static void onPublisher(Report report, Connection connection) {
    if (Identifiers.publisherId(connection.value()).isNull()) {
      report.breach(
          RuleId.SET_1,
          "it publishes with the PublisherId " + Text.show(connection.value().publisherId()),
          "give it an unsigned integer above 0, or a String that is not empty");
      report.blame(PUBLISHER_ID);
    }
  }

  static void onGroup(Report report, WriterGroupDataType group) {
    onId(report, "WriterGroupId", group.writerGroupId());
    double interval = group.publishingInterval();
    List<String> cyclic =
        group.dataSetWriters().stream()
            .filter(writer -> writer.keyFrameCount() != 0)
            .map(writer -> Text.quote(writer.name()))
            .toList();
    if (interval < 0) {
      report.breach(
          RuleId.SET_2,
          "the PublishingInterval is " + Words.millis(interval),
          "make it positive, or 0 for events alone");
    } else if (interval == 0 && !cyclic.isEmpty()) {
      report.breach(
          RuleId.SET_2,
          "the PublishingInterval is 0, but the KeyFrameCount of " + Words.list(cyclic) + " is not",
          "give the group a positive interval");
    } else {
      onDuration(report, "PublishingInterval", interval);
    }
    onDuration(report, "KeepAliveTime", group.keepAliveTime());
    onProperties(report, group.groupProperties());
  }

  static void onWriter(Report report, DataSetWriterDataType writer) {
    onId(report, "DataSetWriterId", writer.dataSetWriterId());
    onProperties(report, writer.dataSetWriterProperties());
  }

  static void onReader(Report report, Reader reader) {
    if (!Identifiers.isPublisherIdType(reader.publisherId())) {
      report.breach(
          RuleId.SET_1,
          "the PublisherId "
              + ShownValue.of(reader.publisherId())
              + " is neither an unsigned integer nor a String",
          "give it the publisher's type, or null for any publisher");
      report.blame(PUBLISHER_ID);
    }
    onDuration(report, "MessageReceiveTimeout", reader.value().messageReceiveTimeout());
    onProperties(report, reader.value().dataSetReaderProperties());
  }

  private static void onId(Report report, String member, int id) {
    if (id == 0) {
      report.breach(
          RuleId.SET_1,
          "the " + member + " is 0, which means none",
          "give it an id from 1 to 32767");
    }
  }

  static void onDuration(Report report, String member, double duration) {
    if (!Double.isFinite(duration)) {
      report.advise(
          RuleId.SET_2,
          "the " + member + " is " + duration,
          "give it a finite number of milliseconds");
    }
  }

  static void onProperties(Report report, List<KeyValuePair> properties) {
    for (KeyValuePair property : properties) {
      String name = property.key().name();
      Variant value = property.value();
      BuiltInType type = PROPERTIES.get(name);
      if (type == null || property.key().namespaceIndex() != 0 || value.isNull()) {
        continue;
      }
      if (value.type() != type || value.isArray()) {
        report.breach(
            RuleId.SET_8,
            "the property "
                + name
                + " has the type "
                + value.type()
                + (value.isArray() ? "[]" : ""),
            "give it a single " + type);
      } else if (name.equals(MQTT_VERSION) && !MQTT_VERSIONS.contains(Words.textOf(value))) {
        report.breach(
            RuleId.SET_8,
            "the property MqttVersion is " + Text.quote(Words.textOf(value)),
            "write one of " + String.join(", ", MQTT_VERSIONS));
      } else {
        value
            .scalar(Double.class)
            .ifPresent(duration -> onDuration(report, "property " + name, duration));
      }
    }
  }
}
