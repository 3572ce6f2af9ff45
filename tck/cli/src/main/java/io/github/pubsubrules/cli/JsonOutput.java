package io.github.pubsubrules.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.hosting.Secrets;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes the one object that {@code --json} prints, as a stream and in ASCII, which any locale can
 * carry.
 */
final class JsonOutput {
  private static final int FORMAT_VERSION = 1;

  /** Writes the members of an object. */
  interface Members {
    void writeTo(JsonOutput json) throws IOException;
  }

  private final JsonGenerator generator;

  private JsonOutput(JsonGenerator generator) {
    this.generator = generator;
  }

  static void print(PrintWriter out, Members members) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator generator = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      generator.writeStartObject();
      generator.writeNumberField("version", FORMAT_VERSION);
      members.writeTo(new JsonOutput(generator));
      generator.writeEndObject();
    } catch (IOException e) {
      // A PrintWriter keeps its failures, and Main asks for them.
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  void text(String name, String value) throws IOException {
    generator.writeStringField(name, value);
  }

  void flag(String name, boolean value) throws IOException {
    generator.writeBooleanField(name, value);
  }

  void number(String name, long value) throws IOException {
    generator.writeNumberField(name, value);
  }

  void texts(String name, List<String> values) throws IOException {
    generator.writeFieldName(name);
    generator.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  void object(String name, Members members) throws IOException {
    generator.writeFieldName(name);
    object(members);
  }

  private void object(Members members) throws IOException {
    generator.writeStartObject();
    members.writeTo(this);
    generator.writeEndObject();
  }

  <T> void objects(String name, List<T> values, Function<T, Members> members) throws IOException {
    generator.writeArrayFieldStart(name);
    for (T value : values) {
      object(members.apply(value));
    }
    generator.writeEndArray();
  }

  /** Writes the kind and names of an element, or those of the configuration itself. */
  void element(Optional<ElementPath> path) throws IOException {
    text("kind", path.map(element -> element.kind().toString()).orElse("Configuration"));
    texts(
        "path",
        path.stream()
            .flatMap(element -> element.names().stream())
            .map(Secrets.standard()::maskText)
            .toList());
  }

  void finding(FindingLine line, boolean isAdvice) throws IOException {
    text("level", line.level().key());
    text("rule", line.rule().toString());
    text("strength", isAdvice ? "C" : "R");
    text("reason", line.reason());
    text("remedy", line.remedy());
  }
}
