package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.subscriber.PubSubState.DISABLED;
import static io.github.pubsubrules.subscriber.PubSubState.ERROR;
import static io.github.pubsubrules.subscriber.PubSubState.OPERATIONAL;
import static io.github.pubsubrules.subscriber.PubSubState.PAUSED;
import static io.github.pubsubrules.subscriber.PubSubState.PRE_OPERATIONAL;

import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.subscriber.PubSubState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The state machine as STATE words it: each element stores its state, and hands a change down to
 * its children. The core stores none, and derives them.
 */
final class StateModel {
  final Map<ObjectPath, PubSubState> states = new HashMap<>();

  /** The readers that are in Error for lack of messages (STATE-9). */
  private final Set<ObjectPath> silent = new HashSet<>();

  /** Starts as after a restart, from each Object's member Enabled, parents first (STATE-13). */
  StateModel(Map<ObjectPath, Boolean> enabled) {
    follow(enabled);
  }

  /** Forgets what is gone, and lets each Object follow its member Enabled (STATE-13). */
  void follow(Map<ObjectPath, Boolean> enabled) {
    states.keySet().retainAll(enabled.keySet());
    silent.retainAll(enabled.keySet());
    enabled.forEach(
        (object, isEnabled) -> {
          states.putIfAbsent(object, DISABLED);
          if (!isEnabled) {
            move(object, DISABLED);
          } else if (states.get(object) == DISABLED) {
            move(object, isHeldBack(object) ? PAUSED : PRE_OPERATIONAL);
          }
        });
  }

  void report(ObjectPath object, HostEvent event, boolean canTimeOut, boolean hasFault) {
    PubSubState state = states.get(object);
    boolean isReader = ObjectType.DATA_SET_READER.suits(object);
    boolean isNewMessage =
        Set.of(HostEvent.KEY_FRAME, HostEvent.DELTA_FRAME, HostEvent.KEEP_ALIVE).contains(event);
    if (state == DISABLED || state == PAUSED) {
      return;
    }
    if (event == HostEvent.FAULT) {
      move(object, ERROR);
    } else if (silent.contains(object)) {
      if (isNewMessage) {
        move(object, OPERATIONAL);
      }
    } else if (state == ERROR && event == HostEvent.RECOVERED && !hasFault) {
      move(object, PRE_OPERATIONAL);
    } else if (state == OPERATIONAL && event == HostEvent.RECEIVE_TIMEOUT && canTimeOut) {
      move(object, ERROR);
      silent.add(object);
    } else if (state == PRE_OPERATIONAL
        && event == (isReader ? HostEvent.KEY_FRAME : HostEvent.READY)
        && stateAbove(object) == OPERATIONAL) {
      move(object, hasFault ? ERROR : OPERATIONAL);
    }
  }

  private void move(ObjectPath object, PubSubState to) {
    states.put(object, to);
    silent.remove(object);
    for (ObjectPath child : List.copyOf(states.keySet())) {
      if (child.parent().equals(Optional.of(object)) && states.get(child) != DISABLED) {
        if (isHeldBack(child)) {
          move(child, PAUSED);
        } else if (states.get(child) == PAUSED) {
          move(child, PRE_OPERATIONAL);
        }
      }
    }
  }

  private boolean isHeldBack(ObjectPath object) {
    return Set.of(DISABLED, PAUSED, ERROR).contains(stateAbove(object));
  }

  private PubSubState stateAbove(ObjectPath object) {
    return object.parent().map(states::get).orElse(OPERATIONAL);
  }
}
