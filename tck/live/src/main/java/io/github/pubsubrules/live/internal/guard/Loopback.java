package io.github.pubsubrules.live.internal.guard;

import com.google.common.base.Ascii;
import com.google.common.net.InetAddresses;
import java.net.URI;
import java.net.URISyntaxException;

/** Tells loopback addresses by their spelling. No name is looked up. */
final class Loopback {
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

  static boolean isInterface(String name) {
    return name.isEmpty() || name.equals("lo") || isHost(name);
  }

  private static boolean isHost(String host) {
    return Ascii.equalsIgnoreCase(host, "localhost")
        || (InetAddresses.isUriInetAddress(host)
            && InetAddresses.forUriString(host).isLoopbackAddress());
  }
}
