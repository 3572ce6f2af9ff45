package io.github.pubsubrules.subscriber;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import org.immutables.value.Value;

/** A Property of a {@link MirrorVariable}, such as its EURange (MIR-6). */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class MirrorProperty {
  MirrorProperty() {}

  /** Returns the key of the field's property. */
  public abstract QualifiedName browseName();

  /** Returns the DataType, ValueRank and ArrayDimensions, which are those of the value. */
  public abstract VariableAttributes attributes();

  /** Returns the value. */
  public abstract Variant value();
}
