package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import org.immutables.value.Value;

/** Readers that share settings, such as their security group. */
@Value.Immutable
@ValueStyle
public abstract non-sealed class ReaderGroupDataType implements PubSubGroupDataType {
  ReaderGroupDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableReaderGroupDataType.builder();
  }

  @Override
  @Value.Default
  public String name() {
    return "";
  }

  @Override
  @Value.Default
  public boolean enabled() {
    return false;
  }

  @Override
  @Value.Default
  public int securityMode() {
    return 1;
  }

  @Override
  @Value.Default
  public String securityGroupId() {
    return "";
  }

  @Override
  public abstract ImmutableList<EndpointDescription> securityKeyServices();

  @Override
  @Value.Default
  public long maxNetworkMessageSize() {
    return 0;
  }

  @Override
  public abstract ImmutableList<KeyValuePair> groupProperties();

  @Override
  @Value.Default
  public ExtensionObject transportSettings() {
    return ExtensionObject.NULL;
  }

  @Override
  @Value.Default
  public ExtensionObject messageSettings() {
    return ExtensionObject.NULL;
  }

  /** Returns the readers. */
  public abstract ImmutableList<DataSetReaderDataType> dataSetReaders();

  /** Returns a copy with another {@link #name()}. */
  public abstract ReaderGroupDataType withName(String name);

  /** Returns a copy with another {@link #enabled()}. */
  public abstract ReaderGroupDataType withEnabled(boolean enabled);

  /** Returns a copy with another {@link #securityMode()}. */
  public abstract ReaderGroupDataType withSecurityMode(int securityMode);

  /** Returns a copy with another {@link #securityGroupId()}. */
  public abstract ReaderGroupDataType withSecurityGroupId(String securityGroupId);

  /** Returns a copy with another {@link #securityKeyServices()}. */
  public abstract ReaderGroupDataType withSecurityKeyServices(
      Iterable<? extends EndpointDescription> securityKeyServices);

  /** Returns a copy with another {@link #maxNetworkMessageSize()}. */
  public abstract ReaderGroupDataType withMaxNetworkMessageSize(long maxNetworkMessageSize);

  /** Returns a copy with another {@link #groupProperties()}. */
  public abstract ReaderGroupDataType withGroupProperties(
      Iterable<? extends KeyValuePair> groupProperties);

  /** Returns a copy with another {@link #transportSettings()}. */
  public abstract ReaderGroupDataType withTransportSettings(ExtensionObject transportSettings);

  /** Returns a copy with another {@link #messageSettings()}. */
  public abstract ReaderGroupDataType withMessageSettings(ExtensionObject messageSettings);

  /** Returns a copy with another {@link #dataSetReaders()}. */
  public abstract ReaderGroupDataType withDataSetReaders(
      Iterable<? extends DataSetReaderDataType> dataSetReaders);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("maxNetworkMessageSize", maxNetworkMessageSize());
  }

  /** Builds a {@link ReaderGroupDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ReaderGroupDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link ReaderGroupDataType#enabled()}. */
    @CanIgnoreReturnValue
    public abstract Builder enabled(boolean enabled);

    /** Sets {@link ReaderGroupDataType#securityMode()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityMode(int securityMode);

    /** Sets {@link ReaderGroupDataType#securityGroupId()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroupId(String securityGroupId);

    /** Sets {@link ReaderGroupDataType#securityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityKeyServices(
        Iterable<? extends EndpointDescription> securityKeyServices);

    /** Appends to {@link ReaderGroupDataType#securityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSecurityKeyServices(EndpointDescription... elements);

    /** Sets {@link ReaderGroupDataType#maxNetworkMessageSize()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxNetworkMessageSize(long maxNetworkMessageSize);

    /** Sets {@link ReaderGroupDataType#groupProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder groupProperties(Iterable<? extends KeyValuePair> groupProperties);

    /** Appends to {@link ReaderGroupDataType#groupProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addGroupProperties(KeyValuePair... elements);

    /** Sets {@link ReaderGroupDataType#transportSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportSettings(ExtensionObject transportSettings);

    /** Sets {@link ReaderGroupDataType#messageSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder messageSettings(ExtensionObject messageSettings);

    /** Sets {@link ReaderGroupDataType#dataSetReaders()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetReaders(
        Iterable<? extends DataSetReaderDataType> dataSetReaders);

    /** Appends to {@link ReaderGroupDataType#dataSetReaders()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetReaders(DataSetReaderDataType... elements);

    /** Returns the value. */
    public abstract ReaderGroupDataType build();
  }
}
