package io.github.pubsubrules.configuration;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * An operation on one element of a configuration file, such as {@code Add Writer [0, 1, 2]}.
 *
 * <p>Make one with a factory and {@link #withOperations}: {@code writer(0, 1,
 * 2).withOperations(ADD)}. Any mask and any indices are valid here, so that CloseAndUpdate can
 * refuse them. Without an operation it is a plain pointer.
 */
@Value.Immutable
@ValueStyle
public abstract class PubSubConfigurationRefDataType {
  private static final long OPERATION_BITS = 0xF;
  private static final long KIND_BITS = 0x1FF0;

  PubSubConfigurationRefDataType() {}

  /** Returns a reference without an operation to a writer. */
  public static PubSubConfigurationRefDataType writer(
      int connectionIndex, int groupIndex, int elementIndex) {
    return builder()
        .configurationMask(ElementKind.WRITER.mask())
        .connectionIndex(connectionIndex)
        .groupIndex(groupIndex)
        .elementIndex(elementIndex)
        .build();
  }

  /** Returns a reference without an operation to a reader. */
  public static PubSubConfigurationRefDataType reader(
      int connectionIndex, int groupIndex, int elementIndex) {
    return builder()
        .configurationMask(ElementKind.READER.mask())
        .connectionIndex(connectionIndex)
        .groupIndex(groupIndex)
        .elementIndex(elementIndex)
        .build();
  }

  /** Returns a reference without an operation to a writer group. */
  public static PubSubConfigurationRefDataType writerGroup(int connectionIndex, int groupIndex) {
    return builder()
        .configurationMask(ElementKind.WRITER_GROUP.mask())
        .connectionIndex(connectionIndex)
        .groupIndex(groupIndex)
        .build();
  }

  /** Returns a reference without an operation to a reader group. */
  public static PubSubConfigurationRefDataType readerGroup(int connectionIndex, int groupIndex) {
    return builder()
        .configurationMask(ElementKind.READER_GROUP.mask())
        .connectionIndex(connectionIndex)
        .groupIndex(groupIndex)
        .build();
  }

  /** Returns a reference without an operation to a connection. */
  public static PubSubConfigurationRefDataType connection(int connectionIndex) {
    return builder()
        .configurationMask(ElementKind.CONNECTION.mask())
        .connectionIndex(connectionIndex)
        .build();
  }

  /** Returns a reference without an operation to a published data set. */
  public static PubSubConfigurationRefDataType publishedDataSet(int elementIndex) {
    return builder()
        .configurationMask(ElementKind.PUBLISHED_DATA_SET.mask())
        .elementIndex(elementIndex)
        .build();
  }

  /** Returns a reference without an operation to a standalone subscribed data set. */
  public static PubSubConfigurationRefDataType subscribedDataSet(int elementIndex) {
    return builder()
        .configurationMask(ElementKind.SUBSCRIBED_DATA_SET.mask())
        .elementIndex(elementIndex)
        .build();
  }

  /** Returns a reference without an operation to a security group. */
  public static PubSubConfigurationRefDataType securityGroup(int elementIndex) {
    return builder()
        .configurationMask(ElementKind.SECURITY_GROUP.mask())
        .elementIndex(elementIndex)
        .build();
  }

  /** Returns a reference without an operation to a push target. */
  public static PubSubConfigurationRefDataType pushTarget(int elementIndex) {
    return builder()
        .configurationMask(ElementKind.PUSH_TARGET.mask())
        .elementIndex(elementIndex)
        .build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutablePubSubConfigurationRefDataType.builder();
  }

  /** Returns the bits of the operations and of the kind. */
  @Value.Default
  public long configurationMask() {
    return 0;
  }

  /** Returns the index of the writer, reader, data set, security group or push target. */
  @Value.Default
  public int elementIndex() {
    return 0;
  }

  /** Returns the index of the connection. */
  @Value.Default
  public int connectionIndex() {
    return 0;
  }

  /** Returns the index among the connection's writer groups or reader groups. */
  @Value.Default
  public int groupIndex() {
    return 0;
  }

