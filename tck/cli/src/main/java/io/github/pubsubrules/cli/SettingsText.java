package io.github.pubsubrules.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.BrokerTransportQualityOfService;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.DatagramQos;
import io.github.pubsubrules.settings.JsonDataSetMessageContentMask;
import io.github.pubsubrules.settings.JsonNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpDataSetMessageContentMask;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.ShownValue;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.List;
import java.util.Optional;

/** An element's transport and message settings and its properties, each on a line. */
final class SettingsText {
  private static final int MAX_LISTED = 10;

  private SettingsText() {}

  /**
   * Returns the type and the members that are set, with masks and enumerations by name; empty for
   * null.
   */
  static String of(ExtensionObject given) {
    ExtensionObject settings = given.decoded();
    Optional<StandardStructure> type =
        StandardTypes.dataTypeOf(settings.typeId()).flatMap(StandardTypes::structure);
    // Files write the abstract base type for null.
    if (settings.isNull() || type.filter(known -> known.type().isAbstract()).isPresent()) {
      return "";
    }
    if (type.isEmpty()) {
      return "Settings of a vendor: " + Text.show(settings.typeId());
    }
    String members =
        type.get().members().values().stream()
            .map(member -> member(member, settings.member(member.name())))
            .filter(text -> !text.isEmpty())
            .collect(joining(", "));
    return type.get().name().replaceFirst("DataType$", "")
        + ": "
        + (members.isEmpty()
            ? (settings.body().length() == 0 ? "nothing set" : "cannot be decoded")
            : members);
  }

  private static String member(Member member, Variant value) {
    String typeName = requireNonNull(StandardTypes.types().get(member.dataType())).name();
    // A mask or guarantee of 0 says something too.
    boolean isTelling = typeName.endsWith("Mask") || typeName.startsWith("Broker");
    if (value.elements().isEmpty()
        || (!isTelling && value.equals(Variant.defaultOf(value.type())))) {
      return "";
    }
    return member.name()
        + " "
        + Text.escape(
            value.elements().stream()
                .limit(MAX_LISTED)
                .map(element -> element(typeName, element))
                .collect(joining(" and ")))
        + (value.elements().size() > MAX_LISTED ? " and more" : "");
  }

  private static String element(String typeName, Object element) {
    if (element instanceof Long number) {
      return switch (typeName) {
        case "UadpNetworkMessageContentMask" -> UadpNetworkMessageContentMask.describe(number);
        case "UadpDataSetMessageContentMask" -> UadpDataSetMessageContentMask.describe(number);
        case "JsonNetworkMessageContentMask" -> JsonNetworkMessageContentMask.describe(number);
        case "JsonDataSetMessageContentMask" -> JsonDataSetMessageContentMask.describe(number);
        case "DataSetOrderingType" -> DataSetOrderingType.describe(number.intValue());
        case "BrokerTransportQualityOfService" ->
            BrokerTransportQualityOfService.describe(number.intValue());
        default -> number.toString();
      };
    }
    if (element instanceof ExtensionObject structure) {
      return NetworkAddresses.url(structure)
          .or(() -> DatagramQos.priorityLabel(structure))
          .map(SettingsText::quoted)
          .orElseGet(
              () ->
                  StandardTypes.dataTypeOf(structure.typeId()).isPresent()
                      ? "none"
                      : "of type " + Text.show(structure.typeId()));
    }
    if (element instanceof Double duration) {
      return Words.milliseconds(duration);
    }
    return element instanceof String text ? quoted(text) : Text.show(element);
  }

  static String quoted(String text) {
    return Text.quote(Secrets.standard().mask(text));
  }

  static String ofProperties(List<KeyValuePair> properties) {
    return properties.isEmpty() ? "" : "Properties: " + ofPairs(properties);
  }

  static String ofPairs(List<KeyValuePair> pairs) {
    return pairs.stream()
        .map(pair -> Secrets.standard().mask(pair))
        .map(pair -> Text.quote(pair.key()) + " = " + ShownValue.of(pair.value()))
        .collect(joining(", "));
  }
}
