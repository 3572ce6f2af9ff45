package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Optional;
import java.util.UUID;

/** A reader's message settings for UADP. */
public final class UadpDataSetReaderMessageDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15653);

  private UadpDataSetReaderMessageDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static UadpDataSetReaderMessageDataType empty() {
    return new UadpDataSetReaderMessageDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<UadpDataSetReaderMessageDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(UadpDataSetReaderMessageDataType::new);
  }

  /** Returns the version that messages must have; {@link VersionTime#NONE} for any. */
  public VersionTime groupVersion() {
    return VersionTime.of(number("GroupVersion"));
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

  /** Returns the class that the data must have; {@link Guids#NULL} for any. */
  public UUID dataSetClassId() {
    return scalar("DataSetClassId", UUID.class, Guids.NULL);
  }

  /** Returns the bits of {@link UadpNetworkMessageContentMask}. */
  public long networkMessageContentMask() {
    return number("NetworkMessageContentMask");
  }

  /** Returns the bits of {@link UadpDataSetMessageContentMask}. */
  public long dataSetMessageContentMask() {
    return number("DataSetMessageContentMask");
  }

  /** Returns the publisher's interval in milliseconds. */
  public double publishingInterval() {
    return duration("PublishingInterval");
  }

  /** Returns the milliseconds into the interval at which a message is due; negative if not set. */
  public double receiveOffset() {
    return duration("ReceiveOffset");
  }

  /** Returns the milliseconds into the interval at which the data is used; negative if not set. */
  public double processingOffset() {
    return duration("ProcessingOffset");
  }

  /** Returns a copy with another {@link #groupVersion()}. */
  public UadpDataSetReaderMessageDataType withGroupVersion(VersionTime value) {
    return new UadpDataSetReaderMessageDataType(
        with("GroupVersion", Variant.of(BuiltInType.UINT32, value.value())));
  }

  /** Returns a copy with another {@link #networkMessageNumber()}. */
  public UadpDataSetReaderMessageDataType withNetworkMessageNumber(int value) {
    return new UadpDataSetReaderMessageDataType(
        with("NetworkMessageNumber", Variant.of(BuiltInType.UINT16, value)));
  }

  /** Returns a copy with another {@link #dataSetOffset()}. */
  public UadpDataSetReaderMessageDataType withDataSetOffset(int value) {
    return new UadpDataSetReaderMessageDataType(
        with("DataSetOffset", Variant.of(BuiltInType.UINT16, value)));
  }

  /** Returns a copy with another {@link #dataSetClassId()}. */
  public UadpDataSetReaderMessageDataType withDataSetClassId(UUID value) {
    return new UadpDataSetReaderMessageDataType(
        with("DataSetClassId", Variant.of(BuiltInType.GUID, value)));
  }

  /** Returns a copy with another {@link #networkMessageContentMask()}. */
  public UadpDataSetReaderMessageDataType withNetworkMessageContentMask(long value) {
    return new UadpDataSetReaderMessageDataType(
        with("NetworkMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #dataSetMessageContentMask()}. */
  public UadpDataSetReaderMessageDataType withDataSetMessageContentMask(long value) {
    return new UadpDataSetReaderMessageDataType(
        with("DataSetMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #publishingInterval()}. */
  public UadpDataSetReaderMessageDataType withPublishingInterval(double value) {
    return new UadpDataSetReaderMessageDataType(
        with("PublishingInterval", Variant.of(BuiltInType.DOUBLE, value)));
  }

  /** Returns a copy with another {@link #receiveOffset()}. */
  public UadpDataSetReaderMessageDataType withReceiveOffset(double value) {
    return new UadpDataSetReaderMessageDataType(
        with("ReceiveOffset", Variant.of(BuiltInType.DOUBLE, value)));
  }

  /** Returns a copy with another {@link #processingOffset()}. */
  public UadpDataSetReaderMessageDataType withProcessingOffset(double value) {
    return new UadpDataSetReaderMessageDataType(
        with("ProcessingOffset", Variant.of(BuiltInType.DOUBLE, value)));
  }
}
