package io.github.pubsubrules.internal;

import java.util.HexFormat;

/** Makes a caller's text safe to show in a message. */
public final class Text {
  private static final int MAX_SHOWN = 200;

  private Text() {}

  /** Returns the value in quotes, as {@link #show} gives it. */
  public static String quote(Object value) {
    return '"' + show(value) + '"';
  }

  /** Returns the start of the value's text, as {@link #escape} gives it. */
  public static String show(Object value) {
    // Masked before it is cut, or the cut could leave half of a password.
    String text = Credentials.maskValue(value.toString(), Credentials::isSuggestedBy);
    return text.length() > MAX_SHOWN ? escape(text.substring(0, MAX_SHOWN)) + "..." : escape(text);
  }

  /**
   * Spells out whatever a terminal would obey, or XML would refuse, in Java's notation, and masks
   * the credentials in URLs.
   */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    String masked = Credentials.maskSentence(text, Credentials::isSuggestedBy);
    for (int codePoint : masked.codePoints().toArray()) {
      if (isPrintable(codePoint)) {
        escaped.appendCodePoint(codePoint);
      } else {
        for (char unit : Character.toChars(codePoint)) {
          escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return escaped.toString();
  }

  private static boolean isPrintable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> codePoint != 0xFFFE && codePoint != 0xFFFF;
    };
  }
}
