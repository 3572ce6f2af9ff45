package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.publisher.internal.EventOperands;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import org.immutables.value.Value;

/**
 * A field of an event, such as the Value of {@code Severity} in BaseEventType (OPC 10000-4,
 * 7.7.4.5).
 */
@Value.Immutable
@ValueStyle
public abstract class SimpleAttributeOperand {

  SimpleAttributeOperand() {}

  /** Returns the operand for the Value at a path of an event type. */
  public static SimpleAttributeOperand of(NodeId typeDefinitionId, QualifiedName... browsePath) {
    return builder().typeDefinitionId(typeDefinitionId).addBrowsePath(browsePath).build();
  }

  /** Returns the operand that selects an extension field of the data set (EXT-6). */
  public static SimpleAttributeOperand ofExtensionField(QualifiedName fieldName) {
    return of(EventOperands.PUBLISHED_EVENTS_TYPE, fieldName);
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableSimpleAttributeOperand.builder();
  }

  /** Returns the event type. BaseEventType, the default, stands for any type that has the path. */
  @Value.Default
  public NodeId typeDefinitionId() {
    return EventOperands.BASE_EVENT_TYPE;
  }

  /** Returns the browse names from the type down to the field; none for the event's own Object. */
  public abstract ImmutableList<QualifiedName> browsePath();

  /** Returns the attribute; Value by default. */
  @Value.Default
  public long attributeId() {
    return AttributeId.VALUE.id();
  }

  /** Returns the part of an array or text; empty for all of it. */
  @Value.Default
  public String indexRange() {
    return "";
  }

  /** Returns a copy with another {@link #typeDefinitionId()}. */
  public abstract SimpleAttributeOperand withTypeDefinitionId(NodeId typeDefinitionId);

  /** Returns a copy with another {@link #browsePath()}. */
  public abstract SimpleAttributeOperand withBrowsePath(
      Iterable<? extends QualifiedName> browsePath);

  /** Returns a copy with another {@link #attributeId()}. */
  public abstract SimpleAttributeOperand withAttributeId(long attributeId);

  /** Returns a copy with another {@link #indexRange()}. */
  public abstract SimpleAttributeOperand withIndexRange(String indexRange);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("attributeId", attributeId());
  }

  /** Builds a {@link SimpleAttributeOperand}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link SimpleAttributeOperand#typeDefinitionId()}. */
    @CanIgnoreReturnValue
    public abstract Builder typeDefinitionId(NodeId typeDefinitionId);

    /** Sets {@link SimpleAttributeOperand#browsePath()}. */
    @CanIgnoreReturnValue
    public abstract Builder browsePath(Iterable<? extends QualifiedName> browsePath);

    /** Appends to {@link SimpleAttributeOperand#browsePath()}. */
    @CanIgnoreReturnValue
    public abstract Builder addBrowsePath(QualifiedName... elements);

    /** Sets {@link SimpleAttributeOperand#attributeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder attributeId(long attributeId);

    /** Sets {@link SimpleAttributeOperand#indexRange()}. */
    @CanIgnoreReturnValue
    public abstract Builder indexRange(String indexRange);

    /** Returns the value. */
    public abstract SimpleAttributeOperand build();
  }
}
