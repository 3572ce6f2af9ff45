package io.github.pubsubrules.tck.assertions;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.subscriber.MirrorDescription;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on the nodes that a host is to make for a mirror. */
public final class MirrorAssert extends AbstractAssert<MirrorAssert, MirrorDescription> {
  MirrorAssert(@Nullable MirrorDescription actual) {
    super(actual, MirrorAssert.class);
  }

  /** Asserts one Variable for each field, in order, with its id, name and rank. */
  @CanIgnoreReturnValue
  public MirrorAssert hasVariablesFor(DataSetMetaDataType metaData) {
    isNotNull();
    return expect(
        "Variables",
        Lists.transform(
            metaData.fields(),
            field -> List.of(field.name(), field.dataSetFieldId(), field.valueRank())),
        Lists.transform(
            actual.variables(),
            made -> List.of(made.name(), made.dataSetFieldId(), made.attributes().valueRank())));
  }

  /** Asserts all DataTypes that the host has to make, in their order. */
  @CanIgnoreReturnValue
  public MirrorAssert addsDataTypes(NodeId... dataTypes) {
    isNotNull();
    return expect("new DataTypes", List.of(dataTypes), actual.missingDataTypes().keySet().asList());
  }

  /** Goes on to the result that says whether every field's DataType is known or can be made. */
  public ResultAssert status() {
    isNotNull();
    return new ResultAssert(actual.status());
  }

  private MirrorAssert expect(String what, List<?> expected, List<?> found) {
    if (!expected.equals(found)) {
      throw failure("Expected the %s %s but found %s", what, Text.show(expected), Text.show(found));
    }
    return this;
  }
}
