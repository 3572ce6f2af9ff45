package io.github.pubsubrules.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.io.BaseEncoding;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.settings.BrokerConnectionTransportDataType;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One password in each place that can hold one. */
class SecretsTest {
  @TempDir Path folder;

  private static List<KeyValuePair> properties(String password) {
    return List.of(
        KeyValuePair.of(QualifiedName.of(0, "Password"), Variant.of(BuiltInType.STRING, password)),
        KeyValuePair.of(
            QualifiedName.of(0, "Proxy"), Variant.of(BuiltInType.STRING, url("http", password))),
        KeyValuePair.of(
            QualifiedName.of(0, "Mirrors"),
            Variant.ofArray(BuiltInType.STRING, List.of(url("http", password)))),
        KeyValuePair.of(QualifiedName.of(0, "Login"), token(password)));
  }

  private static Variant token(String password) {
    return Variant.of(
        BuiltInType.EXTENSION_OBJECT,
        ExtensionObject.of(
            NodeId.of(0, 322),
            Map.of(
                "Password",
                Variant.of(BuiltInType.BYTE_STRING, ByteString.of(password.getBytes(UTF_8))))));
  }

  private static String url(String scheme, String password) {
    return scheme + "://ann:" + password + "@127.0.0.1:49400";
  }

  private static PubSubConfiguration2DataType withSecrets(String password) {
    List<KeyValuePair> properties = properties(password);
    List<EndpointDescription> services =
        List.of(EndpointDescription.builder().endpointUrl(url("opc.tcp", password)).build());
    ExtensionObject vendors =
        ExtensionObject.ofBinary(
            NodeId.of(0, 99_999), ByteString.of(url("mqtt", password).getBytes(UTF_8)));
    PubSubConfiguration2DataType plc = PressLine.plc();
    PublishedDataSetDataType oven = plc.publishedDataSets().get(1);
    PubSubConnectionDataType cloud = plc.connections().get(1);
    WriterGroupDataType group = cloud.writerGroups().get(0);
    ReaderGroupDataType readers =
        FitCheck.deriveReader(plc, PressLine.OVEN).connections().get(0).readerGroups().get(0);
    return PubSubConfiguration2DataType.builder()
        .configurationProperties(properties)
        .defaultSecurityKeyServices(services)
        .addSecurityGroups(
            SecurityGroupDataType.builder()
                .name("Keys")
                .securityGroupId("Keys")
                .groupProperties(properties)
                .build())
        .addPubSubKeyPushTargets(
            PubSubKeyPushTargetDataType.builder()
                .applicationUri("urn:display")
                .endpointUrl(url("opc.tcp", password))
                .pushTargetProperties(properties)
                .build())
        .addPublishedDataSets(
            oven.withExtensionFields(properties)
                .withDataSetMetaData(
                    oven.dataSetMetaData()
                        .withFields(
                            List.of(
                                oven.dataSetMetaData().fields().get(0).withProperties(properties))))
                .withDataSetSource(
                    PublishedDataItemsDataType.of(
                        List.of(
                            PublishedVariableDataType.of(NodeId.of(2, "Pressure"))
                                .withSubstituteValue(token(password))))))
        .addConnections(
            cloud
                .withAddress(NetworkAddresses.of(url("wss", password) + "/mqtt?token=" + password))
                .withConnectionProperties(properties)
                .withTransportSettings(
                    BrokerConnectionTransportDataType.empty()
                        .withResourceUri(url("mqtts", password))
                        .toExtensionObject())
                .withWriterGroups(
                    List.of(
                        group
                            .withGroupProperties(properties)
                            .withSecurityKeyServices(services)
                            .withDataSetWriters(
                                List.of(
                                    group
                                        .dataSetWriters()
                                        .get(0)
                                        .withDataSetWriterProperties(properties)
                                        .withTransportSettings(vendors)))))
                .withReaderGroups(
                    List.of(
                        readers
                            .withName("Readers")
                            .withGroupProperties(properties)
                            .withDataSetReaders(
                                List.of(
                                    readers
                                        .dataSetReaders()
                                        .get(0)
                                        .withDataSetReaderProperties(properties)
                                        .withSecurityKeyServices(services))))))
        .build();
  }

