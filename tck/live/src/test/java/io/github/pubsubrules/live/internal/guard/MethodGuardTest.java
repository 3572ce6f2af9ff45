package io.github.pubsubrules.live.internal.guard;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The guard alone, without a server. */
class MethodGuardTest {
  private static final NodeId WRITABLE = NodeId.of(1, "Valve");
  private static final ExistingConfiguration EXISTING =
      new ExistingConfiguration(
          UABinaryFileDataType.of(
              PubSubConfiguration2DataType.builder()
                  .addConnections(
                      connection("Line", "opc.udp://127.0.0.1:4840")
                          .addWriterGroups(WriterGroupDataType.builder().writerGroupId(7).build())
                          .build())
                  .build()));

  private final MethodGuard guard =
      new MethodGuard(
          Guard.ofShared(new Ownership("own-"), EXISTING, node -> !node.equals(WRITABLE)),
          connection -> !connection.name().equals("own-Running"));

  private static PubSubConnectionDataType.Builder connection(String name, String url) {
    return PubSubConnectionDataType.builder().name(name).address(NetworkAddresses.of(url));
  }

  private static MethodCall removal(ObjectPath folder, ObjectPath dataSet) {
    return MethodCall.of(PubSubMethod.REMOVE_PUBLISHED_DATA_SET, folder, List.of(dataSet));
  }

