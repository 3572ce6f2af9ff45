package io.github.pubsubrules.tck.assertions;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on a published data set, such as that it selects two fields of an event. */
public final class DataSetAssert extends AbstractAssert<DataSetAssert, PublishedDataSetDataType> {
  DataSetAssert(@Nullable PublishedDataSetDataType actual) {
    super(actual, DataSetAssert.class);
  }

  /** Asserts the names of all fields, in order. */
  @CanIgnoreReturnValue
  public DataSetAssert hasFields(String... names) {
    return expect(
        "the fields",
        List.of(names),
        dataSet -> Lists.transform(dataSet.dataSetMetaData().fields(), FieldMetaData::name));
  }

  /** Asserts that there is an extension field with this name and value. */
  @CanIgnoreReturnValue
  public DataSetAssert hasExtensionField(QualifiedName name, Variant value) {
    return expect(
        "the extension field " + Text.show(name),
        value,
        dataSet -> dataSet.extensionField(name).<Object>map(found -> found).orElse("none"));
  }

  /** Asserts that the source is of events, with exactly these operands. */
  @CanIgnoreReturnValue
  public DataSetAssert selects(List<SimpleAttributeOperand> operands) {
    return expect(
        "the operands",
        operands,
        dataSet ->
            dataSet
                .publishedEvents()
                .<Object>map(PublishedEventsDataType::selectedFields)
                .orElse("no event source"));
  }

  /** Asserts which part of the version is later than in an earlier state of the data set. */
  @CanIgnoreReturnValue
  public DataSetAssert hasVersionChange(ChangeLevel level, PublishedDataSetDataType since) {
    return expect(
        "the change of version",
        level,
        dataSet -> change(since.configurationVersion(), dataSet.configurationVersion()));
  }

  private static Object change(
      ConfigurationVersionDataType before, ConfigurationVersionDataType after) {
    long major = after.majorVersion().value() - before.majorVersion().value();
    long minor = after.minorVersion().value() - before.minorVersion().value();
    if (major < 0 || minor < 0) {
      return "a step back from " + before + " to " + after;
    }
    if (major > 0) {
      return ChangeLevel.MAJOR;
    }
    return minor > 0 ? ChangeLevel.MINOR : ChangeLevel.NONE;
  }

  private DataSetAssert expect(
      String what, Object expected, Function<PublishedDataSetDataType, Object> part) {
    isNotNull();
    Object found = part.apply(actual);
    if (!expected.equals(found)) {
      throw failure(
          "Expected %s of %s to be %s but found %s",
          what, Text.quote(actual.name()), Text.show(expected), Text.show(found));
    }
    return this;
  }
}
