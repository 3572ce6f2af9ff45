package io.github.pubsubrules.call;

import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.PUB_9;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.EU_RANGE;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.LABEL;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.NODES;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.StructureField;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallTest {
  @Test
  void aResultShowsCodeRuleAndReason() {
    Result refusal = Result.refusal(BAD_NODE_ID_UNKNOWN, NODE_1, "a\nb");
    assertThat(refusal).hasToString("Bad_NodeIdUnknown [NODE-1]: a\\u000ab");
    assertThat(Result.GOOD).hasToString("Good");
    assertThat(Result.GOOD.rule()).isEmpty();
    assertThat(Outcome.of("state", List.of(Result.GOOD))).hasToString("Good [Good]");
  }

  @Test
  void aRefusalNeedsABadCode() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Result.refusal(StatusCode.UNCERTAIN, NODE_1, "a"));
    assertThatIllegalArgumentException().isThrownBy(() -> Outcome.refused("state", Result.GOOD));
  }

  @Test
  void ruleIdsParseAsTheyPrint() {
    assertThat(RuleId.parse("PUB-9")).isEqualTo(PUB_9);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RuleId.parse("PUB_9"))
        .withMessageContaining("\"PUB_9\"");
  }

  @Test
  void byDefaultTheCallerMayDoEverything() {
    assertThat(CallContext.of(NODES, NOW))
        .extracting(
            CallContext::mayConfigure, CallContext::mayConfigureSecurity, CallContext::limits)
        .containsExactly(true, true, Limits.none());
  }

  @Test
  void zeroIsNoDefaultPublisherId() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CONTEXT.withDefaultPublisherId(UnsignedLong.ZERO));
  }

  @Test
  void theAddressSpaceHoldsWhatItWasGiven() {
    DataTypeAttributes type = subtype("2:Metres", standard(11));
    InMemoryAddressSpace nodes =
        NODES.toBuilder().namespace("urn:plant").dataType(PROBE, type).build();
    assertThat(nodes.namespaceUris())
        .containsExactly("http://opcfoundation.org/UA/", "urn:server", "urn:plant", "urn:types");
    assertThat(nodes.objects()).containsExactly(TANK);
    assertThat(nodes.variables().keySet()).containsExactly(LEVEL, FLOW, COUNT, LABEL);
    assertThat(nodes.properties(LEVEL)).containsOnlyKeys(EU_RANGE);
    assertThat(nodes.dataTypes()).containsExactly(entry(PROBE, type));
    assertThat(List.of(TANK, LEVEL, PROBE, standard(294))).allMatch(nodes::exists);
    assertThat(nodes.exists(MISSING)).isFalse();
    assertThat(nodes.toBuilder().build()).isEqualTo(nodes);
    assertThat(nodes.toString()).contains("ns=2;s=Level");
  }

  @Test
  void theStandardTypesHaveTheirDefinitions() {
    DataTypeAttributes argument = NODES.dataType(standard(296)).orElseThrow();
    assertThat(argument.structureDefinition().orElseThrow().defaultEncodingId())
        .isEqualTo(standard(298));
    assertThat(argument.structureDefinition().orElseThrow().fields())
        .extracting(StructureField::name, StructureField::dataType, StructureField::valueRank)
        .containsExactly(
            tuple("Name", standard(12), -1),
            tuple("DataType", standard(17), -1),
            tuple("ValueRank", standard(6), -1),
            tuple("ArrayDimensions", standard(7), 1),
            tuple("Description", standard(21), -1));
    assertThat(NODES.dataType(standard(852)).orElseThrow().enumDefinition().orElseThrow().fields())
        .extracting(EnumField::name, EnumField::value)
        .startsWith(tuple("Running", 0L), tuple("Failed", 1L))
        .hasSize(8);
  }
}
