package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.VersionTime;
import org.immutables.value.Value;

/**
 * A whole configuration, such as one data set and the connection that sends it.
 *
 * <p>It need not be sound: repeated names and dangling references are valid here.
 */
@Value.Immutable
@ValueStyle
public abstract class PubSubConfiguration2DataType {
  PubSubConfiguration2DataType() {}

  /** Returns a configuration without elements. */
  public static PubSubConfiguration2DataType empty() {
    return builder().build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the published data sets. */
  public abstract ImmutableList<PublishedDataSetDataType> publishedDataSets();

  /** Returns the connections. */
  public abstract ImmutableList<PubSubConnectionDataType> connections();

  /** Returns whether PubSub is enabled as a whole. */
  @Value.Default
  public boolean enabled() {
    return false;
  }

  /** Returns the standalone subscribed data sets. */
  public abstract ImmutableList<StandaloneSubscribedDataSetDataType> subscribedDataSets();

  /** Returns the data set classes that the publisher supports. */
  public abstract ImmutableList<DataSetMetaDataType> dataSetClasses();

  /** Returns the key servers for groups and readers that name none. */
  public abstract ImmutableList<EndpointDescription> defaultSecurityKeyServices();

  /** Returns the security groups. */
  public abstract ImmutableList<SecurityGroupDataType> securityGroups();

  /** Returns the push targets. */
  public abstract ImmutableList<PubSubKeyPushTargetDataType> pubSubKeyPushTargets();

  /** Returns the time of the last change. */
  @Value.Default
  public VersionTime configurationVersion() {
    return VersionTime.NONE;
  }

  /** Returns further settings. */
  public abstract ImmutableList<KeyValuePair> configurationProperties();

  /** Returns a copy with another {@link #publishedDataSets()}. */
  public abstract PubSubConfiguration2DataType withPublishedDataSets(
      Iterable<? extends PublishedDataSetDataType> publishedDataSets);

  /** Returns a copy with another {@link #connections()}. */
  public abstract PubSubConfiguration2DataType withConnections(
      Iterable<? extends PubSubConnectionDataType> connections);

  /** Returns a copy with another {@link #enabled()}. */
  public abstract PubSubConfiguration2DataType withEnabled(boolean enabled);

  /** Returns a copy with another {@link #subscribedDataSets()}. */
  public abstract PubSubConfiguration2DataType withSubscribedDataSets(
      Iterable<? extends StandaloneSubscribedDataSetDataType> subscribedDataSets);

  /** Returns a copy with another {@link #dataSetClasses()}. */
  public abstract PubSubConfiguration2DataType withDataSetClasses(
      Iterable<? extends DataSetMetaDataType> dataSetClasses);

  /** Returns a copy with another {@link #defaultSecurityKeyServices()}. */
  public abstract PubSubConfiguration2DataType withDefaultSecurityKeyServices(
      Iterable<? extends EndpointDescription> defaultSecurityKeyServices);

  /** Returns a copy with another {@link #securityGroups()}. */
  public abstract PubSubConfiguration2DataType withSecurityGroups(
      Iterable<? extends SecurityGroupDataType> securityGroups);

  /** Returns a copy with another {@link #pubSubKeyPushTargets()}. */
  public abstract PubSubConfiguration2DataType withPubSubKeyPushTargets(
      Iterable<? extends PubSubKeyPushTargetDataType> pubSubKeyPushTargets);

  /** Returns a copy with another {@link #configurationVersion()}. */
  public abstract PubSubConfiguration2DataType withConfigurationVersion(
      VersionTime configurationVersion);

  /** Returns a copy with another {@link #configurationProperties()}. */
  public abstract PubSubConfiguration2DataType withConfigurationProperties(
      Iterable<? extends KeyValuePair> configurationProperties);

  /** Builds a {@link PubSubConfiguration2DataType}, with one setter for each member. */
  public static final class Builder extends ImmutablePubSubConfiguration2DataType.Builder {
    Builder() {}
  }
}
