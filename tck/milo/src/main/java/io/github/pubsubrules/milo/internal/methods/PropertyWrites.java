package io.github.pubsubrules.milo.internal.methods;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.nodes.OnDemandNodes;
import io.github.pubsubrules.milo.internal.nodes.WritableProperty;
import io.github.pubsubrules.milo.internal.values.ArgumentType;
import io.github.pubsubrules.milo.internal.values.CoreStructures;
import io.github.pubsubrules.milo.internal.values.FromMilo;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.ExtensionFieldRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NumericRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** A Write of a {@link WritableProperty}, which goes to its rule like a call. */
public final class PropertyWrites {
  /** What a written value makes of its data set. */
  private interface Edit {
    Outcome<PublishedDataSetDataType> applyTo(PublishedDataSetDataType dataSet, CallContext context)
        throws UaException;
  }

  private static final ArgumentType ANY_VALUE =
      ArgumentType.scalar(BuiltInType.VARIANT, io.github.pubsubrules.ua.Variant.class);

  private final LiveModel live;
  private final OnDemandNodes nodes;

  public PropertyWrites(LiveModel live, OnDemandNodes nodes) {
    this.live = live;
    this.nodes = nodes;
  }

  /** Answers a request, if it writes the value of such a Property. */
  public Optional<StatusCode> write(Optional<Session> session, WriteValue request) {
    return nodes
        .declaration(request.getNodeId())
        .filter(declaration -> AttributeId.Value.isEqual(request.getAttributeId()))
        .flatMap(WritableProperty::of)
        .map(property -> write(property, session, request));
  }

  private StatusCode write(
      WritableProperty property, Optional<Session> session, WriteValue request) {
    try {
      Edit edit = decode(property, request);
      return live.run(session, context -> commit(request, edit, context));
    } catch (UaException e) {
      return e.getStatusCode();
    }
  }

  private Edit decode(WritableProperty property, WriteValue request) throws UaException {
    Variant value = valueAlone(request.getValue());
    String range = Strings.nullToEmpty(request.getIndexRange());
    if (!range.isEmpty() && property != WritableProperty.PUBLISHED_DATA) {
      throw new UaException(StatusCodes.Bad_WriteNotSupported);
    }
    return switch (property) {
      case PUBLISHED_DATA -> {
        List<PublishedVariableDataType> written =
            CoreStructures.decodeArray(value, PublishedVariableDataType.class);
        yield (dataSet, context) ->
            PublisherRules.writePublishedData(
                dataSet,
                range.isEmpty()
                    ? written
                    : spliced(dataSet.publishedData().orElse(ImmutableList.of()), range, written),
                context);
      }
      case FILTER -> {
        ContentFilter filter = CoreStructures.decode(value, ContentFilter.class);
        yield (dataSet, context) -> EventRules.writeFilter(dataSet, filter, context);
      }
      case EXTENSION_FIELD -> {
        var written = (io.github.pubsubrules.ua.Variant) ANY_VALUE.decode(value);
        yield (dataSet, context) ->
            ExtensionFieldRules.write(
                dataSet, owner(request).extensionFieldName().orElseThrow(), written, context);
      }
    };
  }

  /** A server that cannot keep a status or timestamp must not write (OPC 10000-4, 5.11.4). */
  private static Variant valueAlone(DataValue value) throws UaException {
    var rest =
        FromMilo.dataValue(
            value.copy().setValue(Variant.NULL_VALUE).build(), DefaultEncodingContext.INSTANCE);
    if (!rest.equals(io.github.pubsubrules.ua.DataValue.builder().build())) {
      throw new UaException(StatusCodes.Bad_WriteNotSupported);
    }
    return value.value();
  }

  /** The node may have gone while the request waited for the lock. */
  private ObjectPath owner(WriteValue request) throws UaException {
    return nodes
        .owner(request.getNodeId())
        .orElseThrow(() -> new UaException(StatusCodes.Bad_NodeIdUnknown));
  }

  private StatusCode commit(WriteValue request, Edit edit, CallContext context) throws UaException {
    ElementPath path =
        ElementPath.of(ElementKind.PUBLISHED_DATA_SET, owner(request).names().get(0));
    Outcome<PublishedDataSetDataType> edited =
        edit.applyTo(
            live.state().find(path, PublishedDataSetDataType.class).orElseThrow(), context);
    UpdateOutcome outcome =
        ConfigurationRules.updateDataSet(live.state(), path.name(), dataSet -> edited, context);
    live.commitElements(outcome);
    return ToMilo.statusCode(outcome.status().code());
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
}
