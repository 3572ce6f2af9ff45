package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;

/**
 * The check of a configuration's settings, which finds faults such as RawData for a String of no
 * greatest length.
 */
public final class SettingsCheck {
  private SettingsCheck() {}

  /**
   * Returns every finding of SET-1 to SET-45, and under EVT and MIR what the methods would refuse
   * in an event source or a mirror. No node is looked up and no host name resolved.
   *
   * <p>A vendor's structures, connections with other profiles than the four standard ones, and
   * groups that hold writers of actions are not judged. Neither is a mask whose settings are null.
   * Where several rules see the same wrong member, the first alone reports it.
   */
  public static ImmutableList<SettingsFinding> findings(
      PubSubConfiguration2DataType configuration) {
    return new SettingsWalk(configuration).findings();
  }
}
