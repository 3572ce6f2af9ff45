package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.check.internal.DescribedTypes;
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
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The faults of an element's metadata that working files have all the time (TREE-5, META-2). */
final class MetaDataNotes {
  static final String DIMENSIONS_REMEDY =
      "give ArrayDimensions one entry for each dimension of the ValueRank";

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

  private void note(String reason, String remedy) {
    findings.add(Finding.of(path, RuleId.TREE_5, reason, remedy));
  }

  private void onPublished(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    if (!metaData.hasClass() && !metaData.name().equals(dataSet.name())) {
      note(
          "the metadata is named " + quote(metaData.name()) + ", not as the data set",
          "give both the same name");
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
                + " names no field",
            "copy the DataSetFieldId of the field that it should receive");
      }
    }
  }

  private void onVersion(ConfigurationVersionDataType version) {
    if (version.majorVersion().equals(VersionTime.NONE)) {
      findings.add(
          Finding.advice(
              path,
              RuleId.TREE_5,
              "the metadata has no version: " + version,
              "give it one, so that a subscriber can notice a change"));
    } else if (version.minorVersion().compareTo(version.majorVersion()) < 0) {
      note(
          "the version " + version + " has a minor below its major",
          "set the minor to the major or later");
    }
  }

  private void onFields(DataSetMetaDataType metaData) {
    TypeTree tree = new TypeTree(DescribedTypes.STANDARD);
    DescribedTypes described = new DescribedTypes(metaData);
    Set<UUID> ids = new HashSet<>();
    for (FieldMetaData field : metaData.fields()) {
      if (field.dataSetFieldId().equals(Guids.NULL)) {
        note(
            "the field " + quote(field.name()) + " has no id",
            "give each field its own DataSetFieldId");
      } else if (!ids.add(field.dataSetFieldId())) {
        note(
            "the field " + quote(field.name()) + " repeats the id " + field.dataSetFieldId(),
            "give each field its own DataSetFieldId");
      }
      if (!hasSuitableBuiltInType(field, tree, described)) {
        note(
            "the field "
                + quote(field.name())
                + " has the built-in type "
                + field.builtInType()
                + ", which does not suit the DataType "
                + Text.show(field.dataType()),
            "set the built-in type that the DataType travels as");
      }
      faultOfDimensions(field)
          .ifPresent(
              reason -> findings.add(Finding.of(path, RuleId.META_2, reason, DIMENSIONS_REMEDY)));
    }
  }

  static Optional<String> faultOfDimensions(FieldMetaData field) {
    int needed = Math.max(field.valueRank(), 0);
    return field.arrayDimensions().size() == needed
        ? Optional.empty()
        : Optional.of(
            "the field "
                + quote(field.name())
                + " has the dimensions "
                + Text.show(field.arrayDimensions())
                + ", but its rank "
                + field.valueRank()
                + (needed == 0 ? " allows none" : " needs " + needed + ", with 0 where unknown"));
  }

  private static boolean hasSuitableBuiltInType(
      FieldMetaData field, TypeTree tree, DescribedTypes described) {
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
        || described.builtInType(field.dataType()).orElse(given) == given;
  }
}
