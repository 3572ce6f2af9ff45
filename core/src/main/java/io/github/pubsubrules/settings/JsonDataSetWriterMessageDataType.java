package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A writer's message settings for JSON. */
public final class JsonDataSetWriterMessageDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15664);

  private JsonDataSetWriterMessageDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static JsonDataSetWriterMessageDataType empty() {
    return new JsonDataSetWriterMessageDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<JsonDataSetWriterMessageDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(JsonDataSetWriterMessageDataType::new);
  }

  /** Returns the bits of {@link JsonDataSetMessageContentMask}. */
  public long dataSetMessageContentMask() {
    return number("DataSetMessageContentMask");
  }

  /** Returns a copy with another {@link #dataSetMessageContentMask()}. */
  public JsonDataSetWriterMessageDataType withDataSetMessageContentMask(long value) {
    return new JsonDataSetWriterMessageDataType(
        with("DataSetMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }
}
