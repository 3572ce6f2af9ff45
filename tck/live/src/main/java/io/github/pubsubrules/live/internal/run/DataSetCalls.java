package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Optional;

/** The arguments and outputs of the methods for the data set of one name. */
record DataSetCalls(Server server, Caller caller, String name) {
  Reply addVariables(
      ConfigurationVersionDataType version,
      List<String> aliases,
      List<Boolean> promotedFields,
      List<PublishedVariableDataType> variables)
      throws NoAnswerException {
    return onDataSet(
        Feature.ADD_VARIABLES,
        WireValue.ofStructure(version),
        WireValue.ofArray(BuiltInType.STRING, aliases),
        WireValue.ofArray(BuiltInType.BOOLEAN, promotedFields),
        WireValue.ofStructures(variables));
  }

  Reply removeVariables(ConfigurationVersionDataType version, List<Long> indices)
      throws NoAnswerException {
    return onDataSet(
        Feature.REMOVE_VARIABLES,
        WireValue.ofStructure(version),
        WireValue.ofArray(BuiltInType.UINT32, indices));
  }

  Reply writePublishedData(List<PublishedVariableDataType> entries, boolean hasClass)
      throws NoAnswerException {
    String property = Server.nameOf(Feature.WRITE_PUBLISHED_DATA);
    return Reply.of(
        server
            .methods
            .write(
                caller,
                server.nodes.dataSet(name),
                property,
                WireValue.ofStructures(entries),
                hasClass)
            .status());
  }

  Reply add(
      List<String> aliases, List<Integer> fieldFlags, List<PublishedVariableDataType> variables)
      throws NoAnswerException {
    String method = Server.nameOf(Feature.ADD_PUBLISHED_DATA_ITEMS);
    Answer answer =
        server.methods.callFixed(
            caller,
            server.nodes.folder(),
            method,
            WireValue.of(BuiltInType.STRING, name),
            WireValue.ofArray(BuiltInType.STRING, aliases),
            WireValue.ofArray(BuiltInType.UINT16, fieldFlags),
            WireValue.ofStructures(variables));
    return withVersion(method, answer, 1);
  }

  Reply addFromTemplate(DataSetMetaDataType metaData, List<PublishedVariableDataType> variables)
      throws NoAnswerException {
    String method = Server.nameOf(Feature.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE);
    Answer answer =
        server.methods.callFixed(
            caller,
            server.nodes.folder(),
            method,
            WireValue.of(BuiltInType.STRING, name),
            WireValue.ofStructure(metaData),
            WireValue.ofStructures(variables));
    return Reply.of(answer.status(), Methods.results(caller, method, answer.value(1)));
  }

  Reply remove(boolean exists) throws NoAnswerException {
    Optional<NodeId> node = server.nodes.dataSet(name);
    if (exists && node.isEmpty()) {
      throw new CannotRunException("the server has no node for the data set");
    }
    // Never the NodeId of a removed data set, which may be someone else's by now.
    return Reply.of(
        server.removeDataSet(caller, node.orElse(NodeId.of(0, name + "-missing"))).status());
  }

  private Reply onDataSet(Feature feature, WireValue... arguments) throws NoAnswerException {
    String method = Server.nameOf(feature);
    return withVersion(
        method, server.methods.call(caller, server.nodes.dataSet(name), method, arguments), 0);
  }

  /** Reads the outputs of a method whose results follow its version. */
  private Reply withVersion(String method, Answer answer, int versionIndex) {
    Reply reply =
        Reply.of(answer.status(), Methods.results(caller, method, answer.value(versionIndex + 1)));
    return answer
        .value(versionIndex)
        .structure(ConfigurationVersionDataType.class)
        .map(reply::withVersion)
        .orElse(reply);
  }
}
