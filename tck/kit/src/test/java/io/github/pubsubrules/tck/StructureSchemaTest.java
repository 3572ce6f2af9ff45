package io.github.pubsubrules.tck;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The case schema's definitions of structures are generated from their descriptions. */
class StructureSchemaTest {
  private static final Path SCHEMA =
      Path.of("src/main/resources/io/github/pubsubrules/tck/case-file.schema.json");
  private static final String COMMAND =
      "mvn -Dquick -pl tck/kit -am test -Dtest=StructureSchemaTest -Dsurefire.failIfNoSpecifiedTests=false -Dpubsubrules.regenerate";
  private static final String END_OF_DEFINITIONS = "\n  }\n}";

  // Other definitions are named as their DataType, without "PubSub" and "DataType".
  private static final ImmutableMap<String, String> NAMES =
      ImmutableMap.of(
          "ConfigurationVersionDataType",
          "Version",
          "DataSetMetaDataType",
          "DataSetMetaData",
          "PubSubConfiguration2DataType",
          "Configuration",
          "PubSubConfigurationRefMask",
          "ConfigurationMask",
          "PubSubKeyPushTargetDataType",
          "PushTarget",
          "PublishedDataSetSourceDataType",
          "DataSetSource",
          "RolePermissionType",
          "RolePermission");

  private final Map<String, String> definitions = new LinkedHashMap<>();

  @Test
  void theDefinitionsAreCurrent() throws IOException {
    define(ValueClasses.configuration());
    define(ValueClasses.find(ContentFilter.class).orElseThrow());
    define(ValueClasses.find(PubSubConfigurationRefDataType.class).orElseThrow());
    // An entry of AddVariables is a published variable with its alias and flag.
    define(
        "Entry",
        object(
            ValueClasses.find(PublishedVariableDataType.class).orElseThrow(),
            List.of(property("alias", "String"), property("promoted", "Boolean")),
            false));
    String stored = Files.readString(SCHEMA).replace("\r\n", "\n");
    String current = stored;
    for (Map.Entry<String, String> definition : definitions.entrySet()) {
      current = replace(current, definition.getKey(), definition.getValue());
    }
    assertThat(Json.parse(current.getBytes(StandardCharsets.UTF_8)).get("$defs").fieldNames())
        .toIterable()
        .containsAll(definitions.keySet());
    if (System.getProperty("pubsubrules.regenerate") != null) {
      Files.writeString(SCHEMA, current);
    } else {
      assertThat(stored)
          .withFailMessage("case-file.schema.json is stale; run: %s", COMMAND)
          .isEqualTo(current);
    }
  }

  private static String replace(String schema, String name, String body) {
    String start = "\n    \"" + name + "\": {";
    String definition = start + "\n" + body.indent(6) + "    }";
    // It ends where the next definition starts, however it is laid out.
    Matcher old =
        Pattern.compile(Pattern.quote(start) + "(?s:.*?)(?=,\n    \"|\n  })").matcher(schema);
    return old.find()
        ? old.replaceFirst(Matcher.quoteReplacement(definition))
        : schema.replace(END_OF_DEFINITIONS, "," + definition + END_OF_DEFINITIONS);
  }

  private static String name(NodeId dataType) {
    String name = StandardTypes.types().get(dataType).name();
    return NAMES.getOrDefault(name, name.replaceAll("^PubSub|DataType$", ""));
  }

  @CanIgnoreReturnValue
  private String define(ValueClass<?> valueClass) {
    return define(name(valueClass.structure().id()), object(valueClass, List.of(), false));
  }

  /** Defines a value as one of some forms, or a reference to it, and returns its name. */
  @CanIgnoreReturnValue
  private String define(String name, String... forms) {
    String all = reference("reference") + ",\n" + String.join(",\n", forms);
    definitions.put(name, "\"anyOf\": [\n" + all.indent(2) + "]");
    return name;
  }

  private String object(ValueClass<?> valueClass, List<String> extra, boolean isSubtype) {
    List<String> properties = new ArrayList<>(extra);
    valueClass
        .attributes()
        .forEach((name, attribute) -> properties.add(property(name, typeOf(attribute))));
    // Its members tell a subtype from the others.
    return object(properties, isSubtype ? valueClass.attributes().keySet() : Set.of());
  }

  private static String object(List<String> properties, Set<String> required) {
    return """
    {
      "type": "object",
      "properties": {
    %s  },
    %s  "additionalProperties": false
    }\
    """
        .formatted(
            String.join(",\n", properties).indent(4),
            required.isEmpty()
                ? ""
                : required.stream().collect(joining("\", \"", "  \"required\": [\"", "\"],\n")));
  }

  private String typeOf(Attribute attribute) {
    String element = elementOf(attribute);
    if (!attribute.member().isArray()) {
      return element;
    }
    definitions.put(
        element + "List",
        "\"anyOf\": [%s, {\"type\": \"array\", \"items\": %s}]"
            .formatted(reference("reference"), reference(element)));
    return element + "List";
  }

  private String elementOf(Attribute attribute) {
    Member member = attribute.member();
    List<ValueClass<?>> classes = attribute.valueClasses();
    if (member.isInline()) {
      return define(classes.get(0));
    }
    if (!classes.isEmpty()) {
      List<String> forms = new ArrayList<>(List.of("{\"type\": \"null\"}"));
      classes.forEach(subtype -> forms.add(object(subtype, List.of(), true)));
      forms.add(object(List.of(property("other", "ExtensionObject")), Set.of("other")));
      return define(name(member.dataType()), forms.toArray(String[]::new));
    }
    if (member.name().equals("ConfigurationMask")) {
      return name(member.dataType());
    }
    return member.builtInType() == BuiltInType.QUALIFIED_NAME
        ? "String"
        : member.builtInType().toString();
  }

  private static String property(String name, String type) {
    return "\"" + name + "\": " + reference(type);
  }

  private static String reference(String definition) {
    return "{\"$ref\": \"#/$defs/" + definition + "\"}";
  }
}
