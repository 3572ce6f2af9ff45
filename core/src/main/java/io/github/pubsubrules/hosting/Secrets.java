package io.github.pubsubrules.hosting;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Ordering;
import io.github.pubsubrules.internal.Credentials;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Hides the credentials in a configuration before it is shown, such as {@code
 * Secrets.standard().mask(connection)}.
 *
 * <p>A secret is the value of a property, extension field or member of a vendor's structure whose
 * name suggests a credential. In any String it is also the user part of a URL, and a parameter with
 * such a name, as in {@code ?token=abc}. An encoded structure that has either in plain text is
 * shown without its body.
 *
 * <p>A masked value is for showing only. Compare, check and store the real one: two passwords look
 * the same once they are masked.
 */
public final class Secrets {
  /** The String that stands in the place of a secret. */
  public static final String MASK = Credentials.MASK;

  /** A shorter text is part of too many harmless words. */
  private static final int MIN_LENGTH_TO_SEARCH = 4;

  private final Predicate<String> isSecretName;

  private Secrets(Predicate<String> isSecretName) {
    this.isSecretName = isSecretName;
  }

  /**
   * Returns the secrets that need no set-up. A name counts if it has password, passphrase, pwd,
   * secret, credential, token, bearer, authorization, authentication data or connection string in
   * it, or if its last word is key, pass, pw, psk, auth or sig. Case, namespace and separators do
   * not matter.
   */
  public static Secrets standard() {
    return new Secrets(Credentials::isSuggestedBy);
  }

  /** Returns a copy that takes these names for secret too, such as {@code "Pin"::equals}. */
  public Secrets withNames(Predicate<String> isSecretToo) {
    return new Secrets(isSecretName.or(requireNonNull(isSecretToo)));
  }

  /** Returns whether the value of a property with this name is a secret. */
  public boolean isSecretName(String name) {
    return isSecretName.test(name);
  }

  /**
   * Returns a value with each secret replaced by {@link #MASK}, or the same instance if it has
   * none. A secret of any type becomes that String, and a null value stays null.
   *
   * @param value a file, a configuration or any structure in one, a Variant, or a value of a
   *     built-in type, such as a String
   * @throws IllegalArgumentException for any other class, whose secrets could not be found
   */
  @SuppressWarnings("unchecked") // A value is rebuilt in its own class.
  public <T> T mask(T value) {
    return (T) new Masker(isSecretName, secret -> {}).mask(value);
  }

  /** Returns a list of values, each as {@link #mask(Object)} gives it. */
  public <T> ImmutableList<T> mask(List<T> values) {
    return values.stream().map(this::mask).collect(toImmutableList());
  }

  /** Returns a sentence or a line of a log without the secrets of the URLs in it. */
  public String maskText(String text) {
    return Credentials.maskSentence(text, isSecretName);
  }

  /**
   * Like {@link #maskText(String)}, for a text that may quote from a value, such as an exception
   * about a configuration. Each of the value's secrets of four characters or more is masked
   * wherever it stands.
   *
   * @param source what {@link #mask(Object)} takes
   */
  public String maskText(String text, Object source) {
    Set<String> secrets = new HashSet<>();
    new Masker(isSecretName, secrets::add).mask(source);
    String masked = text;
    for (String secret :
        Ordering.from(Comparator.comparingInt(String::length)).reverse().sortedCopy(secrets)) {
      masked = secret.length() < MIN_LENGTH_TO_SEARCH ? masked : masked.replace(secret, MASK);
    }
    return maskText(masked);
  }
}
