package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.nodes.ObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.junit.jupiter.api.Test;

/**
 * Walks every instance below PublishSubscribe against the declarations of the standard's node set.
 */
class TypeDeclarationsTest extends ModelFixture {
  private static final AddressSpaceManager NODES = TestServer.SERVER.getAddressSpaceManager();

  /** Milo's own Objects, which the model leaves alone. */
  private static final Set<String> NOT_OURS =
      Set.of("Diagnostics", "SecurityGroups", "KeyPushTargets");

  /** The optional members that no instance of their type has. */
  private static final Set<String> NOT_OFFERED =
      Set.of(
          "PubSubConnectionType/Diagnostics",
          "WriterGroupType/Diagnostics",
          "ReaderGroupType/Diagnostics",
          "DataSetWriterType/Diagnostics",
          "DataSetReaderType/Diagnostics",
          "ReaderGroupType/TransportSettings",
          "ReaderGroupType/MessageSettings",
          "PubSubConfigurationType/MaxByteStringLength",
          "PubSubConfigurationType/LastModifiedTime",
          "SelectionListType/SelectionDescriptions",
          "SelectionListType/RestrictToList");

  private final Set<NodeId> visited = new HashSet<>();
  private final Set<String> types = new HashSet<>();
  private final Set<String> declaredMembers = new HashSet<>();
  private final Set<String> foundMembers = new HashSet<>();
  private final Set<String> nullValues = new HashSet<>();

  @Test
  void everyInstanceIsAsItsTypeDeclaresIt() throws UaException {
    install(OPEN_TO_ALL.withConfiguration(withEveryKindOfSettings(Examples.configuration())));

    walk(node(NodeIds.PublishSubscribe));

    assertThat(Sets.difference(declaredMembers, foundMembers))
        .containsExactlyInAnyOrderElementsOf(NOT_OFFERED);
    assertThat(nullValues).containsExactlyInAnyOrder("TargetVariables", "SecurityGroupId");
    assertThat(types)
        .containsAll(
            Stream.of(
                    NodeIds.ConnectionTransportType,
                    NodeIds.WriterGroupTransportType,
                    NodeIds.WriterGroupMessageType,
                    NodeIds.DataSetWriterTransportType,
                    NodeIds.DataSetWriterMessageType,
                    NodeIds.DataSetReaderTransportType,
                    NodeIds.DataSetReaderMessageType)
                .flatMap(TypeDeclarationsTest::subtypes)
                .map(TypeDeclarationsTest::name)
                .toList())
        .contains(
            "PublishedDataSetType",
            "PublishedDataItemsType",
            "PublishedEventsType",
            "ExtensionFieldsType",
            "SubscribedDataSetType",
            "TargetVariablesType",
            "StandaloneSubscribedDataSetType",
            "PubSubCapabilitiesType");
  }

