package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.BaseLayouts.ENUM_DESCRIPTION;
import static io.github.pubsubrules.files.internal.BaseLayouts.PROPERTIES;
import static io.github.pubsubrules.files.internal.BaseLayouts.SIMPLE_TYPE_DESCRIPTION;
import static io.github.pubsubrules.files.internal.BaseLayouts.STRUCTURE_DESCRIPTION;
import static io.github.pubsubrules.files.internal.Primitives.INT32;
import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;
import static io.github.pubsubrules.files.internal.Primitives.STRING;
import static io.github.pubsubrules.files.internal.Primitives.STRINGS;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;

/** The outside of a configuration file: its wrapper, its header and the type of its body. */
public final class FileCodec {
  private static final int MAX_NAMESPACES = 0xFFFF;
  private static final int XML_PROBE_BYTES = 4096;
  private static final Pattern XML_START = Pattern.compile("\uFEFF?\\s*+<[?!_\\p{Alpha}]");
  private static final Pattern UA_WORDS =
      Pattern.compile("opcfoundation\\.org/UA|UABinaryFileDataType|PubSubConfiguration");
  private static final String IS_XML = "it is UA XML, which is not supported; save it as UA Binary";

  private static final Layout<UABinaryFileDataType> ANY_BODY =
      layout(List.of(ConfigurationLayouts.CONFIGURATION, ConfigurationLayouts.OLDER_CONFIGURATION));
  private static final Layout<UABinaryFileDataType> CURRENT_BODY =
      layout(List.of(ConfigurationLayouts.CONFIGURATION));

  private FileCodec() {}

  private static Layout<UABinaryFileDataType> layout(
      List<Layout<PubSubConfiguration2DataType>> bodies) {
    return Layout.of(15422, UABinaryFileDataType.builder().build())
        .member(STRINGS, UABinaryFileDataType::namespaces, UABinaryFileDataType::withNamespaces)
        .member(
            STRUCTURE_DESCRIPTION.array(),
            UABinaryFileDataType::structureDataTypes,
            UABinaryFileDataType::withStructureDataTypes)
        .member(
            ENUM_DESCRIPTION.array(),
            UABinaryFileDataType::enumDataTypes,
            UABinaryFileDataType::withEnumDataTypes)
        .member(
            SIMPLE_TYPE_DESCRIPTION.array(),
            UABinaryFileDataType::simpleDataTypes,
            UABinaryFileDataType::withSimpleDataTypes)
        .member(
            STRING, UABinaryFileDataType::schemaLocation, UABinaryFileDataType::withSchemaLocation)
        .member(PROPERTIES, UABinaryFileDataType::fileHeader, UABinaryFileDataType::withFileHeader)
        .member(
            Codec.of(in -> readBody(in, bodies), FileCodec::writeBody),
            UABinaryFileDataType::body,
            UABinaryFileDataType::withBody);
  }

  /** Returns the bytes of a file, with the wrapper. */
  public static byte[] encode(UABinaryFileDataType file) {
    Encoder out = new Encoder();
    write(out, file);
    return out.toByteArray();
  }

  static void write(Encoder out, UABinaryFileDataType file) {
    ExtensionObjects.writeBinary(out, CURRENT_BODY.encodingId(), CURRENT_BODY, file);
  }

  /** Decodes a file with or without the wrapper. */
  public static UABinaryFileDataType decode(byte[] bytes, boolean takeOlderBody) {
    Budget.checkSize(bytes.length);
    if (bytes.length == 0) {
      throw new CodecException("it is empty");
    }
    refuseXml(bytes);
    Layout<UABinaryFileDataType> layout = takeOlderBody ? ANY_BODY : CURRENT_BODY;
    Decoder in = new Decoder(bytes);
    if (isWrapped(bytes)) {
      UABinaryFileDataType file = readWrapped(in, List.of(layout), "it holds");
      in.checkEnd();
      return file;
    }
    int namespaces = INT32.read(new Decoder(bytes));
    if (namespaces < -1 || namespaces > MAX_NAMESPACES) {
      throw new CodecException("it is not UA Binary with a UABinaryFileDataType");
    }
    return in.readAll(layout);
  }

  private static void refuseXml(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      String start = new String(bytes, 0, Math.min(bytes.length, XML_PROBE_BYTES), charset);
      if (XML_START.matcher(start).lookingAt()) {
        throw new CodecException(
            UA_WORDS.matcher(start).find() ? IS_XML : "it is XML, not UA Binary");
      }
    }
  }

  /** Returns whether the bytes start as our ExtensionObject, or are exactly any other. */
  private static boolean isWrapped(byte[] bytes) {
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

  private static <T> T readWrapped(Decoder in, List<Layout<T>> layouts, String subject) {
    NodeId encodingId = NODE_ID.read(in);
    int encoding = in.uint8();
    if (encoding == ExtensionObjects.XML) {
      throw new CodecException(IS_XML);
    }
    for (Layout<T> layout : layouts) {
      if (layout.encodingId().equals(encodingId)) {
        if (encoding != ExtensionObjects.BINARY) {
          throw in.malformed("an ExtensionObject without a binary body");
        }
        return in.block().readAll(layout);
      }
    }
    throw foreign(subject, StandardStructure.describe(encodingId), layouts);
  }

  private static PubSubConfiguration2DataType readBody(
      Decoder in, List<Layout<PubSubConfiguration2DataType>> layouts) {
    int mask = in.uint8();
    if (mask == BuiltInType.EXTENSION_OBJECT.id()) {
      return readWrapped(in, layouts, "its body is");
    }
    String type = BuiltInType.fromId(mask & 0x3F).map(Object::toString).orElse("unknown");
    throw foreign("its body is", type + ((mask & 0x80) == 0 ? " value" : " array"), layouts);
  }

  private static CodecException foreign(
      String subject, String found, List<? extends Layout<?>> wanted) {
    return new CodecException(
        "%s the wrong type: %s, not %s"
            .formatted(subject, found, StandardStructure.describe(wanted.get(0).encodingId())));
  }

  private static void writeBody(Encoder out, PubSubConfiguration2DataType body) {
    Layout<PubSubConfiguration2DataType> layout = ConfigurationLayouts.CONFIGURATION;
    out.uint8(BuiltInType.EXTENSION_OBJECT.id());
    ExtensionObjects.writeBinary(out, layout.encodingId(), layout, body);
  }
}
