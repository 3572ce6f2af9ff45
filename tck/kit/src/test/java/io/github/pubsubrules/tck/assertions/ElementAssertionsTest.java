package io.github.pubsubrules.tck.assertions;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThatDataSet;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.MirrorDescription;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The assertions on data sets, mirrors and fit fail when they should, and say why. */
class ElementAssertionsTest {
  private static final QualifiedName SITE = QualifiedName.of(0, "Site");
  private static final DataSetMetaDataType META_DATA =
      DataSetMetaDataType.empty()
          .withFields(
              List.of(
                  FieldMetaData.builder()
                      .name("Level")
                      .dataType(NodeId.of(0, 11))
                      .builtInType(11)
                      .build()))
          .withConfigurationVersion(ConfigurationVersionDataType.of(5, 6));
  private static final PublishedDataSetDataType TANK =
      PublishedDataSetDataType.builder().name("Tank").dataSetMetaData(META_DATA).build();

  private static void assertFails(ThrowingCallable assertion, String... words) {
    assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContainingAll(words);
  }

  private static PublishedDataSetDataType at(long major, long minor) {
    return TANK.withDataSetMetaData(
        META_DATA.withConfigurationVersion(ConfigurationVersionDataType.of(major, minor)));
  }

  private static FitReport readerOf(int writerId) {
    return FitCheck.report(
        PubSubConfiguration2DataType.builder()
            .addConnections(
                PubSubConnectionDataType.builder()
                    .addWriterGroups(
                        WriterGroupDataType.builder()
                            .addDataSetWriters(
                                DataSetWriterDataType.builder().dataSetWriterId(1).build())
                            .build())
                    .addReaderGroups(
                        ReaderGroupDataType.builder()
                            .addDataSetReaders(
                                DataSetReaderDataType.builder().dataSetWriterId(writerId).build())
                            .build())
                    .build())
            .build());
  }

  @Test
  void onADataSet() {
    assertThatDataSet(TANK).hasFields("Level").hasVersionChange(ChangeLevel.MINOR, at(5, 5));

    assertFails(() -> assertThatDataSet(TANK).hasFields("Flow"), "Tank", "Flow", "Level");
    assertFails(
        () -> assertThatDataSet(TANK).hasExtensionField(SITE, Variant.NULL), "Site", "none");
    assertFails(() -> assertThatDataSet(TANK).selects(List.of()), "no event source");
    assertFails(
        () -> assertThatDataSet(TANK).hasVersionChange(ChangeLevel.MINOR, at(4, 4)), "MAJOR");
    assertFails(
        () -> assertThatDataSet(TANK).hasVersionChange(ChangeLevel.NONE, at(5, 7)), "a step back");
  }

  @Test
  void onAMirror() {
    MirrorDescription mirror =
        MirrorDescription.of(
            META_DATA,
            SubscribedDataSetMirrorDataType.of("Tank", List.of()),
            InMemoryAddressSpace.builder().build());

    assertFails(() -> assertThat(mirror).hasVariablesFor(DataSetMetaDataType.empty()), "Level");
    assertFails(() -> assertThat(mirror).addsDataTypes(NodeId.of(1, 7)), "ns=1;i=7");
    assertFails(() -> assertThat(mirror).status().isBad(), "Good");
  }

  @Test
  void onFit() {
    assertThat(readerOf(1)).deliversToAllReaders();
    assertThat(readerOf(2)).isBlockedOnlyBy(RuleId.FIT_5);

    assertFails(() -> assertThat(readerOf(2)).deliversToAllReaders(), "blocks: ", "FIT-5");
    assertFails(
        () -> assertThat(readerOf(2)).isBlockedOnlyBy(RuleId.FIT_6), "FIT-6 alone", "FIT-5");
    assertFails(() -> assertThat(readerOf(1)).isBlockedOnlyBy(RuleId.FIT_5), "FIT-5 alone");
    assertFails(
        () ->
            assertThat(FitCheck.report(PubSubConfiguration2DataType.empty()))
                .deliversToAllReaders(),
        "0 readers");
  }
}
