package io.github.pubsubrules.live.internal.adapt;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.ua.NodeId;

/**
 * One way in which a case was not run to the letter, with the reason that skips a case which
 * depends on it.
 */
public sealed interface Difference {
  String reason();

  record Supplemented(Supplement supplement) implements Difference {
    @Override
    public String reason() {
      return "it depends on what the server does its own way: it wants " + supplement;
    }
  }

  record Dropped(String member) implements Difference {
    @Override
    public String reason() {
      return "it depends on a member that the server drops: " + member;
    }
  }

  record Unsent(String member) implements Difference {
    @Override
    public String reason() {
      return "it depends on a member that no method of the server can set: " + member;
    }
  }

  record Unshown(String member) implements Difference {
    @Override
    public String reason() {
      return "it depends on a member that the server's nodes do not show: " + member;
    }
  }

  /** The server's versions do not follow its clock. */
  record OtherUnit() implements Difference {
    @Override
    public String reason() {
      return "it depends on another rule: versions must be times, as VER-1 says";
    }
  }

  /** A Variable of the case whose stand-in has these attributes. */
  record StandIn(NodeId variable, VariableAttributes attributes, int rankOfScalars, String reason)
      implements Difference {}
}
