package io.github.pubsubrules.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** The demo's glimpse of the commands on files, with a configuration that stays in memory. */
record DemoOfCommands(PubSubConfiguration2DataType plc, PrintWriter out) {
  private static final int WIDTH = 110;

  void run() {
    heading("7. check: settings that cannot work, or that we advise against");
    CheckFinding.allIn(plc).forEach(finding -> wrapped(finding.line()));

    heading("8. derive-reader, then fit after the reader's PublisherId became a UInt32");
    FitText.findings(FitCheck.report(ImmutableMap.of("plc", plc, "panel", mistakenPanel())))
        .forEach(this::wrapped);

    heading(
        "9. export as UA JSON, change a port in the text, and diff; apply would send this to a server");
    PlanText.print(Plan.between(plc, edited()), plc, line -> out.println("   " + line));

    heading("Each of these is a command that takes files and endpoints; --help lists them.");
  }

  private PubSubConfiguration2DataType mistakenPanel() {
    PubSubConfiguration2DataType panel =
        FitCheck.deriveReader(plc, ElementPath.of(ElementKind.WRITER, "Plant", "Cyclic", "Status"));
    PubSubConnectionDataType connection = panel.connections().get(0);
    ReaderGroupDataType group = connection.readerGroups().get(0);
    DataSetReaderDataType reader =
        group.dataSetReaders().get(0).withPublisherId(Variant.of(BuiltInType.UINT32, 1));
    return panel.withConnections(
        List.of(connection.withReaderGroups(List.of(group.withDataSetReaders(List.of(reader))))));
  }

  private PubSubConfiguration2DataType edited() {
    String json =
        new String(PubSubFiles.encode(UABinaryFileDataType.of(plc), FileFormat.JSON), UTF_8);
    try {
      return PubSubFiles.decode(json.replace(":4840", ":4850").getBytes(UTF_8)).body();
    } catch (FileFormatException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void heading(String title) {
    out.println();
    out.println(title);
  }

  private void wrapped(FindingLine finding) {
    StringBuilder line = new StringBuilder("  ");
    for (String word : Splitter.on(' ').split(finding.toString())) {
      if (line.length() + word.length() >= WIDTH) {
        out.println(line);
        line = new StringBuilder("    ");
      }
      line.append(' ').append(word);
    }
    out.println(line);
  }
}
