package io.github.pubsubrules.publisher;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.ExtensionObject;
import org.immutables.value.Value;

/**
 * Any other source than published items, such as a vendor's. {@link PublishedEventsDataType} reads
 * one of events.
 */
@Value.Immutable
@ValueStyle
public abstract non-sealed class OtherDataSetSource implements PublishedDataSetSourceDataType {
  OtherDataSetSource() {}

  /** Returns a source that wraps a structure. */
  public static OtherDataSetSource of(ExtensionObject structure) {
    return builder().structure(structure).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableOtherDataSetSource.builder();
  }

  /** Returns the source as it arrived. */
  @Value.Default
  public ExtensionObject structure() {
    return ExtensionObject.NULL;
  }

  /** Returns a copy with another {@link #structure()}. */
  public abstract OtherDataSetSource withStructure(ExtensionObject structure);

  /** Builds a {@link OtherDataSetSource}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link OtherDataSetSource#structure()}. */
    @CanIgnoreReturnValue
    public abstract Builder structure(ExtensionObject structure);

    /** Returns the value. */
    public abstract OtherDataSetSource build();
  }
}
