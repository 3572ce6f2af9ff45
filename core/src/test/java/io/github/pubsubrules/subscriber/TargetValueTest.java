package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_READABLE;
import static io.github.pubsubrules.ua.StatusCode.GOOD_LOCAL_OVERRIDE;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN_LAST_USABLE_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetValueTest {
  private static final FieldMetaData FIELD = field("A", 1).withBuiltInType(6);
  private static final Optional<Variant> LAST = Optional.of(int32(5));
  private static final DataValue FAILED = DataValue.of(int32(1), BAD_NOT_READABLE);

  private static FieldTargetDataType handling(int handling) {
    return target(1, COUNT)
        .withOverrideValueHandling(OverrideValueHandling.of(handling))
        .withOverrideValue(int32(9));
  }

  private static List<DataValue> row(Function<FieldTargetDataType, DataValue> written) {
    return Stream.of(2, 1, 0).map(TargetValueTest::handling).map(written).toList();
  }

  private static List<DataValue> replacements(StatusCode cause) {
    return List.of(
        DataValue.of(int32(9), GOOD_LOCAL_OVERRIDE),
        DataValue.of(int32(5), UNCERTAIN_LAST_USABLE_VALUE),
        DataValue.of(Variant.NULL, cause));
  }

  @Test
  void tgt14_aGoodOrUncertainFieldIsWrittenAsReceived() {
    for (DataValue received :
        List.of(FAILED.withStatus(GOOD), FAILED.withStatus(StatusCode.UNCERTAIN))) {
      assertThat(row(target -> SubscriberRules.targetValue(target, FIELD, LAST, received)))
          .containsOnly(received);
    }
  }

  @Test
  void tgt14_aBadFieldFollowsTheHandling() {
    assertThat(row(target -> SubscriberRules.targetValue(target, FIELD, LAST, FAILED)))
        .isEqualTo(replacements(BAD_NOT_READABLE));
  }

  @ParameterizedTest
  @CsvSource({"DISABLED,Bad_OutOfService", "PAUSED,Bad_OutOfService", "ERROR,Bad_NoCommunication"})
  void tgt14_aReaderThatStopsFollowsTheHandling(PubSubState state, String cause) {
    assertThat(
            row(
                target ->
                    SubscriberRules.targetValueOnStateChange(target, FIELD, LAST, state)
                        .orElseThrow()))
        .isEqualTo(replacements(StatusCode.parse(cause)));
  }

  @ParameterizedTest
  @CsvSource({"OPERATIONAL", "PRE_OPERATIONAL"})
  void tgt14_aReaderThatStartsWritesNothing(PubSubState state) {
    assertThat(SubscriberRules.targetValueOnStateChange(handling(2), FIELD, LAST, state)).isEmpty();
  }

  @Test
  void tgt14_withNothingReceivedTheLastUsableValueIsTheDefault() {
    assertThat(
            Stream.of(
                    FIELD,
                    FIELD.withValueRank(0),
                    FIELD.withValueRank(1).withBuiltInType(0),
                    FIELD.withBuiltInType(99))
                .map(
                    field ->
                        SubscriberRules.targetValue(handling(1), field, Optional.empty(), FAILED)
                            .value()))
        .containsExactly(int32(0), Variant.ofArray(INT32, List.of()), Variant.NULL, Variant.NULL);
  }

  @Test
  void tgt14_thatDefaultHasTheFieldsRank() {
    assertThat(
            Stream.of(2, 1024, Integer.MAX_VALUE)
                .map(
                    rank ->
                        SubscriberRules.targetValue(
                                handling(1), FIELD.withValueRank(rank), Optional.empty(), FAILED)
                            .value()))
        .containsExactly(
            Variant.ofMatrix(INT32, List.of(), List.of(0, 0)),
            Variant.ofMatrix(INT32, List.of(), Collections.nCopies(1024, 0)),
            Variant.NULL);
  }

  @Test
  void handlingsHaveTheStandardsNamesAndNumbers() {
    assertThat(
            List.of(
                OverrideValueHandling.DISABLED,
                OverrideValueHandling.LAST_USABLE_VALUE,
                OverrideValueHandling.OVERRIDE_VALUE))
        .extracting(OverrideValueHandling::value, Object::toString)
        .containsExactly(
            tuple(0, "Disabled"), tuple(1, "LastUsableValue"), tuple(2, "OverrideValue"));
  }
}
