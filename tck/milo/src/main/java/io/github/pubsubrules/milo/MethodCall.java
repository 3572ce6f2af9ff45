package io.github.pubsubrules.milo;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.methods.InvalidArgumentException;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** One call of a method: its arguments as the core's values, where null counts as empty. */
final class MethodCall {
  /** What a method does under the model's lock. It returns the output arguments. */
  interface Body {
    List<Variant> run(MethodCall call, CallContext context) throws UaException;
  }

  private final NodeId objectId;
  private final Variant[] arguments;
  private final Optional<Session> session;

  private MethodCall(CallMethodRequest request, Optional<Session> session) {
    this.objectId = request.getObjectId();
    this.arguments = Objects.requireNonNullElse(request.getInputArguments(), new Variant[0]);
    this.session = session;
  }

  /**
   * Returns a handler. Milo's base class will not do: it decodes structures with its own codecs.
   */
  static MethodInvocationHandler handler(LiveModel live, int argumentCount, Body body) {
    return (access, request) -> {
      MethodCall call = new MethodCall(request, access.getSession());
      try {
        if (call.arguments.length != argumentCount) {
          throw new UaException(
              call.arguments.length < argumentCount
                  ? StatusCodes.Bad_ArgumentsMissing
                  : StatusCodes.Bad_TooManyArguments);
        }
        return result(
            StatusCode.GOOD,
            new StatusCode[0],
            live.run(call.session, context -> body.run(call, context)));
      } catch (InvalidArgumentException e) {
        return result(e.getStatusCode(), e.getInputArgumentResults(), List.of());
      } catch (UaException e) {
        return result(e.getStatusCode(), new StatusCode[0], List.of());
      }
    };
  }

  private static CallMethodResult result(
      StatusCode status, StatusCode[] argumentResults, List<Variant> outputs) {
    return new CallMethodResult(
        status, argumentResults, new DiagnosticInfo[0], outputs.toArray(Variant[]::new));
  }

  /** Ends the call if a rule refused it. */
  static void check(Result result) throws UaException {
    if (result.isBad()) {
      throw new UaException(result.code().value(), result.toString());
    }
  }

  /** Returns the entries' results as an output argument. */
  static Variant codes(Outcome<?> outcome) {
    return new Variant(
        outcome.results().stream()
            .map(result -> MiloValues.toMilo(result.code()))
            .toArray(StatusCode[]::new));
  }

  NodeId objectId() {
    return objectId;
  }

  Optional<Session> session() {
    return session;
  }

  <T> T scalar(int index, BuiltInType type, Class<T> javaClass) throws UaException {
    List<T> given = elements(index, type, 0, javaClass);
    return given.isEmpty()
        ? io.github.pubsubrules.ua.Variant.defaultOf(type).scalar(javaClass).orElseThrow()
        : given.get(0);
  }

  long number(int index, BuiltInType type) throws UaException {
    return scalar(index, type, Long.class);
  }

  String string(int index) throws UaException {
    return scalar(index, BuiltInType.STRING, String.class);
  }

  <T> List<T> array(int index, BuiltInType type, Class<T> javaClass) throws UaException {
    return elements(index, type, 1, javaClass);
  }

  private <T> List<T> elements(int index, BuiltInType type, int rank, Class<T> javaClass)
      throws UaException {
    try {
      var value = MiloValues.fromMilo(arguments[index]);
      if (!value.isNull() && (value.type() != type || value.dimensions().size() != rank)) {
        throw mismatch(index);
      }
      return ImmutableList.copyOf(Iterables.filter(value.elements(), javaClass));
    } catch (IllegalArgumentException e) {
      throw mismatch(index);
    }
  }

  <T> T structure(int index, Class<T> type) throws UaException {
    try {
      return MiloValues.decode(arguments[index], type);
    } catch (UaException e) {
      throw mismatch(index);
    }
  }

  <T> List<T> structures(int index, Class<T> type) throws UaException {
    try {
      return MiloValues.decodeArray(arguments[index], type);
    } catch (UaException e) {
      throw mismatch(index);
    }
  }

  private InvalidArgumentException mismatch(int index) {
    StatusCode[] results = new StatusCode[arguments.length];
    Arrays.fill(results, StatusCode.GOOD);
    results[index] = new StatusCode(StatusCodes.Bad_TypeMismatch);
    return new InvalidArgumentException(results);
  }
}
