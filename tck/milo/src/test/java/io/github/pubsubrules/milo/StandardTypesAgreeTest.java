package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Arrays;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.junit.jupiter.api.Test;

/** Judges the description of each structure by Milo's, which is generated from the node set. */
class StandardTypesAgreeTest {
  private static final String MILO = "org.eclipse.milo.opcua.stack.core.types.structured.";

  @Test
  void everyStructureHasMilosIdsAndMembers() throws ReflectiveOperationException {
    assertThat(StandardTypes.structures()).hasSizeGreaterThan(190);
    for (StandardStructure ours : StandardTypes.structures()) {
      Class<?> type = Class.forName(MILO + ours.name().replace("3D", "ThreeD"));
      StructureDefinition theirs =
          (StructureDefinition)
              type.getMethod("definition", NamespaceTable.class).invoke(null, new NamespaceTable());

      assertThat(List.of(ours.id(), ours.binaryEncoding(), ours.xmlEncoding(), ours.jsonEncoding()))
          .as(ours.name())
          .containsExactly(
              id(type, "TYPE_ID"),
              id(type, "BINARY_ENCODING_ID"),
              id(type, "XML_ENCODING_ID"),
              id(type, "JSON_ENCODING_ID"));
      assertThat(ours.type().parent()).isEqualTo(MiloValues.fromMilo(theirs.getBaseDataType()));
      assertThat(ours.structureType()).isEqualTo(theirs.getStructureType().getValue());
      assertThat(ours.members().values())
          .as(ours.name())
          .map(
              member ->
                  List.<Object>of(
                      member.name(),
                      member.dataType(),
                      member.isArray() ? 1 : -1,
                      member.isOptional() || member.allowsSubtypes()))
          .containsExactlyElementsOf(
              Arrays.stream(theirs.getFields())
                  .map(
                      field ->
                          List.<Object>of(
                              field.getName(),
                              MiloValues.fromMilo(field.getDataType()),
                              field.getValueRank(),
                              field.getIsOptional()))
                  .toList());
    }
  }

  private static NodeId id(Class<?> type, String constant) throws ReflectiveOperationException {
    ExpandedNodeId id = (ExpandedNodeId) type.getField(constant).get(null);
    return NodeId.of(0, ((Number) id.getIdentifier()).longValue());
  }
}
