package io.github.pubsubrules.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PubSubFilesTest {
  private static final UABinaryFileDataType FILE = Samples.file(Samples.group());

  @TempDir Path folder;

  @Test
  void bytesStreamsAndPathsHoldTheSameFile() throws IOException {
    byte[] bytes = PubSubFiles.encode(FILE);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    PubSubFiles.write(stream, FILE);
    Path path = Files.write(folder.resolve("plant.uabinary"), new byte[10_000]);
    PubSubFiles.write(path, FILE);

    assertThat(stream.toByteArray()).isEqualTo(bytes);
    assertThat(path).hasBinaryContent(bytes);
    assertThat(PubSubFiles.decode(bytes)).isEqualTo(FILE);
    assertThat(PubSubFiles.decodeStrict(bytes)).isEqualTo(FILE);
    assertThat(PubSubFiles.read(new ByteArrayInputStream(bytes))).isEqualTo(FILE);
    assertThat(PubSubFiles.read(path)).isEqualTo(FILE);
  }

  @Test
  void readingGoesByTheContent() throws IOException {
    Path path = Files.write(folder.resolve("plant.xml"), PubSubFiles.encode(FILE));

    assertThat(PubSubFiles.read(path)).isEqualTo(FILE);
  }

  @ParameterizedTest
  @CsvSource({"plant.xml, XML", "plant.JSON, JSON", "plant.uabinary, BINARY", "json, BINARY"})
  void writingGoesByTheExtension(String name, FileFormat format) throws IOException {
    Path path = folder.resolve(name);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    PubSubFiles.write(path, FILE);
    PubSubFiles.write(stream, FILE, format);

    assertThat(PubSubFiles.inspect(path)).isEqualTo(new FileContent(FILE, format, List.of()));
    assertThat(path).hasBinaryContent(PubSubFiles.encode(FILE, format));
    assertThat(path).hasBinaryContent(stream.toByteArray());
  }

  @ParameterizedTest
  @EnumSource(names = {"XML", "JSON"})
  void closeAndUpdateTakesNoText(FileFormat format) {
    assertThatThrownBy(() -> PubSubFiles.decodeStrict(PubSubFiles.encode(FILE, format)))
        .hasMessage("it is " + format + ", not UA Binary");
  }

  @Test
  void whatCannotBeEncodedLeavesTheOldFile() throws IOException {
    Path path = Files.writeString(folder.resolve("plant"), "old");

    assertThatThrownBy(() -> PubSubFiles.write(path, FILE.withSchemaLocation("\uD800")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(path).hasContent("old");
  }

  @Test
  void badContentIsToldFromAFailureToRead() {
    assertThatThrownBy(() -> PubSubFiles.read(InputStream.nullInputStream()))
        .isInstanceOf(FileFormatException.class)
        .hasMessage("it is empty");
    assertThatThrownBy(() -> PubSubFiles.read(folder.resolve("missing")))
        .isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream zeros =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };

    assertThatThrownBy(() -> PubSubFiles.read(zeros))
        .isInstanceOf(FileFormatException.class)
        .hasMessage("it is larger than the limit of 64 MiB");
  }
}
