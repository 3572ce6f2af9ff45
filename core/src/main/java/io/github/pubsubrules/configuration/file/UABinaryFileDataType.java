package io.github.pubsubrules.configuration.file;

import com.google.common.collect.ImmutableList;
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
    return new Builder();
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

  /** Builds a {@link UABinaryFileDataType}, with one setter for each member. */
  public static final class Builder extends ImmutableUABinaryFileDataType.Builder {
    Builder() {}
  }
}