  /** Gives each element each of the standard's structures that its settings can be. */
  private static PubSubConfiguration2DataType withEveryKindOfSettings(
      PubSubConfiguration2DataType example) {
    DataSetWriterDataType writer = DataSetWriterDataType.builder().build();
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .publisherId(MiloValues.fromMilo(new Variant("peer")))
            .build();
    WriterGroupDataType group = WriterGroupDataType.builder().securityMode(1).build();
    List<WriterGroupDataType> groups = new ArrayList<>();
    List<DataSetWriterDataType> writers = new ArrayList<>();
    List<DataSetReaderDataType> readers = new ArrayList<>();
    List<PubSubConnectionDataType> connections = new ArrayList<>(example.connections());
    settings(NodeIds.DataSetWriterTransportDataType)
        .forEach((name, value) -> writers.add(writer.withName(name).withTransportSettings(value)));
    settings(NodeIds.DataSetWriterMessageDataType)
        .forEach((name, value) -> writers.add(writer.withName(name).withMessageSettings(value)));
    settings(NodeIds.DataSetReaderTransportDataType)
        .forEach((name, value) -> readers.add(reader.withName(name).withTransportSettings(value)));
    settings(NodeIds.DataSetReaderMessageDataType)
        .forEach((name, value) -> readers.add(reader.withName(name).withMessageSettings(value)));
    settings(NodeIds.WriterGroupTransportDataType)
        .forEach((name, value) -> groups.add(group.withName(name).withTransportSettings(value)));
    settings(NodeIds.WriterGroupMessageDataType)
        .forEach((name, value) -> groups.add(group.withName(name).withMessageSettings(value)));
    settings(NodeIds.ConnectionTransportDataType)
        .forEach(
            (name, value) ->
                connections.add(Examples.connection(name).withTransportSettings(value)));
    groups.add(group.withName("Writers").withDataSetWriters(writers));
    connections.add(
        Examples.connection("Settings")
            .withWriterGroups(groups)
            .withReaderGroups(
                List.of(
                    ReaderGroupDataType.builder()
                        .name("Readers")
                        .dataSetReaders(readers)
                        .build())));
    List<PublishedDataSetDataType> dataSets = new ArrayList<>(example.publishedDataSets());
    dataSets.add(
        PublishedDataSetDataType.builder()
            .name("Alarms")
            .dataSetSource(OtherDataSetSource.of(Examples.standard(15582)))
            .build());
    for (PublishedDataSetDataType dataSet : List.copyOf(dataSets)) {
      dataSets.add(
          dataSet
              .withName(dataSet.name() + " of a class")
              .withDataSetMetaData(example.dataSetClasses().get(0)));
    }
    return example.withConnections(connections).withPublishedDataSets(dataSets);
  }

  /** Returns the subtypes by name, with no member but an Address where they have one. */
  private static Map<String, io.github.pubsubrules.ua.ExtensionObject> settings(NodeId dataType) {
    Map<String, io.github.pubsubrules.ua.ExtensionObject> found = new LinkedHashMap<>();
    subtypes(dataType)
        .forEach(
            type -> {
              int id = ((UInteger) type.getNodeId().getIdentifier()).intValue();
              found.put(
                  name(type),
                  name(type).matches("Datagram(WriterGroupTransport2|DataSetReader).*")
                      ? Examples.standard(
                          id,
                          "Address",
                          io.github.pubsubrules.ua.Variant.of(
                              BuiltInType.EXTENSION_OBJECT, Examples.ADDRESS))
                      : Examples.standard(id));
            });
    return found;
  }

  private void walk(UaNode instance) throws UaException {
    if (!visited.add(instance.getNodeId()) || instance instanceof UaMethodNode) {
      return;
    }
    UaNode type = typeOf(instance);
    types.add(name(type));
    assertThat(type instanceof ObjectTypeNode objectType && objectType.getIsAbstract())
        .as("%s is abstract", name(type))
        .isFalse();
    List<Member> members = members(instance);
    List<Member> declarations = supertypes(type).flatMap(owner -> members(owner).stream()).toList();
    for (Member declaration : declarations) {
      if (!declaration.isPlaceholder() && !(declaration.node() instanceof UaMethodNode)) {
        declaredMembers.add(name(type) + "/" + name(declaration.node()));
      }
    }
    assertThat(members)
        .map(member -> member.node().getBrowseName())
        .as("the members of %s", instance.getNodeId())
        .doesNotHaveDuplicates()
        .containsAll(
            declarations.stream()
                .filter(Member::isMandatory)
                .map(member -> member.node().getBrowseName())
                .toList());

    for (Member member : members) {
      foundMembers.add(name(type) + "/" + name(member.node()));
      if (!NOT_OURS.contains(name(member.node()))) {
        assertThat(declarations)
            .as("a declaration that %s fits", member.node().getNodeId())
            .anyMatch(member::fits);
        if (member.node() instanceof UaVariableNode variable) {
          checkValue(variable, instance);
        }
        walk(member.node());
      }
    }
  }

