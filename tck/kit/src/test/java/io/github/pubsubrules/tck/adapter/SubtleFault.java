package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.ADDING_TARGETS;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.UPDATE;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.dataSetsOfFile;
import static io.github.pubsubrules.tck.adapter.Deviation.entries;
import static io.github.pubsubrules.tck.adapter.Deviation.metaData;
import static io.github.pubsubrules.tck.adapter.Deviation.nodes;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.variables;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Mistakes that are easy to make in an otherwise right stack, each with the case that shows it. */
record SubtleFault(String name, String caseId, Verdict verdict, Deviation deviation) {
  private static final String TEMPLATE = "addPublishedDataItemsTemplate";
  private static final String WRITE = "writePublishedData";

  static final ImmutableList<SubtleFault> ALL =
      ImmutableList.of(
          differs(
              "derives every field again on a write",
              "equal-write-changes-nothing",
              on(WRITE, SubtleFault::deriveAllAgain)),
          differs(
              "lets no field of a class have another source",
              "class-takes-another-variable-that-fits",
              on(
                  WRITE,
                  request ->
                      request.oldDataSet().dataSetMetaData().hasClass()
                              && !request
                                  .oldDataSet()
                                  .publishedData()
                                  .orElseThrow()
                                  .equals(request.entries(Object.class))
                          ? Reply.of(BAD_NOT_WRITABLE)
                          : request.proceed())),
          fails(
              "does not hold a template's entries against its fields",
              "template-field-takes-no-other-type",
              on(TEMPLATE, SubtleFault::takeAnyEntryForAField)),
          differs(
              "takes any structure as a substitute",
              "substitute-of-another-structure",
              variables(
                  entry -> entry.withSubstituteValue(unknownIfStructure(entry.substituteValue())))),
          differs(
              "takes any structure as an override",
              "override-of-another-structure",
              Deviation.targets(
                  target -> target.withOverrideValue(unknownIfStructure(target.overrideValue())))),
          differs(
              "takes a substitute of any length",
              "substitute-of-another-length-than-a-fixed-array",
              nodes(
                  DERIVING,
                  node ->
                      node.withArrayDimensions(
                          Collections.nCopies(node.arrayDimensions().size(), 0L)))),
          differs(
              "does not check the entry of an extension field",
              "extension-field-entry-is-checked-like-any-other",
              variables(
                  entry ->
                      entry.publishedVariable().isNull()
                          ? entry.withAttributeId(0).withIndexRange("")
                          : entry)),
          fails(
              "lists only the namespaces of types",
              "node-id-field-needs-namespaces",
              metaData(
                  DERIVING,
                  all ->
                      all.fields().stream()
                              .allMatch(field -> field.dataType().namespaceIndex() == 0)
                          ? all.withNamespaces(List.of())
                          : all)),
          differs(
              "takes a field's dimensions for its length",
              "dimensions-of-a-received-field-are-a-maximum",
              entries(
                  ADDING_TARGETS, FieldTargetDataType.class, SubtleFault::selectTheGreatestLength)),
          differs(
              "starts every array with one dimension",
              "last-usable-value-starts-with-the-fields-rank",
              before(
                  "targetValue.*",
                  request ->
                      request.with(
                          1,
                          request
                              .argument(1, FieldMetaData.class)
                              .withValueRank(1)
                              .withArrayDimensions(List.of(0L))))),
          differs(
              "drops a version that the caller advanced for equal metadata",
              "modify-of-the-source-keeps-an-advanced-version",
              dataSetsOfFile(SubtleFault::withLiveVersionIfEqual)),
          differs(
              "versions a Remove and Add like a first Add",
              "remove-and-add-moves-a-stale-major",
              afterChange(
                  UPDATE,
                  request ->
                      request.store(
                          request
                              .core
                              .configuration()
                              .withPublishedDataSets(request.file().publishedDataSets())))),
          differs(
              "modifies no connection without a PublisherId",
              "modify-keeps-a-null-publisher-id",
              on(
                  UPDATE,
                  request ->
                      request.refusing(
                          PubSubConfigurationRefDataType.class,
                          reference ->
                              reference.has(ElementOperation.MODIFY)
                                  && request
                                      .file()
                                      .connections()
                                      .get(reference.connectionIndex())
                                      .publisherId()
                                      .isNull(),
                          reference -> reference.withConfigurationMask(0),
                          BAD_INVALID_ARGUMENT))),
          fails(
              "faults the KeepAliveTime of a group of actions",
              "check-allows-a-group-of-actions",
              on(
                  "checkConfiguration",
                  request ->
                      request.file().connections().get(0).writerGroups().get(0).keepAliveTime() == 0
                          ? Set.of(RuleId.TREE_5)
                          : request.proceed(Object.class))),
          differs(
              "overlooks dimensions that contradict the rank",
              "check-notes-dimensions-against-the-rank",
              on(
                  "checkConfiguration",
                  request ->
                      Sets.difference(
                          request.core.checkConfiguration(request.file()), Set.of(RuleId.META_2)))),
          differs(
              "leaves the GroupVersion in an update",
              "offset-moves-the-group-version",
              afterChange(UPDATE, SubtleFault::restoreGroupSettings)),
          differs(
              "leaves the GroupVersion when a data set grows",
              "variable-methods-move-the-group-version",
              afterChange("addVariables", SubtleFault::restoreGroupSettings)));

