package io.github.pubsubrules.live.internal.run;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.live.internal.adapt.ElementsByPath;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.MethodGuard;
import io.github.pubsubrules.live.internal.guard.Reservations;
import io.github.pubsubrules.live.internal.server.Caller;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.SetUpMethods;
import io.github.pubsubrules.live.internal.variables.CaseVariables;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.client.MethodResult;
import io.github.pubsubrules.milo.client.internal.Placed;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Makes one case's calls, and notes in its attempt what the answers show about the server. */
final class CaseCalls {
  private static final ImmutableSet<String> OF_A_TEMPLATE =
      ImmutableSet.of(
          "PublishedDataSetDataType.DataSetMetaData", "PublishedDataSetDataType.DataSetSource");

  private final Server server;
  private final Guard guard;
  private final ReadBack state;
  private final OpenFiles files;
  private final CaseVariables variables;
  private final Attempt attempt;
  private final Remains remains;
  private boolean loading;
  private @Nullable String unsupportedProfile;

  CaseCalls(
      Server server,
      Guard guard,
      ReadBack state,
      OpenFiles files,
      CaseVariables variables,
      Attempt attempt) {
    this.server = server;
    this.guard = guard;
    this.state = state;
    this.files = files;
    this.variables = variables;
    this.attempt = attempt;
    remains = new Remains(server);
  }

  /** Says whether the coming calls make the case's starting configuration. */
  void setLoading(boolean loading) {
    this.loading = loading;
  }

  boolean isLoading() {
    return loading;
  }

  /** Calls a method of the table, if the guard lets it. */
  Reply call(Caller caller, MethodCall call) throws Exception {
    return guarded(
        caller,
        loading && call.method() == SetUpMethods.CREATE_FROM_TEMPLATE ? forSetUp(call) : call);
  }

  /** A template will not do if the server lacks that method, or the stand-ins do not fit it. */
  private MethodCall forSetUp(MethodCall template) {
    if (server.offers(Feature.of(template.method())) && variables.differing().isEmpty()) {
      return SetUpMethods.withSubstitutes(template);
    }
    attempt.lost.addUnsent(OF_A_TEMPLATE);
    return SetUpMethods.withoutTemplate(template);
  }

  private Reply guarded(Caller caller, MethodCall call) throws Exception {
    if (!server.offers(Feature.of(call.method()))) {
      throw new CannotRunException("needs " + Feature.of(call.method()));
    }
    new MethodGuard(guard, this::isDisabled).check(call);
    for (ObjectPath path : Iterables.filter(call.arguments(), ObjectPath.class)) {
      if (path.element().filter(state::lacksNode).isPresent()) {
        throw new CannotRunException("the server has no node for " + path);
      }
    }
    noteProfiles(call.arguments());
    List<Placed> atRisk = remains.atRiskIn(call);
    Reply reply = create(ElementsByPath.of(call), () -> replyOf(call.method(), send(caller, call)));
    if (!Attempt.isRefusal(reply)) {
      attempt.accepted.add(Feature.of(call.method()));
      remains.suspect(atRisk);
    }
    return reply;
  }

  private boolean isDisabled(ElementPath connection) {
    return server
        .elements()
        .stateOf(ObjectPath.of(connection))
        .equals(Optional.of(PubSubState.DISABLED));
  }

  /** Makes a call that may create these elements, and looks whether they arrive whole. */
  Reply create(ListMultimap<ElementPath, Object> sent, Callable<Reply> call) throws Exception {
    noteProfiles(sent.values());
    attempt.sentConnectionOrChild |=
        sent.keySet().stream()
            .anyMatch(path -> path.kind() == ElementKind.CONNECTION || path.parent().isPresent());
    // The set-up is compared as a whole, and an open handle may keep the file from being read.
    if (loading || sent.isEmpty() || files.wereOpened()) {
      return change(call);
    }
    sent.keySet().removeAll(ElementsByPath.of(state.configuration()).keySet());
    Reply reply = change(call);
    if (!reply.status().isBad()) {
      state.compareWith(sent);
    }
    return reply;
  }

  private MethodResult send(Caller caller, MethodCall call) throws IOException {
    if (!Reservations.areMadeBy(call.method())) {
      return server.methods().call(caller, call);
    }
    server.sessions().leaveToServer(caller.session(), server.reservedIds());
    return server
        .reservedIds()
        .retry(() -> server.methods().call(caller, call), result -> result.status().isBad());
  }

  private static Reply replyOf(PubSubMethod method, MethodResult result) {
    List<Object> sent = result.outputs().stream().flatMap(Optional::stream).toList();
    if (sent.size() == method.outputs().size()) {
      return Reply.of(method, result.status(), sent);
    }
    // A missing output should fail only the cases that are about it.
    Reply reply = Reply.of(result.status(), result.results());
    for (ConfigurationVersionDataType version :
        Iterables.filter(sent, ConfigurationVersionDataType.class)) {
      reply = reply.withVersion(version);
    }
    return reply;
  }

  /** A server may refuse whatever has a transport profile that it does not claim. */
  void noteProfiles(Collection<?> sent) {
    for (Object value : sent) {
      // The cases that leave a connection's profile to the server have a UDP address.
      Object profile =
          value instanceof PubSubConnectionDataType connection
              ? Objects.requireNonNullElse(
                  Strings.emptyToNull(connection.transportProfileUri()), TransportProfiles.UDP_UADP)
              : value;
      if (profile instanceof String uri && server.lacksProfile(uri)) {
        unsupportedProfile = uri;
      }
    }
  }

  /** Makes a call after which nothing that was read holds any more. */
  @CanIgnoreReturnValue
  Reply change(Callable<Reply> call) throws Exception {
    try {
      Reply reply = call.call();
      variables.checkAccepted(reply.results());
      if (unsupportedProfile != null && Attempt.isRefusal(reply)) {
        throw new CannotRunException(
            "needs a transport profile that the server does not list: " + unsupportedProfile);
      }
      if (!loading) {
        attempt.noteReply(reply);
      }
      return reply;
    } catch (IllegalArgumentException e) {
      throw new CannotRunException("the call cannot be encoded: " + e.getMessage());
    } finally {
      state.forget();
    }
  }

  void removeRemains() {
    remains.remove();
  }
}
