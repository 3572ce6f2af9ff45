package io.github.pubsubrules.settings;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;

/**
 * A writer group's transport settings for UDP and Ethernet.
 *
 * <p>It also stands for the subtype DatagramWriterGroupTransport2DataType, which it becomes when it
 * is given a member that only the subtype has.
 */
public final class DatagramWriterGroupTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15532);
  private static final NodeId SUBTYPE = NodeId.of(0, 23613);

  private DatagramWriterGroupTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static DatagramWriterGroupTransportDataType empty() {
    return new DatagramWriterGroupTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<DatagramWriterGroupTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE, SUBTYPE).map(DatagramWriterGroupTransportDataType::new);
  }

  /** Returns how often each message is repeated. */
  public int messageRepeatCount() {
    return (int) number("MessageRepeatCount");
  }

  /** Returns the milliseconds between repeats. */
  public double messageRepeatDelay() {
    return duration("MessageRepeatDelay");
  }

  /** Returns the address that replaces the connection's; the null ExtensionObject for none. */
  public ExtensionObject address() {
    return scalar("Address", ExtensionObject.class, ExtensionObject.NULL);
  }

  /** Returns the kind of service, such as {@link DatagramQos#PRIORITY}; empty for best effort. */
  public String qosCategory() {
    return text("QosCategory");
  }

  /** Returns the transmit elements of {@link DatagramQos}. */
  public ImmutableList<ExtensionObject> datagramQos() {
    return list("DatagramQos", ExtensionObject.class);
  }

  /** Returns the seconds between announcements; 0 to answer probes only. */
  public long discoveryAnnounceRate() {
    return number("DiscoveryAnnounceRate");
  }

  /** Returns the unique name of the group's stream of messages. */
  public String topic() {
    return text("Topic");
  }

  /** Returns a copy with another {@link #messageRepeatCount()}. */
  public DatagramWriterGroupTransportDataType withMessageRepeatCount(int value) {
    return new DatagramWriterGroupTransportDataType(
        with("MessageRepeatCount", Variant.of(BuiltInType.BYTE, value)));
  }

  /** Returns a copy with another {@link #messageRepeatDelay()}. */
  public DatagramWriterGroupTransportDataType withMessageRepeatDelay(double value) {
    return new DatagramWriterGroupTransportDataType(
        with("MessageRepeatDelay", Variant.of(BuiltInType.DOUBLE, value)));
  }

  /** Returns a copy with another {@link #address()}. */
  public DatagramWriterGroupTransportDataType withAddress(ExtensionObject value) {
    return new DatagramWriterGroupTransportDataType(
        with(SUBTYPE, "Address", Variant.of(BuiltInType.EXTENSION_OBJECT, value)));
  }

  /** Returns a copy with another {@link #qosCategory()}. */
  public DatagramWriterGroupTransportDataType withQosCategory(String value) {
    return new DatagramWriterGroupTransportDataType(
        with(SUBTYPE, "QosCategory", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #datagramQos()}. */
  public DatagramWriterGroupTransportDataType withDatagramQos(List<ExtensionObject> value) {
    return new DatagramWriterGroupTransportDataType(
        with(SUBTYPE, "DatagramQos", Variant.ofArray(BuiltInType.EXTENSION_OBJECT, value)));
  }

  /** Returns a copy with another {@link #discoveryAnnounceRate()}. */
  public DatagramWriterGroupTransportDataType withDiscoveryAnnounceRate(long value) {
    return new DatagramWriterGroupTransportDataType(
        with(SUBTYPE, "DiscoveryAnnounceRate", Variant.of(BuiltInType.UINT32, value)));
  }

  /** Returns a copy with another {@link #topic()}. */
  public DatagramWriterGroupTransportDataType withTopic(String value) {
    return new DatagramWriterGroupTransportDataType(
        with(SUBTYPE, "Topic", Variant.of(BuiltInType.STRING, value)));
  }
}
