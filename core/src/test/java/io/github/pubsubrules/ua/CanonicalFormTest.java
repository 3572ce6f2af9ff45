package io.github.pubsubrules.ua;

import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.ua.internal.CanonicalForm;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A decoded structure of the standard has one form (UPD-8). */
class CanonicalFormTest {
  private static final int GROUP_MESSAGE = 15645;
  private static final int AXIS = 12079;
  private static final int RANGE = 884;
  private static final int LOG_RECORD = 19361;
  private static final String MASK = "NetworkMessageContentMask";

  private static ExtensionObject of(int dataType) {
    return ExtensionObject.of(NodeId.of(0, dataType), Map.of());
  }

  private static ExtensionObject of(int dataType, String member, Variant value) {
    return ExtensionObject.of(NodeId.of(0, dataType), Map.of(member, value));
  }

  private static Variant held(ExtensionObject structure) {
    return Variant.of(EXTENSION_OBJECT, structure);
  }

  @Test
  void upd8_everyMemberIsThereInTheStandardsOrderAndType() {
    assertThat(of(GROUP_MESSAGE, MASK, Variant.of(INT32, 1)).members())
        .containsExactly(
            entry("GroupVersion", Variant.of(UINT32, 0)),
            entry("DataSetOrdering", Variant.of(INT32, 0)),
            entry(MASK, Variant.of(UINT32, 1)),
            entry("SamplingOffset", Variant.of(DOUBLE, 0.0)),
            entry("PublishingOffset", Variant.ofArray(DOUBLE, List.of())));
    assertThat(of(25269).member("CyclicDataSet")).isEqualTo(Variant.of(BOOLEAN, false));
  }

  @Test
  void upd8_onlyADefaultEqualsAnAbsentMember() {
    new EqualsTester()
        .addEqualityGroup(
            of(GROUP_MESSAGE),
            of(GROUP_MESSAGE, MASK, Variant.NULL),
            of(GROUP_MESSAGE, MASK, Variant.of(UINT32, 0)),
            of(GROUP_MESSAGE, MASK, Variant.of(INT32, 0)),
            of(GROUP_MESSAGE, "PublishingOffset", Variant.ofArray(INT32, List.of())))
        .addEqualityGroup(of(GROUP_MESSAGE, MASK, Variant.of(UINT32, 1)))
        .addEqualityGroup(of(GROUP_MESSAGE, MASK, Variant.of(INT32, -1)))
        .addEqualityGroup(of(GROUP_MESSAGE, MASK, Variant.of(STRING, "")))
        .addEqualityGroup(of(GROUP_MESSAGE, MASK, Variant.ofArray(UINT32, List.of())))
        .addEqualityGroup(of(GROUP_MESSAGE, "Unknown", Variant.NULL))
        .addEqualityGroup(of(GROUP_MESSAGE, "Unknown", Variant.of(STRING, "")))
        .testEquals();
  }

  @Test
  void upd8_aStructureInsideHasItsDefaultsToo() {
    new EqualsTester()
        .addEqualityGroup(
            of(AXIS),
            of(AXIS, "EURange", held(ExtensionObject.NULL)),
            of(AXIS, "EURange", held(of(RANGE, "Low", Variant.of(DOUBLE, 0.0)))))
        .addEqualityGroup(of(AXIS, "EURange", held(of(RANGE, "Low", Variant.of(DOUBLE, 1.0)))))
        .addEqualityGroup(of(AXIS, "EURange", held(of(AXIS))))
        .testEquals();
  }

  @Test
  void upd8_anOptionalMemberIsAbsentOrThere() {
    new EqualsTester()
        .addEqualityGroup(of(LOG_RECORD), of(LOG_RECORD, "SourceName", Variant.NULL))
        .addEqualityGroup(of(LOG_RECORD, "SourceName", Variant.of(STRING, "")))
        .testEquals();
    assertThat(of(LOG_RECORD).members()).containsOnlyKeys("Time", "Severity", "Message");
  }

  @Test
  void whatIsUnknownOrDoesNotFitIsKept() {
    Variant text = Variant.of(STRING, "1");
    assertThat(ExtensionObject.of(NodeId.of(0, RANGE), Map.of("Lo", text, "High", text)).members())
        .containsExactly(
            entry("Low", Variant.of(DOUBLE, 0.0)), entry("High", text), entry("Lo", text));
  }

  @Test
  void upd8_matchAndAddWithMatchFindSettingsThatSpellOutADefault() {
    ExtensionObject spelledOut = of(GROUP_MESSAGE, "SamplingOffset", Variant.of(DOUBLE, 0.0));
    ConfigurationState state =
        live(connection("C", 1, writerGroup("G", 1).withMessageSettings(of(GROUP_MESSAGE))));
    PubSubConfigurationRefDataType match = ref(MATCH, WRITER_GROUP);
    for (PubSubConfigurationRefDataType reference :
        List.of(match, match.withConfigurationMask(match.configurationMask() | ADD.mask()))) {
      UpdateOutcome outcome =
          update(
              state,
              tree(connection("C", 0, writerGroup("", 0).withMessageSettings(spelledOut))),
              reference);
      assertThat(outcome.results()).containsExactly(Result.GOOD);
      assertThat(outcome.state()).isEqualTo(state);
    }
  }

  @Test
  void aMemberTakesNoValueOfAnotherRankOrStructure() {
    Member filter =
        StandardTypes.structure(NodeId.of(0, 15582)).orElseThrow().members().get("Filter");
    ExtensionObject empty = ExtensionObject.of(NodeId.of(0, 586), Map.of());
    Variant fitting = Variant.of(BuiltInType.EXTENSION_OBJECT, empty);

    assertThat(CanonicalForm.fit(filter, fitting)).isEqualTo(fitting);
    assertThatThrownBy(
            () ->
                CanonicalForm.fit(
                    filter, Variant.ofArray(BuiltInType.EXTENSION_OBJECT, List.of(empty))))
        .hasMessageContaining("rank");
    for (ExtensionObject other :
        List.of(
            ExtensionObject.of(NodeId.of(0, 884), Map.of()),
            ExtensionObject.withoutBody(NodeId.of(0, 586)))) {
      assertThatThrownBy(
              () -> CanonicalForm.fit(filter, Variant.of(BuiltInType.EXTENSION_OBJECT, other)))
          .hasMessageContaining("ContentFilter");
    }
  }

  @Test
  void aStructureWithAllItsMembersIsStillPutInOrderAndFilled() {
    Variant one = Variant.of(BuiltInType.DOUBLE, 1.0);
    NodeId range = NodeId.of(0, 884);

    assertThat(
            ExtensionObject.of(range, ImmutableMap.of("High", one, "Low", one)).members().keySet())
        .containsExactly("Low", "High");
    assertThat(
            ExtensionObject.of(range, ImmutableMap.of("Low", Variant.NULL, "High", one))
                .member("Low"))
        .isEqualTo(Variant.of(BuiltInType.DOUBLE, 0.0));
  }
}
