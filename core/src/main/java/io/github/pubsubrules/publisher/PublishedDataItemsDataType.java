package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A source made of Variables, such as one entry for {@code ns=2;s=Tank.Level}. */
@Value.Immutable
@ValueStyle
public abstract non-sealed class PublishedDataItemsDataType
    implements PublishedDataSetSourceDataType {
  PublishedDataItemsDataType() {}

  /** Returns a source with these entries. */
  public static PublishedDataItemsDataType of(List<PublishedVariableDataType> publishedData) {
    return builder().publishedData(publishedData).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutablePublishedDataItemsDataType.builder();
  }

  /** Returns one entry for each field, in the order of the fields. */
  public abstract ImmutableList<PublishedVariableDataType> publishedData();

  /** Returns a copy with another {@link #publishedData()}. */
  public abstract PublishedDataItemsDataType withPublishedData(
      Iterable<? extends PublishedVariableDataType> publishedData);

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PublishedDataItemsDataType that
        && publishedData().equals(that.publishedData());
  }

  @Override
  public final int hashCode() {
    return publishedData().hashCode();
  }

  @Override
  public final String toString() {
    return "PublishedDataItemsDataType{publishedData=" + publishedData() + "}";
  }

  /** Builds a {@link PublishedDataItemsDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PublishedDataItemsDataType#publishedData()}. */
    @CanIgnoreReturnValue
    public abstract Builder publishedData(
        Iterable<? extends PublishedVariableDataType> publishedData);

    /** Appends to {@link PublishedDataItemsDataType#publishedData()}. */
    @CanIgnoreReturnValue
    public abstract Builder addPublishedData(PublishedVariableDataType... elements);

    /** Returns the value. */
    public abstract PublishedDataItemsDataType build();
  }
}
