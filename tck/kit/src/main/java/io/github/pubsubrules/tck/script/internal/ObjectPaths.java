package io.github.pubsubrules.tck.script.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;

/** An {@link ObjectPath} in the case format: what it is and then its names, as one list. */
final class ObjectPaths {
  static final ValueShape SHAPE = ValueShape.listOf(ValueShape.of(String.class));

  private static final ImmutableBiMap<String, ObjectPath> WITHOUT_NAMES =
      ImmutableBiMap.of(
          "PublishSubscribe",
          ObjectPath.ROOT,
          "Other",
          ObjectPath.OTHER,
          "Unknown",
          ObjectPath.UNKNOWN);
  private static final ImmutableBiMap<String, ElementKind> FOLDERS =
      ImmutableBiMap.of(
          "PublishedDataSets",
          ElementKind.PUBLISHED_DATA_SET,
          "SubscribedDataSets",
          ElementKind.SUBSCRIBED_DATA_SET);
  private static final ImmutableMap<String, ElementKind> ELEMENTS =
      Maps.uniqueIndex(List.of(ElementKind.values()), ElementKind::toString);
  private static final String EXTENSION_FIELD = "ExtensionField";
  private static final String MIRROR = "Mirror";
  private static final ImmutableList<String> HEADS =
      ImmutableList.copyOf(
          Iterables.concat(
              ELEMENTS.keySet(),
              FOLDERS.keySet(),
              WITHOUT_NAMES.keySet(),
              List.of(EXTENSION_FIELD, MIRROR)));

  private ObjectPaths() {}

  static ObjectPath read(Place place) {
    List<Place> parts = Step.literal(place).elements();
    if (parts.isEmpty()) {
      throw place.fault("expected the kind of Object and its names");
    }
    String head = parts.get(0).oneOf(HEADS);
    List<String> names = parts.stream().skip(1).map(Place::text).toList();
    ElementKind element = ELEMENTS.get(head);
    if (element != null) {
      return place.build(
          () -> ObjectPath.of(ElementPath.of(element, names.toArray(String[]::new))));
    }
    ElementKind folder = FOLDERS.get(head);
    if (folder != null) {
      return ObjectPath.folder(folder, names);
    }
    if (head.equals(EXTENSION_FIELD)) {
      if (names.size() != 2) {
        throw place.fault(head + " takes the names of a data set and of its extension field");
      }
      return place.build(
          () -> ObjectPath.extensionField(names.get(0), QualifiedName.parse(names.get(1))));
    }
    if (head.equals(MIRROR)) {
      ElementKind owner = names.size() == 1 ? ElementKind.SUBSCRIBED_DATA_SET : ElementKind.READER;
      return place.build(
          () -> ObjectPath.mirror(ElementPath.of(owner, names.toArray(String[]::new))));
    }
    if (!names.isEmpty()) {
      throw place.fault(head + " takes no names");
    }
    return requireNonNull(WITHOUT_NAMES.get(head));
  }

  static List<String> write(ObjectPath object) {
    String head =
        switch (object.form()) {
          case ELEMENT -> object.element().orElseThrow().kind().toString();
          case FOLDER -> FOLDERS.inverse().get(object.folderKind().orElseThrow());
          case EXTENSION_FIELD -> EXTENSION_FIELD;
          case MIRROR -> MIRROR;
          case ROOT, OTHER, UNKNOWN -> WITHOUT_NAMES.inverse().get(object);
        };
    return ImmutableList.<String>builder()
        .add(requireNonNull(head))
        .addAll(object.names())
        .addAll(object.extensionFieldName().map(QualifiedName::toString).stream().toList())
        .build();
  }
}
