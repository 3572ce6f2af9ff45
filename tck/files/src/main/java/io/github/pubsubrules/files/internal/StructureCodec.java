package io.github.pubsubrules.files.internal;

import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.internal.StandardStructure;

/** A standard structure's members in wire order, with nothing around them. */
interface StructureCodec<T> extends Codec<T> {
  StandardStructure structure();

  default NodeId encodingId() {
    return structure().binaryEncoding();
  }
}
