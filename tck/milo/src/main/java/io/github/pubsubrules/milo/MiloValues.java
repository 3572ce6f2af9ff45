package io.github.pubsubrules.milo;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.milo.internal.values.CoreStructures;
import io.github.pubsubrules.milo.internal.values.FromMilo;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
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
    return ToMilo.nodeId(value);
  }

  /**
   * Returns Milo's QualifiedName.
   *
   * @throws IllegalArgumentException if the name has more than the 512 characters that Milo takes
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName toMilo(
      QualifiedName value) {
    return ToMilo.qualifiedName(value);
  }

  /** Returns Milo's LocalizedText. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText toMilo(
      LocalizedText value) {
    return ToMilo.localizedText(value);
  }

  /** Returns Milo's StatusCode. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode toMilo(
      StatusCode value) {
    return ToMilo.statusCode(value);
  }

  /**
   * Returns Milo's ExtensionObject, which is always encoded.
   *
   * @throws IllegalArgumentException if it is decoded, and not a structure of namespace 0 with
   *     members that fit it
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject toMilo(
      ExtensionObject value) {
    return ToMilo.extensionObject(value);
  }

  /**
   * Returns Milo's Variant, with an array of objects or a Matrix where this has dimensions.
   *
   * @throws IllegalArgumentException if it holds a value that the other methods refuse
   */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.Variant toMilo(Variant value) {
    return ToMilo.variant(value);
  }

  /** Returns the core's NodeId. */
  public static NodeId fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable NodeId value) {
    return FromMilo.nodeId(value);
  }

  /** Returns the core's QualifiedName. */
  public static QualifiedName fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable QualifiedName value) {
    return FromMilo.qualifiedName(value);
  }

  /** Returns the core's LocalizedText. */
  public static LocalizedText fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable LocalizedText value) {
    return FromMilo.localizedText(value);
  }

  /** Returns the core's StatusCode. Null is Good, as on the wire. */
  public static StatusCode fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable StatusCode value) {
    return FromMilo.statusCode(value);
  }

  /**
   * Returns the core's ExtensionObject, decoded where {@link ConfigurationFiles} would decode it.
   *
   * @throws IllegalArgumentException if it is in JSON, or past the limits of a file
   */
  public static ExtensionObject fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable ExtensionObject value) {
    return FromMilo.extensionObject(value);
  }

  /**
   * Returns the core's Variant. Milo's enumerations and option sets become their numbers.
   *
   * @throws IllegalArgumentException if the value is none that a Variant can hold, or an object of
   *     a structure outside namespace 0, for which the other method takes a context
   */
  public static Variant fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value) {
    return FromMilo.variant(value);
  }

  /**
   * Returns the core's Variant, and encodes objects of structures with the context's codecs.
   *
   * @throws IllegalArgumentException if the value is none that a Variant can hold
   */
  public static Variant fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value,
      EncodingContext context) {
    return FromMilo.variant(value, context);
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
    return CoreStructures.encode(structure);
  }

  /** Encodes structures as {@link #encode} does, into a Variant with an array. */
  public static org.eclipse.milo.opcua.stack.core.types.builtin.Variant encodeArray(
      List<?> structures) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(
        CoreStructures.encodeArray(structures));
  }

  /**
   * Decodes one of the structures that {@link #encode} takes. Null gives the one whose members all
   * have their defaults, and so does a null member of Milo's object give its default.
   *
   * @param value an ExtensionObject, Milo's object of the structure, or a Variant with either
   * @throws UaException with Bad_TypeMismatch if the value is not exactly one such structure
   */
  public static <T> T decode(@Nullable Object value, Class<T> type) throws UaException {
    return CoreStructures.decode(value, type);
  }

  /**
   * Decodes an array of structures as {@link #decode} does. Null gives an empty list.
   *
   * @throws UaException with Bad_TypeMismatch if the value is not an array of such structures
   */
  public static <T> ImmutableList<T> decodeArray(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value, Class<T> type)
      throws UaException {
    return CoreStructures.decodeArray(value, type);
  }
}
