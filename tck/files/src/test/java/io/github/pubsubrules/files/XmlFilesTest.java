package io.github.pubsubrules.files;

import static io.github.pubsubrules.files.Texts.inXml;
import static io.github.pubsubrules.files.Texts.read;
import static io.github.pubsubrules.files.Texts.refusal;
import static io.github.pubsubrules.files.Texts.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlFilesTest {
  private static String structure(String typeId, String body) {
    return inXml(
        "<ExtensionObject><Body>%s</Body><TypeId><Identifier>%s</Identifier></TypeId></ExtensionObject>"
            .formatted(body, typeId));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Null/>                                                | null
          <Float>3.1415</Float>                                  | Float 3.1415
          <Double> -INF </Double>                                | Double -Infinity
          <Int32>+0<!-- c -->7</Int32>                           | Int32 7
          <Boolean>1</Boolean>                                   | Boolean true
          <String>a<![CDATA[<]]>&amp;<?char 66?></String>        | String a<&B
          <ByteString>AQ ID</ByteString>                         | ByteString 010203
          <DateTime>0001-01-01T00:00:00</DateTime>               | DateTime 1601-01-01T00:00:00Z
          <Guid><String>72962B91-FA75-4AE6-8D28-B404DC7DAF63</String></Guid> | Guid 72962b91-fa75-4ae6-8d28-b404dc7daf63
          <NodeId><Identifier> nsu=urn:a;s=A </Identifier></NodeId> | NodeId ns=1;s=A
          <QualifiedName><Name>A</Name><NamespaceIndex>2</NamespaceIndex></QualifiedName> | QualifiedName 2:A
          <ListOfString><String>Hello</String><String>World</String></ListOfString> | String[2] [Hello, World]
          <Matrix><Dimensions><Int32>2</Int32><Int32>1</Int32></Dimensions><Elements><String>A</String><String>B</String></Elements></Matrix> | String[2, 1] [A, B]
          """)
  void theStandardsFormsAreRead(String variant, String expected) throws IOException {
    assertThat(value(inXml(variant))).hasToString(expected);
  }

  @Test
  void theBodyCountsWhereItsTypeIdContradictsIt() throws IOException {
    String text = structure("i=16014", "<JsonWriterGroupMessageDataType/>");

    assertThat(value(text).elements())
        .containsExactly(ExtensionObject.of(NodeId.of(0, 15657), Map.of()));
    assertThat(read(text).notes())
        .singleElement()
        .asString()
        .endsWith(
            "ConfigurationProperties[0].Value: the TypeId i=16014 names"
                + " UadpWriterGroupMessageDataType, but the body is a"
                + " JsonWriterGroupMessageDataType, and is read as that");
  }

  @Test
  void aVendorsStructureStaysXmlAndTakesItsPrefixesAlong() throws IOException {
    String text =
        structure("ns=1;i=9", "<v:Pump on='1'><v:Rate>5</v:Rate></v:Pump>")
            .replace("<Body>", "<Body xmlns:v='urn:v'>");
    String pump = "<v:Pump xmlns:v=\"urn:v\" on=\"1\"><v:Rate>5</v:Rate></v:Pump>";

    assertThat(value(text).elements())
        .containsExactly(
            ExtensionObject.ofXml(NodeId.of(1, 9), ByteString.of(pump.getBytes(UTF_8))));
    assertThat(new String(PubSubFiles.encode(read(text).file(), FileFormat.XML), UTF_8))
        .contains("<v:Rate>5</v:Rate>");
  }

  @Test
  void aBinaryBodyBecomesTheClassThatItsPlaceHolds() throws IOException {
    String text =
        "<PubSubConfigurationDataType><PublishedDataSets><PublishedDataSetDataType><DataSetSource>"
            + "<TypeId><Identifier>i=15679</Identifier></TypeId>"
            + "<Body><ByteString>AAAAAA==</ByteString></Body>"
            + "</DataSetSource></PublishedDataSetDataType></PublishedDataSets>"
            + "</PubSubConfigurationDataType>";

    assertThat(read(text).file().body().publishedDataSets().get(0).dataSetSource())
        .contains(PublishedDataItemsDataType.builder().build());
    assertThat(read(text).notes()).singleElement().asString().contains("older");
  }

  @Test
  void aRefusalGivesLineColumnAndMember() {
    assertThat(refusal("<PubSubConnectionDataType>\r\n  <WriterGroups><WriterGroupDataType><Rate>"))
        .startsWith(
            "line 2, column 44, WriterGroups[0].Rate: WriterGroupDataType has no member \"Rate\";"
                + " it has Name, Enabled,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Enabled>yes</Enabled>                     | Enabled: "yes" is no Boolean
          <Name/><Name/>                             | Name: the member is given twice
          <Name><b/></Name>                          | text is needed, not the element "b"
          <Name>&secret;</Name>                      | Name: it is not well-formed XML
          <Name>                                     | it is not well-formed XML
          <Name lang='en'/>                          | Name has no attribute "lang"
          <PublisherId>5</PublisherId>               | PublisherId: elements are needed, not "5"
          <PublisherId><Value><Int>5</Int></Value></PublisherId> | "Int" is no built-in type
          <PublisherId><Value><Byte/><Byte/></Value></PublisherId> | only one element belongs here
          <WriterGroups><ReaderGroupDataType/></WriterGroups> | WriterGroups[0]: the element WriterGroupDataType is needed
          """)
  void aRefusalNamesItsCause(String members, String cause) {
    assertThat(refusal("<PubSubConnectionDataType>" + members + "</PubSubConnectionDataType>"))
        .startsWith("line 1, column ")
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "<PubSub/>, S2OPC's own XML",
    "<UANodeSet/>, a NodeSet",
    "<TcSmProject/>, a TwinCAT project",
    "<!doctype html><html>, a web page",
    "<pom/>, XML with the root \"pom\""
  })
  void anotherFileIsNamedForWhatItIs(String text, String name) {
    assertThat(refusal(text))
        .isEqualTo("it is " + name + ", not a PubSub configuration of OPC 10000-14");
  }

  @Test
  void noDocumentTypeIsRead(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");

    assertThat(
            refusal(
                "<?xml version='1.0'?><!-- <a> -->\n<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]>%s"
                    .formatted(secret.toUri(), inXml("<String>&e;</String>"))))
        .isEqualTo("line 2, column 1: it has a DOCTYPE, which is not read; remove it");
  }

  @Test
  void theLimitsHold() {
    assertThat(refusal(inXml("<ListOfVariant><Variant><Value>".repeat(65))))
        .endsWith("nested deeper than the limit of 64");
    assertThat(refusal(inXml("<ListOfByte>" + "<Byte/>".repeat(1_000_000))))
        .endsWith("more than the limit of 1000000 values");
    assertThat(refusal(structure("ns=1;i=1", "<a>".repeat(2000)))).contains("depth");
  }
}
