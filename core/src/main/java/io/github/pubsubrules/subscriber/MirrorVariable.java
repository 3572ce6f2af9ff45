package io.github.pubsubrules.subscriber;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.UUID;
import org.immutables.value.Value;

/**
 * The Variable of a mirror for one field. It is a BaseDataVariableType with the AccessLevel
 * CurrentRead (MIR-4).
 */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class MirrorVariable {
  /** What a Variable holds until the first message arrives (MIR-9). */
  public static final DataValue INITIAL_VALUE =
      DataValue.of(Variant.NULL, StatusCode.BAD_WAITING_FOR_INITIAL_DATA);

  MirrorVariable() {}

  /**
   * Returns the field's id, by which the Variable is recognised when the metadata changes (MIR-11).
   */
  public abstract UUID dataSetFieldId();

  /** Returns the browse name and display name. */
  public abstract String name();

  /** Returns the DataType, ValueRank, ArrayDimensions and Description. */
  public abstract VariableAttributes attributes();

  /** Returns the Properties, no two of which have the same name (MIR-6). */
  public abstract ImmutableList<MirrorProperty> properties();
}
