package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;

/**
 * The check of a whole configuration, which finds faults such as a writer whose data set is
 * missing.
 */
public final class ConfigurationCheck {
  private ConfigurationCheck() {}

  /**
   * Returns every breach of TREE-1 to TREE-5, and each field whose dimensions contradict its rank
   * (META-2), element by element. No node is looked up.
   */
  public static ImmutableList<Finding> findings(PubSubConfiguration2DataType configuration) {
    return new TreeWalk(configuration).findings();
  }

  /** Returns whether TREE-1 to TREE-4 hold. */
  public static boolean isSound(PubSubConfiguration2DataType configuration) {
    return findings(configuration).stream().noneMatch(Finding::isUnsound);
  }
}
