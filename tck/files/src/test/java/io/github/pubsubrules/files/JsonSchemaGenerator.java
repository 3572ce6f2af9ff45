package io.github.pubsubrules.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the JSON Schema of a configuration file from the descriptions of the structures. */
final class JsonSchemaGenerator {
  private static final JsonMapper JSON = new JsonMapper();

  /** The types that a Variant or a filter commonly holds, with their subtypes. */
  private static final ImmutableList<String> COMMON =
      ImmutableList.of("Range", "EUInformation", "FilterOperand");

  private static final String NODE_ID =
      "^(ns=[0-9]+;|nsu=[^;]*;)?(i=[0-9]+$|s=|g=[0-9a-fA-F-]{36}$|b=)";

  private final Map<String, JsonNode> definitions = new TreeMap<>();

  private JsonSchemaGenerator() {}

  /** Returns the schema, with one line for each definition. */
  static String generate() {
    JsonSchemaGenerator generator = new JsonSchemaGenerator();
    ObjectNode root = generator.root();
    return Stream.concat(
            root.propertyStream().map(member -> line("  ", member)),
            Stream.of(
                generator.definitions.entrySet().stream()
                    .map(definition -> line("    ", definition))
                    .collect(Collectors.joining(",\n", "  \"definitions\": {\n", "\n  }"))))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  private static String line(String indent, Map.Entry<String, JsonNode> member) {
    return indent + '"' + member.getKey() + "\": " + member.getValue();
  }

  /** Parses JSON in which an apostrophe stands for a quotation mark. */
  private static ObjectNode json(String template, Object... arguments) {
    try {
      return (ObjectNode) JSON.readTree(template.replace('\'', '"').formatted(arguments));
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  private ObjectNode root() {
    ObjectNode root =
        json(
            """
            {'$schema': 'http://json-schema.org/draft-07/schema#',
             'title': 'An OPC UA PubSub configuration in UA JSON of release 1.05',
             'if': {'anyOf': [{'required': ['Body']}, {'required': ['Namespaces']}]}, 'then': %s,
             'else': {'if': {'required': ['Name']}, 'then': %s, 'else': %s}}
            """,
            outermost("UABinaryFileDataType"),
            outermost("PubSubConnectionDataType"),
            outermost("PubSubConfiguration2DataType"));
    ObjectNode file = (ObjectNode) definitions.get("UABinaryFileDataType");
    file.putArray("required").add("Body");
    file.withObjectProperty("properties")
        .set(
            "Body",
            json(
                """
                {'type': 'object', 'required': ['UaType', 'Value'], 'additionalProperties': false,
                 'properties': {'UaType': {'const': 22},
                   'Value': {'allOf': [%s], 'required': ['UaTypeId']}}}
                """,
                structure(named("PubSubConfiguration2DataType"))));
    return root;
  }

  private ObjectNode outermost(String name) {
    ObjectNode reference = structure(named(name));
    definitions
        .get(name)
        .withObjectProperty("properties")
        .set("$schema", json("{'type': 'string'}"));
    return reference;
  }

  private static StandardStructure named(String name) {
    return StandardTypes.structures().stream()
        .filter(structure -> structure.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a reference to a definition, which is made the first time. */
  private ObjectNode define(String name, Supplier<ObjectNode> definition) {
    if (definitions.putIfAbsent(name, JSON.nullNode()) == null) {
      definitions.put(name, definition.get());
    }
    return json("{'$ref': '#/definitions/%s'}", name);
  }

  private ObjectNode structure(StandardStructure structure) {
    return define(
        structure.name(),
        () -> {
          ObjectNode properties = json("{'UaTypeId': {'const': '%s'}}", structure.id());
          for (Member member : structure.members().values()) {
            properties.set(
                member.name(), member.isArray() ? arrayOf(element(member)) : element(member));
          }
          return object(properties);
        });
  }

  private static ObjectNode object(ObjectNode properties) {
    return json(
        "{'type': ['object', 'null'], 'additionalProperties': false, 'properties': %s}",
        properties);
  }

  private static ObjectNode arrayOf(ObjectNode element) {
    return json("{'type': ['array', 'null'], 'items': %s}", element);
  }

  private ObjectNode element(Member member) {
    StandardType type = StandardTypes.types().get(member.dataType());
    if (member.isInline()) {
      return structure(named(type.name()));
    }
    if (member.allowsSubtypes()) {
      return define("Any" + type.name(), () -> choice(List.of(type.name())));
    }
    if (type.enumerators().isEmpty()) {
      return builtIn(member.builtInType());
    }
    boolean isOptionSet = member.builtInType() != BuiltInType.INT32;
    return define(type.name(), () -> isOptionSet ? optionSet(type, member) : enumeration(type));
  }

  private ObjectNode optionSet(StandardType type, Member member) {
    String bits =
        type.enumerators().entrySet().stream()
            .map(bit -> (1L << bit.getValue()) + " " + bit.getKey())
            .collect(Collectors.joining(", "));
    return shape(member.builtInType()).put("description", "The sum of: " + bits + ".");
  }

  private static ObjectNode enumeration(StandardType type) {
    ObjectNode schema = json("{}");
    type.enumerators()
        .forEach(
            (name, value) ->
                schema
                    .withArrayProperty("anyOf")
                    .add(json("{'const': '%s_%s'}", name, value))
                    .add(json("{'const': %s, 'description': '%s'}", value, name)));
    return schema;
  }

  /** An ExtensionObject. It offers the subtypes, and lets any other type pass, as the wire does. */
  private ObjectNode choice(List<String> supertypes) {
    ObjectNode schema = json("{'type': ['object', 'null'], 'required': ['UaTypeId']}");
    ArrayNode ids = schema.withObject("/properties/UaTypeId").putArray("anyOf");
    for (StandardStructure structure : StandardTypes.structures()) {
      if (!structure.type().isAbstract() && isSubtype(structure.type(), supertypes)) {
        ids.add(json("{'const': '%s', 'description': '%s'}", structure.id(), structure.name()));
        schema
            .withArrayProperty("allOf")
            .add(
                json(
                    """
                    {'if': {'properties': {'UaTypeId': {'const': '%s'}, 'UaBody': false},
                      'required': ['UaTypeId']}, 'then': %s}
                    """,
                    structure.id(), structure(structure)));
      }
    }
    ids.add(builtIn(BuiltInType.NODE_ID));
    return schema;
  }

  private static boolean isSubtype(StandardType type, List<String> supertypes) {
    return type != null
        && (supertypes.contains(type.name())
            || isSubtype(StandardTypes.types().get(type.parent()), supertypes));
  }

  private ObjectNode builtIn(BuiltInType type) {
    return define(type.toString(), () -> shape(type));
  }

  private ObjectNode shape(BuiltInType type) {
    return switch (type) {
      case BOOLEAN -> json("{'type': 'boolean'}");
      case SBYTE -> integer(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case BYTE -> integer(0, 0xFF);
      case INT16 -> integer(Short.MIN_VALUE, Short.MAX_VALUE);
      case UINT16 -> integer(0, 0xFFFF);
      case INT32 -> integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case UINT32 -> integer(0, 0xFFFF_FFFFL);
      case INT64 -> text("^-?[0-9]+$");
      case UINT64 -> text("^[0-9]+$");
      case FLOAT, DOUBLE -> json("{'type': ['number', 'string'], 'pattern': '^(NaN|-?Infinity)$'}");
      case STRING, XML_ELEMENT, QUALIFIED_NAME, EXPANDED_NODE_ID ->
          json("{'type': ['string', 'null']}");
      case DATE_TIME -> text("^-?[0-9]{4,}-[0-9]{2}-[0-9]{2}T");
      case GUID -> text("^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$");
      case BYTE_STRING -> text("^[A-Za-z0-9+/]*=*$");
      case NODE_ID -> text(NODE_ID);
      case STATUS_CODE -> parts(Map.of("Code", BuiltInType.UINT32, "Symbol", BuiltInType.STRING));
      case LOCALIZED_TEXT ->
          parts(Map.of("Locale", BuiltInType.STRING, "Text", BuiltInType.STRING));
      case EXTENSION_OBJECT -> choice(COMMON);
      case DATA_VALUE, DIAGNOSTIC_INFO -> json("{'type': ['object', 'null']}");
      case NULL, VARIANT -> variant();
    };
  }

  private static ObjectNode integer(long least, long greatest) {
    return json("{'type': 'integer', 'minimum': %s, 'maximum': %s}", least, greatest);
  }

  private static ObjectNode text(String pattern) {
    return json("{'type': ['string', 'null']}").put("pattern", pattern);
  }

  private ObjectNode parts(Map<String, BuiltInType> members) {
    ObjectNode properties = json("{}");
    new TreeMap<>(members).forEach((name, type) -> properties.set(name, builtIn(type)));
    return object(properties);
  }

  private ObjectNode variant() {
    ObjectNode schema =
        object(json("{'Value': true, 'Dimensions': %s}", arrayOf(builtIn(BuiltInType.INT32))));
    schema.putArray("required").add("UaType");
    ArrayNode types = schema.withObject("/properties/UaType").putArray("anyOf");
    for (BuiltInType type : Iterables.skip(List.of(BuiltInType.values()), 1)) {
      types.add(json("{'const': %s, 'description': '%s'}", type.id(), type));
      schema
          .withArrayProperty("allOf")
          .add(
              json(
                  """
                  {'if': {'properties': {'UaType': {'const': %s}}, 'required': ['UaType']},
                   'then': {'properties': {'Value':
                     {'if': {'type': 'array'}, 'then': {'items': %2$s}, 'else': %2$s}}}}
                  """,
                  type.id(), builtIn(type)));
    }
    return schema;
  }
}
