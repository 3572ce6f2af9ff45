package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.List;
import java.util.Optional;

/** Tells the standard's structures from a vendor's, which no rule judges. */
public final class Structures {
  private Structures() {}

  /** Returns the structure's standard DataType, whether it is decoded or not. */
  public static Optional<StandardType> typeOf(ExtensionObject structure) {
    return StandardTypes.dataTypeOf(structure.typeId()).map(StandardTypes.types()::get);
  }

  public static boolean isA(ExtensionObject structure, String typeName) {
    return typeOf(structure).filter(type -> type.name().equals(typeName)).isPresent();
  }

  /** Returns whether it is null, or of an abstract type, which files write for null. */
  public static boolean isBlank(ExtensionObject structure) {
    return structure.isNull() || typeOf(structure).filter(StandardType::isAbstract).isPresent();
  }

  /**
   * Returns whether it is an address at all. One that cannot be read counts; one without a URL does
   * not.
   */
  public static boolean isAddress(ExtensionObject address) {
    boolean isReadable =
        address.decoded().form() == ExtensionObject.Form.DECODED && typeOf(address).isPresent();
    return isReadable ? url(address).isPresent() : !isBlank(address);
  }

  /** Returns the URL of a standard address. */
  public static Optional<String> url(ExtensionObject address) {
    return NetworkAddresses.url(address).filter(url -> typeOf(address).isPresent());
  }

  /** Returns the value of a standard property; null if it is absent. */
  public static Variant property(List<KeyValuePair> properties, String name) {
    QualifiedName key = QualifiedName.of(0, name);
    return properties.stream()
        .filter(property -> property.key().equals(key))
        .map(KeyValuePair::value)
        .findFirst()
        .orElse(Variant.NULL);
  }
}
