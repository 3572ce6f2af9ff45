package io.github.pubsubrules.configuration.mapping.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.lang.invoke.MethodType.methodType;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.internal.Member;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** A member of a structure, joined to the accessor and the setter of its value class. */
public final class Attribute {
  private final Member member;
  private final String javaName;
  private final JavaForm form;
  private final MethodHandle accessor;
  private final MethodHandle setter;
  private final Object defaultValue;

  Attribute(Member member, Class<?> owner, Class<?> builder, Object defaults)
      throws ReflectiveOperationException {
    this.member = member;
    javaName = Ascii.toLowerCase(member.name().charAt(0)) + member.name().substring(1);
    form = JavaForm.of(owner, member);
    Class<?> returned = member.isArray() ? ImmutableList.class : form.declared();
    Class<?> taken = member.isArray() ? Iterable.class : form.declared();
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    accessor = Handles.erase(lookup.findVirtual(owner, javaName, methodType(returned)));
    setter = Handles.erase(lookup.findVirtual(builder, javaName, methodType(builder, taken)));
    defaultValue = get(defaults);
  }

  public Member member() {
    return member;
  }

  /** Returns the accessor's name, which is the member's with a small first letter. */
  public String javaName() {
    return javaName;
  }

  /**
   * Returns the value classes that the member can hold: one for an inline structure or a file's
   * body, the subtypes that have a class for a source or a subscribed data set, and else none.
   */
  public ImmutableList<ValueClass<?>> valueClasses() {
    return ValueClasses.all().stream()
        .filter(candidate -> form.held().isAssignableFrom(candidate.type()))
        .collect(toImmutableList());
  }

  /**
   * Returns the member of a value: an instance of one of {@link #valueClasses}, or else what a
   * Variant of the member's built-in type would hold, such as a Long for an enumeration. An array
   * is an ImmutableList of those.
   */
  public Object get(Object owner) {
    return form.toMember().apply(Handles.call(accessor, owner));
  }

  void set(Object builder, Object value) {
    // Most members have their default, and a decoder gives the same instance for most of those.
    if (value != defaultValue) {
      Handles.call(setter, builder, form.fromMember().apply(value));
    }
  }
}
