package io.github.pubsubrules.configuration.plan;

import static io.github.pubsubrules.testing.Events.HOST;
import static io.github.pubsubrules.testing.Events.MESSAGE;
import static io.github.pubsubrules.testing.Events.RECEIVE_TIME;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.TIME;
import static io.github.pubsubrules.testing.Events.alarms;
import static io.github.pubsubrules.testing.Events.reselect;
import static io.github.pubsubrules.testing.Events.severityAbove;
import static io.github.pubsubrules.testing.Events.withEvents;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Plant.version;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.testing.Trees;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EventPlanTest {
  private static final PublishedDataSetDataType ALARMS = alarms(SEVERITY, TIME);

  private static Plan planFor(UnaryOperator<PublishedEventsDataType> change) {
    PubSubConnectionDataType sending = Trees.writing(Trees.writer("W", 1, "Alarms"));
    return Plan.between(
        Trees.tree(ALARMS, sending), Trees.tree(withEvents(ALARMS, change), sending));
  }

  private static ConfigurationVersionDataType versionAfter(PublishedDataSetDataType desired) {
    return assertAllGood(
            Trees.update(
                Trees.live(ALARMS),
                Trees.tree(desired),
                Trees.ref(ElementOperation.MODIFY, ElementKind.PUBLISHED_DATA_SET)))
        .configuration()
        .publishedDataSets()
        .get(0)
        .configurationVersion();
  }

  @Test
  void evt15_anotherOperandInAFileIsMajorAndThePlanSaysWhy() {
    UnaryOperator<PublishedEventsDataType> received =
        events -> events.withSelectedFields(List.of(SEVERITY, RECEIVE_TIME));
    Plan plan = planFor(received);

    assertThat(versionAfter(withEvents(ALARMS, received))).isEqualTo(version(1000, 1000));
    assertThat(plan.isFeasible()).isTrue();
    assertThat(plan.newMajorVersions())
        .containsExactly(Map.entry("Alarms", "the field \"F1\" selects another event field"));
    assertThat(plan.writersWithNewMetaData())
        .containsExactly(ElementPath.of(ElementKind.WRITER, "C", "G", "W"));
  }

  @Test
  void evt18_anotherFilterInAFileBreaksNoSubscriber() {
    Plan plan = planFor(events -> events.withFilter(severityAbove(500)));

    assertThat(versionAfter(withEvents(ALARMS, events -> events.withFilter(severityAbove(500)))))
        .isEqualTo(version(10, 10));
    assertThat(plan.steps()).hasSize(1);
    assertThat(plan.newMajorVersions()).isEmpty();
    assertThat(planFor(events -> events).isEmpty()).isTrue();
  }

  @Test
  void anAppendedOperandInAFileIsMinor() {
    PublishedDataSetDataType longer =
        assertAllGood(reselect(ALARMS, HOST, "F0 F1 F2", SEVERITY, TIME, MESSAGE));

    assertThat(
            versionAfter(
                longer.withDataSetMetaData(
                    longer.dataSetMetaData().withConfigurationVersion(version(10, 10)))))
        .isEqualTo(version(10, 1000));
  }
}
