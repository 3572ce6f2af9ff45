package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.ADDING_TARGETS;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.entries;
import static io.github.pubsubrules.tck.adapter.Deviation.entryCode;
import static io.github.pubsubrules.tck.adapter.Deviation.fields;
import static io.github.pubsubrules.tck.adapter.Deviation.metaData;
import static io.github.pubsubrules.tck.adapter.Deviation.methodCode;
import static io.github.pubsubrules.tck.adapter.Deviation.nodes;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.tck.adapter.Deviation.variables;
import static io.github.pubsubrules.ua.StatusCode.BAD_ARGUMENTS_MISSING;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_DEADBAND_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_FILTER_NOT_ALLOWED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_VARIABLES;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The other choices of the META, PUB and TGT rules. */
final class OtherDataSetChoices {
  private OtherDataSetChoices() {}

  static List<Deviation> publisher() {
    return List.of(
        // META-3
        fields(
            DERIVING,
            field ->
                field.dataType().equals(NodeId.of(0, 29))
                    ? field.withBuiltInType(BuiltInType.INT32.id())
                    : field),
        // META-6: an entry that names a missing Property fails
        entries(
            DERIVING,
            PublishedVariableDataType.class,
            (request, entry) ->
                entry.metaDataProperties().stream()
                        .allMatch(
                            name ->
                                request
                                    .core
                                    .context
                                    .addressSpace()
                                    .property(entry.publishedVariable(), name)
                                    .isPresent())
                    ? entry
                    : entry.withPublishedVariable(NodeId.NULL)),
        // META-8: Number is always described
        metaData(
            "addPublishedDataItems",
            all ->
                all.withSimpleDataTypes(
                    Iterables.concat(
                        all.simpleDataTypes(),
                        List.of(
                            SimpleTypeDescription.builder()
                                .dataTypeId(NodeId.of(0, 26))
                                .name(QualifiedName.parse("Number"))
                                .baseDataType(BuiltInType.VARIANT.dataType())
                                .builtInType(BuiltInType.VARIANT.id())
                                .build())))),
        // META-9
        afterChange(
            "addPublishedDataItems",
            request ->
                request.editMetaData(
                    all ->
                        all.withNamespaces(
                            request.core.context.addressSpace().namespaceUris().stream()
                                .skip(1)
                                .toList()))),
        // The order of the descriptions is free.
        metaData(
            DERIVING,
            all ->
                all.withStructureDataTypes(all.structureDataTypes().reverse())
                    .withEnumDataTypes(all.enumDataTypes().reverse())
                    .withSimpleDataTypes(all.simpleDataTypes().reverse())),
        // META-10, PUB-7, PUB-8
        variables(entry -> entry.withAttributeId(AttributeId.VALUE.id())),
        entryCode(DERIVING, BAD_DEADBAND_FILTER_INVALID, BAD_FILTER_NOT_ALLOWED),
        entryCode(DERIVING, BAD_TYPE_MISMATCH, BAD_INVALID_ARGUMENT),
        // PUB-3 to PUB-6
        entryCode("addVariables", BAD_TOO_MANY_VARIABLES, BAD_RESOURCE_UNAVAILABLE),
        methodCode("removeVariables|writePublishedData", BAD_NOT_WRITABLE, BAD_INVALID_STATE),
        methodCode("addVariables", BAD_INVALID_ARGUMENT, BAD_ARGUMENTS_MISSING),
        entryCode(DERIVING, BAD_BROWSE_NAME_DUPLICATED, BAD_INVALID_ARGUMENT),
        // PUB-10, TGT-12: a repeated index shares the first one's result
        replying(
            "remove(Target)?Variables",
            (request, reply) -> {
              List<Long> indices = request.entries(Long.class);
              return reply.status().isBad()
                  ? reply
                  : Request.withResults(
                      reply,
                      Lists.transform(
                          indices, index -> reply.results().get(indices.indexOf(index))));
            }),
        // PUB-12, PUB-13, PUB-14
        methodCode("writePublishedData", BAD_NODE_ID_UNKNOWN, BAD_INVALID_ARGUMENT),
        variables(
            entry ->
                entry.publishedVariable().isNull()
                    ? entry.withSubstituteValue(Variant.NULL)
                    : entry),
        on(
            "addPublishedDataItems",
            request ->
                request.entries(Object.class).isEmpty()
                    ? Reply.of(BAD_NOTHING_TO_DO)
                    : request.proceed()));
  }

