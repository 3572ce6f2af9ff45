package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import org.immutables.value.Value;

/** A sender of one data set, such as writer 1 of {@code Tank}. */
@Value.Immutable
@ValueStyle
public abstract class DataSetWriterDataType {
  DataSetWriterDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableDataSetWriterDataType.builder();
  }

  /** Returns the name, unique in its group. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns whether it is enabled. */
  @Value.Default
  public boolean enabled() {
    return false;
  }

  /** Returns the id, unique for the PublisherId, or 0 for none. */
  @Value.Default
  public int dataSetWriterId() {
    return 0;
  }

  /** Returns the bits that say what accompanies each value. */
  @Value.Default
  public long dataSetFieldContentMask() {
    return 0;
  }

  /** Returns after how many intervals all fields are sent again; 0 for events. */
  @Value.Default
  public long keyFrameCount() {
    return 0;
  }

  /** Returns the name of the published data set; empty for a heartbeat. */
  @Value.Default
  public String dataSetName() {
    return "";
  }

  /** Returns further settings. */
  public abstract ImmutableList<KeyValuePair> dataSetWriterProperties();

  /** Returns the settings of the transport mapping. */
  @Value.Default
  public ExtensionObject transportSettings() {
    return ExtensionObject.NULL;
  }

  /** Returns the settings of the message mapping. */
  @Value.Default
  public ExtensionObject messageSettings() {
    return ExtensionObject.NULL;
  }

  /** Returns a copy with another {@link #name()}. */
  public abstract DataSetWriterDataType withName(String name);

  /** Returns a copy with another {@link #enabled()}. */
  public abstract DataSetWriterDataType withEnabled(boolean enabled);

  /** Returns a copy with another {@link #dataSetWriterId()}. */
  public abstract DataSetWriterDataType withDataSetWriterId(int dataSetWriterId);

  /** Returns a copy with another {@link #dataSetFieldContentMask()}. */
  public abstract DataSetWriterDataType withDataSetFieldContentMask(long dataSetFieldContentMask);

  /** Returns a copy with another {@link #keyFrameCount()}. */
  public abstract DataSetWriterDataType withKeyFrameCount(long keyFrameCount);

  /** Returns a copy with another {@link #dataSetName()}. */
  public abstract DataSetWriterDataType withDataSetName(String dataSetName);

  /** Returns a copy with another {@link #dataSetWriterProperties()}. */
  public abstract DataSetWriterDataType withDataSetWriterProperties(
      Iterable<? extends KeyValuePair> dataSetWriterProperties);

  /** Returns a copy with another {@link #transportSettings()}. */
  public abstract DataSetWriterDataType withTransportSettings(ExtensionObject transportSettings);

  /** Returns a copy with another {@link #messageSettings()}. */
  public abstract DataSetWriterDataType withMessageSettings(ExtensionObject messageSettings);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt16("dataSetWriterId", dataSetWriterId());
    Unsigned.checkUInt32("dataSetFieldContentMask", dataSetFieldContentMask());
    Unsigned.checkUInt32("keyFrameCount", keyFrameCount());
  }

  /** Builds a {@link DataSetWriterDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link DataSetWriterDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link DataSetWriterDataType#enabled()}. */
    @CanIgnoreReturnValue
    public abstract Builder enabled(boolean enabled);

    /** Sets {@link DataSetWriterDataType#dataSetWriterId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetWriterId(int dataSetWriterId);

    /** Sets {@link DataSetWriterDataType#dataSetFieldContentMask()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetFieldContentMask(long dataSetFieldContentMask);

    /** Sets {@link DataSetWriterDataType#keyFrameCount()}. */
    @CanIgnoreReturnValue
    public abstract Builder keyFrameCount(long keyFrameCount);

    /** Sets {@link DataSetWriterDataType#dataSetName()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetName(String dataSetName);

    /** Sets {@link DataSetWriterDataType#dataSetWriterProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetWriterProperties(
        Iterable<? extends KeyValuePair> dataSetWriterProperties);

    /** Appends to {@link DataSetWriterDataType#dataSetWriterProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetWriterProperties(KeyValuePair... elements);

    /** Sets {@link DataSetWriterDataType#transportSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportSettings(ExtensionObject transportSettings);

    /** Sets {@link DataSetWriterDataType#messageSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder messageSettings(ExtensionObject messageSettings);

    /** Returns the value. */
    public abstract DataSetWriterDataType build();
  }
}
