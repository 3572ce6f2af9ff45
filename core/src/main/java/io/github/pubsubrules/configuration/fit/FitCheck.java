package io.github.pubsubrules.configuration.fit;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import java.util.Map;

/**
 * The check of readers against writers, which finds faults such as a UInt16 PublisherId against a
 * UInt32 one.
 */
public final class FitCheck {
  /**
   * The number of writers against which one reader is judged at most, so that the work grows with
   * the input alone.
   */
  public static final int MAX_WRITERS_PER_READER = 100;

  private FitCheck() {}

  /**
   * Relates each reader to the writers of all configurations, its own included (FIT-1 to FIT-25).
   * No host name is resolved.
   *
   * <p>A reader that selects several writers is judged against those that can reach it, or else
   * against those that come closest.
   *
   * @param configurations by the names that findings call them, such as those of their files; the
   *     report keeps the map's order
   */
  public static FitReport report(Map<String, PubSubConfiguration2DataType> configurations) {
    return new Matching(configurations).report();
  }

  /**
   * Relates the readers of one configuration to its own writers. The configuration's name is empty.
   */
  public static FitReport report(PubSubConfiguration2DataType configuration) {
    return report(ImmutableMap.of("", configuration));
  }

  /**
   * Returns the subscriber's side for a writer: one connection, group and reader, without targets
   * (FIT-23). If the writer has no finding of SET, the result has none, and nothing blocks between
   * the two.
   *
   * @throws IllegalArgumentException if there is no writer at the path, its data set is missing, or
   *     it is a writer of actions
   */
  public static PubSubConfiguration2DataType deriveReader(
      PubSubConfiguration2DataType configuration, ElementPath writer) {
    return DerivedReader.of(configuration, writer);
  }
}
