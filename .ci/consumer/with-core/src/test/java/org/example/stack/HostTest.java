package org.example.stack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import java.util.List;
import org.junit.jupiter.api.Test;

class HostTest {
  @Test
  void theCoreWorksAsAModule() {
    Host host = new Host();
    host.change(Host.withConnections("A", "B"));

    UpdateOutcome outcome = host.change(Host.withConnections("B"));

    assertEquals("io.github.pubsubrules.core", UpdateOutcome.class.getModule().getName());
    assertEquals(List.of(ElementPath.of(ElementKind.CONNECTION, "A")), outcome.removed());
  }
}
