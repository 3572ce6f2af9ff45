package io.github.pubsubrules.milo;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Structures;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the core's values and Milo's, such as the NodeId {@code ns=2;s=Tank.Level}.
 *
 * <p>It needs no server, so a client can use it too. Namespace indices stay as they are. Where Milo
 * has null, the core has its null or empty value. Structures travel as binary ExtensionObjects and
 * never pass through Milo's own PubSub codecs, which fail on null members.
 */
public final class MiloValues {
  private MiloValues() {}

  /** Returns Milo's NodeId. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.NodeId toMilo(NodeId value) {
    UShort namespace = UShort.valueOf(value.namespaceIndex());
    Object identifier = value.identifier();
    return switch (value.idType()) {
      case NUMERIC ->
          new org.eclipse.milo.opcua.stack.core.types.builtin.NodeId(
              namespace, UInteger.valueOf((Long) identifier));
      case STRING ->
          new org.eclipse.milo.opcua.stack.core.types.builtin.NodeId(
              namespace, (String) identifier);
      case GUID ->
          new org.eclipse.milo.opcua.stack.core.types.builtin.NodeId(namespace, (UUID) identifier);
      case OPAQUE ->
          new org.eclipse.milo.opcua.stack.core.types.builtin.NodeId(
              namespace, MiloVariants.toMilo((ByteString) identifier));
    };
  }

  /**
   * Returns Milo's QualifiedName.
   *
   * @throws IllegalArgumentException if the name has more than the 512 characters that Milo takes
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName toMilo(
      QualifiedName value) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName(
        value.namespaceIndex(), Strings.emptyToNull(value.name()));
  }

  /** Returns Milo's LocalizedText. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText toMilo(
      LocalizedText value) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText(
        Strings.emptyToNull(value.locale()), Strings.emptyToNull(value.text()));
  }

  /** Returns Milo's StatusCode. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode toMilo(
      StatusCode value) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode(value.value());
  }

  /**
   * Returns Milo's ExtensionObject, which is always encoded.
   *
   * @throws IllegalArgumentException if it is decoded, and not a structure of namespace 0 with
   *     members that fit it
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject toMilo(
      ExtensionObject value) {
    return MiloVariants.toMilo(value);
  }

  /**
   * Returns Milo's Variant, with an array of objects or a Matrix where this has dimensions.
   *
   * @throws IllegalArgumentException if it holds a value that the other methods refuse
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.Variant toMilo(Variant value) {
    return MiloVariants.toMilo(value);
  }

  /** Returns the core's NodeId. */
  public static NodeId fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable NodeId value) {
    if (value == null) {
      return NodeId.NULL;
    }
    return MiloVariants.nodeId(value.getNamespaceIndex(), value.getIdentifier());
  }

  /** Returns the core's QualifiedName. */
  public static QualifiedName fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable QualifiedName value) {
    return value == null
        ? QualifiedName.NULL
        : QualifiedName.of(value.namespaceIndex().intValue(), Strings.nullToEmpty(value.name()));
  }

  /** Returns the core's LocalizedText. */
  public static LocalizedText fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable LocalizedText value) {
    return value == null
        ? LocalizedText.EMPTY
        : LocalizedText.of(Strings.nullToEmpty(value.locale()), Strings.nullToEmpty(value.text()));
  }

  /** Returns the core's StatusCode. Null is Good, as on the wire. */
  public static StatusCode fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable StatusCode value) {
    return value == null ? StatusCode.GOOD : StatusCode.of(value.getValue() & 0xFFFF_FFFFL);
  }

  /**
   * Returns the core's ExtensionObject, decoded where {@link ConfigurationFiles} would decode it.
   *
   * @throws IllegalArgumentException if it is in JSON, or past the limits of a file
   */
  public static ExtensionObject fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable ExtensionObject value) {
    return MiloVariants.fromMilo(value);
  }

  /**
   * Returns the core's Variant. Milo's enumerations and option sets become their numbers.
   *
   * @throws IllegalArgumentException if the value is none that a Variant can hold, or an object of
   *     a structure outside namespace 0, for which the other method takes a context
   */
  public static Variant fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value) {
    return fromMilo(value, DefaultEncodingContext.INSTANCE);
  }

  /**
   * Returns the core's Variant, and encodes objects of structures with the context's codecs.
   *
   * @throws IllegalArgumentException if the value is none that a Variant can hold
   */
  public static Variant fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value,
      EncodingContext context) {
    return MiloVariants.fromMilo(value, context);
  }

  /**
   * Encodes one of the core's structures that has the specification's name, such as a {@code
   * ConfigurationVersionDataType} or a {@code DataSetMetaDataType}.
   *
   * @throws IllegalArgumentException if it is no such structure, or holds what {@link
   *     ConfigurationFiles#encode} refuses
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject encode(
      Object structure) {
    return toMilo(Structures.encode(structure));
  }

  /** Encodes structures as {@link #encode} does, into a Variant with an array. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.Variant encodeArray(
      List<?> structures) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(
        structures.stream()
            .map(MiloValues::encode)
            .toArray(org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject[]::new));
  }

  /**
   * Decodes one of the structures that {@link #encode} takes. Null gives the one whose members all
   * have their defaults.
   *
   * @param value an ExtensionObject, Milo's object of the structure, or a Variant with either
   * @throws UaException with Bad_TypeMismatch if the value is not exactly one such structure
   */
  public static <T> T decode(@Nullable Object value, Class<T> type) throws UaException {
    Object content =
        value instanceof org.eclipse.milo.opcua.stack.core.types.builtin.Variant variant
            ? variant.value()
            : value;
    if (content instanceof UaStructuredType object) {
      content = MiloVariants.encode(object, DefaultEncodingContext.INSTANCE);
    }
    if (content == null
        || (content
                instanceof org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject wrapped
            && wrapped.isNull())) {
      return Structures.blank(type);
    }
    if (!(content
        instanceof org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.Binary binary)) {
      throw mismatch(type.getSimpleName(), "it is a " + content.getClass().getSimpleName());
    }
    try {
      return Structures.decode(
          fromMilo(binary.getEncodingOrTypeId()), binary.getBody().bytesOrEmpty(), type);
    } catch (CodecException e) {
      throw mismatch(type.getSimpleName(), e.getMessage());
    }
  }

  /**
   * Decodes an array of structures as {@link #decode} does. Null gives an empty list.
   *
   * @throws UaException with Bad_TypeMismatch if the value is not an array of such structures
   */
  public static <T> ImmutableList<T> decodeArray(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value, Class<T> type)
      throws UaException {
    if (value == null || value.isNull()) {
      return ImmutableList.of();
    }
    if (!(value.value() instanceof Object[] elements)
        || !(elements instanceof org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject[]
            || elements instanceof UaStructuredType[])) {
      throw mismatch(type.getSimpleName() + "[]", "it is no array of structures");
    }
    ImmutableList.Builder<T> structures = ImmutableList.builderWithExpectedSize(elements.length);
    for (Object element : elements) {
      structures.add(decode(element, type));
    }
    return structures.build();
  }

  private static UaException mismatch(String type, @Nullable String cause) {
    return new UaException(StatusCodes.Bad_TypeMismatch, "the value is no " + type + ": " + cause);
  }
}
