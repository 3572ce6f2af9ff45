package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.plan.PlanStep;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A plan as lines: its references, what each Modify changes, and what follows for subscribers. */
final class PlanText {

  private PlanText() {}

  static List<String> lines(Plan plan, PubSubConfiguration2DataType current) {
    List<String> lines = new ArrayList<>();
    Map<ElementPath, Object> elements = elementsByPath(current);
    for (PlanStep step : plan.steps()) {
      PubSubConfigurationRefDataType reference = step.reference();
      String line =
          Iterables.getOnlyElement(reference.operations())
              + " "
              + step.path()
              + "  "
              + List.of(
                  reference.connectionIndex(), reference.groupIndex(), reference.elementIndex());
      if (reference.has(ElementOperation.MODIFY)) {
        Object modified =
            Elements.withoutChildren(
                step.path().kind(),
                Resolution.of(plan.file(), reference).element(Object.class).orElseThrow());
        line += "  " + changes(requireNonNull(elements.put(step.path(), modified)), modified);
      }
      lines.add(step.result().isGood() ? line : line + "  would be refused: " + step.result());
    }
    plan.file()
        .configurationProperties()
        .forEach(
            property ->
                lines.add(
                    property.value().isNull()
                        ? "Delete the property " + quote(property.key())
                        : "Set the property "
                            + quote(property.key())
                            + " to "
                            + Text.show(property.value())));
    if (!plan.file().defaultSecurityKeyServices().isEmpty()) {
      lines.add("Replace the DefaultSecurityKeyServices");
    }
    plan.unchangeable()
        .forEach(
            member ->
                lines.add(member + " differs, and CloseAndUpdate cannot change that (UPD-12)"));
    plan.newMajorVersions()
        .forEach(
            (dataSet, reason) ->
                lines.add("New major version of " + quote(dataSet) + ": " + reason));
    plan.writersWithNewMetaData()
        .forEach(writer -> lines.add("Subscribers of " + writer + " need new metadata"));
    return lines;
  }

  private static Map<ElementPath, Object> elementsByPath(
      PubSubConfiguration2DataType configuration) {
    Map<ElementPath, Object> elements = new HashMap<>();
    for (ElementKind kind : Elements.TOP_KINDS) {
      Elements.children(configuration, kind)
          .forEach(
              element -> collect(ElementPath.of(kind, Elements.name(element)), element, elements));
    }
    return elements;
  }

  private static void collect(ElementPath path, Object element, Map<ElementPath, Object> elements) {
    elements.putIfAbsent(path, Elements.withoutChildren(path.kind(), element));
    for (ElementKind kind : Elements.childKinds(path.kind())) {
      Elements.children(element, kind)
          .forEach(child -> collect(path.child(kind, Elements.name(child)), child, elements));
    }
  }

  private static String changes(Object before, Object after) {
    JsonNode old = ValueWriter.PLAIN.write(before);
    List<String> changes = new ArrayList<>();
    ValueWriter.PLAIN
        .write(after)
        .forEachEntry(
            (member, value) -> {
              JsonNode oldValue = old.path(member);
              if (!value.equals(oldValue)) {
                changes.add(
                    value.isValueNode() && oldValue.isValueNode()
                        ? member + " " + Text.show(oldValue) + " -> " + Text.show(value)
                        : member);
              }
            });
    return changes.isEmpty() ? "(stays as it is)" : String.join(", ", changes);
  }
}
