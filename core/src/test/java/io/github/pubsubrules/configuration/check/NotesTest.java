package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
  private static List<Finding> ofAction(long sourceType, double keepAliveTime, long keyFrameCount) {
    return ConfigurationCheck.findings(
        tree(
            dataSet("Act")
                .withDataSetSource(
                    OtherDataSetSource.of(ExtensionObject.withoutBody(standard(sourceType)))),
            connection(
                "C",
                1,
                writerGroup("G", 1, writer("W", 1, "Act").withKeyFrameCount(keyFrameCount))
                    .withKeepAliveTime(keepAliveTime))));
  }

  @ParameterizedTest
  @ValueSource(longs = {18594, 18793, 18795})
  void tree5_aGroupOfActionsHasNoKeepAliveAndNoKeyFrames(long source) {
    assertThat(ofAction(source, 0, 0)).isEmpty();
    assertThat(ofAction(source, 1, 0)).singleElement().asString().contains("KeepAliveTime 1.0");
    assertThat(ofAction(source, 0, 1)).singleElement().asString().contains("acyclic");
  }

  @Test
  void tree5_aSourceOfTheAbstractTypeIsNeitherCyclicNorAnAction() {
    assertThat(ofAction(15580, 100, 0)).isEmpty();
    assertThat(ofAction(15580, 0, 0)).singleElement().asString().contains("KeepAliveTime 0.0");
  }

  @ParameterizedTest
  @CsvSource({"0,0,true", "20,10,false"})
  void tree5_onlyAMissingVersionIsAdvice(long major, long minor, boolean isAdvice) {
    assertThat(
            ConfigurationCheck.findings(
                tree(dataSet(metaData("Tank").withConfigurationVersion(version(major, minor))))))
        .extracting(Finding::rule, Finding::isAdvice)
        .containsExactly(tuple(RuleId.TREE_5, isAdvice));
  }

  @ParameterizedTest
  @CsvSource({
    "-1,0,true",
    "0,0,true",
    "2,2,true",
    "-1,1,false",
    "0,1,false",
    "1,0,false",
    "1,2,false"
  })
  void meta2_dimensionsThatContradictTheRankAreNotedButSound(
      int rank, int dimensions, boolean agree) {
    FieldMetaData field =
        field("A", 1).withValueRank(rank).withArrayDimensions(Collections.nCopies(dimensions, 4L));
    PubSubConfiguration2DataType configuration =
        tree(dataSet(metaData("Tank").withFields(List.of(field))));

    assertThat(ConfigurationCheck.findings(configuration).stream().map(Finding::rule).toList())
        .isEqualTo(agree ? List.of() : List.of(RuleId.META_2));
    assertThat(ConfigurationCheck.isSound(configuration)).isTrue();
  }
}
