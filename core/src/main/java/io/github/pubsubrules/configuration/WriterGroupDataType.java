package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import org.immutables.value.Value;

/** Writers that share messages and an interval, such as those sent every 100 ms. */
@Value.Immutable
@ValueStyle
public abstract non-sealed class WriterGroupDataType implements PubSubGroupDataType {
  WriterGroupDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableWriterGroupDataType.builder();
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

  /** Returns the id, unique for the PublisherId, or 0 for none. */
  @Value.Default
  public int writerGroupId() {
    return 0;
  }

  /** Returns the time between messages in milliseconds. */
  @Value.Default
  public double publishingInterval() {
    return 0;
  }

  /** Returns the longest silence in milliseconds. */
  @Value.Default
  public double keepAliveTime() {
    return 0;
  }

  /** Returns the priority among the groups; 255 is the highest. */
  @Value.Default
  public int priority() {
    return 0;
  }

  /** Returns the locales for texts, the preferred one first. */
  public abstract ImmutableList<String> localeIds();

  /** Returns the URI of the header layout, or the empty string. */
  @Value.Default
  public String headerLayoutUri() {
    return "";
  }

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

  /** Returns the writers. */
  public abstract ImmutableList<DataSetWriterDataType> dataSetWriters();

  /** Returns a copy with another {@link #name()}. */
  public abstract WriterGroupDataType withName(String name);

  /** Returns a copy with another {@link #enabled()}. */
  public abstract WriterGroupDataType withEnabled(boolean enabled);

  /** Returns a copy with another {@link #securityMode()}. */
  public abstract WriterGroupDataType withSecurityMode(int securityMode);

  /** Returns a copy with another {@link #securityGroupId()}. */
  public abstract WriterGroupDataType withSecurityGroupId(String securityGroupId);

  /** Returns a copy with another {@link #securityKeyServices()}. */
  public abstract WriterGroupDataType withSecurityKeyServices(
      Iterable<? extends EndpointDescription> securityKeyServices);

  /** Returns a copy with another {@link #maxNetworkMessageSize()}. */
  public abstract WriterGroupDataType withMaxNetworkMessageSize(long maxNetworkMessageSize);

  /** Returns a copy with another {@link #groupProperties()}. */
  public abstract WriterGroupDataType withGroupProperties(
      Iterable<? extends KeyValuePair> groupProperties);

  /** Returns a copy with another {@link #writerGroupId()}. */
  public abstract WriterGroupDataType withWriterGroupId(int writerGroupId);

  /** Returns a copy with another {@link #publishingInterval()}. */
  public abstract WriterGroupDataType withPublishingInterval(double publishingInterval);

  /** Returns a copy with another {@link #keepAliveTime()}. */
  public abstract WriterGroupDataType withKeepAliveTime(double keepAliveTime);

  /** Returns a copy with another {@link #priority()}. */
  public abstract WriterGroupDataType withPriority(int priority);

  /** Returns a copy with another {@link #localeIds()}. */
  public abstract WriterGroupDataType withLocaleIds(Iterable<String> localeIds);

  /** Returns a copy with another {@link #headerLayoutUri()}. */
  public abstract WriterGroupDataType withHeaderLayoutUri(String headerLayoutUri);

  /** Returns a copy with another {@link #transportSettings()}. */
  public abstract WriterGroupDataType withTransportSettings(ExtensionObject transportSettings);

  /** Returns a copy with another {@link #messageSettings()}. */
  public abstract WriterGroupDataType withMessageSettings(ExtensionObject messageSettings);

  /** Returns a copy with another {@link #dataSetWriters()}. */
  public abstract WriterGroupDataType withDataSetWriters(
      Iterable<? extends DataSetWriterDataType> dataSetWriters);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("maxNetworkMessageSize", maxNetworkMessageSize());
    Unsigned.checkUInt16("writerGroupId", writerGroupId());
    Unsigned.checkByte("priority", priority());
  }

  /** Builds a {@link WriterGroupDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link WriterGroupDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link WriterGroupDataType#enabled()}. */
    @CanIgnoreReturnValue
    public abstract Builder enabled(boolean enabled);

    /** Sets {@link WriterGroupDataType#securityMode()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityMode(int securityMode);

    /** Sets {@link WriterGroupDataType#securityGroupId()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroupId(String securityGroupId);

    /** Sets {@link WriterGroupDataType#securityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityKeyServices(
        Iterable<? extends EndpointDescription> securityKeyServices);

    /** Appends to {@link WriterGroupDataType#securityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSecurityKeyServices(EndpointDescription... elements);

    /** Sets {@link WriterGroupDataType#maxNetworkMessageSize()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxNetworkMessageSize(long maxNetworkMessageSize);

    /** Sets {@link WriterGroupDataType#groupProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder groupProperties(Iterable<? extends KeyValuePair> groupProperties);

    /** Appends to {@link WriterGroupDataType#groupProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addGroupProperties(KeyValuePair... elements);

    /** Sets {@link WriterGroupDataType#writerGroupId()}. */
    @CanIgnoreReturnValue
    public abstract Builder writerGroupId(int writerGroupId);

    /** Sets {@link WriterGroupDataType#publishingInterval()}. */
    @CanIgnoreReturnValue
    public abstract Builder publishingInterval(double publishingInterval);

    /** Sets {@link WriterGroupDataType#keepAliveTime()}. */
    @CanIgnoreReturnValue
    public abstract Builder keepAliveTime(double keepAliveTime);

    /** Sets {@link WriterGroupDataType#priority()}. */
    @CanIgnoreReturnValue
    public abstract Builder priority(int priority);

    /** Sets {@link WriterGroupDataType#localeIds()}. */
    @CanIgnoreReturnValue
    public abstract Builder localeIds(Iterable<String> localeIds);

    /** Appends to {@link WriterGroupDataType#localeIds()}. */
    @CanIgnoreReturnValue
    public abstract Builder addLocaleIds(String... elements);

    /** Sets {@link WriterGroupDataType#headerLayoutUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder headerLayoutUri(String headerLayoutUri);

    /** Sets {@link WriterGroupDataType#transportSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportSettings(ExtensionObject transportSettings);

    /** Sets {@link WriterGroupDataType#messageSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder messageSettings(ExtensionObject messageSettings);

    /** Sets {@link WriterGroupDataType#dataSetWriters()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetWriters(
        Iterable<? extends DataSetWriterDataType> dataSetWriters);

    /** Appends to {@link WriterGroupDataType#dataSetWriters()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetWriters(DataSetWriterDataType... elements);

    /** Returns the value. */
    public abstract WriterGroupDataType build();
  }
}
