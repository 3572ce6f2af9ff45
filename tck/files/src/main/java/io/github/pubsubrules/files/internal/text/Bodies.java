package io.github.pubsubrules.files.internal.text;

import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Cost;
import io.github.pubsubrules.files.internal.DecodedStructures;
import io.github.pubsubrules.files.internal.Structures;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bodies of ExtensionObjects that a text file holds in another form than named members. */
final class Bodies {
  private Bodies() {}

  /** Returns a binary body as it is, or as the value class that its place holds it in. */
  static Object binary(NodeId encodingId, ByteString body, List<Layout> classes, Budget budget) {
    for (Layout layout : classes) {
      if (layout.structure().binaryEncoding().equals(encodingId)) {
        try {
          Object value = Structures.decode(encodingId, body.toByteArray(), layout.type());
          budget.spend(Math.toIntExact(Cost.ofEntry(value).values()));
          return value;
        } catch (IllegalArgumentException e) {
          if (e instanceof CodecException refusal && refusal.isPastLimit()) {
            throw e;
          }
        }
      }
    }
    return ExtensionObject.ofBinary(encodingId, body);
  }

  static ExtensionObject json(NodeId typeId, String object) {
    return ExtensionObject.of(
        typeId, Map.of(DecodedStructures.JSON_BODY, Variant.of(BuiltInType.STRING, object)));
  }

  /** Returns the text of what {@link #json} made. */
  static Optional<String> jsonOf(ExtensionObject value) {
    return value.members().size() == 1 && DecodedLayouts.withId(value.typeId()) == null
        ? value.member(DecodedStructures.JSON_BODY).scalar(String.class)
        : Optional.empty();
  }
}
