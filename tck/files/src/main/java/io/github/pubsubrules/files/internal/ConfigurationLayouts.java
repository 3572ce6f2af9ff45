package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.BaseLayouts.ENDPOINT;
import static io.github.pubsubrules.files.internal.BaseLayouts.PROPERTIES;
import static io.github.pubsubrules.files.internal.BaseLayouts.ROLE_PERMISSION;
import static io.github.pubsubrules.files.internal.BaseLayouts.USER_TOKEN_POLICY;
import static io.github.pubsubrules.files.internal.ConnectionLayouts.CONNECTION;
import static io.github.pubsubrules.files.internal.DataSetLayouts.META_DATA;
import static io.github.pubsubrules.files.internal.DataSetLayouts.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.files.internal.DataSetLayouts.STANDALONE_DATA_SET;
import static io.github.pubsubrules.files.internal.Primitives.BOOLEAN;
import static io.github.pubsubrules.files.internal.Primitives.DOUBLE;
import static io.github.pubsubrules.files.internal.Primitives.STRING;
import static io.github.pubsubrules.files.internal.Primitives.STRINGS;
import static io.github.pubsubrules.files.internal.Primitives.UINT16;
import static io.github.pubsubrules.files.internal.Primitives.UINT32;
import static io.github.pubsubrules.files.internal.Primitives.VERSION_TIME;
import static io.github.pubsubrules.files.internal.Variants.VARIANT;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;

/** A whole configuration, and the structures that point into one. */
final class ConfigurationLayouts {
  static final Layout<SecurityGroupDataType> SECURITY_GROUP =
      Layout.of(23853, SecurityGroupDataType.builder().build())
          .member(STRING, SecurityGroupDataType::name, SecurityGroupDataType::withName)
          .member(
              STRINGS,
              SecurityGroupDataType::securityGroupFolder,
              SecurityGroupDataType::withSecurityGroupFolder)
          .member(
              DOUBLE, SecurityGroupDataType::keyLifetime, SecurityGroupDataType::withKeyLifetime)
          .member(
              STRING,
              SecurityGroupDataType::securityPolicyUri,
              SecurityGroupDataType::withSecurityPolicyUri)
          .member(
              UINT32,
              SecurityGroupDataType::maxFutureKeyCount,
              SecurityGroupDataType::withMaxFutureKeyCount)
          .member(
              UINT32,
              SecurityGroupDataType::maxPastKeyCount,
              SecurityGroupDataType::withMaxPastKeyCount)
          .member(
              STRING,
              SecurityGroupDataType::securityGroupId,
              SecurityGroupDataType::withSecurityGroupId)
          .member(
              ROLE_PERMISSION.array(),
              SecurityGroupDataType::rolePermissions,
              SecurityGroupDataType::withRolePermissions)
          .member(
              PROPERTIES,
              SecurityGroupDataType::groupProperties,
              SecurityGroupDataType::withGroupProperties);

  static final Layout<PubSubKeyPushTargetDataType> PUSH_TARGET =
      Layout.of(25530, PubSubKeyPushTargetDataType.builder().build())
          .member(
              STRING,
              PubSubKeyPushTargetDataType::applicationUri,
              PubSubKeyPushTargetDataType::withApplicationUri)
          .member(
              STRINGS,
              PubSubKeyPushTargetDataType::pushTargetFolder,
              PubSubKeyPushTargetDataType::withPushTargetFolder)
          .member(
              STRING,
              PubSubKeyPushTargetDataType::endpointUrl,
              PubSubKeyPushTargetDataType::withEndpointUrl)
          .member(
              STRING,
              PubSubKeyPushTargetDataType::securityPolicyUri,
              PubSubKeyPushTargetDataType::withSecurityPolicyUri)
          .member(
              USER_TOKEN_POLICY,
              PubSubKeyPushTargetDataType::userTokenType,
              PubSubKeyPushTargetDataType::withUserTokenType)
          .member(
              UINT16,
              PubSubKeyPushTargetDataType::requestedKeyCount,
              PubSubKeyPushTargetDataType::withRequestedKeyCount)
          .member(
              DOUBLE,
              PubSubKeyPushTargetDataType::retryInterval,
              PubSubKeyPushTargetDataType::withRetryInterval)
          .member(
              PROPERTIES,
              PubSubKeyPushTargetDataType::pushTargetProperties,
              PubSubKeyPushTargetDataType::withPushTargetProperties)
          .member(
              STRINGS,
              PubSubKeyPushTargetDataType::securityGroups,
              PubSubKeyPushTargetDataType::withSecurityGroups);

