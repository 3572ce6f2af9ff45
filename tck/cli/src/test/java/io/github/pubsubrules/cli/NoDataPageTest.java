package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.SettingsCheck;
import io.github.pubsubrules.configuration.check.SettingsFinding;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitFinding;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.fit.Party;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Java examples of the page on missing data, which compile and work as shown. */
class NoDataPageTest {
  @Test
  void theChecksRunAsShown() {
    PubSubConfiguration2DataType plc = PressLine.plc();

    List<SettingsFinding> faults = SettingsCheck.findings(plc);
    ElementPath writer = ElementPath.of(ElementKind.WRITER, "Line", "Fast", "Press");
    PubSubConfiguration2DataType panel = FitCheck.deriveReader(plc, writer);
    FitReport report = FitCheck.report(ImmutableMap.of("plc", plc, "panel", panel));
    List<FitFinding> blocking = report.findings().stream().filter(FitFinding::isBlocking).toList();

    assertThat(faults).isEmpty();
    assertThat(blocking).isEmpty();
    assertThat(report.readers().get(0).heard()).extracting(Party::path).containsExactly(writer);
  }

  @Test
  void settingsAreBuiltAndReadAsShown() {
    UadpWriterGroupMessageDataType settings =
        UadpWriterGroupMessageDataType.empty()
            .withNetworkMessageContentMask(UadpNetworkMessageContentMask.PAYLOAD_HEADER)
            .withDataSetOrdering(DataSetOrderingType.ASCENDING_WRITER_ID);
    WriterGroupDataType group =
        WriterGroupDataType.builder().messageSettings(settings.toExtensionObject()).build();
    Optional<String> mask =
        UadpWriterGroupMessageDataType.from(group.messageSettings())
            .map(uadp -> UadpNetworkMessageContentMask.describe(uadp.networkMessageContentMask()));

    assertThat(mask).contains("0x40 (PayloadHeader)");
  }

  @Test
  void thePageShowsThisCode() throws IOException {
    String source =
        Files.readString(
            Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java"));

    assertThat(
            Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(Path.of("../docs/no-data.md")))
                .results())
        .hasSize(2)
        .allSatisfy(example -> assertThat(source).containsIgnoringWhitespaces(example.group(1)));
  }
}
