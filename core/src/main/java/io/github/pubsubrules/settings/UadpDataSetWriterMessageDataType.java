package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A writer's message settings for UADP. */
public final class UadpDataSetWriterMessageDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15652);

  private UadpDataSetWriterMessageDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static UadpDataSetWriterMessageDataType empty() {
    return new UadpDataSetWriterMessageDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<UadpDataSetWriterMessageDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(UadpDataSetWriterMessageDataType::new);
  }

  /** Returns the bits of {@link UadpDataSetMessageContentMask}. */
  public long dataSetMessageContentMask() {
    return number("DataSetMessageContentMask");
  }

  /** Returns the bytes to which each message is padded; 0 for no padding. */
  public int configuredSize() {
    return (int) number("ConfiguredSize");
  }

  /**
   * Returns which network message of an interval holds the data, from 1; 0 if that is not fixed.
   */
  public int networkMessageNumber() {
    return (int) number("NetworkMessageNumber");
  }

  /** Returns the byte of the network message at which the data starts; 0 if that is not fixed. */
  public int dataSetOffset() {
    return (int) number("DataSetOffset");
  }

  /** Returns a copy with another {@link #dataSetMessageContentMask()}. */
  public UadpDataSetWriterMessageDataType withDataSetMessageContentMask(long value) {
    return new UadpDataSetWriterMessageDataType(
        with("DataSetMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #configuredSize()}. */
  public UadpDataSetWriterMessageDataType withConfiguredSize(int value) {
    return new UadpDataSetWriterMessageDataType(
        with("ConfiguredSize", Variant.of(BuiltInType.UINT16, value)));
  }

  /** Returns a copy with another {@link #networkMessageNumber()}. */
  public UadpDataSetWriterMessageDataType withNetworkMessageNumber(int value) {
    return new UadpDataSetWriterMessageDataType(
        with("NetworkMessageNumber", Variant.of(BuiltInType.UINT16, value)));
  }

  /** Returns a copy with another {@link #dataSetOffset()}. */
  public UadpDataSetWriterMessageDataType withDataSetOffset(int value) {
    return new UadpDataSetWriterMessageDataType(
        with("DataSetOffset", Variant.of(BuiltInType.UINT16, value)));
  }
}
