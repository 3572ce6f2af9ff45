package io.github.pubsubrules.ua;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text for people with its locale, such as "Füllstand" in {@code de}. */
public final class LocalizedText {
  /** No text and no locale, which is also the null LocalizedText. */
  public static final LocalizedText EMPTY = new LocalizedText("", "");

  private final String locale;
  private final String text;

  private LocalizedText(String locale, String text) {
    this.locale = requireNonNull(locale);
    this.text = requireNonNull(text);
  }

  /** Returns a text without a locale. */
  public static LocalizedText of(String text) {
    return of("", text);
  }

  /** Returns a text in a locale. */
  public static LocalizedText of(String locale, String text) {
    return new LocalizedText(locale, text);
  }

  /** Returns the locale, or the empty string. */
  public String locale() {
    return locale;
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LocalizedText that
        && locale.equals(that.locale)
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(locale, text);
  }

  @Override
  public String toString() {
    return locale.isEmpty() ? text : text + " (" + locale + ")";
  }
}
