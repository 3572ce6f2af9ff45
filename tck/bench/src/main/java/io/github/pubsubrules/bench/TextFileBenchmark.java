package io.github.pubsubrules.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reading and writing UA XML and UA JSON, beside a bare pass: one that takes each token from the
 * parser and does nothing with it. The file has so many fields, and a tenth as many writers.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
public class TextFileBenchmark {
  @Param({"3000", "30000"})
  public int size;

  private final JsonFactory jsonParsers = new JsonFactory();
  private final XMLInputFactory xmlParsers = XMLInputFactory.newDefaultFactory();
  private UABinaryFileDataType file = UABinaryFileDataType.builder().build();
  private byte[] xml = {};
  private byte[] json = {};

  @Setup
  public void writeFiles() {
    Plant plant = new Plant(size);
    file =
        UABinaryFileDataType.of(
                Writers.numbered(size / 10)
                    .withPublishedDataSets(List.of(plant.add(plant.empty, 0, size))))
            .withNamespaces(List.of("urn:plant"));
    xml = writeXml();
    json = writeJson();
  }

  @Benchmark
  public Object readXml() throws IOException {
    return PubSubFiles.decode(xml);
  }

  @Benchmark
  public byte[] writeXml() {
    return PubSubFiles.encode(file, FileFormat.XML);
  }

  @Benchmark
  public int bareXml() throws XMLStreamException {
    XMLStreamReader parser = xmlParsers.createXMLStreamReader(new ByteArrayInputStream(xml));
    int events = 0;
    while (parser.next() != XMLStreamConstants.END_DOCUMENT) {
      events++;
    }
    return events;
  }

  @Benchmark
  public Object readJson() throws IOException {
    return PubSubFiles.decode(json);
  }

  @Benchmark
  public byte[] writeJson() {
    return PubSubFiles.encode(file, FileFormat.JSON);
  }

  @Benchmark
  public int bareJson() throws IOException {
    int tokens = 0;
    try (JsonParser parser = jsonParsers.createParser(json)) {
      while (parser.nextToken() != null) {
        tokens++;
      }
    }
    return tokens;
  }
}
