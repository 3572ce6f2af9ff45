package io.github.pubsubrules.files;

import static io.github.pubsubrules.files.Texts.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text files as editors and other programs save them. */
class SavedTextTest {
  private static final UABinaryFileDataType FILE =
      Samples.fileWith(Variant.of(BuiltInType.STRING, "Füll\nstand"));

  private static String text(FileFormat format) {
    return new String(PubSubFiles.encode(FILE, format), UTF_8);
  }

  @ParameterizedTest
  @EnumSource(names = {"XML", "JSON"})
  void anyFormOfUnicodeAndLineEndWillDo(FileFormat format) throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String start : List.of("", "\uFEFF", "\r\n ", "\uFEFF\n")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          byte[] saved = (start + text(format).replace("\n", lineEnd)).getBytes(charset);

          assertThat(PubSubFiles.inspect(saved))
              .isEqualTo(new FileContent(FILE, format, List.of()));
        }
      }
    }
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() throws IOException {
    String xml = text(FileFormat.XML);

    assertThat(PubSubFiles.decode(xml.replace("utf-8", "windows-1252").getBytes(ISO_8859_1)))
        .isEqualTo(FILE);
    assertThat(PubSubFiles.decode(xml.replace("utf-8", "utf-16").getBytes(UTF_8))).isEqualTo(FILE);
    assertThat(refusal(xml.replace("utf-8", "klingon"))).contains("klingon is not known");
  }

  @Test
  void aCodePageIsNotGuessed() {
    assertThat(refusal("{\n\"Name\": \"Füll\"}".getBytes(ISO_8859_1)))
        .isEqualTo("line 2, column 11: the byte 0xFC is not UTF-8 here; save the file as UTF-8");
  }

  @Test
  void aBlankFileIsEmpty() {
    assertThat(refusal("\uFEFF\r\n")).isEqualTo("it is empty");
  }

  @ParameterizedTest
  @ValueSource(ints = {'<', '{', '<' << 8, 0xFEFF})
  void aCountOfNamespacesIsNotTakenForText(int count) throws IOException {
    UABinaryFileDataType file = FILE.withNamespaces(Collections.nCopies(count, "urn:a"));
    byte[] wrapped = PubSubFiles.encode(file);
    FileContent bare = PubSubFiles.inspect(Arrays.copyOfRange(wrapped, 9, wrapped.length));

    assertThat(bare.file()).isEqualTo(file);
    assertThat(bare.notes()).singleElement().asString().contains("lacks the ExtensionObject");
  }
}
