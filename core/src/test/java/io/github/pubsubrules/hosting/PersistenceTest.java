package io.github.pubsubrules.hosting;

import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.targets;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class PersistenceTest {
  private static final List<String> HOST = List.of("http://opcfoundation.org/UA/", "urn:app");
  private static final Variant TRUE = Variant.of(BuiltInType.BOOLEAN, true);
  private static final List<KeyValuePair> FLEETING = List.of(pair("NotPersisted", TRUE));

  private static PubSubConfiguration2DataType stored(Object... elements) {
    UABinaryFileDataType file = Persistence.toFile(tree(elements), HOST);
    assertThat(file.namespaces()).containsExactly("urn:app");
    assertThat(Persistence.fromFile(file.withBody(tree(elements)), HOST).configuration())
        .isEqualTo(file.body());
    return file.body();
  }

  @Test
  void file6_anElementOfAnyKindIsLeftOutWithItsChildren() {
    assertThat(
            stored(
                connection("Gone", 2, writerGroup("G", 1, writer("W", 1)))
                    .withConnectionProperties(FLEETING),
                connection(
                    "C",
                    1,
                    writerGroup(
                        "G",
                        1,
                        writer("V", 1).withDataSetWriterProperties(FLEETING),
                        writer("W", 2)),
                    writerGroup("Gone", 2, writer("W", 3)).withGroupProperties(FLEETING),
                    readerGroup(
                        "H", reader("Q").withDataSetReaderProperties(FLEETING), reader("R")),
                    readerGroup("Lost", reader("R")).withGroupProperties(FLEETING)),
                securityGroup("S").withGroupProperties(FLEETING),
                pushTarget("urn:p").withPushTargetProperties(FLEETING)))
        .isEqualTo(
            tree(
                connection(
                    "C", 1, writerGroup("G", 1, writer("W", 2)), readerGroup("H", reader("R")))));
  }

  @Test
  void file6_onlyTheStandardsKeyWithTrueCounts() {
    PubSubConnectionDataType connection =
        connection("C", 1)
            .withConnectionProperties(
                List.of(
                    pair("NotPersisted", Variant.of(BuiltInType.BOOLEAN, false)),
                    pair("NotPersisted", text("true")),
                    KeyValuePair.of(QualifiedName.of(1, "NotPersisted"), TRUE)));
    assertThat(stored(connection)).isEqualTo(tree(connection));
  }

  @Test
  void file6_aDataSetTakesItsWritersAlong() {
    assertThat(
            stored(
                dataSet("Gone").withExtensionFields(FLEETING),
                dataSet("D"),
                writing(writer("A", 1, "Gone"), writer("B", 2, "D"), writer("Heartbeat", 3))))
        .isEqualTo(tree(dataSet("D"), writing(writer("B", 2, "D"), writer("Heartbeat", 3))));
  }

  private static PubSubConnectionDataType versioned(
      long version, DataSetWriterDataType... writers) {
    ExtensionObject settings =
        UadpWriterGroupMessageDataType.empty()
            .withGroupVersion(VersionTime.of(version))
            .toExtensionObject();
    return connection("C", 1, writerGroup("G", 1, writers).withMessageSettings(settings));
  }

  @Test
  void file6_aGroupThatLosesAWriterHasTheNextVersion() {
    DataSetWriterDataType fleeting = writer("W", 1).withDataSetWriterProperties(FLEETING);
    assertThat(stored(versioned(7, fleeting))).isEqualTo(tree(versioned(8)));
    assertThat(stored(versioned(0, fleeting))).isEqualTo(tree(versioned(0)));
    assertThat(stored(versioned(7, writer("W", 1)))).isEqualTo(tree(versioned(7, writer("W", 1))));
  }

  @Test
  void file6_whatIsLeftOutNeedsNoNamespace() {
    DataSetReaderDataType reader =
        reader("R").withSubscribedDataSet(targets(LEVEL)).withDataSetReaderProperties(FLEETING);
    UABinaryFileDataType file =
        UABinaryFileDataType.of(tree(reading(reader)))
            .withNamespaces(List.of("urn:app", "urn:gone"));
    assertThat(Persistence.fromFile(file, HOST).problems()).isEmpty();
  }
}
