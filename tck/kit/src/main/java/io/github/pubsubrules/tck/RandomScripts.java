package io.github.pubsubrules.tck;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Makes random scripts of the calls that an adapter has. They keep to what R rules decide: an entry
 * has one fault at most, and no file gives a referenced element children.
 */
final class RandomScripts {
  private static final int STEPS = 25;
  private static final ImmutableList<String> NUMBERS =
      ImmutableList.of("ns=2;s=Counter", "ns=2;s=Total");
  private static final ImmutableList<String> TEXTS =
      ImmutableList.of("ns=2;s=Label", "ns=2;s=Recipe");
  private static final ImmutableList<String> VARIABLES =
      ImmutableList.<String>builder()
          .addAll(NUMBERS)
          .addAll(TEXTS)
          .add("ns=2;s=Slot", "ns=2;s=Message", "ns=2;s=Names")
          .build();
  private static final String MISSING = "ns=1;s=Missing";
  private static final ImmutableList<String> MALFORMED_RANGES =
      ImmutableList.of("2:2", "3:1", "-1", "1:", "x:y");
  private static final ImmutableList<String> TARGETS =
      ImmutableList.<String>builder().addAll(NUMBERS).addAll(TEXTS).build();

  // Random's sequence for a seed is the same in every JDK.
  private final Random random;

  private RandomScripts(long seed) {
    random = new Random(seed);
  }

  /** The calls that work on one starting state, and their conformance unit. */
  private record Family(String unit, ObjectNode given, List<RandomCall> calls) {
    Family within(Set<Feature> features) {
      return new Family(
          unit, given, calls.stream().filter(call -> features.contains(call.feature)).toList());
    }
  }

  /**
   * Returns the {@code given} and {@code steps}. Without any method to call, it calls those of a
   * data set, so that the run is skipped.
   */
  static ObjectNode generate(long seed, Set<Feature> features) {
    List<Family> all =
        List.of(
            new Family(
                Case.UNITS.get(0),
                dataSet(),
                List.of(RandomCall.APPEND_FIELDS, RandomCall.REMOVE_FIELDS)),
            new Family(
                Case.UNITS.get(1),
                reader(),
                List.of(RandomCall.APPEND_TARGETS, RandomCall.REMOVE_TARGETS)),
            new Family(Case.UNITS.get(2), Json.object(), List.of(RandomCall.UPDATE)));
    List<Family> offered =
        all.stream()
            .map(family -> family.within(features))
            .filter(family -> !family.calls().isEmpty())
            .toList();
    Family family =
        offered.isEmpty() ? all.get(0) : offered.get(Math.floorMod(seed, offered.size()));
    RandomScripts scripts = new RandomScripts(seed);
    return Json.object()
        .put("unit", family.unit())
        .<ObjectNode>set("given", family.given())
        .set(
            "steps",
            Json.array(
                Stream.generate(() -> scripts.nextStep(family.calls())).limit(STEPS).toList()));
  }

  private ObjectNode nextStep(List<RandomCall> calls) {
    RandomCall call = pick(calls);
    return switch (call) {
      case APPEND_FIELDS -> step(call, entries());
      case APPEND_TARGETS -> step(call, targets());
      case REMOVE_FIELDS, REMOVE_TARGETS -> step(call, indices());
      case UPDATE -> update();
    };
  }

  private static ObjectNode dataSet() {
    return Json.object(
        "dataSet",
        Json.array(
            List.of(
                entry("A", NUMBERS.get(0)), entry("B", TEXTS.get(0)), entry("C", NUMBERS.get(1)))));
  }

  private static ObjectNode entry(String alias, String variable) {
    return Json.object().put("alias", alias).put("publishedVariable", variable);
  }

  private static ObjectNode reader() {
    return (ObjectNode)
        ValueWriter.PLAIN.write(
            Map.of(
                "reader",
                ImmutableMap.of(
                    "dataSetMetaData",
                        ImmutableMap.of(
                            "configurationVersion",
                            ConfigurationVersionDataType.of(789_004_800, 789_004_800),
                            "fields",
                            TARGETS.stream().map(RandomScripts::field).toList()),
                    "subscribedDataSet",
                        Map.of(
                            "targetVariables",
                            List.of(
                                ImmutableMap.of(
                                    "dataSetFieldId",
                                    fieldId(NUMBERS.get(0)),
                                    "targetNodeId",
                                    NUMBERS.get(0)))))));
  }

  /** Each node has a field of its own, so that a target is known by it whatever the stand-ins. */
  private static UUID fieldId(String node) {
    return new UUID(0, 1 + TARGETS.indexOf(node));
  }

