package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with one fault each, and other tools' files that are known to work. */
@EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
class SamplePairsTest {
  private static Run run(String command, String files) {
    return Run.of(
        Stream.concat(
                Stream.of(command),
                Splitter.on(' ')
                    .splitToStream(files)
                    .map(
                        name -> Path.of(System.getProperty("pubsubrules.shared"), "samples", name)))
            .toArray());
  }

  private static List<String> findings(Run run) {
    return run.out().stream()
        .filter(line -> line.matches("(ERROR|BREACH|note|BLOCKS|WARNS) .*"))
        .map(line -> line.replaceFirst("(\\S+) +(\\S+) .*", "$1 $2"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fits                     |               |
      fits-mqtt-json           |               |
      publisher-id-type        |               | BLOCKS FIT-5
      group-id-not-sent        |               | WARNS FIT-4
      field-type               |               | BLOCKS FIT-13
      raw-string-no-length     | BREACH SET-20 |
      writer-settings-on-group | BREACH SET-3  |
      twin-publisher           |               |
      """)
  void aPairHasItsFindingAndNoOther(String name, String ofCheck, String ofFit) {
    String file = "pairs/" + name + ".uabinary";

    assertThat(findings(run("check", file))).isEqualTo(Stream.ofNullable(ofCheck).toList());
    assertThat(findings(run("fit", file))).isEqualTo(Stream.ofNullable(ofFit).toList());
  }

  @Test
  void thePeersAddressIsANoteAndBlocksNothing() {
    assertThat(findings(run("check", "pairs/unicast-peer-address.uabinary")))
        .containsExactly("note SET-32");
    assertThat(run("fit", "pairs/unicast-peer-address.uabinary").exitCode()).isZero();
  }

  @Test
  void aSecondDeviceWithTheSameIdsWarns() {
    assertThat(findings(run("fit", "pairs/fits.uabinary pairs/twin-publisher.uabinary")))
        .containsExactly("WARNS FIT-24");
  }

  @Test
  void open62541sExamplesDifferInThePublisherIdsType() {
    assertThat(run("fit", "open62541-publisher.bin open62541-subscriber.bin").out())
        .filteredOn(line -> line.startsWith("BLOCKS"))
        .singleElement()
        .asString()
        .contains("FIT-5", "UInt16 2234", "UInt32 2234");
  }

  @Test
  void twinCatsPairsWork() {
    Run run = run("fit", "twincat-udp.uabinary");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).filteredOn(line -> line.startsWith("  hears")).hasSize(2);
  }

  @Test
  void dotNetsPairsBlockOnlyAtAnotherAddressOrOnAVersionThatIsSent() {
    assertThat(run("fit", "dotnet-publisher.xml dotnet-subscriber.xml").out())
        .filteredOn(line -> line.startsWith("BLOCKS"))
        .hasSize(9)
        .allMatch(
            line ->
                (line.startsWith("BLOCKS FIT-7") && line.contains("192.168.0.255"))
                    || line.startsWith("BLOCKS FIT-12 Reader MqttJson"));
  }

  @Test
  void checkSaysThatAFileHasTheOlderBody() {
    assertThat(run("check", "dotnet-publisher.xml").out())
        .anyMatch(line -> line.startsWith("File: ") && line.contains("older"));
  }
}
