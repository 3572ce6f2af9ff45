package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads UA JSON: the compact and verbose forms of release 1.05, and the reversible one of 1.04. */
final class JsonReader {
  private static final Slot DIMENSION = Slot.elementOf(BuiltInType.INT32);

  private final Reading reading;
  private final JsonInput in;
  private final JsonScalars scalars;

  private JsonReader(Reading reading, JsonInput in) {
    this.reading = reading;
    this.in = in;
    scalars = new JsonScalars(in, reading);
  }

  static UABinaryFileDataType read(byte[] utf8, Reading reading) {
    try (JsonInput in = new JsonInput(utf8, 0)) {
      Optional<Layout> untyped = JsonRoot.classify(utf8);
      reading.follow(in::position);
      try {
        return new JsonReader(reading, in).root(untyped);
      } catch (IllegalArgumentException e) {
        throw reading.refusal(e);
      } catch (JsonProcessingException e) {
        throw reading.malformed(in.positionOf(e), "JSON", JsonInput.explain(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("an array cannot fail to be read", e);
    }
  }

  private UABinaryFileDataType root(Optional<Layout> untyped) throws IOException {
    in.next();
    Object root;
    if (untyped.isPresent()) {
      Layout decoded = requireNonNull(DecodedLayouts.withId(untyped.get().structure().id()));
      root = members(reading.choose(decoded, ClassLayouts.ROOTS), in.nextMember(), null);
    } else {
      root = extensionObject(ClassLayouts.ROOTS);
    }
    checkArgument(in.next() == null, "more follows the end of the configuration");
    return Reading.file(root);
  }

  private Object member(Slot slot) throws IOException {
    if (in.token() == JsonToken.VALUE_NULL) {
      boolean isBody = slot.type() == BuiltInType.VARIANT && !slot.classes().isEmpty();
      return isBody ? Variant.NULL : slot.absent();
    }
    return slot.isArray() ? array(slot) : element(slot);
  }

  private ImmutableList<Object> array(Slot slot) throws IOException {
    in.expect(JsonToken.START_ARRAY, "an array");
    ImmutableList.Builder<Object> elements = ImmutableList.builder();
    for (int index = 0; in.next() != JsonToken.END_ARRAY; index++) {
      reading.trail.element(index);
      reading.budget.spend(1);
      elements.add(element(slot));
    }
    return elements.build();
  }

  private Object element(Slot slot) throws IOException {
    boolean isLevel = BuiltInLayouts.descend(slot, reading.budget);
    Object value = in.token() == JsonToken.VALUE_NULL ? slot.nullElement() : notNull(slot);
    if (isLevel) {
      reading.budget.ascend();
    }
    return value;
  }

  private Object notNull(Slot slot) throws IOException {
    Layout inline = slot.inline();
    if (inline != null) {
      return structure(inline);
    }
    return switch (slot.type()) {
      case EXTENSION_OBJECT -> extensionObject(slot.classes());
      case VARIANT -> variant(!slot.classes().isEmpty(), null);
      case DATA_VALUE -> dataValue();
      case DIAGNOSTIC_INFO -> structure(BuiltInLayouts.DIAGNOSTIC_INFO);
      case LOCALIZED_TEXT ->
          in.token() == JsonToken.VALUE_STRING
              ? LocalizedText.of(in.string())
              : structure(BuiltInLayouts.LOCALIZED_TEXT);
      default -> scalars.read(slot);
    };
  }

  private Object structure(Layout layout) throws IOException {
    in.expect(JsonToken.START_OBJECT, "an object");
    return members(layout, in.nextMember(), null);
  }

  /** Reads the rest of an object, from the member at hand. */
  private Object members(Layout layout, @Nullable String first, JsonInput.@Nullable Typed typed)
      throws IOException {
    Members members = new Members(reading, layout);
    for (String name = first; name != null; name = typed == null ? in.nextMember() : typed.next()) {
      if (typed == null && name.equals(JsonInput.UA_TYPE_ID)) {
        checkOwnType(layout);
      } else {
        members.leave(member(members.enter(name)));
      }
    }
    return members.build();
  }

  /** Some encoders name the type of a structure whose place already says it. */
  private void checkOwnType(Layout layout) throws IOException {
    NodeId typeId = IdText.nodeId(in.idText(), reading.namespaces);
    Layout named = DecodedLayouts.withId(typeId);
    checkArgument(
        named != null && named.name().equals(layout.name()),
        "the UaTypeId %s is not that of %s",
        Text.show(typeId),
        layout.name());
  }

  private Object extensionObject(List<Layout> classes) throws IOException {
    JsonInput.Typed object = in.enterTyped(JsonInput.UA_TYPE_ID, JsonInput.TYPE_ID, "an object");
    String name = object.next();
    if (object.type() == null) {
      checkArgument(name == null, "a structure in this place needs a UaTypeId");
      return ExtensionObject.NULL;
    }
    NodeId typeId = IdText.nodeId(object.type(), reading.namespaces);
    if (object.isOlder() || "UaEncoding".equals(name) || "UaBody".equals(name)) {
      return wrapped(object, name, typeId, classes);
    }
    return body(typeId, classes, name, object);
  }

  private Object body(
      NodeId typeId, List<Layout> classes, @Nullable String first, JsonInput.@Nullable Typed typed)
      throws IOException {
    Layout decoded = DecodedLayouts.withId(typeId);
    if (decoded != null) {
      return members(reading.choose(decoded, classes), first, typed);
    }
    if (first == null) {
      return ExtensionObject.withoutBody(typeId);
    }
    reading.note(
        Text.show(typeId) + " is no standard structure, so only a JSON file can hold its members");
    reading.budget.spend(1);
    return Bodies.json(typeId, in.copyMembers(first, typed));
  }

  /** Reads an ExtensionObject whose body is one member. */
  private Object wrapped(
      JsonInput.Typed object, @Nullable String first, NodeId typeId, List<Layout> classes)
      throws IOException {
    List<String> names =
        object.isOlder() ? List.of("Encoding", "Body") : List.of("UaEncoding", "UaBody");
    long encoding = 0;
    Object body = Slot.NOTHING;
    int seen = 0;
    for (String name = first; name != null; name = object.next()) {
      seen = reading.enter("ExtensionObject", names, name, seen);
      if (name.equals(names.get(0))) {
        encoding = (Long) element(Slot.elementOf(BuiltInType.BYTE));
      } else if (in.token() == JsonToken.START_OBJECT) {
        body = body(typeId, classes, in.nextMember(), null);
      } else if (in.token() != JsonToken.VALUE_NULL) {
        body = in.string();
      }
      reading.trail.leave();
    }
    if (body instanceof String text) {
      return encoded(typeId, encoding, text, object.isOlder(), classes);
    }
    checkArgument(body == Slot.NOTHING || encoding == 0, "an encoded body must be a string");
    return body == Slot.NOTHING ? ExtensionObject.withoutBody(typeId) : body;
  }

  private Object encoded(
      NodeId typeId, long encoding, String text, boolean isOlder, List<Layout> classes) {
    checkArgument(
        encoding == 1 || encoding == 2,
        "a string as body needs the encoding 1 (binary) or 2 (XML)");
    // Release 1.05 names the DataType where an ExtensionObject holds the encoding.
    Optional<StandardStructure> named =
        isOlder ? Optional.empty() : StandardTypes.structure(typeId);
    if (encoding == 1) {
      NodeId encodingId = named.map(StandardStructure::binaryEncoding).orElse(typeId);
      return Bodies.binary(encodingId, ScalarText.byteString(text), classes, reading.budget);
    }
    return ExtensionObject.ofXml(
        named.map(StandardStructure::xmlEncoding).orElse(typeId),
        isOlder ? ByteString.of(text.getBytes(UTF_8)) : ScalarText.byteString(text));
  }

  private Object dataValue() throws IOException {
    Members members = new Members(reading, BuiltInLayouts.DATA_VALUE);
    Object value = variant(false, members);
    if (value != Variant.NULL) {
      members.enter("Value");
      members.leave(value);
    }
    return members.build();
  }

  /**
   * Reads a Variant.
   *
   * @param isBody whether it is the body of the file, which is returned without the Variant
   * @param dataValue takes the further members that a DataValue has in the same object
   */
  private Object variant(boolean isBody, @Nullable Members dataValue) throws IOException {
    JsonInput.Typed object =
        in.enterTyped(JsonInput.UA_TYPE, JsonInput.TYPE, "an object with UaType and Value");
    BuiltInType type = object.type() == null ? BuiltInType.NULL : builtInType(object.type());
    List<String> names = List.of(object.isOlder() ? "Body" : "Value", "Dimensions");
    Object value = Slot.NOTHING;
    List<?> dimensions = List.of();
    int seen = 0;
    for (String name = object.next(); name != null; name = object.next()) {
      if (dataValue != null && (object.type() == null || !names.contains(name))) {
        dataValue.leave(member(dataValue.enter(name.equals("Status") ? "StatusCode" : name)));
        continue;
      }
      seen = reading.enter("Variant", names, name, seen);
      if (in.token() != JsonToken.VALUE_NULL) {
        checkArgument(type != BuiltInType.NULL, "a Variant with a value needs a UaType");
        if (name.equals("Dimensions")) {
          dimensions = array(DIMENSION);
        } else {
          value = content(type, isBody, dataValue != null);
        }
      }
      reading.trail.leave();
    }
    if (value instanceof PubSubConfiguration2DataType) {
      return value;
    }
    return type == BuiltInType.NULL ? Variant.NULL : variantOf(type, value, dimensions);
  }

  private Object content(BuiltInType type, boolean isBody, boolean isInDataValue)
      throws IOException {
    if (isBody && type == BuiltInType.EXTENSION_OBJECT) {
      return extensionObject(ClassLayouts.BODIES);
    }
    // The Variant of a DataValue has no object of its own, but is a level like any other.
    if (isInDataValue) {
      reading.budget.descend();
    }
    Slot slot = Slot.elementOf(type);
    Object value = in.token() == JsonToken.START_ARRAY ? array(slot) : element(slot);
    if (isInDataValue) {
      reading.budget.ascend();
    }
    return value;
  }

  private Variant variantOf(BuiltInType type, Object value, List<?> dimensions) {
    reading.budget.spend(1);
    if (value instanceof List<?> elements) {
      return Reading.variant(type, elements, dimensions);
    }
    checkArgument(dimensions.isEmpty(), "a Variant with Dimensions needs an array");
    return value == Slot.NOTHING ? Variant.defaultOf(type) : Variant.of(type, value);
  }

  private static BuiltInType builtInType(String number) {
    // Some tools write every number with a point.
    return Optional.ofNullable(
            Ints.tryParse(
                number.endsWith(".0") ? number.substring(0, number.length() - 2) : number))
        .flatMap(BuiltInType::fromId)
        .orElseThrow(() -> ScalarText.notA("number of a built-in type, 0 to 25", number));
  }
}
