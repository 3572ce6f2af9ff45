package io.github.pubsubrules.configuration.check.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.internal.Credentials;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address in the form that its profile has (7.3). Two that mean the same are equal. No name is
 * resolved.
 *
 * @param host in lower case; an IPv6 address in its brackets, with all eight groups
 * @param port the default one if none was given; for Ethernet the VLAN, or 0
 * @param path without a final slash
 */
public record Url(String scheme, String host, int port, String path) {
  /** What a UDP host is, as far as its text tells. */
  public enum Cast {
    LOCALHOST,
    UNICAST,
    /** Multicast, or the broadcast to all. */
    MULTICAST,
    /** The broadcast address of a subnet, unless the subnet is larger than 256 addresses. */
    LIKELY_BROADCAST,
    NAME
  }

  public static final String DTLS = "opc.dtls";

  private static final ImmutableMap<String, Integer> UDP_PORTS =
      ImmutableMap.of("opc.udp", 4840, DTLS, 4843);
  private static final ImmutableMap<String, Integer> MQTT_PORTS =
      ImmutableMap.of("mqtt", 1883, "mqtts", 8883, "wss", 443);
  private static final ImmutableMap<String, Integer> NO_VLAN = ImmutableMap.of("opc.eth", 0);
  private static final int MAX_VLAN = 4095;
  private static final Pattern FORM =
      Pattern.compile(
          "(?<scheme>[A-Za-z.]+)://(?<host>\\[[0-9A-Fa-f:.]+(%[^\\]]+)?]|[^\\s:/@\\[\\]?#]+)(:(?<port>[0-9]{1,5})(?<pcp>\\.[0-7])?)?(?<path>/\\S*)?");
  private static final Pattern IPV4 = Pattern.compile("([0-9]{1,3})(\\.[0-9]{1,3}){3}");
  private static final Pattern IPV6 = Pattern.compile("\\[([0-9a-f:]{2,39})]");

  /** Reads a URL, if it has the profile's form. A user part is dropped. */
  public static Optional<Url> parse(Profile profile, String text) {
    Matcher parts = FORM.matcher(withoutUser(text));
    if (!parts.matches() || profile == Profile.OTHER) {
      return Optional.empty();
    }
    boolean isEthernet = profile == Profile.ETH_UADP;
    String scheme = Ascii.toLowerCase(parts.group("scheme"));
    Integer standard = defaultPorts(profile).get(scheme);
    if (standard == null) {
      return Optional.empty();
    }
    int port = parts.group("port") == null ? standard : Integer.parseInt(parts.group("port"));
    String path = CharMatcher.is('/').trimTrailingFrom(Strings.nullToEmpty(parts.group("path")));
    boolean fits =
        (isEthernet ? port <= MAX_VLAN : port <= Unsigned.MAX_UINT16 && parts.group("pcp") == null)
            && (profile.isBroker() || path.isEmpty());
    return fits
        ? Optional.of(
            new Url(scheme, spelledOut(Ascii.toLowerCase(parts.group("host"))), port, path))
        : Optional.empty();
  }

  /**
   * Returns whether the URL starts with a scheme of the profile. Any suits one that is not known.
   */
  public static boolean hasSchemeOf(Profile profile, String text) {
    return profile == Profile.OTHER
        || defaultPorts(profile).keySet().stream()
            .anyMatch(scheme -> Ascii.toLowerCase(text).startsWith(scheme + "://"));
  }

  private static ImmutableMap<String, Integer> defaultPorts(Profile profile) {
    return profile == Profile.ETH_UADP ? NO_VLAN : profile.isBroker() ? MQTT_PORTS : UDP_PORTS;
  }

  /** Returns the URL without its user part. */
  public static String withoutUser(String text) {
    return Credentials.maskValue(text, name -> false).replace(Credentials.MASK + "@", "");
  }

  /**
   * Returns a URL for a finding. It may be malformed, so it is masked as one value and not as a
   * sentence.
   */
  public static String quote(String text) {
    return Text.quote(Credentials.maskValue(text, Credentials::isSuggestedBy));
  }

  private static String spelledOut(String host) {
    Matcher address = IPV6.matcher(host);
    if (!address.matches()) {
      return host;
    }
    List<String> groups = new ArrayList<>();
    List<String> halves = Splitter.on("::").limit(2).splitToList(address.group(1));
    Splitter colons = Splitter.on(':').omitEmptyStrings();
    groups.addAll(colons.splitToList(halves.get(0)));
    if (halves.size() == 2) {
      List<String> tail = colons.splitToList(halves.get(1));
      groups.addAll(Collections.nCopies(Math.max(8 - groups.size() - tail.size(), 0), "0"));
      groups.addAll(tail);
    }
    return groups.stream()
        .map(group -> group.replaceFirst("^0+(?=.)", ""))
        .collect(joining(":", "[", "]"));
  }

  public Cast cast() {
    if (host.equals("localhost")) {
      return Cast.LOCALHOST;
    }
    if (host.startsWith("[")) {
      return host.matches("\\[ff[0-9a-f]{2}:.*") ? Cast.MULTICAST : Cast.UNICAST;
    }
    Matcher address = IPV4.matcher(host);
    if (!address.matches()) {
      return Cast.NAME;
    }
    if (Integer.parseInt(address.group(1)) >> 4 == 0xE || host.equals("255.255.255.255")) {
      return Cast.MULTICAST;
    }
    return host.endsWith(".255") ? Cast.LIKELY_BROADCAST : Cast.UNICAST;
  }

  public boolean isUnicast() {
    return cast() == Cast.LOCALHOST || cast() == Cast.UNICAST;
  }

  /** Returns the address at which a unicast subscriber receives what is sent to this one. */
  public Url onLocalhost() {
    return new Url(scheme, "localhost", port, path);
  }

  @Override
  public String toString() {
    return scheme + "://" + host + (port == 0 ? "" : ":" + port) + path;
  }
}