  private void checkValue(UaVariableNode variable, UaNode parent) throws UaException {
    if (name(variable).equals("Selections")) {
      assertThat(variable.getDataType()).isEqualTo(((UaVariableNode) parent).getDataType());
    }
    Variant value = client.read(variable.getNodeId());
    if (value.isNull()) {
      nullValues.add(name(variable));
    } else if (!variable.getDataType().equals(NodeIds.BaseDataType)) {
      assertThat(value.getDataType())
          .as("%s", variable.getNodeId())
          .contains(TestServer.builtInType(variable.getDataType()));
      assertThat(value.value().getClass().isArray())
          .as("%s", variable.getNodeId())
          .isEqualTo(variable.getValueRank() == 1);
    }
  }

  /** A child of an instance, or the declaration of one in a type. */
  private record Member(NodeId referenceType, UaNode node) {
    boolean isPlaceholder() {
      return name(node).startsWith("<");
    }

    boolean isMandatory() {
      return targets(node, NodeIds.HasModellingRule, true)
          .anyMatch(rule -> rule.getNodeId().equals(NodeIds.ModellingRule_Mandatory));
    }

    boolean fits(Member declaration) {
      UaNode declared = declaration.node();
      return (declaration.isPlaceholder() || node.getBrowseName().equals(declared.getBrowseName()))
          && referenceType.equals(declaration.referenceType())
          && node.getNodeClass() == declared.getNodeClass()
          && (node instanceof UaMethodNode
              || isA(typeOf(node).getNodeId(), typeOf(declared).getNodeId()))
          && (!(node instanceof UaVariableNode variable)
              || holdsTheSame(variable, (UaVariableNode) declared));
    }

    private static boolean holdsTheSame(UaVariableNode variable, UaVariableNode declared) {
      return isA(variable.getDataType(), declared.getDataType())
          && (variable.getValueRank().equals(declared.getValueRank())
              // The node set has a scalar there, although the method takes any value.
              || name(declared).equals("<ExtensionFieldName>"));
    }
  }

  private static List<Member> members(UaNode parent) {
    return NODES.getManagedReferences(parent.getNodeId(), Reference::isForward).stream()
        .distinct()
        .filter(
            reference ->
                isA(reference.getReferenceTypeId(), NodeIds.HierarchicalReferences)
                    && !reference.getReferenceTypeId().equals(NodeIds.HasSubtype))
        .map(
            reference ->
                new Member(
                    reference.getReferenceTypeId(),
                    NODES.getManagedNode(reference.getTargetNodeId()).orElseThrow()))
        .toList();
  }

  private static Stream<UaNode> targets(UaNode source, NodeId referenceType, boolean forward) {
    return NODES
        .getManagedReferences(
            source.getNodeId(),
            reference ->
                reference.isForward() == forward
                    && reference.getReferenceTypeId().equals(referenceType))
        .stream()
        .distinct()
        .map(reference -> NODES.getManagedNode(reference.getTargetNodeId()).orElseThrow());
  }

  private static UaNode typeOf(UaNode instance) {
    return Iterables.getOnlyElement(targets(instance, NodeIds.HasTypeDefinition, true).toList());
  }

  /** Returns a type and all above it. */
  private static Stream<UaNode> supertypes(UaNode type) {
    return Stream.concat(
        Stream.of(type),
        targets(type, NodeIds.HasSubtype, false).flatMap(TypeDeclarationsTest::supertypes));
  }

  private static Stream<UaNode> subtypes(NodeId type) {
    return targets(node(type), NodeIds.HasSubtype, true)
        .flatMap(below -> Stream.concat(Stream.of(below), subtypes(below.getNodeId())));
  }

  private static boolean isA(NodeId type, NodeId other) {
    return supertypes(node(type)).anyMatch(above -> above.getNodeId().equals(other));
  }

  private static UaNode node(NodeId id) {
    return NODES.getManagedNode(id).orElseThrow();
  }

  private static String name(UaNode node) {
    return node.getBrowseName().name();
  }
}
