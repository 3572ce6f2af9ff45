package io.github.pubsubrules.tck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A configuration survives each file format, and each conversion between two of them. */
@Seeded
class FileFormatsTest {
  @Provide
  Arbitrary<PubSubConfiguration2DataType> configurations() {
    return Arbitraries.oneOf(
        List.of(PubSubArbitraries.configurations(), PubSubArbitraries.unsoundConfigurations()));
  }

  @Property(tries = 100)
  void aConfigurationSurvivesEachConversion(
      @ForAll("configurations") PubSubConfiguration2DataType configuration,
      @ForAll boolean listsNamespaces)
      throws IOException {
    UABinaryFileDataType file =
        UABinaryFileDataType.of(configuration)
            .withNamespaces(listsNamespaces ? List.of("urn:server", "urn:plant") : List.of());

    for (FileFormat first : FileFormat.values()) {
      UABinaryFileDataType read = PubSubFiles.decode(PubSubFiles.encode(file, first));
      assertThat(read).as("%s", first).isEqualTo(file);
      for (FileFormat second : FileFormat.values()) {
        assertThat(PubSubFiles.decode(PubSubFiles.encode(read, second)))
            .as("%s, then %s", first, second)
            .isEqualTo(file);
      }
    }
  }
}
