package io.github.pubsubrules.bench;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An address space of Doubles, with the arguments that publish them and that make them targets. */
final class Plant {
  final CallContext context;
  final List<String> aliases;
  final List<Boolean> promoted;
  final List<PublishedVariableDataType> variables;
  final PublishedDataSetDataType empty;

  Plant(int size) {
    InMemoryAddressSpace.Builder addressSpace =
        InMemoryAddressSpace.builder().namespace("urn:plant");
    IntStream.range(0, size).forEach(i -> addressSpace.variable(node(i), BuiltInType.DOUBLE));
    context = CallContext.of(addressSpace.build(), VersionTime.of(789_004_800));
    aliases = IntStream.range(0, size).mapToObj(i -> "Level" + i).toList();
    promoted = Collections.nCopies(size, false);
    variables =
        IntStream.range(0, size).mapToObj(i -> PublishedVariableDataType.of(node(i))).toList();
    empty = PublisherRules.emptyDataSet("Tanks", context.now());
  }

  static NodeId node(int number) {
    return NodeId.of(1, "Tank" + number + ".Level");
  }

  /** Adds the Variables from one index up to another. */
  PublishedDataSetDataType add(PublishedDataSetDataType dataSet, int from, int to) {
    return accepted(
        PublisherRules.addVariables(
            dataSet,
            dataSet.configurationVersion(),
            aliases.subList(from, to),
            promoted.subList(from, to),
            variables.subList(from, to),
            context));
  }

  /** Returns the new state. A refused call would be quick, and its time would mean nothing. */
  static <S> S accepted(Outcome<S> outcome) {
    checkState(outcome.status().isGood(), "%s", outcome.status());
    for (Result result : outcome.results()) {
      checkState(result.isGood(), "%s", result);
    }
    return outcome.state();
  }
}