  private static Map<String, Object> field(String node) {
    BuiltInType type = TEXTS.contains(node) ? BuiltInType.STRING : BuiltInType.UINT32;
    return ImmutableMap.of(
        "name",
        "Field" + TARGETS.indexOf(node),
        "dataSetFieldId",
        fieldId(node),
        "builtInType",
        type.id(),
        "dataType",
        type.dataType());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private <T> List<T> some(List<T> choices) {
    List<T> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, 1 + random.nextInt(3));
  }

  /** Returns a step that now and then has an empty list or a stale version, but never both. */
  private ObjectNode step(RandomCall call, List<? extends JsonNode> entries) {
    boolean empty = oneIn(15);
    ObjectNode step =
        Json.object()
            .put("call", call.call)
            .set(call.entries, Json.array(empty ? List.of() : entries));
    if (!empty && oneIn(8)) {
      step.set(
          "version",
          Json.object(
                  "majorVersion",
                  Json.object().put("$ref", "before/version/majorVersion").put("$plus", 1))
              .set("minorVersion", Json.object().put("$ref", "before/version/minorVersion")));
    }
    return step;
  }

  private List<ObjectNode> entries() {
    List<ObjectNode> entries = new ArrayList<>();
    for (String alias : some(List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "J"))) {
      entries.add(
          switch (random.nextInt(10)) {
            case 0 -> entry(alias, MISSING);
            case 1 -> entry(alias, "ns=2;s=Names").put("indexRange", pick(MALFORMED_RANGES));
            case 2 -> entry(alias, pick(NUMBERS)).put("indexRange", "0:1");
            default -> entry(alias, pick(VARIABLES)).put("promoted", oneIn(4));
          });
    }
    return entries;
  }

  private List<LongNode> indices() {
    return Stream.generate(() -> LongNode.valueOf(oneIn(8) ? 99 : random.nextInt(4)))
        .limit(1 + random.nextInt(2))
        .toList();
  }

  private List<ObjectNode> targets() {
    List<ObjectNode> targets = new ArrayList<>();
    for (String node : some(ImmutableList.<String>builder().addAll(TARGETS).add(MISSING).build())) {
      boolean fits = !node.equals(MISSING) && !oneIn(6);
      String source = fits ? node : pick(TEXTS.contains(node) ? NUMBERS : TEXTS);
      targets.add(
          Json.object()
              .put("dataSetFieldId", fieldId(source).toString())
              .put("targetNodeId", node));
    }
    return targets;
  }

  /**
   * One reference, so that the order of references cannot matter. Each id follows from the names,
   * so none collides.
   */
  private ObjectNode update() {
    int connection = random.nextInt(2);
    int group = random.nextInt(2);
    int writer = random.nextInt(2);
    ElementKind kind =
        pick(
            List.of(
                ElementKind.CONNECTION,
                ElementKind.WRITER_GROUP,
                ElementKind.WRITER_GROUP,
                ElementKind.WRITER,
                ElementKind.WRITER));
    String operation =
        oneIn(4) ? "Remove" : kind == ElementKind.WRITER && oneIn(3) ? "Modify" : "Add";
    ObjectNode top =
        Json.object()
            .put("name", "@Connection" + connection)
            .put("transportProfileUri", TransportProfiles.UDP_UADP)
            .put("address", "opc.udp://localhost:" + (49321 + connection))
            .set(
                "publisherId",
                ValueWriter.PLAIN.write(Variant.of(BuiltInType.UINT16, 61001 + connection)));
    if (kind != ElementKind.CONNECTION) {
      ObjectNode writers =
          top.putArray("writerGroups")
              .addObject()
              .put("name", "@Group" + group)
              .put("writerGroupId", 1 + 2 * connection + group)
              .put("publishingInterval", 1000)
              .put("keepAliveTime", 5000)
              .set("transportSettings", destination());
      if (kind == ElementKind.WRITER) {
        writers
            .putArray("dataSetWriters")
            .addObject()
            .put("name", "@Writer" + writer)
            .put("keyFrameCount", 1)
            .put("dataSetWriterId", 1 + 4 * connection + 2 * group + writer)
            .put("dataSetFieldContentMask", random.nextInt(2));
      }
    }
    ObjectNode step =
        Json.object()
            .put("call", RandomCall.UPDATE.call)
            .set("file", Json.object("connections", Json.array(List.of(top))));
    step.putArray("references")
        .addObject()
        .putArray("configurationMask")
        .add(operation)
        .add(kind.toString());
    return step;
  }

  /** On a unicast connection, each writer group says where it sends (7.3.2.3). */
  private static ObjectNode destination() {
    ObjectNode settings = Json.object().put("dataType", "i=23613");
    settings
        .putObject("members")
        .putObject("Address")
        .put("type", "ExtensionObject")
        .put("value", "opc.udp://127.0.0.1:49340");
    return settings;
  }
}
