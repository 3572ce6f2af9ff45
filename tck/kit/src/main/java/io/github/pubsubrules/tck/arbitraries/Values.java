package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Generators of OPC UA's base types. */
final class Values {
  static final long UINT32_MAX = 0xFFFF_FFFFL;

  /** All types but Null. */
  static final ImmutableList<BuiltInType> TYPES =
      Arrays.stream(BuiltInType.values()).skip(1).collect(toImmutableList());

  private Values() {}

  /** A number from 0 to max, often a small one or the greatest. */
  static long unsigned(Choices choices, long max) {
    return choices.part(c -> c.oneIn(8) ? max : c.below(c.oneIn(2) ? max + 1 : Math.min(max, 4)));
  }

  static String text(Choices c) {
    return String.join(
        "",
        c.list(0, 4, t -> t.pick("a", "B", "1", " ", ";", "=", ":", "/", "<", "\"", "ü", "😀")));
  }

  static LocalizedText localizedText(Choices c) {
    return LocalizedText.of(c.pick("", "en", "de"), text(c));
  }

  static QualifiedName qualifiedName(Choices c) {
    return QualifiedName.of((int) unsigned(c, 0xFFFF), text(c));
  }

  static ByteString bytes(Choices c, int minLength) {
    return ByteString.of(Bytes.toArray(c.list(minLength, 4, b -> b.below(256))));
  }

  static NodeId nodeId(Choices choices) {
    int namespace = (int) unsigned(choices, 0xFFFF);
    return choices.part(
        c ->
            switch (c.pick(NodeId.IdType.values())) {
              case NUMERIC -> NodeId.of(namespace, 1 + unsigned(c, UINT32_MAX - 1));
              case STRING -> NodeId.of(namespace, text(c) + c.pick("x", ";", " "));
              case GUID -> NodeId.of(namespace, new UUID(int64(c), int64(c) | 1));
              case OPAQUE -> NodeId.of(namespace, bytes(c, 1));
            });
  }

  static NodeId invalidNodeId(Choices c) {
    return c.pick(
        NodeId.NULL,
        NodeId.of(0, ""),
        NodeId.of(0, Guids.NULL),
        NodeId.of(0, ByteString.EMPTY),
        NodeId.of(1, "x".repeat(4097)),
        NodeId.of(1, ByteString.of(new byte[4097])));
  }

  static NumericRange range(Choices c) {
    return NumericRange.parse(String.join(",", c.list(1, 3, Values::dimension)));
  }

  private static String dimension(Choices c) {
    long first = unsigned(c, Integer.MAX_VALUE);
    long last = Math.min(first + unsigned(c, Integer.MAX_VALUE), Integer.MAX_VALUE);
    return first == last ? Long.toString(first) : first + ":" + last;
  }

  static String malformedRange(Choices c) {
    long n = c.below(100);
    List<String> dimensions = c.list(0, 2, Values::dimension);
    String fault =
        c.pick(
            n + ":" + n,
            (n + 1) + ":" + n,
            "-" + n,
            "+" + n,
            n + ":",
            ":" + n,
            n + ",",
            "," + n,
            n + ": " + (n + 1),
            " " + n,
            "x",
            "١",
            n + ".0",
            "1:2:3",
            "2147483648");
    dimensions.add(c.index(dimensions.size() + 1), fault);
    return String.join(",", dimensions);
  }

  static VersionTime time(Choices c) {
    return VersionTime.of(c.pick(1L, 789_004_800L, 789_004_800L, 4_000_000_000L) + c.below(4));
  }

  static ConfigurationVersionDataType version(Choices c) {
    long major = time(c).value();
    return ConfigurationVersionDataType.of(major, major + c.pick(0, 1, 60));
  }

  static ConfigurationVersionDataType oddVersion(Choices c) {
    long time = time(c).value();
    return c.pick(
        ConfigurationVersionDataType.of(0, 0),
        ConfigurationVersionDataType.of(time + 1, time),
        ConfigurationVersionDataType.of(time, 0),
        ConfigurationVersionDataType.of(0, time),
        ConfigurationVersionDataType.of(time, UINT32_MAX),
        ConfigurationVersionDataType.of(UINT32_MAX, UINT32_MAX));
  }

  static Variant variant(Choices choices) {
    return choices.part(c -> variant(c, c.pick(BuiltInType.values())));
  }

  static Variant variant(Choices c, BuiltInType type) {
    if (type == BuiltInType.NULL) {
      return Variant.NULL;
    }
    int fewest = type == BuiltInType.VARIANT ? 1 : 0;
    return shaped(c, type, c.list(fewest, c.pick(1, 1, 3), d -> d.index(4)));
  }

