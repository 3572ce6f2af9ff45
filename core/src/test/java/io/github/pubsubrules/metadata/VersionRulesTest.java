package io.github.pubsubrules.metadata;

import static io.github.pubsubrules.call.RuleId.VER_4;
import static io.github.pubsubrules.call.RuleId.VER_5;
import static io.github.pubsubrules.call.RuleId.VER_6;
import static io.github.pubsubrules.metadata.ChangeLevel.MAJOR;
import static io.github.pubsubrules.metadata.ChangeLevel.MINOR;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionRulesTest {
  private static final DataSetMetaDataType TWO = metaData("Tank", "A", "B");
  private static final NodeId OUTER = NodeId.of(1, "Outer");
  private static final NodeId METRES = NodeId.of(1, "Metres");
  private static final NodeId MODE = NodeId.of(1, "Mode");
  private static final StructureDescription STRUCTURE =
      StructureDescription.builder()
          .dataTypeId(OUTER)
          .structureDefinition(layout(OUTER, METRES))
          .build();
  private static final SimpleTypeDescription SIMPLE =
      SimpleTypeDescription.builder().dataTypeId(METRES).baseDataType(MODE).builtInType(6).build();
  private static final EnumField OFF = EnumField.builder().name("Off").build();
  private static final DataSetMetaDataType TYPED =
      TWO.withFields(List.of(field("A", 1).withDataType(OUTER)))
          .withStructureDataTypes(List.of(STRUCTURE))
          .withSimpleDataTypes(List.of(SIMPLE))
          .withEnumDataTypes(mode(OFF));

  private static List<EnumDescription> mode(EnumField value) {
    return List.of(
        EnumDescription.builder()
            .dataTypeId(MODE)
            .enumDefinition(EnumDefinition.builder().addFields(value).build())
            .build());
  }

  private static void assertChange(
      DataSetMetaDataType before,
      DataSetMetaDataType after,
      ChangeLevel level,
      RuleId rule,
      String reason) {
    MetaDataChange change = VersionRules.classify(before, after);
    assertThat(change.toString()).startsWith(level + " [" + rule + "]: ").contains(reason);
  }

  private static void assertFields(
      ChangeLevel level, RuleId rule, String reason, FieldMetaData... fields) {
    assertChange(TWO, TWO.withFields(List.of(fields)), level, rule, reason);
  }

  private static void assertSecond(FieldMetaData second, RuleId rule, String member) {
    assertFields(MAJOR, rule, member + " of the field \"B\"", field("A", 1), second);
  }

  @ParameterizedTest
  @CsvSource({
    "10,20,19,21",
    "10,20,20,21",
    "10,20,21,21",
    "10,20,22,22",
    "30,20,5,31",
    "0,0,0,1",
    "1,4294967294,0,4294967295"
  })
  void ver2_eachVersionIsGreaterWhateverTheClock(long major, long minor, long now, long next) {
    assertThat(VersionRules.next(version(major, minor), MINOR, VersionTime.of(now)))
        .contains(version(major, next));
    assertThat(VersionRules.next(version(major, minor), MAJOR, VersionTime.of(now)))
        .contains(version(next, next));
  }

  @Test
  void ver3_versionsStartAtNowAndNeverWrap() {
    assertThat(VersionRules.initial(NOW))
        .isEqualTo(version(1000, 1000))
        .hasToString("(1000, 1000)");
    assertThat(VersionRules.initial(VersionTime.NONE)).isEqualTo(version(1, 1));
    assertThat(VersionRules.next(version(1, 0xFFFF_FFFFL), MINOR, NOW)).isEmpty();
    assertThat(VersionRules.next(version(0xFFFF_FFFFL, 1), MAJOR, NOW)).isEmpty();
    assertThat(VersionRules.next(version(1, 0xFFFF_FFFFL), ChangeLevel.NONE, NOW))
        .contains(version(1, 0xFFFF_FFFFL));
  }

  @Test
  void ver4_anAppendIsMinor() {
    assertFields(MINOR, VER_4, "\"C\" was appended", field("A", 1), field("B", 2), field("C", 3));
  }

  @Test
  void ver5_removingMovingOrInsertingIsMajor() {
    assertFields(MAJOR, VER_5, "\"B\" was removed", field("A", 1));
    assertFields(MAJOR, VER_5, "\"A\" was removed", field("B", 2));
    assertFields(MAJOR, VER_5, "\"A\" was removed", field("B", 1));
    assertFields(MAJOR, VER_5, "\"B\" was removed", field("A", 1), field("C", 3));
    assertFields(MAJOR, VER_5, "\"A\" was moved", field("B", 2), field("A", 1));
    assertFields(MAJOR, VER_5, "\"B\" was moved", field("A", 1), field("C", 3), field("B", 2));
  }

  @Test
  void ver5_aDataTypeAPropertyOrTheNamespacesAreMajor() {
    assertSecond(field("B", 2).withDataType(standard(290)), VER_5, "DataType");
    assertSecond(
        field("B", 2).withProperties(List.of(pair("Unit", text("m")))), VER_5, "properties");
    assertChange(TWO, TWO.withNamespaces(List.of("urn:a")), MAJOR, VER_5, "urn:a");
  }

  @Test
  void ver6_whatDecodingDependsOnIsMajor() {
    assertSecond(field("C", 2), VER_6, "name");
    assertSecond(field("B", 2).withFieldFlags(1), VER_6, "flags");
    assertSecond(field("B", 3), VER_6, "id");
    assertSecond(field("B", 2).withBuiltInType(24), VER_6, "built-in type");
    assertSecond(field("B", 2).withValueRank(1), VER_6, "rank");
    assertSecond(field("B", 2).withArrayDimensions(List.of(2L)), VER_6, "dimensions");
    assertSecond(field("B", 2).withMaxStringLength(9), VER_6, "string length");
    assertChange(TWO, TWO.withDataSetClassId(guid(7)), MAJOR, VER_6, guid(7).toString());
  }

  @Test
  void ver6_theDescriptionOfATypeInUseIsMajorAtAnyDepth() {
    assertChange(
        TYPED,
        TYPED.withStructureDataTypes(List.of(STRUCTURE.withStructureDefinition(layout(METRES)))),
        MAJOR,
        VER_6,
        "Outer");
    assertChange(TYPED, TYPED.withSimpleDataTypes(List.of()), MAJOR, VER_6, "Metres");
    assertChange(TYPED, TYPED.withEnumDataTypes(mode(OFF.withValue(1))), MAJOR, VER_6, "Mode");
  }

  @Test
  void ver6_textsAndAddedOrUnusedDescriptionsAreMinor() {
    LocalizedText words = LocalizedText.of("words");
    StructureDefinition layout = STRUCTURE.structureDefinition();
    assertFields(MINOR, VER_6, "texts", field("A", 1).withDescription(words), field("B", 2));
    assertChange(
        TYPED,
        TYPED.withEnumDataTypes(mode(OFF.withDescription(words).withDisplayName(words))),
        MINOR,
        VER_6,
        "texts");
    assertChange(
        TYPED,
        TYPED.withStructureDataTypes(
            List.of(
                STRUCTURE.withStructureDefinition(
                    layout.withFields(
                        Lists.transform(
                            layout.fields(), member -> member.withDescription(words)))))),
        MINOR,
        VER_6,
        "texts");
    assertChange(TYPED.withEnumDataTypes(List.of()), TYPED, MINOR, VER_6, "descriptions");
    assertChange(
        TWO.withEnumDataTypes(mode(OFF)),
        TWO.withEnumDataTypes(mode(OFF.withValue(1))),
        MINOR,
        VER_6,
        "descriptions");
  }

  @Test
  void ver6_equalMetaDataIsNoChangeWhateverItsVersion() {
    assertChange(TWO, TWO.withConfigurationVersion(version(5, 5)), ChangeLevel.NONE, VER_6, "same");
  }

  @Test
  void ver7_aReaderDecodesWhenTheMajorsAreEqual() {
    assertThat(VersionRules.canDecode(version(10, 20), version(10, 30))).isTrue();
    assertThat(VersionRules.canDecode(version(10, 20), version(10, 10))).isTrue();
    assertThat(VersionRules.canDecode(version(10, 20), version(11, 20))).isFalse();
  }
}
