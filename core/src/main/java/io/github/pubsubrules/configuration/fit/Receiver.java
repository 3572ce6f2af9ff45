package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;

/** A reader in one of the configurations. */
record Receiver(Party party, Reader reader, Route route, DataSets dataSets) {
  static Receiver of(String source, Reader reader, DataSets dataSets) {
    Route route =
        Route.of(
            reader.connection(),
            reader.address(),
            reader.broker().map(BrokerDataSetReaderTransportDataType::queueName));
    return new Receiver(
        ImmutableParty.of(source, reader.path(), route.channel()), reader, route, dataSets);
  }
}
