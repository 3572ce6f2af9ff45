package io.github.pubsubrules.tck.arbitraries;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import java.util.Map;
import java.util.ServiceLoader;
import net.jqwik.api.SampleReportingFormat;
import org.junit.jupiter.api.Test;

class StructureFormatTest {
  @Test
  void jqwikFindsAFormatThatShowsOnlyWhatIsSet() {
    PubSubConnectionDataType connection =
        PubSubConnectionDataType.builder()
            .name("Line")
            .address(NetworkAddresses.of("mqtt://joe:hunter2@broker"))
            .build();

    SampleReportingFormat format =
        ServiceLoader.load(SampleReportingFormat.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(one -> one.appliesTo(connection))
            .findFirst()
            .orElseThrow();

    assertThat(format.label(connection)).contains("PubSubConnectionDataType");
    assertThat(((Map<?, ?>) format.report(connection)).keySet())
        .extracting(Object::toString)
        .containsExactly("name", "address");
    assertThat(format.report(connection.address()))
        .asString()
        .contains("Url", "@broker")
        .doesNotContain("hunter2");
    assertThat(format.appliesTo("any other value")).isFalse();
  }
}
