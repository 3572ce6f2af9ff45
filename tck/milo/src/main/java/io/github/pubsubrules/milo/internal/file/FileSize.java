package io.github.pubsubrules.milo.internal.file;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Cost;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * What a configuration takes of the file's limits. The next one's size is worked out from their
 * difference, so a small change does not encode the rest again.
 *
 * <p>A configuration that starts past a limit may still take changes that make it no worse, so that
 * it can be mended step by step.
 */
public final class FileSize {
  private static final PubSubConfiguration2DataType EMPTY = PubSubConfiguration2DataType.empty();

  /** What the configuration takes beyond an empty one. */
  private final Cost cost;

  private final int maxBytes;

  private FileSize(Cost cost, int maxBytes) {
    this.cost = cost;
    this.maxBytes = maxBytes;
  }

  /** Measures a first configuration, whether or not a file can hold it. */
  public static FileSize of(PubSubConfiguration2DataType configuration, int maxBytes) {
    return new FileSize(Growth.between(EMPTY, configuration).cost(), maxBytes);
  }

  /**
   * Returns the size after a change.
   *
   * @param namespaces the server's table, which the file's header repeats
   * @throws UaException if the change takes the file past a limit or the free heap, or adds what no
   *     file can hold
   */
  public FileSize plus(Growth growth, List<String> namespaces) throws UaException {
    Cost change = growth.cost();
    Cost next = cost.plus(change);
    try {
      growth.checkEncodable();
      Cost file = next.plus(Cost.ofFile(ServedFile.of(EMPTY, namespaces)));
      new Cost(change.bytes() > 0 ? file.bytes() : 0, change.values() > 0 ? file.values() : 0)
          .checkLimits();
      if (change.bytes() > 0) {
        checkRoom(file.bytes());
      }
    } catch (CodecException e) {
      throw new UaException(
          e.isPastLimit() ? StatusCodes.Bad_ResourceUnavailable : StatusCodes.Bad_EncodingError,
          "the configuration file could not be served after this change: " + e.reason());
    }
    return new FileSize(next, maxBytes);
  }

  private void checkRoom(long fileBytes) throws UaException {
    if (fileBytes > maxBytes) {
      throw new UaException(
          StatusCodes.Bad_ResourceUnavailable,
          "the configuration file would have " + fileBytes + " bytes, and may have " + maxBytes);
    }
    Heap.require(fileBytes);
  }
}
