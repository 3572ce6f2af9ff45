package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.BaseLayouts.ENUM_DESCRIPTION;
import static io.github.pubsubrules.files.internal.BaseLayouts.PROPERTIES;
import static io.github.pubsubrules.files.internal.BaseLayouts.SIMPLE_TYPE_DESCRIPTION;
import static io.github.pubsubrules.files.internal.BaseLayouts.STRUCTURE_DESCRIPTION;
import static io.github.pubsubrules.files.internal.Primitives.BYTE;
import static io.github.pubsubrules.files.internal.Primitives.DOUBLE;
import static io.github.pubsubrules.files.internal.Primitives.GUID;
import static io.github.pubsubrules.files.internal.Primitives.INT32;
import static io.github.pubsubrules.files.internal.Primitives.LOCALIZED_TEXT;
import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;
import static io.github.pubsubrules.files.internal.Primitives.QUALIFIED_NAME;
import static io.github.pubsubrules.files.internal.Primitives.STRING;
import static io.github.pubsubrules.files.internal.Primitives.STRINGS;
import static io.github.pubsubrules.files.internal.Primitives.UINT16;
import static io.github.pubsubrules.files.internal.Primitives.UINT32;
import static io.github.pubsubrules.files.internal.Primitives.VERSION_TIME;
import static io.github.pubsubrules.files.internal.Variants.VARIANT;

import io.github.pubsubrules.files.internal.ExtensionObjects.Subtype;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedDataSetSourceDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.util.List;
import java.util.Optional;

/** Published and subscribed data sets, and their metadata. */
final class DataSetLayouts {
  static final Layout<ConfigurationVersionDataType> VERSION =
      Layout.of(14847, ConfigurationVersionDataType.builder().build())
          .member(
              VERSION_TIME,
              ConfigurationVersionDataType::majorVersion,
              ConfigurationVersionDataType::withMajorVersion)
          .member(
              VERSION_TIME,
              ConfigurationVersionDataType::minorVersion,
              ConfigurationVersionDataType::withMinorVersion);

  static final Layout<FieldMetaData> FIELD =
      Layout.of(14839, FieldMetaData.builder().build())
          .member(STRING, FieldMetaData::name, FieldMetaData::withName)
          .member(LOCALIZED_TEXT, FieldMetaData::description, FieldMetaData::withDescription)
          .member(UINT16, FieldMetaData::fieldFlags, FieldMetaData::withFieldFlags)
          .member(BYTE, FieldMetaData::builtInType, FieldMetaData::withBuiltInType)
          .member(NODE_ID, FieldMetaData::dataType, FieldMetaData::withDataType)
          .member(INT32, FieldMetaData::valueRank, FieldMetaData::withValueRank)
          .member(
              UINT32.array(), FieldMetaData::arrayDimensions, FieldMetaData::withArrayDimensions)
          .member(UINT32, FieldMetaData::maxStringLength, FieldMetaData::withMaxStringLength)
          .member(GUID, FieldMetaData::dataSetFieldId, FieldMetaData::withDataSetFieldId)
          .member(PROPERTIES, FieldMetaData::properties, FieldMetaData::withProperties);

  static final Layout<DataSetMetaDataType> META_DATA =
      Layout.of(124, DataSetMetaDataType.builder().build())
          .member(STRINGS, DataSetMetaDataType::namespaces, DataSetMetaDataType::withNamespaces)
          .member(
              STRUCTURE_DESCRIPTION.array(),
              DataSetMetaDataType::structureDataTypes,
              DataSetMetaDataType::withStructureDataTypes)
          .member(
              ENUM_DESCRIPTION.array(),
              DataSetMetaDataType::enumDataTypes,
              DataSetMetaDataType::withEnumDataTypes)
          .member(
              SIMPLE_TYPE_DESCRIPTION.array(),
              DataSetMetaDataType::simpleDataTypes,
              DataSetMetaDataType::withSimpleDataTypes)
          .member(STRING, DataSetMetaDataType::name, DataSetMetaDataType::withName)
          .member(
              LOCALIZED_TEXT,
              DataSetMetaDataType::description,
              DataSetMetaDataType::withDescription)
          .member(FIELD.array(), DataSetMetaDataType::fields, DataSetMetaDataType::withFields)
          .member(
              GUID, DataSetMetaDataType::dataSetClassId, DataSetMetaDataType::withDataSetClassId)
          .member(
              VERSION,
              DataSetMetaDataType::configurationVersion,
              DataSetMetaDataType::withConfigurationVersion);

  static final Layout<PublishedVariableDataType> PUBLISHED_VARIABLE =
      Layout.of(14323, PublishedVariableDataType.builder().build())
          .member(
              NODE_ID,
              PublishedVariableDataType::publishedVariable,
              PublishedVariableDataType::withPublishedVariable)
          .member(
              UINT32,
              PublishedVariableDataType::attributeId,
              PublishedVariableDataType::withAttributeId)
          .member(
              DOUBLE,
              PublishedVariableDataType::samplingIntervalHint,
              PublishedVariableDataType::withSamplingIntervalHint)
          .member(
              UINT32,
              PublishedVariableDataType::deadbandType,
              PublishedVariableDataType::withDeadbandType)
          .member(
              DOUBLE,
              PublishedVariableDataType::deadbandValue,
              PublishedVariableDataType::withDeadbandValue)
          .member(
              STRING,
              PublishedVariableDataType::indexRange,
              PublishedVariableDataType::withIndexRange)
          .member(
              VARIANT,
              PublishedVariableDataType::substituteValue,
              PublishedVariableDataType::withSubstituteValue)
          .member(
              QUALIFIED_NAME.array(),
              PublishedVariableDataType::metaDataProperties,
              PublishedVariableDataType::withMetaDataProperties);

