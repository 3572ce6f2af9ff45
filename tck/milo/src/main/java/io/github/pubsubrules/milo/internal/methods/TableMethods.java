package io.github.pubsubrules.milo.internal.methods;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.internal.file.Heap;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.nodes.ElementIds;
import io.github.pubsubrules.milo.internal.nodes.ObjectDirectory;
import io.github.pubsubrules.milo.internal.nodes.ObjectMethod;
import io.github.pubsubrules.milo.internal.values.ArgumentType;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/**
 * The one handler of every {@link PubSubMethod}: the row says how to convert and which rule runs.
 */
public final class TableMethods {
  private final LiveModel live;
  private final ObjectDirectory objects;
  private final ElementIds ids;

  public TableMethods(LiveModel live, ObjectDirectory objects, ElementIds ids) {
    this.live = live;
    this.objects = objects;
    this.ids = ids;
  }

  /** Returns the handler of a call, if the Object has such a method of the table. */
  public Optional<MethodInvocationHandler> handler(NodeId objectId, NodeId methodId) {
    return objects
        .method(objectId, methodId)
        .map(called -> IncomingCall.handler(live, (call, context) -> run(called, call, context)));
  }

  private List<Variant> run(ObjectMethod called, IncomingCall call, CallContext context)
      throws UaException {
    PubSubMethod method = called.method();
    List<Object> arguments = call.arguments(Lists.transform(method.inputs(), ArgumentType::of));
    MethodCall decoded =
        MethodCall.of(
            method,
            called.object(),
            Streams.zip(
                    method.inputs().stream(),
                    arguments.stream(),
                    (input, value) -> withPath(input, value, context))
                .toList());
    // A small call may be about a large element, as when a reader gets a mirror.
    MethodOutcome outcome = Heap.run(0, () -> decoded.applyTo(live.state(), context));
    call.check(outcome.status(), position -> isAbout(outcome.status(), method.inputs(), position));
    if (outcome.update().isPresent()) {
      live.commitElements(outcome.update().get());
    } else {
      live.commitBesideConfiguration(outcome.state());
    }
    return Streams.zip(method.outputs().stream(), outcome.outputs().stream(), this::encode)
        .toList();
  }

  /** Puts the Object's path in the place of a NodeId that is to name one. */
  private Object withPath(Parameter input, Object value, CallContext context) {
    if (input.javaClass() != ObjectPath.class) {
      return value;
    }
    var nodeId = (io.github.pubsubrules.ua.NodeId) value;
    return objects
        .objectAt(ToMilo.nodeId(nodeId))
        .orElseGet(
            () ->
                nodeId.isNull() || context.addressSpace().exists(nodeId)
                    ? ObjectPath.OTHER
                    : ObjectPath.UNKNOWN);
  }

  private Variant encode(Parameter output, Object value) {
    return value instanceof ObjectPath object
        ? new Variant(ids.nodeId(object))
        : ArgumentType.of(output).encode(value);
  }

  /** A refusal names its rule, and the rule tells which sort of input it judges. */
  private static boolean isAbout(Result refusal, List<Parameter> inputs, int position) {
    if (inputs.size() == 1) {
      return true;
    }
    Parameter input = inputs.get(position);
    return switch (refusal.rule().orElseThrow()) {
      case CALL_8, PUB_14, ID_4, EXT_3 ->
          !input.isArray()
              && (input.javaClass() == String.class || input.javaClass() == QualifiedName.class);
      case PUB_5, PUB_15, EVT_10 -> input.isArray();
      case META_4 -> input.javaClass() == DataSetMetaDataType.class;
      default -> true;
    };
  }
}
