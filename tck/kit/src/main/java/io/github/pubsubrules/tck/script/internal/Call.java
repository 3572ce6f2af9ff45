package io.github.pubsubrules.tck.script.internal;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.tck.adapter.Feature;
import java.util.List;

/** The calls of the case format, with what each needs and takes. */
enum Call {
  ADD_VARIABLES(
      Subject.DATA_SET, Feature.ADD_VARIABLES, "dataSet version entries aliases promotedFields"),
  REMOVE_VARIABLES(Subject.DATA_SET, Feature.REMOVE_VARIABLES, "dataSet version indices"),
  WRITE_PUBLISHED_DATA(Subject.DATA_SET, Feature.WRITE_PUBLISHED_DATA, "dataSet publishedData"),
  ADD_PUBLISHED_DATA_ITEMS(
      Subject.DATA_SET, Feature.ADD_PUBLISHED_DATA_ITEMS, "name entries aliases fieldFlags"),
  ADD_PUBLISHED_DATA_ITEMS_TEMPLATE(
      Subject.DATA_SET, Feature.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE, "name metaData publishedData"),
  REMOVE_PUBLISHED_DATA_SET(Subject.DATA_SET, Feature.REMOVE_PUBLISHED_DATA_SET, "dataSet"),
  CREATE_TARGET_VARIABLES(
      Subject.READER, Feature.CREATE_TARGET_VARIABLES, "reader version targets"),
  ADD_TARGET_VARIABLES(Subject.READER, Feature.ADD_TARGET_VARIABLES, "reader version targets"),
  REMOVE_TARGET_VARIABLES(
      Subject.READER, Feature.REMOVE_TARGET_VARIABLES, "reader version indices"),
  CLOSE_AND_UPDATE(
      Subject.CONFIGURATION,
      Feature.CLOSE_AND_UPDATE,
      "requireCompleteUpdate references file handle"),
  RESERVE_IDS(
      Subject.CONFIGURATION,
      Feature.RESERVE_IDS,
      "transportProfileUri writerGroupIds dataSetWriterIds"),
  OPEN_FILE(Subject.CONFIGURATION, Feature.FILE_HANDLES, "mode"),
  WRITE_FILE(Subject.CONFIGURATION, Feature.FILE_HANDLES, "handle file namespaces foreignBytes"),
  CLOSE_FILE(Subject.CONFIGURATION, Feature.FILE_HANDLES, "handle"),
  CLOSE_SESSION(Subject.CONFIGURATION, Feature.SESSIONS, ""),
  PARSE_NODE_ID(Subject.NONE, Feature.PARSE_NODE_ID, "text"),
  CLASSIFY_CHANGE(Subject.NONE, Feature.CLASSIFY_CHANGE, "oldMetaData newMetaData"),
  CAN_DECODE(Subject.NONE, Feature.CAN_DECODE, "readerVersion messageVersion"),
  SAMPLING_INTERVAL(Subject.NONE, Feature.SAMPLING_INTERVAL, "variable"),
  PUBLISHED_VALUE(Subject.NONE, Feature.PUBLISHED_VALUE, "variable source"),
  TARGET_VALUE(Subject.NONE, Feature.TARGET_VALUE, "target field lastUsable received readerState"),
  CHECK_CONFIGURATION(Subject.NONE, Feature.CHECK_CONFIGURATION, "configuration");

  /** What is read back around a call. */
  enum Subject {
    DATA_SET,
    READER,
    CONFIGURATION,
    NONE
  }

  static final ImmutableMap<String, Call> BY_NAME =
      Maps.uniqueIndex(List.of(values()), Call::toString);

  final Subject subject;
  final Feature feature;
  final ImmutableList<String> arguments;

  Call(Subject subject, Feature feature, String arguments) {
    this.subject = subject;
    this.feature = feature;
    this.arguments = ImmutableList.copyOf(Splitter.on(' ').omitEmptyStrings().split(arguments));
  }

  @Override
  public String toString() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }
}
