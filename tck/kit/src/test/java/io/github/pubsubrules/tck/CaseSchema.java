package io.github.pubsubrules.tck;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.pubsubrules.tck.json.internal.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The JSON Schema of case files. */
public final class CaseSchema {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(
              new String(Json.resource("case-file.schema.json"), StandardCharsets.UTF_8),
              InputFormat.JSON);

  private CaseSchema() {}

  public static List<String> faults(String file) {
    return SCHEMA.validate(file, InputFormat.JSON).stream().map(Object::toString).toList();
  }
}
