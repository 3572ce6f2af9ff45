package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.Primitives.BYTE_STRING;
import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;

import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Optional;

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
    DecodedCodec codec = DecodedCodec.of(value);
    byte[] body = Encoder.encode(out -> codec.write(out, value));
    return ExtensionObject.ofBinary(codec.encodingId(), ByteString.of(body));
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
    return DecodedCodec.ofEncoding(encodingId)
        .filter(DecodedCodec::isFlat)
        .flatMap(body::tryAll)
        .orElseGet(() -> ExtensionObject.ofBinary(encodingId, ByteString.of(body.rest())));
  }

  private static void write(Encoder out, ExtensionObject value) {
    if (value.form() == ExtensionObject.Form.DECODED) {
      writeBinary(out, DecodedCodec.of(value), value);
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

  static <T> void writeBinary(Encoder out, StructureCodec<T> codec, T value) {
    NODE_ID.write(out, codec.encodingId());
    out.uint8(BINARY);
    out.block(codec, value);
  }

  /**
   * Returns the codec of a member that holds an instance of a value class, or an ExtensionObject.
   */
  static Codec<Object> choice(List<ValueClassCodec<?>> classes) {
    return Codec.of(
        in -> readChoice(in, classes), (out, value) -> writeChoice(out, classes, value));
  }

  private static Object readChoice(Decoder in, List<ValueClassCodec<?>> classes) {
    NodeId encodingId = NODE_ID.read(in);
    int encoding = in.uint8();
    for (ValueClassCodec<?> codec : classes) {
      if (encoding == BINARY && codec.encodingId().equals(encodingId)) {
        Decoder body = in.block();
        Optional<?> decoded = body.tryAll(codec);
        return decoded.isPresent() ? decoded.get() : readBinary(encodingId, body);
      }
    }
    return readAfterId(in, encodingId, encoding);
  }

  private static void writeChoice(Encoder out, List<ValueClassCodec<?>> classes, Object value) {
    for (ValueClassCodec<?> codec : classes) {
      if (codec.type().isInstance(value)) {
        writeInstance(out, codec, value);
        return;
      }
    }
    write(out, (ExtensionObject) value);
  }

  private static <T> void writeInstance(Encoder out, ValueClassCodec<T> codec, Object value) {
    writeBinary(out, codec, codec.type().cast(value));
  }
}
