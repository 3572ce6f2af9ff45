package io.github.pubsubrules.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other tools wrote. They are not part of the project. */
@EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
class SampleFilesTest {
  private static FileContent sample(String name) throws IOException {
    return PubSubFiles.inspect(Path.of(System.getProperty("pubsubrules.shared"), "samples", name));
  }

  private static <T, U> List<U> all(List<T> parents, Function<T, List<U>> children) {
    return parents.stream().flatMap(parent -> children.apply(parent).stream()).toList();
  }

  private static List<WriterGroupDataType> writerGroups(PubSubConfiguration2DataType body) {
    return all(body.connections(), PubSubConnectionDataType::writerGroups);
  }

  @Test
  void thePublisherOfTheDotNetStack() throws IOException {
    FileContent content = sample("dotnet-publisher.xml");
    PubSubConfiguration2DataType body = content.file().body();

    assertThat(body.publishedDataSets()).hasSize(3);
    assertThat(all(body.publishedDataSets(), set -> set.dataSetMetaData().fields())).hasSize(113);
    assertThat(body.connections()).hasSize(3);
    assertThat(writerGroups(body)).hasSize(3);
    assertThat(all(writerGroups(body), WriterGroupDataType::dataSetWriters)).hasSize(9);
    assertThat(content.notes())
        .anyMatch(note -> note.contains("older PubSubConfigurationDataType"))
        .anyMatch(note -> note.matches(".*names Uadp.*, but the body is a Json.*"));
  }

  @Test
  void theSubscriberOfTheDotNetStack() throws IOException {
    FileContent content = sample("dotnet-subscriber.xml");
    List<PubSubConnectionDataType> connections = content.file().body().connections();
    List<ReaderGroupDataType> groups = all(connections, PubSubConnectionDataType::readerGroups);
    List<DataSetReaderDataType> readers = all(groups, ReaderGroupDataType::dataSetReaders);

    assertThat(connections).hasSize(3);
    assertThat(groups).hasSize(5);
    assertThat(readers).hasSize(15);
    assertThat(all(readers, reader -> reader.dataSetMetaData().fields())).hasSize(565);
    assertThat(
            all(
                readers,
                reader ->
                    ((TargetVariablesDataType) reader.subscribedDataSet().orElseThrow())
                        .targetVariables()))
        .hasSize(565);
    assertThat(content.notes()).anyMatch(note -> note.contains("is abstract"));
  }

  @Test
  void theConnectionOfTheStarterKit() throws IOException {
    PubSubConfiguration2DataType body = sample("starterkit-connection.json").file().body();

    assertThat(body.publishedDataSets()).isEmpty();
    assertThat(body.connections())
        .extracting(connection -> NetworkAddresses.url(connection.address()).orElseThrow())
        .containsExactly("mqtt://localhost:1883/");
    assertThat(writerGroups(body))
        .extracting(WriterGroupDataType::writerGroupId)
        .containsExactly(1, 1, 1);
    assertThat(all(writerGroups(body), WriterGroupDataType::dataSetWriters)).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-publisher.bin",
        "open62541-subscriber.bin",
        "twincat-udp.uabinary",
        "dotnet-publisher.xml",
        "dotnet-subscriber.xml",
        "starterkit-connection.json"
      })
  void eachSurvivesEachFormat(String name) throws IOException {
    UABinaryFileDataType file = sample(name).file();

    for (FileFormat format : FileFormat.values()) {
      assertThat(PubSubFiles.decode(PubSubFiles.encode(file, format))).isEqualTo(file);
    }
  }
}
