package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A reader's message settings for JSON. */
public final class JsonDataSetReaderMessageDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15665);

  private JsonDataSetReaderMessageDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static JsonDataSetReaderMessageDataType empty() {
    return new JsonDataSetReaderMessageDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<JsonDataSetReaderMessageDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(JsonDataSetReaderMessageDataType::new);
  }

  /** Returns the bits of {@link JsonNetworkMessageContentMask}. */
  public long networkMessageContentMask() {
    return number("NetworkMessageContentMask");
  }

  /** Returns the bits of {@link JsonDataSetMessageContentMask}. */
  public long dataSetMessageContentMask() {
    return number("DataSetMessageContentMask");
  }

  /** Returns a copy with another {@link #networkMessageContentMask()}. */
  public JsonDataSetReaderMessageDataType withNetworkMessageContentMask(long value) {
    return new JsonDataSetReaderMessageDataType(
        with("NetworkMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #dataSetMessageContentMask()}. */
  public JsonDataSetReaderMessageDataType withDataSetMessageContentMask(long value) {
    return new JsonDataSetReaderMessageDataType(
        with("DataSetMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }
}
