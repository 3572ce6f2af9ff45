package io.github.pubsubrules.settings;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;

/**
 * A connection's transport settings for UDP and Ethernet.
 *
 * <p>It also stands for the subtype DatagramConnectionTransport2DataType, which it becomes when it
 * is given a member that only the subtype has.
 */
public final class DatagramConnectionTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 17467);
  private static final NodeId SUBTYPE = NodeId.of(0, 23612);

  private DatagramConnectionTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static DatagramConnectionTransportDataType empty() {
    return new DatagramConnectionTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<DatagramConnectionTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE, SUBTYPE).map(DatagramConnectionTransportDataType::new);
  }

  /** Returns the address for discovery; the null ExtensionObject for the default. */
  public ExtensionObject discoveryAddress() {
    return scalar("DiscoveryAddress", ExtensionObject.class, ExtensionObject.NULL);
  }

  /** Returns the seconds between announcements; 0 to answer probes only. */
  public long discoveryAnnounceRate() {
    return number("DiscoveryAnnounceRate");
  }

  /** Returns the greatest size of a discovery message in bytes; 0 for the default. */
  public long discoveryMaxMessageSize() {
    return number("DiscoveryMaxMessageSize");
  }

  /** Returns the kind of service, such as {@link DatagramQos#PRIORITY}; empty for best effort. */
  public String qosCategory() {
    return text("QosCategory");
  }

  /** Returns the elements of {@link DatagramQos}. */
  public ImmutableList<ExtensionObject> datagramQos() {
    return list("DatagramQos", ExtensionObject.class);
  }

  /** Returns a copy with another {@link #discoveryAddress()}. */
  public DatagramConnectionTransportDataType withDiscoveryAddress(ExtensionObject value) {
    return new DatagramConnectionTransportDataType(
        with("DiscoveryAddress", Variant.of(BuiltInType.EXTENSION_OBJECT, value)));
  }

  /** Returns a copy with another {@link #discoveryAnnounceRate()}. */
  public DatagramConnectionTransportDataType withDiscoveryAnnounceRate(long value) {
    return new DatagramConnectionTransportDataType(
        with(SUBTYPE, "DiscoveryAnnounceRate", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #discoveryMaxMessageSize()}. */
  public DatagramConnectionTransportDataType withDiscoveryMaxMessageSize(long value) {
    return new DatagramConnectionTransportDataType(
        with(SUBTYPE, "DiscoveryMaxMessageSize", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #qosCategory()}. */
  public DatagramConnectionTransportDataType withQosCategory(String value) {
    return new DatagramConnectionTransportDataType(
        with(SUBTYPE, "QosCategory", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #datagramQos()}. */
  public DatagramConnectionTransportDataType withDatagramQos(List<ExtensionObject> value) {
    return new DatagramConnectionTransportDataType(
        with(SUBTYPE, "DatagramQos", Variant.ofArray(BuiltInType.EXTENSION_OBJECT, value)));
  }
}
