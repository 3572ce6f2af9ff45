package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import com.google.common.collect.Maps;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A plain, slow model of the configuration's methods. It shares no code with the rules, except for
 * the level of a change of metadata, and searches the whole tree for every question.
 */
record Model(
    PubSubConfiguration2DataType configuration,
    Map<Integer, String> groupIds,
    Map<Integer, String> writerIds) {
  /** What a method answers: its code, the state after it, and its outputs. */
  record Answer(StatusCode status, List<StatusCode> codes, List<?> outputs, Model state) {
    static Answer refused(StatusCode status, Model state) {
      return new Answer(status, List.of(), List.of(), state);
    }
  }

  static Model of(ConfigurationState state) {
    return new Model(
        state.configuration(), state.reservedWriterGroupIds(), state.reservedDataSetWriterIds());
  }

  Model closeSession(String session) {
    return new Model(
        configuration,
        Maps.filterValues(groupIds, s -> !s.equals(session)),
        Maps.filterValues(writerIds, s -> !s.equals(session)));
  }

  /** The outputs are the default PublisherId and the two lists of ids. */
  Answer reserveIds(String profile, int groups, int writers, CallContext context) {
    if (!context.mayConfigure()) {
      return Answer.refused(BAD_USER_ACCESS_DENIED, this);
    }
    if (!context.transportProfileUris().contains(profile)) {
      return Answer.refused(BAD_INVALID_ARGUMENT, this);
    }
    Element root = Element.root(configuration);
    List<Integer> newGroups =
        free(root, WRITER_GROUP, groupIds.keySet()).limit(groups).boxed().toList();
    List<Integer> newWriters =
        free(root, WRITER, writerIds.keySet()).limit(writers).boxed().toList();
    if (newGroups.size() < groups || newWriters.size() < writers) {
      return Answer.refused(BAD_RESOURCE_UNAVAILABLE, this);
    }
    Model after = new Model(configuration, new HashMap<>(groupIds), new HashMap<>(writerIds));
    newGroups.forEach(id -> after.groupIds.put(id, context.session()));
    newWriters.forEach(id -> after.writerIds.put(id, context.session()));
    return new Answer(
        GOOD,
        List.of(),
        List.of(defaultPublisherId(profile, context), newGroups, newWriters),
        after);
  }

  static IntStream free(Element root, ElementKind kind, Set<Integer> taken) {
    List<Integer> used = root.all(kind).stream().map(Element::number).toList();
    return IntStream.rangeClosed(0x8000, 0xFFFF)
        .filter(id -> !used.contains(id) && !taken.contains(id));
  }

  static Variant defaultPublisherId(String profile, CallContext context) {
    return profile.endsWith("-json")
        ? Variant.of(BuiltInType.STRING, context.defaultPublisherId().toString())
        : Variant.of(BuiltInType.UINT64, context.defaultPublisherId());
  }
}
