package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.EventField;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.typetree.DataTypeTree;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.nodes.UaDataTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.Test;

class MiloAddressSpaceTest {
  private static final OpcUaServer SERVER = TestServer.SERVER;
  private static final AddressSpace SPACE = MiloAddressSpace.of(SERVER);
  private static final NodeId LEVEL = MiloValues.fromMilo(TestServer.LEVEL);

  private static <T extends UaNode> List<T> standardNodes(Class<T> type) {
    return ImmutableList.copyOf(
        Iterables.filter(SERVER.getOpcUaNamespace().getNodeManager().getNodes(), type));
  }

  private static List<String> values(NodeId dataType) {
    return Lists.transform(
        SPACE.dataType(dataType).orElseThrow().enumDefinition().orElseThrow().fields(),
        field -> field.name() + "=" + field.value());
  }

  @Test
  void itAnswersForTheHostsNamespace() {
    assertThat(SPACE.namespaceUris())
        .containsExactly(
            "http://opcfoundation.org/UA/", "urn:pubsub-rules:tests", "urn:pubsub-rules:plant");
    assertThat(SPACE.variable(LEVEL))
        .contains(
            VariableAttributes.of(BuiltInType.DOUBLE.dataType())
                .withDescription(LocalizedText.of("a Level"))
                .withAbsentAttributes(
                    List.of(
                        AttributeId.ROLE_PERMISSIONS,
                        AttributeId.USER_ROLE_PERMISSIONS,
                        AttributeId.ACCESS_RESTRICTIONS,
                        AttributeId.ACCESS_LEVEL_EX)));
    assertThat(SPACE.property(LEVEL, QualifiedName.of(0, "EURange")))
        .contains(Variant.of(BuiltInType.EXTENSION_OBJECT, Examples.RANGE));
    assertThat(SPACE.property(LEVEL, QualifiedName.of(2, "EURange"))).isEmpty();
    assertThat(SPACE.dataType(LEVEL)).isEmpty();
    assertThat(SPACE.exists(NodeId.of(0, 85))).isTrue();
    assertThat(SPACE.variable(NodeId.of(0, 85))).isEmpty();
    assertThat(SPACE.exists(NodeId.of(2, "Levle"))).isFalse();
    assertThat(SPACE.exists(NodeId.of(99, 1))).isFalse();
  }

  @Test
  void anEncodingLeadsToItsDataType() {
    NodeId range = NodeId.of(0, 884);

    assertThat(SPACE.dataTypeOfEncoding(NodeId.of(0, 886))).contains(range);
    assertThat(SPACE.dataTypeOfEncoding(range)).isEmpty();
    assertThat(SPACE.dataTypeOfEncoding(NodeId.of(2, "Levle"))).isEmpty();
  }

  @Test
  void propertiesStandInForAMissingDefinition() {
    assertThat(values(MiloValues.fromMilo(TestServer.MODE))).containsExactly("Off=0", "On=1");
    assertThat(values(MiloValues.fromMilo(TestServer.FLAGS))).containsExactly("Hot=0", "Full=2");
    assertThat(values(MiloValues.fromMilo(TestServer.GEAR))).containsExactly("Reverse=-1");
  }

  @Test
  void everyVariableOfNamespaceZeroIsPublishedWithItsBuiltInType() {
    List<UaVariableNode> nodes = standardNodes(UaVariableNode.class);
    PublishedDataSetDataType empty = PublisherRules.emptyDataSet("All", VersionTime.of(1));

    Outcome<PublishedDataSetDataType> outcome =
        PublisherRules.addVariables(
            empty,
            empty.configurationVersion(),
            Lists.transform(nodes, node -> node.getNodeId().toParseableString()),
            Collections.nCopies(nodes.size(), false),
            Lists.transform(
                nodes, node -> PublishedVariableDataType.of(MiloValues.fromMilo(node.getNodeId()))),
            CallContext.of(SPACE, VersionTime.of(2)));

    assertThat(outcome.results())
        .hasSizeGreaterThan(2000)
        .hasSameSizeAs(nodes)
        .containsOnly(Result.GOOD);
    DataTypeTree tree = SERVER.getDataTypeTree();
    for (int i = 0; i < nodes.size(); i++) {
      var dataType = nodes.get(i).getDataType();
      int expected =
          tree.getDataType(dataType).isAbstract()
              ? 24
              : TestServer.builtInType(dataType).getTypeId();
      assertThat(outcome.state().dataSetMetaData().fields().get(i).builtInType())
          .as("%s", dataType)
          .isEqualTo(expected);
    }
  }

