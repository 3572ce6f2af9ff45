package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.plan.PlanStep;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.KeyValuePair;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A plan as lines: its references, what they change in an element, and what follows for
 * subscribers.
 */
final class PlanText {

  private PlanText() {}

  static String problem(Result refusal) {
    return "ERROR " + refusal.rule().orElseThrow() + " " + refusal.reason();
  }

  /** Prints nothing if the configurations do not differ. */
  static void print(Plan plan, PubSubConfiguration2DataType current, Consumer<String> out) {
    if (plan.status().isBad()) {
      throw new CommandFailure(plan.status().reason());
    }
    printSteps(plan, current, out);
    printTopLevel(plan, current, out);
    plan.unchangeable()
        .forEach(
            member ->
                out.accept(member + " differs, and CloseAndUpdate cannot change that (UPD-12)"));
    plan.newMajorVersions()
        .forEach(
            (dataSet, reason) ->
                out.accept("New major version of " + quote(dataSet) + ": " + reason));
    plan.writersWithNewMetaData()
        .forEach(writer -> out.accept("Subscribers of " + writer + " need new metadata"));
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

  private static void printSteps(
      Plan plan, PubSubConfiguration2DataType current, Consumer<String> out) {
    Map<ElementPath, Object> elements = plan.isEmpty() ? Map.of() : elementsByPath(current);
    for (PlanStep step : plan.steps()) {
      PubSubConfigurationRefDataType reference = step.reference();
      out.accept(
          Iterables.getOnlyElement(reference.operations())
              + " "
              + step.path()
              + "  "
              + List.of(
                  reference.connectionIndex(), reference.groupIndex(), reference.elementIndex())
              + (step.result().isGood() ? "" : "  would be refused: " + step.result()));
      Object old = elements.get(step.path());
      if (old != null && !reference.has(ElementOperation.REMOVE)) {
        // An Add has an old value too where the element was removed first.
        Object sent =
            withSharedMetaData(
                old,
                Elements.withoutChildren(
                    step.path().kind(),
                    Resolution.of(plan.file(), reference).element(Object.class).orElseThrow()));
        elements.put(step.path(), sent);
        List<String> changes = MemberChanges.between(old, sent);
        (changes.isEmpty() && reference.has(ElementOperation.MODIFY)
                ? List.of("(stays as it is)")
                : changes)
            .forEach(change -> out.accept("    " + change));
      }
    }
  }

  /** The server fills in the metadata of a standalone data set, whose own step shows a change. */
  private static Object withSharedMetaData(Object old, Object sent) {
    return sent instanceof DataSetReaderDataType reader
            && reader.standaloneDataSetName().isPresent()
            && reader.dataSetMetaData().equals(DataSetMetaDataType.empty())
        ? reader.withDataSetMetaData(((DataSetReaderDataType) old).dataSetMetaData())
        : sent;
  }

  private static void printTopLevel(
      Plan plan, PubSubConfiguration2DataType current, Consumer<String> out) {
    Secrets secrets = Secrets.standard();
    for (KeyValuePair property : plan.file().configurationProperties()) {
      String was =
          current.configurationProperties().stream()
              .filter(old -> old.key().equals(property.key()))
              .findFirst()
              .map(old -> ", which was " + Text.show(secrets.mask(old).value()))
              .orElse("");
      out.accept(
          property.value().isNull()
              ? "Delete the property " + quote(property.key()) + was
              : "Set the property "
                  + quote(property.key())
                  + " to "
                  + Text.show(secrets.mask(property).value())
                  + was);
    }
    if (!plan.file().defaultSecurityKeyServices().isEmpty()) {
      out.accept("Replace the DefaultSecurityKeyServices");
      MemberChanges.between(
              current.defaultSecurityKeyServices(), plan.file().defaultSecurityKeyServices())
          .forEach(change -> out.accept("    " + change));
    }
  }
}
