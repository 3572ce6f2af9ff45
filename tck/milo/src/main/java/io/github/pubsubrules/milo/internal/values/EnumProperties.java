package io.github.pubsubrules.milo.internal.values;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The definition of an enumeration or option set whose node describes it in a Property alone. */
public final class EnumProperties {
  /** The texts that mark a value or bit as not in use. */
  private static final ImmutableSet<String> UNUSED = ImmutableSet.of("", "Reserved");

  private EnumProperties() {}

  /** Returns the definition, given the DataType's Properties by name. */
  public static Optional<EnumDefinition> definition(Function<String, Optional<Variant>> property) {
    return Stream.of("EnumValues", "EnumStrings", "OptionSetValues")
        .flatMap(name -> property.apply(name).stream())
        .map(value -> fields(value.elements()))
        .filter(fields -> !fields.isEmpty())
        .findFirst()
        .map(fields -> EnumDefinition.builder().fields(fields).build());
  }

  private static List<EnumField> fields(List<Object> elements) {
    List<EnumField> fields = new ArrayList<>();
    for (int position = 0; position < elements.size(); position++) {
      Object element = elements.get(position);

      if (element instanceof LocalizedText name && !UNUSED.contains(name.text())) {
        fields.add(field(position, name));
      } else if (element instanceof ExtensionObject value) {
        fields.add(
            field(value.member("Value").scalar(Long.class).orElse(0L), text(value, "DisplayName"))
                .withDescription(text(value, "Description")));
      }
    }
    return fields;
  }

  private static EnumField field(long value, LocalizedText name) {
    return EnumField.builder().value(value).name(name.text()).displayName(name).build();
  }

  private static LocalizedText text(ExtensionObject value, String member) {
    return value.member(member).scalar(LocalizedText.class).orElse(LocalizedText.EMPTY);
  }
}
