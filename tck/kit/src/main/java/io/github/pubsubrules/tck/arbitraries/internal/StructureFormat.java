package io.github.pubsubrules.tck.arbitraries.internal;

import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.SampleReportingFormat;

/**
 * Has jqwik show a structure in a failed sample as a tree of the members that are not at their
 * defaults. Its {@code toString} is one line with every member.
 */
public final class StructureFormat implements SampleReportingFormat {
  @Override
  public boolean appliesTo(Object value) {
    return ValueClasses.find(value.getClass()).isPresent()
        || (value instanceof ExtensionObject structure
            && structure.form() == ExtensionObject.Form.DECODED);
  }

  @Override
  public Optional<String> label(Object value) {
    return Optional.of(
        value instanceof ExtensionObject structure
            ? StandardTypes.structure(structure.typeId())
                .map(StandardStructure::name)
                .orElse(structure.typeId().toString())
            : ValueClasses.find(value.getClass()).orElseThrow().type().getSimpleName());
  }

  @Override
  public Object report(Object value) {
    Object masked = Secrets.standard().mask(value);
    Map<Object, Object> members = new LinkedHashMap<>();
    if (masked instanceof ExtensionObject structure) {
      structure
          .members()
          .forEach((name, member) -> members.put(SampleReportingFormat.plainLabel(name), member));
      return members;
    }
    ValueClass<?> type = ValueClasses.find(value.getClass()).orElseThrow();
    Object defaults = type.builder().build();
    type.attributes()
        .forEach(
            (name, attribute) -> {
              if (!attribute.get(masked).equals(attribute.get(defaults))) {
                members.put(SampleReportingFormat.plainLabel(name), attribute.get(masked));
              }
            });
    return members;
  }
}
