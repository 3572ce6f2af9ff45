package io.github.pubsubrules.configuration.check;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Structures;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Set;

/**
 * The rules that settings are of their element's type, and addresses of their profile's form
 * (SET-3, SET-4).
 */
final class StructureRules {
  private StructureRules() {}

  static void onConnection(Report report, Connection connection) {
    Profile profile = connection.profile();
    onTransport(report, profile, "Connection", connection.value().transportSettings());
    if (Structures.isAddress(connection.value().address())) {
      onAddress(report, profile, "Address", connection.value().address());
    } else {
      report.breach(
          RuleId.SET_4, "it has no address", "give it a URL of the form " + profile.urlForm());
    }
  }

  static void onGroup(Report report, WriterGroup group) {
    onTransport(
        report, group.connection().profile(), "WriterGroup", group.value().transportSettings());
    onMessage(report, group.connection().profile(), "WriterGroup", group.value().messageSettings());
  }

  static void onGroup(Report report, Connection connection, ReaderGroupDataType group) {
    onTransport(report, connection.profile(), "ReaderGroup", group.transportSettings());
    onMessage(report, connection.profile(), "ReaderGroup", group.messageSettings());
  }

  static void onWriter(Report report, Writer writer) {
    onTransport(
        report, writer.connection().profile(), "DataSetWriter", writer.value().transportSettings());
    onMessage(
        report, writer.connection().profile(), "DataSetWriter", writer.value().messageSettings());
  }

  static void onReader(Report report, Reader reader) {
    onTransport(
        report, reader.connection().profile(), "DataSetReader", reader.value().transportSettings());
    onMessage(
        report, reader.connection().profile(), "DataSetReader", reader.value().messageSettings());
  }

  private static void onTransport(
      Report report, Profile profile, String element, ExtensionObject settings) {
    onSettings(
        report,
        profile,
        profile.isBroker() ? "Broker" : "Datagram",
        element,
        "Transport",
        settings);
  }

  private static void onMessage(
      Report report, Profile profile, String element, ExtensionObject settings) {
    onSettings(report, profile, profile.isJson() ? "Json" : "Uadp", element, "Message", settings);
  }

  /**
   * The standard names each type by its mapping, element and purpose, as in
   * UadpWriterGroupMessageDataType.
   */
  private static void onSettings(
      Report report,
      Profile profile,
      String mapping,
      String element,
      String purpose,
      ExtensionObject settings) {
    String base = element + purpose;
    String own = mapping + base + "DataType";
    Set<String> allowed = Set.of(base + "DataType", own, mapping + base + "2DataType");
    Structures.typeOf(settings)
        .map(StandardType::name)
        .filter(name -> !allowed.contains(name))
        .ifPresent(
            name -> {
              boolean exists =
                  StandardTypes.structures().stream().anyMatch(type -> type.name().equals(own));
              report.breach(
                  RuleId.SET_3,
                  "its "
                      + purpose
                      + "Settings are a "
                      + name
                      + ", but with "
                      + profile
                      + " a "
                      + element
                      + " has "
                      + (exists ? "a " + own : "none"),
                  exists ? "replace them with that structure" : "set them to null");
            });
  }

  static void onAddress(Report report, Profile profile, String member, ExtensionObject address) {
    Structures.url(address)
        .ifPresent(
            url -> {
              if (Url.parse(profile, url).isEmpty()) {
                report.breach(
                    RuleId.SET_4,
                    "the "
                        + member
                        + " "
                        + Url.quote(url)
                        + " does not suit the profile "
                        + profile,
                    "write it as " + profile.urlForm());
              } else if (!Url.withoutUser(url).equals(url)) {
                report.add(
                    RuleId.SET_4,
                    profile.isBroker(),
                    "the "
                        + member
                        + " "
                        + Url.quote(url)
                        + " has a user part, which the standard's form lacks",
                    profile.isBroker()
                        ? "take it out, and name the credentials by a ResourceUri"
                        : "take it out");
              }
            });
  }
}
