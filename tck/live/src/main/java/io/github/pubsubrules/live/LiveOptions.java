package io.github.pubsubrules.live;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.milo.client.ClientOptions;
import java.time.Duration;
import java.util.List;

/**
 * How a run reaches its server and what it may use there, such as {@code
 * LiveOptions.defaults().withVariables(List.of("ns=2;s=Spare"))}.
 */
public final class LiveOptions {
  private final ClientOptions client;
  private final ImmutableList<String> variables;
  private final Duration waitForRestart;

  private LiveOptions(ClientOptions client, List<String> variables, Duration waitForRestart) {
    this.waitForRestart = waitForRestart;
    this.client = requireNonNull(client);
    this.variables = ImmutableList.copyOf(variables);
  }

  /** Returns the options for an anonymous client without security, and without spare Variables. */
  public static LiveOptions defaults() {
    return new LiveOptions(ClientOptions.defaults(), List.of(), Duration.ZERO);
  }

  /** Returns a copy with this security, user and time-out. */
  public LiveOptions withClient(ClientOptions client) {
    return new LiveOptions(client, variables, waitForRestart);
  }

  /**
   * Returns a copy with spare Variables, which the cases may publish and name as the targets of a
   * disabled reader. Messages call them {@code --variable}, as the command {@code test} does.
   *
   * @param nodeIds such as {@code ns=2;s=Spare} or {@code nsu=urn:plant;s=Spare}
   */
  public LiveOptions withVariables(List<String> nodeIds) {
    return new LiveOptions(client, nodeIds, waitForRestart);
  }

  /**
   * Returns a copy that waits so long for a server that has crashed, and goes on once it is back.
   * With zero, the default, the run stops.
   */
  public LiveOptions withWaitForRestart(Duration longest) {
    checkArgument(!longest.isNegative(), "the wait must not be negative, but is %s", longest);
    return new LiveOptions(client, variables, longest);
  }

  ClientOptions client() {
    return client;
  }

  List<String> variables() {
    return variables;
  }

  Duration waitForRestart() {
    return waitForRestart;
  }
}
