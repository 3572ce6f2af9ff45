package io.github.pubsubrules.milo.internal.file;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Cost;
import java.lang.ref.WeakReference;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;

/**
 * The file that clients read. It is encoded when it is opened, and its handles share the bytes.
 * Only they keep those in memory, and nothing here keeps a configuration that has been replaced.
 */
public final class ServedFile {
  private static final class Version {
    final WeakReference<PubSubConfiguration2DataType> configuration;
    final List<String> namespaces;
    final long size;
    WeakReference<byte[]> bytes = new WeakReference<>(null);

    Version(PubSubConfiguration2DataType configuration, List<String> namespaces, long size) {
      this.configuration = new WeakReference<>(configuration);
      this.namespaces = namespaces;
      this.size = size;
    }
  }

  private @Nullable Version latest;

  /** Returns the length of {@link #bytes}, and takes no memory for them. */
  public synchronized long size(PubSubConfiguration2DataType configuration, List<String> namespaces)
      throws UaException {
    return version(configuration, namespaces).size;
  }

  /** Returns the bytes, which the caller must not change. */
  public synchronized byte[] bytes(
      PubSubConfiguration2DataType configuration, List<String> namespaces) throws UaException {
    Version version = version(configuration, namespaces);
    byte[] bytes = version.bytes.get();
    if (bytes == null) {
      bytes = Heap.run(version.size, () -> PubSubFiles.encode(of(configuration, namespaces)));
      version.bytes = new WeakReference<>(bytes);
    }
    return bytes;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the content would cost as much as encoding it.
  private Version version(PubSubConfiguration2DataType configuration, List<String> namespaces)
      throws UaException {
    if (latest == null
        || latest.configuration.get() != configuration
        || !latest.namespaces.equals(namespaces)) {
      latest = new Version(configuration, namespaces, measure(of(configuration, namespaces)));
    }
    return latest;
  }

  /** The header has the server's namespaces without the standard's own. */
  static UABinaryFileDataType of(
      PubSubConfiguration2DataType configuration, List<String> namespaces) {
    return UABinaryFileDataType.of(configuration).withNamespaces(Iterables.skip(namespaces, 1));
  }

  private static long measure(UABinaryFileDataType file) throws UaException {
    try {
      return Cost.ofFile(file).bytes();
    } catch (CodecException e) {
      throw new UaException(
          e.isPastLimit() ? StatusCodes.Bad_EncodingLimitsExceeded : StatusCodes.Bad_EncodingError,
          e);
    }
  }
}
