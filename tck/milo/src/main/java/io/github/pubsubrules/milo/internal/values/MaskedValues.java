package io.github.pubsubrules.milo.internal.values;

import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.hosting.Secrets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Gives a Session a Variable's value, with the secrets masked unless it may configure. Every value
 * that comes from the configuration passes here, so that a new node cannot forget to mask.
 */
public final class MaskedValues {
  private final Secrets secrets;
  private final Predicate<Optional<Session>> mayConfigure;

  public MaskedValues(Secrets secrets, Predicate<Optional<Session>> mayConfigure) {
    this.secrets = secrets;
    this.mayConfigure = mayConfigure;
  }

  /**
   * Returns a value in Milo's Java types.
   *
   * @param value in Milo's Java types, or one of the core's structures, or a List of those
   */
  public @Nullable Object show(@Nullable Object value, Optional<Session> session) {
    if (value == null) {
      return null;
    }
    boolean masks = !mayConfigure.test(session);
    if (value instanceof List<?> structures) {
      return CoreStructures.encodeArray(masks ? secrets.mask(structures) : structures);
    }
    if (ValueClasses.find(value.getClass()).isPresent()) {
      return CoreStructures.encode(masks ? secrets.mask(value) : value);
    }
    if (!masks || value instanceof Number || value instanceof Enum<?>) {
      return value;
    }
    io.github.pubsubrules.ua.Variant plain = FromMilo.variant(new Variant(value));
    io.github.pubsubrules.ua.Variant masked = secrets.mask(plain);
    return masked.equals(plain) ? value : ToMilo.variant(masked).value();
  }

  /**
   * Like {@link #show}, for a Variable that the configuration names, such as an extension field.
   */
  public @Nullable Object showNamed(
      String name, @Nullable Object value, Optional<Session> session) {
    return value != null && secrets.isSecretName(name) && !mayConfigure.test(session)
        ? Secrets.MASK
        : show(value, session);
  }
}
