package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Writer;
import java.util.Optional;

/** A writer in one of the configurations. */
record Sender(Party party, Writer writer, Route route, DataSets dataSets) {
  static Sender of(String source, Writer writer, DataSets dataSets) {
    Route route =
        Route.of(
            writer.connection(),
            writer.address(),
            writer.connection().profile().isBroker() && writer.hasKnownQueue()
                ? Optional.of(writer.queue())
                : Optional.empty());
    return new Sender(
        ImmutableParty.of(source, writer.path(), route.channel()), writer, route, dataSets);
  }
}
