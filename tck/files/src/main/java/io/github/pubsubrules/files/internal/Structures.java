package io.github.pubsubrules.files.internal;

import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;

/** The core's structures as bodies of ExtensionObjects, found by their class. */
public final class Structures {
  private static final ClassValue<ValueClassCodec<?>> CODECS =
      new ClassValue<>() {
        @Override
        protected ValueClassCodec<?> computeValue(Class<?> type) {
          return new ValueClassCodec<>(valueClass(type));
        }
      };

  private Structures() {}

  /** Returns a structure in its binary form. */
  public static ExtensionObject encode(Object structure) {
    ValueClassCodec<?> codec = CODECS.get(structure.getClass());
    byte[] body = Encoder.encode(out -> codec.writeInstance(out, structure));
    return ExtensionObject.ofBinary(codec.encodingId(), ByteString.of(body));
  }

  static void write(Encoder out, Object structure) {
    CODECS.get(structure.getClass()).writeInstance(out, structure);
  }

  /** Decodes a body that must be exactly one structure of the type. */
  public static <T> T decode(NodeId encodingId, byte[] body, Class<T> type) {
    ValueClassCodec<?> codec = CODECS.get(type);
    if (!codec.encodingId().equals(encodingId)) {
      throw new CodecException("its type is " + DecodedCodec.describe(encodingId));
    }
    return type.cast(new Decoder(body).readAll(codec));
  }

  /** Returns the structure whose members all have their defaults. */
  public static <T> T blank(Class<T> type) {
    return type.cast(valueClass(type).builder().build());
  }

  private static ValueClass<?> valueClass(Class<?> type) {
    return ValueClasses.find(type)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    type.getName() + " is not one of the core's structures"));
  }
}
