package io.github.pubsubrules.tck.adapter;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;

/** The surroundings that one case needs, such as its Variables and a limit of two fields. */
public final class Scenario {
  private final InMemoryAddressSpace addressSpace;
  private final Limits limits;
  private final boolean alone;

  private Scenario(InMemoryAddressSpace addressSpace, Limits limits, boolean alone) {
    this.addressSpace = requireNonNull(addressSpace);
    this.limits = requireNonNull(limits);
    this.alone = alone;
  }

  /** Returns a scenario without limits that tolerates other elements. */
  public static Scenario of(InMemoryAddressSpace addressSpace) {
    return new Scenario(addressSpace, Limits.none(), false);
  }

  /**
   * Returns the nodes, DataTypes and namespace table. The device has them, or stand-ins ({@link
   * Device#locate}).
   */
  public InMemoryAddressSpace addressSpace() {
    return addressSpace;
  }

  /**
   * Returns the limits to enforce. There are none unless the adapter declares {@link
   * Feature#LIMITS}.
   */
  public Limits limits() {
    return limits;
  }

  /** Returns whether the case holds only where no other element or reservation exists. */
  public boolean alone() {
    return alone;
  }

  /** Returns a copy with other {@link #limits()}. */
  public Scenario withLimits(Limits limits) {
    return new Scenario(addressSpace, limits, alone);
  }

  /** Returns a copy with another {@link #alone()}. */
  public Scenario withAlone(boolean alone) {
    return new Scenario(addressSpace, limits, alone);
  }
}
