package org.example.milo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.milo.PubSubOptions;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.junit.jupiter.api.Test;

class ModelTest {
  @Test
  void theHostStoresEachChange() throws Exception {
    OpcUaServer server =
        new OpcUaServer(
            OpcUaServerConfig.builder().setApplicationUri("urn:example:server").build(),
            profile -> null);
    List<byte[]> stored = new ArrayList<>();
    PubSubOptions options =
        PubSubOptions.defaults()
            .withHook(
                (configuration, outcome) ->
                    stored.add(ConfigurationFiles.encode(UABinaryFileDataType.of(configuration))));

    try (PubSubModel model = PubSubModel.install(server, options)) {
      model.apply(
          (state, context) ->
              ConfigurationRules.addPublishedDataItems(
                  state,
                  "Status",
                  List.of("Time"),
                  List.of(0),
                  List.of(PublishedVariableDataType.of(NodeId.parse("i=2258"))),
                  context));
    }

    PublishedDataSetDataType dataSet =
        ConfigurationFiles.decode(stored.get(0)).body().publishedDataSets().get(0);
    assertEquals(
        BuiltInType.DATE_TIME.id(), dataSet.dataSetMetaData().fields().get(0).builtInType());
  }
}
