package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;

/** A configuration that stands for what a server had before a test. Its ids are the cases' too. */
final class Plant {
  static final PubSubConfiguration2DataType CONFIGURATION =
      PubSubConfiguration2DataType.builder()
          .enabled(true)
          .addPublishedDataSets(PublishedDataSetDataType.builder().name("Tank").build())
          .addSubscribedDataSets(
              StandaloneSubscribedDataSetDataType.builder().name("Inbox").build())
          .addSecurityGroups(
              SecurityGroupDataType.builder().name("Keys").securityGroupId("Keys").build())
          .addPubSubKeyPushTargets(
              PubSubKeyPushTargetDataType.builder()
                  .applicationUri("urn:display")
                  .endpointUrl("opc.tcp://127.0.0.1:49400")
                  .build())
          .addDefaultSecurityKeyServices(
              EndpointDescription.builder().endpointUrl("opc.tcp://127.0.0.1:49401").build())
          .addConfigurationProperties(
              KeyValuePair.of(QualifiedName.of(0, "Site"), Variant.of(BuiltInType.STRING, "North")))
          .addConnections(
              connection("Line", 49402)
                  .publisherId(Variant.of(BuiltInType.UINT16, 7))
                  .addWriterGroups(
                      WriterGroupDataType.builder()
                          .name("Fast")
                          .writerGroupId(101)
                          .addDataSetWriters(
                              DataSetWriterDataType.builder()
                                  .name("Tank")
                                  .dataSetWriterId(201)
                                  .dataSetName("Tank")
                                  .build())
                          .build())
                  .build())
          .build();

  private Plant() {}

  static PubSubConnectionDataType.Builder connection(String name, int port) {
    return PubSubConnectionDataType.builder()
        .name(name)
        .transportProfileUri(TransportProfiles.UDP_UADP)
        .address(NetworkAddresses.of("opc.udp://127.0.0.1:" + port));
  }

  /** Asserts that all of it is there and nothing else. Any update moves the version. */
  static void assertUntouched(PubSubConfiguration2DataType configuration) {
    assertThat(configuration.withConfigurationVersion(VersionTime.NONE)).isEqualTo(CONFIGURATION);
  }
}
