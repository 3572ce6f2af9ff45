package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.call.RuleId.FILE_1;
import static io.github.pubsubrules.call.RuleId.FILE_2;
import static io.github.pubsubrules.call.RuleId.FILE_3;
import static io.github.pubsubrules.call.RuleId.FILE_4;
import static io.github.pubsubrules.call.RuleId.ID_1;
import static io.github.pubsubrules.call.RuleId.ID_2;
import static io.github.pubsubrules.call.RuleId.ID_3;
import static io.github.pubsubrules.call.RuleId.REF_1;
import static io.github.pubsubrules.call.RuleId.REF_2;
import static io.github.pubsubrules.call.RuleId.REF_5;
import static io.github.pubsubrules.call.RuleId.UPD_1;
import static io.github.pubsubrules.call.RuleId.UPD_10;
import static io.github.pubsubrules.call.RuleId.UPD_11;
import static io.github.pubsubrules.call.RuleId.UPD_12;
import static io.github.pubsubrules.call.RuleId.UPD_13;
import static io.github.pubsubrules.call.RuleId.UPD_14;
import static io.github.pubsubrules.call.RuleId.UPD_15;
import static io.github.pubsubrules.call.RuleId.UPD_5;
import static io.github.pubsubrules.call.RuleId.UPD_6;
import static io.github.pubsubrules.call.RuleId.UPD_7;
import static io.github.pubsubrules.call.RuleId.UPD_8;
import static io.github.pubsubrules.call.RuleId.UPD_9;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MATCH;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.tck.adapter.Deviation.UPDATE;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.entriesOfFile;
import static io.github.pubsubrules.tck.adapter.Deviation.entryCode;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.references;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.tck.adapter.Fault.fault;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Wrong implementations of the REF, UPD, ID and FILE rules. */
final class UpdateFaults {
  private static final long OPERATIONS = 0xF;

  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              REF_1,
              "takes the first of several kinds",
              references(
                  reference ->
                      reference.withConfigurationMask(
                          (reference.configurationMask() & OPERATIONS)
                              | Long.lowestOneBit(reference.configurationMask() & ~OPERATIONS)))),
          fault(
              REF_2,
              "overlooks Match where it cannot stand",
              references(
                  reference ->
                      reference.has(MATCH)
                              && Collections.disjoint(
                                  reference.kinds(),
                                  Set.of(
                                      ElementKind.CONNECTION,
                                      ElementKind.WRITER_GROUP,
                                      ElementKind.READER_GROUP))
                          ? reference.withOperations(ADD)
                          : reference)),
          fault(
              REF_5,
              "takes over the members of a parent connection",
              afterChange(
                  UPDATE,
                  request ->
                      request.references().stream()
                          .filter(
                              reference ->
                                  reference.kind().flatMap(ElementKind::parent).isPresent())
                          .forEach(
                              reference ->
                                  request.core.closeAndUpdate(
                                      request.file(),
                                      false,
                                      List.of(
                                          PubSubConfigurationRefDataType.connection(
                                                  reference.connectionIndex())
                                              .withOperations(MODIFY)))))),
          fault(UPD_1, "removes last", on(UPDATE, UpdateFaults::removeLast)),
          fault(
              UPD_5,
              "ignores the Add of a name in use",
              entryCode(UPDATE, BAD_BROWSE_NAME_DUPLICATED, GOOD)),
          fault(
              UPD_6,
              "answers Bad_NoMatch for a missing parent",
              entryCode(UPDATE, BAD_NOT_FOUND, BAD_NO_MATCH)),
          fault(
              UPD_7,
              "leaves a null PublisherId null",
              afterChange(
                  UPDATE,
                  request ->
                      request.store(
                          request
                              .core
                              .configuration()
                              .withConnections(
                                  Lists.transform(
                                      request.core.configuration().connections(),
                                      connection ->
                                          connection
                                                  .publisherId()
                                                  .elements()
                                                  .contains(
                                                      request.core.context.defaultPublisherId())
                                              ? connection.withPublisherId(Variant.NULL)
                                              : connection))))),
          fault(
              UPD_8,
              "adds connections and reader groups without trying to match",
              references(
                  reference ->
                      reference.has(ADD)
                              && reference.has(MATCH)
                              && !Collections.disjoint(
                                  reference.kinds(),
                                  Set.of(ElementKind.CONNECTION, ElementKind.READER_GROUP))
                          ? reference.withOperations(ADD)
                          : reference)),
          fault(
              UPD_9,
              "matches a group with a GroupHeader",
              entryCode(UPDATE, BAD_INVALID_STATE, GOOD)),
          fault(
              UPD_10,
              "returns no assigned values",
              replying(
                  UPDATE,
                  (request, reply) ->
                      reply.status().isBad()
                          ? reply
                          : reply.withUpdate(request.changedSomething(), List.of()))),
          fault(UPD_11, "never rolls back", before(UPDATE, request -> request.with(1, false))),
          fault(
              UPD_12,
              "takes over the file's Enabled",
              afterChange(
                  UPDATE,
                  request ->
                      request.store(
                          request.core.configuration().withEnabled(request.file().enabled())))),
          fault(
              UPD_13,
              "has no version of the configuration",
              on(
                  "configuration",
                  request -> request.before.withConfigurationVersion(VersionTime.NONE))),
          fault(
              UPD_14,
              "ignores its capabilities",
              context(UPDATE, context -> context.withLimits(Limits.none()))),
          fault(
              UPD_15,
              "refuses the whole call for one denied reference",
              on(
                  UPDATE,
                  request -> {
                    Reply reply = request.proceed();
                    if (!reply.results().contains(BAD_USER_ACCESS_DENIED)) {
                      return reply;
                    }
                    request.store(request.before);
                    return Reply.of(BAD_USER_ACCESS_DENIED);
                  })),
          fault(
              ID_1,
              "hands out ids without reserving them",
              replying(
                  "reserveIds",
                  (request, reply) -> {
                    request.core.state = ConfigurationState.of(request.before);
                    return reply;
                  })),
          fault(
              ID_2,
              "lets any Session use a reserved id",
              context("reserveIds|" + UPDATE, context -> context.withSession("A"))),
          fault(
              ID_3,
              "gives JSON a number as its PublisherId",
              before(
                  "reserveIds",
                  request ->
                      request.with(
                          0, request.argument(0, String.class).replace("-json", "-uadp")))),
          fault(
              FILE_1,
              "reads foreign bytes as an empty configuration",
              on(
                  "writeForeignBytes",
                  request ->
                      request.core.writeFile(
                          request.argument(0, Long.class),
                          UABinaryFileDataType.of(PubSubConfiguration2DataType.empty())))),
          fault(
              FILE_2,
              "opens in every mode that has the write bit",
              before(
                  "openFile",
                  request -> {
                    int mode = request.argument(0, Integer.class);
                    request.with(
                        0,
                        mode != FileRules.READ_WRITE && (mode & 0x02) != 0
                            ? FileRules.WRITE_ERASE_EXISTING
                            : mode);
                  })),
          fault(
              FILE_3,
              "applies the file on Close",
              replying(
                  "closeFile",
                  (request, reply) -> {
                    UABinaryFileDataType content =
                        request.core.written.get(request.argument(0, Long.class));
                    if (reply.status().isGood() && content != null) {
                      request.store(content.body());
                    }
                    return reply;
                  })),
          fault(
              FILE_4,
              "reads the file's indices one too low",
              entriesOfFile(
                  entry ->
                      entry.withPublishedVariable(
                          entry
                              .publishedVariable()
                              .withNamespaceIndex(
                                  Math.max(0, entry.publishedVariable().namespaceIndex() - 1))))));

  private UpdateFaults() {}

  private static Reply removeLast(Request request) {
    List<PubSubConfigurationRefDataType> all = request.references();
    Map<Boolean, List<PubSubConfigurationRefDataType>> byRemoval =
        all.stream().collect(Collectors.partitioningBy(reference -> reference.has(REMOVE)));
    if (byRemoval.containsValue(List.of()) || request.argument(1, Boolean.class)) {
      return request.proceed();
    }
    Reply others = request.withEntries(requireNonNull(byRemoval.get(false))).proceed();
    Iterator<StatusCode> first = others.results().iterator();
    Iterator<StatusCode> last =
        request.withEntries(requireNonNull(byRemoval.get(true))).proceed().results().iterator();
    return others.status().isBad()
        ? others
        : Reply.of(
                GOOD,
                all.stream()
                    .map(reference -> (reference.has(REMOVE) ? last : first).next())
                    .toList())
            .withUpdate(request.changedSomething(), Request.values(others));
  }
}
