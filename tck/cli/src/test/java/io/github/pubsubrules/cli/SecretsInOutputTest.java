package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One password in each place that can hold one, through each command that prints a configuration.
 */
class SecretsInOutputTest {
  @TempDir Path folder;

  private static PubSubConfiguration2DataType everyPlace(String password) {
    String url = "mqtt://joe:" + password + "@127.0.0.1";
    Variant urlValue = Variant.of(BuiltInType.STRING, url);
    List<KeyValuePair> properties =
        List.of(
            KeyValuePair.of(
                QualifiedName.of(0, "Password"), Variant.of(BuiltInType.STRING, password)),
            KeyValuePair.of(QualifiedName.of(0, "Fallback"), urlValue));
    List<EndpointDescription> keyServices =
        List.of(EndpointDescription.builder().endpointUrl(url).build());
    DataSetMetaDataType metaData =
        DataSetMetaDataType.builder()
            .addFields(FieldMetaData.builder().name("F").properties(properties).build())
            .build();
    DataSetWriterDataType writer =
        DataSetWriterDataType.builder()
            .name("W")
            .dataSetWriterId(1)
            .dataSetName("D")
            .dataSetWriterProperties(properties)
            .transportSettings(
                BrokerDataSetWriterTransportDataType.empty()
                    .withQueueName(url)
                    .withResourceUri(url)
                    .toExtensionObject())
            .build();
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("R")
            .dataSetMetaData(metaData)
            .dataSetReaderProperties(properties)
            .securityKeyServices(keyServices)
            .transportSettings(
                BrokerDataSetReaderTransportDataType.empty()
                    .withQueueName(url + "/other")
                    .toExtensionObject())
            .build();
    return PubSubConfiguration2DataType.builder()
        .configurationProperties(properties)
        .defaultSecurityKeyServices(keyServices)
        .addSecurityGroups(
            SecurityGroupDataType.builder()
                .name("K")
                .securityGroupId("K")
                .groupProperties(properties)
                .build())
        .addPubSubKeyPushTargets(
            PubSubKeyPushTargetDataType.builder()
                .applicationUri("urn:peer")
                .endpointUrl(url)
                .pushTargetProperties(properties)
                .build())
        .addPublishedDataSets(
            PublishedDataSetDataType.builder()
                .name("D")
                .dataSetMetaData(metaData)
                .extensionFields(properties)
                .dataSetSource(
                    PublishedDataItemsDataType.of(
                        List.of(
                            PublishedVariableDataType.of(NodeId.of(0, 2258))
                                .withSubstituteValue(urlValue))))
                .build())
        .addConnections(
            Plant.connection("C", 49321)
                .publisherId(Variant.of(BuiltInType.UINT16, 7))
                .transportProfileUri(TransportProfiles.MQTT_JSON)
                .address(NetworkAddresses.of(url))
                .connectionProperties(properties)
                .addWriterGroups(
                    WriterGroupDataType.builder()
                        .name("G")
                        .writerGroupId(1)
                        .groupProperties(properties)
                        .securityKeyServices(keyServices)
                        .addDataSetWriters(writer)
                        .build())
                .addReaderGroups(
                    ReaderGroupDataType.builder()
                        .name("H")
                        .groupProperties(properties)
                        .securityKeyServices(keyServices)
                        .addDataSetReaders(reader)
                        .build())
                .build())
        .build();
  }

  private Path file(String name, PubSubConfiguration2DataType configuration) throws IOException {
    PubSubFiles.write(folder.resolve(name), UABinaryFileDataType.of(configuration));
    return folder.resolve(name);
  }

  private static void assertRunsAndTellsNoSecret(Object... arguments) {
    Run run = Run.of(arguments);
    assertThat(run.exitCode()).as("%s", run).isIn(0, 1);
    assertThat(run.out()).isNotEmpty();
    assertThat(run.toString()).doesNotContain("hunter", "joe");
  }

  @Test
  void noCommandPrintsIt() throws IOException {
    Path old = file("old", everyPlace("hunter1"));
    Path changed = file("new", everyPlace("hunter2"));
    Path empty = file("empty", PubSubConfiguration2DataType.empty());

    assertRunsAndTellsNoSecret("check", "--strict", old);
    assertRunsAndTellsNoSecret("check", "--json", old);
    assertRunsAndTellsNoSecret("fit", old, changed);
    assertRunsAndTellsNoSecret("fit", "--json", old, changed);
    assertRunsAndTellsNoSecret("derive-reader", old, "C/G/W", folder.resolve("reader"));
    assertRunsAndTellsNoSecret("diff", old, changed);
    assertRunsAndTellsNoSecret("diff", empty, old);
    assertRunsAndTellsNoSecret("diff", old, empty);
    assertThat(Run.of("diff", old, changed).exitCode())
        .as("a new password is a difference")
        .isOne();
  }
}
