package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;

import java.util.UUID;
import java.util.regex.Pattern;

/** OPC UA's Guid, which this library holds in a {@link UUID}. */
public final class Guids {
  /** The null Guid: all zeros. */
  public static final UUID NULL = new UUID(0, 0);

  private static final Pattern FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private Guids() {}

  /**
   * Reads a Guid with all its 32 digits. {@link UUID#fromString} would also take {@code 1-1-1-1-1}.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static UUID parse(String text) {
    if (!FORM.matcher(text).matches()) {
      throw new IllegalArgumentException(
          quote(text) + " is not a Guid of 8-4-4-4-12 hexadecimal digits");
    }
    return UUID.fromString(text);
  }
}