  /** A scalar if there are no dimensions. */
  static Variant shaped(Choices c, BuiltInType type, List<Integer> dimensions) {
    int size = dimensions.stream().reduce(1, (a, b) -> a * b);
    List<Object> elements = c.list(size, size, e -> scalar(e, type));
    return dimensions.isEmpty()
        ? Variant.of(type, elements.get(0))
        : Variant.ofMatrix(type, elements, dimensions);
  }

  private static Object scalar(Choices c, BuiltInType type) {
    return switch (type) {
      case NULL -> throw new IllegalArgumentException("Null has no values");
      case BOOLEAN -> c.oneIn(2);
      case SBYTE -> signed(c, Byte.MAX_VALUE);
      case BYTE -> unsigned(c, 0xFF);
      case INT16 -> signed(c, Short.MAX_VALUE);
      case UINT16 -> unsigned(c, 0xFFFF);
      case INT32 -> signed(c, Integer.MAX_VALUE);
      case UINT32 -> unsigned(c, UINT32_MAX);
      case INT64 -> int64(c);
      case UINT64 -> UnsignedLong.fromLongBits(int64(c));
      case FLOAT -> (float) real(c);
      case DOUBLE -> real(c);
      case STRING -> text(c);
      case DATE_TIME -> instant(c);
      case GUID -> new UUID(int64(c), int64(c));
      case BYTE_STRING -> bytes(c, 0);
      case XML_ELEMENT -> c.pick("", "<a/>", "<a b=\"1\">ü</a>");
      case NODE_ID -> nodeId(c);
      case EXPANDED_NODE_ID ->
          ExpandedNodeId.builder().nodeId(nodeId(c)).serverIndex(unsigned(c, UINT32_MAX)).build();
      case STATUS_CODE -> StatusCode.of(unsigned(c, UINT32_MAX));
      case QUALIFIED_NAME -> qualifiedName(c);
      case LOCALIZED_TEXT -> localizedText(c);
      case EXTENSION_OBJECT -> extensionObject(c);
      case DATA_VALUE ->
          DataValue.of(leaf(c), StatusCode.of(unsigned(c, UINT32_MAX)))
              .withSourceTimestamp(
                  c.sometimes(2, Optional.<Instant>empty(), t -> Optional.of(instant(t))));
      case VARIANT -> leaf(c);
      case DIAGNOSTIC_INFO ->
          DiagnosticInfo.builder().symbolicId(c.index(4) - 1).additionalInfo(text(c)).build();
    };
  }

  /** A scalar that holds no further Variant. */
  static Variant leaf(Choices c) {
    return shaped(
        c, c.pick(TYPES.subList(0, TYPES.indexOf(BuiltInType.EXTENSION_OBJECT))), List.of());
  }

  private static ExtensionObject extensionObject(Choices c) {
    NodeId type = nodeId(c);
    return switch (c.pick(ExtensionObject.Form.values())) {
      case NO_BODY -> c.oneIn(2) ? ExtensionObject.withoutBody(type) : ExtensionObject.NULL;
      case BINARY -> ExtensionObject.ofBinary(type, bytes(c, 1));
      case XML ->
          ExtensionObject.ofXml(type, ByteString.of("<a/>".getBytes(StandardCharsets.UTF_8)));
      case DECODED -> ExtensionObject.of(type, Map.of("Member", leaf(c)));
    };
  }

  private static long signed(Choices c, long max) {
    long magnitude = unsigned(c, max);
    return c.oneIn(2) ? -magnitude - 1 : magnitude;
  }

  private static long int64(Choices c) {
    return (signed(c, Integer.MAX_VALUE) << 32) | unsigned(c, UINT32_MAX);
  }

  private static double real(Choices c) {
    double ordinary = signed(c, Integer.MAX_VALUE) / 8.0;
    return c.sometimes(
        4,
        ordinary,
        s ->
            s.pick(
                Double.NaN,
                -0.0,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY,
                Double.MIN_VALUE));
  }

  private static Instant instant(Choices c) {
    return Instant.ofEpochSecond(unsigned(c, UINT32_MAX), 100 * unsigned(c, 9_999_999));
  }

  /** Pairs with distinct keys out of a few, so that two lists often share some. */
  static List<KeyValuePair> properties(Choices choices) {
    Map<QualifiedName, KeyValuePair> pairs = new LinkedHashMap<>();
    choices
        .list(
            1,
            2,
            c ->
                KeyValuePair.of(
                    QualifiedName.of(0, c.pick("P", "Q", "R")),
                    c.sometimes(4, Variant.of(BuiltInType.INT32, c.index(2)), Values::leaf)))
        .forEach(pair -> pairs.putIfAbsent(pair.key(), pair));
    return new ArrayList<>(pairs.values());
  }
}
