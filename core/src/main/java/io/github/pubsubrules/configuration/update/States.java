package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.tree.internal.Condition;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import io.github.pubsubrules.configuration.tree.internal.WorkingCopy;
import io.github.pubsubrules.subscriber.PubSubState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Derives each PubSubState from the Enabled members and from what the host has reported (STATE-3 to
 * STATE-6, STATE-13). A null element is the root.
 */
final class States {
  private record Move(@Nullable LiveElement element, PubSubState from, PubSubState to) {
    boolean stops() {
      return isStopped(to);
    }

    int depth() {
      return element == null ? 0 : element.depth();
    }

    StateTransition transition() {
      return StateTransition.of(
          element == null ? ObjectPath.ROOT : ObjectPath.of(element.path()), from, to);
    }
  }

  private final Tree before;
  private final Tree after;
  private final Set<LiveElement> seen = new HashSet<>();
  private final List<Move> moves = new ArrayList<>();

  /** Compares the root and the given elements, and below each whose state differs its children. */
  States(Tree before, Tree after, Iterable<LiveElement> touched) {
    this.before = before;
    this.after = after;
    compare(null);
    for (LiveElement element : touched) {
      if (Elements.hasState(element.kind())) {
        compare(element);
      }
    }
  }

  /** An element that the tree lacks counts as Disabled (ONE-14). */
  static PubSubState of(Tree tree, @Nullable LiveElement element) {
    boolean enabled =
        element == null
            ? tree.topLevel().enabled()
            : tree.contains(element) && Elements.isEnabled(tree.value(element));
    if (!enabled) {
      return PubSubState.DISABLED;
    }
    if (element != null && pausesChildren(of(tree, element.parent()))) {
      return PubSubState.PAUSED;
    }
    return switch (tree.condition(element)) {
      case STARTING -> PubSubState.PRE_OPERATIONAL;
      case READY -> PubSubState.OPERATIONAL;
      case FAULTY, SILENT -> PubSubState.ERROR;
    };
  }

  private static boolean pausesChildren(PubSubState state) {
    return isStopped(state) || state == PubSubState.ERROR;
  }

  private static boolean isStopped(PubSubState state) {
    return state == PubSubState.DISABLED || state == PubSubState.PAUSED;
  }

  private void compare(@Nullable LiveElement element) {
    PubSubState from = of(before, element);
    PubSubState to = of(after, element);
    if (from == to || (element != null && !seen.add(element))) {
      return;
    }
    moves.add(new Move(element, from, to));
    for (ElementKind kind :
        element == null ? List.of(ElementKind.CONNECTION) : Elements.childKinds(element.kind())) {
      after.children(element, kind).forEach(this::compare);
    }
  }

  /** What has stopped starts afresh when it may run again. */
  void forgetConditionsIn(WorkingCopy tree) {
    moves.stream()
        .filter(Move::stops)
        .forEach(move -> tree.setCondition(move.element(), Condition.STARTING));
  }

  /** Returns what stops, children first, and then the rest, parents first (STATE-14). */
  List<StateTransition> transitions() {
    return moves.stream()
        .sorted(Comparator.comparingInt(move -> move.stops() ? -move.depth() - 1 : move.depth()))
        .map(Move::transition)
        .toList();
  }
}
