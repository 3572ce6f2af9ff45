package org.example.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.live.junit.LiveTests;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.PubSubClient;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ServeTest {
  private static final PubSubConfiguration2DataType PLANT =
      PubSubConfiguration2DataType.builder()
          .addConnections(
              PubSubConnectionDataType.builder()
                  .name("Line")
                  .publisherId(Variant.of(BuiltInType.UINT16, 7))
                  .transportProfileUri(TransportProfiles.UDP_UADP)
                  .address(NetworkAddresses.of("opc.udp://localhost:49402"))
                  .build())
          .build();

  private static Process serve;
  private static String endpoint;

  @BeforeAll
  static void startAndConfigure() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    serve =
        new ProcessBuilder(
                java, "-jar", System.getProperty("pubsubrules.jar"), "serve", "--port", "0")
            .redirectErrorStream(true)
            .start();
    endpoint = serve.inputReader(StandardCharsets.UTF_8).readLine().replace("Listening on ", "");

    try (PubSubClient client = PubSubClient.connect(endpoint, ClientOptions.defaults())) {
      assertTrue(client.apply(Plan.between(client.read().body(), PLANT)).succeeded());
    }
  }

  @TestFactory
  Stream<DynamicNode> pubSubRules() throws IOException {
    return LiveTests.of(endpoint);
  }

  @AfterAll
  static void onlyThePlantIsLeft() throws IOException {
    try (PubSubClient client = PubSubClient.connect(endpoint, ClientOptions.defaults())) {
      assertEquals(PLANT, client.read().body().withConfigurationVersion(VersionTime.NONE));
    } finally {
      serve.destroy();
    }
  }
}
