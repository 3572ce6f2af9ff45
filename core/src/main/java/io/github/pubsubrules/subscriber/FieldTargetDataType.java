package io.github.pubsubrules.subscriber;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.Variant;
import java.util.UUID;
import org.immutables.value.Value;

/**
 * Where a received field is written, such as to the Value of {@code ns=2;s=Display.Level}.
 *
 * <p>Malformed ranges and an unknown attribute or handling are valid here, so that the rules can
 * refuse them.
 */
@Value.Immutable
@ValueStyle
public abstract class FieldTargetDataType {
  FieldTargetDataType() {}

  /** Returns a target that takes a whole field into the Value of a Variable. */
  public static FieldTargetDataType of(UUID dataSetFieldId, NodeId targetNodeId) {
    return builder().dataSetFieldId(dataSetFieldId).targetNodeId(targetNodeId).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableFieldTargetDataType.builder();
  }

  /** Returns the id of the field in the reader's metadata. */
  @Value.Default
  public UUID dataSetFieldId() {
    return Guids.NULL;
  }

  /** Returns the text of the {@link NumericRange} taken from the field, empty for all of it. */
  @Value.Default
  public String receiverIndexRange() {
    return "";
  }

  /** Returns the Variable that is written. */
  @Value.Default
  public NodeId targetNodeId() {
    return NodeId.NULL;
  }

  /** Returns the {@link AttributeId#id()}; that of Value by default. */
  @Value.Default
  public long attributeId() {
    return AttributeId.VALUE.id();
  }

  /** Returns the text of the {@link NumericRange} written in the target, empty for all of it. */
  @Value.Default
  public String writeIndexRange() {
    return "";
  }

  /** Returns what is written while the field has no usable value. */
  @Value.Default
  public OverrideValueHandling overrideValueHandling() {
    return OverrideValueHandling.DISABLED;
  }

  /** Returns the value for {@link OverrideValueHandling#OVERRIDE_VALUE}. */
  @Value.Default
  public Variant overrideValue() {
    return Variant.NULL;
  }

  /** Returns a copy with another {@link #dataSetFieldId()}. */
  public abstract FieldTargetDataType withDataSetFieldId(UUID dataSetFieldId);

  /** Returns a copy with another {@link #receiverIndexRange()}. */
  public abstract FieldTargetDataType withReceiverIndexRange(String receiverIndexRange);

  /** Returns a copy with another {@link #targetNodeId()}. */
  public abstract FieldTargetDataType withTargetNodeId(NodeId targetNodeId);

  /** Returns a copy with another {@link #attributeId()}. */
  public abstract FieldTargetDataType withAttributeId(long attributeId);

  /** Returns a copy with another {@link #writeIndexRange()}. */
  public abstract FieldTargetDataType withWriteIndexRange(String writeIndexRange);

  /** Returns a copy with another {@link #overrideValueHandling()}. */
  public abstract FieldTargetDataType withOverrideValueHandling(
      OverrideValueHandling overrideValueHandling);

  /** Returns a copy with another {@link #overrideValue()}. */
  public abstract FieldTargetDataType withOverrideValue(Variant overrideValue);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("attributeId", attributeId());
  }

  /** Builds a {@link FieldTargetDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link FieldTargetDataType#dataSetFieldId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetFieldId(UUID dataSetFieldId);

    /** Sets {@link FieldTargetDataType#receiverIndexRange()}. */
    @CanIgnoreReturnValue
    public abstract Builder receiverIndexRange(String receiverIndexRange);

    /** Sets {@link FieldTargetDataType#targetNodeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder targetNodeId(NodeId targetNodeId);

    /** Sets {@link FieldTargetDataType#attributeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder attributeId(long attributeId);

    /** Sets {@link FieldTargetDataType#writeIndexRange()}. */
    @CanIgnoreReturnValue
    public abstract Builder writeIndexRange(String writeIndexRange);

    /** Sets {@link FieldTargetDataType#overrideValueHandling()}. */
    @CanIgnoreReturnValue
    public abstract Builder overrideValueHandling(OverrideValueHandling overrideValueHandling);

    /** Sets {@link FieldTargetDataType#overrideValue()}. */
    @CanIgnoreReturnValue
    public abstract Builder overrideValue(Variant overrideValue);

    /** Returns the value. */
    public abstract FieldTargetDataType build();
  }
}
