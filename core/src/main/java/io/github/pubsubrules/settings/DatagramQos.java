package io.github.pubsubrules.settings;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** Makes and reads the elements of a DatagramQos array, which ask the network for a priority. */
public final class DatagramQos {
  /** The QosCategory that needs a priority element. */
  public static final String PRIORITY = "opc.qos.cat://priority";

  private static final NodeId TRANSMIT = NodeId.of(0, 23605);
  private static final NodeId RECEIVE = NodeId.of(0, 23609);
  private static final String LABEL = "PriorityLabel";

  private DatagramQos() {}

  /** Returns a TransmitQosPriorityDataType with a label such as {@code opc.qos.lbl://high}. */
  public static ExtensionObject transmitPriority(String label) {
    return of(TRANSMIT, label);
  }

  /** Returns a ReceiveQosPriorityDataType with a label such as {@code opc.qos.lbl://high}. */
  public static ExtensionObject receivePriority(String label) {
    return of(RECEIVE, label);
  }

  /** Returns the label of a decoded priority element of either direction. */
  public static Optional<String> priorityLabel(ExtensionObject element) {
    return Settings.decoded(element, TRANSMIT, RECEIVE)
        .flatMap(priority -> priority.member(LABEL).scalar(String.class));
  }

  private static ExtensionObject of(NodeId type, String label) {
    return ExtensionObject.of(type, ImmutableMap.of(LABEL, Variant.of(BuiltInType.STRING, label)));
  }
}
