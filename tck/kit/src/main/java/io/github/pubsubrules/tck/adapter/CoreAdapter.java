package io.github.pubsubrules.tck.adapter;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Set;

/**
 * The core's rules as an implementation under test. It has every feature, and is what random calls
 * are compared with.
 */
public final class CoreAdapter implements Adapter {
  /** Makes the adapter. Its devices share nothing. */
  public CoreAdapter() {}

  @Override
  public Set<Feature> features() {
    return Sets.immutableEnumSet(EnumSet.allOf(Feature.class));
  }

  @Override
  public Device start(Scenario scenario) {
    return new CoreDevice(scenario);
  }
}
