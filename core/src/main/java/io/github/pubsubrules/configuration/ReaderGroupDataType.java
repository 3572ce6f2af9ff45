package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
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

  /** Builds a {@link ReaderGroupDataType}, with one setter for each member. */
  public static final class Builder extends ImmutableReaderGroupDataType.Builder {
    Builder() {}
  }
}
