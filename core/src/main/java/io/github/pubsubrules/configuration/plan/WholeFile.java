package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.internal.Credentials;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a plan's file all that the plan leaves alone. Elements are only appended, so the
 * references stay right.
 */
final class WholeFile {
  private static final Variant MASKED = Variant.of(BuiltInType.STRING, Credentials.MASK);

  /** An element's place in the file. */
  private record Position(@Nullable Position parent, ElementKind kind, int index) {
    static Position of(PubSubConfigurationRefDataType reference, ElementKind kind) {
      return new Position(
          kind.parent().map(above -> of(reference, above)).orElse(null),
          kind,
          Elements.index(reference, kind));
    }
  }

  private final Map<Position, ElementOperation> operations = new HashMap<>();

  private WholeFile(Plan plan) {
    for (PlanStep step : plan.steps()) {
      operations.put(
          Position.of(step.reference(), step.path().kind()),
          Iterables.getOnlyElement(step.reference().operations()));
    }
  }

  static PubSubConfiguration2DataType of(Plan plan, PubSubConfiguration2DataType current) {
    PubSubConfiguration2DataType changes = plan.file();
    PubSubConfiguration2DataType top =
        changes
            .withEnabled(current.enabled())
            .withDataSetClasses(current.dataSetClasses())
            .withConfigurationVersion(current.configurationVersion())
            .withConfigurationProperties(properties(changes, current))
            .withDefaultSecurityKeyServices(
                (changes.defaultSecurityKeyServices().isEmpty() ? current : changes)
                    .defaultSecurityKeyServices());
    return (PubSubConfiguration2DataType)
        new WholeFile(plan).filled(null, top, current, Elements.TOP_KINDS);
  }

  /** A property that is sent is merged, so one with no value, a mask or a twin would change. */
  private static List<KeyValuePair> properties(
      PubSubConfiguration2DataType changes, PubSubConfiguration2DataType current) {
    Multiset<QualifiedName> keys = HashMultiset.create();
    Iterables.concat(current.configurationProperties(), changes.configurationProperties())
        .forEach(property -> keys.add(property.key()));
    return Stream.concat(
            current.configurationProperties().stream()
                .filter(
                    property ->
                        keys.count(property.key()) == 1
                            && !property.value().isNull()
                            && !property.value().equals(MASKED)),
            changes.configurationProperties().stream())
        .toList();
  }

  private Object filled(
      @Nullable Position position, Object planned, Object live, List<ElementKind> kinds) {
    Object whole = planned;
    for (ElementKind kind : kinds) {
      ListMultimap<String, ?> liveByName =
          Multimaps.index(Elements.children(live, kind), Elements::name);
      Set<String> inPlan = new HashSet<>();
      List<Object> children = new ArrayList<>();
      for (Object child : Elements.children(planned, kind)) {
        inPlan.add(Elements.name(child));
        children.add(
            filled(
                new Position(position, kind, children.size()),
                child,
                liveByName.get(Elements.name(child))));
      }
      Elements.children(live, kind).stream()
          .filter(child -> !inPlan.contains(Elements.name(child)))
          .forEach(children::add);
      whole = Elements.withChildren(whole, kind, children);
    }
    return whole;
  }

  private Object filled(Position position, Object planned, List<?> liveNamesakes) {
    ElementOperation operation = operations.get(position);
    if (operation == ElementOperation.ADD || liveNamesakes.isEmpty()) {
      return planned;
    }
    Object live = liveNamesakes.get(0);
    List<ElementKind> kinds = Elements.childKinds(position.kind());
    // A parent or a removed element has only its name in the plan.
    Object own = operation == ElementOperation.MODIFY ? planned : live;
    for (ElementKind kind : kinds) {
      own = Elements.withChildren(own, kind, Elements.children(planned, kind));
    }
    return filled(position, own, live, kinds);
  }
}
