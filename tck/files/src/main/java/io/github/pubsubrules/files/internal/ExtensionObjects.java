package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.Primitives.BYTE_STRING;
import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;

import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** ExtensionObjects: decoded where the standard defines the body, and otherwise kept as bytes. */
public final class ExtensionObjects {
  static final int NO_BODY = 0;
  static final int BINARY = 1;
  static final int XML = 2;

  static final Codec<ExtensionObject> EXTENSION_OBJECT =
      Budget.nested(
          Codec.of(in -> readAfterId(in, NODE_ID.read(in), in.uint8()), ExtensionObjects::write));

  private ExtensionObjects() {}

  /** Returns the structure of a binary body, decoded if a file's would be. */
  public static ExtensionObject decode(NodeId encodingId, byte[] body) {
    return readBinary(encodingId, new Decoder(body));
  }

  /** Returns a decoded structure in its binary form, and any other as it is. */
  public static ExtensionObject encode(ExtensionObject value) {
    if (value.form() != ExtensionObject.Form.DECODED) {
      return value;
    }
    StandardStructure structure = StandardStructure.ofDataType(value.typeId());
    Encoder out = new Encoder();
    structure.write(out, value);
    return ExtensionObject.ofBinary(structure.encodingId(), ByteString.of(out.toByteArray()));
  }

  private static ExtensionObject readAfterId(Decoder in, NodeId encodingId, int encoding) {
    return switch (encoding) {
      case NO_BODY ->
          encodingId.isNull() ? ExtensionObject.NULL : ExtensionObject.withoutBody(encodingId);
      case BINARY -> readBinary(encodingId, in.block());
      case XML -> ExtensionObject.ofXml(encodingId, BYTE_STRING.read(in));
      default -> throw in.malformed("an ExtensionObject of the unknown encoding " + encoding);
    };
  }

  private static ExtensionObject readBinary(NodeId encodingId, Decoder body) {
    if (encodingId.isNull() && body.remaining() == 0) {
      return ExtensionObject.NULL;
    }
    return StandardStructure.ofEncoding(encodingId)
        .filter(StandardStructure::isFlat)
        .flatMap(body::tryAll)
        .orElseGet(() -> ExtensionObject.ofBinary(encodingId, ByteString.of(body.rest())));
  }

  private static void write(Encoder out, ExtensionObject value) {
    if (value.form() == ExtensionObject.Form.DECODED) {
      StandardStructure structure = StandardStructure.ofDataType(value.typeId());
      writeBinary(out, structure.encodingId(), structure, value);
      return;
    }
    NODE_ID.write(out, value.typeId());
    if (value.form() == ExtensionObject.Form.NO_BODY) {
      out.uint8(NO_BODY);
    } else {
      out.uint8(value.form() == ExtensionObject.Form.XML ? XML : BINARY);
      BYTE_STRING.write(out, value.body());
    }
  }

  static <T> void writeBinary(Encoder out, NodeId encodingId, Codec<T> codec, T value) {
    NODE_ID.write(out, encodingId);
    out.uint8(BINARY);
    out.block(codec, value);
  }

  /**
   * Returns the codec of a member that holds one of several subtypes, or none.
   *
   * @param other wraps a structure that is none of the known subtypes
   * @param unwrap the reverse of {@code other}
   */
  static <T> Codec<Optional<T>> choice(
      List<Subtype<? extends T>> known,
      Function<ExtensionObject, T> other,
      Function<T, ExtensionObject> unwrap) {
    return Codec.of(
        in -> {
          NodeId encodingId = NODE_ID.read(in);
          int encoding = in.uint8();
          for (Subtype<? extends T> subtype : known) {
            if (encoding == BINARY && subtype.layout().encodingId().equals(encodingId)) {
              Decoder body = in.block();
              Optional<T> decoded = body.tryAll(subtype.layout()).map(value -> value);
              return decoded.or(() -> Optional.of(other.apply(readBinary(encodingId, body))));
            }
          }
          ExtensionObject structure = readAfterId(in, encodingId, encoding);
          return structure.isNull() ? Optional.empty() : Optional.of(other.apply(structure));
        },
        (out, value) -> {
          for (Subtype<? extends T> subtype : known) {
            if (value.filter(subtype.type()::isInstance).isPresent()) {
              subtype.write(out, value.orElseThrow());
              return;
            }
          }
          write(out, value.map(unwrap).orElse(ExtensionObject.NULL));
        });
  }

  /** A structure that the core has a class for. */
  record Subtype<T>(Class<T> type, Layout<T> layout) {
    void write(Encoder out, Object value) {
      writeBinary(out, layout.encodingId(), layout, type.cast(value));
    }
  }
}
