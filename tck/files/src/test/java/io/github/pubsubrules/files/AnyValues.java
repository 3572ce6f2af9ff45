package io.github.pubsubrules.files;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.files.internal.ExtensionObjects;
import io.github.pubsubrules.files.internal.Primitives;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws values of any type from the descriptions, with a taste for the awkward ones. */
final class AnyValues {
  private static final ImmutableList<String> STRINGS =
      ImmutableList.of(
          "",
          "Tank",
          " padded ",
          "a\r\nb\rc\n\td",
          "\0\1\33[2J\177\u0085\u2028\uFFFE\uFFFF",
          "<a href=\"x\">&amp;]]></a>",
          "<?char 65?>",
          "\\\"'",
          "Füllstand \uD83D\uDE00",
          "nsu=urn:a;b",
          "2:Level",
          "ns=1;i=5",
          "urn:a%3B;b+c",
          "null");

  private static final ImmutableList<String> XML =
      ImmutableList.of(
          "",
          "<a/>",
          "<v:Pump xmlns:v=\"urn:v\" id=\"1\"> <v:On>true</v:On><!-- c --></v:Pump>",
          "<Pump xmlns=\"urn:v\"><a>1 &lt; 2</a></Pump>",
          "<a b='single'></a>",
          "<a>\r\n</a>",
          "<a/><b/>",
          "<unclosed",
          "no XML \0");

  private static final ImmutableList<Instant> TIMES =
      Stream.concat(
              Stream.of(0L, 1L, -1L, Long.MAX_VALUE, Long.MAX_VALUE - 1).map(Primitives::instant),
              Stream.of("0001-01-01T00:00:00Z", "9999-12-31T23:59:59Z", "2025-01-31T12:00:00.123Z")
                  .map(Instant::parse))
          .collect(toImmutableList());

  private static final ImmutableList<Double> REALS =
      ImmutableList.of(0.0, -0.0, 0.1, 100.0, -1e30, 1e-30, Double.NaN, 1 / 0.0, -1 / 0.0);

  private static final ImmutableList<StandardStructure> STRUCTURES =
      StandardTypes.structures().asList();

  private final Random random;

  /** Whether values go beyond what the standard's schemas allow, as the wire can. */
  private final boolean isLawless;

  AnyValues(long seed, boolean isLawless) {
    random = new Random(seed);
    this.isLawless = isLawless;
  }

  UABinaryFileDataType file() {
    return instance(ValueClasses.file(), 7);
  }

  private <T> T instance(ValueClass<T> type, int depth) {
    ValueClass<T>.Builder builder = type.builder();
    for (Attribute attribute : type.attributes().values()) {
      List<ValueClass<?>> classes = attribute.valueClasses();
      builder.set(
          attribute,
          member(
              attribute.member(),
              depth,
              () ->
                  classes.isEmpty()
                      ? plain(attribute.member(), depth)
                      : instance(pick(classes), depth - 1)));
    }
    return builder.build();
  }

  ExtensionObject structure(StandardStructure structure, int depth) {
    Map<String, Variant> members = new HashMap<>();
    for (Member member : structure.members().values()) {
      Object value = member(member, depth, () -> plain(member, depth));
      if (!member.isOptional() || random.nextBoolean()) {
        members.put(
            member.name(),
            value instanceof List<?> list
                ? Variant.ofArray(member.builtInType(), list)
                : value instanceof Variant any ? any : Variant.of(member.builtInType(), value));
      }
    }
    return ExtensionObject.of(structure.id(), members);
  }

  private Object member(Member member, int depth, Supplier<Object> element) {
    return member.isArray() ? list(depth > 0 ? random.nextInt(3) : 0, element) : element.get();
  }

  private static List<Object> list(int size, Supplier<Object> element) {
    return Stream.generate(element).limit(size).toList();
  }

  private Object plain(Member member, int depth) {
    if (member.isInline()) {
      return structure(StandardTypes.structure(member.dataType()).orElseThrow(), depth - 1);
    }
    StandardType type = StandardTypes.types().get(member.dataType());
    if (member.builtInType() == BuiltInType.INT32 && !type.enumerators().isEmpty()) {
      return isLawless ? (long) random.nextInt(6) : pick(type.enumerators().values().asList());
    }
    return scalar(member.builtInType(), Math.min(depth, 3) - 1);
  }

