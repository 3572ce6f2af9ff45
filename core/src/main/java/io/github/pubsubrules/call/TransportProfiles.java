package io.github.pubsubrules.call;

import com.google.common.collect.ImmutableSet;

/** The URIs of the standard's transport profiles, such as UADP over UDP. */
public final class TransportProfiles {
  private static final String PREFIX = "http://opcfoundation.org/UA-Profile/Transport/";

  /** UADP over UDP. */
  public static final String UDP_UADP = PREFIX + "pubsub-udp-uadp";

  /** UADP over Ethernet. */
  public static final String ETH_UADP = PREFIX + "pubsub-eth-uadp";

  /** UADP over MQTT. */
  public static final String MQTT_UADP = PREFIX + "pubsub-mqtt-uadp";

  /** JSON over MQTT. */
  public static final String MQTT_JSON = PREFIX + "pubsub-mqtt-json";

  /** The four profiles that a host lists by default. */
  public static final ImmutableSet<String> STANDARD =
      ImmutableSet.of(UDP_UADP, ETH_UADP, MQTT_UADP, MQTT_JSON);

  private TransportProfiles() {}
}
