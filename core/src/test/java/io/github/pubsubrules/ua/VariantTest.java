package io.github.pubsubrules.ua;

import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.ua.BuiltInType.BYTE_STRING;
import static io.github.pubsubrules.ua.BuiltInType.DATE_TIME;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.EXPANDED_NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.GUID;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.INT64;
import static io.github.pubsubrules.ua.BuiltInType.LOCALIZED_TEXT;
import static io.github.pubsubrules.ua.BuiltInType.NODE_ID;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.BuiltInType.UINT64;
import static io.github.pubsubrules.ua.BuiltInType.VARIANT;
import static io.github.pubsubrules.ua.BuiltInType.XML_ELEMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.primitives.UnsignedLong;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantTest {
  @ParameterizedTest
  @CsvSource({
    "SBYTE,-128,127",
    "BYTE,0,255",
    "INT16,-32768,32767",
    "UINT16,0,65535",
    "INT32,-2147483648,2147483647",
    "UINT32,0,4294967295"
  })
  void integersKeepTheirWholeRangeAndNoMore(BuiltInType type, long min, long max) {
    assertThat(Variant.ofArray(type, List.of(min, max)).elements()).containsExactly(min, max);
    assertThatIllegalArgumentException().isThrownBy(() -> Variant.of(type, min - 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.of(type, max + 1))
        .withMessageContaining(Long.toString(max + 1));
  }

  @Test
  void anyIntegerClassIsAcceptedAndNoOther() {
    assertThat(Variant.ofArray(INT64, List.of((byte) 1, (short) 2, 3, Long.MIN_VALUE)).elements())
        .containsExactly(1L, 2L, 3L, Long.MIN_VALUE);
    assertThat(Variant.of(UINT64, 5)).isEqualTo(Variant.of(UINT64, UnsignedLong.valueOf(5)));
    assertThat(Variant.of(UINT64, UnsignedLong.MAX_VALUE))
        .hasToString("UInt64 18446744073709551615");
    assertThatIllegalArgumentException().isThrownBy(() -> Variant.of(UINT64, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.of(DOUBLE, 1))
        .withMessageContainingAll("Double", "Integer");
  }

  @Test
  void aDateTimeIsAnInt64OfTicks() {
    assertThat(Variant.of(DATE_TIME, Instant.ofEpochSecond(1, 299)).scalar(Instant.class))
        .contains(Instant.ofEpochSecond(1, 200));
    Instant zero = Instant.parse("1601-01-01T00:00:00Z");
    Instant last = zero.plus(Duration.ofNanos(100).multipliedBy(Long.MAX_VALUE));
    Instant first = zero.plus(Duration.ofNanos(100).multipliedBy(Long.MIN_VALUE));
    assertThat(Variant.ofArray(DATE_TIME, List.of(first, last)).elements())
        .containsExactly(first, last);
    for (Instant beyond : List.of(first.minusNanos(100), last.plusNanos(100))) {
      assertThatIllegalArgumentException().isThrownBy(() -> Variant.of(DATE_TIME, beyond));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DataValue.builder().sourceTimestamp(beyond).build());
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DataValue.builder().serverTimestamp(beyond).build());
    }
  }

  @Test
  void dimensionsMustHoldTheElements() {
    assertThat(Variant.ofMatrix(INT32, List.of(1, 2), List.of(2, 1)))
        .hasToString("Int32[2, 1] [1, 2]");
    assertThat(Variant.ofMatrix(INT32, List.of(), List.of(0, 3)).isArray()).isTrue();
    for (List<Integer> dimensions : List.of(List.<Integer>of(), List.of(2), List.of(-1, -1))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Variant.ofMatrix(INT32, List.of(1), dimensions));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.ofMatrix(INT32, List.of(), Collections.nCopies(4, 65536)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variant.ofArray(BuiltInType.NULL, List.of()));
  }

  @Test
  void variantsNestOnlyInArrays() {
    assertThat(Variant.ofArray(VARIANT, List.of(Variant.NULL))).hasToString("Variant[1] [null]");
    assertThatIllegalArgumentException().isThrownBy(() -> Variant.of(VARIANT, int32(1)));
  }

  @Test
  void onlyAScalarOfThatClassIsAScalar() {
    assertThat(int32(5).scalar(Long.class)).contains(5L);
    assertThat(int32(5).scalar(String.class)).isEmpty();
    assertThat(Variant.ofArray(INT32, List.of(5)).scalar(Long.class)).isEmpty();
    assertThat(Variant.NULL.scalar(Object.class)).isEmpty();
  }

  @Test
  void defaultsAreZeroFalseEmptyOrNull() {
    assertThat(
            Arrays.stream(BuiltInType.values())
                .flatMap(type -> Variant.defaultOf(type).elements().stream()))
        .containsExactly(
            false,
            0L,
            0L,
            0L,
            0L,
            0L,
            0L,
            0L,
            UnsignedLong.ZERO,
            0f,
            0d,
            "",
            Instant.parse("1601-01-01T00:00:00Z"),
            Guids.NULL,
            ByteString.EMPTY,
            "",
            NodeId.NULL,
            ExpandedNodeId.builder().build(),
            GOOD,
            QualifiedName.NULL,
            LocalizedText.EMPTY,
            ExtensionObject.NULL,
            DataValue.builder().build(),
            DiagnosticInfo.builder().build());
  }

  @Test
  void aNullOrEmptyMemberEqualsAnAbsentOne() {
    ExtensionObject bare = ExtensionObject.of(TANK, Map.of());
    for (BuiltInType type :
        List.of(
            BuiltInType.NULL,
            STRING,
            XML_ELEMENT,
            BYTE_STRING,
            GUID,
            NODE_ID,
            EXPANDED_NODE_ID,
            QUALIFIED_NAME,
            LOCALIZED_TEXT,
            EXTENSION_OBJECT)) {
      assertThat(
              ExtensionObject.of(
                  TANK,
                  Map.of("A", Variant.defaultOf(type), "B", Variant.ofArray(INT32, List.of()))))
          .isEqualTo(bare)
          .hasSameHashCodeAs(bare);
    }
    for (Variant member : List.of(int32(0), text("a"), Variant.ofArray(STRING, List.of("")))) {
      assertThat(ExtensionObject.of(TANK, Map.of("A", member))).isNotEqualTo(bare);
    }
  }

  @Test
  void anExtensionObjectShowsWhatItHolds() {
    assertThat(ExtensionObject.NULL).hasToString("null");
    assertThat(ExtensionObject.of(standard(1), Map.of("A", int32(1))))
        .hasToString("i=1 {A=Int32 1}");
    assertThat(ExtensionObject.ofBinary(standard(1), ByteString.parse("ff"))).hasToString("i=1 ff");
    assertThat(ExtensionObject.NULL.member("A")).isEqualTo(Variant.NULL);
  }
}
