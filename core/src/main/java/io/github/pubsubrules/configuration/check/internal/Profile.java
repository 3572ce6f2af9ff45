package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import java.util.Arrays;

/** The transport profiles that the rules know. */
public enum Profile {
  UDP_UADP(TransportProfiles.UDP_UADP, "opc.udp://host[:port]"),
  ETH_UADP(TransportProfiles.ETH_UADP, "opc.eth://01-23-45-67-89-ab[:VID[.PCP]]"),
  MQTT_UADP(TransportProfiles.MQTT_UADP, "mqtt[s]://host[:port][/path]"),
  MQTT_JSON(TransportProfiles.MQTT_JSON, "mqtt[s]://host[:port][/path]"),
  OTHER("", "");

  private final String uri;
  private final String urlForm;

  Profile(String uri, String urlForm) {
    this.uri = uri;
    this.urlForm = urlForm;
  }

  public static Profile of(PubSubConnectionDataType connection) {
    return Arrays.stream(values())
        .filter(profile -> profile.uri.equals(connection.transportProfileUri()))
        .findFirst()
        .orElse(OTHER);
  }

  public String urlForm() {
    return urlForm;
  }

  public boolean isJson() {
    return this == MQTT_JSON;
  }

  public boolean isUadp() {
    return this != MQTT_JSON && this != OTHER;
  }

  public boolean isBroker() {
    return this == MQTT_UADP || this == MQTT_JSON;
  }

  public boolean isDatagram() {
    return this == UDP_UADP || this == ETH_UADP;
  }

  /** Returns the last part of the URI, such as {@code pubsub-udp-uadp}. */
  @Override
  public String toString() {
    return uri.substring(uri.lastIndexOf('/') + 1);
  }
}