  /** Returns the operations whose bits are set. */
  public final ImmutableSet<ElementOperation> operations() {
    return Arrays.stream(ElementOperation.values())
        .filter(operation -> has(operation.mask()))
        .collect(Sets.toImmutableEnumSet());
  }

  /** Returns the kinds whose bits are set. A well-formed reference has one. */
  public final ImmutableSet<ElementKind> kinds() {
    return Arrays.stream(ElementKind.values())
        .filter(kind -> has(kind.mask()))
        .collect(Sets.toImmutableEnumSet());
  }

  /** Returns the kind, if exactly one kind bit is set. */
  public final Optional<ElementKind> kind() {
    for (ElementKind kind : ElementKind.values()) {
      if ((configurationMask() & KIND_BITS) == kind.mask()) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** Returns whether the bit of an operation is set. */
  public final boolean has(ElementOperation operation) {
    return has(operation.mask());
  }

  private boolean has(long bit) {
    return (configurationMask() & bit) != 0;
  }

  /** Returns the bits that are neither an operation nor a kind. */
  public final long unknownBits() {
    return configurationMask() & ~(OPERATION_BITS | KIND_BITS);
  }

  /** Returns a copy with these operations and no others. */
  public final PubSubConfigurationRefDataType withOperations(ElementOperation... operations) {
    long mask = configurationMask() & ~OPERATION_BITS;
    for (ElementOperation operation : operations) {
      mask |= operation.mask();
    }
    return withConfigurationMask(mask);
  }

  /**
   * Returns a copy whose unused indices are 0, for a host that is lenient about REF-4. Without one
   * kind, nothing changes.
   */
  public final PubSubConfigurationRefDataType normalized() {
    return kind()
        .map(
            kind ->
                withElementIndex(kind.usesElementIndex() ? elementIndex() : 0)
                    .withConnectionIndex(kind.usesConnectionIndex() ? connectionIndex() : 0)
                    .withGroupIndex(kind.usesGroupIndex() ? groupIndex() : 0))
        .orElse(this);
  }

  /** Returns the operations, the kinds, and the indices of connection, group and element. */
  @Override
  public final String toString() {
    List<Object> bits = new ArrayList<>(operations());
    bits.addAll(kinds());
    if (unknownBits() != 0) {
      bits.add("0x" + Long.toHexString(unknownBits()));
    }
    bits.add(List.of(connectionIndex(), groupIndex(), elementIndex()));
    return bits.stream().map(Object::toString).collect(joining(" "));
  }

  /** Returns a copy with another {@link #configurationMask()}. */
  public abstract PubSubConfigurationRefDataType withConfigurationMask(long configurationMask);

  /** Returns a copy with another {@link #elementIndex()}. */
  public abstract PubSubConfigurationRefDataType withElementIndex(int elementIndex);

  /** Returns a copy with another {@link #connectionIndex()}. */
  public abstract PubSubConfigurationRefDataType withConnectionIndex(int connectionIndex);

  /** Returns a copy with another {@link #groupIndex()}. */
  public abstract PubSubConfigurationRefDataType withGroupIndex(int groupIndex);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("configurationMask", configurationMask());
    Unsigned.checkUInt16("elementIndex", elementIndex());
    Unsigned.checkUInt16("connectionIndex", connectionIndex());
    Unsigned.checkUInt16("groupIndex", groupIndex());
  }

  /** Builds a {@link PubSubConfigurationRefDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PubSubConfigurationRefDataType#configurationMask()}. */
    @CanIgnoreReturnValue
    public abstract Builder configurationMask(long configurationMask);

    /** Sets {@link PubSubConfigurationRefDataType#elementIndex()}. */
    @CanIgnoreReturnValue
    public abstract Builder elementIndex(int elementIndex);

    /** Sets {@link PubSubConfigurationRefDataType#connectionIndex()}. */
    @CanIgnoreReturnValue
    public abstract Builder connectionIndex(int connectionIndex);

    /** Sets {@link PubSubConfigurationRefDataType#groupIndex()}. */
    @CanIgnoreReturnValue
    public abstract Builder groupIndex(int groupIndex);

    /** Returns the value. */
    public abstract PubSubConfigurationRefDataType build();
  }
}