  /** Returns the same elements with nothing in those places. */
  private static PubSubConfiguration2DataType withoutSecrets() {
    PubSubConfiguration2DataType plc = PressLine.plc();
    return plc.withConnections(plc.connections().subList(1, 2))
        .withSecurityGroups(
            List.of(SecurityGroupDataType.builder().name("Keys").securityGroupId("Keys").build()))
        .withPubSubKeyPushTargets(
            List.of(PubSubKeyPushTargetDataType.builder().applicationUri("urn:display").build()));
  }

  private Path file(String name, PubSubConfiguration2DataType configuration) throws IOException {
    PubSubFiles.write(folder.resolve(name), UABinaryFileDataType.of(configuration));
    return folder.resolve(name);
  }

  private static void assertShowsNoSecret(String text) {
    byte[] start = "hunter".getBytes(UTF_8);
    assertThat(text)
        .isNotEmpty()
        .doesNotContainIgnoringCase(
            "hunter",
            "ann:",
            BaseEncoding.base16().encode(start),
            BaseEncoding.base64().encode(start));
  }

  private static void assertShowsNoSecret(int exitCode, Object... arguments) {
    Run run = Run.of(arguments);
    assertThat(run.exitCode()).as("%s", run).isEqualTo(exitCode);
    assertShowsNoSecret(String.join("\n", Iterables.concat(run.out(), run.err())));
  }

  @Test
  void noCommandOnFilesShowsOne() throws IOException {
    Path first = file("first.json", withSecrets("hunter2"));
    Path second = file("second.xml", withSecrets("hunter3"));
    Path bare = file("bare.bin", withoutSecrets());
    Path dot = folder.resolve("links.dot");

    assertShowsNoSecret(0, "check", first);
    assertShowsNoSecret(0, "check", first, "--json");
    assertShowsNoSecret(0, "fit", first, second, bare, "--dot", dot);
    assertShowsNoSecret(0, "fit", first, second, bare, "--json");
    assertShowsNoSecret(Files.readString(dot));
    assertShowsNoSecret(
        0, "derive-reader", first, "Cloud/Slow/Oven", folder.resolve("reader.json"));
    assertShowsNoSecret(1, "diff", first, second);
    assertShowsNoSecret(1, "diff", first, bare);
    assertShowsNoSecret(1, "diff", bare, first);
    assertThat(Run.of("diff", first, second).out())
        .contains("    ConnectionProperties[\"Password\"]: a secret changes");
  }

  @Test
  void noCommandOnAServerShowsOneAndFilesKeepThem() throws IOException {
    Path exported = folder.resolve("exported.json");
    try (ReferenceServer server = ReferenceServer.start(0, PubSubConfiguration2DataType.empty())) {
      assertShowsNoSecret(
          0, "apply", file("first.json", withSecrets("hunter2")), server.url(), "--yes");
      Path second = file("second.json", withSecrets("hunter3"));
      assertShowsNoSecret(1, "diff", server.url(), second);
      assertShowsNoSecret(0, "apply", second, server.url(), "--yes");
      assertShowsNoSecret(0, "check", server.url());
      assertShowsNoSecret(0, "export", server.url(), exported);
      for (String scheme : List.of("opc.tcp://", "http://")) {
        Run run =
            Run.of(
                "fit",
                server.url().replace("opc.tcp://", scheme + "ann:hunter 4@"),
                second,
                "--json");
        assertShowsNoSecret(run.toString());
      }
    }

    assertThat(PubSubFiles.read(exported).body().connections())
        .isEqualTo(withSecrets("hunter3").connections());
    if (exported.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(exported)))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void aMaskNeverReplacesASecret() throws IOException {
    Path exported = folder.resolve("exported.json");
    PubSubConfiguration2DataType live = withSecrets("hunter2");
    try (ReferenceServer server = ReferenceServer.start(0, live)) {
      server.grant("pubsub-rules", Rights.NONE);
      assertThat(Run.of("export", server.url(), exported).out())
          .anyMatch(line -> line.contains("*** in the place of secrets"));
      Run.of("apply", exported, server.url(), "--yes")
          .assertCannotRun("Bad_UserAccessDenied", "let anonymous clients configure");
      server.grant("pubsub-rules", Rights.ALL);

      Run.of("apply", exported, server.url(), "--yes")
          .assertCannotRun("***", "would replace the real one");
      assertThat(server.model().state().configuration().connections())
          .isEqualTo(live.connections());
    }
  }
}
