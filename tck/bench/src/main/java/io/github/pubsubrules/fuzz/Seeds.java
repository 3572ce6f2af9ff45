package io.github.pubsubrules.fuzz;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes a fuzz target's first inputs into a folder. */
public final class Seeds {
  // Forms that are read and never written.
  private static final ImmutableList<String> OTHERS_XML =
      ImmutableList.of(
          """
          <?xml version="1.0" encoding="windows-1252"?><!-- c -->
          <PubSubConnectionDataType xmlns:v="urn:v"><Name>a<![CDATA[b]]><?char 1?></Name>
          <Address><Body><v:A v:b="1">&lt;<c xmlns="urn:c"/><?d e?></v:A></Body>
          <TypeId><Identifier>nsu=urn:v;i=1</Identifier></TypeId></Address></PubSubConnectionDataType>
          """);

  private static final ImmutableList<String> OTHERS_JSON =
      ImmutableList.of(
          """
          {"$schema": "a", "Address": {"Body": {"Url": "a"}, "TypeId": {"Id": 15510}},
           "PublisherId": {"Body": [{"Value": {"Type": 20, "Body": {"Name": "a", "Uri": "b"}}}], "Type": 23},
           "TransportSettings": {"A": [1.0, {"b": null}], "UaTypeId": "nsu=urn:v;s=a"},
           "WriterGroups": [{"SecurityMode": "Sign_2",
             "MessageSettings": {"TypeId": {"IdType": 1, "Id": "a"}, "Encoding": 2, "Body": "<a/>"}}]}
          """);

  private Seeds() {}

  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds(arguments[0]).toList();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  private static Stream<byte[]> seeds(String target) {
    return switch (target) {
      case "NodeId" ->
          utf8(
              Stream.of(
                  "i=85",
                  "ns=2;s=a;b",
                  "g=09087e75-8e5e-499b-954f-f2a9603db28a",
                  "nsu=urn:a%3Bb;b=AQI="));
      case "NumericRange" -> utf8(Stream.of("6", "1:2,0:2147483647"));
      case "CaseFile" -> utf8(Cases.builtIn().stream().map(Case::toJson));
      case "ConfigurationFile" -> files(FileFormat.BINARY);
      case "XmlFile" -> Stream.concat(files(FileFormat.XML), utf8(OTHERS_XML.stream()));
      case "JsonFile" -> Stream.concat(files(FileFormat.JSON), utf8(OTHERS_JSON.stream()));
      default ->
          throw new IllegalArgumentException(
              target
                  + " is none of NodeId, NumericRange, ConfigurationFile, XmlFile, JsonFile and CaseFile");
    };
  }

  private static Stream<byte[]> files(FileFormat format) {
    Stream<PubSubConfiguration2DataType> values =
        PubSubArbitraries.variants()
            .sampleStream()
            .map(value -> KeyValuePair.of(QualifiedName.of(1, "A"), value))
            .map(
                pair ->
                    PubSubConfiguration2DataType.builder().addConfigurationProperties(pair).build())
            .filter(Seeds::isEncodable);
    return Stream.of(
            PubSubArbitraries.configurations().sampleStream(),
            PubSubArbitraries.unsoundConfigurations().sampleStream(),
            values)
        .map(configurations -> configurations.limit(100).toList())
        .flatMap(List::stream)
        .map(body -> PubSubFiles.encode(UABinaryFileDataType.of(body), format));
  }

  /** A vendor's structure that is given by its members is not. */
  private static boolean isEncodable(PubSubConfiguration2DataType body) {
    try {
      return PubSubFiles.encode(UABinaryFileDataType.of(body)).length > 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Stream<byte[]> utf8(Stream<String> texts) {
    return texts.map(text -> text.getBytes(StandardCharsets.UTF_8));
  }
}
