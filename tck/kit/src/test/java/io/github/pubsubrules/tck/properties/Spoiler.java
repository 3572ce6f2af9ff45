package io.github.pubsubrules.tck.properties;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One change to a derived subscriber, where it applies, and the rule that must find it. */
record Spoiler(
    String name, RuleId rule, boolean blocks, Predicate<Side> applies, UnaryOperator<Side> change) {
  /** The one connection, group and reader of a derived subscriber. */
  record Side(
      PubSubConnectionDataType connection,
      ReaderGroupDataType group,
      DataSetReaderDataType reader) {
    boolean has(String profile) {
      return connection.transportProfileUri().equals(profile);
    }

    boolean hasBroker() {
      return !has(TransportProfiles.UDP_UADP);
    }

    boolean hasFields() {
      return !reader.dataSetMetaData().fields().isEmpty();
    }

    boolean isUadp() {
      return !has(TransportProfiles.MQTT_JSON);
    }

    UadpDataSetReaderMessageDataType uadp() {
      return UadpDataSetReaderMessageDataType.from(reader.messageSettings()).orElseThrow();
    }

    boolean isFixed() {
      return isUadp() && uadp().dataSetOffset() != 0;
    }
  }

  static final ImmutableList<Spoiler> ALL =
      ImmutableList.of(
          blocking(
              "another DataSetWriterId",
              RuleId.FIT_5,
              any -> true,
              reader(it -> it.withDataSetWriterId(999))),
          blocking(
              "another WriterGroupId",
              RuleId.FIT_5,
              any -> true,
              reader(it -> it.withWriterGroupId(999))),
          blocking(
              "another PublisherId",
              RuleId.FIT_5,
              any -> true,
              reader(it -> it.withPublisherId(Variant.of(BuiltInType.UINT16, 999)))),
          blocking(
              "a wider PublisherId",
              RuleId.FIT_5,
              side -> side.isUadp() && side.reader.publisherId().type() == BuiltInType.UINT16,
              reader(
                  it ->
                      it.withPublisherId(
                          Variant.of(BuiltInType.UINT32, it.publisherId().elements().get(0))))),
          blocking(
              "a class filter",
              RuleId.FIT_3,
              Side::isUadp,
              uadp(it -> it.withDataSetClassId(new UUID(1, 1)))),
          blocking(
              "another profile",
              RuleId.FIT_6,
              side -> side.has(TransportProfiles.MQTT_UADP),
              connection(it -> it.withTransportProfileUri(TransportProfiles.MQTT_JSON))),
          blocking(
              "another port",
              RuleId.FIT_7,
              side -> !side.hasBroker(),
              connection(it -> it.withAddress(NetworkAddresses.of("opc.udp://localhost:1")))),
          warning(
              "another broker",
              RuleId.FIT_8,
              Side::hasBroker,
              connection(it -> it.withAddress(NetworkAddresses.of("mqtt://broker.example")))),
          blocking(
              "another queue",
              RuleId.FIT_9,
              Side::hasBroker,
              reader(
                  it ->
                      it.withTransportSettings(
                          BrokerDataSetReaderTransportDataType.from(it.transportSettings())
                              .orElseThrow()
                              .withQueueName("other/#")
                              .toExtensionObject()))),
          blocking(
              "more security",
              RuleId.FIT_10,
              side -> side.group.securityMode() == 2,
              group(it -> it.withSecurityMode(3))),
          blocking(
              "other keys",
              RuleId.FIT_11,
              side -> side.group.securityMode() > 1,
              group(it -> it.withSecurityGroupId("Other"))),
          blocking(
              "another major",
              RuleId.FIT_12,
              Side::hasFields,
              metaData(it -> it.withConfigurationVersion(ConfigurationVersionDataType.of(1, 1)))),
          blocking(
              "another type",
              RuleId.FIT_13,
              Side::hasFields,
              firstField(it -> it.withDataType(BuiltInType.GUID.dataType()).withBuiltInType(14))),
          blocking(
              "another name in JSON",
              RuleId.FIT_13,
              side -> side.hasFields() && !side.isUadp(),
              firstField(it -> it.withName("Other"))),
          warning(
              "another name in UADP",
              RuleId.FIT_13,
              side -> side.hasFields() && side.isUadp(),
              firstField(it -> it.withName("Other"))),
          warning(
              "another minor",
              RuleId.FIT_14,
              side ->
                  side.hasFields()
                      && side.isUadp()
                      && side.uadp().dataSetMessageContentMask() == 0x35,
              metaData(
                  it ->
                      it.withConfigurationVersion(
                          it.configurationVersion()
                              .withMinorVersion(VersionTime.of(4_000_000_000L))))),
          blocking(
              "fields for a heartbeat",
              RuleId.FIT_15,
              side -> !side.hasFields(),
              metaData(it -> it.withFields(List.of(FieldMetaData.builder().name("F").build())))),
          warning(
              "no fields",
              RuleId.FIT_15,
              Side::hasFields,
              metaData(it -> DataSetMetaDataType.empty())),
          blocking(
              "another offset",
              RuleId.FIT_16,
              Side::isFixed,
              uadp(it -> it.withDataSetOffset(it.dataSetOffset() + 1))),
          blocking(
              "another GroupVersion",
              RuleId.FIT_16,
              Side::isFixed,
              uadp(it -> it.withGroupVersion(VersionTime.of(1)))),
          blocking(
              "another mask in a fixed layout",
              RuleId.FIT_18,
              Side::isFixed,
              uadp(it -> it.withDataSetMessageContentMask(0x20))),
          warning(
              "another mask with a PayloadHeader",
              RuleId.FIT_18,
              side -> side.isUadp() && !side.isFixed(),
              uadp(it -> it.withDataSetMessageContentMask(it.dataSetMessageContentMask() ^ 0x4))),
          warning(
              "another kind of KeyFrameCount",
              RuleId.FIT_19,
              Side::hasFields,
              reader(it -> it.withKeyFrameCount(it.keyFrameCount() == 0 ? 1 : 0))),
          blocking(
              "a third of the time-out",
              RuleId.FIT_21,
              any -> true,
              reader(it -> it.withMessageReceiveTimeout(it.messageReceiveTimeout() / 3))),
          warning(
              "half the time-out",
              RuleId.FIT_21,
              any -> true,
              reader(it -> it.withMessageReceiveTimeout(it.messageReceiveTimeout() / 2))),
          warning(
              "no GroupVersion for RawData",
              RuleId.FIT_25,
              Side::isFixed,
              uadp(it -> it.withGroupVersion(VersionTime.NONE))));

  private static Spoiler blocking(
      String name, RuleId rule, Predicate<Side> applies, UnaryOperator<Side> change) {
    return new Spoiler(name, rule, true, applies, change);
  }

  private static Spoiler warning(
      String name, RuleId rule, Predicate<Side> applies, UnaryOperator<Side> change) {
    return new Spoiler(name, rule, false, applies, change);
  }

  private static UnaryOperator<Side> connection(UnaryOperator<PubSubConnectionDataType> change) {
    return side -> new Side(change.apply(side.connection), side.group, side.reader);
  }

  private static UnaryOperator<Side> group(UnaryOperator<ReaderGroupDataType> change) {
    return side -> new Side(side.connection, change.apply(side.group), side.reader);
  }

  private static UnaryOperator<Side> reader(UnaryOperator<DataSetReaderDataType> change) {
    return side -> new Side(side.connection, side.group, change.apply(side.reader));
  }

  private static UnaryOperator<Side> uadp(UnaryOperator<UadpDataSetReaderMessageDataType> change) {
    return side ->
        new Side(
            side.connection,
            side.group,
            side.reader.withMessageSettings(change.apply(side.uadp()).toExtensionObject()));
  }

  private static UnaryOperator<Side> metaData(UnaryOperator<DataSetMetaDataType> change) {
    return reader(it -> it.withDataSetMetaData(change.apply(it.dataSetMetaData())));
  }

  private static UnaryOperator<Side> firstField(UnaryOperator<FieldMetaData> change) {
    return metaData(
        it ->
            it.withFields(
                Iterables.concat(
                    List.of(change.apply(it.fields().get(0))), Iterables.skip(it.fields(), 1))));
  }

  Optional<PubSubConfiguration2DataType> apply(PubSubConfiguration2DataType subscriber) {
    PubSubConnectionDataType connection = subscriber.connections().get(0);
    ReaderGroupDataType group = connection.readerGroups().get(0);
    return Optional.of(new Side(connection, group, group.dataSetReaders().get(0)))
        .filter(applies)
        .map(change)
        .map(
            side ->
                subscriber.withConnections(
                    List.of(
                        side.connection.withReaderGroups(
                            List.of(side.group.withDataSetReaders(List.of(side.reader)))))));
  }

  @Override
  public String toString() {
    return name;
  }
}
