package io.github.pubsubrules.subscriber;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import org.immutables.value.Value;

/** A receiver of one data set, such as that of writer 1 of publisher 2234. */
@Value.Immutable
@ValueStyle
public abstract class DataSetReaderDataType {
  DataSetReaderDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableDataSetReaderDataType.builder();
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

  /** Returns the publisher to listen to, or null for any. */
  @Value.Default
  public Variant publisherId() {
    return Variant.NULL;
  }

  /** Returns the writer group to listen to, or 0 for any. */
  @Value.Default
  public int writerGroupId() {
    return 0;
  }

  /** Returns the writer to listen to, or 0 for any. */
  @Value.Default
  public int dataSetWriterId() {
    return 0;
  }

  /** Returns the metadata that it decodes with. */
  @Value.Default
  public DataSetMetaDataType dataSetMetaData() {
    return DataSetMetaDataType.builder().build();
  }

  /** Returns the bits that say what accompanies each value. */
  @Value.Default
  public long dataSetFieldContentMask() {
    return 0;
  }

  /** Returns the longest wait for a message in milliseconds. */
  @Value.Default
  public double messageReceiveTimeout() {
    return 0;
  }

  /** Returns after how many intervals all fields are sent again; 0 for events. */
  @Value.Default
  public long keyFrameCount() {
    return 0;
  }

  /** Returns the URI of the header layout, or the empty string. */
  @Value.Default
  public String headerLayoutUri() {
    return "";
  }

  /** Returns the MessageSecurityMode: 0 Invalid, 1 None (the default), 2 Sign, 3 SignAndEncrypt. */
  @Value.Default
  public int securityMode() {
    return 1;
  }

  /** Returns the id of the security group that supplies the keys. */
  @Value.Default
  public String securityGroupId() {
    return "";
  }

  /** Returns the servers that supply the keys. */
  public abstract ImmutableList<EndpointDescription> securityKeyServices();

  /** Returns further settings. */
  public abstract ImmutableList<KeyValuePair> dataSetReaderProperties();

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

  /** Returns where the fields go. */
  public abstract Optional<SubscribedDataSetDataType> subscribedDataSet();

  /** Returns the targets, if the subscribed data set is a list of them. */
  public final Optional<ImmutableList<FieldTargetDataType>> targetVariables() {
    return subscribedDataSet().orElse(null) instanceof TargetVariablesDataType list
        ? Optional.of(list.targetVariables())
        : Optional.empty();
  }

  /** Returns the mirror, if the reader has one of its own. */
  public final Optional<SubscribedDataSetMirrorDataType> mirror() {
    return subscribedDataSet().flatMap(SubscribedDataSetMirrorDataType::from);
  }

  /** Returns the name of the standalone subscribed data set, if the reader refers to one. */
  public final Optional<String> standaloneDataSetName() {
    return subscribedDataSet().orElse(null)
            instanceof StandaloneSubscribedDataSetRefDataType reference
        ? Optional.of(reference.dataSetName())
        : Optional.empty();
  }

  /** Returns a copy with another {@link #name()}. */
  public abstract DataSetReaderDataType withName(String name);

  /** Returns a copy with another {@link #enabled()}. */
  public abstract DataSetReaderDataType withEnabled(boolean enabled);

  /** Returns a copy with another {@link #publisherId()}. */
  public abstract DataSetReaderDataType withPublisherId(Variant publisherId);

  /** Returns a copy with another {@link #writerGroupId()}. */
  public abstract DataSetReaderDataType withWriterGroupId(int writerGroupId);

  /** Returns a copy with another {@link #dataSetWriterId()}. */
  public abstract DataSetReaderDataType withDataSetWriterId(int dataSetWriterId);

  /** Returns a copy with another {@link #dataSetMetaData()}. */
  public abstract DataSetReaderDataType withDataSetMetaData(DataSetMetaDataType dataSetMetaData);

  /** Returns a copy with another {@link #dataSetFieldContentMask()}. */
  public abstract DataSetReaderDataType withDataSetFieldContentMask(long dataSetFieldContentMask);

  /** Returns a copy with another {@link #messageReceiveTimeout()}. */
  public abstract DataSetReaderDataType withMessageReceiveTimeout(double messageReceiveTimeout);

  /** Returns a copy with another {@link #keyFrameCount()}. */
  public abstract DataSetReaderDataType withKeyFrameCount(long keyFrameCount);

  /** Returns a copy with another {@link #headerLayoutUri()}. */
  public abstract DataSetReaderDataType withHeaderLayoutUri(String headerLayoutUri);

  /** Returns a copy with another {@link #securityMode()}. */
  public abstract DataSetReaderDataType withSecurityMode(int securityMode);

