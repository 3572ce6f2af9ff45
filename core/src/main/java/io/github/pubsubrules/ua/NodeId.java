package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Unsigned;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The identifier of a node, such as {@code ns=2;s=Tank.Level}.
 *
 * <p>An identifier that is too long or has control characters can be constructed, so that a rule
 * can refuse it. The four forms of the null NodeId are not equal to each other; {@link #isNull}
 * covers them all.
 */
public final class NodeId {
  /** The usual null NodeId, {@code i=0}. */
  public static final NodeId NULL = new NodeId(0, IdType.NUMERIC, 0L);

  /** The form of an identifier. */
  public enum IdType {
    /** A UInt32, held in a {@link Long}. */
    NUMERIC,
    /** A {@link String}. */
    STRING,
    /** A {@link UUID}. */
    GUID,
    /** A {@link ByteString}. */
    OPAQUE
  }

  private final int namespaceIndex;
  private final IdType idType;
  private final Object identifier;

  private NodeId(int namespaceIndex, IdType idType, Object identifier) {
    Unsigned.checkUInt16("namespaceIndex", namespaceIndex);
    this.namespaceIndex = namespaceIndex;
    this.idType = idType;
    this.identifier = requireNonNull(identifier);
  }

  /** Returns a NodeId with a UInt32 identifier. */
  public static NodeId of(int namespaceIndex, long identifier) {
    Unsigned.checkUInt32("identifier", identifier);
    return new NodeId(namespaceIndex, IdType.NUMERIC, identifier);
  }

  /** Returns a NodeId with a text identifier. */
  public static NodeId of(int namespaceIndex, String identifier) {
    return new NodeId(namespaceIndex, IdType.STRING, identifier);
  }

  /** Returns a NodeId with a Guid identifier. */
  public static NodeId of(int namespaceIndex, UUID identifier) {
    return new NodeId(namespaceIndex, IdType.GUID, identifier);
  }

  /** Returns a NodeId with an opaque identifier. */
  public static NodeId of(int namespaceIndex, ByteString identifier) {
    return new NodeId(namespaceIndex, IdType.OPAQUE, identifier);
  }

  /**
   * Reads the text form of NODE-2: an optional {@code ns=N;}, then {@code i=}, {@code s=}, {@code
   * g=} or {@code b=}.
   *
   * @throws IllegalArgumentException if the text is no NodeId
   */
  public static NodeId parse(String text) {
    return parse(text, ImmutableList.of());
  }

  /**
   * Reads the text form, which may also start with {@code nsu=URI;}.
   *
   * @param namespaceUris the namespace table, index 0 first
   * @throws IllegalArgumentException if the text is no NodeId, or the table lacks its URI
   */
  public static NodeId parse(String text, List<String> namespaceUris) {
    try {
      return NodeIdParser.parse(text, namespaceUris);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(quote(text) + " is not a NodeId: " + e.getMessage(), e);
    }
  }

  /** Returns the index into the namespace table. */
  public int namespaceIndex() {
    return namespaceIndex;
  }

  /** Returns the form of the identifier. */
  public IdType idType() {
    return idType;
  }

  /** Returns the identifier, in the class that its {@link IdType} names. */
  public Object identifier() {
    return identifier;
  }

  /** Returns whether this is the null NodeId, in any form. */
  public boolean isNull() {
    return namespaceIndex == 0
        && identifier.equals(
            switch (idType) {
              case NUMERIC -> NULL.identifier;
              case STRING -> "";
              case GUID -> Guids.NULL;
              case OPAQUE -> ByteString.EMPTY;
            });
  }

  /** Returns the same identifier in another namespace. */
  public NodeId withNamespaceIndex(int namespaceIndex) {
    return namespaceIndex == this.namespaceIndex
        ? this
        : new NodeId(namespaceIndex, idType, identifier);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeId that
        && namespaceIndex == that.namespaceIndex
        && identifier.equals(that.identifier);
  }

  @Override
  public int hashCode() {
    return 31 * namespaceIndex + identifier.hashCode();
  }

  /** Returns the text that {@link #parse(String)} reads. */
  @Override
  public String toString() {
    String prefix = namespaceIndex == 0 ? "" : "ns=" + namespaceIndex + ";";
    return prefix
        + switch (idType) {
          case NUMERIC -> "i=" + identifier;
          case STRING -> "s=" + identifier;
          case GUID -> "g=" + identifier;
          case OPAQUE ->
              "b=" + Base64.getEncoder().encodeToString(((ByteString) identifier).toByteArray());
        };
  }
}
