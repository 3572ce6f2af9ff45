package io.github.pubsubrules.configuration.fit;

import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Rig.MULTICAST;
import static io.github.pubsubrules.testing.Rig.WRITER;
import static io.github.pubsubrules.testing.Rig.assertSettings;
import static io.github.pubsubrules.testing.Rig.fixed;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.keyService;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.testing.Rig.vendors;
import static io.github.pubsubrules.ua.BuiltInType.GUID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.HeaderLayouts;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DerivedReaderTest {
  /**
   * Returns the derived connection, once it is seen to be free of findings and to hear its writer.
   */
  private static PubSubConnectionDataType derived(Rig rig) {
    PubSubConfiguration2DataType subscriber = FitCheck.deriveReader(rig.has().publisher(), WRITER);
    assertSettings(subscriber);
    assertThat(
            FitCheck.report(ImmutableMap.of("plc", rig.publisher(), "hmi", subscriber))
                .readers()
                .get(0)
                .heard())
        .extracting(Party::path)
        .containsExactly(WRITER);
    assertThat(subscriber.enabled()).isEqualTo(rig.publisher().enabled());
    return Iterables.getOnlyElement(subscriber.connections());
  }

  private static DataSetReaderDataType readerOf(Rig rig) {
    return derived(rig).readerGroups().get(0).dataSetReaders().get(0);
  }

  @Test
  void fit23_aUadpReaderCopiesWhatItMustKnow() {
    Rig rig =
        fixed()
            .layouts(HeaderLayouts.UADP_PERIODIC_FIXED)
            .group(it -> it.withMaxNetworkMessageSize(1400))
            .out(it -> it.withAddress(NetworkAddresses.of("eth0", MULTICAST)));
    PubSubConfiguration2DataType expected =
        rig.in(it -> it.withName("Out"))
            .readerGroup(it -> it.withName("Fast").withMaxNetworkMessageSize(1400))
            .reader(it -> it.withName("Press").withWriterGroupId(20).withMessageReceiveTimeout(300))
            .uadpReader(
                it -> it.withPublishingInterval(100).withReceiveOffset(-1).withProcessingOffset(-1))
            .subscriber();
    assertThat(derived(rig)).isEqualTo(expected.connections().get(0));
  }

  @Test
  void fit23_filtersAreThoseThatMessagesCarry() {
    Rig rig = udp().metaData(it -> it.withDataSetClassId(guid(1)));
    DataSetReaderDataType bare = readerOf(rig.networkMask(0x40));
    assertThat(List.<Object>of(bare.publisherId(), bare.writerGroupId(), bare.dataSetWriterId()))
        .containsExactly(Variant.NULL, 0, 300);
    assertThat(
            UadpDataSetReaderMessageDataType.from(bare.messageSettings())
                .orElseThrow()
                .dataSetClassId())
        .isEqualTo(Guids.NULL);
    DataSetReaderDataType byClass = readerOf(rig.networkMask(0x240));
    assertThat(
            UadpDataSetReaderMessageDataType.from(byClass.messageSettings())
                .orElseThrow()
                .dataSetClassId())
        .isEqualTo(guid(1));
    assertThat(byClass.dataSetReaderProperties()).isEmpty();
    assertThat(
            readerOf(json().networkMask(0x1B).metaData(it -> it.withDataSetClassId(guid(1))))
                .dataSetReaderProperties())
        .containsExactly(pair("DataSetClassId", Variant.of(GUID, guid(1))));
    assertThat(
            readerOf(udp().writer(it -> it.withMessageSettings(ExtensionObject.NULL)))
                .messageSettings()
                .isNull())
        .isTrue();
  }

  @Test
  void fit23_aBrokerReaderGetsTheWritersQueueAndNoCredentials() {
    Rig rig = json().brokerGroup(it -> it.withResourceUri("mqtts://ann@broker"));
    assertThat(readerOf(rig))
        .isEqualTo(
            rig.reader(it -> it.withName("Press").withMessageReceiveTimeout(300))
                .subscriber()
                .connections()
                .get(0)
                .readerGroups()
                .get(0)
                .dataSetReaders()
                .get(0));
    BrokerDataSetReaderTransportDataType empty = BrokerDataSetReaderTransportDataType.empty();
    assertThat(
            readerOf(
                    json()
                        .brokerWriter(
                            it ->
                                it.withQueueName("own")
                                    .withMetaDataQueueName("meta")
                                    .withRequestedDeliveryGuarantee(4)))
                .transportSettings())
        .isEqualTo(
            empty
                .withQueueName("own")
                .withMetaDataQueueName("meta")
                .withRequestedDeliveryGuarantee(4)
                .toExtensionObject());
    assertThat(
            readerOf(json().group(it -> it.withTransportSettings(ExtensionObject.NULL)))
                .transportSettings())
        .isEqualTo(
            empty
                .withQueueName("opcua/json/data/7/Fast")
                .withRequestedDeliveryGuarantee(1)
                .toExtensionObject());
    assertThat(
            FitCheck.deriveReader(json().sendsTo("mqtt://ann:secret@localhost").publisher(), WRITER)
                .connections()
                .get(0)
                .address())
        .isEqualTo(NetworkAddresses.of("mqtt://localhost"));
  }

  @Test
  void fit23_aUnicastReaderListensOnLocalhost() {
    Map.of(
            "opc.udp://10.0.0.2:5000",
            "opc.udp://localhost:5000",
            "opc.udp://hmi",
            "opc.udp://localhost:4840",
            "opc.dtls://hmi:4843",
            "opc.dtls://localhost:4843",
            MULTICAST,
            MULTICAST)
        .forEach(
            (destination, own) ->
                assertThat(derived(udp().unicastTo(destination)).address())
                    .isEqualTo(NetworkAddresses.of(own)));
    assertThat(derived(udp().sendsTo("opc.udp://10.0.0.255")).address())
        .isEqualTo(NetworkAddresses.of("opc.udp://10.0.0.255"));
    assertThat(
            FitCheck.deriveReader(udp().sendsTo("opc.udp://10.0.0.2").publisher(), WRITER)
                .connections()
                .get(0)
                .address())
        .isEqualTo(NetworkAddresses.of("opc.udp://localhost:4840"));
    assertThat(derived(udp().out(it -> it.withAddress(vendors()))).address()).isEqualTo(vendors());
  }

  @Test
  void fit23_securityIsTheEffectiveOneOnTheGroup() {
    Rig rig =
        udp().publisher(it -> it.withDefaultSecurityKeyServices(List.of(keyService("urn:sks"))));
    assertThat(derived(rig).readerGroups().get(0).securityKeyServices()).isEmpty();
    ReaderGroupDataType group =
        derived(rig.group(it -> it.withSecurityMode(3).withSecurityGroupId("Keys")))
            .readerGroups()
            .get(0);
    assertThat(
            List.<Object>of(
                group.securityMode(), group.securityGroupId(), group.securityKeyServices()))
        .containsExactly(3, "Keys", List.of(keyService("urn:sks")));
  }

  @Test
  void fit23_heartbeatsHaveNoMetaDataAndEndlessSilenceNoTimeout() {
    assertThat(readerOf(udp().writer(it -> it.withDataSetName(""))).dataSetMetaData())
        .isEqualTo(DataSetMetaDataType.empty());
    assertThat(readerOf(udp().metaData(it -> it.withFields(List.of()))).dataSetMetaData())
        .isEqualTo(DataSetMetaDataType.empty());
    assertThat(
            readerOf(udp().events().group(it -> it.withKeepAliveTime(0))).messageReceiveTimeout())
        .isZero();
  }

  @Test
  void fit23_onlyAWriterOfKnownDataHasAReader() {
    Map.of(
            udp().writer(it -> it.withName("Other")),
            "there is no writer at Writer Out/Fast/Press",
            udp().source(18594, Map.of()),
            "sends actions",
            udp().writer(it -> it.withDataSetName("Gone")),
            "\"Gone\", which is missing")
        .forEach(
            (rig, message) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> FitCheck.deriveReader(rig.publisher(), WRITER))
                    .withMessageContaining(message));
  }
}
