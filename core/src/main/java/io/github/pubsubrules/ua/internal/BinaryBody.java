package io.github.pubsubrules.ua.internal;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds the members in the UA Binary body of a standard structure, so that it can equal its decoded
 * form (UPD-8). It only reads, and gives no reasons: what it cannot read stays encoded.
 */
public final class BinaryBody {
  // Those of a file. They bound the stack, and the memory that tiny elements can take.
  private static final int MAX_NESTING = 64;
  private static final int MAX_VALUES = 1_000_000;

  private static final int LAST_RESERVED_TYPE = 31;

  private final BinaryInput in;
  private int nesting;
  private long values;

  private BinaryBody(ByteString body) {
    in = new BinaryInput(body.toByteArray());
  }

  /** Returns the structure, decoded to every depth, if the body is exactly one of its type. */
  public static Optional<ExtensionObject> decode(NodeId encodingId, ByteString body) {
    return StandardTypes.ofBinaryEncoding(encodingId)
        .flatMap(structure -> new BinaryBody(body).exactly(structure));
  }

  private Optional<ExtensionObject> exactly(StandardStructure structure) {
    int outer = nesting;
    try {
      ExtensionObject value = structure(structure);
      return in.isAtEnd() ? Optional.of(value) : Optional.empty();
    } catch (BinaryInput.Unreadable e) {
      // Past a limit the counts stay as they are, so the structures around this one fail too.
      if (!isPastLimit()) {
        nesting = outer;
      }
      return Optional.empty();
    }
  }

  private boolean isPastLimit() {
    return nesting > MAX_NESTING || values > MAX_VALUES;
  }

  private void spend(int count) {
    values += count;
    BinaryInput.require(!isPastLimit());
  }

  private ExtensionObject structure(StandardStructure structure) {
    long present = structure.hasOptionalMembers() ? in.unsigned(4) : 0;
    ImmutableMap.Builder<String, Variant> members = ImmutableMap.builder();
    for (Member member : structure.members().values()) {
      spend(1);
      if (!member.isOptional() || (present & 1) != 0) {
        members.put(member.name(), member(member));
      }
      present >>= member.isOptional() ? 1 : 0;
    }
    BinaryInput.require(present == 0);
    return ExtensionObject.of(structure.id(), members.buildOrThrow());
  }

  private Variant member(Member member) {
    BuiltInType type = member.builtInType();
    Supplier<Object> element =
        member.isInline()
            ? () -> structure(StandardTypes.structure(member.dataType()).orElseThrow())
            : () -> scalar(type);
    if (member.isArray()) {
      return Variant.ofArray(type, array(element));
    }
    Object value = element.get();
    return value instanceof Variant any ? any : Variant.of(type, value);
  }

  private <T> List<T> array(Supplier<T> element) {
    int length = in.length();
    spend(length);
    List<T> elements = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      elements.add(element.get());
    }
    return elements;
  }

  private Object scalar(BuiltInType type) {
    return switch (type) {
      case EXTENSION_OBJECT -> nested(this::extensionObject);
      case VARIANT -> nested(this::variant);
      case DATA_VALUE -> dataValue();
      case DIAGNOSTIC_INFO -> diagnosticInfo();
      default -> in.simple(type);
    };
  }

  private <T> T nested(Supplier<T> inner) {
    nesting++;
    spend(0);
    T value = inner.get();
    nesting--;
    return value;
  }

  private ExtensionObject extensionObject() {
    NodeId encodingId = in.nodeId();
    int encoding = in.mask(2);
    if (encoding == 0) {
      return encodingId.isNull() ? ExtensionObject.NULL : ExtensionObject.withoutBody(encodingId);
    }
    if (encoding == 2) {
      return ExtensionObject.ofXml(encodingId, in.byteString());
    }
    BinaryInput.Block body = in.enterBlock();
    Optional<ExtensionObject> decoded =
        StandardTypes.ofBinaryEncoding(encodingId).flatMap(this::exactly);
    spend(0);
    in.leave(body);
    return encodingId.isNull() && body.start() == body.end()
        ? ExtensionObject.NULL
        : decoded.orElseGet(() -> ExtensionObject.ofBinary(encodingId, in.bytesOf(body)));
  }

  private Variant variant() {
    int mask = in.mask(0xFF);
    if (mask == 0 || (mask == 0x80 && in.length() == 0)) {
      return Variant.NULL;
    }
    int typeId = mask & 0x3F;
    BinaryInput.require(typeId != 0 && typeId <= LAST_RESERVED_TYPE);
    BuiltInType type = BuiltInType.fromId(typeId).orElse(BuiltInType.BYTE_STRING);
    spend(1);
    if ((mask & 0x80) == 0) {
      BinaryInput.require(mask == typeId && type != BuiltInType.VARIANT);
      return Variant.of(type, scalar(type));
    }
    List<Object> elements = array(() -> scalar(type));
    List<Integer> dimensions = (mask & 0x40) == 0 ? List.of() : array(in::int32);
    try {
      return Variant.ofMatrix(
          type, elements, dimensions.isEmpty() ? List.of(elements.size()) : dimensions);
    } catch (IllegalArgumentException e) {
      throw new BinaryInput.Unreadable();
    }
  }

  private DataValue dataValue() {
    int mask = in.mask(0x3F);
    return DataValue.builder()
        .value(ifSet(mask & 0x01, () -> nested(this::variant)).orElse(Variant.NULL))
        .status(ifSet(mask & 0x02, in::statusCode).orElse(StatusCode.GOOD))
        .sourceTimestamp(ifSet(mask & 0x04, in::dateTime))
        .sourcePicoseconds(ifSet(mask & 0x10, in::uint16).orElse(0))
        .serverTimestamp(ifSet(mask & 0x08, in::dateTime))
        .serverPicoseconds(ifSet(mask & 0x20, in::uint16).orElse(0))
        .build();
  }

  private DiagnosticInfo diagnosticInfo() {
    int mask = in.mask(0x7F);
    spend((mask & 0x40) == 0 ? 0 : 1);
    return DiagnosticInfo.builder()
        .symbolicId(ifSet(mask & 0x01, in::int32).orElse(-1))
        .namespaceUri(ifSet(mask & 0x02, in::int32).orElse(-1))
        .locale(ifSet(mask & 0x08, in::int32).orElse(-1))
        .localizedText(ifSet(mask & 0x04, in::int32).orElse(-1))
        .additionalInfo(ifSet(mask & 0x10, in::string).orElse(""))
        .innerStatusCode(ifSet(mask & 0x20, in::statusCode))
        .innerDiagnosticInfo(ifSet(mask & 0x40, () -> nested(this::diagnosticInfo)))
        .build();
  }

  private static <T> Optional<T> ifSet(int bit, Supplier<T> member) {
    return bit == 0 ? Optional.empty() : Optional.of(member.get());
  }
}
