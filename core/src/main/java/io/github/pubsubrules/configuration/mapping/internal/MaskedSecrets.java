package io.github.pubsubrules.configuration.mapping.internal;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Credentials;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import java.util.concurrent.atomic.AtomicBoolean;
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
    AtomicBoolean found = new AtomicBoolean();
    Rewriter.visit(
        configuration,
        part -> {
          if (isMask(part)) {
            found.set(true);
          }
        });
    return found.get();
  }

  private static boolean isMask(Object part) {
    return part instanceof KeyValuePair property
        ? property.value().equals(AS_A_VALUE)
        : part instanceof String text
            && text.contains(Credentials.MASK)
            && IN_A_URL.matcher(text).find();
  }
}
