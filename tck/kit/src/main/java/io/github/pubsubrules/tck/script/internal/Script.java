package io.github.pubsubrules.tck.script.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.internal.Accommodating;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.ua.NodeId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The {@code given} and the {@code steps} of a case. Reading it finds every fault that does not
 * take a run to find.
 */
public final class Script {
  private static final String PLACEHOLDER = "@";

  private final JsonNode json;
  final Given given;
  private final List<Step> steps;
  final Set<StateMember> stateMembers;

  public Script(Place testCase) {
    this(testCase, PLACEHOLDER);
  }

  private Script(Place testCase, String namePrefix) {
    json = testCase.node();
    given = new Given(testCase.find("given").orElse(Place.root(Json.object())), namePrefix);
    List<Place> places = testCase.get("steps").elements();
    if (places.isEmpty()) {
      throw testCase.get("steps").fault("a case needs a step");
    }
    steps =
        IntStream.range(0, places.size())
            .mapToObj(i -> new Step(places.get(i), i, given.values(), namePrefix))
            .toList();
    stateMembers = readBy(steps);
    PathValidator paths = new PathValidator();
    IntStream.range(0, places.size()).forEach(i -> paths.check(steps.get(i).call, places.get(i)));
  }

  public JsonNode json() {
    return json;
  }

  public List<Step> steps() {
    return steps;
  }

  public Set<Feature> needs() {
    Set<Feature> needs = given.needs();
    steps.forEach(step -> needs.addAll(step.needs()));
    stateMembers.forEach(member -> needs.add(member.feature));
    return needs;
  }

  public boolean callsMethods() {
    return steps.stream().anyMatch(step -> step.call.subject() != Call.Subject.NONE);
  }

  private static Set<StateMember> readBy(List<Step> steps) {
    Set<StateMember> members = EnumSet.allOf(StateMember.class);
    members.removeIf(member -> steps.stream().noneMatch(step -> step.reads(member)));
    // The others tell of the configuration's elements.
    if (!members.isEmpty()) {
      members.add(StateMember.CONFIGURATION);
    }
    return members;
  }

  /**
   * Returns the script with the device's prefix in its names, and the device's stand-ins for its
   * Variables.
   */
  Script adaptedTo(Device device) throws Exception {
    if (!callsMethods()) {
      return this;
    }
    Set<String> texts = new HashSet<>();
    collectTexts(json, texts);
    Map<String, String> standIns = new HashMap<>();
    for (NodeId variable : given.scenario.addressSpace().variables().keySet()) {
      if (texts.contains(variable.toString())) {
        standIns.put(variable.toString(), device.locate(variable).toString());
      }
    }
    String prefix = device.namePrefix();
    standIns.entrySet().removeIf(standIn -> standIn.getKey().equals(standIn.getValue()));
    if (standIns.isEmpty() && prefix.equals(PLACEHOLDER) && !(device instanceof Accommodating)) {
      return this;
    }
    UnaryOperator<String> inPath = path -> path.replace("/" + PLACEHOLDER, "/" + prefix);
    return new Script(
        Place.root(
            Json.rewrite(
                device instanceof Accommodating lenient
                    ? ExpectedRanks.adapt(json, lenient.rankOfScalars())
                    : json,
                inPath,
                (member, text) -> {
                  if (member.equals("$ref")) {
                    return inPath.apply(text);
                  }
                  return text.startsWith(PLACEHOLDER)
                      ? prefix + text.substring(1)
                      : standIns.getOrDefault(text, text);
                })),
        prefix);
  }

  private static void collectTexts(JsonNode node, Set<String> texts) {
    if (node.isTextual()) {
      texts.add(node.textValue());
    }
    node.forEach(child -> collectTexts(child, texts));
  }
}
