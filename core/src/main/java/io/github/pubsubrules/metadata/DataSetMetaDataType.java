package io.github.pubsubrules.metadata;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.LocalizedText;
import java.util.UUID;
import org.immutables.value.Value;

/**
 * What a subscriber needs to decode a data set, such as the fields {@code Level} and {@code State}
 * and their types.
 *
 * <p>Repeated field names or ids and an incomplete header are valid here; the rules and the check
 * deal with them.
 */
@Value.Immutable
@ValueStyle
public abstract class DataSetMetaDataType {
  DataSetMetaDataType() {}

  /** Returns metadata without a name, fields or version. */
  public static DataSetMetaDataType empty() {
    return builder().build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableDataSetMetaDataType.builder();
  }

  /**
   * Returns the URIs of the namespaces in use. Namespace 0 is left out, so the first is index 1.
   */
  public abstract ImmutableList<String> namespaces();

  /** Returns the structures and unions in use. */
  public abstract ImmutableList<StructureDescription> structureDataTypes();

  /** Returns the enumerations and option sets in use. */
  public abstract ImmutableList<EnumDescription> enumDataTypes();

  /** Returns the other subtypes of built-in types in use. */
  public abstract ImmutableList<SimpleTypeDescription> simpleDataTypes();

  /** Returns the name of the data set. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the description for people. */
  @Value.Default
  public LocalizedText description() {
    return LocalizedText.EMPTY;
  }

  /** Returns the fields in the order of the messages. */
  public abstract ImmutableList<FieldMetaData> fields();

  /** Returns the id of the class that fixes this metadata, or {@link Guids#NULL}. */
  @Value.Default
  public UUID dataSetClassId() {
    return Guids.NULL;
  }

  /** Returns the version, which is also that of the data set (VER-8). */
  @Value.Default
  public ConfigurationVersionDataType configurationVersion() {
    return ConfigurationVersionDataType.builder().build();
  }

  /** Returns whether a class fixes this metadata (PUB-4). */
  public final boolean hasClass() {
    return !dataSetClassId().equals(Guids.NULL);
  }

  /** Returns a copy with another {@link #namespaces()}. */
  public abstract DataSetMetaDataType withNamespaces(Iterable<String> namespaces);

  /** Returns a copy with another {@link #structureDataTypes()}. */
  public abstract DataSetMetaDataType withStructureDataTypes(
      Iterable<? extends StructureDescription> structureDataTypes);

  /** Returns a copy with another {@link #enumDataTypes()}. */
  public abstract DataSetMetaDataType withEnumDataTypes(
      Iterable<? extends EnumDescription> enumDataTypes);

  /** Returns a copy with another {@link #simpleDataTypes()}. */
  public abstract DataSetMetaDataType withSimpleDataTypes(
      Iterable<? extends SimpleTypeDescription> simpleDataTypes);

  /** Returns a copy with another {@link #name()}. */
  public abstract DataSetMetaDataType withName(String name);

  /** Returns a copy with another {@link #description()}. */
  public abstract DataSetMetaDataType withDescription(LocalizedText description);

  /** Returns a copy with another {@link #fields()}. */
  public abstract DataSetMetaDataType withFields(Iterable<? extends FieldMetaData> fields);

  /** Returns a copy with another {@link #dataSetClassId()}. */
  public abstract DataSetMetaDataType withDataSetClassId(UUID dataSetClassId);

  /** Returns a copy with another {@link #configurationVersion()}. */
  public abstract DataSetMetaDataType withConfigurationVersion(
      ConfigurationVersionDataType configurationVersion);

  /** Builds a {@link DataSetMetaDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link DataSetMetaDataType#namespaces()}. */
    @CanIgnoreReturnValue
    public abstract Builder namespaces(Iterable<String> namespaces);

    /** Appends to {@link DataSetMetaDataType#namespaces()}. */
    @CanIgnoreReturnValue
    public abstract Builder addNamespaces(String... elements);

    /** Sets {@link DataSetMetaDataType#structureDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder structureDataTypes(
        Iterable<? extends StructureDescription> structureDataTypes);

    /** Appends to {@link DataSetMetaDataType#structureDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addStructureDataTypes(StructureDescription... elements);

    /** Sets {@link DataSetMetaDataType#enumDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder enumDataTypes(Iterable<? extends EnumDescription> enumDataTypes);

    /** Appends to {@link DataSetMetaDataType#enumDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addEnumDataTypes(EnumDescription... elements);

    /** Sets {@link DataSetMetaDataType#simpleDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder simpleDataTypes(
        Iterable<? extends SimpleTypeDescription> simpleDataTypes);

    /** Appends to {@link DataSetMetaDataType#simpleDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSimpleDataTypes(SimpleTypeDescription... elements);

    /** Sets {@link DataSetMetaDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link DataSetMetaDataType#description()}. */
    @CanIgnoreReturnValue
    public abstract Builder description(LocalizedText description);

    /** Sets {@link DataSetMetaDataType#fields()}. */
    @CanIgnoreReturnValue
    public abstract Builder fields(Iterable<? extends FieldMetaData> fields);

    /** Appends to {@link DataSetMetaDataType#fields()}. */
    @CanIgnoreReturnValue
    public abstract Builder addFields(FieldMetaData... elements);

    /** Sets {@link DataSetMetaDataType#dataSetClassId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetClassId(UUID dataSetClassId);

    /** Sets {@link DataSetMetaDataType#configurationVersion()}. */
    @CanIgnoreReturnValue
    public abstract Builder configurationVersion(ConfigurationVersionDataType configurationVersion);

    /** Returns the value. */
    public abstract DataSetMetaDataType build();
  }
}
