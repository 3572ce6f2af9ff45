package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.MethodCall.check;
import static io.github.pubsubrules.milo.MethodCall.codes;
import static io.github.pubsubrules.milo.MethodCall.handler;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NumericRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/**
 * The methods of the data set folder, of data sets and of readers, and the write of PublishedData.
 */
final class ElementMethods {
  /** One of the rules that add targets. */
  private interface TargetRule {
    Outcome<DataSetReaderDataType> apply(
        DataSetReaderDataType reader,
        ConfigurationVersionDataType version,
        List<FieldTargetDataType> targets,
        CallContext context);
  }

  private final LiveModel live;
  private final ElementNodes nodes;
  private final ElementIds ids;

  ElementMethods(LiveModel live, ElementNodes nodes, ElementIds ids) {
    this.live = live;
    this.nodes = nodes;
    this.ids = ids;
  }

  /** Returns the handlers by the method of the ObjectType that declares each. */
  ImmutableMap<NodeId, MethodInvocationHandler> byDeclaration() {
    return ImmutableMap.of(
        NodeIds.DataSetFolderType_AddPublishedDataItems, handler(live, 4, this::addDataItems),
        NodeIds.DataSetFolderType_AddPublishedDataItemsTemplate,
            handler(live, 3, this::addTemplate),
        NodeIds.DataSetFolderType_RemovePublishedDataSet, handler(live, 1, this::removeDataSet),
        NodeIds.PublishedDataItemsType_AddVariables, handler(live, 4, this::addVariables),
        NodeIds.PublishedDataItemsType_RemoveVariables, handler(live, 2, this::removeVariables),
        NodeIds.DataSetReaderType_CreateTargetVariables,
            handler(live, 2, addTargets(SubscriberRules::createTargetVariables)),
        NodeIds.TargetVariablesType_AddTargetVariables,
            handler(live, 2, addTargets(SubscriberRules::addTargetVariables)),
        NodeIds.TargetVariablesType_RemoveTargetVariables, handler(live, 2, this::removeTargets));
  }

  private List<Variant> addDataItems(MethodCall call, CallContext context) throws UaException {
    ElementPath path = ElementPath.of(ElementKind.PUBLISHED_DATA_SET, call.string(0));
    UpdateOutcome outcome =
        commit(
            ConfigurationRules.addPublishedDataItems(
                live.state(),
                path.name(),
                call.array(1, BuiltInType.STRING, String.class),
                Lists.transform(call.array(2, BuiltInType.UINT16, Long.class), Long::intValue),
                call.structures(3, PublishedVariableDataType.class),
                context));
    return List.of(new Variant(ids.nodeId(path)), versionOf(path), codes(outcome));
  }

  private List<Variant> addTemplate(MethodCall call, CallContext context) throws UaException {
    ElementPath path = ElementPath.of(ElementKind.PUBLISHED_DATA_SET, call.string(0));
    UpdateOutcome outcome =
        commit(
            ConfigurationRules.addPublishedDataItemsTemplate(
                live.state(),
                path.name(),
                call.structure(1, DataSetMetaDataType.class),
                call.structures(2, PublishedVariableDataType.class),
                context));
    return List.of(new Variant(ids.nodeId(path)), codes(outcome));
  }

