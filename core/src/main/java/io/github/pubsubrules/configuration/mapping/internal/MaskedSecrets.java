package io.github.pubsubrules.configuration.mapping.internal;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Credentials;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the masks that a server has put in the place of secrets. Sent back, they would replace
 * them.
 */
public final class MaskedSecrets {
  private static final Pattern IN_A_URL = Pattern.compile("(^|://)\\*{3}@|=\\*{3}($|[&;])");
  private static final Variant AS_A_VALUE = Variant.of(BuiltInType.STRING, Credentials.MASK);

  private MaskedSecrets() {}

  public static boolean areIn(PubSubConfiguration2DataType configuration) {
    return hasPart(configuration, MaskedSecrets::isMask);
  }

  private static boolean hasPart(Object whole, Predicate<Object> wanted) {
    List<Object> found = new ArrayList<>();
    Rewriter.visit(
        whole,
        part -> {
          if (wanted.test(part)) {
            found.add(part);
          }
        });
    return !found.isEmpty();
  }

  private static boolean isMask(Object part) {
    return part instanceof KeyValuePair property
        ? hasPart(property.value(), AS_A_VALUE::equals)
        : part instanceof String text
            && text.contains(Credentials.MASK)
            && IN_A_URL.matcher(text).find();
  }
}
