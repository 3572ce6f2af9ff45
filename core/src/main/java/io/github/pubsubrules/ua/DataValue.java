package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import java.time.Instant;
import java.util.Optional;
import org.immutables.value.Value;

/** A value with its quality, such as {@code Double 21.5} and {@code Good}. */
@Value.Immutable
@ValueStyle
public abstract class DataValue {
  DataValue() {}

  /** Returns a value without timestamps. */
  public static DataValue of(Variant value, StatusCode status) {
    return builder().value(value).status(status).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableDataValue.builder();
  }

  /** Returns the value. */
  @Value.Default
  public Variant value() {
    return Variant.NULL;
  }

  /** Returns the quality. */
  @Value.Default
  public StatusCode status() {
    return StatusCode.GOOD;
  }

  /** Returns when the source took the value. */
  public abstract Optional<Instant> sourceTimestamp();

  /** Returns what to add to the source timestamp, in steps of 10 ps. */
  @Value.Default
  public int sourcePicoseconds() {
    return 0;
  }

  /** Returns when the server got the value. */
  public abstract Optional<Instant> serverTimestamp();

  /** Returns what to add to the server timestamp, in steps of 10 ps. */
  @Value.Default
  public int serverPicoseconds() {
    return 0;
  }

  /** Returns a copy with another {@link #value()}. */
  public abstract DataValue withValue(Variant value);

  /** Returns a copy with another {@link #status()}. */
  public abstract DataValue withStatus(StatusCode status);

  /** Returns a copy with another {@link #sourceTimestamp()}. */
  public abstract DataValue withSourceTimestamp(Optional<? extends Instant> sourceTimestamp);

  /** Returns a copy with another {@link #sourceTimestamp()}. */
  public abstract DataValue withSourceTimestamp(Instant sourceTimestamp);

  /** Returns a copy with another {@link #sourcePicoseconds()}. */
  public abstract DataValue withSourcePicoseconds(int sourcePicoseconds);

  /** Returns a copy with another {@link #serverTimestamp()}. */
  public abstract DataValue withServerTimestamp(Optional<? extends Instant> serverTimestamp);

  /** Returns a copy with another {@link #serverTimestamp()}. */
  public abstract DataValue withServerTimestamp(Instant serverTimestamp);

  /** Returns a copy with another {@link #serverPicoseconds()}. */
  public abstract DataValue withServerPicoseconds(int serverPicoseconds);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt16("sourcePicoseconds", sourcePicoseconds());
    Unsigned.checkUInt16("serverPicoseconds", serverPicoseconds());
    sourceTimestamp().ifPresent(Scalars::dateTime);
    serverTimestamp().ifPresent(Scalars::dateTime);
  }

  /** Builds a {@link DataValue}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link DataValue#value()}. */
    @CanIgnoreReturnValue
    public abstract Builder value(Variant value);

    /** Sets {@link DataValue#status()}. */
    @CanIgnoreReturnValue
    public abstract Builder status(StatusCode status);

    /** Sets {@link DataValue#sourceTimestamp()}. */
    @CanIgnoreReturnValue
    public abstract Builder sourceTimestamp(Optional<? extends Instant> sourceTimestamp);

    /** Sets {@link DataValue#sourceTimestamp()}. */
    @CanIgnoreReturnValue
    public abstract Builder sourceTimestamp(Instant sourceTimestamp);

    /** Sets {@link DataValue#sourcePicoseconds()}. */
    @CanIgnoreReturnValue
    public abstract Builder sourcePicoseconds(int sourcePicoseconds);

    /** Sets {@link DataValue#serverTimestamp()}. */
    @CanIgnoreReturnValue
    public abstract Builder serverTimestamp(Optional<? extends Instant> serverTimestamp);

    /** Sets {@link DataValue#serverTimestamp()}. */
    @CanIgnoreReturnValue
    public abstract Builder serverTimestamp(Instant serverTimestamp);

    /** Sets {@link DataValue#serverPicoseconds()}. */
    @CanIgnoreReturnValue
    public abstract Builder serverPicoseconds(int serverPicoseconds);

    /** Returns the value. */
    public abstract DataValue build();
  }
}
