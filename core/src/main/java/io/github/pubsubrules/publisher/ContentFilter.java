package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * Says which events are published (OPC 10000-4, 7.7). The first element decides, and may refer to
 * later ones.
 *
 * <p>The rules check a filter, and the host evaluates it.
 */
@Value.Immutable
@ValueStyle
public abstract class ContentFilter {

  ContentFilter() {}

  /** Returns a filter of these elements. */
  public static ContentFilter of(ContentFilterElement... elements) {
    return builder().addElements(elements).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableContentFilter.builder();
  }

  /** Returns the elements. Without any, every event passes. */
  public abstract ImmutableList<ContentFilterElement> elements();

  /** Returns a copy with another {@link #elements()}. */
  public abstract ContentFilter withElements(Iterable<? extends ContentFilterElement> elements);

  /** Builds a {@link ContentFilter}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ContentFilter#elements()}. */
    @CanIgnoreReturnValue
    public abstract Builder elements(Iterable<? extends ContentFilterElement> elements);

    /** Appends to {@link ContentFilter#elements()}. */
    @CanIgnoreReturnValue
    public abstract Builder addElements(ContentFilterElement... elements);

    /** Returns the value. */
    public abstract ContentFilter build();
  }
}
