package io.github.pubsubrules.tck.script.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Adapts a case to stand-ins that declare another ValueRank for their scalar values. */
final class ExpectedRanks {
  private static final String RANK = "valueRank";
  private static final int SCALAR = -1;

  private ExpectedRanks() {}

  /** Returns the case with that rank expected wherever a field's comes from such a Variable. */
  static JsonNode adapt(JsonNode testCase, int rankOfScalars) {
    // Metadata that the case brings itself keeps its ranks.
    if (rankOfScalars == SCALAR || bringsFields(testCase)) {
      return testCase;
    }
    JsonNode adapted = testCase.deepCopy();
    for (JsonNode checks : adapted.findValues("expect")) {
      for (JsonNode field : checks.findParents(RANK)) {
        if (field.get(RANK).asInt() == SCALAR) {
          ((ObjectNode) field).put(RANK, rankOfScalars);
        }
      }
    }
    return adapted;
  }

  private static boolean bringsFields(JsonNode testCase) {
    return testCase.findValue("metaData") != null || testCase.findValue("dataSetMetaData") != null;
  }
}
