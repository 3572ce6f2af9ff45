package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Optional;

/** The arguments and outputs of the methods for one reader's targets. */
record TargetCalls(Server server, Caller caller, ElementPath reader) {
  Reply create(ConfigurationVersionDataType version, List<FieldTargetDataType> targets)
      throws NoAnswerException {
    return call(
        server.nodes.reader(reader),
        Feature.CREATE_TARGET_VARIABLES,
        version,
        WireValue.ofStructures(targets));
  }

  Reply add(ConfigurationVersionDataType version, List<FieldTargetDataType> targets)
      throws NoAnswerException {
    return call(list(), Feature.ADD_TARGET_VARIABLES, version, WireValue.ofStructures(targets));
  }

  Reply remove(ConfigurationVersionDataType version, List<Long> indices) throws NoAnswerException {
    return call(
        list(),
        Feature.REMOVE_TARGET_VARIABLES,
        version,
        WireValue.ofArray(BuiltInType.UINT32, indices));
  }

  /** Returns the SubscribedDataSet, unless it is not a list of targets and so has no methods. */
  private Optional<NodeId> list() {
    Optional<NodeId> node = server.nodes.child(server.nodes.reader(reader), "SubscribedDataSet");
    return server.nodes.child(node, "TargetVariables").isPresent() ? node : Optional.empty();
  }

  private Reply call(
      Optional<NodeId> object,
      Feature feature,
      ConfigurationVersionDataType version,
      WireValue entries)
      throws NoAnswerException {
    String method = Server.nameOf(feature);
    Answer answer =
        server.methods.call(caller, object, method, WireValue.ofStructure(version), entries);
    return Reply.of(answer.status(), Methods.results(caller, method, answer.value(0)));
  }
}
