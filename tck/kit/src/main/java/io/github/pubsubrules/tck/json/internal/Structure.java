package io.github.pubsubrules.tck.json.internal;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableSortedMap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/**
 * A value class seen through its public API: a member is an accessor that has a {@code with}
 * method. It serves the values that are no structure of the standard and so have no description,
 * such as Limits and DataValue, and the Java types of {@link ValueShape}.
 */
record Structure(Object defaults, ImmutableSortedMap<String, Member> members) {
  record Member(Method accessor, Method wither) {
    Object get(Object value) {
      return invoke(accessor, value);
    }

    Object set(Object value, Object member) {
      return invoke(wither, value, member);
    }
  }

  private static final ClassValue<Structure> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Structure computeValue(Class<?> type) {
          // An instance has a generated subclass of the public one.
          return Modifier.isPublic(type.getModifiers()) ? inspect(type) : get(type.getSuperclass());
        }
      };

  static Structure of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  private static Structure inspect(Class<?> type) {
    try {
      ImmutableSortedMap.Builder<String, Member> members = ImmutableSortedMap.naturalOrder();
      for (Method wither : type.getDeclaredMethods()) {
        if (Modifier.isAbstract(wither.getModifiers()) && wither.getName().startsWith("with")) {
          String name =
              Ascii.toLowerCase(wither.getName().substring(4, 5)) + wither.getName().substring(5);
          Method accessor = type.getMethod(name);
          if (wither.getParameterTypes()[0].isAssignableFrom(accessor.getReturnType())) {
            members.put(name, new Member(accessor, wither));
          }
        }
      }
      Method factory = type.getMethod("builder");
      Object builder = factory.invoke(null);
      Method build = factory.getReturnType().getMethod("build");
      return new Structure(build.invoke(builder), members.buildOrThrow());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " is not one of the core's structures", e);
    }
  }

  private static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(e.getTargetException());
      throw new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
