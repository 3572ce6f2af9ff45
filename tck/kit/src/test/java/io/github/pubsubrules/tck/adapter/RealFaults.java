package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.call.RuleId.CALL_3;
import static io.github.pubsubrules.call.RuleId.META_2;
import static io.github.pubsubrules.call.RuleId.META_4;
import static io.github.pubsubrules.call.RuleId.PUB_1;
import static io.github.pubsubrules.call.RuleId.PUB_10;
import static io.github.pubsubrules.call.RuleId.PUB_9;
import static io.github.pubsubrules.call.RuleId.RNG_1;
import static io.github.pubsubrules.call.RuleId.UPD_3;
import static io.github.pubsubrules.call.RuleId.VER_1;
import static io.github.pubsubrules.call.RuleId.VER_2;
import static io.github.pubsubrules.call.RuleId.VER_4;
import static io.github.pubsubrules.tck.adapter.Deviation.CHANGING;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.UPDATE;
import static io.github.pubsubrules.tck.adapter.Deviation.VERSIONED;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.entryCode;
import static io.github.pubsubrules.tck.adapter.Deviation.fields;
import static io.github.pubsubrules.tck.adapter.Deviation.metaData;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.variables;
import static io.github.pubsubrules.tck.adapter.Deviation.version;
import static io.github.pubsubrules.tck.adapter.Fault.fault;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;

/** Faults that were seen in real stacks. */
final class RealFaults {
  static final Fault GOOD_AND_NOTHING =
      fault(
          PUB_1,
          "answering Good and doing nothing",
          on(
              "addVariables",
              request -> {
                Reply reply = request.proceed();
                request.store(request.before);
                return reply.status().isBad() ? reply : reply.withVersion(request.liveVersion());
              }));
  static final Fault MINOR_ON_REMOVAL =
      fault(
          PUB_9,
          "moving the minor on removal",
          version(
              "removeVariables",
              (request, next) ->
                  next.withMajorVersion(
                      request.oldDataSet().configurationVersion().majorVersion())));
  static final Fault MAJOR_ON_APPEND =
      fault(
          VER_4,
          "moving the major on append",
          version("addVariables", (request, next) -> next.withMajorVersion(next.minorVersion())));
  static final Fault VERSION_IGNORED =
      fault(
          CALL_3,
          "ignoring the version argument",
          before(VERSIONED, request -> request.with(1, request.liveVersion())));
  static final Fault BAD_INDEX_IS_GOOD =
      fault(
          PUB_10, "Good for a bad index", entryCode("removeVariables", BAD_INVALID_ARGUMENT, GOOD));
  static final Fault REPEAT_REMOVES_TWO =
      fault(
          PUB_10,
          "a repeated index that removes two fields",
          before(
              "removeVariables",
              request -> {
                // The next field has slid into the place of the removed one.
                Multiset<Long> seen = HashMultiset.create();
                request.withEntries(
                    request.entries(Long.class).stream().map(i -> i + seen.add(i, 1)).toList());
              }));
  static final Fault VERSION_REPEATS =
      fault(
          VER_2,
          "a version that repeats within a second",
          version("addVariables", (request, next) -> next.withMinorVersion(request.core.now())),
          version(
              "removeVariables",
              (request, next) ->
                  ConfigurationVersionDataType.of(request.core.now(), request.core.now())));
  static final Fault ALL_BASE_DATA_TYPE =
      fault(
          META_2,
          "typing every field as BaseDataType",
          fields(
              DERIVING,
              field ->
                  field
                      .withDataType(BuiltInType.VARIANT.dataType())
                      .withBuiltInType(BuiltInType.VARIANT.id())
                      .withMaxStringLength(0)),
          metaData(
              DERIVING,
              all ->
                  all.withStructureDataTypes(List.of())
                      .withEnumDataTypes(List.of())
                      .withSimpleDataTypes(List.of())));
  static final Fault REPLACES_EVERYTHING =
      fault(
          UPD_3,
          "a CloseAndUpdate that replaces the whole configuration",
          afterChange(
              UPDATE,
              request ->
                  request.store(
                      request
                          .file()
                          .withConfigurationVersion(
                              request.core.configuration().configurationVersion()))));
  static final Fault ANY_RANGE =
      fault(
          RNG_1,
          "accepting the range x:y",
          variables(entry -> isWellFormed(entry.indexRange()) ? entry : entry.withIndexRange("")));
  static final Fault NAME_TWICE =
      fault(
          META_4,
          "accepting a field name twice",
          // The core sees each alias with a number of its own, which is cut off afterwards.
          fields(DERIVING, field -> field.withName(field.name().replaceFirst("#\\d+$", ""))),
          before("addVariables", request -> numberAliases(request, 2)),
          before("addPublishedDataItems", request -> numberAliases(request, 1)));
  static final Fault COUNTERS =
      fault(
          VER_1,
          "versions that are counters",
          context(CHANGING, context -> context.withNow(VersionTime.NONE)));

  /** The faults of node-opcua-pubsub-server 0.19.2. */
  static final ImmutableList<Fault> NODE_OPCUA =
      ImmutableList.of(MINOR_ON_REMOVAL, BAD_INDEX_IS_GOOD, ANY_RANGE, NAME_TWICE, COUNTERS);

  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          GOOD_AND_NOTHING,
          MINOR_ON_REMOVAL,
          MAJOR_ON_APPEND,
          VERSION_IGNORED,
          BAD_INDEX_IS_GOOD,
          REPEAT_REMOVES_TWO,
          VERSION_REPEATS,
          ALL_BASE_DATA_TYPE,
          REPLACES_EVERYTHING,
          ANY_RANGE,
          NAME_TWICE,
          COUNTERS);

  private RealFaults() {}

  private static void numberAliases(Request request, int position) {
    request.with(
        position,
        Streams.mapWithIndex(
                request.list(position, String.class).stream(), (alias, i) -> alias + "#" + i)
            .toList());
  }

  static boolean isWellFormed(String range) {
    try {
      NumericRange.parse(range);
      return true;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }
}
