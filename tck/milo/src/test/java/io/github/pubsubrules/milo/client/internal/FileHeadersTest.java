package io.github.pubsubrules.milo.client.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileHeadersTest {
  @ParameterizedTest
  @CsvSource({"'', ab", "a, ab", "ab, ab", "0a, 0ab", "ba, ba", "abc, abc"})
  void aHeaderIsCompletedUnlessItContradictsTheTable(String header, String sent) {
    UABinaryFileDataType file =
        UABinaryFileDataType.of(PubSubConfiguration2DataType.empty()).withNamespaces(uris(header));

    assertThat(FileHeaders.withTable(file, uris("0ab")).namespaces()).isEqualTo(uris(sent));
  }

  private static List<String> uris(String letters) {
    return letters.chars().mapToObj(letter -> "urn:" + (char) letter).toList();
  }
}
