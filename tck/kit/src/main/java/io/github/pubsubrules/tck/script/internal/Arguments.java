package io.github.pubsubrules.tck.script.internal;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueReader;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.List;
import java.util.Optional;

/** The arguments of one step, with the defaults of the case format. */
record Arguments(Place step, ValueReader values, String namePrefix) {
  /** The members that say which data set or reader a step addresses. */
  static final ImmutableSet<String> OF_THE_SUBJECT =
      ImmutableSet.of("dataSet", "name", "reader", MethodCalls.OBJECT);

  <T> T get(String name, Class<T> type) {
    return values.read(step.get(name), type);
  }

  <T> Optional<T> find(String name, Class<T> type) {
    return step.find(name).map(place -> values.read(place, type));
  }

  <T> List<T> list(String name, Class<T> type) {
    return values.list(step.get(name), type);
  }

  int count(String name, int max) {
    return (int) step.get(name).integer(0, max);
  }

  /** Reads the value for one of a method's inputs. */
  Object read(Place place, Parameter input) {
    return input.isArray()
        ? place.elements().stream().map(element -> readOne(element, input)).toList()
        : readOne(place, input);
  }

  private Object readOne(Place place, Parameter input) {
    if (input.javaClass() == ObjectPath.class) {
      return ObjectPaths.read(place);
    }
    if (input.builtInType() == BuiltInType.UINT16) {
      return (int) place.integer(0, Unsigned.MAX_UINT16);
    }
    return values.read(place, input.javaClass());
  }

  private Optional<ElementPath> object() {
    return step.find(MethodCalls.OBJECT).map(ObjectPaths::read).flatMap(ObjectPath::element);
  }

  String dataSet() {
    return object()
        .map(ElementPath::name)
        .or(() -> find("dataSet", String.class))
        .or(() -> find("name", String.class))
        .orElse(namePrefix + "Set");
  }

  ElementPath reader() {
    return step.find("reader")
        .map(
            names ->
                names.build(
                    () ->
                        ElementPath.of(
                            ElementKind.READER,
                            values.list(names, String.class).toArray(String[]::new))))
        .or(this::object)
        .orElse(
            ElementPath.of(
                ElementKind.READER,
                namePrefix + "Connection",
                namePrefix + "Readers",
                namePrefix + "Reader"));
  }

  ConfigurationVersionDataType version() {
    return get("version", ConfigurationVersionDataType.class);
  }

  /** The three lists that the methods take, from a list of entries. */
  record Entries(
      List<String> aliases, List<Boolean> promoted, List<PublishedVariableDataType> variables) {
    List<Integer> flags() {
      return promoted.stream()
          .map(isPromoted -> isPromoted ? FieldMetaData.PROMOTED_FIELD : 0)
          .toList();
    }
  }

  Entries entries(String name) {
    List<Place> entries = step.get(name).elements();
    return new Entries(
        entries.stream().map(entry -> values.read(entry.get("alias"), String.class)).toList(),
        entries.stream()
            .map(
                entry -> entry.has("promoted") && values.read(entry.get("promoted"), Boolean.class))
            .toList(),
        entries.stream()
            .map(
                entry ->
                    values.read(
                        entry.without("alias", "promoted"), PublishedVariableDataType.class))
            .toList());
  }

  <T> List<T> listOr(String name, Class<T> type, List<T> otherwise) {
    return step.has(name) ? list(name, type) : otherwise;
  }
}