  /** Returns a copy with another {@link #securityGroupId()}. */
  public abstract DataSetReaderDataType withSecurityGroupId(String securityGroupId);

  /** Returns a copy with another {@link #securityKeyServices()}. */
  public abstract DataSetReaderDataType withSecurityKeyServices(
      Iterable<? extends EndpointDescription> securityKeyServices);

  /** Returns a copy with another {@link #dataSetReaderProperties()}. */
  public abstract DataSetReaderDataType withDataSetReaderProperties(
      Iterable<? extends KeyValuePair> dataSetReaderProperties);

  /** Returns a copy with another {@link #transportSettings()}. */
  public abstract DataSetReaderDataType withTransportSettings(ExtensionObject transportSettings);

  /** Returns a copy with another {@link #messageSettings()}. */
  public abstract DataSetReaderDataType withMessageSettings(ExtensionObject messageSettings);

  /** Returns a copy with another {@link #subscribedDataSet()}. */
  public abstract DataSetReaderDataType withSubscribedDataSet(
      Optional<? extends SubscribedDataSetDataType> subscribedDataSet);

  /** Returns a copy with another {@link #subscribedDataSet()}. */
  public abstract DataSetReaderDataType withSubscribedDataSet(
      SubscribedDataSetDataType subscribedDataSet);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt16("writerGroupId", writerGroupId());
    Unsigned.checkUInt16("dataSetWriterId", dataSetWriterId());
    Unsigned.checkUInt32("dataSetFieldContentMask", dataSetFieldContentMask());
    Unsigned.checkUInt32("keyFrameCount", keyFrameCount());
  }

  /** Builds a {@link DataSetReaderDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link DataSetReaderDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link DataSetReaderDataType#enabled()}. */
    @CanIgnoreReturnValue
    public abstract Builder enabled(boolean enabled);

    /** Sets {@link DataSetReaderDataType#publisherId()}. */
    @CanIgnoreReturnValue
    public abstract Builder publisherId(Variant publisherId);

    /** Sets {@link DataSetReaderDataType#writerGroupId()}. */
    @CanIgnoreReturnValue
    public abstract Builder writerGroupId(int writerGroupId);

    /** Sets {@link DataSetReaderDataType#dataSetWriterId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetWriterId(int dataSetWriterId);

    /** Sets {@link DataSetReaderDataType#dataSetMetaData()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetMetaData(DataSetMetaDataType dataSetMetaData);

    /** Sets {@link DataSetReaderDataType#dataSetFieldContentMask()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetFieldContentMask(long dataSetFieldContentMask);

    /** Sets {@link DataSetReaderDataType#messageReceiveTimeout()}. */
    @CanIgnoreReturnValue
    public abstract Builder messageReceiveTimeout(double messageReceiveTimeout);

    /** Sets {@link DataSetReaderDataType#keyFrameCount()}. */
    @CanIgnoreReturnValue
    public abstract Builder keyFrameCount(long keyFrameCount);

    /** Sets {@link DataSetReaderDataType#headerLayoutUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder headerLayoutUri(String headerLayoutUri);

    /** Sets {@link DataSetReaderDataType#securityMode()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityMode(int securityMode);

    /** Sets {@link DataSetReaderDataType#securityGroupId()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroupId(String securityGroupId);

    /** Sets {@link DataSetReaderDataType#securityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityKeyServices(
        Iterable<? extends EndpointDescription> securityKeyServices);

    /** Appends to {@link DataSetReaderDataType#securityKeyServices()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSecurityKeyServices(EndpointDescription... elements);

    /** Sets {@link DataSetReaderDataType#dataSetReaderProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetReaderProperties(
        Iterable<? extends KeyValuePair> dataSetReaderProperties);

    /** Appends to {@link DataSetReaderDataType#dataSetReaderProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetReaderProperties(KeyValuePair... elements);

    /** Sets {@link DataSetReaderDataType#transportSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportSettings(ExtensionObject transportSettings);

    /** Sets {@link DataSetReaderDataType#messageSettings()}. */
    @CanIgnoreReturnValue
    public abstract Builder messageSettings(ExtensionObject messageSettings);

    /** Sets {@link DataSetReaderDataType#subscribedDataSet()}. */
    @CanIgnoreReturnValue
    public abstract Builder subscribedDataSet(
        Optional<? extends SubscribedDataSetDataType> subscribedDataSet);

    /** Sets {@link DataSetReaderDataType#subscribedDataSet()}. */
    @CanIgnoreReturnValue
    public abstract Builder subscribedDataSet(SubscribedDataSetDataType subscribedDataSet);

    /** Returns the value. */
    public abstract DataSetReaderDataType build();
  }
}
