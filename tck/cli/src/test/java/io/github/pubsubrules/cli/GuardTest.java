package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.tck.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A user's own cases on a server that is in use. That server has no transport. */
class GuardTest {
  private static final String LOOPBACK = "'address': 'opc.udp://127.0.0.1:49321'";
  private static final String EXPECT = "'expect': {'status': 'Good'}";
  private static final String OPEN = "{'call': 'openFile', 'mode': 6}, ";
  private static final String HANDLE = "'handle': {'$ref': 'steps/0/outputs/handle'}";
  private static final String WRITABLE = "i=2294";

  private static final AtomicInteger CHANGES = new AtomicInteger();
  private static MiloServer milo;
  private static PubSubModel model;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    milo = new MiloServer();
    ((UaVariableNode)
            milo.server
                .getAddressSpaceManager()
                .getManagedNode(NodeIds.Server_ServerDiagnostics_EnabledFlag)
                .orElseThrow())
        .setAccessLevel(AccessLevel.toValue(AccessLevel.READ_WRITE));
    model = milo.install(MiloServer.inUse().withHook((next, outcome) -> CHANGES.incrementAndGet()));
  }

  @AfterAll
  static void stop() {
    milo.close();
  }

  @AfterEach
  void nothingIsLeft() {
    Plant.assertUntouched(model.state().configuration());
    assertThat(model.openHandles()).isZero();
    assertThat(model.state().reservedWriterGroupIds()).isEmpty();
  }

  private Run run(String steps, Object... options) throws IOException {
    return Reports.test(
        milo.url,
        Stream.concat(Stream.of("--cases", Reports.caseFile(folder, steps)), Stream.of(options))
            .toArray());
  }

  private void assertRefused(String steps, String reason) throws IOException {
    int before = CHANGES.get();
    Reports.assertStopped(run(steps), "no case could run", "not safe: ", reason);
    assertThat(CHANGES).hasValue(before);
  }

  private static String update(String file, String reference) {
    return "{'call': 'closeAndUpdate', 'file': {%s}, 'references': [{%s}], %s}"
        .formatted(file, reference, EXPECT);
  }

  private static String addConnection(String members) {
    return update(
        "'connections': [{" + members + "}]", "'configurationMask': ['Add', 'Connection']");
  }

  private static String addReaderWith(String members) {
    return addConnection(
        "'name': '@C', "
            + LOOPBACK
            + ", 'readerGroups': [{'name': '@G', 'dataSetReaders': [{"
            + members
            + "}]}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'enabled': true                                                    | is enabled
          'publisherId': {'type': 'UInt16', 'value': 7}                      | PublisherId
          'writerGroups': [{'writerGroupId': 101}]                           | WriterGroupId 101
          'writerGroups': [{'dataSetWriters': [{'dataSetWriterId': 201}]}]   | DataSetWriterId 201
          'writerGroups': [{'dataSetWriters': [{'dataSetName': 'Tank'}]}]    | name "Tank"
          'writerGroups': [{'name': 'Fast'}]                                 | name "Fast"
          'readerGroups': [{'securityGroupId': 'Keys'}]                      | name "Keys"
          'readerGroups': [{'securityKeyServices': [{'endpointUrl': 'x'}]}]  | not loopback
          'transportSettings': {'encoding': 'ns=1;i=5', 'binary': '01'}      | could hide an address
          """)
  void aConnectionIsJudgedWithAllItsChildren(String members, String reason) throws IOException {
    assertRefused(addConnection("'name': '@C', " + LOOPBACK + ", " + members), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'enabled': true                                                    | Enabled
          'configurationVersion': 5                                          | ConfigurationVersion
          'dataSetClasses': [{'name': '@Class'}]                             | DataSetClasses
          'defaultSecurityKeyServices': [{}]                                 | DefaultSecurityKeyServices
          'configurationProperties': [{'key': 'Site'}]                       | name "Site"
          'publishedDataSets': [{'name': 'Tank'}]                            | name "Tank"
          'publishedDataSets': [{}]                                          | does not start with @
          'publishedDataSets': [{'name': '@Set', 'dataSetFolder': ['Mine']}] | could stay behind
          'subscribedDataSets': [{'name': 'Inbox'}]                          | name "Inbox"
          'securityGroups': [{'securityGroupId': 'Keys'}]                    | name "Keys"
          'pubSubKeyPushTargets': [{'applicationUri': '@Target'}]            | not loopback
          'connections': [{'name': '@C'}]                                    | not loopback
          'connections': [{'name': 'Line', 'address': 'opc.udp://[::1]'}]    | name "Line"
          'connections': [{'address': 'opc.udp://127.0.0.1:49402'}]          | could match "Line"
          """)
  void unreferencedPartsOfAFileCountToo(String file, String reason) throws IOException {
    assertRefused(update(file, "'configurationMask': 0"), reason);
  }

  @Test
  void otherCallsAreJudgedToo() throws IOException {
    assertRefused(addConnection(LOOPBACK), "would choose a connection's name");
    assertRefused(addReaderWith("'subscribedDataSet': {'dataSetName': 'Inbox'}"), "\"Inbox\"");
    assertRefused(
        "{'call': 'removePublishedDataSet', 'dataSet': 'Tank', " + EXPECT + "}", "\"Tank\"");
    assertRefused(
        "{'call': 'removeVariables', 'dataSet': 'Tank', 'indices': [0], " + EXPECT + "}",
        "\"Tank\"");
    assertRefused(
        "{'call': 'removeTargetVariables', 'reader': ['Line', 'G', 'R'], 'indices': [0], 'version': {}, "
            + EXPECT
            + "}",
        "\"Line\"");
    assertRefused(
        "{'call': 'reserveIds', 'transportProfileUri': '', 'writerGroupIds': 101,"
            + " 'dataSetWriterIds': 0, "
            + EXPECT
            + "}",
        "more than 100 ids");
  }

  @Test
  void theFileNeverHoldsLessThanWasThere() throws IOException {
    String write = "{'call': 'writeFile', " + HANDLE + ", %s, " + EXPECT + "}";
    String removeFirst =
        "{'call': 'closeAndUpdate', "
            + HANDLE
            + ", 'references': [{'configurationMask': ['Remove', 'Connection']}], "
            + EXPECT
            + "}";
    String atRisk = "could cost the server its configuration";
    assertRefused(OPEN + write.formatted("'foreignBytes': 'ff'"), atRisk);
    assertRefused(OPEN + removeFirst, atRisk);
    assertRefused(OPEN.replace('6', '3') + removeFirst, atRisk);
    assertRefused(
        OPEN + write.formatted("'file': {}") + "," + write.formatted("'file': {}"), "two writes");
    assertRefused("{'call': 'closeFile', 'handle': 1, " + EXPECT + "}", "another client's");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Connection",
        "WriterGroup",
        "Writer",
        "PubDataset",
        "SubDataset",
        "SecurityGroup",
        "PushTarget"
      })
  void anIndexPastTheCasesOwnElementsReachesNoOther(String kind) throws IOException {
    Reports.assertAllAgree(
        run(
            update("", "'configurationMask': ['Remove', '" + kind + "']")
                .replace(EXPECT, "'expect': {'results': ['Bad_InvalidArgument']}")));
  }

  @Test
  void aWritableVariableIsATargetOnlyIfTheUserNamesIt() throws IOException {
    String steps =
        addReaderWith(
            "'subscribedDataSet': {'targetVariables': [{'targetNodeId': '" + WRITABLE + "'}]}");
    assertRefused(steps, "could write to the target " + WRITABLE);
    Reports.assertAllAgree(run(steps, "--variable", WRITABLE));
  }

  @Test
  void aFailedCaseLeavesNoHandleReservationOrProperty() throws IOException {
    Run run =
        run(
            update(
                    "'connections': [{'name': '@C', "
                        + LOOPBACK
                        + "}], 'configurationProperties': [{'key': '@Key', 'value': {'type':"
                        + " 'Int32', 'value': 1}}]",
                    "'configurationMask': ['Add', 'Connection']")
                + ", "
                + update(
                    "'connections': [{'name': '@C', " + LOOPBACK + "}]",
                    "'configurationMask': ['Remove', 'Connection']")
                + ", {'call': 'reserveIds', 'transportProfileUri': '"
                + TransportProfiles.UDP_UADP
                + "', 'writerGroupIds': 2, 'dataSetWriterIds': 0, "
                + EXPECT
                + "}, {'call': 'openFile', 'mode': 6, 'expect': {'status': 'Bad_NotWritable'}}");
    assertThat(run.out()).anyMatch(line -> line.contains("call:  openFile"));
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @Test
  void aServersTextStaysTextInBothReports() throws Exception {
    Path junit = folder.resolve("report.xml");
    Run run =
        run(
            "{'call': 'addPublishedDataItems', 'entries': [{'alias':"
                + " '<b>&]]>\\u001b[2J\\u0000\\u009b\\nFAIL PUB-1', 'publishedVariable':"
                + " 'ns=2;s=Counter'}], 'expect': {'after/fields/*/name': ['A']}}",
            "--junit",
            junit);

    assertThat(Reports.rules(run, Verdict.FAIL)).containsExactly("UPD-5");
    assertThat(String.join("", run.out())).contains("<b>&]]>").doesNotContainPattern("\\p{Cc}");
    Document report =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
    assertThat(report.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    Element failure = (Element) report.getElementsByTagName("failure").item(0);
    assertThat(List.of(failure.getAttribute("message"), failure.getTextContent()))
        .allSatisfy(
            text -> assertThat(text).contains("<b>&]]>").containsIgnoringCase("\\u001b[2J"));
    assertThat(((Element) failure.getParentNode()).getAttribute("classname")).isEqualTo("UPD-5");
  }
}
