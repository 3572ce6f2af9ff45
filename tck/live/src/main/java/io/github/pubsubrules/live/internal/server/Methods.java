package io.github.pubsubrules.live.internal.server;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.milo.client.MethodResult;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.Placed;
import io.github.pubsubrules.milo.client.internal.WireCall;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Calls the server's methods, and learns from the answers which of them it really has. A case that
 * needs one which is missing or withheld is skipped.
 */
public final class Methods {
  // A missing or hanging method must not cost a set-up, or a time-out, in every case.
  private static final int TRIES = 3;
  private static final int CURRENT_WRITE = 0x2;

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

  private final Sessions sessions;
  private final ModelNodes nodes;
  private final Set<Member> working = new HashSet<>();
  private final Multiset<Member> misses = HashMultiset.create();

  Methods(Sessions sessions, ModelNodes nodes) {
    this.sessions = sessions;
    this.nodes = nodes;
  }

  /** Returns whether it is still worth a try. */
  boolean mayExist(Member member) {
    return misses.count(member) < TRIES;
  }

  boolean hasWorked(Member member) {
    return working.contains(member);
  }

  boolean hasOnlyMissed(Member member) {
    return misses.contains(member) && !hasWorked(member);
  }

  /** Gives each method its tries anew, since it may have disliked only its arguments. */
  public void forgetMisses() {
    misses.clear();
  }

  /** Calls a method of the table. */
  @CanIgnoreReturnValue
  public MethodResult call(Caller caller, MethodCall call) throws NoAnswerException {
    Member member = Member.of(call.method());
    WireCall wire = new WireCall(call, nodes);
    MethodResult result = wire.resultOf(call(caller, call.object(), member, wire.arguments()));
    checkEntries(caller, member, result.results());
    return result;
  }

  /** Removes a connection, a data set or a folder by its NodeId, since names may be ambiguous. */
  public void remove(Placed node) throws NoAnswerException {
    var unused =
        call(
            Caller.MAIN,
            node.parent(),
            Member.of(SetUpMethods.removalOf(node)),
            WireValue.of(BuiltInType.NODE_ID, node.node().nodeId()));
  }

  Answer call(Caller caller, ObjectPath path, Member member, WireValue... arguments)
      throws NoAnswerException {
    Optional<Child> object = nodes.objectOf(member.type(), path);
    Optional<Child> method = nodeOf(path, member);
    // An element of another type, such as a reader without targets, says nothing about the method.
    if (method.isEmpty()
        && !path.names().isEmpty()
        && object.filter(node -> node.mayBeOf(Set.of(member.type().nodeId()))).isEmpty()) {
      throw new CannotRunException("the server has no node to call " + member + " on");
    }
    NodeId methodId = found(method, member);
    return send(
        caller,
        "the call of " + member,
        member,
        session -> session.call(object.orElseThrow().nodeId(), methodId, arguments));
  }

  Optional<Child> nodeOf(ObjectPath path, Member member) {
    return nodes
        .objectOf(member.type(), path)
        .flatMap(
            object ->
                path.names().isEmpty()
                    ? nodes.lastingChild(object, member.name())
                    : nodes.child(object, member.name()));
  }

  /**
   * Writes a data set's PublishedData.
   *
   * @param mayRefuse whether Bad_NotWritable can be a rule's answer
   */
  public StatusCode writePublishedData(
      Caller caller,
      ElementPath dataSet,
      List<PublishedVariableDataType> entries,
      boolean mayRefuse)
      throws NoAnswerException {
    Member member = Member.PUBLISHED_DATA;
    return write(
        caller,
        member,
        nodeOf(ObjectPath.of(dataSet), member),
        WireValue.ofStructures(entries),
        mayRefuse);
  }

  /** Writes the Filter of a data set of events. */
  public StatusCode writeFilter(Caller caller, ElementPath dataSet, ContentFilter filter)
      throws NoAnswerException {
    Optional<Child> node = nodeOf(ObjectPath.of(dataSet), Member.FILTER);
    return write(caller, Member.FILTER, node, WireValue.ofStructure(filter), false);
  }

  public StatusCode writeExtensionField(Caller caller, ObjectPath field, Variant value)
      throws NoAnswerException {
    return write(caller, Member.EXTENSION_FIELD, nodes.find(field), WireValue.of(value), false);
  }

  private StatusCode write(
      Caller caller, Member member, Optional<Child> node, WireValue value, boolean mayRefuse)
      throws NoAnswerException {
    NodeId property = found(node, member);
    boolean hasWorked = hasWorked(member);
    // Some servers answer Bad_UserAccessDenied for what nobody may write.
    if (!hasWorked && isReadOnly(property)) {
      throw missing(member, "is not writable");
    }
    StatusCode status =
        send(caller, "the write of " + member, member, session -> session.write(property, value))
            .status();
    if (status.equals(StatusCode.BAD_NOT_WRITABLE) && !hasWorked) {
      working.remove(member);
      if (!mayRefuse) {
        throw missing(member, "is not writable");
      }
    }
    return status;
  }

  private boolean isReadOnly(NodeId variable) {
    return sessions
        .ask(
            "the read of an AccessLevel",
            session -> session.read(List.of(variable), AttributeId.ACCESS_LEVEL))
        .get(0)
        .value(0)
        .scalar(Long.class)
        .filter(level -> (level & CURRENT_WRITE) == 0)
        .isPresent();
  }

  private NodeId found(Optional<Child> node, Member member) {
    if (!mayExist(member)) {
      throw new CannotRunException("needs " + member);
    }
    return node.orElseThrow(() -> missing(member, "is missing")).nodeId();
  }

  private Answer send(Caller caller, String what, Member member, Sessions.Request<Answer> request)
      throws NoAnswerException {
    Answer answer;
    try {
      answer = sessions.send(caller.session(), what, request);
    } catch (NoAnswerException e) {
      misses.add(member);
      throw e;
    }
    StatusCode status = answer.status();
    // Bad_InternalError from a method that has worked before is a fault, and no excuse.
    if (NOT_OFFERED.contains(status)
        || (status.equals(StatusCode.BAD_INTERNAL_ERROR) && !working.contains(member))) {
      throw missing(member, "answers " + status);
    }
    if (isWithheld(caller, status)) {
      throw new CannotRunException(
          member + " answers " + status + "; " + sessions.rightsAdvice().against(status));
    }
    working.add(member);
    return answer;
  }

  /** Skips the case if the server lacks, or withholds, what one of its entries asks for. */
  static void checkEntries(Caller caller, Member member, List<StatusCode> results) {
    for (StatusCode result : results) {
      if (isWithheld(caller, result)) {
        // The call itself was allowed, so another login is not what is missing.
        throw new CannotRunException(
            member
                + " answers "
                + result
                + " for an entry; allow what the entry names, or name a spare Variable with --variable");
      }
      if (NOT_OFFERED.contains(result)) {
        throw new CannotRunException(member + " answers " + result + " for an entry");
      }
    }
  }

  private static boolean isWithheld(Caller caller, StatusCode status) {
    return caller.rights() == Rights.ALL && NOT_ALLOWED.contains(status);
  }

  private CannotRunException missing(Member member, String how) {
    if (!working.contains(member)) {
      misses.add(member);
    }
    return new CannotRunException("the server's " + member + " " + how);
  }
}
