package io.github.pubsubrules.live.internal.variables;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The server's Variables that one case works with, each for one of the case's. */
public final class CaseVariables {
  // What a server may say of a Variable that was never meant for PubSub.
  private static final ImmutableSet<StatusCode> UNUSABLE =
      ImmutableSet.of(StatusCode.BAD_NOT_WRITABLE, StatusCode.BAD_NOT_READABLE);

  private final StandIns standIns;
  private final InMemoryAddressSpace wanted;
  private final boolean asTargets;
  private final Map<NodeId, Candidate> located = new LinkedHashMap<>();

  /**
   * Starts without any.
   *
   * @param asTargets whether the case may name them as a reader's targets
   */
  public CaseVariables(StandIns standIns, InMemoryAddressSpace wanted, boolean asTargets) {
    this.standIns = standIns;
    this.wanted = wanted;
    this.asTargets = asTargets;
  }

  public NodeId locate(NodeId variable) {
    Set<NodeId> taken = located.values().stream().map(Candidate::nodeId).collect(toImmutableSet());
    Candidate standIn =
        standIns.locate(
            variable,
            wanted,
            candidate ->
                !taken.contains(candidate.nodeId()) && (!asTargets || standIns.isSpare(candidate)));
    located.put(variable, standIn);
    return standIn.nodeId();
  }

  /** Skips the case if the results show that the server has no use for a stand-in. */
  public void checkAccepted(List<StatusCode> results) {
    if (!Collections.disjoint(results, UNUSABLE)
        && !located.values().stream().map(Candidate::nodeId).allMatch(standIns::isInKitNamespace)) {
      throw new CannotRunException(
          "the server refuses a stand-in that it cannot write or read; name one with --variable");
    }
  }

  /** Returns the case's address space with the stand-ins that it has been given so far. */
  public AddressSpace addressSpace() {
    InMemoryAddressSpace.Builder nodes = wanted.toBuilder();
    located.forEach((variable, standIn) -> nodes.variable(standIn.nodeId(), asFound(variable)));
    return nodes.build();
  }

  /**
   * Returns those of the case's Variables whose stand-ins differ, with the stand-ins' attributes.
   */
  public ImmutableMap<NodeId, VariableAttributes> differing() {
    return Maps.toMap(
        Sets.filter(
            located.keySet(),
            variable -> !requireNonNull(located.get(variable)).isLike(attributesOf(variable))),
        this::asFound);
  }

  /** Returns the ValueRank of the stand-ins for scalars; that of a scalar unless all agree. */
  public int rankOfScalars() {
    Set<Integer> ranks =
        located.keySet().stream()
            .filter(variable -> attributesOf(variable).valueRank() == Candidate.SCALAR)
            .map(variable -> asFound(variable).valueRank())
            .collect(toImmutableSet());
    return ranks.size() == 1 ? ranks.iterator().next() : Candidate.SCALAR;
  }

  private VariableAttributes attributesOf(NodeId variable) {
    return wanted.variable(variable).orElseThrow();
  }

  private VariableAttributes asFound(NodeId variable) {
    VariableAttributes found = requireNonNull(located.get(variable)).attributes();
    return attributesOf(variable).withDataType(found.dataType()).withValueRank(found.valueRank());
  }

  /** Returns the words for a case that a stand-in would not do for. */
  public String needFor(NodeId variable) {
    return StandIns.needFor(variable, wanted);
  }
}
