package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReferenceServerTest {
  @TempDir Path folder;

  @Test
  void theEmbeddedServerPassesOverTheWire() throws Exception {
    Path junit = folder.resolve("report.xml");
    Run run = Run.of("test", "--verbose", "--junit", junit);

    Reports.assertAllAgree(run);
    assertThat(Reports.shareThatRan(run))
        .isGreaterThanOrEqualTo(Manual.shareOn("the embedded reference server"));
    // These need the clock, the limits and users with fewer rights.
    assertThat(Reports.rules(run, Verdict.PASS)).contains("VER-3", "PUB-3", "UPD-14", "UPD-15");

    Document report =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
    assertThat(report.getElementsByTagName("testcase").getLength())
        .isEqualTo(Cases.builtIn().size());
    assertThat(report.getElementsByTagName("failure").getLength()).isZero();
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void serveInUsePassesAsAForeignServer() throws Exception {
    assertThat(Reports.shareThatRan(testServeInUse()))
        .isGreaterThanOrEqualTo(Manual.shareOn("`serve`"));
  }

  @Test
  void serveKeepsItsElementsAndItsFileThroughTheRiskiestCases() throws Exception {
    Run run = testServeInUse("--rule", "ref-1,FILE,UPD-12,ID-2");
    assertThat(Reports.rules(run, Verdict.PASS))
        .containsExactly("REF-1", "UPD-12", "ID-2", "FILE-1", "FILE-2", "FILE-3", "FILE-4");
  }

  @CanIgnoreReturnValue
  private Run testServeInUse(Object... options) throws IOException {
    byte[] content = ConfigurationFiles.encode(UABinaryFileDataType.of(Plant.CONFIGURATION));
    Path file = Files.write(folder.resolve("plant.uabinary"), content);
    try (Serving serve = new Serving("--config", file.toString())) {
      assertThat(serve.greeting).anyMatch(line -> line.contains(file + " is never written"));
      Run run = Reports.test(serve.url, options);
      Reports.assertAllAgree(run);
      Plant.assertUntouched(serve.configuration());
      assertThat(file).hasBinaryContent(content);
      return run;
    }
  }

  @Test
  void serveSaysWhyItCannotStart() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run.of("serve", "--port", busy.getLocalPort())
          .assertCannotRun("cannot listen on port " + busy.getLocalPort(), "another --port");
    }
    Run.of("serve", "--port", 65536).assertCannotRun("no port 65536");
    Run.of("serve", "--port", 0, "--config", folder.resolve("no")).assertCannotRun("no such file");
  }
}
