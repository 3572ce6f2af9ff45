package io.github.pubsubrules.tck.arbitraries;

import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.method.MethodCall;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple.Tuple2;

/**
 * jqwik arbitraries for what happens to a live configuration: calls of the methods for one element
 * or folder, Enable and Disable, and the events of a host.
 *
 * <p>Addresses are on 127.0.0.1, but elements get enabled, so a stack that is given these values
 * may send and listen. The values of a seed may change between releases.
 */
public final class CallArbitraries {
  private CallArbitraries() {}

  /**
   * Returns states that calls and events have led to, such as one with an Operational connection, a
   * Paused writer and an empty folder. Their configurations keep TREE-1 to TREE-4.
   */
  public static Arbitrary<ConfigurationState> states() {
    return new ChosenArbitrary<>(Calls::state);
  }

  /**
   * Returns calls on Objects that the state has, such as RemoveGroup of a connection's group. Many
   * succeed. Others have a name or an id in use, an unusable name, or a node that is no child.
   *
   * <p>The methods are those that add or remove one connection, group, writer, reader, subscribed
   * data set or folder, the one that removes a published data set, Enable and Disable.
   */
  public static Arbitrary<MethodCall> calls(ConfigurationState state) {
    return new ChosenArbitrary<>(new Calls(state)::call);
  }

  /**
   * Returns events for {@code StateRules.report}, each with the root or an element that has a
   * state, such as a key frame at a reader. Many suit that state, and others do not.
   */
  public static Arbitrary<Tuple2<ObjectPath, HostEvent>> hostEvents(ConfigurationState state) {
    return new ChosenArbitrary<>(new Calls(state)::event);
  }
}
