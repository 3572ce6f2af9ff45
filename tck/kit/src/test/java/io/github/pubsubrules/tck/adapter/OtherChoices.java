package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.ADDING_TARGETS;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.LISTED;
import static io.github.pubsubrules.tck.adapter.Deviation.UPDATE;
import static io.github.pubsubrules.tck.adapter.Deviation.VERSIONED;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.entries;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.tck.adapter.Deviation.variables;
import static io.github.pubsubrules.tck.adapter.Deviation.version;
import static io.github.pubsubrules.ua.StatusCode.BAD_ATTRIBUTE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A correct stack that goes the other way wherever the specification lets it. */
final class OtherChoices {

  private OtherChoices() {}

  static List<Deviation> all() {
    return Stream.of(badMethodResults(), withGoodMethodResults()).flatMap(List::stream).toList();
  }

  static List<Deviation> withGoodMethodResults() {
    return Stream.of(
            calls(),
            OtherDataSetChoices.publisher(),
            OtherDataSetChoices.subscriber(),
            OtherUpdateChoices.all())
        .flatMap(List::stream)
        .toList();
  }

  /** CALL-6 and UPD-11: a call that has no effect is Bad. This hides the entries' own codes. */
  private static List<Deviation> badMethodResults() {
    return List.of(
        replying(
            LISTED,
            (request, reply) ->
                !reply.results().isEmpty() && reply.results().stream().allMatch(StatusCode::isBad)
                    ? Reply.of(reply.results().get(0))
                    : reply),
        replying(
            UPDATE,
            (request, reply) ->
                request.argument(1, Boolean.class)
                        && reply.results().stream().anyMatch(StatusCode::isBad)
                    ? Reply.of(BAD_INVALID_ARGUMENT)
                    : reply));
  }

  private static List<Deviation> calls() {
    return List.of(
        // CALL-3, for the target methods
        before(
            ".*TargetVariables",
            request -> {
              long major =
                  request.argument(1, ConfigurationVersionDataType.class).majorVersion().value();
              if (major == 0 || major == request.liveVersion().majorVersion().value()) {
                request.with(1, request.liveVersion());
              }
            }),
        // CALL-7
        on(
            VERSIONED,
            request ->
                request.argument(1, Object.class).equals(request.liveVersion())
                    ? request.proceed()
                    : Reply.of(BAD_INVALID_STATE)),
        // VER-3
        version(
            "addVariables",
            (request, next) ->
                next.majorVersion().equals(next.minorVersion())
                        || next.minorVersion().equals(request.core.now())
                    ? next
                    : next.withMinorVersion(
                        next.minorVersion().next(VersionTime.NONE).orElse(VersionTime.MAX))),
        // VER-6
        on(
            "classifyChange",
            request ->
                request.proceed(ChangeLevel.class) == ChangeLevel.MINOR
                        && request.argument(0, DataSetMetaDataType.class).fields().size()
                            == request.argument(1, DataSetMetaDataType.class).fields().size()
                    ? ChangeLevel.MAJOR
                    : request.proceed(ChangeLevel.class)),
        // NODE-1, NODE-2
        replying(
            DERIVING,
            (request, reply) ->
                Request.withResults(
                    reply,
                    Streams.zip(
                            request.entries(PublishedVariableDataType.class).stream(),
                            reply.results().stream(),
                            (entry, code) ->
                                !code.equals(BAD_NODE_ID_INVALID)
                                    ? code
                                    : request
                                            .core
                                            .context
                                            .addressSpace()
                                            .exists(entry.publishedVariable())
                                        ? BAD_ATTRIBUTE_ID_INVALID
                                        : BAD_NODE_ID_UNKNOWN)
                        .toList())),
        on(
            "parseNodeId",
            request ->
                request.argument(0, String.class).startsWith("ns=0;")
                    ? Optional.empty()
                    : request.proceed(Object.class)),
        // RNG-2: a surplus dimension on an array that can grow shows only in the DataSet
        entries(
            DERIVING,
            PublishedVariableDataType.class,
            (request, entry) ->
                request
                        .core
                        .context
                        .addressSpace()
                        .variable(entry.publishedVariable())
                        .filter(node -> node.arrayDimensions().equals(List.of(0L)))
                        .isPresent()
                    ? entry.withIndexRange(
                        entry.indexRange().replaceFirst("^(\\d+),\\d+,\\d+$", "$1"))
                    : entry),
        // RNG-4: an array with dimensions is fixed
        context(
            DERIVING + "|" + ADDING_TARGETS,
            context -> {
              InMemoryAddressSpace real = (InMemoryAddressSpace) context.addressSpace();
              InMemoryAddressSpace.Builder seen = real.toBuilder();
              Maps.filterValues(
                      real.variables(),
                      node ->
                          !node.arrayDimensions().isEmpty() && !node.arrayDimensions().contains(0L))
                  .keySet()
                  .forEach(
                      id ->
                          seen.property(
                              id,
                              QualifiedName.parse("FixedSizeArray"),
                              Variant.of(BuiltInType.BOOLEAN, true)));
              return context.withAddressSpace(seen.build());
            }),
        // RNG-1
        variables(
            entry ->
                entry.withIndexRange(
                    entry
                        .indexRange()
                        .replaceFirst("^(\\d+:\\d+):\\d+$", "$1")
                        .replaceFirst("^0\\d", "-"))));
  }
}
