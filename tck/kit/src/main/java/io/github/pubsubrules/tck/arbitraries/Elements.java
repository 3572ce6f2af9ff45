package io.github.pubsubrules.tck.arbitraries;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedDataSetSourceDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Generators of the nine kinds of element. Names and ids come from small sets and may collide until
 * {@link Repair} has run.
 */
final class Elements {
  static final MemberGenerators<DataSetWriterDataType> WRITER =
      new MemberGenerators<DataSetWriterDataType>()
          .and(DataSetWriterDataType::withKeyFrameCount, c -> c.pick(10L, 1L))
          .and(DataSetWriterDataType::withDataSetWriterId, Settings::id)
          .and(DataSetWriterDataType::withDataSetName, c -> name(c, ElementKind.PUBLISHED_DATA_SET))
          .and(DataSetWriterDataType::withDataSetFieldContentMask, c -> c.pick(1L, 0x20L))
          .and(DataSetWriterDataType::withDataSetWriterProperties, Values::properties)
          .and(DataSetWriterDataType::withTransportSettings, Settings::vendor)
          .and(
              DataSetWriterDataType::withMessageSettings,
              c -> c.oneIn(4) ? Settings.vendor(c) : Settings.writerMessage(c));

  static final MemberGenerators<DataSetReaderDataType> READER =
      new MemberGenerators<DataSetReaderDataType>()
          .and(DataSetReaderDataType::withKeyFrameCount, c -> c.pick(10L, 1L))
          .and(DataSetReaderDataType::withPublisherId, Settings::publisherId)
          .and(DataSetReaderDataType::withWriterGroupId, Settings::id)
          .and(DataSetReaderDataType::withDataSetWriterId, Settings::id)
          .and(DataSetReaderDataType::withDataSetMetaData, MetaData::sound)
          .and(DataSetReaderDataType::withDataSetFieldContentMask, c -> c.pick(1L, 0x20L))
          .and(DataSetReaderDataType::withMessageReceiveTimeout, c -> c.pick(1000.0, 5000.0))
          .and(DataSetReaderDataType::withHeaderLayoutUri, Settings::headerLayout)
          .and(DataSetReaderDataType::withSecurityMode, c -> c.pick(2, 3))
          .and(DataSetReaderDataType::withSecurityGroupId, c -> name(c, ElementKind.SECURITY_GROUP))
          .and(DataSetReaderDataType::withSecurityKeyServices, Settings::keyServices)
          .and(DataSetReaderDataType::withDataSetReaderProperties, Values::properties)
          .and(DataSetReaderDataType::withTransportSettings, Settings::vendor)
          .and(DataSetReaderDataType::withMessageSettings, Settings::vendor)
          .<SubscribedDataSetDataType>and(
              DataSetReaderDataType::withSubscribedDataSet, Elements::targets)
          .<SubscribedDataSetDataType>and(
              DataSetReaderDataType::withSubscribedDataSet,
              c ->
                  StandaloneSubscribedDataSetRefDataType.of(
                      name(c, ElementKind.SUBSCRIBED_DATA_SET)));

  static final MemberGenerators<WriterGroupDataType> WRITER_GROUP =
      new MemberGenerators<WriterGroupDataType>()
          .and(WriterGroupDataType::withPublishingInterval, c -> c.pick(500.0, 1000.0))
          .and(WriterGroupDataType::withWriterGroupId, Settings::id)
          .and(WriterGroupDataType::withKeepAliveTime, c -> c.pick(2000.0, 5000.0))
          .and(WriterGroupDataType::withPriority, c -> c.pick(1, 255))
          .and(WriterGroupDataType::withLocaleIds, c -> List.of(c.pick("en", "de")))
          .and(WriterGroupDataType::withHeaderLayoutUri, Settings::headerLayout)
          .and(WriterGroupDataType::withSecurityMode, c -> c.pick(2, 3))
          .and(WriterGroupDataType::withSecurityGroupId, c -> name(c, ElementKind.SECURITY_GROUP))
          .and(WriterGroupDataType::withSecurityKeyServices, Settings::keyServices)
          .and(WriterGroupDataType::withMaxNetworkMessageSize, c -> c.pick(1400L, 65535L))
          .and(WriterGroupDataType::withGroupProperties, Values::properties)
          .and(WriterGroupDataType::withTransportSettings, Settings::vendor)
          .and(WriterGroupDataType::withMessageSettings, Settings::groupMessage);

  static final MemberGenerators<ReaderGroupDataType> READER_GROUP =
      new MemberGenerators<ReaderGroupDataType>()
          .and(ReaderGroupDataType::withMaxNetworkMessageSize, c -> c.pick(1400L, 65535L))
          .and(ReaderGroupDataType::withSecurityMode, c -> c.pick(2, 3))
          .and(ReaderGroupDataType::withSecurityGroupId, c -> name(c, ElementKind.SECURITY_GROUP))
          .and(ReaderGroupDataType::withSecurityKeyServices, Settings::keyServices)
          .and(ReaderGroupDataType::withGroupProperties, Values::properties)
          .and(ReaderGroupDataType::withTransportSettings, Settings::vendor)
          .and(ReaderGroupDataType::withMessageSettings, Settings::vendor);

