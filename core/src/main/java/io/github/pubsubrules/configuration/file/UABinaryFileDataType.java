package io.github.pubsubrules.configuration.file;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import org.immutables.value.Value;

/** The content of a configuration file, such as a list of namespaces and a configuration. */
@Value.Immutable
@ValueStyle
public abstract class UABinaryFileDataType {
  UABinaryFileDataType() {}

  /** Returns a file with an empty header. */
  public static UABinaryFileDataType of(PubSubConfiguration2DataType body) {
    return builder().body(body).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableUABinaryFileDataType.builder();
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

  /** Returns where the header is kept, if not in the file. */
  @Value.Default
  public String schemaLocation() {
    return "";
  }

  /** Returns further facts about the file. */
  public abstract ImmutableList<KeyValuePair> fileHeader();

  /** Returns the configuration. */
  @Value.Default
  public PubSubConfiguration2DataType body() {
    return PubSubConfiguration2DataType.builder().build();
  }

  /** Returns a copy with another {@link #namespaces()}. */
  public abstract UABinaryFileDataType withNamespaces(Iterable<String> namespaces);

  /** Returns a copy with another {@link #structureDataTypes()}. */
  public abstract UABinaryFileDataType withStructureDataTypes(
      Iterable<? extends StructureDescription> structureDataTypes);

  /** Returns a copy with another {@link #enumDataTypes()}. */
  public abstract UABinaryFileDataType withEnumDataTypes(
      Iterable<? extends EnumDescription> enumDataTypes);

  /** Returns a copy with another {@link #simpleDataTypes()}. */
  public abstract UABinaryFileDataType withSimpleDataTypes(
      Iterable<? extends SimpleTypeDescription> simpleDataTypes);

  /** Returns a copy with another {@link #schemaLocation()}. */
  public abstract UABinaryFileDataType withSchemaLocation(String schemaLocation);

  /** Returns a copy with another {@link #fileHeader()}. */
  public abstract UABinaryFileDataType withFileHeader(Iterable<? extends KeyValuePair> fileHeader);

  /** Returns a copy with another {@link #body()}. */
  public abstract UABinaryFileDataType withBody(PubSubConfiguration2DataType body);

  /** Builds a {@link UABinaryFileDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link UABinaryFileDataType#namespaces()}. */
    @CanIgnoreReturnValue
    public abstract Builder namespaces(Iterable<String> namespaces);

    /** Appends to {@link UABinaryFileDataType#namespaces()}. */
    @CanIgnoreReturnValue
    public abstract Builder addNamespaces(String... elements);

    /** Sets {@link UABinaryFileDataType#structureDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder structureDataTypes(
        Iterable<? extends StructureDescription> structureDataTypes);

    /** Appends to {@link UABinaryFileDataType#structureDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addStructureDataTypes(StructureDescription... elements);

    /** Sets {@link UABinaryFileDataType#enumDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder enumDataTypes(Iterable<? extends EnumDescription> enumDataTypes);

    /** Appends to {@link UABinaryFileDataType#enumDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addEnumDataTypes(EnumDescription... elements);

    /** Sets {@link UABinaryFileDataType#simpleDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder simpleDataTypes(
        Iterable<? extends SimpleTypeDescription> simpleDataTypes);

    /** Appends to {@link UABinaryFileDataType#simpleDataTypes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSimpleDataTypes(SimpleTypeDescription... elements);

    /** Sets {@link UABinaryFileDataType#schemaLocation()}. */
    @CanIgnoreReturnValue
    public abstract Builder schemaLocation(String schemaLocation);

    /** Sets {@link UABinaryFileDataType#fileHeader()}. */
    @CanIgnoreReturnValue
    public abstract Builder fileHeader(Iterable<? extends KeyValuePair> fileHeader);

    /** Appends to {@link UABinaryFileDataType#fileHeader()}. */
    @CanIgnoreReturnValue
    public abstract Builder addFileHeader(KeyValuePair... elements);

    /** Sets {@link UABinaryFileDataType#body()}. */
    @CanIgnoreReturnValue
    public abstract Builder body(PubSubConfiguration2DataType body);

    /** Returns the value. */
    public abstract UABinaryFileDataType build();
  }
}
