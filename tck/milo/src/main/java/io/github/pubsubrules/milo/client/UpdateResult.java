package io.github.pubsubrules.milo.client;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Optional;

/** What a server answered to CloseAndUpdate. */
public interface UpdateResult {
  /** Returns the method's result. It can be Good or Uncertain though a reference failed. */
  StatusCode status();

  /** Returns whether the server changed anything; nothing if it did not say. */
  Optional<Boolean> changesApplied();

  /** Returns the result of each reference. */
  ImmutableList<StatusCode> results();

  /** Returns the names and ids that the server assigned or matched. */
  ImmutableList<PubSubConfigurationValueDataType> values();

  /** Returns whether the method's result is Good and no reference failed. */
  default boolean succeeded() {
    return status().isGood() && results().stream().noneMatch(StatusCode::isBad);
  }
}
