package io.github.pubsubrules.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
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
  static FileContent sample(String name) throws IOException {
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

  @Test
  void theFilesOfOpen62541() throws IOException {
    PubSubConfiguration2DataType publisher = sample("open62541-publisher.bin").file().body();
    List<DataSetReaderDataType> readers = readers(sample("open62541-subscriber.bin").file().body());

    assertThat(publisher.connections())
        .extracting(PubSubConnectionDataType::publisherId)
        .containsExactly(Variant.of(BuiltInType.UINT32, 2234));
    assertThat(writerGroups(publisher))
        .extracting(WriterGroupDataType::writerGroupId)
        .containsExactly(100);
    assertThat(all(writerGroups(publisher), WriterGroupDataType::dataSetWriters))
        .extracting(DataSetWriterDataType::dataSetWriterId)
        .containsExactly(62541);
    assertThat(publisher.publishedDataSets())
        .extracting(set -> set.dataSetMetaData().fields().size())
        .containsExactly(1);
    assertThat(readers)
        .extracting(reader -> reader.dataSetMetaData().fields().size())
        .containsExactly(4);
    assertThat(readers.get(0).targetVariables().orElseThrow())
        .extracting(target -> target.targetNodeId().toString())
        .containsExactly("i=50381", "i=50382", "i=50383", "i=50384");
  }

  @Test
  void theFileOfTwinCat() throws IOException {
    UABinaryFileDataType file = sample("twincat-udp.uabinary").file();

    assertThat(file.namespaces()).hasSize(3);
    assertThat(file.body().connections()).hasSize(4);
    assertThat(file.body().publishedDataSets())
        .extracting(set -> set.dataSetMetaData().fields().size())
        .containsExactly(3, 3);
    assertThat(all(writerGroups(file.body()), WriterGroupDataType::dataSetWriters)).hasSize(2);
    assertThat(readers(file.body())).hasSize(2);
  }

  private static List<DataSetReaderDataType> readers(PubSubConfiguration2DataType body) {
    return all(
        all(body.connections(), PubSubConnectionDataType::readerGroups),
        ReaderGroupDataType::dataSetReaders);
  }
}
