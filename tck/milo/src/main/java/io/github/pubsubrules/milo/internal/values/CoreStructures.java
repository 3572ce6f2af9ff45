package io.github.pubsubrules.milo.internal.values;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Structures;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/** Carries the core's structures, such as a {@code FieldTargetDataType}, in Milo's values. */
public final class CoreStructures {
  private CoreStructures() {}

  public static ExtensionObject encode(Object structure) {
    return ToMilo.extensionObject(Structures.encode(structure));
  }

  public static ExtensionObject[] encodeArray(List<?> structures) {
    return structures.stream().map(CoreStructures::encode).toArray(ExtensionObject[]::new);
  }

  /**
   * Decodes an ExtensionObject, Milo's object of the structure, or a Variant with either. Null
   * gives the structure whose members all have their defaults.
   *
   * @throws UaException with Bad_TypeMismatch if the value is not exactly one such structure
   */
  public static <T> T decode(@Nullable Object value, Class<T> type) throws UaException {
    Object content = content(value);
    if (content instanceof UaStructuredType object) {
      try {
        content = StructureObjects.encode(object, DefaultEncodingContext.INSTANCE);
      } catch (IllegalArgumentException e) {
        throw mismatch(type.getSimpleName(), e.getMessage());
      }
    }
    if (content == null
        || (content instanceof ExtensionObject wrapped && FromMilo.hasNoBody(wrapped))) {
      return Structures.blank(type);
    }
    if (!(content instanceof ExtensionObject.Binary binary)) {
      throw mismatch(type.getSimpleName(), "it is a " + content.getClass().getSimpleName());
    }
    try {
      return Structures.decode(
          FromMilo.nodeId(binary.getEncodingOrTypeId()), binary.getBody().bytesOrEmpty(), type);
    } catch (CodecException e) {
      throw mismatch(type.getSimpleName(), e.reason());
    }
  }

  /** Decodes each element as {@link #decode} does. Null gives an empty list. */
  public static <T> ImmutableList<T> decodeArray(@Nullable Variant value, Class<T> type)
      throws UaException {
    Object content = content(value);
    if (content == null) {
      return ImmutableList.of();
    }
    if (!(content instanceof ExtensionObject[] || content instanceof UaStructuredType[])) {
      throw mismatch(type.getSimpleName() + "[]", "it is no array of structures");
    }
    Object[] elements = (Object[]) content;
    ImmutableList.Builder<T> structures = ImmutableList.builderWithExpectedSize(elements.length);
    for (Object element : elements) {
      structures.add(decode(element, type));
    }
    return structures.build();
  }

  private static @Nullable Object content(@Nullable Object value) {
    Object content = value instanceof Variant variant ? variant.value() : value;
    return content instanceof Matrix matrix && matrix.isNull() ? null : content;
  }

  private static UaException mismatch(String type, @Nullable String cause) {
    return new UaException(StatusCodes.Bad_TypeMismatch, "the value is no " + type + ": " + cause);
  }
}
