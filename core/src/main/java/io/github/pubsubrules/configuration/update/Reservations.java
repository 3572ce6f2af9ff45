package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.Maps;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** ReserveIds and its end (ID-1 to ID-4). */
final class Reservations {
  private Reservations() {}

  static Checked<Variant> defaultPublisherId(String transportProfileUri, CallContext context) {
    if (!context.transportProfileUris().contains(transportProfileUri)) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.ID_4,
          "the host does not list the transport profile " + quote(transportProfileUri));
    }
    UnsignedLong id = context.defaultPublisherId();
    return Checked.of(
        transportProfileUri.endsWith("-json")
            ? Variant.of(BuiltInType.STRING, id.toString())
            : Variant.of(BuiltInType.UINT64, id));
  }

  static ReserveIdsOutcome reserve(
      ConfigurationState state,
      String transportProfileUri,
      int groupCount,
      int writerCount,
      CallContext context) {
    Checked<Variant> publisherId = defaultPublisherId(transportProfileUri, context);
    Result status = MethodChecks.firstRefusal(MethodChecks.access(context), publisherId.result());
    if (status.isBad()) {
      return refused(state, status);
    }
    Change change = new Change(state);
    Checked<List<Integer>> groupIds = take(change, ElementKind.WRITER_GROUP, groupCount);
    Checked<List<Integer>> writerIds = take(change, ElementKind.WRITER, writerCount);
    status = MethodChecks.firstRefusal(groupIds.result(), writerIds.result());
    if (status.isBad()) {
      return refused(state, status);
    }
    ConfigurationState after =
        state.withReservations(
            with(state.reservedWriterGroupIds(), groupIds.value(), context.session()),
            with(state.reservedDataSetWriterIds(), writerIds.value(), context.session()));
    return ImmutableReserveIdsOutcome.builder()
        .status(Result.GOOD)
        .state(after.equals(state) ? state : after)
        .defaultPublisherId(publisherId.value())
        .writerGroupIds(groupIds.value())
        .dataSetWriterIds(writerIds.value())
        .build();
  }

  private static ReserveIdsOutcome refused(ConfigurationState state, Result status) {
    return ImmutableReserveIdsOutcome.builder()
        .status(status)
        .state(state)
        .defaultPublisherId(Variant.NULL)
        .build();
  }

  private static Checked<List<Integer>> take(Change change, ElementKind kind, int count) {
    if (count < 0) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT, RuleId.ID_1, count + " is not a number of ids");
    }
    IdPool pool = change.pool(kind);
    List<Integer> ids = new ArrayList<>();
    while (ids.size() < count) {
      OptionalInt id = pool.lowestFree();
      if (id.isEmpty()) {
        return Checked.refused(
            StatusCode.BAD_RESOURCE_UNAVAILABLE,
            RuleId.ID_1,
            count + " ids for a " + kind + " are wanted, and " + ids.size() + " are free");
      }
      pool.withhold(id.getAsInt());
      ids.add(id.getAsInt());
    }
    return Checked.of(ids);
  }

  private static Map<Integer, String> with(
      Map<Integer, String> reservations, List<Integer> ids, String session) {
    Map<Integer, String> all = new LinkedHashMap<>(reservations);
    ids.forEach(id -> all.put(id, session));
    return all;
  }

  static ConfigurationState release(ConfigurationState state, String session) {
    ConfigurationState after =
        state.withReservations(
            Maps.filterValues(state.reservedWriterGroupIds(), owner -> !owner.equals(session)),
            Maps.filterValues(state.reservedDataSetWriterIds(), owner -> !owner.equals(session)));
    return after.equals(state) ? state : after;
  }
}
