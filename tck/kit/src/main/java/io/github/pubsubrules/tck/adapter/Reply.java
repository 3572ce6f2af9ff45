package io.github.pubsubrules.tck.adapter;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.tck.adapter.internal.Outputs;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a method answered, such as Good with the results {@code [Good, Bad_NodeIdUnknown]} and a new
 * version.
 */
public final class Reply {
  private final StatusCode status;
  private final ImmutableList<StatusCode> results;
  private final ImmutableMap<String, Object> outputs;

  private Reply(StatusCode status, List<StatusCode> results, Map<String, Object> outputs) {
    this.status = requireNonNull(status);
    this.results = ImmutableList.copyOf(results);
    this.outputs = ImmutableMap.copyOf(outputs);
  }

  /** Returns a reply without results or outputs. */
  public static Reply of(StatusCode status) {
    return of(status, List.of());
  }

  /** Returns a reply with the results of the entries or references. */
  public static Reply of(StatusCode status, List<StatusCode> results) {
    return new Reply(status, results, Map.of());
  }

  /**
   * Returns the reply of a method with these output arguments: one value for each of {@link
   * PubSubMethod#outputs()}, or none.
   *
   * @throws IllegalArgumentException if there is another number of them
   */
  public static Reply of(PubSubMethod method, StatusCode status, List<?> outputArguments) {
    checkArgument(
        outputArguments.isEmpty() || outputArguments.size() == method.outputs().size(),
        "%s returns %s, and not %s values",
        method,
        method.outputs(),
        outputArguments.size());
    List<StatusCode> results = List.of();
    Map<String, Object> outputs = new LinkedHashMap<>();
    for (int i = 0; i < outputArguments.size(); i++) {
      Parameter output = method.outputs().get(i);
      Object value = outputArguments.get(i);
      if (Outputs.isResults(output)) {
        results = ((List<?>) value).stream().map(code -> (StatusCode) code).toList();
      } else {
        outputs.put(
            Outputs.nameOf(output),
            value instanceof List<?> list ? ImmutableList.copyOf(list) : value);
      }
    }
    return new Reply(status, results, outputs);
  }

  /** Returns a reply with the codes of an outcome of the core, and without outputs. */
  public static Reply from(Outcome<?> outcome) {
    return of(outcome.status().code(), Lists.transform(outcome.results(), Result::code));
  }

  /** Returns the method's result. */
  public StatusCode status() {
    return status;
  }

  /** Returns the results of the entries or references. */
  public ImmutableList<StatusCode> results() {
    return results;
  }

  /** Returns the other outputs, by their names in the case format. */
  public ImmutableMap<String, Object> outputs() {
    return outputs;
  }

  /** Adds the version that AddVariables, RemoveVariables or AddPublishedDataItems returned. */
  public Reply withVersion(ConfigurationVersionDataType version) {
    return with(Outputs.VERSION, version);
  }

  /** Adds what CloseAndUpdate returned. */
  public Reply withUpdate(
      boolean changesApplied, List<PubSubConfigurationValueDataType> configurationValues) {
    return with("changesApplied", changesApplied)
        .with("values", ImmutableList.copyOf(configurationValues));
  }

  /** Adds what ReserveIds returned. */
  public Reply withReservedIds(
      Variant defaultPublisherId, List<Integer> writerGroupIds, List<Integer> dataSetWriterIds) {
    return with("defaultPublisherId", defaultPublisherId)
        .with("writerGroupIds", ImmutableList.copyOf(writerGroupIds))
        .with("dataSetWriterIds", ImmutableList.copyOf(dataSetWriterIds));
  }

  /** Adds the handle that Open returned. */
  public Reply withHandle(long fileHandle) {
    return with("handle", fileHandle);
  }

  private Reply with(String name, Object value) {
    return new Reply(
        status,
        results,
        ImmutableMap.<String, Object>builder().putAll(outputs).put(name, value).buildKeepingLast());
  }

  @Override
  public String toString() {
    return status + " " + results + " " + outputs;
  }
}