  private Object scalar(BuiltInType type, int depth) {
    return switch (type) {
      case BOOLEAN -> random.nextBoolean();
      case SBYTE -> signed(8);
      case INT16 -> signed(16);
      case INT32 -> signed(32);
      case INT64 -> signed(64);
      case BYTE -> signed(8) & 0xFF;
      case UINT16 -> signed(16) & 0xFFFF;
      case UINT32 -> signed(32) & 0xFFFF_FFFFL;
      case UINT64 -> UnsignedLong.fromLongBits(signed(64));
      case FLOAT ->
          random.nextBoolean() ? pick(REALS).floatValue() : Float.intBitsToFloat(random.nextInt());
      case DOUBLE ->
          random.nextBoolean() ? pick(REALS) : Double.longBitsToDouble(random.nextLong());
      case STRING -> pick(STRINGS);
      case XML_ELEMENT -> pick(XML);
      case DATE_TIME -> time();
      case GUID -> new UUID(signed(64), signed(64));
      case BYTE_STRING -> bytes();
      case NODE_ID -> nodeId();
      case EXPANDED_NODE_ID ->
          ExpandedNodeId.builder()
              .nodeId(nodeId())
              .namespaceUri(pick(STRINGS))
              .serverIndex(random.nextInt(2))
              .build();
      case STATUS_CODE -> StatusCode.of(signed(32) & 0xFFFF_FFFFL);
      case QUALIFIED_NAME -> QualifiedName.of(random.nextInt(4), pick(STRINGS));
      case LOCALIZED_TEXT -> LocalizedText.of(pick(STRINGS), pick(STRINGS));
      case EXTENSION_OBJECT -> extensionObject(depth);
      case DATA_VALUE ->
          DataValue.builder()
              .value(variant(depth - 1))
              .status(pick(List.of(StatusCode.GOOD, StatusCode.BAD_NO_MATCH)))
              .sourceTimestamp(sometimes(this::time))
              .serverTimestamp(sometimes(this::time))
              .sourcePicoseconds(random.nextInt(2))
              .serverPicoseconds(random.nextInt(3))
              .build();
      case DIAGNOSTIC_INFO -> diagnosticInfo();
      case NULL, VARIANT -> variant(depth);
    };
  }

  private long signed(int bits) {
    return pick(List.of(0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong())) >> (64 - bits);
  }

  private Instant time() {
    return isLawless && random.nextBoolean() ? Primitives.instant(signed(64)) : pick(TIMES);
  }

  private ByteString bytes() {
    byte[] bytes = new byte[random.nextInt(4)];
    random.nextBytes(bytes);
    return ByteString.of(bytes);
  }

  private NodeId nodeId() {
    int namespace = random.nextInt(4);
    return pick(
        List.of(
            NodeId.NULL,
            NodeId.of(namespace, random.nextInt(90)),
            NodeId.of(namespace, pick(STRINGS)),
            NodeId.of(namespace, new UUID(signed(64), 0)),
            NodeId.of(namespace, bytes())));
  }

  private DiagnosticInfo diagnosticInfo() {
    return DiagnosticInfo.builder()
        .symbolicId(random.nextInt(3) - 1)
        .namespaceUri(random.nextInt(3) - 1)
        .locale(random.nextInt(3) - 1)
        .localizedText(random.nextInt(3) - 1)
        .additionalInfo(pick(STRINGS))
        .innerStatusCode(sometimes(() -> pick(List.of(StatusCode.GOOD, StatusCode.BAD_NO_MATCH))))
        .innerDiagnosticInfo(sometimes(this::diagnosticInfo))
        .build();
  }

  private ExtensionObject extensionObject(int depth) {
    StandardStructure standard = pick(STRUCTURES);
    NodeId id =
        isLawless && random.nextBoolean()
            ? pick(List.of(standard.id(), standard.binaryEncoding(), standard.xmlEncoding()))
            : NodeId.of(1 + random.nextInt(3), 5001);
    return switch (random.nextInt(depth > 0 ? 7 : 4)) {
      case 0 -> ExtensionObject.NULL;
      case 1 -> ExtensionObject.withoutBody(id);
      case 2 -> ExtensionObject.ofBinary(id, bytes());
      case 3 -> ExtensionObject.ofXml(id, ByteString.of(pick(XML).getBytes(UTF_8)));
      case 4 -> ExtensionObjects.encode(structure(standard, depth - 1));
      default -> structure(standard, depth - 1);
    };
  }

  private Variant variant(int depth) {
    BuiltInType type = pick(List.of(BuiltInType.values()));
    if (type == BuiltInType.NULL || depth < 0) {
      return Variant.NULL;
    }
    Supplier<Object> element = () -> scalar(type, depth - 1);
    int columns = isLawless ? random.nextInt(2) : 1;
    return switch (random.nextInt(type == BuiltInType.VARIANT ? 2 : 4)) {
      case 0 -> Variant.ofArray(type, list(random.nextInt(3), element));
      case 1 -> Variant.ofMatrix(type, list(2 * columns, element), List.of(2, columns));
      default -> Variant.of(type, element.get());
    };
  }

  private <T> Optional<T> sometimes(Supplier<T> value) {
    return random.nextBoolean() ? Optional.of(value.get()) : Optional.empty();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