  static List<Deviation> subscriber() {
    return List.of(
        // TGT-3: Create starts anew, Add makes the list, and the newest target comes first
        on(
            "createTargetVariables",
            request -> {
              request.edit(
                  DataSetReaderDataType.class,
                  reader -> reader.withSubscribedDataSet(Optional.empty()));
              Reply reply = request.proceed();
              if (request.targets().isEmpty()) {
                request.store(request.before);
              }
              return reply;
            }),
        on(
            "addTargetVariables",
            request ->
                request.targets().isPresent()
                    ? request.proceed()
                    : request.core.createTargetVariables(
                        request.argument(0, ElementPath.class),
                        request.argument(1, ConfigurationVersionDataType.class),
                        request.entries(FieldTargetDataType.class))),
        // TGT-3, TGT-12
        afterChange(
            "(add|remove)TargetVariables",
            request -> request.setTargets(Lists.reverse(request.targets().orElseThrow()))),
        // TGT-1: a reader with a filter counts as configured
        replying(
            "createTargetVariables",
            (request, reply) ->
                request
                        .live(DataSetReaderDataType.class)
                        .filter(
                            reader ->
                                reader.dataSetMetaData().fields().isEmpty()
                                    && !reader.publisherId().isNull())
                        .isPresent()
                    ? Reply.of(
                        GOOD,
                        Collections.nCopies(request.entries(Object.class).size(), BAD_NO_MATCH))
                    : reply),
        // TGT-5: a scalar does not go into an array's element
        entries(
            ADDING_TARGETS,
            FieldTargetDataType.class,
            (request, target) ->
                !target.writeIndexRange().isEmpty()
                        && request
                            .live(DataSetReaderDataType.class)
                            .orElseThrow()
                            .dataSetMetaData()
                            .fields()
                            .stream()
                            .anyMatch(
                                field ->
                                    field.dataSetFieldId().equals(target.dataSetFieldId())
                                        && field.valueRank() == -1
                                        && request
                                            .core
                                            .context
                                            .addressSpace()
                                            .variable(target.targetNodeId())
                                            .filter(node -> node.valueRank() == 1)
                                            .isPresent()
                                        && target.receiverIndexRange().isEmpty()
                                        && target.writeIndexRange().matches("\\d"))
                    ? target.withWriteIndexRange("-")
                    : target),
        // TGT-4
        entryCode("addTargetVariables", BAD_NO_MATCH, BAD_INVALID_ARGUMENT),
        // TGT-7: a UtcTime takes a DateTime
        nodes(
            ADDING_TARGETS,
            node ->
                node.dataType().equals(NodeId.of(0, 294))
                    ? node.withDataType(BuiltInType.DATE_TIME.dataType())
                    : node),
        // TGT-10: an override value is not looked at before it is needed
        on(
            ADDING_TARGETS,
            request -> {
              List<FieldTargetDataType> given = request.entries(FieldTargetDataType.class);
              List<FieldTargetDataType> plain =
                  given.stream()
                      .map(
                          target ->
                              target.withOverrideValueHandling(OverrideValueHandling.DISABLED))
                      .toList();
              Reply reply = request.withEntries(plain).proceed();
              if (request.changedSomething()) {
                request.setTargets(
                    Lists.transform(
                        request.targets().orElseThrow(),
                        target ->
                            plain.contains(target) ? given.get(plain.indexOf(target)) : target));
              }
              return reply;
            }),
        // TGT-11: a node in use is noticed first
        on(
            "addTargetVariables",
            request -> {
              List<NodeId> used =
                  Lists.transform(
                      request.targets().orElse(List.of()), FieldTargetDataType::targetNodeId);
              Reply reply = request.proceed();
              return Request.withResults(
                  reply,
                  Streams.zip(
                          request.entries(FieldTargetDataType.class).stream(),
                          reply.results().stream(),
                          (target, code) ->
                              used.contains(target.targetNodeId()) ? BAD_INVALID_STATE : code)
                      .toList());
            }),
        // TGT-13
        afterChange(
            ".*TargetVariables",
            request ->
                request.edit(
                    DataSetReaderDataType.class,
                    reader ->
                        reader.withDataSetMetaData(
                            reader
                                .dataSetMetaData()
                                .withConfigurationVersion(
                                    VersionRules.next(
                                            request.liveVersion(),
                                            ChangeLevel.MINOR,
                                            request.core.now())
                                        .orElseThrow())))));
  }
}
