package io.github.pubsubrules.milo.internal.methods;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.nodes.OnDemandNodes;
import io.github.pubsubrules.milo.internal.values.CoreStructures;
import io.github.pubsubrules.milo.internal.values.FromMilo;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.NumericRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** A Write of a data set's PublishedData Property. */
public final class PublishedDataWrite {
  private final LiveModel live;
  private final OnDemandNodes nodes;

  public PublishedDataWrite(LiveModel live, OnDemandNodes nodes) {
    this.live = live;
    this.nodes = nodes;
  }

  /** Returns whether a request writes the value of such a Property. */
  public boolean takes(WriteValue request) {
    return AttributeId.Value.isEqual(request.getAttributeId())
        && nodes
            .declaration(request.getNodeId())
            .equals(Optional.of(NodeIds.PublishedDataItemsType_PublishedData));
  }

  /** Writes the value, or the range of it that the request gives. */
  public StatusCode write(Optional<Session> session, WriteValue request) {
    try {
      List<PublishedVariableDataType> written =
          CoreStructures.decodeArray(
              valueAlone(request.getValue()), PublishedVariableDataType.class);
      return live.run(session, context -> write(request, written, context));
    } catch (UaException e) {
      return e.getStatusCode();
    }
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

  private StatusCode write(
      WriteValue request, List<PublishedVariableDataType> written, CallContext context)
      throws UaException {
    // The data set may have gone while the request waited for the lock.
    PublishedDataSetDataType before =
        nodes
            .owner(request.getNodeId())
            .flatMap(ObjectPath::element)
            .flatMap(path -> live.state().find(path, PublishedDataSetDataType.class))
            .orElseThrow(() -> new UaException(StatusCodes.Bad_NodeIdUnknown));
    List<PublishedVariableDataType> whole =
        Strings.isNullOrEmpty(request.getIndexRange())
            ? written
            : spliced(
                before.publishedData().orElse(ImmutableList.of()),
                request.getIndexRange(),
                written);
    UpdateOutcome outcome =
        ConfigurationRules.updateDataSet(
            live.state(),
            before.name(),
            dataSet -> PublisherRules.writePublishedData(dataSet, whole, context),
            context);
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
