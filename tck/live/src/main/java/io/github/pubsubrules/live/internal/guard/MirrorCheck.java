package io.github.pubsubrules.live.internal.guard;

import io.github.pubsubrules.metadata.DataSetMetaDataType;

/**
 * A mirror's Variables go with their reader, but the namespaces and DataTypes that a server makes
 * for them stay for good. So a case may send a mirror or such metadata, but never both.
 */
final class MirrorCheck {
  private boolean sentMirror;
  private boolean sentOwnTypes;

  void checkMirror() {
    sentMirror = true;
    check();
  }

  /** Checks the metadata of a reader or a standalone subscribed data set. */
  void checkMetaData(DataSetMetaDataType metaData) {
    sentOwnTypes |=
        !(metaData.namespaces().isEmpty()
            && metaData.structureDataTypes().isEmpty()
            && metaData.enumDataTypes().isEmpty()
            && metaData.simpleDataTypes().isEmpty());
    check();
  }

  private void check() {
    Guard.require(
        !sentMirror || !sentOwnTypes,
        "a mirror could add namespaces or DataTypes, which no method removes");
  }
}
