package io.github.pubsubrules.live.internal.server;

import io.github.pubsubrules.method.PubSubMethod;

/**
 * The two methods of the table that the run itself uses, to set up and clean up without the file.
 */
public final class DataSetMethods {
  public static final PubSubMethod CREATE = PubSubMethod.ADD_PUBLISHED_DATA_ITEMS;
  public static final PubSubMethod REMOVE = PubSubMethod.REMOVE_PUBLISHED_DATA_SET;

  private DataSetMethods() {}
}
