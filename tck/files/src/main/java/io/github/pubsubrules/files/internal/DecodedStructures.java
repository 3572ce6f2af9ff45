package io.github.pubsubrules.files.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.CanonicalForm;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;

/** What a decoded ExtensionObject must be like before any format can write it. */
public final class DecodedStructures {
  /** The one member of a vendor's structure that came from JSON. It holds the JSON text. */
  public static final String JSON_BODY = "JsonBody";

  private DecodedStructures() {}

  /** Returns the description of a decoded structure, which only the standard's have. */
  public static StandardStructure structureOf(ExtensionObject decoded) {
    String advice =
        decoded.members().containsKey(JSON_BODY)
            ? "and its body is JSON, so only a JSON file can hold it"
            : "so give it encoded";
    return StandardTypes.structure(decoded.typeId())
        .orElseThrow(
            () ->
                new CodecException(
                    show(decoded.typeId()) + " is no standard structure, " + advice));
  }

  /** Refuses a member that the structure does not have. */
  public static void checkNames(StandardStructure structure, ExtensionObject value) {
    for (String name : value.members().keySet()) {
      if (!structure.members().containsKey(name)) {
        throw new CodecException(structure.name() + " has no member " + show(name));
      }
    }
  }

  /** Returns a value in its member's type, or refuses it. */
  public static Variant fit(StandardStructure structure, Member member, Variant value) {
    try {
      return CanonicalForm.fit(member, value);
    } catch (IllegalArgumentException e) {
      throw new CodecException(
          structure.name() + "." + member.name() + " does not fit: " + e.getMessage());
    }
  }

  static String show(Object foreignText) {
    return Ascii.truncate(
        CharMatcher.inRange(' ', '~').negate().replaceFrom(foreignText.toString(), '?'), 80, "...");
  }
}
