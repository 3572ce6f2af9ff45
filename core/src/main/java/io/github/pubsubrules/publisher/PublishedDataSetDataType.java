package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * A data set that writers can send, such as {@code Tank} with its fields and their Variables.
 *
 * <p>That there is one entry for each field is not checked here.
 */
@Value.Immutable
@ValueStyle
public abstract class PublishedDataSetDataType {
  PublishedDataSetDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutablePublishedDataSetDataType.builder();
  }

  /** Returns the name, unique among the published data sets. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the path of its folder, from the top. */
  public abstract ImmutableList<String> dataSetFolder();

  /** Returns the fields and the version. */
  @Value.Default
  public DataSetMetaDataType dataSetMetaData() {
    return DataSetMetaDataType.builder().build();
  }

  /** Returns constants that can be published as fields (PUB-13). */
  public abstract ImmutableList<KeyValuePair> extensionFields();

  /** Returns where the values come from. No source means a cyclic one of the host's own. */
  public abstract Optional<PublishedDataSetSourceDataType> dataSetSource();

  /** Returns the version, which is that of the metadata (VER-8). */
  public final ConfigurationVersionDataType configurationVersion() {
    return dataSetMetaData().configurationVersion();
  }

  /** Returns the entries, if the source is made of Variables. */
  public final Optional<ImmutableList<PublishedVariableDataType>> publishedData() {
    return dataSetSource().orElse(null) instanceof PublishedDataItemsDataType items
        ? Optional.of(items.publishedData())
        : Optional.empty();
  }

  /** Returns the source, if it is made of events. Each call decodes an encoded one anew. */
  public final Optional<PublishedEventsDataType> publishedEvents() {
    return dataSetSource().flatMap(PublishedEventsDataType::from);
  }

  /** Returns the value that an extension field holds. Of a repeated name the first counts. */
  public final Optional<Variant> extensionField(QualifiedName name) {
    return extensionFields().stream()
        .filter(pair -> pair.key().equals(name))
        .map(KeyValuePair::value)
        .findFirst();
  }

  /** Returns a copy with another {@link #name()}. */
  public abstract PublishedDataSetDataType withName(String name);

  /** Returns a copy with another {@link #dataSetFolder()}. */
  public abstract PublishedDataSetDataType withDataSetFolder(Iterable<String> dataSetFolder);

  /** Returns a copy with another {@link #dataSetMetaData()}. */
  public abstract PublishedDataSetDataType withDataSetMetaData(DataSetMetaDataType dataSetMetaData);

  /** Returns a copy with another {@link #extensionFields()}. */
  public abstract PublishedDataSetDataType withExtensionFields(
      Iterable<? extends KeyValuePair> extensionFields);

  /** Returns a copy with another {@link #dataSetSource()}. */
  public abstract PublishedDataSetDataType withDataSetSource(
      Optional<? extends PublishedDataSetSourceDataType> dataSetSource);

  /** Returns a copy with another {@link #dataSetSource()}. */
  public abstract PublishedDataSetDataType withDataSetSource(
      PublishedDataSetSourceDataType dataSetSource);

  /** Builds a {@link PublishedDataSetDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PublishedDataSetDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link PublishedDataSetDataType#dataSetFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetFolder(Iterable<String> dataSetFolder);

    /** Appends to {@link PublishedDataSetDataType#dataSetFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetFolder(String... elements);

    /** Sets {@link PublishedDataSetDataType#dataSetMetaData()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetMetaData(DataSetMetaDataType dataSetMetaData);

    /** Sets {@link PublishedDataSetDataType#extensionFields()}. */
    @CanIgnoreReturnValue
    public abstract Builder extensionFields(Iterable<? extends KeyValuePair> extensionFields);

    /** Appends to {@link PublishedDataSetDataType#extensionFields()}. */
    @CanIgnoreReturnValue
    public abstract Builder addExtensionFields(KeyValuePair... elements);

    /** Sets {@link PublishedDataSetDataType#dataSetSource()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetSource(
        Optional<? extends PublishedDataSetSourceDataType> dataSetSource);

    /** Sets {@link PublishedDataSetDataType#dataSetSource()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetSource(PublishedDataSetSourceDataType dataSetSource);

    /** Returns the value. */
    public abstract PublishedDataSetDataType build();
  }
}