  static final Layout<PubSubConfiguration2DataType> OLDER_CONFIGURATION =
      Layout.of(21154, PubSubConfiguration2DataType.builder().build())
          .member(
              PUBLISHED_DATA_SET.array(),
              PubSubConfiguration2DataType::publishedDataSets,
              PubSubConfiguration2DataType::withPublishedDataSets)
          .member(
              CONNECTION.array(),
              PubSubConfiguration2DataType::connections,
              PubSubConfiguration2DataType::withConnections)
          .member(
              BOOLEAN,
              PubSubConfiguration2DataType::enabled,
              PubSubConfiguration2DataType::withEnabled);

  static final Layout<PubSubConfiguration2DataType> CONFIGURATION =
      OLDER_CONFIGURATION
          .subtype(23854)
          .member(
              STANDALONE_DATA_SET.array(),
              PubSubConfiguration2DataType::subscribedDataSets,
              PubSubConfiguration2DataType::withSubscribedDataSets)
          .member(
              META_DATA.array(),
              PubSubConfiguration2DataType::dataSetClasses,
              PubSubConfiguration2DataType::withDataSetClasses)
          .member(
              ENDPOINT.array(),
              PubSubConfiguration2DataType::defaultSecurityKeyServices,
              PubSubConfiguration2DataType::withDefaultSecurityKeyServices)
          .member(
              SECURITY_GROUP.array(),
              PubSubConfiguration2DataType::securityGroups,
              PubSubConfiguration2DataType::withSecurityGroups)
          .member(
              PUSH_TARGET.array(),
              PubSubConfiguration2DataType::pubSubKeyPushTargets,
              PubSubConfiguration2DataType::withPubSubKeyPushTargets)
          .member(
              VERSION_TIME,
              PubSubConfiguration2DataType::configurationVersion,
              PubSubConfiguration2DataType::withConfigurationVersion)
          .member(
              PROPERTIES,
              PubSubConfiguration2DataType::configurationProperties,
              PubSubConfiguration2DataType::withConfigurationProperties);

  static final Layout<PubSubConfigurationRefDataType> REFERENCE =
      Layout.of(25531, PubSubConfigurationRefDataType.builder().build())
          .member(
              UINT32,
              PubSubConfigurationRefDataType::configurationMask,
              PubSubConfigurationRefDataType::withConfigurationMask)
          .member(
              UINT16,
              PubSubConfigurationRefDataType::elementIndex,
              PubSubConfigurationRefDataType::withElementIndex)
          .member(
              UINT16,
              PubSubConfigurationRefDataType::connectionIndex,
              PubSubConfigurationRefDataType::withConnectionIndex)
          .member(
              UINT16,
              PubSubConfigurationRefDataType::groupIndex,
              PubSubConfigurationRefDataType::withGroupIndex);

  static final Layout<PubSubConfigurationValueDataType> CONFIGURATION_VALUE =
      Layout.of(25532, PubSubConfigurationValueDataType.builder().build())
          .member(
              REFERENCE,
              PubSubConfigurationValueDataType::configurationElement,
              PubSubConfigurationValueDataType::withConfigurationElement)
          .member(
              STRING,
              PubSubConfigurationValueDataType::name,
              PubSubConfigurationValueDataType::withName)
          .member(
              VARIANT,
              PubSubConfigurationValueDataType::identifier,
              PubSubConfigurationValueDataType::withIdentifier);

  private ConfigurationLayouts() {}
}
