package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.milo.client.MethodResult;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;

/** A call's arguments and outputs as they travel, by the table of methods. */
public record WireCall(MethodCall call, ModelNodes nodes) {
  private static final NodeId NO_SUCH_NODE = NodeId.of(0, "pubsub-rules: no such node");

  private record Outputs(
      StatusCode status, ImmutableList<StatusCode> results, ImmutableList<Optional<Object>> outputs)
      implements MethodResult {}

  public WireValue[] arguments() {
    return Streams.zip(
            call.method().inputs().stream(),
            call.arguments().stream(),
            (input, value) ->
                WireValue.of(input, value instanceof ObjectPath path ? nodeOf(path) : value))
        .toArray(WireValue[]::new);
  }

  /** Never the NodeId of a removed element, which may be another's by now. */
  private NodeId nodeOf(ObjectPath path) {
    return path.equals(ObjectPath.OTHER)
        ? NodeId.NULL
        : nodes.find(path).map(Child::nodeId).orElse(NO_SUCH_NODE);
  }

  public MethodResult resultOf(Answer answer) {
    nodes.forget();
    ImmutableList.Builder<StatusCode> results = ImmutableList.builder();
    ImmutableList.Builder<Optional<Object>> outputs = ImmutableList.builder();
    List<Parameter> declared = call.method().outputs();
    for (int i = 0; i < declared.size(); i++) {
      outputs.add(
          i < answer.values().size() ? decode(declared.get(i), answer.value(i)) : Optional.empty());
      if (declared.get(i).javaClass() == StatusCode.class) {
        results.addAll(answer.value(i).list(StatusCode.class));
      }
    }
    return new Outputs(answer.status(), results.build(), outputs.build());
  }

  private Optional<Object> decode(Parameter output, WireValue value) {
    return output.javaClass() == ObjectPath.class
        ? value.scalar(NodeId.class).map(node -> nodes.pathBeneath(call.object(), node))
        : value.as(output);
  }
}
