package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** The outside of a configuration file: its wrapper, its header and the type of its body. */
public final class FileCodec {
  /** The note on a file whose body is of release 1.04. */
  public static final String OLDER_BODY =
      "its body is the older PubSubConfigurationDataType, which CloseAndUpdate does not take";

  private static final int MAX_NAMESPACES = 0xFFFF;

  private static final StructureCodec<PubSubConfiguration2DataType> BODY =
      new ValueClassCodec<>(ValueClasses.configuration());
  private static final StructureCodec<UABinaryFileDataType> CURRENT_BODY = fileWith(List.of(BODY));
  private static final StructureCodec<UABinaryFileDataType> ANY_BODY =
      fileWith(List.of(BODY, new ValueClassCodec<>(ValueClasses.olderConfiguration())));

  private FileCodec() {}

  private static StructureCodec<UABinaryFileDataType> fileWith(
      List<StructureCodec<PubSubConfiguration2DataType>> bodies) {
    Codec<Object> body =
        Codec.of(
            in -> readBody(in, bodies),
            (out, value) -> writeBody(out, (PubSubConfiguration2DataType) value));
    return new ValueClassCodec<>(
        ValueClasses.file(),
        attribute ->
            attribute.member().name().equals("Body") ? body : ValueClassCodec.codecOf(attribute));
  }

  /** Returns the bytes of a file, with the wrapper. */
  public static byte[] encode(UABinaryFileDataType file) {
    return Encoder.encode(out -> write(out, file));
  }

  /** Returns the bytes of a file without the wrapper, as some servers want them. */
  public static byte[] encodeBare(UABinaryFileDataType file) {
    return Encoder.encode(out -> CURRENT_BODY.write(out, file));
  }

  static void write(Encoder out, UABinaryFileDataType file) {
    ExtensionObjects.writeBinary(out, CURRENT_BODY, file);
  }

  /** Decodes a file with or without the wrapper. */
  public static UABinaryFileDataType decode(byte[] bytes, boolean takeOlderBody) {
    return decode(bytes, takeOlderBody, new Budget());
  }

  /** Decodes a file within a budget that is not yet spent. */
  public static UABinaryFileDataType decode(byte[] bytes, boolean takeOlderBody, Budget budget) {
    Budget.checkSize(bytes.length);
    if (bytes.length == 0) {
      throw new CodecException("it is empty");
    }
    refuseText(bytes);
    StructureCodec<UABinaryFileDataType> codec = takeOlderBody ? ANY_BODY : CURRENT_BODY;
    Decoder in = new Decoder(ByteBuffer.wrap(bytes), budget);
    if (isWrapped(bytes)) {
      UABinaryFileDataType file = readWrapped(in, List.of(codec), "it holds");
      in.checkEnd();
      return file;
    }
    int namespaces = new Decoder(bytes).int32();
    if (namespaces < -1 || namespaces > MAX_NAMESPACES) {
      throw new CodecException("it is not UA Binary with a UABinaryFileDataType");
    }
    return in.readAll(codec);
  }

  /** Decodes a file with either body, and reports what CloseAndUpdate would not expect. */
  public static UABinaryFileDataType inspect(byte[] bytes, Consumer<String> notes) {
    if (!isWrapped(bytes)) {
      notes.accept("it lacks the ExtensionObject that the standard puts around a file");
    }
    try {
      return decode(bytes, /* takeOlderBody= */ false);
    } catch (CodecException e) {
      if (e.isPastLimit()) {
        throw e;
      }
      notes.accept(OLDER_BODY);
      return decode(bytes, /* takeOlderBody= */ true);
    }
  }

  private static void refuseText(byte[] bytes) {
    int first = new TextStart(bytes).firstCharacter();
    if (first == '<' || first == '{') {
      throw new CodecException("it is " + (first == '<' ? "XML" : "JSON") + ", not UA Binary");
    }
  }

  /** Returns whether the bytes start as our ExtensionObject, or are exactly any other. */
  public static boolean isWrapped(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    try {
      NodeId encodingId = NODE_ID.read(in);
      return encodingId.equals(CURRENT_BODY.encodingId())
          || (!encodingId.isNull()
              && List.of(ExtensionObjects.BINARY, ExtensionObjects.XML).contains(in.uint8())
              && in.length() == in.remaining());
    } catch (CodecException e) {
      return false;
    }
  }

  private static <T> T readWrapped(Decoder in, List<StructureCodec<T>> codecs, String subject) {
    NodeId encodingId = NODE_ID.read(in);
    int encoding = in.uint8();
    if (encoding == ExtensionObjects.XML) {
      throw new CodecException("it is UA XML inside UA Binary; save the XML as a file of its own");
    }
    for (StructureCodec<T> codec : codecs) {
      if (codec.encodingId().equals(encodingId)) {
        if (encoding != ExtensionObjects.BINARY) {
          throw in.malformed("an ExtensionObject without a binary body");
        }
        return in.block().readAll(codec);
      }
    }
    throw foreign(subject, DecodedCodec.describe(encodingId), codecs);
  }

  private static PubSubConfiguration2DataType readBody(
      Decoder in, List<StructureCodec<PubSubConfiguration2DataType>> codecs) {
    int mask = in.uint8();
    if (mask == BuiltInType.EXTENSION_OBJECT.id()) {
      return readWrapped(in, codecs, "its body is");
    }
    String type = BuiltInType.fromId(mask & 0x3F).map(Object::toString).orElse("unknown");
    throw foreign("its body is", type + ((mask & 0x80) == 0 ? " value" : " array"), codecs);
  }

  private static CodecException foreign(
      String subject, String found, List<? extends StructureCodec<?>> wanted) {
    return new CodecException(
        "%s the wrong type: %s, not %s"
            .formatted(subject, found, wanted.get(0).structure().name()));
  }

  private static void writeBody(Encoder out, PubSubConfiguration2DataType body) {
    out.uint8(BuiltInType.EXTENSION_OBJECT.id());
    ExtensionObjects.writeBinary(out, BODY, body);
  }
}
