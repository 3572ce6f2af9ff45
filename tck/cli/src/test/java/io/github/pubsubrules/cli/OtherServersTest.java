package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.PubSubModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on servers whose file is not the standard's. */
class OtherServersTest {
  @TempDir Path folder;

  private Path file(PubSubConfiguration2DataType configuration) throws IOException {
    PubSubFiles.write(folder.resolve("plant.json"), UABinaryFileDataType.of(configuration));
    return folder.resolve("plant.json");
  }

  @Test
  void aServerThatTakesTheFileForTheWholeLosesNothing() throws Exception {
    PubSubConnectionDataType line = Plant.CONFIGURATION.connections().get(0);
    PubSubConfiguration2DataType desired =
        Plant.CONFIGURATION.withConnections(
            List.of(line.withWriterGroups(List.of(line.writerGroups().get(0).withPriority(9)))));
    try (MiloServer milo = new MiloServer()) {
      ReplacingFile replacing = new ReplacingFile(milo.server);

      Run modified = Run.of("apply", file(desired), milo.url, "--yes");
      Run removed =
          Run.of("apply", file(desired.withSubscribedDataSets(List.of())), milo.url, "--yes");

      assertThat(modified.out()).endsWith("The server's configuration now is that of the file.");
      assertThat(removed.out())
          .endsWith("This still differs:", "Remove SubDataset Inbox  [0, 0, 0]");
      assertThat(replacing.configuration).isEqualTo(desired);
    }
  }

  @Test
  void withoutAWorkingFileTheNodesAreRead() throws Exception {
    AtomicLong answer = new AtomicLong(StatusCodes.Bad_NotImplemented);
    Path exported = folder.resolve("exported.xml");
    try (MiloServer milo = new MiloServer();
        PubSubModel model = milo.install(MiloServer.inUse())) {
      Interceptor.onCall(
          milo.server,
          MiloValues.toMilo(FileClient.OPEN),
          (session, request, usual) ->
              new CallMethodResult(
                  new org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode(answer.get()),
                  null,
                  null,
                  null));

      Run export = Run.of("export", milo.url, exported);

      assertThat(export.out().get(0))
          .startsWith("Server: its nodes were read")
          .contains("Bad_NotImplemented");
      assertThat(export.out()).anyMatch(line -> line.contains("do not show security groups"));
      assertThat(PubSubFiles.read(exported).body().connections())
          .isEqualTo(model.state().configuration().connections());
      Run.of("apply", exported, milo.url, "--yes")
          .assertCannotRun("Bad_NotImplemented", "file works");

      answer.set(StatusCodes.Bad_NotReadable);
      Run.of("check", milo.url).assertCannotRun("try again");
    }
  }
}
