package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.ExtensionObject;
import org.immutables.value.Value;

/**
 * One operator of a filter with its operands, such as that Severity is greater than 500.
 *
 * <p>Whether the operands suit the operator is not checked here.
 */
@Value.Immutable
@ValueStyle
public abstract class ContentFilterElement {

  ContentFilterElement() {}

  /** Returns an operator with its operands. */
  public static ContentFilterElement of(int filterOperator, ExtensionObject... filterOperands) {
    return builder().filterOperator(filterOperator).addFilterOperands(filterOperands).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableContentFilterElement.builder();
  }

  /** Returns one of the {@link FilterOperator} constants, or any other number that has arrived. */
  @Value.Default
  public int filterOperator() {
    return FilterOperator.EQUALS;
  }

  /** Returns the operands, which {@link FilterOperands} makes and reads. */
  public abstract ImmutableList<ExtensionObject> filterOperands();

  /** Returns a copy with another {@link #filterOperator()}. */
  public abstract ContentFilterElement withFilterOperator(int filterOperator);

  /** Returns a copy with another {@link #filterOperands()}. */
  public abstract ContentFilterElement withFilterOperands(
      Iterable<? extends ExtensionObject> filterOperands);

  /** Builds a {@link ContentFilterElement}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ContentFilterElement#filterOperator()}. */
    @CanIgnoreReturnValue
    public abstract Builder filterOperator(int filterOperator);

    /** Sets {@link ContentFilterElement#filterOperands()}. */
    @CanIgnoreReturnValue
    public abstract Builder filterOperands(Iterable<? extends ExtensionObject> filterOperands);

    /** Appends to {@link ContentFilterElement#filterOperands()}. */
    @CanIgnoreReturnValue
    public abstract Builder addFilterOperands(ExtensionObject... elements);

    /** Returns the value. */
    public abstract ContentFilterElement build();
  }
}