  private static ObjectPath dataSet(String name) {
    return ObjectPath.of(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name));
  }

  private static void assertNotSafe(Runnable check, String reason) {
    assertThatThrownBy(check::run)
        .isInstanceOf(CannotRunException.class)
        .hasMessageContainingAll("not safe", reason);
  }

  @Test
  void anObjectAndAnArgumentMustBeTheCasesOwn() {
    ObjectPath top = ObjectPath.PUBLISHED_DATA_SETS;
    ObjectPath foreignFolder =
        ObjectPath.folder(ElementKind.PUBLISHED_DATA_SET, List.of("Hall", "own-Folder"));

    for (ObjectPath harmless : List.of(dataSet("own-Set"), ObjectPath.OTHER, ObjectPath.UNKNOWN)) {
      guard.check(removal(top, harmless));
    }
    assertNotSafe(() -> guard.check(removal(top, dataSet("Tank"))), "Tank");
    assertNotSafe(() -> guard.check(removal(top, foreignFolder)), "Hall");
    assertNotSafe(() -> guard.check(removal(top, top)), "PublishedDataSets is not the case's own");
    assertNotSafe(() -> guard.check(removal(top, ObjectPath.ROOT)), "PublishSubscribe");
    assertNotSafe(() -> guard.check(removal(foreignFolder, dataSet("own-Set"))), "Hall");
  }

  @Test
  void methodsThatItDoesNotKnowByNameAreJudgedToo() {
    ObjectPath own = ObjectPath.of(ElementPath.of(ElementKind.CONNECTION, "own-C"));
    ObjectPath foreign = ObjectPath.of(ElementPath.of(ElementKind.CONNECTION, "Line"));
    List<Object> group = List.of(ReaderGroupDataType.builder().build());

    guard.check(MethodCall.of(PubSubMethod.ADD_READER_GROUP, own, group));
    Map.of(
            MethodCall.of(PubSubMethod.ADD_READER_GROUP, foreign, group), "Line",
            MethodCall.of(PubSubMethod.REMOVE_CONNECTION, ObjectPath.ROOT, List.of(foreign)),
                "Line",
            MethodCall.of(
                    PubSubMethod.ADD_CONNECTION,
                    ObjectPath.ROOT,
                    List.of(connection("", "opc.udp://localhost:49330").build())),
                "does not start with @",
            MethodCall.of(
                    PubSubMethod.ADD_DATA_SET_FOLDER,
                    ObjectPath.PUBLISHED_DATA_SETS,
                    List.of("Hall")),
                "Hall",
            MethodCall.of(PubSubMethod.ENABLE, own, List.of()), "would enable Connection own-C",
            MethodCall.of(PubSubMethod.DISABLE, ObjectPath.ROOT, List.of()),
                "PublishSubscribe is not the case's own")
        .forEach((call, reason) -> assertNotSafe(() -> guard.check(call), reason));
  }

  @Test
  void anElementAsAnArgumentIsJudgedAsInAFile() {
    TargetVariablesDataType targets =
        TargetVariablesDataType.of(List.of(FieldTargetDataType.of(new UUID(0, 1), WRITABLE)));

    guard.checkStructure(connection("own-C", "opc.udp://localhost:4840").build());
    guard.checkStructure(DataSetWriterDataType.builder().name("own-W").build());
    guard.checkStructure(DataSetReaderDataType.builder().name("own-R").build());
    Map.of(
            connection("own-C", "no address").build(),
            "not loopback",
            connection("", "opc.udp://localhost").build(),
            "could match \"Line\"",
            WriterGroupDataType.builder().writerGroupId(7).build(),
            "WriterGroupId 7",
            DataSetWriterDataType.builder().dataSetName("Tank").build(),
            "Tank",
            ReaderGroupDataType.builder().securityGroupId("Keys").build(),
            "Keys",
            StandaloneSubscribedDataSetDataType.builder().name("Inbox").build(),
            "Inbox",
            targets,
            "could write to the target",
            EndpointDescription.builder().build(),
            "cannot judge")
        .forEach((argument, reason) -> assertNotSafe(() -> guard.checkStructure(argument), reason));
  }

  private static MethodCall switching(PubSubMethod method, String connection) {
    return MethodCall.of(
        method, ObjectPath.of(ElementPath.of(ElementKind.WRITER, connection, "G", "W")), List.of());
  }

  @Test
  void onlyWhatLiesBeneathAnOwnDisabledConnectionIsEnabled() {
    guard.check(switching(PubSubMethod.ENABLE, "own-C"));
    guard.check(switching(PubSubMethod.DISABLE, "own-Running"));

    assertNotSafe(
        () -> guard.check(switching(PubSubMethod.ENABLE, "own-Running")),
        "not seen to be Disabled");
    assertNotSafe(() -> guard.check(switching(PubSubMethod.ENABLE, "Line")), "Line");
    assertNotSafe(() -> guard.check(switching(PubSubMethod.DISABLE, "Line")), "Line");
    assertNotSafe(
        () -> guard.check(MethodCall.of(PubSubMethod.ENABLE, ObjectPath.ROOT, List.of())),
        "PublishSubscribe");
    assertNotSafe(
        () ->
            guard.checkStructure(connection("own-C", "opc.udp://localhost").enabled(true).build()),
        "is enabled");
    assertNotSafe(
        () -> guard.checkStructure(DataSetReaderDataType.builder().enabled(true).build()),
        "is enabled");
    ObjectPath reader = ObjectPath.of(ElementPath.of(ElementKind.READER, "own-C", "G", "R"));
    assertNotSafe(
        () -> guard.check(MethodCall.of(PubSubMethod.ENABLE, reader, List.of())),
        "would enable Reader");
  }

  @Test
  void aMirrorMayNotBringNamespaces() {
    MethodCall mirror =
        MethodCall.of(
            PubSubMethod.CREATE_DATA_SET_MIRROR,
            ObjectPath.of(ElementPath.of(ElementKind.READER, "own-C", "own-G", "own-R")),
            List.of("Mirror", List.of()));
    guard.checkStructure(DataSetReaderDataType.builder().build());
    guard.check(mirror);

    assertNotSafe(
        () ->
            guard.checkStructure(
                DataSetReaderDataType.builder()
                    .dataSetMetaData(DataSetMetaDataType.builder().addNamespaces("urn:new").build())
                    .build()),
        "namespaces or DataTypes");
    assertNotSafe(() -> guard.check(mirror), "namespaces or DataTypes");
  }
}
