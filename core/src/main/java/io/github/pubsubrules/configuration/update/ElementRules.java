package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;

/**
 * The methods that add or remove one element, such as AddConnection (ONE-1 to ONE-17).
 *
 * <p>Each Add takes the groups, writers and readers inside its argument too, and adds all of them
 * or nothing. It assigns a null id, but never a name. The new element is the first of the outcome's
 * {@link UpdateOutcome#added()}. A parent that does not exist is Bad_NodeIdUnknown, and one of
 * another kind Bad_NodeIdInvalid.
 */
public final class ElementRules {
  private ElementRules() {}

  /** AddConnection. An empty TransportProfileUri is filled in from the URL's scheme (ONE-10). */
  public static UpdateOutcome addConnection(
      ConfigurationState state, PubSubConnectionDataType connection, CallContext context) {
    return ElementAdd.run(state, ObjectPath.ROOT, ElementKind.CONNECTION, connection, context);
  }

  /** AddWriterGroup. */
  public static UpdateOutcome addWriterGroup(
      ConfigurationState state,
      ElementPath connection,
      WriterGroupDataType group,
      CallContext context) {
    return ElementAdd.run(
        state, ObjectPath.of(connection), ElementKind.WRITER_GROUP, group, context);
  }

  /** AddReaderGroup. */
  public static UpdateOutcome addReaderGroup(
      ConfigurationState state,
      ElementPath connection,
      ReaderGroupDataType group,
      CallContext context) {
    return ElementAdd.run(
        state, ObjectPath.of(connection), ElementKind.READER_GROUP, group, context);
  }

  /** AddDataSetWriter. An empty DataSetName adds a writer of heartbeats (ONE-4). */
  public static UpdateOutcome addDataSetWriter(
      ConfigurationState state,
      ElementPath group,
      DataSetWriterDataType writer,
      CallContext context) {
    return ElementAdd.run(state, ObjectPath.of(group), ElementKind.WRITER, writer, context);
  }

  /** AddDataSetReader. */
  public static UpdateOutcome addDataSetReader(
      ConfigurationState state,
      ElementPath group,
      DataSetReaderDataType reader,
      CallContext context) {
    return ElementAdd.run(state, ObjectPath.of(group), ElementKind.READER, reader, context);
  }

  /** AddSubscribedDataSet. Its DataSetFolder must be empty or the folder's path (ONE-12). */
  public static UpdateOutcome addSubscribedDataSet(
      ConfigurationState state,
      ObjectPath folder,
      StandaloneSubscribedDataSetDataType dataSet,
      CallContext context) {
    return ElementAdd.run(state, folder, ElementKind.SUBSCRIBED_DATA_SET, dataSet, context);
  }

  /**
   * RemoveConnection and each of its kin: removes an element with all below it, and a data set with
   * its writers or its reader (ONE-14, ONE-15). An unknown path is Bad_NodeIdUnknown.
   */
  public static UpdateOutcome remove(
      ConfigurationState state, ElementPath element, CallContext context) {
    return new SingleChange(state, context).remove(element);
  }
}
