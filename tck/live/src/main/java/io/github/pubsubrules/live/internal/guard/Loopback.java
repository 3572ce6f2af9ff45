package io.github.pubsubrules.live.internal.guard;

import com.google.common.base.Ascii;
import com.google.common.net.InetAddresses;
import java.net.URI;
import java.net.URISyntaxException;

/** Tells loopback addresses by their spelling. No name is looked up. */
final class Loopback {
  private static final int DEFAULT_PORT = 4840;

  private Loopback() {}

  static boolean isUrl(String url) {
    try {
      URI parsed = new URI(url);
      // Stacks disagree on where the host is in a URL with a user.
      return parsed.getScheme() != null
          && parsed.getHost() != null
          && parsed.getRawUserInfo() == null
          && isHost(parsed.getHost());
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /**
   * Returns whether a server could take two URLs for one, as {@code localhost} and 127.0.0.1 on one
   * port.
   */
  static boolean mayBeSame(String url, String other) {
    return Ascii.equalsIgnoreCase(url, other)
        || (isUrl(url) && isUrl(other) && portOf(url) == portOf(other));
  }

  private static int portOf(String url) {
    int port = URI.create(url).getPort();
    return port < 0 ? DEFAULT_PORT : port;
  }

  static boolean isInterface(String name) {
    return name.isEmpty() || name.equals("lo") || isHost(name);
  }

  private static boolean isHost(String host) {
    return Ascii.equalsIgnoreCase(host, "localhost")
        || (InetAddresses.isUriInetAddress(host)
            && InetAddresses.forUriString(host).isLoopbackAddress());
  }
}