  static final Layout<PublishedDataItemsDataType> PUBLISHED_DATA_ITEMS =
      Layout.of(15679, PublishedDataItemsDataType.builder().build())
          .member(
              PUBLISHED_VARIABLE.array(),
              PublishedDataItemsDataType::publishedData,
              PublishedDataItemsDataType::withPublishedData);

  private static final Codec<Optional<PublishedDataSetSourceDataType>> SOURCE =
      ExtensionObjects.choice(
          List.of(new Subtype<>(PublishedDataItemsDataType.class, PUBLISHED_DATA_ITEMS)),
          OtherDataSetSource::of,
          other -> ((OtherDataSetSource) other).structure());

  static final Layout<PublishedDataSetDataType> PUBLISHED_DATA_SET =
      Layout.of(15677, PublishedDataSetDataType.builder().build())
          .member(STRING, PublishedDataSetDataType::name, PublishedDataSetDataType::withName)
          .member(
              STRINGS,
              PublishedDataSetDataType::dataSetFolder,
              PublishedDataSetDataType::withDataSetFolder)
          .member(
              META_DATA,
              PublishedDataSetDataType::dataSetMetaData,
              PublishedDataSetDataType::withDataSetMetaData)
          .member(
              PROPERTIES,
              PublishedDataSetDataType::extensionFields,
              PublishedDataSetDataType::withExtensionFields)
          .member(
              SOURCE,
              PublishedDataSetDataType::dataSetSource,
              PublishedDataSetDataType::withDataSetSource);

  static final Layout<FieldTargetDataType> FIELD_TARGET =
      Layout.of(14848, FieldTargetDataType.builder().build())
          .member(
              GUID, FieldTargetDataType::dataSetFieldId, FieldTargetDataType::withDataSetFieldId)
          .member(
              STRING,
              FieldTargetDataType::receiverIndexRange,
              FieldTargetDataType::withReceiverIndexRange)
          .member(NODE_ID, FieldTargetDataType::targetNodeId, FieldTargetDataType::withTargetNodeId)
          .member(UINT32, FieldTargetDataType::attributeId, FieldTargetDataType::withAttributeId)
          .member(
              STRING,
              FieldTargetDataType::writeIndexRange,
              FieldTargetDataType::withWriteIndexRange)
          .member(
              INT32.map(OverrideValueHandling::of, OverrideValueHandling::value),
              FieldTargetDataType::overrideValueHandling,
              FieldTargetDataType::withOverrideValueHandling)
          .member(
              VARIANT, FieldTargetDataType::overrideValue, FieldTargetDataType::withOverrideValue);

  static final Layout<TargetVariablesDataType> TARGET_VARIABLES =
      Layout.of(15712, TargetVariablesDataType.builder().build())
          .member(
              FIELD_TARGET.array(),
              TargetVariablesDataType::targetVariables,
              TargetVariablesDataType::withTargetVariables);

  static final Layout<StandaloneSubscribedDataSetRefDataType> STANDALONE_REFERENCE =
      Layout.of(23851, StandaloneSubscribedDataSetRefDataType.builder().build())
          .member(
              STRING,
              StandaloneSubscribedDataSetRefDataType::dataSetName,
              StandaloneSubscribedDataSetRefDataType::withDataSetName);

  static final Codec<Optional<SubscribedDataSetDataType>> SUBSCRIBED_DATA_SET =
      ExtensionObjects.choice(
          List.of(
              new Subtype<>(TargetVariablesDataType.class, TARGET_VARIABLES),
              new Subtype<>(StandaloneSubscribedDataSetRefDataType.class, STANDALONE_REFERENCE)),
          OtherSubscribedDataSet::of,
          other -> ((OtherSubscribedDataSet) other).structure());

  static final Layout<StandaloneSubscribedDataSetDataType> STANDALONE_DATA_SET =
      Layout.of(23852, StandaloneSubscribedDataSetDataType.builder().build())
          .member(
              STRING,
              StandaloneSubscribedDataSetDataType::name,
              StandaloneSubscribedDataSetDataType::withName)
          .member(
              STRINGS,
              StandaloneSubscribedDataSetDataType::dataSetFolder,
              StandaloneSubscribedDataSetDataType::withDataSetFolder)
          .member(
              META_DATA,
              StandaloneSubscribedDataSetDataType::dataSetMetaData,
              StandaloneSubscribedDataSetDataType::withDataSetMetaData)
          .member(
              SUBSCRIBED_DATA_SET,
              StandaloneSubscribedDataSetDataType::subscribedDataSet,
              StandaloneSubscribedDataSetDataType::withSubscribedDataSet);

  private DataSetLayouts() {}
}