  static final MemberGenerators<PubSubConnectionDataType> CONNECTION =
      new MemberGenerators<PubSubConnectionDataType>()
          .and(PubSubConnectionDataType::withPublisherId, Settings::publisherId)
          .<PubSubConnectionDataType>and(
              (connection, other) ->
                  connection
                      .withTransportProfileUri(other.transportProfileUri())
                      .withAddress(other.address()),
              Elements::plainConnection)
          .and(PubSubConnectionDataType::withConnectionProperties, Values::properties)
          .and(PubSubConnectionDataType::withTransportSettings, Settings::vendor);

  static final MemberGenerators<PublishedDataSetDataType> PUBLISHED =
      new MemberGenerators<PublishedDataSetDataType>()
          .and(PublishedDataSetDataType::withDataSetFolder, Settings::folder)
          .and(PublishedDataSetDataType::withExtensionFields, Values::properties)
          .<Optional<PublishedDataSetSourceDataType>>and(
              PublishedDataSetDataType::withDataSetSource, Elements::source);

  static final MemberGenerators<StandaloneSubscribedDataSetDataType> SUBSCRIBED =
      new MemberGenerators<StandaloneSubscribedDataSetDataType>()
          .and(StandaloneSubscribedDataSetDataType::withDataSetFolder, Settings::folder)
          .<SubscribedDataSetDataType>and(
              StandaloneSubscribedDataSetDataType::withSubscribedDataSet, Elements::targets);

  static final MemberGenerators<SecurityGroupDataType> SECURITY_GROUP =
      new MemberGenerators<SecurityGroupDataType>()
          .and(SecurityGroupDataType::withKeyLifetime, c -> c.pick(60_000.0, 3_600_000.0))
          .and(SecurityGroupDataType::withSecurityGroupFolder, Settings::folder)
          .and(SecurityGroupDataType::withSecurityPolicyUri, Settings::policy)
          .and(SecurityGroupDataType::withMaxFutureKeyCount, c -> c.pick(1L, 5L))
          .and(SecurityGroupDataType::withMaxPastKeyCount, c -> c.pick(1L, 5L))
          .and(SecurityGroupDataType::withRolePermissions, Settings::roles)
          .and(SecurityGroupDataType::withGroupProperties, Values::properties);

  static final MemberGenerators<PubSubKeyPushTargetDataType> PUSH_TARGET =
      new MemberGenerators<PubSubKeyPushTargetDataType>()
          .and(PubSubKeyPushTargetDataType::withRetryInterval, c -> c.pick(1000.0, 5000.0))
          .and(PubSubKeyPushTargetDataType::withPushTargetFolder, Settings::folder)
          .and(PubSubKeyPushTargetDataType::withEndpointUrl, Settings::endpointUrl)
          .and(PubSubKeyPushTargetDataType::withSecurityPolicyUri, Settings::policy)
          .and(PubSubKeyPushTargetDataType::withUserTokenType, Settings::token)
          .and(PubSubKeyPushTargetDataType::withRequestedKeyCount, c -> c.pick(1, 3))
          .and(PubSubKeyPushTargetDataType::withPushTargetProperties, Values::properties)
          .and(PubSubKeyPushTargetDataType::withSecurityGroups, Elements::securityGroupNames);

  static final MemberGenerators<PubSubConfiguration2DataType> TOP_LEVEL =
      new MemberGenerators<PubSubConfiguration2DataType>()
          .and(PubSubConfiguration2DataType::withConfigurationProperties, Values::properties)
          .and(PubSubConfiguration2DataType::withDefaultSecurityKeyServices, Settings::keyServices)
          .and(PubSubConfiguration2DataType::withConfigurationVersion, Values::time)
          .and(
              PubSubConfiguration2DataType::withDataSetClasses,
              c -> List.of(MetaData.sound(c).withDataSetClassId(MetaData.CLASS_ID)));

  private Elements() {}

  /** Writer and reader groups draw from one set, since they must not share a name. */
  static String name(Choices c, ElementKind kind) {
    String stem =
        switch (kind) {
          case WRITER_GROUP, READER_GROUP -> "Group";
          case PUSH_TARGET -> "urn:example:target";
          default -> kind.toString();
        };
    return stem + (1 + c.index(3));
  }

  static PubSubConfiguration2DataType configuration(Choices c) {
    return TOP_LEVEL.fill(
        c,
        PubSubConfiguration2DataType.builder()
            .connections(c.list(0, 3, Elements::connection))
            .publishedDataSets(c.list(0, 3, Elements::published))
            .subscribedDataSets(c.list(0, 2, Elements::subscribed))
            .securityGroups(c.list(0, 2, Elements::securityGroup))
            .pubSubKeyPushTargets(c.list(0, 2, Elements::pushTarget))
            .build());
  }