  @Test
  void theCoresStandardTypesAreMilos() {
    AddressSpace table = InMemoryAddressSpace.builder().build();
    Map<NodeId, String> ours = new HashMap<>();
    Map<NodeId, String> milos = new HashMap<>();
    for (int number = 1; number < 40_000; number++) {
      NodeId id = NodeId.of(0, number);
      table.dataType(id).ifPresent(type -> ours.put(id, outline(type)));
    }
    for (UaDataTypeNode node : standardNodes(UaDataTypeNode.class)) {
      NodeId id = MiloValues.fromMilo(node.getNodeId());
      milos.put(id, outline(SPACE.dataType(id).orElseThrow()));
    }

    assertThat(ours).hasSizeGreaterThan(200);
    assertThat(Maps.difference(ours, milos).toString()).isEqualTo("equal");
  }

  /** Leaves out the texts for people, which the core's table does not have. */
  private static String outline(DataTypeAttributes type) {
    return List.of(
            type.browseName(),
            type.parent(),
            type.isAbstract(),
            type.structureDefinition()
                .map(
                    structure ->
                        List.of(
                            structure.defaultEncodingId(),
                            structure.structureType(),
                            Lists.transform(
                                structure.fields(),
                                field ->
                                    List.of(
                                        field.name(),
                                        field.dataType(),
                                        field.valueRank(),
                                        field.isOptional())))),
            type.enumDefinition()
                .map(
                    values ->
                        Lists.transform(
                            values.fields(), field -> field.name() + "=" + field.value())))
        .toString();
  }

  @Test
  void theStandardEventTypesHaveTheFieldsOfTheCoresTable() {
    AddressSpace milo = MiloAddressSpace.of(TestServer.SERVER);
    AddressSpace core = InMemoryAddressSpace.builder().build();
    List<NodeId> types = new ArrayList<>(List.of(NodeId.of(0, 2041)));
    int compared = 0;
    for (int i = 0; i < types.size(); i++) {
      NodeId type = types.get(i);
      related(
              type,
              reference ->
                  reference.isForward()
                      && reference.getReferenceTypeId().equals(NodeIds.HasSubtype))
          .forEach(below -> types.add(MiloValues.fromMilo(below.getNodeId())));
      assertThat(milo.isEventType(type)).contains(true);
      assertThat(milo.eventField(type, List.of(QualifiedName.of(0, "Missing"))))
          .contains(EventField.NONE);
      List<List<QualifiedName>> paths =
          new ArrayList<>(List.of(List.of(QualifiedName.of(0, "Severity"))));
      addPaths(type, List.of(), paths);
      for (List<QualifiedName> path : paths) {
        // Releases of the node set add fields, and have changed the types of this one's.
        Optional<EventField> known = core.eventField(type, path).filter(EventField::isDeclared);
        if (known.isPresent()
            && !type.equals(MiloValues.fromMilo(NodeIds.AuditClientUpdateMethodResultEventType))) {
          assertThat(milo.eventField(type, path).map(MiloAddressSpaceTest::shape))
              .as("%s of %s", path, type)
              .contains(shape(known.get()));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(300);
    assertThat(milo.isEventType(NodeId.of(0, 58))).contains(false);
    assertThat(milo.isEventType(NodeId.of(2, "none"))).contains(false);
  }

  private static Stream<UaNode> related(NodeId node, Predicate<Reference> filter) {
    var nodes = TestServer.SERVER.getAddressSpaceManager();
    return nodes.getManagedReferences(MiloValues.toMilo(node), filter).stream()
        .distinct()
        .flatMap(reference -> nodes.getManagedNode(reference.getTargetNodeId()).stream());
  }

  private static void addPaths(
      NodeId node, List<QualifiedName> start, List<List<QualifiedName>> paths) {
    related(node, Reference.HAS_PROPERTY_PREDICATE.or(Reference.HAS_COMPONENT_PREDICATE))
        .filter(
            member ->
                !(member instanceof UaMethodNode) && !member.getBrowseName().name().startsWith("<"))
        .forEach(
            member -> {
              List<QualifiedName> path = new ArrayList<>(start);
              path.add(QualifiedName.of(0, member.getBrowseName().name()));
              paths.add(path);
              addPaths(MiloValues.fromMilo(member.getNodeId()), path, paths);
            });
  }

  private static Object shape(EventField field) {
    return field
        .variable()
        .<Object>map(found -> List.of(found.dataType(), found.valueRank()))
        .orElse(field);
  }
}
