package io.github.pubsubrules.ua.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes are written out from OPC 10000-6, 5.2, as the Variant of a LiteralOperand. */
class BinaryBodyTest {
  private static final NodeId LITERAL_ENCODING = NodeId.of(0, 597);
  private static final String GUID = "912b9672 75fa e64a 8d28b404dc7daf63";
  private static final UUID ID = UUID.fromString("72962b91-fa75-4ae6-8d28-b404dc7daf63");
  private static final Instant TIME = Instant.parse("1601-01-01T00:00:03.0000005Z");
  private static final String TICKS = "85c3c90100000000";
  private static final NodeId NODE = NodeId.of(0, 7);

  private static Optional<Variant> read(String hex) {
    return BinaryBody.decode(LITERAL_ENCODING, ByteString.parse(hex.replace(" ", "")))
        .map(literal -> literal.member("Value"));
  }

  private static Arguments scalar(String hex, BuiltInType type, Object value) {
    return arguments(hex, Variant.of(type, value));
  }

  static Stream<Arguments> values() {
    ExpandedNodeId local = ExpandedNodeId.builder().nodeId(NODE).build();
    DataValue bare = DataValue.builder().build();
    DiagnosticInfo none = DiagnosticInfo.builder().build();
    return Stream.of(
        arguments("00", Variant.NULL),
        arguments("80 00000000", Variant.NULL),
        scalar("01 00", BuiltInType.BOOLEAN, false),
        scalar("01 02", BuiltInType.BOOLEAN, true),
        scalar("02 ff", BuiltInType.SBYTE, -1),
        scalar("03 ff", BuiltInType.BYTE, 255),
        scalar("04 feff", BuiltInType.INT16, -2),
        scalar("05 feff", BuiltInType.UINT16, 65534),
        scalar("06 fdffffff", BuiltInType.INT32, -3),
        scalar("08 fcffffffffffffff", BuiltInType.INT64, -4),
        scalar("09 ffffffffffffffff", BuiltInType.UINT64, UnsignedLong.MAX_VALUE),
        scalar("0a 0000d0c0", BuiltInType.FLOAT, -6.5f),
        scalar("0b 000000000000f03f", BuiltInType.DOUBLE, 1.0),
        scalar("0c 03000000 e6b0b4", BuiltInType.STRING, "水"),
        scalar("0d" + TICKS, BuiltInType.DATE_TIME, TIME),
        scalar("0e" + GUID, BuiltInType.GUID, ID),
        scalar("0f 02000000 abcd", BuiltInType.BYTE_STRING, ByteString.parse("abcd")),
        scalar("1f 01000000 ab", BuiltInType.BYTE_STRING, ByteString.parse("ab")),
        scalar("11 01 05 0104", BuiltInType.NODE_ID, NodeId.of(5, 1025)),
        scalar("11 02 0001 00000100", BuiltInType.NODE_ID, NodeId.of(256, 65536)),
        scalar("11 03 0100 01000000 41", BuiltInType.NODE_ID, NodeId.of(1, "A")),
        scalar("11 04 0200" + GUID, BuiltInType.NODE_ID, NodeId.of(2, ID)),
        scalar("11 05 0300 01000000 ab", BuiltInType.NODE_ID, NodeId.of(3, ByteString.parse("ab"))),
        scalar("12 00 07", BuiltInType.EXPANDED_NODE_ID, local),
        scalar("12 80 07 01000000 75", BuiltInType.EXPANDED_NODE_ID, local.withNamespaceUri("u")),
        scalar("12 40 07 02000000", BuiltInType.EXPANDED_NODE_ID, local.withServerIndex(2)),
        scalar("13 00007480", BuiltInType.STATUS_CODE, StatusCode.BAD_TYPE_MISMATCH),
        scalar("14 0200 01000000 41", BuiltInType.QUALIFIED_NAME, QualifiedName.of(2, "A")),
        scalar("15 01 02000000 656e", BuiltInType.LOCALIZED_TEXT, LocalizedText.of("en", "")),
        scalar("15 02 01000000 41", BuiltInType.LOCALIZED_TEXT, LocalizedText.of("", "A")),
        scalar(
            "15 03 02000000 656e 01000000 41",
            BuiltInType.LOCALIZED_TEXT,
            LocalizedText.of("en", "A")),
        scalar("16 0000 00", BuiltInType.EXTENSION_OBJECT, ExtensionObject.NULL),
        scalar("16 0000 01 00000000", BuiltInType.EXTENSION_OBJECT, ExtensionObject.NULL),
        scalar(
            "16 0000 01 01000000 ab",
            BuiltInType.EXTENSION_OBJECT,
            ExtensionObject.ofBinary(NodeId.NULL, ByteString.parse("ab"))),
        scalar("16 0007 00", BuiltInType.EXTENSION_OBJECT, ExtensionObject.withoutBody(NODE)),
        scalar(
            "16 0007 01 00000000",
            BuiltInType.EXTENSION_OBJECT,
            ExtensionObject.ofBinary(NODE, ByteString.EMPTY)),
        scalar(
            "16 0007 02 01000000 3c",
            BuiltInType.EXTENSION_OBJECT,
            ExtensionObject.ofXml(NODE, ByteString.parse("3c"))),
        scalar("17 00", BuiltInType.DATA_VALUE, bare),
        scalar(
            "17 3f 0101 00007480" + TICKS + "0900" + TICKS + "0800",
            BuiltInType.DATA_VALUE,
            DataValue.of(Variant.of(BuiltInType.BOOLEAN, true), StatusCode.BAD_TYPE_MISMATCH)
                .withSourceTimestamp(TIME)
                .withSourcePicoseconds(9)
                .withServerTimestamp(TIME)
                .withServerPicoseconds(8)),
        scalar("19 00", BuiltInType.DIAGNOSTIC_INFO, none),
        scalar(
            "19 7f 01000000 02000000 03000000 04000000 01000000 41 00007480 00",
            BuiltInType.DIAGNOSTIC_INFO,
            none.withSymbolicId(1)
                .withNamespaceUri(2)
                .withLocale(3)
                .withLocalizedText(4)
                .withAdditionalInfo("A")
                .withInnerStatusCode(StatusCode.BAD_TYPE_MISMATCH)
                .withInnerDiagnosticInfo(none)),
        arguments("83 ffffffff", Variant.ofArray(BuiltInType.BYTE, List.of())),
        arguments("98 01000000 00", Variant.ofArray(BuiltInType.VARIANT, List.of(Variant.NULL))),
        arguments(
            "c3 02000000 0102 02000000 01000000 02000000",
            Variant.ofMatrix(BuiltInType.BYTE, List.of(1, 2), List.of(1, 2))));
  }

