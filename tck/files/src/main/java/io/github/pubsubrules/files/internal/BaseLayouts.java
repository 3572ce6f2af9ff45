package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.Primitives.BOOLEAN;
import static io.github.pubsubrules.files.internal.Primitives.BYTE;
import static io.github.pubsubrules.files.internal.Primitives.BYTE_STRING;
import static io.github.pubsubrules.files.internal.Primitives.INT32;
import static io.github.pubsubrules.files.internal.Primitives.INT64;
import static io.github.pubsubrules.files.internal.Primitives.LOCALIZED_TEXT;
import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;
import static io.github.pubsubrules.files.internal.Primitives.QUALIFIED_NAME;
import static io.github.pubsubrules.files.internal.Primitives.STRING;
import static io.github.pubsubrules.files.internal.Primitives.STRINGS;
import static io.github.pubsubrules.files.internal.Primitives.UINT32;
import static io.github.pubsubrules.files.internal.Variants.VARIANT;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.UserTokenPolicy;

/** The structures of Parts 3 to 5 that a configuration holds. */
final class BaseLayouts {
  static final Layout<KeyValuePair> KEY_VALUE_PAIR =
      Layout.of(14846, KeyValuePair.builder().build())
          .member(QUALIFIED_NAME, KeyValuePair::key, KeyValuePair::withKey)
          .member(VARIANT, KeyValuePair::value, KeyValuePair::withValue);

  static final Codec<ImmutableList<KeyValuePair>> PROPERTIES = KEY_VALUE_PAIR.array();

  static final Layout<RolePermissionType> ROLE_PERMISSION =
      Layout.of(128, RolePermissionType.builder().build())
          .member(NODE_ID, RolePermissionType::roleId, RolePermissionType::withRoleId)
          .member(UINT32, RolePermissionType::permissions, RolePermissionType::withPermissions);

  static final Layout<UserTokenPolicy> USER_TOKEN_POLICY =
      Layout.of(306, UserTokenPolicy.builder().build())
          .member(STRING, UserTokenPolicy::policyId, UserTokenPolicy::withPolicyId)
          .member(INT32, UserTokenPolicy::tokenType, UserTokenPolicy::withTokenType)
          .member(STRING, UserTokenPolicy::issuedTokenType, UserTokenPolicy::withIssuedTokenType)
          .member(
              STRING, UserTokenPolicy::issuerEndpointUrl, UserTokenPolicy::withIssuerEndpointUrl)
          .member(
              STRING, UserTokenPolicy::securityPolicyUri, UserTokenPolicy::withSecurityPolicyUri);

  static final Layout<ApplicationDescription> APPLICATION =
      Layout.of(310, ApplicationDescription.builder().build())
          .member(
              STRING,
              ApplicationDescription::applicationUri,
              ApplicationDescription::withApplicationUri)
          .member(
              STRING, ApplicationDescription::productUri, ApplicationDescription::withProductUri)
          .member(
              LOCALIZED_TEXT,
              ApplicationDescription::applicationName,
              ApplicationDescription::withApplicationName)
          .member(
              INT32,
              ApplicationDescription::applicationType,
              ApplicationDescription::withApplicationType)
          .member(
              STRING,
              ApplicationDescription::gatewayServerUri,
              ApplicationDescription::withGatewayServerUri)
          .member(
              STRING,
              ApplicationDescription::discoveryProfileUri,
              ApplicationDescription::withDiscoveryProfileUri)
          .member(
              STRINGS,
              ApplicationDescription::discoveryUrls,
              ApplicationDescription::withDiscoveryUrls);

  static final Layout<EndpointDescription> ENDPOINT =
      Layout.of(314, EndpointDescription.builder().build())
          .member(STRING, EndpointDescription::endpointUrl, EndpointDescription::withEndpointUrl)
          .member(APPLICATION, EndpointDescription::server, EndpointDescription::withServer)
          .member(
              BYTE_STRING,
              EndpointDescription::serverCertificate,
              EndpointDescription::withServerCertificate)
          .member(INT32, EndpointDescription::securityMode, EndpointDescription::withSecurityMode)
          .member(
              STRING,
              EndpointDescription::securityPolicyUri,
              EndpointDescription::withSecurityPolicyUri)
          .member(
              USER_TOKEN_POLICY.array(),
              EndpointDescription::userIdentityTokens,
              EndpointDescription::withUserIdentityTokens)
          .member(
              STRING,
              EndpointDescription::transportProfileUri,
              EndpointDescription::withTransportProfileUri)
          .member(BYTE, EndpointDescription::securityLevel, EndpointDescription::withSecurityLevel);

