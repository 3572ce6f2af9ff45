package io.github.pubsubrules.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds credentials in text, in time that is proportional to its length. */
public final class Credentials {
  public static final String MASK = "***";

  private static final CharMatcher LETTER =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('A', 'Z'));
  private static final Pattern TELLING_PART =
      Pattern.compile(
          "passw|passphrase|passcode|pwd|secret|credential|token|bearer|authorization"
              + "|auth(entication)?data|connectionstring|(api|access|account|private|shared)key");

  /** These are parts of harmless words too, so they count only as a name's last word. */
  private static final Pattern TELLING_END =
      Pattern.compile(
          "(?:(?<![A-Za-z])(?i:key|pass|pw|psk|auth|sig)|(?<=[a-z])(?:KEY|PSK|PW)"
              + "|Key|Pass|Pw|Psk|Auth)[0-9]{0,3}$");

  private static final Pattern PORT = Pattern.compile(":[0-9]*+(?:$|[/?#\"',;)\\]}\\s]|[:.]\\s)");
  private static final Pattern USER_WITHOUT_SCHEME =
      Pattern.compile("(?!(?i:urn|mailto):)[\\w.%+@-]++:(?!//)\\S*@(?=[\\w\\[])");
  private static final Pattern PARAMETER =
      Pattern.compile("(?<=^|[?&;])\\s?([\\w.-]{1,64}+)=([^&;\\s\"]++)");

  /** A member of JSON or an element of XML, whose end only a parser could find. */
  private static final Pattern MEMBER =
      Pattern.compile("\"([\\w. -]{1,64}+)\"\\s{0,8}:|<(?:\\w{1,64}:)?([\\w.-]{1,64}+)[\\s>]");

  private Credentials() {}

  /** Returns whether a name, such as {@code connection-Password}, suggests a credential. */
  public static boolean isSuggestedBy(String name) {
    return TELLING_PART.matcher(Ascii.toLowerCase(LETTER.retainFrom(name))).find()
        || TELLING_END.matcher(name).find();
  }

  /** Masks the user parts and secret parameters of the URLs in a sentence. */
  public static String maskSentence(String text, Predicate<String> isSecretName) {
    return text.contains("://") ? maskParameters(maskUserParts(text, false), isSecretName) : text;
  }

  /**
   * Masks one String of a configuration. It may be a URL with blanks in its password or without a
   * scheme, a list of parameters, or a piece of JSON or XML.
   */
  public static String maskValue(String text, Predicate<String> isSecretName) {
    String masked = text;
    if (text.indexOf('@') >= 0) {
      Matcher user = USER_WITHOUT_SCHEME.matcher(text);
      masked =
          user.lookingAt() && !text.contains("://")
              ? MASK + text.substring(user.end() - 1)
              : maskUserParts(text, true);
    }
    return maskFromMember(maskParameters(masked, isSecretName), isSecretName);
  }

  private static String maskUserParts(String text, boolean isOneValue) {
    StringBuilder masked = new StringBuilder();
    int copied = 0;
    int end = 0;
    int lastAt = -1;
    for (int scheme = text.indexOf("://"); scheme >= 0; ) {
      int start = scheme + 3;
      if (start > end) {
        for (end = start; end < text.length() && (isOneValue || !endsUrl(text, end)); end++) {
          lastAt = text.charAt(end) == '@' ? end : lastAt;
        }
      }
      int at = lastAt > start ? endOfUserPart(text, start, lastAt) : -1;
      if (at > start) {
        masked.append(text, copied, start).append(MASK);
        copied = at;
      }
      scheme = text.indexOf("://", Math.max(start, at));
    }
    return copied == 0 ? text : masked.append(text, copied, text.length()).toString();
  }

  private static boolean endsUrl(String text, int index) {
    char next = text.charAt(index);
    return Character.isWhitespace(next) || (next == '"' && text.charAt(index - 1) != '\\');
  }

  /** People leave slashes and at signs in a password unescaped, so it reaches the last at sign. */
  private static int endOfUserPart(String text, int start, int lastAt) {
    int at = -1;
    boolean inBrackets = text.charAt(start) == '[';
    for (int i = start; i <= lastAt && "/?#".indexOf(text.charAt(i)) < 0; i++) {
      char next = text.charAt(i);
      if (next == '@') {
        at = i;
      } else if (next == ']') {
        inBrackets = false;
      } else if (next == ':' && !inBrackets) {
        if (!PORT.matcher(text).region(i, text.length()).lookingAt()) {
          return lastAt;
        }
      }
    }
    return at;
  }

  private static String maskParameters(String text, Predicate<String> isSecretName) {
    if (text.indexOf('=') < 0) {
      return text;
    }
    StringBuilder masked = new StringBuilder();
    int copied = 0;
    for (Matcher parameter = PARAMETER.matcher(text); parameter.find(); ) {
      if (isSecretName.test(parameter.group(1))) {
        masked.append(text, copied, parameter.start(2)).append(MASK);
        copied = parameter.end(2);
      }
    }
    return copied == 0 ? text : masked.append(text, copied, text.length()).toString();
  }

  private static String maskFromMember(String text, Predicate<String> isSecretName) {
    if (text.indexOf('"') < 0 && text.indexOf('<') < 0) {
      return text;
    }
    for (Matcher member = MEMBER.matcher(text); member.find(); ) {
      if (isSecretName.test(member.group(member.start(1) >= 0 ? 1 : 2))) {
        return text.substring(0, member.end()) + MASK;
      }
    }
    return text;
  }
}
