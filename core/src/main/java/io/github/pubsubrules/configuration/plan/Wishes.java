package io.github.pubsubrules.configuration.plan;

import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a desired element into the one to send. What it leaves open comes from the live one. */
final class Wishes {
  private final Map<String, DataSetMetaDataType> subscribedMetaData = new HashMap<>();

  Wishes(PubSubConfiguration2DataType desired) {
    desired
        .subscribedDataSets()
        .forEach(
            dataSet -> subscribedMetaData.putIfAbsent(dataSet.name(), dataSet.dataSetMetaData()));
  }

  /** Returns the element of a Modify, without children. */
  Object toModify(ElementKind kind, Object live, Object wanted) {
    Object own = ownMembers(kind, wanted);
    if (Identifiers.isMissing(kind, own)) {
      own = withIdOf(live, own);
    }
    return own instanceof WriterGroupDataType group
        ? withGroupVersionOf((WriterGroupDataType) live, group)
        : own;
  }

  /** Returns the element of an Add, without children. It may take the place of a removed one. */
  Object toAdd(ElementKind kind, @Nullable Object removed, Object wanted) {
    if (removed == null) {
      return ownMembers(kind, wanted);
    }
    if (removed instanceof PublishedDataSetDataType predecessor) {
      // Another server may keep the version of an Add as given, and the old subscribers must not
      // take new metadata for theirs.
      Checked<PublishedDataSetDataType> versioned =
          DataSetVersions.successor(
              predecessor, (PublishedDataSetDataType) wanted, VersionTime.NONE);
      return versioned.isBad() ? wanted : versioned.value();
    }
    return toModify(kind, removed, wanted);
  }

  /** Returns whether a reader has the metadata that its standalone data set is to have. */
  boolean sharesMetaData(DataSetReaderDataType reader) {
    return reader
        .standaloneDataSetName()
        .map(subscribedMetaData::get)
        .equals(Optional.of(reader.dataSetMetaData()));
  }

  private Object ownMembers(ElementKind kind, Object wanted) {
    // The server fills shared metadata in (6.2.9.13.1).
    return wanted instanceof DataSetReaderDataType reader && sharesMetaData(reader)
        ? reader.withDataSetMetaData(DataSetMetaDataType.empty())
        : Elements.withoutChildren(kind, wanted);
  }

  private static Object withIdOf(Object live, Object own) {
    return own instanceof PubSubConnectionDataType connection
        ? connection.withPublisherId(((PubSubConnectionDataType) live).publisherId())
        : Identifiers.withNumber(own, Identifiers.number(live));
  }

  /** The server moves a GroupVersion itself, so one that lags behind is no wish (VER-10). */
  private static WriterGroupDataType withGroupVersionOf(
      WriterGroupDataType live, WriterGroupDataType wanted) {
    VersionTime current = UadpSettings.groupVersion(live);
    return UadpSettings.groupVersion(wanted).compareTo(current) < 0
        ? UadpSettings.withGroupVersion(wanted, current)
        : wanted;
  }
}