  private static PubSubConnectionDataType plainConnection(Choices c) {
    String profile = Settings.profile(c);
    return PubSubConnectionDataType.builder()
        .transportProfileUri(profile)
        .address(Settings.address(c, profile))
        .build();
  }

  static PubSubConnectionDataType connection(Choices c) {
    return CONNECTION.fill(
        c,
        plainConnection(c)
            .withName(name(c, ElementKind.CONNECTION))
            .withPublisherId(Settings.publisherId(c))
            .withWriterGroups(c.list(0, 2, Elements::writerGroup))
            .withReaderGroups(c.list(0, 2, Elements::readerGroup)));
  }

  static WriterGroupDataType writerGroup(Choices c) {
    return WRITER_GROUP.fill(
        c,
        WriterGroupDataType.builder()
            .name(name(c, ElementKind.WRITER_GROUP))
            .writerGroupId(Settings.id(c))
            .publishingInterval(100)
            .keepAliveTime(1000)
            .messageSettings(c.sometimes(2, ExtensionObject.NULL, Settings::groupMessage))
            .dataSetWriters(c.list(0, 3, Elements::writer))
            .build());
  }

  static ReaderGroupDataType readerGroup(Choices c) {
    return READER_GROUP.fill(
        c,
        ReaderGroupDataType.builder()
            .name(name(c, ElementKind.READER_GROUP))
            .dataSetReaders(c.list(0, 2, Elements::reader))
            .build());
  }

  static DataSetWriterDataType writer(Choices c) {
    return WRITER.fill(
        c,
        DataSetWriterDataType.builder()
            .name(name(c, ElementKind.WRITER))
            .dataSetWriterId(Settings.id(c))
            .dataSetName(c.sometimes(2, "", n -> name(n, ElementKind.PUBLISHED_DATA_SET)))
            .keyFrameCount(1)
            .build());
  }

  static DataSetReaderDataType reader(Choices c) {
    return READER.fill(
        c, DataSetReaderDataType.builder().name(name(c, ElementKind.READER)).build());
  }

  static PublishedDataSetDataType published(Choices c) {
    String name = name(c, ElementKind.PUBLISHED_DATA_SET);
    return Repair.dataSet(
        PUBLISHED.fill(
            c,
            PublishedDataSetDataType.builder()
                .name(name)
                .dataSetMetaData(MetaData.sound(c).withName(name))
                .dataSetSource(PublishedDataItemsDataType.of(List.of()))
                .build()));
  }

  static StandaloneSubscribedDataSetDataType subscribed(Choices c) {
    String name = name(c, ElementKind.SUBSCRIBED_DATA_SET);
    return SUBSCRIBED.fill(
        c,
        StandaloneSubscribedDataSetDataType.builder()
            .name(name)
            .dataSetMetaData(MetaData.sound(c).withName(name))
            .build());
  }

  static SecurityGroupDataType securityGroup(Choices c) {
    String name = name(c, ElementKind.SECURITY_GROUP);
    return SECURITY_GROUP.fill(
        c, SecurityGroupDataType.builder().name(name).securityGroupId(name).build());
  }

  static PubSubKeyPushTargetDataType pushTarget(Choices c) {
    return PUSH_TARGET.fill(
        c,
        PubSubKeyPushTargetDataType.builder()
            .applicationUri(name(c, ElementKind.PUSH_TARGET))
            .endpointUrl(Settings.endpointUrl(c))
            .securityGroups(securityGroupNames(c))
            .build());
  }

  private static Set<String> securityGroupNames(Choices choices) {
    return new LinkedHashSet<>(choices.list(0, 2, c -> name(c, ElementKind.SECURITY_GROUP)));
  }

  private static Optional<PublishedDataSetSourceDataType> source(Choices c) {
    return switch (c.index(4)) {
      case 0 ->
          Optional.of(
              PublishedDataItemsDataType.of(
                  c.list(0, 3, e -> PublishedVariableDataType.of(NodeId.of(1, "V" + e.index(4))))));
      case 1 -> Optional.of(OtherDataSetSource.of(Settings.vendor(c)));
      case 2 -> Optional.of(c.part(Events::source));
      default -> Optional.empty();
    };
  }

  private static SubscribedDataSetDataType targets(Choices c) {
    return c.oneIn(4)
        ? c.sometimes(
            2,
            OtherSubscribedDataSet.of(Settings.vendor(c)),
            m -> Settings.mirror(m).toSubscribedDataSet())
        : TargetVariablesDataType.of(
            Repair.distinct(c.list(0, 3, Elements::target), FieldTargetDataType::targetNodeId));
  }

  static FieldTargetDataType target(Choices c) {
    return FieldTargetDataType.of(new UUID(0, 1 + c.below(6)), NodeId.of(1, "V" + c.index(4)));
  }
}
