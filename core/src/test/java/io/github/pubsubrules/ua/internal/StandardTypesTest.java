package io.github.pubsubrules.ua.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandardTypesTest {
  private static NodeId id(long number) {
    return NodeId.of(0, number);
  }

  private static Member member(long dataType, String name) {
    return StandardTypes.structure(id(dataType)).orElseThrow().members().get(name);
  }

  @Test
  void anyIdOfAStructureGivesItsDataType() {
    for (long range : List.of(884, 885, 886, 15375)) {
      assertThat(StandardTypes.dataTypeOf(id(range))).contains(id(884));
    }
    for (NodeId other : List.of(NodeId.NULL, id(11), id(22), id(302), NodeId.of(1, 886))) {
      assertThat(StandardTypes.dataTypeOf(other)).isEmpty();
    }
  }

  @Test
  void inheritedMembersComeFirst() {
    assertThat(StandardTypes.structure(id(15510)).orElseThrow().members().keySet())
        .containsExactly("NetworkInterface", "Url");
  }

  @Test
  void aMemberSaysHowItTravels() {
    assertThat(member(15645, "PublishingOffset"))
        .isEqualTo(new Member("PublishingOffset", id(290), BuiltInType.DOUBLE, true, false, false));
    assertThat(member(15645, "DataSetOrdering").builtInType()).isEqualTo(BuiltInType.INT32);
    assertThat(member(15578, "DataSetMetaData").isInline()).isTrue();
    assertThat(member(15578, "DataSetSource").isInline()).isFalse();
    assertThat(member(583, "FilterOperands").isInline()).isFalse();
    assertThat(member(19361, "TraceContext")).matches(Member::isInline).matches(Member::isOptional);
  }
}
