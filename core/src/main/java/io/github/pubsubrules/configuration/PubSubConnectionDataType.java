package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import org.immutables.value.Value;

/**
 * A network address with the groups that use it, such as UDP at {@code opc.udp://127.0.0.1:4840}.
 */
@Value.Immutable
@ValueStyle
public abstract class PubSubConnectionDataType {
  PubSubConnectionDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutablePubSubConnectionDataType.builder();
  }

  /** Returns the name, unique among the connections. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns whether it is enabled. */
  @Value.Default
  public boolean enabled() {
    return false;
  }

  /**
   * Returns an unsigned integer or a String. Null, zero and the empty String mean that there is
   * none.
   */
  @Value.Default
  public Variant publisherId() {
    return Variant.NULL;
  }

  /**
   * Returns the transport and message mapping; see {@link
   * io.github.pubsubrules.call.TransportProfiles}.
   */
  @Value.Default
  public String transportProfileUri() {
    return "";
  }

  /** Returns the network address; see {@link NetworkAddresses}. */
  @Value.Default
  public ExtensionObject address() {
    return ExtensionObject.NULL;
  }

  /** Returns further settings. */
  public abstract ImmutableList<KeyValuePair> connectionProperties();

  /** Returns the settings of the transport mapping. */
  @Value.Default
  public ExtensionObject transportSettings() {
    return ExtensionObject.NULL;
  }

  /** Returns the writer groups. */
  public abstract ImmutableList<WriterGroupDataType> writerGroups();

  /** Returns the reader groups. */
  public abstract ImmutableList<ReaderGroupDataType> readerGroups();

  /** Returns a copy with another {@link #name()}. */
  public abstract PubSubConnectionDataType withName(String name);

  /** Returns a copy with another {@link #enabled()}. */
  public abstract PubSubConnectionDataType withEnabled(boolean enabled);

  /** Returns a copy with another {@link #publisherId()}. */
  public abstract PubSubConnectionDataType withPublisherId(Variant publisherId);

  /** Returns a copy with another {@link #transportProfileUri()}. */
  public abstract PubSubConnectionDataType withTransportProfileUri(String transportProfileUri);

  /** Returns a copy with another {@link #address()}. */
  public abstract PubSubConnectionDataType withAddress(ExtensionObject address);

  /** Returns a copy with another {@link #connectionProperties()}. */
  public abstract PubSubConnectionDataType withConnectionProperties(
      Iterable<? extends KeyValuePair> connectionProperties);

  /** Returns a copy with another {@link #transportSettings()}. */
  public abstract PubSubConnectionDataType withTransportSettings(ExtensionObject transportSettings);

  /** Returns a copy with another {@link #writerGroups()}. */
  public abstract PubSubConnectionDataType withWriterGroups(
      Iterable<? extends WriterGroupDataType> writerGroups);

  /** Returns a copy with another {@link #readerGroups()}. */
  public abstract PubSubConnectionDataType withReaderGroups(
      Iterable<? extends ReaderGroupDataType> readerGroups);

  /** Builds a {@link PubSubConnectionDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PubSubConnectionDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link PubSubConnectionDataType#enabled()}. */
    @CanIgnoreReturnValue
    public abstract Builder enabled(boolean enabled);

    /** Sets {@link PubSubConnectionDataType#publisherId()}. */
    @CanIgnoreReturnValue
    public abstract Builder publisherId(Variant publisherId);

    /** Sets {@link PubSubConnectionDataType#transportProfileUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportProfileUri(String transportProfileUri);

    /** Sets {@link PubSubConnectionDataType#address()}. */
    @CanIgnoreReturnValue
    public abstract Builder address(ExtensionObject address);

    /** Sets {@link PubSubConnectionDataType#connectionProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder connectionProperties(
        Iterable<? extends KeyValuePair> connectionProperties);

    /** Appends to {@link PubSubConnectionDataType#connectionProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addConnectionProperties(KeyValuePair... elements);

    /** Sets {@link PubSubConnectionDataType#transportSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportSettings(ExtensionObject transportSettings);

    /** Sets {@link PubSubConnectionDataType#writerGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder writerGroups(Iterable<? extends WriterGroupDataType> writerGroups);

    /** Appends to {@link PubSubConnectionDataType#writerGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder addWriterGroups(WriterGroupDataType... elements);

    /** Sets {@link PubSubConnectionDataType#readerGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder readerGroups(Iterable<? extends ReaderGroupDataType> readerGroups);

    /** Appends to {@link PubSubConnectionDataType#readerGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder addReaderGroups(ReaderGroupDataType... elements);

    /** Returns the value. */
    public abstract PubSubConnectionDataType build();
  }
}
