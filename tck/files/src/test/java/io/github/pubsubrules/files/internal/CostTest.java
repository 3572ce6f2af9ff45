package io.github.pubsubrules.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.files.Samples;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CostTest {
  @Test
  void aFileCostsWhatItDoesWithoutAnEntryPlusThatEntry() {
    DataSetWriterDataType writer =
        DataSetWriterDataType.builder()
            .name("W")
            .messageSettings(Samples.standard(15664, "DataSetMessageContentMask", Variant.NULL))
            .build();
    UABinaryFileDataType with = Samples.file(Samples.group(writer));
    Cost without = Cost.ofFile(Samples.file(Samples.group()));

    // The members in turn; the settings have an id, a form, a length and one UInt32.
    assertThat(Cost.ofEntry(writer))
        .isEqualTo(new Cost(5 + 1 + 2 + 4 + 4 + 4 + 4 + 3 + (4 + 1 + 4 + 4), 2));
    assertThat(Cost.ofFile(with)).isEqualTo(without.plus(Cost.ofEntry(writer)));
    assertThat(Cost.ofFile(with).minus(Cost.ofEntry(writer))).isEqualTo(without);
    assertThat(Cost.ofFile(with).bytes()).isEqualTo(PubSubFiles.encode(with).length);
  }

  @Test
  void aTotalMayReachTheLimitsButNotPassThem() {
    Cost most = new Cost(64 << 20, 1_000_000);

    assertThatCode(most::checkLimits).doesNotThrowAnyException();
    assertThatThrownBy(most.plus(new Cost(1, 0))::checkLimits).hasMessageContaining("64 MiB");
    assertThatThrownBy(most.plus(new Cost(0, 1))::checkLimits).hasMessageContaining("1000000");
  }

  @Test
  void anEntryMayBeAsDeepAsInAFile() {
    Variant deepest = Variant.of(BuiltInType.BYTE, 1);
    for (int level = 1; level < 64; level++) {
      deepest = Variant.ofArray(BuiltInType.VARIANT, List.of(deepest));
    }
    KeyValuePair entry = KeyValuePair.of(QualifiedName.NULL, deepest);
    KeyValuePair deeper = entry.withValue(Variant.ofArray(BuiltInType.VARIANT, List.of(deepest)));

    assertThat(Cost.ofFile(Samples.file(Samples.group())).plus(Cost.ofEntry(entry)))
        .isEqualTo(Cost.ofFile(Samples.fileWith(deepest)));
    assertThatThrownBy(() -> Cost.ofEntry(deeper))
        .isInstanceOfSatisfying(CodecException.class, e -> assertThat(e.isPastLimit()).isTrue());
  }
}
