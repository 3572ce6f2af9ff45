package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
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
    return new Builder();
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

  /** Builds a {@link WriterGroupDataType}, with one setter for each member. */
  public static final class Builder extends ImmutableWriterGroupDataType.Builder {
    Builder() {}
  }
}
