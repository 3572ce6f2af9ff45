package io.github.pubsubrules.tck;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;

/** A rule of the catalogue, such as PUB-9 with its clause and wording. */
public final class Rule {
  private static final ImmutableMap<RuleId, Rule> ALL =
      Json.parseResource("rules.json").get("rules").elements().stream()
          .map(Rule::new)
          .collect(toImmutableMap(Rule::id, rule -> rule));

  private final RuleId id;
  private final String clause;
  private final String summary;

  private Rule(Place entry) {
    id = RuleId.parse(entry.get("id").text());
    clause = entry.get("clause").text();
    summary = entry.get("summary").text();
  }

  /** Returns the rule with an id. */
  public static Rule of(RuleId id) {
    return requireNonNull(ALL.get(id));
  }

  /** Returns the id. */
  public RuleId id() {
    return id;
  }

  /** Returns the clause of OPC 10000-14, or of the part that it names. */
  public String clause() {
    return clause;
  }

  /** Returns the rule in one sentence. */
  public String summary() {
    return summary;
  }

  @Override
  public String toString() {
    return id + ": " + summary;
  }
}
