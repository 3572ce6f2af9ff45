package io.github.pubsubrules.call;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.VersionTime;
import org.immutables.value.Value;

/**
 * All that a rule knows beyond its arguments, such as the time and the caller's rights.
 *
 * <p>By default the caller may do everything and nothing is limited.
 */
@Value.Immutable(builder = false)
@ValueStyle
public abstract class CallContext {
  CallContext() {}

  /** Returns the context of a call at a time. */
  public static CallContext of(AddressSpace addressSpace, VersionTime now) {
    return ImmutableCallContext.of(addressSpace, now);
  }

  /** Returns the host's nodes. */
  @Value.Parameter
  public abstract AddressSpace addressSpace();

  /** Returns the time of the call. The clock may stall or run backwards between calls. */
  @Value.Parameter
  public abstract VersionTime now();

  /** Returns whether the caller may configure PubSub (CALL-1). */
  @Value.Default
  public boolean mayConfigure() {
    return true;
  }

  /**
   * Returns whether a caller who may configure may also change security groups and push targets
   * (UPD-15).
   */
  @Value.Default
  public boolean mayConfigureSecurity() {
    return true;
  }

  /**
   * Returns the host's name for the caller's OPC UA Session, which owns reserved ids and file
   * handles.
   */
  @Value.Default
  public String session() {
    return "";
  }

  /** Returns the host's limits. */
  @Value.Default
  public Limits limits() {
    return Limits.none();
  }

  /**
   * Returns the number of the default PublisherId (ID-3). It is 1 until the host sets one that is
   * unique in its network.
   */
  @Value.Default
  public UnsignedLong defaultPublisherId() {
    return UnsignedLong.ONE;
  }

  /**
   * Returns the profiles that have a default PublisherId (ID-4). One whose URI ends in {@code
   * -json} has it as a String.
   */
  @Value.Default
  public ImmutableSet<String> transportProfileUris() {
    return TransportProfiles.STANDARD;
  }

  /** Returns a copy with another {@link #addressSpace()}. */
  public abstract CallContext withAddressSpace(AddressSpace addressSpace);

  /** Returns a copy with another {@link #now()}. */
  public abstract CallContext withNow(VersionTime now);

  /** Returns a copy with another {@link #mayConfigure()}. */
  public abstract CallContext withMayConfigure(boolean mayConfigure);

  /** Returns a copy with another {@link #mayConfigureSecurity()}. */
  public abstract CallContext withMayConfigureSecurity(boolean mayConfigureSecurity);

  /** Returns a copy with another {@link #session()}. */
  public abstract CallContext withSession(String session);

  /** Returns a copy with another {@link #limits()}. */
  public abstract CallContext withLimits(Limits limits);

  /** Returns a copy with another {@link #defaultPublisherId()}, which must not be 0. */
  public abstract CallContext withDefaultPublisherId(UnsignedLong defaultPublisherId);

  /** Returns a copy with another {@link #transportProfileUris()}. */
  public abstract CallContext withTransportProfileUris(Iterable<String> transportProfileUris);

  @Value.Check
  final void checkStructure() {
    checkArgument(!defaultPublisherId().equals(UnsignedLong.ZERO), "0 is not a PublisherId");
  }
}
