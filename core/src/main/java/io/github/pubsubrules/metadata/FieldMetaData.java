package io.github.pubsubrules.metadata;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import java.util.UUID;
import org.immutables.value.Value;

/**
 * The description of one field of a data set, such as the scalar Double {@code Level}.
 *
 * <p>Whether the members agree with each other is not checked.
 */
@Value.Immutable
@ValueStyle
public abstract class FieldMetaData {
  /** The flag of a field that is copied into the message header. */
  public static final int PROMOTED_FIELD = 1;

  FieldMetaData() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableFieldMetaData.builder();
  }

  /** Returns the name, unique in the data set. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the description for people. */
  @Value.Default
  public LocalizedText description() {
    return LocalizedText.EMPTY;
  }

  /** Returns the DataSetFieldFlags; see {@link #PROMOTED_FIELD}. */
  @Value.Default
  public int fieldFlags() {
    return 0;
  }

  /** Returns the {@link BuiltInType#id()} that values travel as. */
  @Value.Default
  public int builtInType() {
    return 0;
  }

  /** Returns the DataType. Its namespace index refers to the metadata's own list. */
  @Value.Default
  public NodeId dataType() {
    return NodeId.NULL;
  }

  /**
   * Returns the number of dimensions, or -1 scalar (the default), 0 any array, -2 anything, -3
   * scalar or one dimension.
   */
  @Value.Default
  public int valueRank() {
    return -1;
  }

  /** Returns the greatest length of each dimension, 0 where it is unknown. */
  public abstract ImmutableList<Long> arrayDimensions();

  /** Returns the greatest length of a text or ByteString in bytes, or 0. */
  @Value.Default
  public long maxStringLength() {
    return 0;
  }

  /** Returns the id, which stays when the field moves. */
  @Value.Default
  public UUID dataSetFieldId() {
    return Guids.NULL;
  }

  /** Returns the Properties that give the values their meaning. */
  public abstract ImmutableList<KeyValuePair> properties();

  /** Returns a copy with another {@link #name()}. */
  public abstract FieldMetaData withName(String name);

  /** Returns a copy with another {@link #description()}. */
  public abstract FieldMetaData withDescription(LocalizedText description);

  /** Returns a copy with another {@link #fieldFlags()}. */
  public abstract FieldMetaData withFieldFlags(int fieldFlags);

  /** Returns a copy with another {@link #builtInType()}. */
  public abstract FieldMetaData withBuiltInType(int builtInType);

  /** Returns a copy with another {@link #dataType()}. */
  public abstract FieldMetaData withDataType(NodeId dataType);

  /** Returns a copy with another {@link #valueRank()}. */
  public abstract FieldMetaData withValueRank(int valueRank);

  /** Returns a copy with another {@link #arrayDimensions()}. */
  public abstract FieldMetaData withArrayDimensions(Iterable<Long> arrayDimensions);

  /** Returns a copy with another {@link #maxStringLength()}. */
  public abstract FieldMetaData withMaxStringLength(long maxStringLength);

  /** Returns a copy with another {@link #dataSetFieldId()}. */
  public abstract FieldMetaData withDataSetFieldId(UUID dataSetFieldId);

  /** Returns a copy with another {@link #properties()}. */
  public abstract FieldMetaData withProperties(Iterable<? extends KeyValuePair> properties);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt16("fieldFlags", fieldFlags());
    Unsigned.checkByte("builtInType", builtInType());
    arrayDimensions().forEach(element -> Unsigned.checkUInt32("arrayDimensions", element));
    Unsigned.checkUInt32("maxStringLength", maxStringLength());
  }

  /** Builds a {@link FieldMetaData}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link FieldMetaData#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link FieldMetaData#description()}. */
    @CanIgnoreReturnValue
    public abstract Builder description(LocalizedText description);

    /** Sets {@link FieldMetaData#fieldFlags()}. */
    @CanIgnoreReturnValue
    public abstract Builder fieldFlags(int fieldFlags);

    /** Sets {@link FieldMetaData#builtInType()}. */
    @CanIgnoreReturnValue
    public abstract Builder builtInType(int builtInType);

    /** Sets {@link FieldMetaData#dataType()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataType(NodeId dataType);

    /** Sets {@link FieldMetaData#valueRank()}. */
    @CanIgnoreReturnValue
    public abstract Builder valueRank(int valueRank);

    /** Sets {@link FieldMetaData#arrayDimensions()}. */
    @CanIgnoreReturnValue
    public abstract Builder arrayDimensions(Iterable<Long> arrayDimensions);

    /** Appends to {@link FieldMetaData#arrayDimensions()}. */
    @CanIgnoreReturnValue
    public abstract Builder addArrayDimensions(long... elements);

    /** Sets {@link FieldMetaData#maxStringLength()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxStringLength(long maxStringLength);

    /** Sets {@link FieldMetaData#dataSetFieldId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetFieldId(UUID dataSetFieldId);

    /** Sets {@link FieldMetaData#properties()}. */
    @CanIgnoreReturnValue
    public abstract Builder properties(Iterable<? extends KeyValuePair> properties);

    /** Appends to {@link FieldMetaData#properties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addProperties(KeyValuePair... elements);

    /** Returns the value. */
    public abstract FieldMetaData build();
  }
}
