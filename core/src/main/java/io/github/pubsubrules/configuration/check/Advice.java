package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The breaches of TREE-5: what the specification forbids, and working files do all the time. */
final class Advice {
  // Each source by its DataType and by its binary encoding.
  private static final ImmutableSet<NodeId> EVENTS =
      ImmutableSet.of(NodeId.of(0, 15582), NodeId.of(0, 15681));
  private static final AddressSpace STANDARD_TYPES = InMemoryAddressSpace.builder().build();

  private Advice() {}

  static List<String> on(Object element) {
    List<String> advice = new ArrayList<>();
    if (element instanceof WriterGroupDataType group) {
      if (!(group.keepAliveTime() > 0 && group.keepAliveTime() >= group.publishingInterval())) {
        advice.add(
            "the KeepAliveTime "
                + group.keepAliveTime()
                + " is 0 or below the PublishingInterval "
                + group.publishingInterval());
      }
    } else if (element instanceof PublishedDataSetDataType dataSet) {
      DataSetMetaDataType metaData = dataSet.dataSetMetaData();
      if (!metaData.hasClass() && !metaData.name().equals(dataSet.name())) {
        advice.add("the metadata is named " + quote(metaData.name()) + ", not as the data set");
      }
      onVersion(metaData.configurationVersion(), advice);
      onFields(metaData, advice);
    } else if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      onReceiver(dataSet.dataSetMetaData(), dataSet.targetVariables(), advice);
    } else if (element instanceof DataSetReaderDataType reader
        && reader.standaloneDataSetName().isEmpty()) {
      onReceiver(reader.dataSetMetaData(), reader.targetVariables(), advice);
    }
    return advice;
  }

  private static void onReceiver(
      DataSetMetaDataType metaData,
      Optional<ImmutableList<FieldTargetDataType>> targets,
      List<String> advice) {
    // Without fields it receives heartbeats, which have no version (6.2.9.4).
    if (!metaData.fields().isEmpty()) {
      onVersion(metaData.configurationVersion(), advice);
    }
    onFields(metaData, advice);
    Set<UUID> ids =
        new HashSet<>(Lists.transform(metaData.fields(), FieldMetaData::dataSetFieldId));
    ids.remove(Guids.NULL);
    for (FieldTargetDataType target : targets.orElse(ImmutableList.of())) {
      if (!ids.contains(target.dataSetFieldId())) {
        advice.add(
            "the field id "
                + target.dataSetFieldId()
                + " of the target "
                + Text.show(target.targetNodeId())
                + " names no field");
      }
    }
  }

  private static void onVersion(ConfigurationVersionDataType version, List<String> advice) {
    if (version.majorVersion().equals(VersionTime.NONE)) {
      advice.add("the metadata has no version: " + version);
    } else if (version.minorVersion().compareTo(version.majorVersion()) < 0) {
      advice.add("the version " + version + " has a minor below its major");
    }
  }

  private static void onFields(DataSetMetaDataType metaData, List<String> advice) {
    TypeTree tree = new TypeTree(STANDARD_TYPES);
    Map<NodeId, Integer> described = new HashMap<>();
    metaData
        .structureDataTypes()
        .forEach(type -> described.put(type.dataTypeId(), BuiltInType.EXTENSION_OBJECT.id()));
    metaData.enumDataTypes().forEach(type -> described.put(type.dataTypeId(), type.builtInType()));
    metaData
        .simpleDataTypes()
        .forEach(type -> described.put(type.dataTypeId(), type.builtInType()));
    Set<UUID> ids = new HashSet<>();
    for (FieldMetaData field : metaData.fields()) {
      if (field.dataSetFieldId().equals(Guids.NULL)) {
        advice.add("the field " + quote(field.name()) + " has no id");
      } else if (!ids.add(field.dataSetFieldId())) {
        advice.add(
            "the field " + quote(field.name()) + " repeats the id " + field.dataSetFieldId());
      }
      if (!hasSuitableBuiltInType(field, tree, described)) {
        advice.add(
            "the field "
                + quote(field.name())
                + " has the built-in type "
                + field.builtInType()
                + ", which does not suit the DataType "
                + Text.show(field.dataType()));
      }
    }
  }

  private static boolean hasSuitableBuiltInType(
      FieldMetaData field, TypeTree tree, Map<NodeId, Integer> described) {
    int given = field.builtInType();
    Optional<KnownType> standard = tree.find(field.dataType());
    if (standard.isPresent()) {
      return standard.get().builtInType().id() == given;
    }
    if (field.dataType().isNull()
        || BuiltInType.fromId(given).orElse(BuiltInType.NULL) == BuiltInType.NULL) {
      return false;
    }
    // A header does not say which types are abstract, so Variant may be right for any of them.
    return given == BuiltInType.VARIANT.id()
        || described.getOrDefault(field.dataType(), given) == given;
  }

  static Optional<String> onHeartbeat(DataSetWriterDataType writer) {
    return writer.keyFrameCount() == 1
        ? Optional.empty()
        : Optional.of("a heartbeat needs the KeyFrameCount 1, not " + writer.keyFrameCount());
  }

  static Optional<String> onKeyFrames(
      DataSetWriterDataType writer, PublishedDataSetDataType dataSet) {
    return isCyclic(dataSet)
        .filter(cyclic -> cyclic == (writer.keyFrameCount() == 0))
        .map(
            cyclic ->
                "the KeyFrameCount "
                    + writer.keyFrameCount()
                    + " does not suit the "
                    + (cyclic ? "cyclic" : "acyclic")
                    + " data set "
                    + quote(dataSet.name()));
  }

  private static Optional<Boolean> isCyclic(PublishedDataSetDataType dataSet) {
    if (dataSet.dataSetSource().orElse(null) instanceof OtherDataSetSource other) {
      ExtensionObject source = other.structure();
      return EVENTS.contains(source.typeId())
          ? Optional.of(false)
          : source.member("CyclicDataSet").scalar(Boolean.class);
    }
    return Optional.of(true);
  }
}
