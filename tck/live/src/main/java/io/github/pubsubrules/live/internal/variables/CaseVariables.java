package io.github.pubsubrules.live.internal.variables;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The server's Variables that one case works with, each for one of the case's. */
public final class CaseVariables {
  // What a server may say of a Variable that was never meant for PubSub.
  private static final ImmutableSet<StatusCode> UNUSABLE =
      ImmutableSet.of(StatusCode.BAD_NOT_WRITABLE, StatusCode.BAD_NOT_READABLE);

  private final StandIns standIns;
  private final InMemoryAddressSpace wanted;
  private final Map<NodeId, VariableAttributes> located = new HashMap<>();

  public CaseVariables(StandIns standIns, InMemoryAddressSpace wanted) {
    this.standIns = standIns;
    this.wanted = wanted;
  }

  public NodeId locate(NodeId variable) {
    NodeId standIn = standIns.locate(variable, wanted, located.keySet());
    located.put(standIn, wanted.variable(variable).orElseThrow());
    return standIn;
  }

  /** Skips the case if the results show that the server has no use for a stand-in. */
  public void checkAccepted(List<StatusCode> results) {
    if (!Collections.disjoint(results, UNUSABLE)
        && !located.keySet().stream().allMatch(standIns::isInKitNamespace)) {
      throw new CannotRunException(
          "the server refuses a stand-in that it cannot write or read; name one with --variable");
    }
  }

  /** Returns the case's address space with the stand-ins that it has been given so far. */
  public AddressSpace addressSpace() {
    InMemoryAddressSpace.Builder nodes = wanted.toBuilder();
    located.forEach(nodes::variable);
    return nodes.build();
  }
}
