package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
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

/** The faults of an element's metadata that working files have all the time (TREE-5, META-2). */
final class MetaDataNotes {
  private static final AddressSpace STANDARD_TYPES = InMemoryAddressSpace.builder().build();

  private final ElementPath path;
  private final List<Finding> findings = new ArrayList<>();

  private MetaDataNotes(ElementPath path) {
    this.path = path;
  }

  static List<Finding> on(ElementPath path, Object element) {
    MetaDataNotes notes = new MetaDataNotes(path);
    if (element instanceof PublishedDataSetDataType dataSet) {
      notes.onPublished(dataSet);
    } else if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      notes.onReceiver(dataSet.dataSetMetaData(), dataSet.targetVariables());
    } else if (element instanceof DataSetReaderDataType reader
        && reader.standaloneDataSetName().isEmpty()) {
      notes.onReceiver(reader.dataSetMetaData(), reader.targetVariables());
    }
    return notes.findings;
  }

  private void note(String reason) {
    findings.add(Finding.of(path, RuleId.TREE_5, reason));
  }

  private void onPublished(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    if (!metaData.hasClass() && !metaData.name().equals(dataSet.name())) {
      note("the metadata is named " + quote(metaData.name()) + ", not as the data set");
    }
    onVersion(metaData.configurationVersion());
    onFields(metaData);
  }

  private void onReceiver(
      DataSetMetaDataType metaData, Optional<ImmutableList<FieldTargetDataType>> targets) {
    // Without fields it receives heartbeats, which have no version (6.2.9.4).
    if (!metaData.fields().isEmpty()) {
      onVersion(metaData.configurationVersion());
    }
    onFields(metaData);
    Set<UUID> ids =
        new HashSet<>(Lists.transform(metaData.fields(), FieldMetaData::dataSetFieldId));
    ids.remove(Guids.NULL);
    for (FieldTargetDataType target : targets.orElse(ImmutableList.of())) {
      if (!ids.contains(target.dataSetFieldId())) {
        note(
            "the field id "
                + target.dataSetFieldId()
                + " of the target "
                + Text.show(target.targetNodeId())
                + " names no field");
      }
    }
  }

  private void onVersion(ConfigurationVersionDataType version) {
    if (version.majorVersion().equals(VersionTime.NONE)) {
      findings.add(Finding.advice(path, RuleId.TREE_5, "the metadata has no version: " + version));
    } else if (version.minorVersion().compareTo(version.majorVersion()) < 0) {
      note("the version " + version + " has a minor below its major");
    }
  }

  private void onFields(DataSetMetaDataType metaData) {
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
        note("the field " + quote(field.name()) + " has no id");
      } else if (!ids.add(field.dataSetFieldId())) {
        note("the field " + quote(field.name()) + " repeats the id " + field.dataSetFieldId());
      }
      if (!hasSuitableBuiltInType(field, tree, described)) {
        note(
            "the field "
                + quote(field.name())
                + " has the built-in type "
                + field.builtInType()
                + ", which does not suit the DataType "
                + Text.show(field.dataType()));
      }
      onDimensions(field);
    }
  }

  private void onDimensions(FieldMetaData field) {
    int needed = Math.max(field.valueRank(), 0);
    if (field.arrayDimensions().size() != needed) {
      findings.add(
          Finding.of(
              path,
              RuleId.META_2,
              "the field "
                  + quote(field.name())
                  + " has the dimensions "
                  + Text.show(field.arrayDimensions())
                  + ", but its rank "
                  + field.valueRank()
                  + (needed == 0
                      ? " allows none"
                      : " needs " + needed + ", with 0 where unknown")));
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
}
