package io.github.pubsubrules.configuration.mapping.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.UserTokenPolicy;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Optional;

/** The structures that the core has a class for. A class has its structure's name. */
public final class ValueClasses {
  private static final ImmutableList<Class<?>> CLASSES =
      ImmutableList.of(
          KeyValuePair.class,
          RolePermissionType.class,
          UserTokenPolicy.class,
          ApplicationDescription.class,
          EndpointDescription.class,
          StructureField.class,
          StructureDefinition.class,
          EnumField.class,
          EnumDefinition.class,
          StructureDescription.class,
          EnumDescription.class,
          SimpleTypeDescription.class,
          ConfigurationVersionDataType.class,
          FieldMetaData.class,
          DataSetMetaDataType.class,
          PublishedVariableDataType.class,
          PublishedDataItemsDataType.class,
          SimpleAttributeOperand.class,
          ContentFilterElement.class,
          ContentFilter.class,
          PublishedDataSetDataType.class,
          FieldTargetDataType.class,
          TargetVariablesDataType.class,
          StandaloneSubscribedDataSetRefDataType.class,
          StandaloneSubscribedDataSetDataType.class,
          DataSetWriterDataType.class,
          DataSetReaderDataType.class,
          WriterGroupDataType.class,
          ReaderGroupDataType.class,
          PubSubConnectionDataType.class,
          SecurityGroupDataType.class,
          PubSubKeyPushTargetDataType.class,
          PubSubConfiguration2DataType.class,
          PubSubConfigurationRefDataType.class,
          PubSubConfigurationValueDataType.class);

  private static final ImmutableMap<String, StandardStructure> STRUCTURES =
      Maps.uniqueIndex(StandardTypes.structures(), StandardStructure::name);
  private static final ImmutableMap<Class<?>, ValueClass<?>> BY_CLASS =
      Maps.toMap(CLASSES, type -> map(type, type.getSimpleName()));

  private ValueClasses() {}

  private static <T> ValueClass<T> map(Class<T> type, String structure) {
    return new ValueClass<>(type, requireNonNull(STRUCTURES.get(structure), structure));
  }

  /** Returns all but {@link #file} and {@link #olderConfiguration}, which only files hold. */
  public static ImmutableList<ValueClass<?>> all() {
    return BY_CLASS.values().asList();
  }

  /** Returns the mapping of one of {@link #all}, given its class or the class of an instance. */
  public static Optional<ValueClass<?>> find(Class<?> type) {
    // An instance has a generated subclass.
    return Optional.ofNullable(BY_CLASS.getOrDefault(type, BY_CLASS.get(type.getSuperclass())));
  }

  /** Maps the outside of a configuration file. */
  public static ValueClass<UABinaryFileDataType> file() {
    return map(UABinaryFileDataType.class, "UABinaryFileDataType");
  }

  /** Maps the current configuration. */
  public static ValueClass<PubSubConfiguration2DataType> configuration() {
    return map(PubSubConfiguration2DataType.class, "PubSubConfiguration2DataType");
  }

  /** Maps the supertype of the current configuration to the first members of the same class. */
  public static ValueClass<PubSubConfiguration2DataType> olderConfiguration() {
    return map(PubSubConfiguration2DataType.class, "PubSubConfigurationDataType");
  }

  static Class<?> classOf(NodeId dataType) {
    String name = StandardTypes.structure(dataType).orElseThrow().name();
    return CLASSES.stream()
        .filter(type -> type.getSimpleName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(name + " has no value class"));
  }
}
