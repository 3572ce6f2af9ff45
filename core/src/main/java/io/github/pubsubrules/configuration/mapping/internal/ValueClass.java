package io.github.pubsubrules.configuration.mapping.internal;

import static java.lang.invoke.MethodType.methodType;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * A value class, seen as the structure that it stands for.
 *
 * <p>The description names each accessor and setter and gives its type, so a class that departs
 * from it fails as soon as it is mapped.
 */
public final class ValueClass<T> {
  private final Class<T> type;
  private final StandardStructure structure;
  private final ImmutableMap<String, Attribute> attributes;
  private final MethodHandle newBuilder;
  private final MethodHandle build;

  ValueClass(Class<T> type, StandardStructure structure) {
    this.type = type;
    this.structure = structure;
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      Class<?> builder = lookup.findClass(type.getName() + "$Builder");
      newBuilder = Handles.erase(lookup.findStatic(type, "builder", methodType(builder)));
      build = Handles.erase(lookup.findVirtual(builder, "build", methodType(type)));
      Object defaults = Handles.call(build, Handles.call(newBuilder));
      ImmutableList.Builder<Attribute> found = ImmutableList.builder();
      for (Member member : structure.members().values()) {
        found.add(new Attribute(member, type, builder, defaults));
      }
      attributes = Maps.uniqueIndex(found.build(), Attribute::javaName);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " departs from " + structure.name(), e);
    }
  }

  public Class<T> type() {
    return type;
  }

  public StandardStructure structure() {
    return structure;
  }

  /** Returns one for each member, by its Java name and in wire order. */
  public ImmutableMap<String, Attribute> attributes() {
    return attributes;
  }

  /** Starts a value in which each member has the class's default, which is not always 0. */
  public Builder builder() {
    return new Builder();
  }

  /** Collects the members of one value, in any order. */
  public final class Builder {
    private final Object builder = Handles.call(newBuilder);

    private Builder() {}

    /** Sets a member, once, to a value in the form that {@link Attribute#get} gives. */
    public void set(Attribute attribute, Object value) {
      attribute.set(builder, value);
    }

    public T build() {
      return type.cast(Handles.call(build, builder));
    }
  }
}
