package io.github.pubsubrules.ua.internal;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;

/**
 * A member of a standard structure.
 *
 * @param dataType as declared, such as Duration or an enumeration
 * @param builtInType what it travels as; ExtensionObject for any structure
 * @param isOptional whether it can be left out, which is not the same as having its default
 * @param allowsSubtypes whether it holds any subtype of its structure, in an ExtensionObject
 */
public record Member(
    String name,
    NodeId dataType,
    BuiltInType builtInType,
    boolean isArray,
    boolean isOptional,
    boolean allowsSubtypes) {
  private static final NodeId ANY_STRUCTURE = BuiltInType.EXTENSION_OBJECT.dataType();

  /** Returns whether it is exactly the structure declared, with no ExtensionObject around it. */
  public boolean isInline() {
    return builtInType == BuiltInType.EXTENSION_OBJECT
        && !allowsSubtypes
        && !dataType.equals(ANY_STRUCTURE);
  }
}
