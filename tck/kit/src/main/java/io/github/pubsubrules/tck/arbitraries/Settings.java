package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.UserTokenPolicy;
import io.github.pubsubrules.ua.Variant;
import java.util.List;

/**
 * Generators of the members that elements carry along. Each has few values, so that Match finds
 * some.
 */
final class Settings {
  private static final String POLICY = "http://opcfoundation.org/UA/SecurityPolicy#";

  private Settings() {}

  static Variant publisherId(Choices c) {
    return c.pick(
        Variant.of(BuiltInType.UINT16, 1),
        Variant.of(BuiltInType.UINT16, 2),
        Variant.of(BuiltInType.UINT64, UnsignedLong.ONE),
        Variant.of(BuiltInType.STRING, "1"),
        Variant.of(BuiltInType.UINT32, 1),
        Variant.of(BuiltInType.BYTE, 1),
        Variant.of(BuiltInType.UINT16, 1),
        Variant.of(BuiltInType.UINT16, 1));
  }

  /** Low ids, and those that a server assigns and reserves first. */
  static int id(Choices c) {
    return c.pick(1, 2, 3, 0x8000, 0x8001, 0x8002, 0xFFFF);
  }

  static String profile(Choices c) {
    return c.pick(
        TransportProfiles.UDP_UADP,
        TransportProfiles.MQTT_UADP,
        TransportProfiles.MQTT_JSON,
        TransportProfiles.UDP_UADP);
  }

  static ExtensionObject address(Choices c, String profile) {
    String scheme = profile.equals(TransportProfiles.UDP_UADP) ? "opc.udp" : "mqtt";
    return NetworkAddresses.of(scheme + "://127.0.0.1:" + (4840 + c.index(3)));
  }

  /** A vendor's structure, which the rules pass through. */
  static ExtensionObject vendor(Choices c) {
    return ExtensionObject.ofBinary(NodeId.of(1, 5001), ByteString.of((byte) c.index(2)));
  }

  /** A UadpWriterGroupMessageDataType, with or without the GroupHeader and a GroupVersion. */
  static ExtensionObject groupMessage(Choices c) {
    return ExtensionObject.of(
        NodeId.of(0, 15645),
        ImmutableMap.of(
            "NetworkMessageContentMask",
            Variant.of(BuiltInType.UINT32, c.pick(0x1, 0x3, 0x47)),
            "GroupVersion",
            Variant.of(
                BuiltInType.UINT32, c.pick(0L, 789_004_800L, 789_004_800L, 4_000_000_000L))));
  }

  /** A UadpDataSetWriterMessageDataType. Its ConfiguredSize has no bearing on the GroupVersion. */
  static ExtensionObject writerMessage(Choices c) {
    return ExtensionObject.of(
        NodeId.of(0, 15652),
        ImmutableMap.of(
            "DataSetMessageContentMask", Variant.of(BuiltInType.UINT32, c.pick(0x0, 0x24)),
            "ConfiguredSize", Variant.of(BuiltInType.UINT16, c.pick(0, 200)),
            "DataSetOffset", Variant.of(BuiltInType.UINT16, c.pick(0, 15))));
  }

  static List<EndpointDescription> keyServices(Choices choices) {
    return choices.list(
        1,
        2,
        c ->
            EndpointDescription.builder()
                .endpointUrl(endpointUrl(c))
                .server(ApplicationDescription.builder().applicationUri("urn:example:keys").build())
                .securityMode(3)
                .securityPolicyUri(policy(c))
                .userIdentityTokens(c.list(0, 1, Settings::token))
                .build());
  }

  static String endpointUrl(Choices c) {
    return "opc.tcp://127.0.0.1:" + (4850 + c.index(2));
  }

  static UserTokenPolicy token(Choices c) {
    return UserTokenPolicy.builder().policyId("token").tokenType(c.index(4)).build();
  }

  static String policy(Choices c) {
    return POLICY + c.pick("PubSub-Aes128-CTR", "PubSub-Aes256-CTR");
  }

  static String headerLayout(Choices c) {
    return "http://opcfoundation.org/UA/PubSub-Layouts/"
        + c.pick("UADP-Periodic-Fixed", "UADP-Dynamic");
  }

  static List<String> folder(Choices choices) {
    return choices.list(1, 2, c -> c.pick("Line", "Cell"));
  }

  static List<RolePermissionType> roles(Choices choices) {
    return choices.list(
        1,
        2,
        c ->
            RolePermissionType.builder()
                .roleId(NodeId.of(0, c.pick(15644L, 15704L)))
                .permissions(0x1000)
                .build());
  }

  static SubscribedDataSetMirrorDataType mirror(Choices c) {
    return SubscribedDataSetMirrorDataType.of(c.pick("Tank", "Pump"), roles(c));
  }
}
