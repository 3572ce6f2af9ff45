package io.github.pubsubrules.ua;

import static com.google.common.base.Preconditions.checkArgument;
import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.internal.Unsigned;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the text form of a NodeId (NODE-2). */
final class NodeIdParser {
  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private NodeIdParser() {}

  static NodeId parse(String text, List<String> namespaceUris) {
    boolean byIndex = text.startsWith("ns=");
    if (!byIndex && !text.startsWith("nsu=")) {
      return identifier(0, text);
    }
    int end = text.indexOf(';');
    checkArgument(end != -1, "a semicolon must follow the namespace");
    String namespace = text.substring(text.indexOf('=') + 1, end);
    int index =
        byIndex ? (int) number(namespace, Unsigned.MAX_UINT16) : indexOf(namespace, namespaceUris);
    return identifier(index, text.substring(end + 1));
  }

  private static int indexOf(String encodedUri, List<String> namespaceUris) {
    checkArgument(
        !BAD_ESCAPE.matcher(encodedUri).find(),
        "two hexadecimal digits must follow a percent sign");
    // URLDecoder reads forms, where a plus is a space. In a URI it is a plus.
    String uri = URLDecoder.decode(encodedUri.replace("+", "%2B"), StandardCharsets.UTF_8);
    int index = namespaceUris.indexOf(uri);
    checkArgument(index != -1, "the namespace table lacks %s", quote(uri));
    return index;
  }

  private static NodeId identifier(int namespaceIndex, String text) {
    int valueStart = Math.min(2, text.length());
    String value = text.substring(valueStart);
    return switch (text.substring(0, valueStart)) {
      case "i=" -> NodeId.of(namespaceIndex, number(value, Unsigned.MAX_UINT32));
      case "s=" -> NodeId.of(namespaceIndex, value);
      case "g=" -> NodeId.of(namespaceIndex, Guids.parse(value));
      case "b=" -> NodeId.of(namespaceIndex, ByteString.of(Base64.getDecoder().decode(value)));
      default ->
          throw new IllegalArgumentException("the identifier must start with i=, s=, g= or b=");
    };
  }

  private static long number(String digits, long max) {
    return Unsigned.parse(digits, max)
        .orElseThrow(
            () -> new IllegalArgumentException(quote(digits) + " is not a number in 0.." + max));
  }
}
