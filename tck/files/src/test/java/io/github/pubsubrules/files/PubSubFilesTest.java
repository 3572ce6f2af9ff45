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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  @ValueSource(strings = {"plant.xml", "plant.JSON"})
  void binaryIsNotWrittenUnderATextFormatsName(String name) {
    assertThatThrownBy(() -> PubSubFiles.write(folder.resolve(name), FILE))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not supported");
    assertThat(folder).isEmptyDirectory();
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
