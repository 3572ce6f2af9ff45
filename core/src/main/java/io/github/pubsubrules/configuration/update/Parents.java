package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import io.github.pubsubrules.ua.StatusCode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ties the file's connections and groups to live ones: as they were added or matched, or else by
 * name (UPD-6, REF-5).
 */
final class Parents {
  private record Place(ElementKind kind, int connectionIndex, int groupIndex) {}

  private final Tree tree;
  // Empty where the element's Add or Match failed.
  private final Map<Place, Optional<LiveElement>> bound = new HashMap<>();

  // The parents found since a connection or group was last touched. Thousands of writers share one.
  private Map<Place, Checked<LiveElement>> found = new HashMap<>();

  Parents(Tree tree) {
    this.tree = tree;
  }

  private static Place place(PubSubConfigurationRefDataType reference, ElementKind kind) {
    return new Place(
        kind,
        reference.connectionIndex(),
        kind == ElementKind.CONNECTION ? 0 : reference.groupIndex());
  }

  /** Notes how a reference ended. Of several for one element, the first that succeeded counts. */
  void note(PubSubConfigurationRefDataType reference, Optional<LiveElement> element) {
    ElementKind kind = reference.kind().orElse(null);
    if (kind == null || Elements.childKinds(kind).isEmpty()) {
      return;
    }
    found = new HashMap<>();
    if (reference.has(ElementOperation.ADD) || reference.has(ElementOperation.MATCH)) {
      bound.merge(place(reference, kind), element, (first, next) -> first.or(() -> next));
    }
  }

  /** Returns the live parent of a group, writer or reader. */
  Checked<LiveElement> of(Request request) {
    return found.computeIfAbsent(
        place(request.reference(), request.kind().parent().orElseThrow()),
        unused -> lookUp(request));
  }

  private Checked<LiveElement> lookUp(Request request) {
    Checked<LiveElement> connection =
        find(
            request,
            null,
            ElementKind.CONNECTION,
            request.resolution().connection().orElseThrow().name());
    return request
        .resolution()
        .group()
        .map(
            group ->
                connection.then(
                    live ->
                        find(request, live, request.kind().parent().orElseThrow(), group.name())))
        .orElse(connection);
  }

  private Checked<LiveElement> find(
      Request request, @Nullable LiveElement parent, ElementKind kind, String name) {
    Optional<LiveElement> own = bound.get(place(request.reference(), kind));
    String cause = own == null ? " does not exist" : " was not added or matched";
    return (own == null ? tree.named(parent, kind, name) : own)
        .map(Checked::of)
        .orElseGet(
            () ->
                Checked.refused(
                    StatusCode.BAD_NOT_FOUND,
                    RuleId.UPD_6,
                    "the parent " + kind + " " + quote(name) + cause));
  }
}
