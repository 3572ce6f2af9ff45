package io.github.pubsubrules.tck.adapter;

import io.github.pubsubrules.method.PubSubMethod;

/**
 * Something that an implementation may offer, such as {@code ADD_VARIABLES}. Later releases may add
 * more.
 */
public enum Feature {
  /** {@link Device#addVariables}. */
  ADD_VARIABLES("AddVariables"),
  /** {@link Device#removeVariables}. */
  REMOVE_VARIABLES("RemoveVariables"),
  /** {@link Device#writePublishedData}. */
  WRITE_PUBLISHED_DATA("a writable PublishedData"),
  /** {@link Device#addPublishedDataItems}. */
  ADD_PUBLISHED_DATA_ITEMS("AddPublishedDataItems"),
  /** {@link Device#addPublishedDataItemsTemplate}. */
  ADD_PUBLISHED_DATA_ITEMS_TEMPLATE("AddPublishedDataItemsTemplate"),
  /** {@link Device#removePublishedDataSet}. */
  REMOVE_PUBLISHED_DATA_SET("RemovePublishedDataSet"),
  /** {@link Device#createTargetVariables}. */
  CREATE_TARGET_VARIABLES("CreateTargetVariables"),
  /** {@link Device#addTargetVariables}. */
  ADD_TARGET_VARIABLES("AddTargetVariables"),
  /** {@link Device#removeTargetVariables}. */
  REMOVE_TARGET_VARIABLES("RemoveTargetVariables"),
  /** {@link Device#configuration}. */
  CONFIGURATION("a way to read the whole configuration"),
  /** {@link Device#closeAndUpdate}. */
  CLOSE_AND_UPDATE("CloseAndUpdate"),
  /** {@link Device#reserveIds}. */
  RESERVE_IDS("ReserveIds"),
  /** {@link Device#openFile} and the other methods with a handle. */
  FILE_HANDLES("file handles"),
  /** {@link Device#useSession} with all rights, and {@link Device#closeSession}. */
  SESSIONS("several Sessions"),
  /** {@link Device#useSession} with fewer rights. */
  RIGHTS("a user with fewer rights"),
  /** {@link Device#setClock}. */
  CLOCK("control of the clock"),
  /** {@link Scenario#limits}. */
  LIMITS("control of the limits"),
  /** {@link Device#parseNodeId}. */
  PARSE_NODE_ID("a function that parses NodeIds"),
  /** {@link Device#classifyChange}. */
  CLASSIFY_CHANGE("a function that classifies a change"),
  /** {@link Device#canDecode}. */
  CAN_DECODE("a function that compares versions"),
  /** {@link Device#samplingInterval}. */
  SAMPLING_INTERVAL("a function for the sampling interval"),
  /** {@link Device#publishedValue}. */
  PUBLISHED_VALUE("a function for the published value"),
  /** {@link Device#targetValue} and {@link Device#targetValueOnStateChange}. */
  TARGET_VALUE("a function for the target's value"),
  /** {@link Device#checkConfiguration}. */
  CHECK_CONFIGURATION("a function that checks a configuration"),
  /** {@link Device#checkSettings}. */
  CHECK_SETTINGS("a function that checks settings"),
  /** {@link Device#checkFit}. */
  CHECK_FIT("a function that holds readers against writers"),
  /** {@link Device#deriveReader}. */
  DERIVE_READER("a function that derives a reader"),
  /** {@link Device#restart}. */
  RESTART("a function that stores and loads a configuration"),
  /** {@link PubSubMethod#ADD_CONNECTION} in {@link Device#call}. */
  ADD_CONNECTION("AddConnection"),
  /** {@link PubSubMethod#REMOVE_CONNECTION} in {@link Device#call}. */
  REMOVE_CONNECTION("RemoveConnection"),
  /** {@link PubSubMethod#ADD_WRITER_GROUP} in {@link Device#call}. */
  ADD_WRITER_GROUP("AddWriterGroup"),
  /** {@link PubSubMethod#ADD_READER_GROUP} in {@link Device#call}. */
  ADD_READER_GROUP("AddReaderGroup"),
  /** {@link PubSubMethod#REMOVE_GROUP} in {@link Device#call}. */
  REMOVE_GROUP("RemoveGroup"),
  /** {@link PubSubMethod#ADD_DATA_SET_WRITER} in {@link Device#call}. */
  ADD_DATA_SET_WRITER("AddDataSetWriter"),
  /** {@link PubSubMethod#REMOVE_DATA_SET_WRITER} in {@link Device#call}. */
  REMOVE_DATA_SET_WRITER("RemoveDataSetWriter"),
  /** {@link PubSubMethod#ADD_DATA_SET_READER} in {@link Device#call}. */
  ADD_DATA_SET_READER("AddDataSetReader"),
  /** {@link PubSubMethod#REMOVE_DATA_SET_READER} in {@link Device#call}. */
  REMOVE_DATA_SET_READER("RemoveDataSetReader"),
  /** {@link PubSubMethod#ADD_SUBSCRIBED_DATA_SET} in {@link Device#call}. */
  ADD_SUBSCRIBED_DATA_SET("AddSubscribedDataSet"),
  /** {@link PubSubMethod#REMOVE_SUBSCRIBED_DATA_SET} in {@link Device#call}. */
  REMOVE_SUBSCRIBED_DATA_SET("RemoveSubscribedDataSet"),
  /** {@link PubSubMethod#ADD_DATA_SET_FOLDER} in {@link Device#call}. */
  ADD_DATA_SET_FOLDER("AddDataSetFolder"),
  /** {@link PubSubMethod#REMOVE_DATA_SET_FOLDER} in {@link Device#call}. */
  REMOVE_DATA_SET_FOLDER("RemoveDataSetFolder"),
  /** {@link PubSubMethod#ADD_SUBSCRIBED_DATA_SET_FOLDER} in {@link Device#call}. */
  ADD_SUBSCRIBED_DATA_SET_FOLDER("AddDataSetFolder for subscribed data sets"),
  /** {@link PubSubMethod#REMOVE_SUBSCRIBED_DATA_SET_FOLDER} in {@link Device#call}. */
  REMOVE_SUBSCRIBED_DATA_SET_FOLDER("RemoveDataSetFolder for subscribed data sets"),
  /** {@link PubSubMethod#ENABLE} in {@link Device#call}. */
  ENABLE("Enable"),
  /** {@link PubSubMethod#DISABLE} in {@link Device#call}. */
  DISABLE("Disable"),
  /** {@link PubSubMethod#ADD_EXTENSION_FIELD} in {@link Device#call}. */
  ADD_EXTENSION_FIELD("AddExtensionField"),
  /** {@link PubSubMethod#REMOVE_EXTENSION_FIELD} in {@link Device#call}. */
  REMOVE_EXTENSION_FIELD("RemoveExtensionField"),
  /** {@link PubSubMethod#ADD_PUBLISHED_EVENTS} in {@link Device#call}. */
  ADD_PUBLISHED_EVENTS("AddPublishedEvents"),
  /** {@link PubSubMethod#ADD_PUBLISHED_EVENTS_TEMPLATE} in {@link Device#call}. */
  ADD_PUBLISHED_EVENTS_TEMPLATE("AddPublishedEventsTemplate"),
  /** {@link PubSubMethod#MODIFY_FIELD_SELECTION} in {@link Device#call}. */
  MODIFY_FIELD_SELECTION("ModifyFieldSelection"),
  /** {@link PubSubMethod#CREATE_DATA_SET_MIRROR} in {@link Device#call}. */
  CREATE_DATA_SET_MIRROR("CreateDataSetMirror"),
  /** {@link Device#writeExtensionField}. */
  WRITE_EXTENSION_FIELD("writable extension fields"),
  /** {@link Device#writeFilter}. */
  WRITE_FILTER("a writable Filter"),
  /** {@link Device#extensionFieldValue}. */
  EXTENSION_FIELD_VALUE("a function for an extension field's value"),
  /** {@link Device#mirrorNodes}. */
  MIRROR_NODES("a way to read a mirror's nodes"),
  /**
   * {@link Device#addressSpace}, and a case may make a mirror add namespaces and DataTypes. A
   * server that others use must not have this, since no method removes them.
   */
  MIRROR_TYPES("leave to add DataTypes"),
  /** {@link Device#folders}. */
  FOLDERS("a way to read the folders"),
  /** {@link Device#stateOf}. */
  STATES("a way to read a PubSubState"),
  /** {@link Device#writersOf}. */
  WRITERS_OF_DATA_SET("a way to read a data set's writers"),
  /** {@link Device#isConnected}. */
  IS_CONNECTED("a way to read IsConnected"),
  /**
   * A case may enable connections, and enable and disable the root, which is Disabled when the case
   * starts. A server that others use must not have this, since it could then send and listen.
   */
  START_AND_STOP("leave to enable the root and connections"),
  /**
   * {@link Device#report} and {@link Device#reportMetaDataTimeout}. The device has no transport or
   * timer of its own, so that nothing turns Operational by itself.
   */
  HOST_EVENTS("control of the transport's events"),
  /** {@link Device#takeTransitions}. */
  TRANSITIONS("a record of the changes of PubSubState");

  private final String text;

  Feature(String text) {
    this.text = text;
  }

  /** Returns the feature of a method, which is the constant of the same name. */
  public static Feature of(PubSubMethod method) {
    return valueOf(method.name());
  }

  /** Returns the words that a skipped case uses for it. */
  @Override
  public String toString() {
    return text;
  }
}
