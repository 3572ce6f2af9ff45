package io.github.pubsubrules.files;

import static io.github.pubsubrules.files.Texts.inJson;
import static io.github.pubsubrules.files.Texts.read;
import static io.github.pubsubrules.files.Texts.refusal;
import static io.github.pubsubrules.files.Texts.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFilesTest {
  private static String nodes(String... ids) {
    return Stream.of(ids)
        .map(id -> "{'UaType': 17, 'Value': '" + id + "'}")
        .collect(Collectors.joining(", ", "{'UaType': 24, 'Value': [", "]}"));
  }

  private static String withTable(String body, String table) {
    return "{'Body': {'UaType': 22, 'Value': {'UaTypeId': 'i=23602', %s}, 'Namespaces': %s}"
        .formatted(body.substring(1), table);
  }

  @Test
  void aFileIsWrittenInTheCompactForm() {
    UABinaryFileDataType file =
        UABinaryFileDataType.of(
                PubSubConfiguration2DataType.builder()
                    .addConfigurationProperties(
                        KeyValuePair.of(
                            QualifiedName.of(1, "Node"),
                            Variant.ofArray(
                                BuiltInType.NODE_ID, List.of(NodeId.of(1, "A"), NodeId.of(2, 7)))))
                    .build())
            .withNamespaces(List.of("urn:a;b"));

    assertThat(new String(PubSubFiles.encode(file, FileFormat.JSON), UTF_8))
        .isEqualTo(
            """
            {
              "UaTypeId": "i=15006",
              "Namespaces": [
                "urn:a;b"
              ],
              "Body": {
                "UaType": 22,
                "Value": {
                  "UaTypeId": "i=23602",
                  "ConfigurationProperties": [
                    {
                      "Key": "nsu=urn:a%3Bb;Node",
                      "Value": {
                        "UaType": 17,
                        "Value": [
                          "nsu=urn:a%3Bb;s=A",
                          "ns=2;i=7"
                        ]
                      }
                    }
                  ]
                }
              }
            }
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'Type': 5, 'Body': 7}                                     | UInt16 7
          {'Body': 7.0, 'Type': 5.0}                                 | UInt16 7
          {'UaType': 9, 'Value': '18446744073709551615'}             | UInt64 18446744073709551615
          {'UaType': 11, 'Value': '-Infinity'}                       | Double -Infinity
          {'UaType': 13, 'Value': '2002-10-10T00:00:00+05:00'}       | DateTime 2002-10-09T19:00:00Z
          {'UaType': 13, 'Value': '0001-01-01T00:00:00Z'}            | DateTime 1601-01-01T00:00:00Z
          {'UaType': 13, 'Value': '0001-01-01T00:00:00.000Z'}        | DateTime 1601-01-01T00:00:00Z
          {'UaType': 14, 'Value': '72962B91-FA75-4AE6-8D28-B404DC7DAF63'} | Guid 72962b91-fa75-4ae6-8d28-b404dc7daf63
          {'Type': 17, 'Body': {'IdType': 1, 'Id': 'A', 'Namespace': 2}} | NodeId ns=2;s=A
          {'Type': 17, 'Body': {'Id': 5, 'Namespace': 'urn:a'}}      | NodeId ns=1;i=5
          {'Type': 19, 'Body': 2154758144}                           | StatusCode Bad_NoMatch
          {'UaType': 19, 'Value': {'Code': 2154758144, 'Symbol': 'BadNoMatch'}} | StatusCode Bad_NoMatch
          {'Type': 20, 'Body': {'Name': 'A', 'Uri': 3}}              | QualifiedName 3:A
          {'UaType': 21, 'Value': 'Level'}                           | LocalizedText Level
          {'UaType': 6, 'Value': [1, 2], 'Dimensions': [2, 1]}       | Int32[2, 1] [1, 2]
          {'UaType': 12, 'Value': [null]}                            | String[1] []
          {'Type': 22, 'Body': {'TypeId': {'Id': 886}, 'Body': {'High': 1}}} | ExtensionObject i=884 {Low=Double 0.0, High=Double 1.0}
          {'Type': 22, 'Body': {'Body': 'AQ==', 'Encoding': 1, 'TypeId': {'Id': 1, 'Namespace': 1}}} | ExtensionObject ns=1;i=1 01
          """)
  void theFormsOfBothReleasesAreRead(String variant, String expected) throws IOException {
    assertThat(value(inJson(variant))).hasToString(expected);
  }

  @Test
  void aDataValueOfEitherReleaseIsRead() throws IOException {
    Variant expected =
        Variant.of(
            BuiltInType.DATA_VALUE,
            DataValue.of(Variant.of(BuiltInType.INT32, 1), StatusCode.BAD_NO_MATCH));

    for (String dataValue :
        List.of(
            "{'Status': {'Code': 2154758144}, 'Value': 1, 'UaType': 6}",
            "{'Value': {'Type': 6, 'Body': 1}, 'Status': 2154758144}")) {
      assertThat(value(inJson("{'UaType': 23, 'Value': " + dataValue + "}"))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "'2'", "'Sign_2'", "'Sign'"})
  void anEnumerationIsANumberOrAName(String mode) throws IOException {
    assertThat(
            read("{'WriterGroups': [{'SecurityMode': " + mode + "}]}").file().body().connections())
        .flatExtracting(PubSubConnectionDataType::writerGroups)
        .extracting(WriterGroupDataType::securityMode)
        .containsExactly(2);
  }

  @Test
  void aShortFileIsEnough() throws IOException {
    FileContent content =
        read(
            """
            {'$schema': 'pubsub-configuration.schema.json', 'PublishedDataSets': [{
              'DataSetMetaData': {'Fields': [{'Name': 'A'}, {'Name': 'B', 'DataType': 'i=11'}]},
              'DataSetSource': {'UaTypeId': 'i=15581',
                'PublishedData': [{'PublishedVariable': 'nsu=urn:plant;s=A'}, {}]}}]}
            """);
    PublishedDataSetDataType dataSet = content.file().body().publishedDataSets().get(0);

    assertThat(content.file().namespaces()).containsExactly("urn:plant");
    assertThat(dataSet.dataSetMetaData().fields().get(0))
        .isEqualTo(FieldMetaData.builder().name("A").valueRank(0).build());
    assertThat(dataSet.publishedData().orElseThrow().get(0))
        .isEqualTo(PublishedVariableDataType.of(NodeId.of(1, "A")).withSamplingIntervalHint(0));
    assertThat(content.notes())
        .satisfiesExactly(
            note -> assertThat(note).startsWith("line 2,").contains("Fields[1]: ValueRank"),
            note -> assertThat(note).contains("AttributeId is left out").endsWith("(2 places)"));
  }

  @Test
  void aTableOfNamespacesMayFollowWhatUsesIt() throws IOException {
    String text = withTable(inJson(nodes("nsu=urn:c;i=1", "nsu=urn:b;i=1")), "['urn:a', 'urn:b']");

    assertThat(read(text).file().namespaces()).containsExactly("urn:a", "urn:b", "urn:c");
    assertThat(value(text)).hasToString("Variant[2] [NodeId ns=3;i=1, NodeId ns=2;i=1]");
  }

  @Test
  void aTableThatListsNamespaceZeroMovesNoIndex() throws IOException {
    String text =
        withTable(
            inJson(nodes("nsu=urn:a;i=1", "ns=2;i=1")),
            "['http://opcfoundation.org/UA/', 'urn:a', 'urn:b']");

    assertThat(value(text)).hasToString("Variant[2] [NodeId ns=1;i=1, NodeId ns=2;i=1]");
    assertThat(new String(PubSubFiles.encode(read(text).file(), FileFormat.JSON), UTF_8))
        .containsSubsequence("nsu=urn:a;i=1", "nsu=urn:b;i=1");
  }

  @Test
  void aMetaDataGivesItsOwnIndexToAUriThatItLists() throws IOException {
    String classes =
        "{'DataSetClasses': [{'Fields': [{'DataType': 'nsu=urn:b;i=1'}], 'Namespaces': ['urn:b']}]}";
    UABinaryFileDataType file = read(withTable(classes, "['urn:a', 'urn:b']")).file();

    assertThat(file.body().dataSetClasses().get(0).fields().get(0).dataType())
        .isEqualTo(NodeId.of(1, 1));
  }

  @Test
  void aUriDoesNotTakeAnIndexThatTheFileUses() {
    assertThat(refusal(inJson(nodes("nsu=urn:a;i=1", "ns=1;i=1"))))
        .isEqualTo(
            "it uses the index 1 and the URI \"urn:a\", and lists neither: add them to Namespaces");
  }

  @Test
  void aVendorsStructureStaysJson() throws IOException {
    FileContent content =
        read(
            inJson(
                "{'UaType': 22, 'Value': {'Gain': [1.10, {'a': null}], 'UaTypeId': 'ns=1;i=9'}}"));
    byte[] written = PubSubFiles.encode(content.file(), FileFormat.JSON);

    assertThat(content.notes()).singleElement().asString().contains("ns=1;i=9 is no standard");
    assertThat(new String(written, UTF_8)).contains("\"Gain\": [1.10,{\"a\":null}]");
    assertThat(PubSubFiles.decode(written)).isEqualTo(content.file());
    for (FileFormat other : List.of(FileFormat.BINARY, FileFormat.XML)) {
      assertThatThrownBy(() -> PubSubFiles.encode(content.file(), other))
          .hasMessageContaining("only a JSON file can hold it");
    }
  }

  @Test
  void aRefusalGivesLineColumnAndMember() {
    assertThat(refusal("{'Connections': [{},\r\n {'Name': 'Füll', 'enabled': true}]}"))
        .isEqualTo(
            "line 2, column 30, Connections[1].enabled: PubSubConnectionDataType has no member"
                + " \"enabled\"; write Enabled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'Enabled': 'yes'}                         | Enabled: true or false is needed, not "yes"
          {'Enabled': true, 'Enabled': true}         | Enabled: the member is given twice
          {'Enabled': true,}                         | column 18: it is not well-formed JSON
          {'Connections': [{'Name': 'A'              | Connections[0]: it is not well-formed JSON
          {'Enabled': true} {}                       | more follows the end
          // note                                    | it is not well-formed JSON
          {'Connections': {}}                        | an array is needed, not an object
          {'Name': '\\ud800'}                        | Name: a String has half of a surrogate pair
          {'Name': 'A', 'a\\u001b': 1}               | no member "a\\u001b"
          {'PublisherId': 5}                         | an object with UaType and Value is needed
          {'PublisherId': {'Value': 5}}              | needs a UaType
          {'PublisherId': {'UaType': 26}}            | "26" is no number of a built-in type
          {'PublisherId': {'UaType': 3, 'Value': 256}} | PublisherId.Value: Byte cannot hold 256
          {'PublisherId': {'UaType': 3, 'Value': 1.5}} | Byte cannot hold 1.5
          {'PublisherId': {'UaType': 9, 'Value': 1e999999999}} | UInt64 cannot hold
          {'PublisherId': {'UaType': 10, 'Value': 1e39}} | Float cannot hold
          {'PublisherId': {'UaType': 3, 'UaType': 3}} | UaType is given twice
          {'PublisherId': {'UaType': 19, 'Value': {'Symbol': 'Bad'}}} | needs its Code
          {'Address': {'Url': 'opc.udp://a'}}        | Address: a structure in this place needs a UaTypeId
          {'WriterGroups': [{'SecurityMode': 'Sign_1'}]} | "Sign_1" is no MessageSecurityMode, which has Invalid_0,
          {'Namespaces': []}                         | the file has no Body
          {'Body': {'UaType': 6, 'Value': 1}}        | wrong type: Int32 value
          {'UaTypeId': 'i=884'}                      | wrong type: Range
          {'MessageId': '1', 'MessageType': 'ua-data'} | it is a PubSub message, not a PubSub configuration
          [{'EndpointUrl': 'a', 'OpcNodes': []}]     | it is a list of nodes for OPC Publisher,
          []                                         | it is a JSON array,
          {'version': 1}                             | it is JSON with "version",
          """)
  void aRefusalNamesItsCause(String text, String cause) {
    assertThat(refusal(text)).contains(cause).doesNotContain("`", "Source:");
  }

  @Test
  void theLimitsHold() {
    assertThat(refusal(inJson("{'UaType': 24, 'Value': [".repeat(65) + "]}".repeat(65))))
        .endsWith("nested deeper than the limit of 64");
    assertThat(refusal("{'Connections': [" + "{},".repeat(1_000_001)))
        .endsWith("Connections[1000000]: it has more than the limit of 1000000 values");
    assertThat(refusal("{'ReaderGroups': [{'DataSetReaders': [" + "{},".repeat(800_000) + "{}]}]}"))
        .isEqualTo("as UA Binary, it is larger than the limit of 64 MiB");
  }
}
