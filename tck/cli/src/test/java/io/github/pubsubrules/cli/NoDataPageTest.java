package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.SettingsCheck;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.fit.Party;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Java examples of the page on missing data, which work as shown. */
class NoDataPageTest {
  static class Checks {
    static FitReport withDerivedReader(PubSubConfiguration2DataType plc) {
      SettingsCheck.findings(plc).forEach(System.out::println);
      ElementPath writer = ElementPath.of(ElementKind.WRITER, "Line", "Fast", "Press");
      PubSubConfiguration2DataType panel = FitCheck.deriveReader(plc, writer);
      return FitCheck.report(Map.of("plc", plc, "panel", panel));
    }
  }

  static class GroupSettings {
    static WriterGroupDataType group() {
      UadpWriterGroupMessageDataType settings =
          UadpWriterGroupMessageDataType.empty()
              .withNetworkMessageContentMask(UadpNetworkMessageContentMask.PAYLOAD_HEADER)
              .withDataSetOrdering(DataSetOrderingType.ASCENDING_WRITER_ID);
      return WriterGroupDataType.builder().messageSettings(settings.toExtensionObject()).build();
    }

    static Optional<String> maskOf(WriterGroupDataType group) {
      return UadpWriterGroupMessageDataType.from(group.messageSettings())
          .map(uadp -> UadpNetworkMessageContentMask.describe(uadp.networkMessageContentMask()));
    }
  }

  @Test
  void theChecksRunAsShown() {
    FitReport report = Checks.withDerivedReader(PressLine.plc());

    assertThat(report.isBlocked()).isFalse();
    assertThat(report.readers().get(0).heard())
        .extracting(Party::path)
        .containsExactly(PressLine.PRESS);
  }

  @Test
  void settingsAreBuiltAndReadAsShown() {
    assertThat(GroupSettings.maskOf(GroupSettings.group())).contains("0x40 (PayloadHeader)");
  }

  @Test
  void thePageShowsThisCode() throws IOException {
    String source =
        Files.readString(
            Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java"));

    assertThat(
            Pattern.compile("(?s)```java.*?\\n(class .*?)```")
                .matcher(Files.readString(Path.of("../docs/no-data.md")))
                .results())
        .hasSize(2)
        .allSatisfy(example -> assertThat(source).containsIgnoringWhitespaces(example.group(1)));
  }
}
