package io.github.pubsubrules.files.internal.text;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.ua.internal.Member;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The layouts of the value classes. */
final class ClassLayouts {
  private static final Map<Class<?>, Layout> BY_CLASS = new HashMap<>();

  static final Layout CONFIGURATION = of(ValueClasses.configuration());
  static final Layout CONNECTION =
      of(ValueClasses.find(PubSubConnectionDataType.class).orElseThrow());
  static final Layout FILE = of(ValueClasses.file());

  /** The supertype of the configuration. A text file may give it the newer members too. */
  static final Layout OLDER_CONFIGURATION =
      new Layout(
          "PubSubConfigurationDataType",
          ValueClasses.olderConfiguration().structure(),
          CONFIGURATION.type(),
          CONFIGURATION.slots(),
          CONFIGURATION::join,
          CONFIGURATION::split);

  /** What a whole text file may be. */
  static final ImmutableList<Layout> ROOTS =
      ImmutableList.of(FILE, CONFIGURATION, OLDER_CONFIGURATION, CONNECTION);

  static final ImmutableList<Layout> BODIES = ImmutableList.of(CONFIGURATION, OLDER_CONFIGURATION);

  private ClassLayouts() {}

  private static Layout of(ValueClass<?> valueClass) {
    Layout known = BY_CLASS.get(valueClass.type());
    if (known != null) {
      return known;
    }
    Attribute[] attributes = valueClass.attributes().values().toArray(Attribute[]::new);
    Object defaults = valueClass.builder().build();
    Layout layout =
        new Layout(
            valueClass.structure().name(),
            valueClass.structure(),
            valueClass.type(),
            Stream.of(attributes).map(each -> slot(each, each.get(defaults))).toList(),
            members -> join(valueClass, attributes, members),
            value -> split(attributes, value));
    BY_CLASS.put(valueClass.type(), layout);
    return layout;
  }

  private static Slot slot(Attribute attribute, Object classDefault) {
    Member member = attribute.member();
    ImmutableList<Layout> classes =
        attribute.valueClasses().stream().map(ClassLayouts::of).collect(toImmutableList());
    Slot slot =
        member.isInline()
            ? Slot.of(member, classes.get(0), ImmutableList.of())
            : Slot.of(member, null, classes);
    if (slot.absent().equals(classDefault)) {
      // A builder skips the very instance that is its default.
      return slot.withAbsent(classDefault, false);
    }
    // The standard's default, 0, names no attribute. The class's is the Value.
    boolean takesClassDefault =
        member.name().equals("AttributeId") || classDefault instanceof PubSubConfiguration2DataType;
    return slot.withAbsent(takesClassDefault ? classDefault : slot.absent(), true);
  }

  private static <T> Object join(
      ValueClass<T> valueClass, Attribute[] attributes, Object[] members) {
    ValueClass<T>.Builder builder = valueClass.builder();
    for (int i = 0; i < attributes.length; i++) {
      builder.set(attributes[i], members[i]);
    }
    return builder.build();
  }

  private static Object[] split(Attribute[] attributes, Object value) {
    Object[] members = new Object[attributes.length];
    for (int i = 0; i < attributes.length; i++) {
      members[i] = attributes[i].get(value);
    }
    return members;
  }
}
