package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFilesTest {
  /** A file without the wrapper, up to the value of its header's one entry. */
  private static final String UP_TO_A_VARIANT = "ff".repeat(20) + "01000000" + "0000ffffffff";

  private static final byte[] GOOD = ConfigurationFiles.encode(Examples.file());

  private static String cause(byte[] bytes) {
    try {
      return "it was read as " + ConfigurationFiles.decode(bytes);
    } catch (ConfigurationFileException e) {
      return e.getMessage();
    }
  }

  private static String cause(String hex) {
    return cause(HexFormat.of().parseHex(hex));
  }

  @Test
  void empty() {
    assertThat(cause(new byte[0])).isEqualTo("it is empty");
  }

  @Test
  void cutOffAnywhere() {
    for (int start : new int[] {0, 9}) {
      for (int end = start + 1; end < GOOD.length; end++) {
        assertThat(cause(Arrays.copyOfRange(GOOD, start, end))).startsWith("it is truncated");
      }
    }
  }

  @Test
  void withMoreAfterItsEnd() {
    assertThat(cause(Arrays.copyOf(GOOD, GOOD.length + 2)))
        .isEqualTo("it is damaged: 2 surplus bytes at offset " + GOOD.length);
  }

  @Test
  void ofAnotherType() {
    assertThat(cause("0100760301" + "10000000" + "00".repeat(16)))
        .isEqualTo("it holds the wrong type: Range, not UABinaryFileDataType");
    assertThat(cause("030200" + "020000001b0a" + "0100000000")).contains("ns=2;s=??, not");
    assertThat(cause("ff".repeat(24) + "0c0100000041"))
        .startsWith("its body is the wrong type: String value");
    assertThat(cause("ff".repeat(24) + "160100883101ffffffff")).contains("TrustListDataType");
    assertThat(cause("Connections: none".getBytes(StandardCharsets.UTF_8)))
        .startsWith("it is not UA Binary");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void inXml(String charset) {
    for (String start : List.of("<?xml version=\"1.0\"?>", "\uFEFF<!-- -->", "\r\n ", "\uFEFF")) {
      assertThat(cause((start + "<UABinaryFileDataType/>").getBytes(Charset.forName(charset))))
          .endsWith("the file has no Body");
      assertThat(cause((start + "<project/>").getBytes(Charset.forName(charset))))
          .startsWith("it is XML with the root \"project\"");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0cffffff7f, it is truncated",
    "0fffffff7f, it is truncated",
    "98ffffff7f, it is truncated",
    "16000001ffffff7f, it is truncated",
    "0cfeffffff, the length -2",
    "0c01000000e4, not UTF-8",
    "20, encoding mask 32",
    "1800, encoding mask 24",
    "1504, encoding mask 4",
    "1106, NodeId of the unknown form 6",
    "16000003, unknown encoding 3",
    "c3010000000702000000ffffff7fffffff7f, dimensions that do not hold 1 elements"
  })
  void withADamagedValue(String variant, String expected) {
    assertThat(cause(UP_TO_A_VARIANT + variant)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({"'', 9801000000", "'', 1701", "19, 40"})
  void nestedWithoutEnd(String start, String level) {
    assertThat(cause(UP_TO_A_VARIANT + start + level.repeat(100_000)))
        .isEqualTo("it is nested deeper than the limit of 64");
  }

  @Test
  void whatIsWrittenAtTheNestingLimitIsRead() throws IOException {
    Variant value = Variant.of(BuiltInType.BYTE, 1);
    for (int level = 1; level < 64; level++) {
      value = Variant.ofArray(BuiltInType.VARIANT, List.of(value));
    }
    UABinaryFileDataType deepest = Examples.fileWith(value);
    UABinaryFileDataType deeper =
        Examples.fileWith(Variant.ofArray(BuiltInType.VARIANT, List.of(value)));

    assertThat(ConfigurationFiles.decode(ConfigurationFiles.encode(deepest))).isEqualTo(deepest);
    assertThatThrownBy(() -> ConfigurationFiles.encode(deeper)).hasMessageContaining("limit of 64");
  }

  @Test
  void withMillionsOfOneByteValues() {
    byte[] twoMillionDataValues = HexFormat.of().parseHex(UP_TO_A_VARIANT + "9780841e00");

    assertThat(cause(Arrays.copyOf(twoMillionDataValues, 2_000_100)))
        .isEqualTo("it has more than the limit of 1000000 values");
  }

  @Test
  void tooLarge(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("large");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(ConfigurationFiles.MAX_BYTES + 1);
    }

    assertThatThrownBy(() -> ConfigurationFiles.read(path))
        .isInstanceOf(ConfigurationFileException.class)
        .hasMessage("it is larger than the limit of 64 MiB");
  }

  @Test
  void changedAtRandomItIsRefusedInOneLineOrSurvivesWhole() throws IOException {
    Random random = new Random(14);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = GOOD.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      UABinaryFileDataType file;
      try {
        file = ConfigurationFiles.decode(bytes);
      } catch (ConfigurationFileException e) {
        assertThat(e.getMessage()).matches("[ -~]+");
        refused++;
        continue;
      }
      assertThat(ConfigurationFiles.decode(ConfigurationFiles.encode(file))).isEqualTo(file);
    }
    assertThat(refused).isBetween(1, 1999);
  }
}
