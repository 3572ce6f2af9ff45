package io.github.pubsubrules.ua.internal;

import static io.github.pubsubrules.testing.Plant.standard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableReaderTest {
  private final TableReader table =
      new TableReader(
          """
          11 Double 24; 22 Structure 24 abstract; 24 BaseDataType 0 abstract; 29 Enumeration 24 abstract;
          290 Duration 11; 300 Mode 29 enum Off=0 On=4;
          400 Base 22 abstract struct 401/402/403 1 Times:290[] Mode:300?;
          500 Derived 400 struct 501/502/503 3
            Next:400?;
          """);

  @Test
  void aTypeHasItsParentAndItsValues() {
    assertThat(table.types())
        .hasSize(8)
        .containsEntry(
            standard(300),
            new StandardType(
                standard(300), "Mode", standard(29), false, ImmutableMap.of("Off", 0L, "On", 4L)))
        .containsEntry(
            standard(400),
            new StandardType(standard(400), "Base", standard(22), true, ImmutableMap.of()));
  }

  @Test
  void aStructureHasItsParentsMembersBeforeItsOwn() {
    List<StandardStructure> structures = table.structures().toList();

    assertThat(structures)
        .extracting(StandardStructure::name, StandardStructure::hasOptionalMembers)
        .containsExactly(tuple("Base", true), tuple("Derived", false));
    assertThat(structures.get(1))
        .extracting(
            StandardStructure::binaryEncoding,
            StandardStructure::xmlEncoding,
            StandardStructure::jsonEncoding)
        .containsExactly(standard(501), standard(502), standard(503));
    assertThat(structures.get(1).members().values())
        .containsExactly(
            new Member("Times", standard(290), BuiltInType.DOUBLE, true, false, false),
            new Member("Mode", standard(300), BuiltInType.INT32, false, true, false),
            new Member("Next", standard(400), BuiltInType.EXTENSION_OBJECT, false, false, true));
  }
}
