package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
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
    return ImmutablePubSubConfiguration2DataType.builder();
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

  /** Builds a {@link PubSubConfiguration2DataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PubSubConfiguration2DataType#publishedDataSets()}. */
    @CanIgnoreReturnValue
    public abstract Builder publishedDataSets(
        Iterable<? extends PublishedDataSetDataType> publishedDataSets);

    /** Appends to {@link PubSubConfiguration2DataType#publishedDataSets()}. */
    @CanIgnoreReturnValue
    public abstract Builder addPublishedDataSets(PublishedDataSetDataType... elements);

    /** Sets {@link PubSubConfiguration2DataType#connections()}. */
    @CanIgnoreReturnValue
    public abstract Builder connections(Iterable<? extends PubSubConnectionDataType> connections);

    /** Appends to {@link PubSubConfiguration2DataType#connections()}. */
    @CanIgnoreReturnValue
    public abstract Builder addConnections(PubSubConnectionDataType... elements);

    /** Sets {@link PubSubConfiguration2DataType#enabled()}. */
    @CanIgnoreReturnValue
    public abstract Builder enabled(boolean enabled);

    /** Sets {@link PubSubConfiguration2DataType#subscribedDataSets()}. */
    @CanIgnoreReturnValue
    public abstract Builder subscribedDataSets(
        Iterable<? extends StandaloneSubscribedDataSetDataType> subscribedDataSets);

    /** Appends to {@link PubSubConfiguration2DataType#subscribedDataSets()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSubscribedDataSets(StandaloneSubscribedDataSetDataType... elements);

    /** Sets {@link PubSubConfiguration2DataType#dataSetClasses()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetClasses(Iterable<? extends DataSetMetaDataType> dataSetClasses);

    /** Appends to {@link PubSubConfiguration2DataType#dataSetClasses()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetClasses(DataSetMetaDataType... elements);

    /** Sets {@link PubSubConfiguration2DataType#defaultSecurityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder defaultSecurityKeyServices(
        Iterable<? extends EndpointDescription> defaultSecurityKeyServices);

    /** Appends to {@link PubSubConfiguration2DataType#defaultSecurityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDefaultSecurityKeyServices(EndpointDescription... elements);

    /** Sets {@link PubSubConfiguration2DataType#securityGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroups(
        Iterable<? extends SecurityGroupDataType> securityGroups);

    /** Appends to {@link PubSubConfiguration2DataType#securityGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSecurityGroups(SecurityGroupDataType... elements);

    /** Sets {@link PubSubConfiguration2DataType#pubSubKeyPushTargets()}. */
    @CanIgnoreReturnValue
    public abstract Builder pubSubKeyPushTargets(
        Iterable<? extends PubSubKeyPushTargetDataType> pubSubKeyPushTargets);

    /** Appends to {@link PubSubConfiguration2DataType#pubSubKeyPushTargets()}. */
    @CanIgnoreReturnValue
    public abstract Builder addPubSubKeyPushTargets(PubSubKeyPushTargetDataType... elements);

    /** Sets {@link PubSubConfiguration2DataType#configurationVersion()}. */
    @CanIgnoreReturnValue
    public abstract Builder configurationVersion(VersionTime configurationVersion);

    /** Sets {@link PubSubConfiguration2DataType#configurationProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder configurationProperties(
        Iterable<? extends KeyValuePair> configurationProperties);

    /** Appends to {@link PubSubConfiguration2DataType#configurationProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addConfigurationProperties(KeyValuePair... elements);

    /** Returns the value. */
    public abstract PubSubConfiguration2DataType build();
  }
}
