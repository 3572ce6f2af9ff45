package io.github.pubsubrules.tck.adapter.internal;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import java.util.ArrayList;
import java.util.List;

/** Finds the mirrors of a configuration. */
public final class Mirrors {
  /** A reader or standalone subscribed data set with its mirror. */
  public record Owner(
      ElementPath path, DataSetMetaDataType metaData, SubscribedDataSetMirrorDataType mirror) {}

  private Mirrors() {}

  public static List<Owner> in(PubSubConfiguration2DataType configuration) {
    List<Owner> owners = new ArrayList<>();
    for (StandaloneSubscribedDataSetDataType dataSet : configuration.subscribedDataSets()) {
      ElementPath path = ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, dataSet.name());
      dataSet
          .mirror()
          .ifPresent(mirror -> owners.add(new Owner(path, dataSet.dataSetMetaData(), mirror)));
    }
    for (PubSubConnectionDataType connection : configuration.connections()) {
      for (ReaderGroupDataType group : connection.readerGroups()) {
        for (DataSetReaderDataType reader : group.dataSetReaders()) {
          ElementPath path =
              ElementPath.of(ElementKind.READER, connection.name(), group.name(), reader.name());
          reader
              .mirror()
              .ifPresent(mirror -> owners.add(new Owner(path, reader.dataSetMetaData(), mirror)));
        }
      }
    }
    return owners;
  }
}
