package io.github.pubsubrules.call;

import static io.github.pubsubrules.testing.Events.ALARM;
import static io.github.pubsubrules.testing.Events.BASE_EVENT;
import static io.github.pubsubrules.testing.Events.SPILL;
import static io.github.pubsubrules.testing.Events.probing;
import static io.github.pubsubrules.testing.Events.select;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.standard;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.testing.Events;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EventTypesTest {
  private static final EventField DOUBLE = EventField.of(shaped(11, -1));

  private static EventField fieldOf(AddressSpace nodes, NodeId type, String... path) {
    return nodes.eventField(type, select(type, path).browsePath()).orElseThrow();
  }

  @Test
  void aTypeHasItsOwnFieldsAndThoseOfItsSupertypes() {
    InMemoryAddressSpace nodes = probing(shaped(11, -1)).build();

    assertThat(fieldOf(nodes, SPILL, "2:Probe")).isEqualTo(DOUBLE);
    assertThat(fieldOf(nodes, SPILL, "Severity").variable()).contains(shaped(5, -1));
    assertThat(fieldOf(nodes, ALARM, "ActiveState", "TrueState").variable())
        .contains(shaped(21, -1));
    assertThat(fieldOf(nodes, ALARM, "ShelvingState")).isEqualTo(EventField.OBJECT);
    assertThat(fieldOf(nodes, ALARM, "2:Probe")).isEqualTo(EventField.NONE);
    assertThat(List.of(BASE_EVENT, SPILL))
        .allMatch(type -> nodes.exists(type) && nodes.isEventType(type).orElseThrow());
    assertThat(nodes.isEventType(standard(58))).contains(false);
  }

  @Test
  void aTypeThatIsItsOwnSupertypeHasNothingMore() {
    assertThat(
            fieldOf(
                InMemoryAddressSpace.builder().eventType(SPILL, SPILL).build(), SPILL, "Severity"))
        .isEqualTo(EventField.NONE);
  }

  @Test
  void whatWasAddedCanBeListedAndCopied() {
    InMemoryAddressSpace nodes = probing(shaped(11, -1)).eventNotifier(standard(2253)).build();

    assertThat(nodes.eventNotifiers()).containsExactly(TANK, standard(2253));
    assertThat(nodes.objects()).contains(standard(2253));
    assertThat(nodes.eventTypes()).containsExactly(Map.entry(SPILL, ALARM));
    assertThat(nodes.eventFields(SPILL))
        .containsExactly(Map.entry(Events.PROBE.browsePath(), DOUBLE));
    assertThat(nodes.toBuilder().build())
        .isEqualTo(nodes)
        .isNotEqualTo(probing(shaped(12, -1)).eventNotifier(standard(2253)).build());
  }

  @Test
  void aFieldIsAValue() {
    new EqualsTester()
        .addEqualityGroup(DOUBLE, EventField.of(shaped(11, -1)))
        .addEqualityGroup(EventField.OBJECT)
        .addEqualityGroup(EventField.NONE)
        .testEquals();
    assertThat(DOUBLE.hashCode()).isNotEqualTo(EventField.OBJECT.hashCode());
    assertThat(List.of(EventField.OBJECT, EventField.NONE)).hasToString("[an Object, nothing]");
    assertThat(DOUBLE.toString()).contains("i=11");
  }
}