  @ParameterizedTest
  @MethodSource("values")
  void eachBuiltInTypeIsRead(String hex, Variant expected) {
    assertThat(read(hex)).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "80 01000000 00",
        "20 00000000",
        "43 01",
        "18 00",
        "11 06",
        "15 04",
        "16 0000 03",
        "17 40",
        "19 80",
        "0c feffffff",
        "0c 02000000 41",
        "0f 02000000 ab",
        "c3 02000000 0102 01000000 03000000"
      })
  void whatTheEncodingRulesOutIsNotRead(String hex) {
    assertThat(read(hex)).isEmpty();
  }

  @Test
  void aBodyHoldsAMillionValuesAtMost() {
    // The member and its Variant count too.
    assertThat(BinaryBody.decode(LITERAL_ENCODING, bytes(999_998))).isPresent();
    assertThat(BinaryBody.decode(LITERAL_ENCODING, bytes(999_999))).isEmpty();
  }

  private static ByteString bytes(int count) {
    return ByteString.of(
        ByteBuffer.allocate(5 + count)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) 0x83)
            .putInt(count)
            .array());
  }

  @Test
  void valuesNest64DeepAtMost() {
    assertThat(read("98 01000000".repeat(63) + "00")).isPresent();
    assertThat(read("98 01000000".repeat(64) + "00")).isEmpty();
  }

  @Test
  void aMaskSaysWhichOptionalMembersFollow() {
    // A LogRecord with Time, Severity, the third optional member SourceName, and an empty Message.
    String members = TICKS + "0500" + "0100000041" + "00";
    NodeId logRecord = NodeId.of(0, 19379);

    assertThat(
            BinaryBody.decode(logRecord, ByteString.parse("04000000" + members))
                .orElseThrow()
                .members())
        .containsOnlyKeys("Time", "Severity", "SourceName", "Message")
        .containsEntry("SourceName", Variant.of(BuiltInType.STRING, "A"));
    assertThat(BinaryBody.decode(logRecord, ByteString.parse("24000000" + members))).isEmpty();
  }

  @Test
  void theIdOfAnotherEncodingIsNotRead() {
    assertThat(BinaryBody.decode(NodeId.of(0, 596), ByteString.parse("00"))).isEmpty();
  }
}
