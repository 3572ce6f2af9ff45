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

  private FileSize(Cost cost) {
    this.cost = cost;
  }

  /** Measures a first configuration, whether or not a file can hold it. */
  public static FileSize of(PubSubConfiguration2DataType configuration) {
    return new FileSize(Growth.between(EMPTY, configuration).cost());
  }

  /**
   * Returns the size after a change.
   *
   * @param namespaces the server's table, which the file's header repeats
   * @throws UaException if the change takes the file past a limit, or adds what no file can hold
   */
  public FileSize plus(Growth growth, List<String> namespaces) throws UaException {
    Cost change = growth.cost();
    Cost next = cost.plus(change);
    try {
      growth.checkEncodable();
      Cost file = next.plus(Cost.ofFile(ServedFile.of(EMPTY, namespaces)));
      new Cost(change.bytes() > 0 ? file.bytes() : 0, change.values() > 0 ? file.values() : 0)
          .checkLimits();
    } catch (CodecException e) {
      throw new UaException(
          e.isPastLimit() ? StatusCodes.Bad_ResourceUnavailable : StatusCodes.Bad_EncodingError,
          "the configuration file could not be served after this change: " + e.reason());
    }
    return new FileSize(next);
  }
}
