package org.example.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pubsubrules.files.PubSubFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InventoryTest {
  @Test
  void itReadsAFileAndWritesItBack(@TempDir Path folder) throws IOException {
    Path sample = Path.of("src/test/resources/plant.uabinary");
    Path copy = folder.resolve("copy.uabinary");
    PubSubFiles.write(copy, PubSubFiles.read(sample));

    assertEquals(List.of("Plant"), Inventory.connections(sample));
    assertEquals(PubSubFiles.read(sample), PubSubFiles.read(copy));
  }

  @ParameterizedTest
  @CsvSource({
    "open62541-publisher.bin, 1",
    "open62541-subscriber.bin, 1",
    "twincat-udp.uabinary, 4"
  })
  @EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
  void itReadsOtherStacksFiles(String name, int connections) throws IOException {
    Path sample = Path.of(System.getProperty("pubsubrules.shared"), "samples", name);

    assertEquals(connections, Inventory.connections(sample).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.eclipse.milo.opcua.stack.core.NodeIds", "io.netty.buffer.ByteBuf"})
  void miloAndNettyAreAbsent(String className) {
    assertThrows(ClassNotFoundException.class, () -> Class.forName(className));
  }

  @Test
  void itRunsOnTheModulePath() {
    assertTrue(PubSubFiles.class.getModule().isNamed());
  }
}
