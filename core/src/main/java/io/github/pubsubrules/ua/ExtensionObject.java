package io.github.pubsubrules.ua;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.ua.internal.BinaryBody;
import io.github.pubsubrules.ua.internal.CanonicalForm;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A structure that the rules carry along, such as a writer group's message settings.
 *
 * <p>It is either decoded into named members, or still encoded. Members have the specification's
 * names, and enumerations are Int32. A structure of the standard in UA Binary equals what {@link
 * #decoded} makes of it, and the rules treat the two alike. Other encoded structures compare byte
 * by byte, and equal no decoded one.
 *
 * <p>A decoded structure of the standard has one form (UPD-8), which {@link #of} gives it. In any
 * other decoded structure, a member that is null or empty equals one that is absent.
 */
public final class ExtensionObject {
  /** The null ExtensionObject. */
  public static final ExtensionObject NULL = withoutBody(NodeId.NULL);

  /** How an ExtensionObject holds its structure. */
  public enum Form {
    /** Only a type id. */
    NO_BODY,
    /** Bytes in UA Binary. */
    BINARY,
    /** The UTF-8 bytes of an XML element. */
    XML,
    /** Named members. */
    DECODED
  }

  private final Form form;
  private final NodeId typeId;
  private final ByteString body;
  private final ImmutableMap<String, Variant> members;

  private ExtensionObject(Form form, NodeId typeId, ByteString body, Map<String, Variant> members) {
    this.form = form;
    this.typeId = requireNonNull(typeId);
    this.body = requireNonNull(body);
    this.members = ImmutableMap.copyOf(members);
  }

  /**
   * Returns a decoded structure of a DataType.
   *
   * <p>A structure of the standard gets all its members, in the standard's order. One that is
   * absent or null gets its default, such as 0, unless it is optional. An integer gets its member's
   * type if that can hold it. A member that is unknown or does not fit is kept, so the structure
   * equals none without it, and no file can hold it.
   */
  public static ExtensionObject of(NodeId dataTypeId, Map<String, Variant> members) {
    ImmutableMap<String, Variant> given = ImmutableMap.copyOf(members);
    return new ExtensionObject(
        Form.DECODED,
        dataTypeId,
        ByteString.EMPTY,
        StandardTypes.structure(dataTypeId)
            .map(structure -> CanonicalForm.of(structure, given))
            .orElse(given));
  }

  /** Returns a structure encoded in UA Binary. */
  public static ExtensionObject ofBinary(NodeId encodingId, ByteString body) {
    return new ExtensionObject(Form.BINARY, encodingId, body, ImmutableMap.of());
  }

  /** Returns a structure encoded in XML. */
  public static ExtensionObject ofXml(NodeId encodingId, ByteString body) {
    return new ExtensionObject(Form.XML, encodingId, body, ImmutableMap.of());
  }

  /** Returns an ExtensionObject that has a type id alone. */
  public static ExtensionObject withoutBody(NodeId encodingId) {
    return new ExtensionObject(Form.NO_BODY, encodingId, ByteString.EMPTY, ImmutableMap.of());
  }

  /** Returns how the structure is held. */
  public Form form() {
    return form;
  }

  /**
   * Returns the NodeId of the DataType if the structure is decoded, and otherwise that of its
   * encoding.
   */
  public NodeId typeId() {
    return typeId;
  }

  /** Returns the encoded bytes; none if the structure is decoded. */
  public ByteString body() {
    return body;
  }

  /** Returns the members, in the order that {@link #of} says; none if the structure is encoded. */
  public ImmutableMap<String, Variant> members() {
    return members;
  }

  /** Returns a member, or {@link Variant#NULL} if it is absent. */
  public Variant member(String name) {
    return members.getOrDefault(name, Variant.NULL);
  }

  /**
   * Returns the decoded form of a standard structure in UA Binary, such as an event source from a
   * file. The standard structures inside it are decoded too. Each call reads the bytes anew.
   *
   * <p>Anything else is returned as it is: a decoded structure, a vendor's, an XML body, and bytes
   * that are not exactly one structure of their type or are past the limits of a file.
   */
  public ExtensionObject decoded() {
    return form == Form.BINARY ? BinaryBody.decode(typeId, body).orElse(this) : this;
  }

  /** Returns whether this is {@link #NULL}. */
  public boolean isNull() {
    return form == Form.NO_BODY && typeId.equals(NodeId.NULL);
  }

  private static boolean hasContent(Variant member) {
    return !member.elements().isEmpty()
        && switch (member.type()) {
          case STRING,
              XML_ELEMENT,
              BYTE_STRING,
              GUID,
              NODE_ID,
              EXPANDED_NODE_ID,
              QUALIFIED_NAME,
              LOCALIZED_TEXT,
              EXTENSION_OBJECT ->
              !member.equals(Variant.defaultOf(member.type()));
          default -> true;
        };
  }

  private ImmutableMap<String, Variant> content() {
    return members.isEmpty() || StandardTypes.structure(typeId).isPresent()
        ? members
        : ImmutableMap.copyOf(Maps.filterValues(members, ExtensionObject::hasContent));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExtensionObject that
        && ((form == Form.BINARY && isHeldLike(that)) || decoded().isHeldLike(that.decoded()));
  }

  private boolean isHeldLike(ExtensionObject that) {
    return form == that.form
        && typeId.equals(that.typeId)
        && body.equals(that.body)
        && content().equals(that.content());
  }

  @Override
  public int hashCode() {
    ExtensionObject plain = decoded();
    return Objects.hash(plain.typeId, plain.body, plain.content());
  }

  @Override
  public String toString() {
    return isNull() ? "null" : typeId + " " + (form == Form.DECODED ? members : body);
  }
}
