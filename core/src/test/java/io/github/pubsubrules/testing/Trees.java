package io.github.pubsubrules.testing;

import static io.github.pubsubrules.call.TransportProfiles.UDP_UADP;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.ua.BuiltInType.UINT16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Short ways to write configurations and to change them. */
public final class Trees {
  public static final PubSubConfiguration2DataType EMPTY = PubSubConfiguration2DataType.empty();

  private Trees() {}

  /** Returns a configuration of elements of any kinds at the top. */
  public static PubSubConfiguration2DataType tree(Object... elements) {
    return EMPTY
        .withConnections(all(PubSubConnectionDataType.class, elements))
        .withPublishedDataSets(all(PublishedDataSetDataType.class, elements))
        .withSubscribedDataSets(all(StandaloneSubscribedDataSetDataType.class, elements))
        .withSecurityGroups(all(SecurityGroupDataType.class, elements))
        .withPubSubKeyPushTargets(all(PubSubKeyPushTargetDataType.class, elements));
  }

  private static <T> Iterable<T> all(Class<T> type, Object[] elements) {
    return Iterables.filter(Arrays.asList(elements), type);
  }

  public static ConfigurationState live(Object... elements) {
    return ConfigurationState.of(tree(elements));
  }

  /** Returns a UDP connection with a UInt16 PublisherId, which is null for 0. */
  public static PubSubConnectionDataType connection(
      String name, int publisherId, PubSubGroupDataType... groups) {
    return PubSubConnectionDataType.builder()
        .name(name)
        .transportProfileUri(UDP_UADP)
        .publisherId(publisherId == 0 ? Variant.NULL : Variant.of(UINT16, publisherId))
        .writerGroups(all(WriterGroupDataType.class, groups))
        .readerGroups(all(ReaderGroupDataType.class, groups))
        .build();
  }

  public static WriterGroupDataType writerGroup(
      String name, int id, DataSetWriterDataType... writers) {
    return WriterGroupDataType.builder()
        .name(name)
        .writerGroupId(id)
        .publishingInterval(100)
        .keepAliveTime(100)
        .addDataSetWriters(writers)
        .build();
  }

  public static ReaderGroupDataType readerGroup(String name, DataSetReaderDataType... readers) {
    return ReaderGroupDataType.builder().name(name).addDataSetReaders(readers).build();
  }

  /** Returns a heartbeat writer. */
  public static DataSetWriterDataType writer(String name, int id) {
    return writer(name, id, "");
  }

  public static DataSetWriterDataType writer(String name, int id, String dataSet) {
    return DataSetWriterDataType.builder()
        .name(name)
        .dataSetWriterId(id)
        .dataSetName(dataSet)
        .keyFrameCount(1)
        .build();
  }

  public static DataSetReaderDataType reader(String name) {
    return DataSetReaderDataType.builder().name(name).build();
  }

  /** Returns the reader of a standalone subscribed data set, as a client sends it. */
  public static DataSetReaderDataType reader(String name, String dataSet) {
    return reader(name).withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of(dataSet));
  }

  public static StandaloneSubscribedDataSetDataType subscribed(String name, String... fields) {
    return StandaloneSubscribedDataSetDataType.builder()
        .name(name)
        .dataSetMetaData(metaData(name, fields))
        .build();
  }

  public static TargetVariablesDataType targets(NodeId... nodes) {
    return TargetVariablesDataType.of(Arrays.stream(nodes).map(node -> target(1, node)).toList());
  }

  public static SecurityGroupDataType securityGroup(String name) {
    return SecurityGroupDataType.builder().name(name).securityGroupId(name).build();
  }

  public static PubSubKeyPushTargetDataType pushTarget(String uri, String... securityGroups) {
    return PubSubKeyPushTargetDataType.builder()
        .applicationUri(uri)
        .addSecurityGroups(securityGroups)
        .build();
  }

  /** Returns the connection C of PublisherId 1, with these writers in its group G of id 1. */
  public static PubSubConnectionDataType writing(DataSetWriterDataType... writers) {
    return connection("C", 1, writerGroup("G", 1, writers));
  }

  /** Returns the connection C of PublisherId 1, with these readers in its group RG. */
  public static PubSubConnectionDataType reading(DataSetReaderDataType... readers) {
    return connection("C", 1, readerGroup("RG", readers));
  }

  /** Returns one element of each kind. */
  public static PubSubConfiguration2DataType everyKind() {
    return tree(
        connection("C", 1, writerGroup("G", 1, writer("W", 1)), readerGroup("RG", reader("R"))),
        dataSet("Tank", "A"),
        subscribed("Sub", "A"),
        securityGroup("Keys"),
        pushTarget("urn:plc"));
  }

  /**
   * Returns a reference with the indices that its kind uses, from the top down; 0 for those left
   * out.
   */
  public static PubSubConfigurationRefDataType ref(
      ElementOperation operation, ElementKind kind, int... indices) {
    int[] at = Arrays.copyOf(indices, 3);
    PubSubConfigurationRefDataType.Builder reference =
        PubSubConfigurationRefDataType.builder().configurationMask(operation.mask() | kind.mask());
    return kind == CONNECTION || kind.parent().isPresent()
        ? reference.connectionIndex(at[0]).groupIndex(at[1]).elementIndex(at[2]).build()
        : reference.elementIndex(at[0]).build();
  }

  /** Returns a reference to the first element of each kind, writers first and push targets last. */
  public static PubSubConfigurationRefDataType[] eachKind(ElementOperation operation) {
    return Arrays.stream(ElementKind.values())
        .map(kind -> ref(operation, kind))
        .toArray(PubSubConfigurationRefDataType[]::new);
  }

  /** Calls CloseAndUpdate, and lets what succeeds stay. */
  public static UpdateOutcome update(
      ConfigurationState state,
      PubSubConfiguration2DataType file,
      PubSubConfigurationRefDataType... references) {
    return update(state, file, CONTEXT, references);
  }

  public static UpdateOutcome update(
      ConfigurationState state,
      PubSubConfiguration2DataType file,
      CallContext context,
      PubSubConfigurationRefDataType... references) {
    return ConfigurationRules.closeAndUpdate(state, file, false, List.of(references), context);
  }

  /** Asserts that all succeeded, and gave this configuration at the version of now. */
  public static void assertBecomes(UpdateOutcome outcome, PubSubConfiguration2DataType expected) {
    assertThat(assertAllGood(outcome).configuration())
        .isEqualTo(expected.withConfigurationVersion(NOW));
    assertThat(outcome.changesApplied()).isTrue();
  }

  public static List<String> printed(Collection<?> values) {
    return values.stream().map(Object::toString).toList();
  }
}