  private static SubtleFault fails(String name, String caseId, Deviation deviation) {
    return new SubtleFault(name, caseId, Verdict.FAIL, deviation);
  }

  private static SubtleFault differs(String name, String caseId, Deviation deviation) {
    return new SubtleFault(name, caseId, Verdict.DIFFERS, deviation);
  }

  /** Hides the old sources from the core, so that each entry seems to have a new one. */
  private static Reply deriveAllAgain(Request request) {
    request.edit(
        PublishedDataSetDataType.class,
        dataSet ->
            dataSet.withDataSetSource(
                PublishedDataItemsDataType.of(
                    Collections.nCopies(
                        request.entries(Object.class).size(),
                        PublishedVariableDataType.of(NodeId.of(1, "Gone"))))));
    return request.proceed();
  }

  /** Shows the core fields that take anything, and then stores the real ones. */
  private static Reply takeAnyEntryForAField(Request request) {
    DataSetMetaDataType given = request.argument(1, DataSetMetaDataType.class);
    Reply reply =
        request
            .with(
                1,
                given.withFields(
                    Lists.transform(
                        given.fields(),
                        field ->
                            field
                                .withDataType(BuiltInType.VARIANT.dataType())
                                .withBuiltInType(BuiltInType.VARIANT.id())
                                .withValueRank(-2))))
            .proceed();
    request.editMetaData(stored -> given);
    return reply;
  }

  private static Variant unknownIfStructure(Variant value) {
    return value.type() == BuiltInType.EXTENSION_OBJECT
        ? Variant.of(
            value.type(), ExtensionObject.ofBinary(NodeId.of(3, 5999), ByteString.of((byte) 1)))
        : value;
  }

  private static FieldTargetDataType selectTheGreatestLength(
      Request request, FieldTargetDataType target) {
    return request
        .live(DataSetReaderDataType.class)
        .orElseThrow()
        .dataSetMetaData()
        .fields()
        .stream()
        .filter(
            field ->
                field.dataSetFieldId().equals(target.dataSetFieldId()) && field.valueRank() == 1)
        .map(field -> target.withReceiverIndexRange("0:" + (field.arrayDimensions().get(0) - 1)))
        .findFirst()
        .orElse(target);
  }

  private static PublishedDataSetDataType withLiveVersionIfEqual(
      Request request, PublishedDataSetDataType given) {
    return request.before.publishedDataSets().stream()
        .map(PublishedDataSetDataType::dataSetMetaData)
        .filter(
            live ->
                VersionRules.classify(live, given.dataSetMetaData()).level() == ChangeLevel.NONE)
        .map(given::withDataSetMetaData)
        .findFirst()
        .orElse(given);
  }

  private static void restoreGroupSettings(Request request) {
    for (PubSubConnectionDataType connection : request.before.connections()) {
      for (WriterGroupDataType old : connection.writerGroups()) {
        ElementPath path = ElementPath.of(ElementKind.WRITER_GROUP, connection.name(), old.name());
        path.find(request.core.configuration(), WriterGroupDataType.class)
            .ifPresent(
                group ->
                    request.store(
                        request.replaced(path, group.withMessageSettings(old.messageSettings()))));
      }
    }
  }
}
