package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Calls the server's methods, and learns from the answers which of them it really has. */
final class Methods {
  // A missing or hanging method must not cost a set-up, or a time-out, in every case.
  private static final int TRIES = 3;
  private static final ImmutableSet<StatusCode> NOT_OFFERED =
      ImmutableSet.of(
          StatusCode.BAD_NOT_IMPLEMENTED,
          StatusCode.BAD_NOT_SUPPORTED,
          StatusCode.BAD_METHOD_INVALID,
          StatusCode.of(0x8111_0000L), // Bad_NotExecutable
          StatusCode.of(0x8073_0000L), // Bad_WriteNotSupported
          StatusCode.of(0x800B_0000L)); // Bad_ServiceUnsupported
  private static final ImmutableSet<StatusCode> NOT_ALLOWED =
      ImmutableSet.of(
          StatusCode.BAD_USER_ACCESS_DENIED,
          StatusCode.of(0x80E6_0000L)); // Bad_SecurityModeInsufficient

  /** Who calls. */
  record Caller(String session, Rights rights) {
    static final Caller MAIN = new Caller(Sessions.MAIN, Rights.ALL);
  }

  private final Sessions sessions;
  private final Nodes nodes;
  private final Set<String> working = new HashSet<>();
  private final Multiset<String> misses = HashMultiset.create();

  Methods(Sessions sessions, Nodes nodes) {
    this.sessions = sessions;
    this.nodes = nodes;
  }

  /** Returns whether a method of this name is still worth a try. */
  boolean mayExist(String name) {
    return misses.count(name) < TRIES;
  }

  /** Calls a method of the file or the folder. Skips the case if the caller has no such method. */
  Answer callFixed(Caller caller, Optional<NodeId> object, String name, WireValue... arguments)
      throws NoAnswerException {
    NodeId method = found(nodes.fixed(object, name), name);
    return send(caller, name, session -> session.call(object.orElseThrow(), method, arguments));
  }

  /** Calls a method of an element. Skips the case if the caller has no such method. */
  Answer call(Caller caller, Optional<NodeId> object, String name, WireValue... arguments)
      throws NoAnswerException {
    if (object.isEmpty()) {
      throw new CannotRunException("the server has no node to call " + name + " on");
    }
    NodeId method = found(nodes.child(object, name), name);
    return send(caller, name, session -> session.call(object.get(), method, arguments));
  }

  /** Writes a Property. {@code mayRefuse} says that Bad_NotWritable can be a rule's answer. */
  Answer write(
      Caller caller, Optional<NodeId> object, String name, WireValue value, boolean mayRefuse)
      throws NoAnswerException {
    NodeId property = found(nodes.child(object, name), name);
    boolean hasWorked = working.contains(name);
    Answer answer = send(caller, name, session -> session.write(property, value));
    if (answer.status().equals(StatusCode.BAD_NOT_WRITABLE) && !hasWorked) {
      working.remove(name);
      if (!mayRefuse) {
        throw missing(name, "is not writable");
      }
    }
    return answer;
  }

  private NodeId found(Optional<NodeId> node, String name) {
    if (!mayExist(name)) {
      throw new CannotRunException("needs " + name);
    }
    return node.orElseThrow(() -> missing(name, "is missing"));
  }

  private Answer send(Caller caller, String name, Sessions.Request<Answer> request)
      throws NoAnswerException {
    Answer answer;
    try {
      answer = sessions.send(caller.session(), request);
    } catch (NoAnswerException e) {
      misses.add(name);
      throw e;
    }
    StatusCode status = answer.status();
    // Bad_InternalError from a method that has worked before is a fault, and no excuse.
    if (NOT_OFFERED.contains(status)
        || (status.equals(StatusCode.BAD_INTERNAL_ERROR) && !working.contains(name))) {
      throw missing(name, "answers " + status);
    }
    checkAllowed(caller, name, status);
    working.add(name);
    return answer;
  }

  /** Skips the case if the server lacks, or withholds, what one of its entries asks for. */
  static List<StatusCode> results(Caller caller, String name, WireValue output) {
    List<StatusCode> results = output.list(StatusCode.class);
    for (StatusCode result : results) {
      checkAllowed(caller, name, result);
      if (NOT_OFFERED.contains(result)) {
        throw new CannotRunException(name + " answers " + result + " for an entry");
      }
    }
    return results;
  }

  private static void checkAllowed(Caller caller, String name, StatusCode status) {
    if (caller.rights() == Rights.ALL && NOT_ALLOWED.contains(status)) {
      throw new CannotRunException(
          name + " answers " + status + "; try a --user who may configure, and security");
    }
  }

  private CannotRunException missing(String name, String how) {
    if (!working.contains(name)) {
      misses.add(name);
    }
    return new CannotRunException("the server's " + name + " " + how);
  }
}
