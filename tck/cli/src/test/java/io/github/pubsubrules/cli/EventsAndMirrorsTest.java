package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.FilterOperator;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands and the file formats see into event sources and mirrors. */
class EventsAndMirrorsTest {
  private static final NodeId BASE_EVENT = NodeId.of(0, 2041);
  private static final NodeId SERVER = NodeId.of(0, 2253);
  private static final SimpleAttributeOperand SEVERITY =
      SimpleAttributeOperand.of(BASE_EVENT, QualifiedName.parse("Severity"));

  @TempDir Path folder;

  private static PubSubConfiguration2DataType plant(String timeField, int severity, String parent) {
    List<SimpleAttributeOperand> operands =
        List.of(
            SimpleAttributeOperand.of(BASE_EVENT, QualifiedName.parse(timeField)),
            SimpleAttributeOperand.of(
                NodeId.of(0, 2915), QualifiedName.parse("ActiveState"), QualifiedName.parse("Id")),
            SimpleAttributeOperand.of(NodeId.of(0, 2782)).withAttributeId(1));
    ContentFilter filter =
        ContentFilter.of(
            ContentFilterElement.of(FilterOperator.NOT, FilterOperands.element(1)),
            ContentFilterElement.of(
                FilterOperator.LESS_THAN,
                FilterOperands.field(SEVERITY),
                FilterOperands.literal(Variant.of(BuiltInType.UINT16, severity))));
    CallContext context =
        CallContext.of(
            InMemoryAddressSpace.builder().eventNotifier(SERVER).build(), VersionTime.of(10));
    PublishedDataSetDataType alarms =
        EventRules.createDataSet(
                "Alarms",
                SERVER,
                List.of("When", "Active", "Condition"),
                List.of(0, 0, 0),
                operands,
                filter,
                context)
            .state()
            .orElseThrow()
            .withExtensionFields(
                List.of(
                    KeyValuePair.of(
                        QualifiedName.parse("Password"),
                        Variant.of(BuiltInType.STRING, "hunter2"))));
    SubscribedDataSetMirrorDataType mirror =
        SubscribedDataSetMirrorDataType.of(
            parent,
            List.of(
                RolePermissionType.builder()
                    .roleId(NodeId.of(0, 15668))
                    .permissions(0x21)
                    .build()));
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(alarms)
        .addSubscribedDataSets(
            StandaloneSubscribedDataSetDataType.builder()
                .name("Alarms")
                .dataSetMetaData(alarms.dataSetMetaData())
                .subscribedDataSet(mirror.toSubscribedDataSet())
                .build())
        .build();
  }

  private Path saved(String name, PubSubConfiguration2DataType configuration) throws IOException {
    Path path = folder.resolve(name);
    PubSubFiles.write(path, UABinaryFileDataType.builder().body(configuration).build());
    return path;
  }

  private static List<Object> viewsIn(PubSubConfiguration2DataType configuration) {
    return List.of(
        configuration.publishedDataSets().get(0).publishedEvents().orElseThrow(),
        configuration.subscribedDataSets().get(0).mirror().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plant.uabinary", "plant.xml", "plant.json"})
  void checkShowsThem(String name) throws IOException {
    Run check = Run.of("check", saved(name, plant("Time", 500, "Copy")));

    assertThat(check.exitCode()).isZero();
    assertThat(String.join("\n", check.out()))
        .contains(
            "events of i=2253",
            "<- Time of i=2041",
            "<- ActiveState/Id of i=2915",
            "Filter #0: Not(#1)",
            "Filter #1: LessThan(Severity of i=2041, ",
            "Extension fields: \"Password\"",
            "Mirror \"Copy\", role i=15668 has the permissions 0x21")
        .doesNotContain("hunter2", "EVT-", "MIR-");
  }

  @Test
  void diffSaysWhatChangedInThemAndNothingOfTheFormat() throws IOException {
    Path old = saved("old.uabinary", plant("Time", 500, "Copy"));
    Run diff = Run.of("diff", old, saved("new.xml", plant("ReceiveTime", 700, "Twin")));

    assertThat(diff.exitCode()).isEqualTo(1);
    assertThat(String.join("\n", diff.out()))
        .contains(
            "ReceiveTime", "500", "700", "Copy", "Twin", "\"When\" selects another event field");
    assertThat(Run.of("diff", old, saved("same.json", plant("Time", 500, "Copy"))).exitCode())
        .isZero();
  }

  /**
   * Milo encoded the two structures, and release 0.1.0 wrote the file. It must never be written
   * anew.
   */
  @ParameterizedTest
  @EnumSource
  void thoseThatTheFirstReleaseWroteOpenWhole(FileFormat format) throws IOException {
    byte[] released =
        Resources.toByteArray(Resources.getResource("release-0.1.0/events-and-mirror.uabinary"));
    UABinaryFileDataType file = PubSubFiles.decodeStrict(released);
    UABinaryFileDataType converted = PubSubFiles.decode(PubSubFiles.encode(file, format));

    assertThat(PubSubFiles.encode(file)).isEqualTo(released);
    assertThat(viewsIn(converted.body())).isEqualTo(viewsIn(plant("Time", 500, "Copy")));
    assertThat(Plan.between(file.body(), converted.body()).isConverged()).isTrue();
  }
}
