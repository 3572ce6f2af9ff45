package io.github.pubsubrules.settings;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;

/** A reader's transport settings for UDP and Ethernet. */
public final class DatagramDataSetReaderTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 23614);

  private DatagramDataSetReaderTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static DatagramDataSetReaderTransportDataType empty() {
    return new DatagramDataSetReaderTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<DatagramDataSetReaderTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(DatagramDataSetReaderTransportDataType::new);
  }

  /** Returns the address that replaces the connection's; the null ExtensionObject for none. */
  public ExtensionObject address() {
    return scalar("Address", ExtensionObject.class, ExtensionObject.NULL);
  }

  /** Returns the kind of service, such as {@link DatagramQos#PRIORITY}; empty for best effort. */
  public String qosCategory() {
    return text("QosCategory");
  }

  /** Returns the receive elements of {@link DatagramQos}. */
  public ImmutableList<ExtensionObject> datagramQos() {
    return list("DatagramQos", ExtensionObject.class);
  }

  /** Returns the name of the publisher's stream of messages. */
  public String topic() {
    return text("Topic");
  }

  /** Returns a copy with another {@link #address()}. */
  public DatagramDataSetReaderTransportDataType withAddress(ExtensionObject value) {
    return new DatagramDataSetReaderTransportDataType(
        with("Address", Variant.of(BuiltInType.EXTENSION_OBJECT, value)));
  }

  /** Returns a copy with another {@link #qosCategory()}. */
  public DatagramDataSetReaderTransportDataType withQosCategory(String value) {
    return new DatagramDataSetReaderTransportDataType(
        with("QosCategory", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #datagramQos()}. */
  public DatagramDataSetReaderTransportDataType withDatagramQos(List<ExtensionObject> value) {
    return new DatagramDataSetReaderTransportDataType(
        with("DatagramQos", Variant.ofArray(BuiltInType.EXTENSION_OBJECT, value)));
  }

  /** Returns a copy with another {@link #topic()}. */
  public DatagramDataSetReaderTransportDataType withTopic(String value) {
    return new DatagramDataSetReaderTransportDataType(
        with("Topic", Variant.of(BuiltInType.STRING, value)));
  }
}
