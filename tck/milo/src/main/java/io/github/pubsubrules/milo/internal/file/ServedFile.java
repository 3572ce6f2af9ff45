package io.github.pubsubrules.milo.internal.file;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.files.internal.CodecException;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.jspecify.annotations.Nullable;

/** The file that clients read. It is encoded when it is asked for, once for each configuration. */
public final class ServedFile {
  private record Encoded(
      PubSubConfiguration2DataType configuration, List<String> namespaces, ByteString bytes) {}

  private volatile @Nullable Encoded latest;

  /** Returns the bytes, which the caller must not change. */
  @SuppressWarnings("ReferenceEquality") // Comparing the content would cost as much as encoding it.
  public byte[] bytes(PubSubConfiguration2DataType configuration, List<String> namespaces)
      throws UaException {
    Encoded encoded = latest;
    if (encoded == null
        || encoded.configuration() != configuration
        || !encoded.namespaces().equals(namespaces)) {
      encoded = new Encoded(configuration, namespaces, encode(of(configuration, namespaces)));
      latest = encoded;
    }
    return encoded.bytes().bytesOrEmpty();
  }

  /** The header has the server's namespaces without the standard's own. */
  static UABinaryFileDataType of(
      PubSubConfiguration2DataType configuration, List<String> namespaces) {
    return UABinaryFileDataType.of(configuration).withNamespaces(Iterables.skip(namespaces, 1));
  }

  private static ByteString encode(UABinaryFileDataType file) throws UaException {
    try {
      return ByteString.of(PubSubFiles.encode(file));
    } catch (CodecException e) {
      throw new UaException(
          e.isPastLimit() ? StatusCodes.Bad_EncodingLimitsExceeded : StatusCodes.Bad_EncodingError,
          e);
    }
  }
}
