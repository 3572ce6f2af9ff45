package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.internal.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tokens of a JSON file, and the type of an object wherever in it that stands. */
final class JsonInput implements AutoCloseable {
  static final String UA_TYPE_ID = "UaTypeId";
  static final String UA_TYPE = "UaType";
  static final String TYPE_ID = "TypeId";
  static final String TYPE = "Type";
  static final String SCHEMA = "$schema";

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Budget.MAX_BYTES).build())
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .build();

  /** What Jackson says to programmers, and its second copy of the position. */
  private static final Pattern ASIDES =
      Pattern.compile(
          "\\s*+\\((start marker|for \\w++ starting|not recognized|[^()]*`).*|: enable `.*|, from `[^`]*+`");

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  private final byte[] bytes;
  private final JsonParser parser;
  private @Nullable LateTypes lateTypes;

  JsonInput(byte[] utf8, int start) throws IOException {
    bytes = utf8;
    parser = FACTORY.createParser(utf8, start, utf8.length - start);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  static String explain(JsonProcessingException e) {
    return ASIDES.matcher(String.valueOf(e.getOriginalMessage())).replaceFirst("");
  }

  String position() {
    return position(parser.currentTokenLocation());
  }

  /** The parser counts bytes, and an editor characters. */
  private String position(JsonLocation location) {
    int end = (int) Math.max(0, Math.min(location.getByteOffset(), bytes.length));
    int column = 1;
    for (int i = Math.max(0, end - location.getColumnNr() + 1); i < end; i++) {
      column += (bytes[i] & 0xC0) == 0x80 ? 0 : 1;
    }
    return Reading.position(location.getLineNr(), column);
  }

  String positionOf(JsonProcessingException e) {
    return position(e.getLocation() == null ? parser.currentLocation() : e.getLocation());
  }

  @Nullable JsonToken token() {
    return parser.currentToken();
  }

  @CanIgnoreReturnValue
  @Nullable JsonToken next() throws IOException {
    return parser.nextToken();
  }

  void skipValue() throws IOException {
    parser.skipChildren();
  }

  /** Moves to the value of the next member and returns its name, or null at the object's end. */
  @Nullable String nextMember() throws IOException {
    while (true) {
      String name = parser.nextFieldName();
      if (name == null) {
        return null;
      }
      boolean isForEditors = name.equals(SCHEMA) && parser.getParsingContext().getParent().inRoot();
      if (parser.nextToken() != JsonToken.VALUE_STRING || !isForEditors) {
        return name;
      }
    }
  }

  /** Is {@link #nextMember} for JSON that is not ours, where no member is special. */
  @Nullable String nextAnyMember() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  void expect(JsonToken token, String what) throws IOException {
    if (token() != token) {
      String found =
          switch (requireNonNull(token())) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> quote(parser.getText());
            default -> Text.show(parser.getText());
          };
      throw new CodecException(what + " is needed, not " + found);
    }
  }

  String string() throws IOException {
    expect(JsonToken.VALUE_STRING, "a string");
    return ScalarText.checkSurrogates(parser.getText());
  }

  boolean isLong() throws IOException {
    return token() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  long longValue() throws IOException {
    return parser.getLongValue();
  }

  /** Returns a number as it is spelled. The standard puts some in strings. */
  String numberText() throws IOException {
    if (token() != JsonToken.VALUE_STRING && token() != JsonToken.VALUE_NUMBER_FLOAT) {
      expect(JsonToken.VALUE_NUMBER_INT, "a number");
    }
    return parser.getText();
  }

  /** Reads an object of strings and numbers. */
  Map<String, String> flatObject(String owner, List<String> names) throws IOException {
    Map<String, String> parts = new HashMap<>();
    for (String name = nextMember(); name != null; name = nextMember()) {
      if (!names.contains(name)) {
        throw Members.unknown(owner, name, names);
      }
      if (token() != JsonToken.VALUE_NULL) {
        String text = token() == JsonToken.VALUE_NUMBER_INT ? parser.getText() : string();
        checkArgument(parts.put(name, text) == null, "%s is given twice", name);
      }
    }
    return parts;
  }

  /** Returns a NodeId or ExpandedNodeId as text, which release 1.04 gives as an object. */
  String idText() throws IOException {
    if (token() != JsonToken.START_OBJECT) {
      return token() == JsonToken.VALUE_NULL ? "" : string();
    }
    Map<String, String> parts =
        flatObject("NodeId", List.of("IdType", "Id", "Namespace", "ServerUri"));
    String idType = parts.getOrDefault("IdType", "0");
    int form = List.of("0", "1", "2", "3").indexOf(idType);
    if (form < 0) {
      throw ScalarText.notA("IdType, 0 to 3", idType);
    }
    String server = parts.getOrDefault("ServerUri", "0");
    String namespace = parts.getOrDefault("Namespace", "0");
    return (server.equals("0") ? "" : (isIndex(server) ? "svr=" : "svu=") + server + ";")
        + (isIndex(namespace) ? "ns=" + namespace + ";" : IdText.prefix(namespace))
        + "isgb".charAt(form)
        + "="
        + parts.getOrDefault("Id", form == 0 ? "0" : "");
  }

  static boolean isIndex(String indexOrUri) {
    return !indexOrUri.isEmpty() && DIGITS.matchesAllOf(indexOrUri);
  }

  /** Returns the rest of an object as compact JSON, from the member at hand. */
  String copyMembers(String first, @Nullable Typed typed) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.writeStartObject();
      for (String name = first; name != null; name = typed == null ? nextMember() : typed.next()) {
        checkArgument(
            !List.of(UA_TYPE_ID, "UaEncoding", "UaBody").contains(name),
            "%s cannot be a member of a structure",
            name);
        out.writeFieldName(name);
        copyValue(out);
      }
      out.writeEndObject();
    }
    return ScalarText.checkSurrogates(text.toString());
  }

  /** Copies the value at hand, with each number spelled as it is. */
  void copyValue(JsonGenerator out) throws IOException {
    int depth = 0;
    do {
      JsonToken token = requireNonNull(token());
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isNumeric()) {
        out.writeNumber(parser.getText());
      } else {
        out.copyCurrentEvent(parser);
      }
    } while (depth > 0 && next() != null);
  }

  /** Enters an object that names its type, by the member of release 1.05 or that of 1.04. */
  Typed enterTyped(String member, String olderMember, String what) throws IOException {
    expect(JsonToken.START_OBJECT, what);
    int start = (int) parser.currentTokenLocation().getByteOffset();
    String first = nextMember();
    if (first == null || first.equals(member)) {
      return new Typed(member, first == null ? null : typeAtHand(member), false, first == null);
    }
    if (first.equals(olderMember)) {
      return new Typed(olderMember, typeAtHand(member), true, false);
    }
    if (lateTypes == null) {
      lateTypes = new LateTypes(bytes);
    }
    for (String name : List.of(member, olderMember)) {
      String type = lateTypes.find(start, name);
      if (type != null) {
        return new Typed(name, type, name.equals(olderMember), false).before(first);
      }
    }
    return new Typed(member, null, false, false).before(first);
  }

  private String typeAtHand(String member) throws IOException {
    return member.equals(UA_TYPE) ? numberText() : idText();
  }

  /** An object with a type, whose other members are yet to be read. */
  final class Typed {
    private final String typeMember;
    private final @Nullable String type;
    private final boolean isOlder;
    private final boolean isEmpty;
    private boolean isTypeAhead;
    private @Nullable String atHand;

    private Typed(String typeMember, @Nullable String type, boolean isOlder, boolean isEmpty) {
      this.typeMember = typeMember;
      this.type = type;
      this.isOlder = isOlder;
      this.isEmpty = isEmpty;
    }

    private Typed before(String first) {
      atHand = first;
      isTypeAhead = true;
      return this;
    }

    /** Returns the text of the NodeId or number, or null if there is none. */
    @Nullable String type() {
      return type;
    }

    boolean isOlder() {
      return isOlder;
    }

    /** Is {@link #nextMember} without the member that holds the type. */
    @Nullable String next() throws IOException {
      String name = atHand != null || isEmpty ? atHand : nextMember();
      atHand = null;
      if (!typeMember.equals(name)) {
        return name;
      }
      checkArgument(isTypeAhead, "%s is given twice", name);
      checkArgument(type != null, "%s has no valid value", name);
      isTypeAhead = false;
      skipValue();
      return next();
    }
  }
}
