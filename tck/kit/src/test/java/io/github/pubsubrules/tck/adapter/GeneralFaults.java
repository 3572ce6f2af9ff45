package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.CALL_3;
import static io.github.pubsubrules.call.RuleId.CALL_4;
import static io.github.pubsubrules.call.RuleId.CALL_5;
import static io.github.pubsubrules.call.RuleId.CALL_8;
import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.NODE_2;
import static io.github.pubsubrules.call.RuleId.RNG_2;
import static io.github.pubsubrules.call.RuleId.RNG_3;
import static io.github.pubsubrules.call.RuleId.TREE_1;
import static io.github.pubsubrules.call.RuleId.TREE_2;
import static io.github.pubsubrules.call.RuleId.TREE_3;
import static io.github.pubsubrules.call.RuleId.TREE_4;
import static io.github.pubsubrules.call.RuleId.TREE_5;
import static io.github.pubsubrules.call.RuleId.VER_1;
import static io.github.pubsubrules.call.RuleId.VER_5;
import static io.github.pubsubrules.call.RuleId.VER_7;
import static io.github.pubsubrules.call.RuleId.VER_8;
import static io.github.pubsubrules.tck.adapter.Deviation.ADDING_TARGETS;
import static io.github.pubsubrules.tck.adapter.Deviation.CHANGING;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.LISTED;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.entryCode;
import static io.github.pubsubrules.tck.adapter.Deviation.fields;
import static io.github.pubsubrules.tck.adapter.Deviation.methodCode;
import static io.github.pubsubrules.tck.adapter.Deviation.nodes;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.tck.adapter.Deviation.version;
import static io.github.pubsubrules.tck.adapter.Fault.fault;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Wrong implementations of the CALL, VER, RNG, NODE and TREE rules. */
final class GeneralFaults {
  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              RuleId.FILE_6,
              "stores every element",
              Deviation.on("restart", request -> Optional.of(request.file()))),
          fault(
              CALL_1,
              "lets anyone configure",
              context(CHANGING + "|reserveIds", context -> context.withMayConfigure(true))),
          fault(
              CALL_2, "answers Good to an empty list", methodCode(LISTED, BAD_NOTHING_TO_DO, GOOD)),
          fault(
              CALL_3,
              "compares the major alone",
              before(
                  "(add|remove)Variables",
                  request ->
                      request.with(
                          1,
                          request
                              .argument(1, ConfigurationVersionDataType.class)
                              .withMinorVersion(request.liveVersion().minorVersion())))),
          fault(
              CALL_4,
              "repeats a Bad method result for each entry",
              replying(
                  LISTED,
                  (request, reply) ->
                      reply.status().isBad()
                          ? Reply.of(
                              reply.status(),
                              Collections.nCopies(
                                  request.entries(Object.class).size(), reply.status()))
                          : reply)),
          fault(
              CALL_5,
              "returns no results when all are Good",
              replying(
                  LISTED,
                  (request, reply) ->
                      reply.results().stream().allMatch(StatusCode::isGood)
                          ? Request.withResults(reply, List.of())
                          : reply)),
          fault(
              CALL_5,
              "returns the results of a removal from the highest index down",
              before(
                  "removeVariables",
                  request ->
                      request.withEntries(
                          request.entries(Long.class).stream()
                              .sorted(Comparator.reverseOrder())
                              .toList()))),
          fault(
              CALL_8,
              "calls an unusable name a duplicate",
              methodCode(
                  "addPublishedDataItems",
                  BAD_INVALID_ARGUMENT,
                  StatusCode.BAD_BROWSE_NAME_DUPLICATED)),
          fault(
              VER_1,
              "counts seconds from 1970",
              context(
                  CHANGING,
                  context ->
                      context.withNow(
                          VersionTime.of(
                              Math.min(
                                  VersionTime.MAX.value(),
                                  context.now().toInstant().getEpochSecond()))))),
          fault(
              VER_5,
              "leaves the minor behind the major",
              version(
                  "removeVariables",
                  (request, next) ->
                      next.withMinorVersion(
                          request.oldDataSet().configurationVersion().minorVersion()))),
          fault(
              VER_5,
              "classifies a change by the number of fields",
              on(
                  "classifyChange",
                  request ->
                      request.argument(1, DataSetMetaDataType.class).fields().size()
                              < request.argument(0, DataSetMetaDataType.class).fields().size()
                          ? ChangeLevel.MAJOR
                          : ChangeLevel.MINOR)),
          fault(
              VER_7,
              "decodes equal versions alone",
              on(
                  "canDecode",
                  request ->
                      request.argument(0, Object.class).equals(request.argument(1, Object.class)))),
          fault(
              VER_8,
              "keeps the version out of the metadata",
              on(
                  "dataSetVersion",
                  request ->
                      request
                          .live(PublishedDataSetDataType.class)
                          .map(PublishedDataSetDataType::configurationVersion)),
              on(
                  "dataSet",
                  request ->
                      request
                          .live(PublishedDataSetDataType.class)
                          .map(
                              dataSet ->
                                  dataSet.withDataSetMetaData(
                                      dataSet
                                          .dataSetMetaData()
                                          .withConfigurationVersion(
                                              ConfigurationVersionDataType.of(0, 0)))))),
          fault(
              RNG_2,
              "takes a range on a scalar",
              nodes(DERIVING, node -> node.valueRank() == -1 ? node.withValueRank(-2) : node),
              fields(DERIVING, field -> field.valueRank() == -2 ? field.withValueRank(-1) : field)),
          fault(
              RNG_3,
              "does not look at an array's length",
              nodes(
                  DERIVING + "|" + ADDING_TARGETS,
                  node ->
                      node.withArrayDimensions(
                          Collections.nCopies(node.arrayDimensions().size(), 0L)))),
          fault(
              NODE_1,
              "calls an unknown node invalid",
              entryCode(CHANGING, BAD_NODE_ID_UNKNOWN, BAD_NODE_ID_INVALID)),
          fault(
              NODE_2,
              "ends a text identifier at a semicolon",
              before(
                  "parseNodeId",
                  request ->
                      request.with(
                          0,
                          request
                              .argument(0, String.class)
                              .replaceFirst("(\\bs=[^;]*);.*", "$1")))),
          overlooking(TREE_1, "names that are used twice"),
          overlooking(TREE_2, "ids that are used twice"),
          overlooking(TREE_3, "unsound data sets"),
          overlooking(TREE_4, "references to missing data sets"),
          overlooking(TREE_5, "settings that cannot work"));

  private GeneralFaults() {}

  private static Fault overlooking(RuleId rule, String what) {
    return fault(
        rule,
        "has a check that overlooks " + what,
        on(
            "checkConfiguration",
            request ->
                Sets.difference(request.core.checkConfiguration(request.file()), Set.of(rule))));
  }
}
