package io.github.pubsubrules.milo.internal.methods;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.values.ArgumentType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.methods.InvalidArgumentException;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** One call of a method as it came over the wire, and its answer (OPC 10000-4, 5.12.2). */
final class IncomingCall {
  /** What a method does under the model's lock. It returns the output arguments. */
  interface Body {
    List<Variant> run(IncomingCall call, CallContext context) throws UaException;
  }

  private final Variant[] arguments;
  private final Optional<Session> session;

  private IncomingCall(CallMethodRequest request, Optional<Session> session) {
    this.arguments = Objects.requireNonNullElse(request.getInputArguments(), new Variant[0]);
    this.session = session;
  }

  /**
   * Returns a handler. Milo's base class will not do: it decodes structures with its own codecs.
   */
  static MethodInvocationHandler handler(LiveModel live, Body body) {
    return (access, request) -> {
      IncomingCall call = new IncomingCall(request, access.getSession());
      try {
        return answer(
            StatusCode.GOOD,
            new StatusCode[0],
            live.run(call.session, context -> body.run(call, context)));
      } catch (UaException e) {
        return answer(e.getStatusCode(), call.argumentResults(e), List.of());
      }
    };
  }

  private static CallMethodResult answer(
      StatusCode status, StatusCode[] argumentResults, List<Variant> outputs) {
    return new CallMethodResult(
        status, argumentResults, new DiagnosticInfo[0], outputs.toArray(Variant[]::new));
  }

  /** Bad_InvalidArgument always has them. Where a hook names no argument, all are suspect. */
  private StatusCode[] argumentResults(UaException refusal) {
    if (refusal instanceof InvalidArgumentException invalid) {
      return invalid.getInputArgumentResults();
    }
    return refusal.getStatusCode().getValue() == StatusCodes.Bad_InvalidArgument
        ? invalid(StatusCodes.Bad_InvalidArgument, position -> true).getInputArgumentResults()
        : new StatusCode[0];
  }

  Optional<Session> session() {
    return session;
  }

  /** Returns the arguments as the core's values, or refuses every one that is of another type. */
  List<Object> arguments(List<ArgumentType> types) throws UaException {
    if (arguments.length != types.size()) {
      throw new UaException(
          arguments.length < types.size()
              ? StatusCodes.Bad_ArgumentsMissing
              : StatusCodes.Bad_TooManyArguments);
    }
    List<Optional<Object>> values =
        IntStream.range(0, types.size()).mapToObj(i -> argument(i, types.get(i))).toList();
    if (values.stream().anyMatch(Optional::isEmpty)) {
      throw invalid(StatusCodes.Bad_TypeMismatch, position -> values.get(position).isEmpty());
    }
    return Lists.transform(values, Optional::orElseThrow);
  }

  /** Returns one argument, unless it is missing or of another type. */
  Optional<Object> argument(int position, ArgumentType type) {
    try {
      return position < arguments.length
          ? Optional.of(type.decode(arguments[position]))
          : Optional.empty();
    } catch (UaException mismatch) {
      return Optional.empty();
    }
  }

  /** Ends the call if a rule refused it. Bad_InvalidArgument names the positions at fault. */
  void check(Result result, IntPredicate atFault) throws UaException {
    if (result.code().value() == StatusCodes.Bad_InvalidArgument) {
      throw invalid(StatusCodes.Bad_InvalidArgument, atFault);
    }
    if (result.isBad()) {
      throw new UaException(result.code().value(), result.toString());
    }
  }

  /** Returns Bad_InvalidArgument, with a code for the positions at fault and Good for the rest. */
  InvalidArgumentException invalid(long code, IntPredicate atFault) {
    StatusCode[] results = new StatusCode[arguments.length];
    Arrays.setAll(results, i -> atFault.test(i) ? new StatusCode(code) : StatusCode.GOOD);
    return new InvalidArgumentException(results);
  }
}
