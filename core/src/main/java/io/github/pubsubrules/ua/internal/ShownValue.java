package io.github.pubsubrules.ua.internal;

import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;

/** How a refusal names a value. */
public final class ShownValue {
  private ShownValue() {}

  /** Returns the value's text, or only its type if it can have named parts, which may be secret. */
  public static String of(Variant value) {
    return switch (value.type()) {
      case EXTENSION_OBJECT, VARIANT, DATA_VALUE ->
          value
              .scalar(ExtensionObject.class)
              .map(structure -> value.type() + " " + Text.show(structure.typeId()))
              .orElse(value.type().toString() + (value.isArray() ? value.dimensions() : ""));
      default -> Text.show(value);
    };
  }
}