  static final Layout<StructureField> STRUCTURE_FIELD =
      Layout.of(14844, StructureField.builder().build())
          .member(STRING, StructureField::name, StructureField::withName)
          .member(LOCALIZED_TEXT, StructureField::description, StructureField::withDescription)
          .member(NODE_ID, StructureField::dataType, StructureField::withDataType)
          .member(INT32, StructureField::valueRank, StructureField::withValueRank)
          .member(
              UINT32.array(), StructureField::arrayDimensions, StructureField::withArrayDimensions)
          .member(UINT32, StructureField::maxStringLength, StructureField::withMaxStringLength)
          .member(BOOLEAN, StructureField::isOptional, StructureField::withIsOptional);

  static final Layout<StructureDefinition> STRUCTURE_DEFINITION =
      Layout.of(122, StructureDefinition.builder().build())
          .member(
              NODE_ID,
              StructureDefinition::defaultEncodingId,
              StructureDefinition::withDefaultEncodingId)
          .member(NODE_ID, StructureDefinition::baseDataType, StructureDefinition::withBaseDataType)
          .member(INT32, StructureDefinition::structureType, StructureDefinition::withStructureType)
          .member(
              STRUCTURE_FIELD.array(),
              StructureDefinition::fields,
              StructureDefinition::withFields);

  static final Layout<EnumField> ENUM_FIELD =
      Layout.of(14845, EnumField.builder().build())
          .member(INT64, EnumField::value, EnumField::withValue)
          .member(LOCALIZED_TEXT, EnumField::displayName, EnumField::withDisplayName)
          .member(LOCALIZED_TEXT, EnumField::description, EnumField::withDescription)
          .member(STRING, EnumField::name, EnumField::withName);

  static final Layout<EnumDefinition> ENUM_DEFINITION =
      Layout.of(123, EnumDefinition.builder().build())
          .member(ENUM_FIELD.array(), EnumDefinition::fields, EnumDefinition::withFields);

  static final Layout<StructureDescription> STRUCTURE_DESCRIPTION =
      Layout.of(126, StructureDescription.builder().build())
          .member(NODE_ID, StructureDescription::dataTypeId, StructureDescription::withDataTypeId)
          .member(QUALIFIED_NAME, StructureDescription::name, StructureDescription::withName)
          .member(
              STRUCTURE_DEFINITION,
              StructureDescription::structureDefinition,
              StructureDescription::withStructureDefinition);

  static final Layout<EnumDescription> ENUM_DESCRIPTION =
      Layout.of(127, EnumDescription.builder().build())
          .member(NODE_ID, EnumDescription::dataTypeId, EnumDescription::withDataTypeId)
          .member(QUALIFIED_NAME, EnumDescription::name, EnumDescription::withName)
          .member(
              ENUM_DEFINITION, EnumDescription::enumDefinition, EnumDescription::withEnumDefinition)
          .member(BYTE, EnumDescription::builtInType, EnumDescription::withBuiltInType);

  static final Layout<SimpleTypeDescription> SIMPLE_TYPE_DESCRIPTION =
      Layout.of(15421, SimpleTypeDescription.builder().build())
          .member(NODE_ID, SimpleTypeDescription::dataTypeId, SimpleTypeDescription::withDataTypeId)
          .member(QUALIFIED_NAME, SimpleTypeDescription::name, SimpleTypeDescription::withName)
          .member(
              NODE_ID, SimpleTypeDescription::baseDataType, SimpleTypeDescription::withBaseDataType)
          .member(BYTE, SimpleTypeDescription::builtInType, SimpleTypeDescription::withBuiltInType);

  private BaseLayouts() {}
}
