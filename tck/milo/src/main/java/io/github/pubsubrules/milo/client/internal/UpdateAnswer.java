package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.milo.client.UpdateResult;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;

/** The result and outputs of CloseAndUpdate. */
public record UpdateAnswer(
    StatusCode status,
    Optional<Boolean> changesApplied,
    ImmutableList<StatusCode> results,
    ImmutableList<PubSubConfigurationValueDataType> values)
    implements UpdateResult {
  public static final UpdateResult NOTHING_TO_DO =
      new UpdateAnswer(StatusCode.GOOD, Optional.of(false), ImmutableList.of(), ImmutableList.of());

  static UpdateResult of(Answer answer) {
    return new UpdateAnswer(
        answer.status(),
        answer.value(0).scalar(Boolean.class),
        ImmutableList.copyOf(answer.value(1).list(StatusCode.class)),
        ImmutableList.copyOf(
            answer.value(2).structures(PubSubConfigurationValueDataType.class).orElse(List.of())));
  }
}
