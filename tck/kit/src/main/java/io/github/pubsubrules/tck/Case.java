package io.github.pubsubrules.tck;

import static io.github.pubsubrules.internal.Text.quote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.script.internal.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One test case, such as {@code removal-moves-the-major} for PUB-9. Cases are equal if their JSON
 * is.
 */
public final class Case {
  static final int FORMAT_VERSION = 1;
  static final ImmutableList<String> UNITS =
      ImmutableList.of(
          "PubSub Model PublishedDataSet",
          "PubSub Model SubscribedDataSet",
          "PubSub Model Base",
          "PubSub Model SubscribedDataSet Standalone",
          "PubSub Model PublishedDataSet Events",
          "PubSub Model SubscribedDataSet Mirror");

  private final String id;
  private final RuleId rule;
  private final Strength strength;
  private final String clause;
  private final String unit;
  private final String description;
  private final Script script;

  Case(Place json) {
    json.only("id", "rule", "strength", "clause", "unit", "description", "given", "steps");
    id = json.get("id").text();
    if (!id.matches("[a-z0-9-]++") || Splitter.on('-').splitToList(id).contains("")) {
      throw json.get("id").fault("the id " + quote(id) + " is not lower-case words and hyphens");
    }
    rule = json.get("rule").build(() -> RuleId.parse(json.get("rule").text()));
    strength = Strength.valueOf(json.get("strength").oneOf(List.of("R", "C")));
    clause = json.get("clause").nonEmptyText();
    unit = json.get("unit").oneOf(UNITS);
    description = json.get("description").nonEmptyText();
    script = new Script(json);
  }

  /** Returns the id, such as {@code removal-moves-the-major}. */
  public String id() {
    return id;
  }

  /** Returns the one rule that the case is about. */
  public RuleId rule() {
    return rule;
  }

  /** Returns whether another answer fails or differs. */
  public Strength strength() {
    return strength;
  }

  /** Returns the clause of the specification. */
  public String clause() {
    return clause;
  }

  /** Returns the conformance unit, such as {@code PubSub Model Base}. */
  public String conformanceUnit() {
    return unit;
  }

  /** Returns the case in one sentence. */
  public String description() {
    return description;
  }

  /** Returns what an adapter must declare for the case to run. */
  public ImmutableSet<Feature> needs() {
    return Sets.immutableEnumSet(script.needs());
  }

  /** Returns whether the case calls methods, as a live server has them, and not only functions. */
  public boolean callsMethods() {
    return script.callsMethods();
  }

  /** Returns a case file that holds this case alone. */
  public String toJson() {
    return Json.object()
        .put("formatVersion", FORMAT_VERSION)
        .put("description", description)
        .<ObjectNode>set("cases", Json.array(List.of(script.json())))
        .toPrettyString();
  }

  Script script() {
    return script;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Case that && script.json().equals(that.script.json());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return rule + " " + id;
  }
}
