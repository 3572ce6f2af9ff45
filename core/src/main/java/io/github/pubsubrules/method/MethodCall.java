package io.github.pubsubrules.method;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A method with its Object and arguments, such as RemoveVariables on the data set {@code Tank}.
 *
 * <pre>{@code
 * MethodCall call = MethodCall.of(PubSubMethod.REMOVE_VARIABLES, tank, List.of(version, List.of(0L)));
 * MethodOutcome outcome = call.applyTo(state, context);
 * }</pre>
 */
public final class MethodCall {
  private final PubSubMethod method;
  private final ObjectPath object;
  private final ImmutableList<Object> arguments;

  private MethodCall(PubSubMethod method, ObjectPath object, ImmutableList<Object> arguments) {
    this.method = method;
    this.object = object;
    this.arguments = arguments;
  }

  /**
   * Returns a call with one argument for each of the method's inputs.
   *
   * @throws IllegalArgumentException if such an Object has no such method, or an argument is
   *     missing or of another class
   */
  public static MethodCall of(PubSubMethod method, ObjectPath object, List<?> arguments) {
    checkArgument(method.objectType().suits(object), "%s has no method %s", object, method);
    ImmutableList<Parameter> inputs = method.inputs();
    checkArgument(
        arguments.size() == inputs.size(),
        "%s takes %s, and not %s arguments",
        method,
        inputs,
        arguments.size());
    ImmutableList.Builder<Object> checked = ImmutableList.builder();
    for (int i = 0; i < inputs.size(); i++) {
      checked.add(inputs.get(i).checked(arguments.get(i)));
    }
    return new MethodCall(method, object, checked.build());
  }

  /** Returns the method. */
  public PubSubMethod method() {
    return method;
  }

  /** Returns the Object that has the method, itself or in its {@link ObjectType#component()}. */
  public ObjectPath object() {
    return object;
  }

  /** Returns the arguments in the order of the method's inputs. */
  public ImmutableList<Object> arguments() {
    return arguments;
  }

  /**
   * Returns the argument at a position.
   *
   * @throws ClassCastException if it has another class
   */
  public <T> T argument(int position, Class<T> type) {
    return type.cast(arguments.get(position));
  }

  /**
   * Returns the array at a position.
   *
   * @throws ClassCastException if that input is no array of this class
   */
  @SuppressWarnings("unchecked") // Every element was checked against the input's class.
  public <T> ImmutableList<T> arrayArgument(int position, Class<T> elementType) {
    Parameter input = method.inputs().get(position);
    if (!input.isArray() || !elementType.isAssignableFrom(input.javaClass())) {
      throw new ClassCastException(input + " is no array of " + elementType.getSimpleName());
    }
    return (ImmutableList<T>) arguments.get(position);
  }

  /** Carries the call out by the method's rule. */
  public MethodOutcome applyTo(ConfigurationState state, CallContext context) {
    return method.apply(state, this, context);
  }

  ElementPath element() {
    return object.element().orElseThrow();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodCall that
        && method == that.method
        && object.equals(that.object)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(method.name(), object, arguments);
  }

  @Override
  public String toString() {
    return method + " on " + object;
  }
}
