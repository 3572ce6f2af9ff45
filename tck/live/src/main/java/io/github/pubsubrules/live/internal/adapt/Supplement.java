package io.github.pubsubrules.live.internal.adapt;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.mapping.internal.Rewriter;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Something that a server may insist on where a case leaves a member null. */
@SuppressWarnings("ImmutableEnumChecker") // Structures are immutable.
public enum Supplement {
  /** Without a DiscoveryAddress of its own, a server would take the multicast default. */
  CONNECTION_TRANSPORT(
      ElementKind.CONNECTION,
      "TransportSettings",
      withAddress(17467, "DiscoveryAddress"),
      "transport settings on a connection"),
  /** It stands in for the newer structure too, which a server of release 1.04 does not know. */
  OLDER_WRITER_GROUP_TRANSPORT(
      ElementKind.WRITER_GROUP,
      "TransportSettings",
      blank(15532),
      "the older transport settings on a writer group"),
  WRITER_GROUP_MESSAGE(
      ElementKind.WRITER_GROUP,
      "MessageSettings",
      blank(15645),
      "message settings on a writer group"),
  WRITER_MESSAGE(
      ElementKind.WRITER, "MessageSettings", blank(15652), "message settings on a writer"),
  READER_TRANSPORT(
      ElementKind.READER,
      "TransportSettings",
      withAddress(23614, "Address"),
      "transport settings on a reader"),
  READER_MESSAGE(
      ElementKind.READER, "MessageSettings", blank(15653), "message settings on a reader"),
  READER_TARGETS(
      ElementKind.READER,
      "SubscribedDataSet",
      TargetVariablesDataType.of(List.of()),
      "a list of targets on a reader");

  private final ElementKind kind;
  private final String member;
  private final Object filler;
  private final String text;

  Supplement(ElementKind kind, String member, Object filler, String text) {
    this.kind = kind;
    this.member = member;
    this.filler = filler;
    this.text = text;
  }

  private static ExtensionObject blank(long dataType) {
    return ExtensionObject.of(NodeId.of(0, dataType), Map.of());
  }

  private static ExtensionObject withAddress(long dataType, String member) {
    ExtensionObject loopback = NetworkAddresses.of("opc.udp://127.0.0.1:49318");
    return ExtensionObject.of(
        NodeId.of(0, dataType), Map.of(member, Variant.of(BuiltInType.EXTENSION_OBJECT, loopback)));
  }

  public ElementKind kind() {
    return kind;
  }

  /** Returns a value with this supplement in each element that lacks it. */
  Object addTo(Object value) {
    return change(value, given -> isReplaced(given) ? filler : given);
  }

  private boolean isReplaced(Object given) {
    return given instanceof ExtensionObject structure
        && (structure.isNull()
            || (this == OLDER_WRITER_GROUP_TRANSPORT
                && DatagramWriterGroupTransportDataType.from(structure).isPresent()));
  }

  /** Returns what was read back as the case would have it. */
  Object takeFrom(Object value) {
    // A case can give a reader an empty list on purpose.
    return this == READER_TARGETS
        ? value
        : change(value, read -> read.equals(filler) ? ExtensionObject.NULL : read);
  }

  private Object change(Object value, UnaryOperator<Object> change) {
    return new Rewriter() {
      @Override
      protected Object rewrite(Object part) {
        if (part instanceof PubSubConnectionDataType connection && !isDatagram(connection)) {
          return part;
        }
        Object inner = rewriteParts(part);
        return ElementsByPath.kindOf(inner).equals(Optional.of(kind))
            ? Members.with(inner, member, change)
            : inner;
      }
    }.apply(value);
  }

  private static boolean isDatagram(PubSubConnectionDataType connection) {
    return NetworkAddresses.url(connection.address()).orElse("").startsWith("opc.udp:");
  }

  @Override
  public String toString() {
    return text;
  }
}
