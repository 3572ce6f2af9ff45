package io.github.pubsubrules.configuration.fit;

import static java.util.stream.Collectors.joining;

import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a writer sends or a reader listens.
 *
 * @param url nothing if the address is missing, malformed or a vendor's
 * @param queue nothing unless it is a broker's and known; empty for a reader that names none
 */
record Route(String profileUri, Optional<Url> url, Optional<String> queue) {
  static Route of(Connection connection, ExtensionObject address, Optional<String> queue) {
    return new Route(
        connection.value().transportProfileUri(),
        connection.urlOf(address),
        queue.filter(name -> connection.profile().isBroker()));
  }

  String channel() {
    return Stream.concat(
            url.map(Url::toString).stream(), queue.filter(name -> !name.isEmpty()).stream())
        .map(Text::escape)
        .collect(joining(" "));
  }
}
