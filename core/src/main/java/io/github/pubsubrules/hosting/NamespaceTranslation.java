package io.github.pubsubrules.hosting;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file's configuration in a host's namespace table (FILE-5), such as {@code ns=2;s=Level} turned
 * into {@code ns=3;s=Level} because the host lists that namespace's URI one place later.
 *
 * <p>Every index that is the server's moves: those of sources, targets, notifiers, operands, roles,
 * and the keys and values of properties. An index that the file's header does not list stays.
 * Metadata keeps its indices and its own table (META-9). An index past that table is the server's,
 * so if it moves, the table is continued from the header up to that index.
 */
public final class NamespaceTranslation {
  private static final String STANDARD_NAMESPACE = "http://opcfoundation.org/UA/";

  private final PubSubConfiguration2DataType configuration;
  private final ImmutableList<Result> problems;

  private NamespaceTranslation(PubSubConfiguration2DataType configuration, List<Result> problems) {
    this.configuration = configuration;
    this.problems = ImmutableList.copyOf(problems);
  }

  /**
   * Translates a file's body by URI.
   *
   * @param hostNamespaceUris the host's whole table, which starts with namespace 0
   */
  public static NamespaceTranslation of(UABinaryFileDataType file, List<String> hostNamespaceUris) {
    Translator translator = new Translator(file.withNamespaces(headerOf(file)), hostNamespaceUris);
    return new NamespaceTranslation(translator.translate(), translator.problems());
  }

  /** Returns a file's namespaces from index 1, even if its writer listed namespace 0 too. */
  public static ImmutableList<String> headerOf(UABinaryFileDataType file) {
    ImmutableList<String> listed = file.namespaces();
    return listed.indexOf(STANDARD_NAMESPACE) == 0 ? listed.subList(1, listed.size()) : listed;
  }

  /** Returns Good if everything was translated, and otherwise the first problem. */
  public Result status() {
    return problems.isEmpty() ? Result.GOOD : problems.get(0);
  }

  /**
   * Returns what could not be translated, once for each element and cause. Each reason starts with
   * the element's path. A URI in use that the host lacks is Bad_NotFound. An encoded structure that
   * may hold an index is Bad_NotSupported if any index moves; it is known to hold none if the file
   * or the standard describes it so.
   */
  public ImmutableList<Result> problems() {
    return problems;
  }

  /**
   * Returns the translated configuration. What the problems name is as the file has it and may mean
   * other nodes, so run the configuration only if the {@link #status()} is Good.
   */
  public PubSubConfiguration2DataType configuration() {
    return configuration;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamespaceTranslation that
        && configuration.equals(that.configuration)
        && problems.equals(that.problems);
  }

  @Override
  public int hashCode() {
    return Objects.hash(configuration, problems);
  }

  @Override
  public String toString() {
    return status().toString();
  }
}
