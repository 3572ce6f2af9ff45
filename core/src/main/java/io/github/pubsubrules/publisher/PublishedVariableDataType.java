package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import org.immutables.value.Value;

/**
 * The source of one field, such as the Value of {@code ns=2;s=Tank.Level}.
 *
 * <p>A malformed range and an unknown attribute or deadband type are valid here, so that the rules
 * can refuse them.
 */
@Value.Immutable
@ValueStyle
public abstract class PublishedVariableDataType {
  PublishedVariableDataType() {}

  /** Returns an entry for the whole Value of a Variable. */
  public static PublishedVariableDataType of(NodeId publishedVariable) {
    return builder().publishedVariable(publishedVariable).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutablePublishedVariableDataType.builder();
  }

  /**
   * Returns the Variable, or the null NodeId for an extension field or a field without a source.
   */
  @Value.Default
  public NodeId publishedVariable() {
    return NodeId.NULL;
  }

  /** Returns the {@link AttributeId#id()}; that of Value by default. */
  @Value.Default
  public long attributeId() {
    return AttributeId.VALUE.id();
  }

  /** Returns the wanted sampling interval as given; see {@link #effectiveSamplingInterval()}. */
  @Value.Default
  public double samplingIntervalHint() {
    return -1;
  }

  /** Returns 0 for no deadband, 1 for an absolute one, 2 for one in percent of the EURange. */
  @Value.Default
  public long deadbandType() {
    return 0;
  }

  /** Returns the size of the deadband. */
  @Value.Default
  public double deadbandValue() {
    return 0;
  }

  /** Returns the text of a {@link NumericRange}, empty for the whole value. */
  @Value.Default
  public String indexRange() {
    return "";
  }

  /** Returns what is published while the source is Bad, or the name of an extension field. */
  @Value.Default
  public Variant substituteValue() {
    return Variant.NULL;
  }

  /** Returns the names of the Properties that go into the field's metadata. */
  public abstract ImmutableList<QualifiedName> metaDataProperties();

  /**
   * Returns the hint in milliseconds, with -1 (the publishing interval) for any negative one or
   * NaN. 0 is as fast as practical (PUB-18).
   */
  public final double effectiveSamplingInterval() {
    return samplingIntervalHint() >= 0 ? samplingIntervalHint() : -1;
  }

  /** Returns a copy with another {@link #publishedVariable()}. */
  public abstract PublishedVariableDataType withPublishedVariable(NodeId publishedVariable);

  /** Returns a copy with another {@link #attributeId()}. */
  public abstract PublishedVariableDataType withAttributeId(long attributeId);

  /** Returns a copy with another {@link #samplingIntervalHint()}. */
  public abstract PublishedVariableDataType withSamplingIntervalHint(double samplingIntervalHint);

  /** Returns a copy with another {@link #deadbandType()}. */
  public abstract PublishedVariableDataType withDeadbandType(long deadbandType);

  /** Returns a copy with another {@link #deadbandValue()}. */
  public abstract PublishedVariableDataType withDeadbandValue(double deadbandValue);

  /** Returns a copy with another {@link #indexRange()}. */
  public abstract PublishedVariableDataType withIndexRange(String indexRange);

  /** Returns a copy with another {@link #substituteValue()}. */
  public abstract PublishedVariableDataType withSubstituteValue(Variant substituteValue);

  /** Returns a copy with another {@link #metaDataProperties()}. */
  public abstract PublishedVariableDataType withMetaDataProperties(
      Iterable<? extends QualifiedName> metaDataProperties);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("attributeId", attributeId());
    Unsigned.checkUInt32("deadbandType", deadbandType());
  }

  /** Builds a {@link PublishedVariableDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PublishedVariableDataType#publishedVariable()}. */
    @CanIgnoreReturnValue
    public abstract Builder publishedVariable(NodeId publishedVariable);

    /** Sets {@link PublishedVariableDataType#attributeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder attributeId(long attributeId);

    /** Sets {@link PublishedVariableDataType#samplingIntervalHint()}. */
    @CanIgnoreReturnValue
    public abstract Builder samplingIntervalHint(double samplingIntervalHint);

    /** Sets {@link PublishedVariableDataType#deadbandType()}. */
    @CanIgnoreReturnValue
    public abstract Builder deadbandType(long deadbandType);

    /** Sets {@link PublishedVariableDataType#deadbandValue()}. */
    @CanIgnoreReturnValue
    public abstract Builder deadbandValue(double deadbandValue);

    /** Sets {@link PublishedVariableDataType#indexRange()}. */
    @CanIgnoreReturnValue
    public abstract Builder indexRange(String indexRange);

    /** Sets {@link PublishedVariableDataType#substituteValue()}. */
    @CanIgnoreReturnValue
    public abstract Builder substituteValue(Variant substituteValue);

    /** Sets {@link PublishedVariableDataType#metaDataProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder metaDataProperties(
        Iterable<? extends QualifiedName> metaDataProperties);

    /** Appends to {@link PublishedVariableDataType#metaDataProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addMetaDataProperties(QualifiedName... elements);

    /** Returns the value. */
    public abstract PublishedVariableDataType build();
  }
}
