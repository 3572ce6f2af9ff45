package io.github.pubsubrules.milo.internal.values;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.jspecify.annotations.Nullable;

/**
 * Encodes Milo's objects of structures, such as its {@code Range}.
 *
 * <p>Milo's codecs fail on most members that are null, even a writer's TransportSettings, which may
 * be. Such an object of namespace 0 is read member by member instead, and null is the default.
 */
final class StructureObjects {
  private static final AddressSpace STANDARD_TYPES = InMemoryAddressSpace.builder().build();

  private StructureObjects() {}

  /**
   * Returns the binary form.
   *
   * @throws IllegalArgumentException if there is none
   */
  static org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject encode(
      UaStructuredType object, EncodingContext context) {
    try {
      return org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.encode(
          context, object);
    } catch (UaSerializationException e) {
      throw cannotEncode(object, e);
    } catch (NullPointerException nullMember) {
      return ToMilo.extensionObject(
          byMembers(object, context).orElseThrow(() -> cannotEncode(object, nullMember)));
    }
  }

  private static Optional<ExtensionObject> byMembers(
      UaStructuredType object, EncodingContext context) {
    NodeId dataType =
        FromMilo.nodeId(object.getTypeId().toNodeId(context.getNamespaceTable()).orElse(null));
    return STANDARD_TYPES
        .dataType(dataType)
        .flatMap(DataTypeAttributes::structureDefinition)
        .map(definition -> Lists.transform(definition.fields(), StructureField::name))
        .map(names -> Maps.toMap(names, name -> member(get(object, name), context)))
        .map(members -> ExtensionObject.of(dataType, members));
  }

  private static @Nullable Object get(UaStructuredType object, String member) {
    try {
      return object.getClass().getMethod("get" + member).invoke(object);
    } catch (ReflectiveOperationException e) {
      throw cannotEncode(object, e);
    }
  }

  /** A structure within a structure stays decoded, because it may lie there without a wrapper. */
  private static Variant member(@Nullable Object value, EncodingContext context) {
    if (value instanceof UaStructuredType object) {
      return Variant.of(BuiltInType.EXTENSION_OBJECT, inner(object, context));
    }
    if (value instanceof UaStructuredType[] objects) {
      return Variant.ofArray(
          BuiltInType.EXTENSION_OBJECT,
          Arrays.stream(objects).map(object -> inner(object, context)).toList());
    }
    return FromMilo.variant(
        new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(value), context);
  }

  private static ExtensionObject inner(@Nullable UaStructuredType object, EncodingContext context) {
    return object == null
        ? ExtensionObject.NULL
        : byMembers(object, context)
            .orElseGet(() -> FromMilo.extensionObject(encode(object, context)));
  }

  private static IllegalArgumentException cannotEncode(UaStructuredType object, Exception cause) {
    return new IllegalArgumentException(
        "Milo cannot encode a " + object.getClass().getSimpleName(), cause);
  }
}
