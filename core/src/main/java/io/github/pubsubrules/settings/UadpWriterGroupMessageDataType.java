package io.github.pubsubrules.settings;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;

/** A writer group's message settings for UADP. */
public final class UadpWriterGroupMessageDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15645);

  private UadpWriterGroupMessageDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static UadpWriterGroupMessageDataType empty() {
    return new UadpWriterGroupMessageDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<UadpWriterGroupMessageDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(UadpWriterGroupMessageDataType::new);
  }

  /** Returns the time of the last change to the messages' layout. */
  public VersionTime groupVersion() {
    return VersionTime.of(number("GroupVersion"));
  }

  /** Returns a value of {@link DataSetOrderingType}. */
  public int dataSetOrdering() {
    return (int) number("DataSetOrdering");
  }

  /** Returns the bits of {@link UadpNetworkMessageContentMask}. */
  public long networkMessageContentMask() {
    return number("NetworkMessageContentMask");
  }

  /** Returns the milliseconds into the interval at which a message is made; negative if not set. */
  public double samplingOffset() {
    return duration("SamplingOffset");
  }

  /**
   * Returns the milliseconds into the interval at which each message is sent; negative if not set.
   */
  public ImmutableList<Double> publishingOffset() {
    return list("PublishingOffset", Double.class);
  }

  /** Returns a copy with another {@link #groupVersion()}. */
  public UadpWriterGroupMessageDataType withGroupVersion(VersionTime value) {
    return new UadpWriterGroupMessageDataType(
        with("GroupVersion", Variant.of(BuiltInType.UINT32, value.value())));
  }

  /** Returns a copy with another {@link #dataSetOrdering()}. */
  public UadpWriterGroupMessageDataType withDataSetOrdering(int value) {
    return new UadpWriterGroupMessageDataType(
        with("DataSetOrdering", Variant.of(BuiltInType.INT32, value)));
  }

  /** Returns a copy with another {@link #networkMessageContentMask()}. */
  public UadpWriterGroupMessageDataType withNetworkMessageContentMask(long value) {
    return new UadpWriterGroupMessageDataType(
        with("NetworkMessageContentMask", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #samplingOffset()}. */
  public UadpWriterGroupMessageDataType withSamplingOffset(double value) {
    return new UadpWriterGroupMessageDataType(
        with("SamplingOffset", Variant.of(BuiltInType.DOUBLE, value)));
  }

  /** Returns a copy with another {@link #publishingOffset()}. */
  public UadpWriterGroupMessageDataType withPublishingOffset(List<Double> value) {
    return new UadpWriterGroupMessageDataType(
        with("PublishingOffset", Variant.ofArray(BuiltInType.DOUBLE, value)));
  }
}
