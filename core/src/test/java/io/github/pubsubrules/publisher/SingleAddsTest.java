package io.github.pubsubrules.publisher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Single adds hand a filter of the names and ids on to the next. It must never change an answer.
 */
class SingleAddsTest {
  private static final PublishedVariableDataType LEVEL =
      PublishedVariableDataType.of(NodeId.of(1, "Level"));
  private static final CallContext CONTEXT =
      CallContext.of(
          InMemoryAddressSpace.builder()
              .variable(LEVEL.publishedVariable(), BuiltInType.DOUBLE)
              .build(),
          VersionTime.of(100));
  private static final PublishedDataSetDataType EMPTY =
      PublisherRules.emptyDataSet("Tank", CONTEXT.now());

  private static Outcome<PublishedDataSetDataType> add(
      PublishedDataSetDataType dataSet, String alias) {
    return PublisherRules.addVariables(
        dataSet,
        dataSet.configurationVersion(),
        List.of(alias),
        List.of(false),
        List.of(LEVEL),
        CONTEXT);
  }

  private static PublishedDataSetDataType grown(int fields) {
    PublishedDataSetDataType dataSet = EMPTY;
    for (int i = 0; i < fields; i++) {
      dataSet = add(dataSet, "F" + i).state();
    }
    return dataSet;
  }

  @Test
  void meta4_everyEarlierAliasStaysInUse() {
    PublishedDataSetDataType dataSet = grown(100);

    assertThat(dataSet.dataSetMetaData().fields()).hasSize(100);
    for (int i = 0; i < 100; i++) {
      assertThat(add(dataSet, "F" + i).results().get(0).code())
          .isEqualTo(StatusCode.BAD_BROWSE_NAME_DUPLICATED);
    }
  }

  @Test
  void meta4_aliasesWithOneHashAreTwoAliases() {
    assertThat(add(add(EMPTY, "Aa").state(), "BB").results()).containsExactly(Result.GOOD);
  }

  @Test
  void meta4_fieldsThatWereReplacedCount() {
    PublishedDataSetDataType dataSet = grown(1);
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    PublishedDataSetDataType renamed =
        dataSet.withDataSetMetaData(
            metaData.withFields(List.of(metaData.fields().get(0).withName("Renamed"))));

    assertThat(add(renamed, "Renamed").results().get(0).code())
        .isEqualTo(StatusCode.BAD_BROWSE_NAME_DUPLICATED);
    assertThat(add(renamed, "F0").results()).containsExactly(Result.GOOD);
  }

  @Test
  void meta5_anIdThatAnEarlierAddGaveStaysInUse() {
    // Both aliases are "?" in UTF-8, and the version is set back, so both would derive one id.
    PublishedDataSetDataType one = add(EMPTY, "\ud800").state();
    PublishedDataSetDataType setBack =
        one.withDataSetMetaData(
            one.dataSetMetaData().withConfigurationVersion(EMPTY.configurationVersion()));

    assertThat(add(setBack, "?").state().dataSetMetaData().fields())
        .extracting(FieldMetaData::dataSetFieldId)
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void theSourceIsLikeOneThatWasBuilt() {
    PublishedDataItemsDataType source =
        (PublishedDataItemsDataType) grown(1).dataSetSource().orElseThrow();
    PublishedDataItemsDataType built = PublishedDataItemsDataType.of(List.of(LEVEL));

    new EqualsTester()
        .addEqualityGroup(source, built)
        .addEqualityGroup(
            source.withPublishedData(List.of()), PublishedDataItemsDataType.of(List.of()))
        .testEquals();
    assertThat(source.withPublishedData(List.of(LEVEL))).isSameAs(source);
    assertThat(source.toString()).isEqualTo(built.toString()).contains("Level");
  }

  @Test
  void theFilterRulesOutNearlyAllOtherKeys() {
    for (int size : new int[] {126, 127, 128}) {
      KeyFilter filter = FilteredDataItems.filterOf(grown(size)).orElseThrow();

      // At most 4 of 32 bits are set, and a key needs two: under 2% pass.
      assertThat(
              IntStream.range(0, 10_000)
                  .mapToObj(i -> UUID.nameUUIDFromBytes(("G" + i).getBytes(StandardCharsets.UTF_8)))
                  .filter(filter::mayContain)
                  .count())
          .isLessThan(200);
    }
  }
}
