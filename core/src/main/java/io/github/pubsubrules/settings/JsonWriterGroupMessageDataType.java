package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A writer group's message settings for JSON. */
public final class JsonWriterGroupMessageDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15657);

  private JsonWriterGroupMessageDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static JsonWriterGroupMessageDataType empty() {
    return new JsonWriterGroupMessageDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<JsonWriterGroupMessageDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(JsonWriterGroupMessageDataType::new);
  }

  /** Returns the bits of {@link JsonNetworkMessageContentMask}. */
  public long networkMessageContentMask() {
    return number("NetworkMessageContentMask");
  }

  /** Returns a copy with another {@link #networkMessageContentMask()}. */
  public JsonWriterGroupMessageDataType withNetworkMessageContentMask(long value) {
    return new JsonWriterGroupMessageDataType(
        with("NetworkMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }
}
