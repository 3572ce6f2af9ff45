package io.github.pubsubrules.configuration.mapping.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MaskedSecretsTest {
  private static final Variant SECRET = Variant.of(BuiltInType.STRING, "hunter2");

  static List<PubSubConnectionDataType> connectionsWithASecret() {
    ExtensionObject login = ExtensionObject.of(NodeId.of(1, 7), Map.of("Password", SECRET));
    return List.of(
        withProperty("Password", SECRET),
        withProperty("Broker", Variant.of(BuiltInType.EXTENSION_OBJECT, login)),
        PubSubConnectionDataType.builder()
            .address(NetworkAddresses.of("mqtt://ann:hunter2@127.0.0.1"))
            .build());
  }

  private static PubSubConnectionDataType withProperty(String name, Variant value) {
    return PubSubConnectionDataType.builder()
        .addConnectionProperties(KeyValuePair.of(QualifiedName.of(0, name), value))
        .build();
  }

  @ParameterizedTest
  @MethodSource("connectionsWithASecret")
  void aMaskIsFoundWhereverASecretWas(PubSubConnectionDataType connection) {
    PubSubConfiguration2DataType real =
        PubSubConfiguration2DataType.builder().addConnections(connection).build();

    assertThat(MaskedSecrets.areIn(real)).isFalse();
    assertThat(MaskedSecrets.areIn(Secrets.standard().mask(real))).isTrue();
  }
}
