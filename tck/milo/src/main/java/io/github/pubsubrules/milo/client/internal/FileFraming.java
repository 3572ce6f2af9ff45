package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.files.internal.FileCodec;

/**
 * Whether a server's file has the ExtensionObject that the standard puts around it. A server that
 * serves it without one is taken to want it so too.
 */
public final class FileFraming {
  private boolean bare;

  public boolean isBare() {
    return bare;
  }

  UABinaryFileDataType decode(byte[] served) throws FileFormatException {
    UABinaryFileDataType file = PubSubFiles.decode(served);
    bare = !FileCodec.isWrapped(served);
    return file;
  }

  /** Encodes a file in the form of the last one that the server served. */
  public byte[] encode(UABinaryFileDataType file) {
    return bare ? FileCodec.encodeBare(file) : PubSubFiles.encode(file);
  }
}
