package io.github.pubsubrules.subscriber;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * A subscribed data set that exists before its reader does, such as {@code Setpoints} with its
 * targets.
 */
@Value.Immutable
@ValueStyle
public abstract class StandaloneSubscribedDataSetDataType {
  StandaloneSubscribedDataSetDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableStandaloneSubscribedDataSetDataType.builder();
  }

  /** Returns the name, unique among the subscribed data sets. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the path of its folder, from the top. */
  public abstract ImmutableList<String> dataSetFolder();

  /** Returns what the publisher must send. */
  @Value.Default
  public DataSetMetaDataType dataSetMetaData() {
    return DataSetMetaDataType.builder().build();
  }

  /** Returns where the fields go. */
  public abstract Optional<SubscribedDataSetDataType> subscribedDataSet();

  /** Returns the targets, if the subscribed data set is a list of them. */
  public final Optional<ImmutableList<FieldTargetDataType>> targetVariables() {
    return subscribedDataSet().orElse(null) instanceof TargetVariablesDataType list
        ? Optional.of(list.targetVariables())
        : Optional.empty();
  }

  /** Returns the mirror, if the data set is one. */
  public final Optional<SubscribedDataSetMirrorDataType> mirror() {
    return subscribedDataSet().flatMap(SubscribedDataSetMirrorDataType::from);
  }

  /** Returns a copy with another {@link #name()}. */
  public abstract StandaloneSubscribedDataSetDataType withName(String name);

  /** Returns a copy with another {@link #dataSetFolder()}. */
  public abstract StandaloneSubscribedDataSetDataType withDataSetFolder(
      Iterable<String> dataSetFolder);

  /** Returns a copy with another {@link #dataSetMetaData()}. */
  public abstract StandaloneSubscribedDataSetDataType withDataSetMetaData(
      DataSetMetaDataType dataSetMetaData);

  /** Returns a copy with another {@link #subscribedDataSet()}. */
  public abstract StandaloneSubscribedDataSetDataType withSubscribedDataSet(
      Optional<? extends SubscribedDataSetDataType> subscribedDataSet);

  /** Returns a copy with another {@link #subscribedDataSet()}. */
  public abstract StandaloneSubscribedDataSetDataType withSubscribedDataSet(
      SubscribedDataSetDataType subscribedDataSet);

  /** Builds a {@link StandaloneSubscribedDataSetDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link StandaloneSubscribedDataSetDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link StandaloneSubscribedDataSetDataType#dataSetFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetFolder(Iterable<String> dataSetFolder);

    /** Appends to {@link StandaloneSubscribedDataSetDataType#dataSetFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDataSetFolder(String... elements);

    /** Sets {@link StandaloneSubscribedDataSetDataType#dataSetMetaData()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetMetaData(DataSetMetaDataType dataSetMetaData);

    /** Sets {@link StandaloneSubscribedDataSetDataType#subscribedDataSet()}. */
    @CanIgnoreReturnValue
    public abstract Builder subscribedDataSet(
        Optional<? extends SubscribedDataSetDataType> subscribedDataSet);

    /** Sets {@link StandaloneSubscribedDataSetDataType#subscribedDataSet()}. */
    @CanIgnoreReturnValue
    public abstract Builder subscribedDataSet(SubscribedDataSetDataType subscribedDataSet);

    /** Returns the value. */
    public abstract StandaloneSubscribedDataSetDataType build();
  }
}