  private List<Variant> removeDataSet(MethodCall call, CallContext context) throws UaException {
    var given = call.scalar(0, BuiltInType.NODE_ID, io.github.pubsubrules.ua.NodeId.class);
    NodeId nodeId = MiloValues.toMilo(given);
    Optional<ElementPath> path =
        nodes
            .owner(nodeId)
            .filter(
                owner ->
                    owner.kind() == ElementKind.PUBLISHED_DATA_SET
                        && ids.nodeId(owner).equals(nodeId));
    // The rule takes a name, so a NodeId that gives none is answered here.
    if (path.isEmpty() && !context.mayConfigure()) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied);
    }
    if (path.isEmpty()) {
      throw new UaException(
          given.isNull() || context.addressSpace().exists(given)
              ? StatusCodes.Bad_NodeIdInvalid
              : StatusCodes.Bad_NodeIdUnknown);
    }
    commit(ConfigurationRules.removePublishedDataSet(live.state(), path.get().name(), context));
    return List.of();
  }

  private List<Variant> addVariables(MethodCall call, CallContext context) throws UaException {
    ConfigurationVersionDataType version = call.structure(0, ConfigurationVersionDataType.class);
    List<String> aliases = call.array(1, BuiltInType.STRING, String.class);
    List<Boolean> promoted = call.array(2, BuiltInType.BOOLEAN, Boolean.class);
    List<PublishedVariableDataType> variables = call.structures(3, PublishedVariableDataType.class);
    return updateDataSet(
        call.objectId(),
        dataSet ->
            PublisherRules.addVariables(dataSet, version, aliases, promoted, variables, context),
        context);
  }

  private List<Variant> removeVariables(MethodCall call, CallContext context) throws UaException {
    ConfigurationVersionDataType version = call.structure(0, ConfigurationVersionDataType.class);
    List<Long> indices = call.array(1, BuiltInType.UINT32, Long.class);
    return updateDataSet(
        call.objectId(),
        dataSet -> PublisherRules.removeVariables(dataSet, version, indices, context),
        context);
  }

  /** Writes the value of a PublishedData Property, or the range of it that the request gives. */
  StatusCode writePublishedData(Optional<Session> session, WriteValue request) {
    try {
      if (!MiloValues.fromMilo(request.getValue().statusCode()).isGood()) {
        throw new UaException(StatusCodes.Bad_WriteNotSupported);
      }
      List<PublishedVariableDataType> written =
          MiloValues.decodeArray(request.getValue().value(), PublishedVariableDataType.class);
      return live.run(
          session,
          context -> {
            List<PublishedVariableDataType> whole =
                Strings.isNullOrEmpty(request.getIndexRange())
                    ? written
                    : spliced(
                        dataSet(owner(request.getNodeId()))
                            .publishedData()
                            .orElse(ImmutableList.of()),
                        request.getIndexRange(),
                        written);
            updateDataSet(
                request.getNodeId(),
                dataSet -> PublisherRules.writePublishedData(dataSet, whole, context),
                context);
            return StatusCode.GOOD;
          });
    } catch (UaException e) {
      return e.getStatusCode();
    }
  }

  private static <T> List<T> spliced(List<T> old, String indexRange, List<T> written)
      throws UaException {
    NumericRange range;
    try {
      range = NumericRange.parse(indexRange);
    } catch (IllegalArgumentException e) {
      throw new UaException(StatusCodes.Bad_IndexRangeInvalid, e);
    }
    int first = range.first(0);
    int last = range.last(0);
    if (range.dimensions() != 1 || last >= old.size()) {
      throw new UaException(StatusCodes.Bad_IndexRangeNoData);
    }
    if (written.size() != last - first + 1) {
      throw new UaException(StatusCodes.Bad_IndexRangeDataMismatch);
    }
    List<T> whole = new ArrayList<>(old);
    Collections.copy(whole.subList(first, last + 1), written);
    return whole;
  }

  /** Returns the new version and the entries' results. */
  @CanIgnoreReturnValue
  private List<Variant> updateDataSet(
      NodeId node,
      Function<PublishedDataSetDataType, Outcome<PublishedDataSetDataType>> rule,
      CallContext context)
      throws UaException {
    ElementPath path = owner(node);
    UpdateOutcome outcome =
        commit(ConfigurationRules.updateDataSet(live.state(), path.name(), rule, context));
    return List.of(versionOf(path), codes(outcome));
  }

  private MethodCall.Body addTargets(TargetRule rule) {
    return (call, context) -> {
      ConfigurationVersionDataType version = call.structure(0, ConfigurationVersionDataType.class);
      List<FieldTargetDataType> targets = call.structures(1, FieldTargetDataType.class);
      return updateReader(call, reader -> rule.apply(reader, version, targets, context), context);
    };
  }

  private List<Variant> removeTargets(MethodCall call, CallContext context) throws UaException {
    ConfigurationVersionDataType version = call.structure(0, ConfigurationVersionDataType.class);
    List<Long> indices = call.array(1, BuiltInType.UINT32, Long.class);
    return updateReader(
        call,
        reader -> SubscriberRules.removeTargetVariables(reader, version, indices, context),
        context);
  }

  private List<Variant> updateReader(
      MethodCall call,
      Function<DataSetReaderDataType, Outcome<DataSetReaderDataType>> rule,
      CallContext context)
      throws UaException {
    return List.of(
        codes(
            commit(
                ConfigurationRules.updateReader(
                    live.state(), owner(call.objectId()), rule, context))));
  }

  @CanIgnoreReturnValue
  private UpdateOutcome commit(UpdateOutcome outcome) throws UaException {
    check(outcome.status());
    return live.commit(outcome);
  }

  /** The element may have gone while the call waited for the lock. */
  private ElementPath owner(NodeId node) throws UaException {
    return nodes.owner(node).orElseThrow(() -> new UaException(StatusCodes.Bad_NodeIdUnknown));
  }

  private PublishedDataSetDataType dataSet(ElementPath path) {
    return path.find(live.state().configuration(), PublishedDataSetDataType.class).orElseThrow();
  }

  private Variant versionOf(ElementPath path) {
    return new Variant(MiloValues.encode(dataSet(path).configurationVersion()));
  }
}
