package io.github.pubsubrules.tck.script.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.tck.adapter.internal.Accommodating;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Matchers;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.StepDocument;
import io.github.pubsubrules.tck.json.internal.ValueReader;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import io.github.pubsubrules.ua.VersionTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A case's starting state. It is made with the device's own means and read back; if it is not as
 * given, the case is skipped.
 */
final class Given {
  static final ImmutableSet<String> ELEMENT_LISTS =
      ImmutableSet.of(
          "publishedDataSets",
          "subscribedDataSets",
          "securityGroups",
          "pubSubKeyPushTargets",
          "connections",
          "writerGroups",
          "readerGroups",
          "dataSetWriters",
          "dataSetReaders",
          "configurationProperties");

  final Scenario scenario;
  private final Arguments given;
  private final Optional<VersionTime> clock;
  private final Optional<PubSubConfiguration2DataType> configuration;
  private final Optional<Arguments.Entries> dataSet;
  private final Optional<DataSetReaderDataType> reader;
  private final Arguments defaults;

  Given(Place place, String namePrefix) {
    Step.literal(
        place.only(
            "dataSet",
            "reader",
            "configuration",
            "alone",
            "limits",
            "clock",
            "nodes",
            "dataTypes"));
    InMemoryAddressSpace addressSpace = AddressSpaces.extend(AddressSpaces.STANDARD, place);
    given = new Arguments(place, new ValueReader(addressSpace.namespaceUris()), namePrefix);
    defaults = new Arguments(Place.root(Json.object()), given.values(), namePrefix);
    scenario =
        Scenario.of(addressSpace)
            .withLimits(given.find("limits", Limits.class).orElse(Limits.none()))
            .withAlone(given.find("alone", Boolean.class).orElse(false));
    clock = given.find("clock", VersionTime.class);
    configuration = given.find("configuration", PubSubConfiguration2DataType.class);
    dataSet = place.find("dataSet").map(unused -> given.entries("dataSet"));
    if (place.find("reader").filter(json -> json.has("name")).isPresent()) {
      throw place.get("reader").get("name").fault("this reader is always named @Reader");
    }
    reader =
        given
            .find("reader", DataSetReaderDataType.class)
            .map(nameless -> nameless.withName(defaults.reader().name()));
  }

  ValueReader values() {
    return given.values();
  }

  Set<Feature> needs() {
    Set<Feature> needs = EnumSet.noneOf(Feature.class);
    clock.ifPresent(unused -> needs.add(Feature.CLOCK));
    configuration.ifPresent(unused -> needs.add(Feature.CONFIGURATION));
    if (!scenario.limits().equals(Limits.none())) {
      needs.add(Feature.LIMITS);
    }
    return needs;
  }

  void setUp(Device device) throws Exception {
    if (clock.isPresent()) {
      device.setClock(clock.get());
    }
    if (configuration.isPresent()) {
      device.load(configuration.get());
      confirm(device, "configuration", configuration.get(), device.configuration());
    }
    if (dataSet.isPresent()) {
      Arguments.Entries entries = dataSet.get();
      device.createDataSet(
          defaults.dataSet(), entries.aliases(), entries.flags(), entries.variables());
      Optional<List<String>> names =
          device
              .dataSet(defaults.dataSet())
              .map(made -> Lists.transform(made.dataSetMetaData().fields(), FieldMetaData::name));
      if (!names.equals(Optional.of(entries.aliases()))) {
        throw new CannotRunException(
            "the data set could not be set up: "
                + names
                    .map(
                        found ->
                            "it has the fields "
                                + Text.show(found)
                                + ", not "
                                + Text.show(entries.aliases())
                                + " of "
                                + Text.show(
                                    Lists.transform(
                                        entries.variables(),
                                        PublishedVariableDataType::publishedVariable)))
                    .orElse("it is missing"));
      }
    }
    if (reader.isPresent()) {
      device.createReader(defaults.reader(), reader.get());
      Optional<DataSetReaderDataType> made = device.reader(defaults.reader());
      // An adapter need only return the metadata and the targets.
      confirm(
          device,
          "reader",
          reader.get(),
          made.map(
              found ->
                  reader
                      .get()
                      .withDataSetMetaData(found.dataSetMetaData())
                      .withSubscribedDataSet(found.subscribedDataSet())));
      if (made.orElseThrow().targetVariables().isPresent()
          != reader.get().targetVariables().isPresent()) {
        throw new CannotRunException(
            "the reader could not be set up: it has a list of targets from the start");
      }
    }
  }

  private void confirm(Device device, String member, Object asGiven, Object asRead) {
    UnaryOperator<Object> comparable =
        device instanceof Accommodating lenient ? lenient::comparable : UnaryOperator.identity();
    Object wanted = comparable.apply(asGiven);
    Object made = comparable.apply(asRead);
    JsonNode matcher = spelledOut(given.step().get(member).node(), ValueWriter.PLAIN.write(wanted));
    if (!new Matchers(new StepDocument(Json.object()))
        .matches(matcher, ValueWriter.PLAIN.write(made))) {
      throw new CannotRunException(
          "the " + member + " could not be set up: it reads back differently");
    }
  }

  /**
   * Returns a matcher for the members that the case spells out. A stack may fill in the others, and
   * order elements its own way.
   */
  private static JsonNode spelledOut(JsonNode written, JsonNode canonical) {
    if (written.isArray() && canonical.isArray()) {
      return Json.array(
          IntStream.range(0, canonical.size())
              .mapToObj(i -> spelledOut(written.get(i), canonical.get(i)))
              .toList());
    }
    if (!written.isObject() || !canonical.isObject()) {
      return canonical;
    }
    ObjectNode matcher = Json.object();
    written.forEachEntry(
        (name, member) -> {
          if (canonical.has(name) && !member.isNull()) {
            JsonNode part = spelledOut(member, canonical.get(name));
            matcher.set(name, ELEMENT_LISTS.contains(name) ? Json.object("$contains", part) : part);
          }
        });
    return matcher;
  }
}
