package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.tck.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** An independent stack, as the client and as the server. */
@EnabledIfSystemProperty(named = "pubsubrules.node", matches = ".+")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NodeOpcuaTest {
  @TempDir Path home;

  @Test
  void itsClientConfiguresServe() throws Exception {
    try (Serving serve = new Serving();
        ChildProcess client = ChildProcess.node(home, "client.js", serve.url)) {
      assertThat(client.remainingLines())
          .filteredOn(line -> line.startsWith("> "))
          .containsExactly(
              "> AddPublishedDataItems Good Good Good",
              "> AddVariables Good Good BadNodeIdUnknown",
              "> AddVariables BadInvalidState",
              "> RemoveVariables Good Good BadInvalidArgument",
              "> PublishedData Good",
              "> CloseAndUpdate Good Good Good Good",
              "> CreateTargetVariables Good Good Good",
              "> AddTargetVariables Good Good BadTypeMismatch",
              "> RemoveTargetVariables Good Good",
              "> TargetVariables ns=2;s=Total ns=2;s=Recipe");

      PubSubConfiguration2DataType made = serve.configuration();
      PublishedDataSetDataType tank = Iterables.getOnlyElement(made.publishedDataSets());
      assertThat(tank.dataSetMetaData().fields())
          .extracting(FieldMetaData::name)
          .containsExactly("Count", "Text");
      assertThat(tank.publishedData().orElseThrow())
          .extracting(entry -> entry.publishedVariable().toString())
          .containsExactly("ns=2;s=Cycles", "ns=2;s=Batch");
      assertThat(
              ElementPath.of(ElementKind.READER, "Line", "Readers", "Display")
                  .find(made, DataSetReaderDataType.class)
                  .map(DataSetReaderDataType::dataSetMetaData))
          .contains(tank.dataSetMetaData());
    }
  }

  @Test
  void itsClientBuildsAPublisherAndASubscriberOneElementAtATime() throws Exception {
    try (Serving serve = new Serving();
        ChildProcess client = ChildProcess.node(home, "elements.js", serve.url)) {
      assertThat(client.remainingLines())
          .filteredOn(line -> line.startsWith("> "))
          .containsExactly(
              "> AddDataSetFolder Good",
              "> AddPublishedDataItems Good Good",
              "> AddConnection Good",
              "> AddConnection BadBrowseNameDuplicated",
              "> AddWriterGroup Good",
              "> AddDataSetWriter BadDataSetIdInvalid",
              "> AddDataSetWriter Good",
              "> writers of Tank: W",
              "> AddDataSetFolder Good",
              "> AddSubscribedDataSet Good",
              "> AddConnection Good",
              "> AddReaderGroup Good",
              "> AddDataSetReader Good",
              "> Inbox is connected: true",
              "> states: Disabled Disabled Paused Paused",
              "> Enable Good",
              "> Enable Good",
              "> Enable Good",
              "> Enable BadInvalidState",
              "> states: Operational Operational Operational PreOperational",
              "> Disable Good",
              "> states: Operational Disabled Paused PreOperational",
              "> file: published Hall/Tank, subscribed Desk/Inbox, connection Out, writer Fast/W of Tank, connection In, reader All/R of Count",
              "> RemoveDataSetReader BadNodeIdInvalid",
              "> RemoveDataSetReader Good",
              "> RemoveGroup Good",
              "> RemoveConnection Good",
              "> RemoveSubscribedDataSet Good",
              "> RemoveDataSetFolder Good",
              "> RemoveDataSetWriter Good",
              "> RemoveGroup Good",
              "> RemoveConnection Good",
              "> RemoveDataSetFolder Good",
              "> RemoveDataSetFolder BadNodeIdUnknown",
              "> file: empty");
    }
  }

  @Test
  void itsClientPublishesEventsWithAnExtensionFieldAndMirrorsThem() throws Exception {
    try (Serving serve = new Serving();
        ChildProcess client = ChildProcess.node(home, "events.js", serve.url)) {
      assertThat(client.remainingLines())
          .filteredOn(line -> line.startsWith("> "))
          .containsExactly(
              "> AddPublishedEvents Good",
              "> AddPublishedEvents BadNodeIdExists",
              "> AddPublishedEventsTemplate Good",
              "> Filter Good",
              "> Filter BadEventFilterInvalid",
              "> AddExtensionField Good",
              "> AddExtensionField Good",
              "> ModifyFieldSelection Good",
              "> Site Good",
              "> RemoveExtensionField BadInvalidState",
              "> RemoveExtensionField Good",
              "> AddConnection Good",
              "> CreateDataSetMirror Good",
              "> mirror: Severity ns=0;i=5 ns=0;i=15680 BadWaitingForInitialData",
              "> mirror: Site ns=0;i=12 ns=0;i=15680 BadWaitingForInitialData",
              "> file: Alarms Severity:UInt16 Site:String above 700 1:Site=South",
              "> file: Copy Text:LocalizedText Severity:UInt16 above 500",
              "> file: mirror Remote");
    }
  }

  @Test
  void itsServerShowsItsFaultsAndNoOthers() throws Exception {
    try (ChildProcess server = ChildProcess.node(home, "server.js", "")) {
      Run run = Reports.test(server.await("Listening on "));

      assertThat(Reports.rules(run, Verdict.FAIL))
          .containsExactly(
              "VER-1", // Versions count up from (1, 0).
              "META-2", // AddPublishedDataItems ignores the field flags.
              "META-4", // A field's name is accepted twice.
              "META-8", // The metadata describes no DataType.
              "META-9", // A field of NodeIds leaves the metadata's namespaces empty.
              "RNG-1", // An index range is never looked at: x:y passes,
              "RNG-2", // and so does a range on a number.
              "PUB-9", // A removal moves the minor.
              "PUB-10", // Index 99 is Good.
              "PUB-14"); // A new data set keeps failed entries, and its metadata has no name.
      // It refuses each connection of the kit, and may: its one transport profile is MQTT with
      // JSON.
      assertThat(Reports.findings(run)).isEmpty();
      assertThat(Reports.rules(run, Verdict.PASS)).contains("CALL-2", "CALL-3", "PUB-1");
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(Reports.shareThatRan(run)).isGreaterThanOrEqualTo(Manual.shareOn("node-opcua"));
      assertThat(run.out())
          .anyMatch(line -> line.startsWith("The server has no way to remove a data set."))
          .contains("Left on the server, which did not remove them:")
          .anyMatch(line -> line.matches("  published data set psr-[0-9a-f]{8}-1-Set"));
    }
  }
}
