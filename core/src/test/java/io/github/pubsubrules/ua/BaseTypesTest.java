package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.pubsubrules.internal.Text;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaseTypesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2:2",
        "3:1",
        "-1",
        "+1",
        "1:",
        ":1",
        "1,",
        ",1",
        "1: 2",
        "1:2:3",
        "2147483648",
        "99999999999999999999",
        "١",
        "/",
        "a"
      })
  void rng1_malformedRangesAreRefused(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NumericRange.parse(text))
        .withMessageContaining('"' + text + '"');
  }

  @Test
  void rng1_aRangeHasBoundsForEachDimension() {
    NumericRange range = NumericRange.parse("007,2:5,0:2147483647");
    assertThat(range.dimensions()).isEqualTo(3);
    assertThat(List.of(range.first(0), range.last(0), range.first(1), range.last(1)))
        .containsExactly(7, 7, 2, 5);
    assertThat(List.of(range.size(0), range.size(1), range.size(2)))
        .containsExactly(1L, 4L, 1L << 31);
    assertThat(range).hasToString("7,2:5,0:2147483647");
    assertThat(NumericRange.parse("")).isEqualTo(NumericRange.NONE);
  }

  @Test
  void ver1_versionsAreSecondsSince2000() {
    Instant start = Instant.parse("2025-01-01T00:00:00Z");
    assertThat(VersionTime.from(start.plusMillis(999)))
        .isEqualTo(VersionTime.of(789004800))
        .hasToString("789004800");
    assertThat(VersionTime.of(789004800).toInstant()).isEqualTo(start);
    assertThat(VersionTime.from(Instant.MIN).value()).isZero();
    assertThat(VersionTime.from(Instant.MAX).value()).isEqualTo(0xFFFF_FFFFL);
    assertThat(VersionTime.MAX).isGreaterThan(VersionTime.NONE);
    assertThatIllegalArgumentException().isThrownBy(() -> VersionTime.of(1L << 32));
  }

  @ParameterizedTest
  @CsvSource({
    "Good,0x00000000",
    "Good_LocalOverride,0x00960000",
    "Uncertain_LastUsableValue,0x40900000",
    "Uncertain_SubstituteValue,0x40910000",
    "Bad_ResourceUnavailable,0x80040000",
    "Bad_NothingToDo,0x800F0000",
    "Bad_DataTypeIdUnknown,0x80110000",
    "Bad_UserAccessDenied,0x801F0000",
    "Bad_NoCommunication,0x80310000",
    "Bad_NodeIdInvalid,0x80330000",
    "Bad_NodeIdUnknown,0x80340000",
    "Bad_AttributeIdInvalid,0x80350000",
    "Bad_IndexRangeInvalid,0x80360000",
    "Bad_IndexRangeNoData,0x80370000",
    "Bad_NotReadable,0x803A0000",
    "Bad_NotWritable,0x803B0000",
    "Bad_OutOfRange,0x803C0000",
    "Bad_NotFound,0x803E0000",
    "Bad_FilterNotAllowed,0x80450000",
    "Bad_BrowseNameDuplicated,0x80610000",
    "Bad_NoMatch,0x806F0000",
    "Bad_TypeMismatch,0x80740000",
    "Bad_OutOfService,0x808D0000",
    "Bad_DeadbandFilterInvalid,0x808E0000",
    "Bad_InvalidArgument,0x80AB0000",
    "Bad_InvalidState,0x80AF0000",
    "Bad_TooManyMonitoredItems,0x80DB0000",
    "0xC0FF0001,0xc0ff0001"
  })
  void statusCodesHaveTheStandardsNumbers(String name, String number) {
    assertThat(StatusCode.parse(name).value()).isEqualTo(Long.decode(number));
    assertThat(StatusCode.parse(number)).hasToString(name);
  }

  @ParameterizedTest
  @CsvSource({
    "0x3FFFFFFF,true,false,false",
    "0x40000000,false,true,false",
    "0x7FFFFFFF,false,true,false",
    "0x80000000,false,false,true",
    "0xC0000000,false,false,true"
  })
  void theTopBitsAreTheSeverity(String number, boolean good, boolean uncertain, boolean bad) {
    assertThat(StatusCode.parse(number))
        .extracting(StatusCode::isGood, StatusCode::isUncertain, StatusCode::isBad)
        .containsExactly(good, uncertain, bad);
  }

  @Test
  void malformedCodesBytesAndGuidsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StatusCode.parse("0x8000"))
        .withMessageContaining("0x8000");
    assertThatIllegalArgumentException().isThrownBy(() -> StatusCode.of(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByteString.parse("abc"))
        .withMessageContaining("abc");
    assertThatIllegalArgumentException().isThrownBy(() -> Guids.parse("1-1-1-1-1"));
  }

  @Test
  void aByteStringSharesNoArray() {
    byte[] bytes = {1, -1};
    ByteString value = ByteString.of(bytes);
    bytes[0] = 9;
    value.toByteArray()[1] = 9;
    assertThat(value).hasToString("01ff");
    assertThat(value.length()).isEqualTo(2);
  }

  @Test
  void aLocalizedTextShowsItsLocale() {
    assertThat(LocalizedText.of("de", "Stand"))
        .hasToString("Stand (de)")
        .extracting(LocalizedText::locale, LocalizedText::text)
        .containsExactly("de", "Stand");
    assertThat(LocalizedText.of("Level")).hasToString("Level");
  }

  @Test
  void typesAndAttributesAreFoundByNumber() {
    for (int id = 0; id <= 25; id++) {
      assertThat(BuiltInType.fromId(id).map(BuiltInType::id)).contains(id);
    }
    assertThat(BuiltInType.fromId(-1)).isEmpty();
    assertThat(BuiltInType.fromId(26)).isEmpty();
    assertThat(UINT32).hasToString("UInt32");
    assertThat(
            LongStream.range(0, 30)
                .filter(id -> AttributeId.fromId(id).filter(found -> found.id() == id).isPresent()))
        .containsExactly(
            1L, 2L, 3L, 4L, 5L, 6L, 7L, 13L, 14L, 15L, 16L, 17L, 18L, 19L, 20L, 24L, 25L, 26L, 27L);
  }

  @Test
  void textIsSafeToShow() {
    assertThat(
            Text.escape(
                "a\033[0m\n\u202e\u2028\ud800\ufffe\uffffé😀" + Character.toString(0xE0001)))
        .isEqualTo("a\\u001b[0m\\u000a\\u202e\\u2028\\ud800\\ufffe\\uffffé😀\\udb40\\udc01");
    assertThat(Text.show("x".repeat(200))).isEqualTo("x".repeat(200));
    assertThat(quote("x".repeat(201))).isEqualTo('"' + "x".repeat(200) + "...\"");
  }
}
