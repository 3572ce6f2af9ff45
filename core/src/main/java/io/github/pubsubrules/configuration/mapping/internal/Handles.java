package io.github.pubsubrules.configuration.mapping.internal;

import com.google.common.base.Throwables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.invoke.MethodHandle;

/** Calls accessors and builders, none of which throws a checked exception. */
final class Handles {
  private Handles() {}

  /** Returns a handle that takes and gives Objects, as {@code call} needs. */
  static MethodHandle erase(MethodHandle handle) {
    return handle.asType(handle.type().generic());
  }

  static Object call(MethodHandle handle) {
    try {
      return (Object) handle.invokeExact();
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static Object call(MethodHandle handle, Object target) {
    try {
      return (Object) handle.invokeExact(target);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @CanIgnoreReturnValue
  static Object call(MethodHandle handle, Object target, Object argument) {
    try {
      return (Object) handle.invokeExact(target, argument);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable cause) {
    Throwables.throwIfUnchecked(cause);
    return new IllegalStateException(cause);
  }
}
