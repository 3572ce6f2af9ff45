package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The server's Variables that one case works with, each for one of the case's. */
final class CaseVariables {
  // What a server may say of a Variable that was never meant for PubSub.
  private static final ImmutableSet<StatusCode> UNUSABLE =
      ImmutableSet.of(StatusCode.BAD_NOT_WRITABLE, StatusCode.BAD_NOT_READABLE);

  private final StandIns standIns;
  private final InMemoryAddressSpace wanted;
  private final Map<NodeId, VariableAttributes> located = new HashMap<>();

  CaseVariables(StandIns standIns, InMemoryAddressSpace wanted) {
    this.standIns = standIns;
    this.wanted = wanted;
  }

  NodeId locate(NodeId variable) {
    NodeId standIn = standIns.locate(variable, wanted, located.keySet());
    located.put(standIn, wanted.variable(variable).orElseThrow());
    return standIn;
  }

  /** Skips the case if the results show that the server has no use for a stand-in. */
  void checkAccepted(List<StatusCode> results) {
    if (!Collections.disjoint(results, UNUSABLE)
        && !located.keySet().stream().allMatch(standIns::isInKitNamespace)) {
      throw new CannotRunException(
          "the server refuses a stand-in that it cannot write or read; name one with --variable");
    }
  }

  /** Returns a file with the data set that AddPublishedDataItems would make of these entries. */
  PubSubConfiguration2DataType dataSetOf(
      String name,
      List<String> aliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> entries,
      VersionTime now) {
    InMemoryAddressSpace.Builder nodes = wanted.toBuilder();
    located.forEach(nodes::variable);
    CallContext context = CallContext.of(nodes.build(), now);
    return ConfigurationRules.addPublishedDataItems(
            ConfigurationState.empty(), name, aliases, fieldFlags, entries, context)
        .state()
        .configuration()
        .withConfigurationVersion(VersionTime.NONE);
  }
}
