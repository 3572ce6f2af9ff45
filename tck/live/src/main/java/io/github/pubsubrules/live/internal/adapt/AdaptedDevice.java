package io.github.pubsubrules.live.internal.adapt;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.internal.Accommodating;
import io.github.pubsubrules.ua.VersionTime;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a case and a device, and changes the values that pass. It is a dynamic proxy, so
 * that no method which {@link Device} gains can bypass it.
 */
public final class AdaptedDevice implements InvocationHandler, Accommodating {
  private final Device device;
  private final Set<Supplement> supplements;
  private final UnaryOperator<Object> onTheWayIn;
  private final UnaryOperator<Object> onTheWayOut;
  private final Supplier<Set<String>> notCompared;
  private final IntSupplier rankOfScalars;

  private AdaptedDevice(
      Device device,
      Set<Supplement> supplements,
      UnaryOperator<Object> onTheWayIn,
      UnaryOperator<Object> onTheWayOut,
      Supplier<Set<String>> notCompared,
      IntSupplier rankOfScalars) {
    this.device = device;
    this.supplements = supplements;
    this.onTheWayIn = onTheWayIn;
    this.onTheWayOut = onTheWayOut;
    this.notCompared = notCompared;
    this.rankOfScalars = rankOfScalars;
  }

  /** Returns a server's device that is sent the supplements, and may lose members in the set-up. */
  public static Device of(
      Device server, Set<Supplement> supplements, LostMembers lost, IntSupplier rankOfScalars) {
    return new AdaptedDevice(
            server, supplements, sent -> sent, read -> read, lost::all, rankOfScalars)
        .asDevice();
  }

  /**
   * Returns a faultless device that is made to lose members.
   *
   * @param hidesClock whether to tell another time than its versions follow
   */
  static Device losing(
      Device faultless,
      Set<Supplement> supplements,
      Set<String> notKept,
      Set<String> notShown,
      int rankOfScalars,
      boolean hidesClock) {
    Set<String> lost = Sets.union(notKept, notShown);
    return new AdaptedDevice(
            faultless,
            supplements,
            sent -> without(sent, notKept),
            read ->
                hidesClock && read instanceof VersionTime ? VersionTime.NONE : without(read, lost),
            () -> lost,
            () -> rankOfScalars)
        .asDevice();
  }

  private Device asDevice() {
    return (Device)
        Proxy.newProxyInstance(
            Device.class.getClassLoader(),
            new Class<?>[] {Device.class, Accommodating.class},
            this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() != Device.class) {
      return method.invoke(this, arguments);
    }
    // What a default method builds must pass through here too.
    if (device.getClass().getMethod(method.getName(), method.getParameterTypes()).isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    try {
      Object result = method.invoke(device, Arrays.stream(arguments).map(this::toDevice).toArray());
      return result == null ? null : fromDevice(result);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private Object toDevice(Object value) {
    if (value instanceof MethodCall call) {
      return MethodCall.of(
          call.method(), call.object(), Lists.transform(call.arguments(), this::toDevice));
    }
    if (value instanceof UABinaryFileDataType file) {
      return file.withBody((PubSubConfiguration2DataType) toDevice(file.body()));
    }
    return onTheWayIn.apply(supplemented(value));
  }

  private Object fromDevice(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(this::fromDevice);
    }
    Object read = value;
    for (Supplement supplement : supplements) {
      read = supplement.takeFrom(read);
    }
    return onTheWayOut.apply(read);
  }

  private Object supplemented(Object value) {
    Object complete = value;
    for (Supplement supplement : supplements) {
      complete = supplement.addTo(complete);
    }
    return complete;
  }

  private static Object without(Object value, Set<String> members) {
    return members.isEmpty() ? value : Members.without(value, members);
  }

  @Override
  public Object comparable(Object state) {
    return state instanceof Optional<?> optional
        ? optional.map(this::comparable)
        : without(supplemented(state), notCompared.get());
  }

  @Override
  public int rankOfScalars() {
    return rankOfScalars.getAsInt();
  }
}
