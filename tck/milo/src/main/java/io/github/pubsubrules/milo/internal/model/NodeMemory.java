package io.github.pubsubrules.milo.internal.model;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.milo.internal.file.Heap;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * Refuses a change whose mirrors, extension fields or folders would fill the heap. A few bytes of
 * the file make one such node, and nodes are made when the change is stored and cannot be refused.
 */
final class NodeMemory {
  // Upper estimates, with what is only needed while a node is made.
  private static final long VARIABLE = 1200;
  private static final long PROPERTY = 700;
  private static final long FOLDER = 700;
  private static final long DATA_TYPE = 4000;
  private static final long DEFINITION_FIELD = 400;

  /** A NodeId spells out the names above its node, until it is so long that it is hashed. */
  private static final int MAX_ID_LENGTH = 1024;

  private long askedSoFar;

  void require(ConfigurationState before, UpdateOutcome outcome) throws UaException {
    long bytes = 0;
    for (ObjectPath folder : outcome.addedFolders()) {
      bytes += FOLDER + 2 * idBytes(folder.names());
    }
    for (ElementPath path : Iterables.concat(outcome.added(), outcome.modified())) {
      bytes += ofParts(path, before, outcome.state());
    }
    if (bytes > 0) {
      // Small changes add up, long before the file is large enough to be checked.
      askedSoFar += bytes;
      Heap.require(Math.max(bytes, Math.min(askedSoFar, Heap.SMALL)));
    }
  }

  private static long ofParts(
      ElementPath path, ConfigurationState before, ConfigurationState after) {
    if (path.kind() == ElementKind.PUBLISHED_DATA_SET) {
      int fields =
          after
              .find(path, PublishedDataSetDataType.class)
              .map(dataSet -> dataSet.extensionFields().size())
              .orElse(0);
      return fields * (PROPERTY + idBytes(path.names()));
    }
    return mirrorAt(path, after)
        .filter(mirror -> !mirrorAt(path, before).equals(Optional.of(mirror)))
        .map(mirror -> ofMirror(mirror.metaData(), idBytes(path.names())))
        .orElse(0L);
  }

  private record Mirror(DataSetMetaDataType metaData, SubscribedDataSetMirrorDataType settings) {}

  private static Optional<Mirror> mirrorAt(ElementPath path, ConfigurationState state) {
    if (path.kind() == ElementKind.READER) {
      return state
          .find(path, DataSetReaderDataType.class)
          .flatMap(
              reader ->
                  reader.mirror().map(mirror -> new Mirror(reader.dataSetMetaData(), mirror)));
    }
    return path.kind() == ElementKind.SUBSCRIBED_DATA_SET
        ? state
            .find(path, StandaloneSubscribedDataSetDataType.class)
            .flatMap(
                dataSet ->
                    dataSet.mirror().map(mirror -> new Mirror(dataSet.dataSetMetaData(), mirror)))
        : Optional.empty();
  }

  private static long ofMirror(DataSetMetaDataType metaData, long idBytes) {
    long bytes = DATA_TYPE * metaData.simpleDataTypes().size();
    for (StructureDescription type : metaData.structureDataTypes()) {
      bytes += DATA_TYPE + DEFINITION_FIELD * type.structureDefinition().fields().size();
    }
    for (EnumDescription type : metaData.enumDataTypes()) {
      bytes += DATA_TYPE + DEFINITION_FIELD * type.enumDefinition().fields().size();
    }
    for (FieldMetaData field : metaData.fields()) {
      // Without a field id, the field's name is part of the NodeIds.
      long id = idBytes + idBytes(List.of(field.name()));
      bytes += VARIABLE + id + field.properties().size() * (PROPERTY + id);
    }
    return bytes;
  }

  /** An escaped character takes three. */
  private static long idBytes(List<String> names) {
    long length = 0;
    for (String name : names) {
      length += 1 + name.length();
    }
    return Math.min(3 * length, 2 * MAX_ID_LENGTH);
  }
}
