package io.github.pubsubrules.configuration.check.internal;

import com.google.common.collect.ImmutableListMultimap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import java.util.List;
import java.util.OptionalLong;

/**
 * How the fields of a metadata travel as UADP RawData.
 *
 * @param size the bytes of all fields, if that of each is known
 * @param faults for each of SET-18 to SET-20, a sentence on each field that breaks it
 */
public record RawDataSet(
    List<RawField> fields, OptionalLong size, ImmutableListMultimap<RuleId, String> faults) {
  static RawDataSet of(DataSetMetaDataType metaData) {
    List<RawField> fields = RawEncoding.of(metaData);
    ImmutableListMultimap.Builder<RuleId, String> faults = ImmutableListMultimap.builder();
    for (int i = 0; i < fields.size(); i++) {
      String name = metaData.fields().get(i).name();
      fields
          .get(i)
          .faults()
          .forEach(
              (rule, cause) -> faults.put(rule, "the field " + Text.quote(name) + " " + cause));
    }
    return new RawDataSet(
        fields, fields.stream().reduce(RawField.of(0), RawField::plus).size(), faults.build());
  }
}
