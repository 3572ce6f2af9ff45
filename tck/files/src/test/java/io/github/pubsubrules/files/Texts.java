package io.github.pubsubrules.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.pubsubrules.ua.Variant;

/** Reads text files that a test spells out. */
final class Texts {
  private Texts() {}

  /** Reads a text in which an apostrophe stands for a quotation mark. */
  static FileContent read(String text) throws FileFormatException {
    return PubSubFiles.inspect(text.replace('\'', '"').getBytes(UTF_8));
  }

  static String refusal(String text) {
    return refusal(text.replace('\'', '"').getBytes(UTF_8));
  }

  static String refusal(byte[] bytes) {
    return assertThrows(FileFormatException.class, () -> PubSubFiles.decode(bytes)).getMessage();
  }

  static String inJson(String variant) {
    return "{'ConfigurationProperties': [{'Value': " + variant + "}]}";
  }

  static String inXml(String variant) {
    return "<PubSubConfiguration2DataType><ConfigurationProperties><KeyValuePair><Value><Value>"
        + variant
        + "</Value></Value></KeyValuePair></ConfigurationProperties></PubSubConfiguration2DataType>";
  }

  /** Returns the Variant of {@link #inJson} or {@link #inXml}. */
  static Variant value(String text) throws FileFormatException {
    return read(text).file().body().configurationProperties().get(0).value();
  }
}
