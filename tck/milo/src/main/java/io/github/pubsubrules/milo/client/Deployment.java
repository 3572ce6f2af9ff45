package io.github.pubsubrules.milo.client;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.mapping.internal.MaskedSecrets;
import io.github.pubsubrules.configuration.plan.Completion;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.hosting.NamespaceTranslation;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.milo.client.internal.FileHeaders;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What it takes to make a server's configuration that of a file. Preparing it changes nothing.
 *
 * <pre>{@code
 * Deployment deployment = Deployment.prepare(client, client.read(), PubSubFiles.read(path));
 * if (deployment.isFeasible()) {
 *   UpdateResult result = deployment.send();
 * }
 * }</pre>
 *
 * <p>The file is moved into the server's namespace table by URI, and what it leaves open is filled
 * in from the server's configuration and nodes, as {@link Completion} describes.
 */
public final class Deployment {
  private static final Result MASK_FOR_A_SECRET =
      Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.UPD_18,
          "the file has "
              + Secrets.MASK
              + " in the place of a secret, which would replace the real one");

  private final PubSubClient client;
  private final UABinaryFileDataType current;
  private final PubSubConfiguration2DataType desired;
  private final ImmutableList<Result> problems;
  private final ImmutableList<String> notes;
  private final Plan plan;

  private Deployment(
      PubSubClient client,
      UABinaryFileDataType current,
      PubSubConfiguration2DataType desired,
      ImmutableList<Result> problems,
      ImmutableList<String> notes) {
    this.client = client;
    this.current = current;
    this.desired = desired;
    this.notes = notes;
    this.plan = Plan.between(current.body(), desired);
    this.problems =
        MaskedSecrets.areIn(plan.file())
            ? ImmutableList.<Result>builder().addAll(problems).add(MASK_FOR_A_SECRET).build()
            : problems;
  }

  /**
   * Looks the file's nodes up on the server, and makes the plan.
   *
   * @param current the server's configuration, as the client has just read it
   */
  public static Deployment prepare(
      PubSubClient client, UABinaryFileDataType current, UABinaryFileDataType desired)
      throws IOException {
    ImmutableList<String> namespaces = client.namespaces();
    UABinaryFileDataType withTable = FileHeaders.withTable(current, namespaces);
    NamespaceTranslation translation = NamespaceTranslation.of(desired, namespaces);
    PubSubConfiguration2DataType translated = translation.configuration();
    if (translation.status().isBad()) {
      // A node that was looked up under the wrong index would only add false problems.
      return new Deployment(
          client, withTable, translated, translation.problems(), ImmutableList.of());
    }
    Completion completion =
        client.withNodes(
            namespaces,
            nodesIn(translated),
            nodes ->
                Completion.of(
                    current.body(),
                    translated,
                    CallContext.of(nodes, VersionTime.from(Instant.now()))));
    return new Deployment(
        client, withTable, completion.configuration(), completion.problems(), completion.notes());
  }

  private static List<NodeId> nodesIn(PubSubConfiguration2DataType configuration) {
    Stream<FieldTargetDataType> targets =
        Stream.concat(
                configuration.subscribedDataSets().stream()
                    .map(StandaloneSubscribedDataSetDataType::targetVariables),
                configuration.connections().stream()
                    .flatMap(connection -> connection.readerGroups().stream())
                    .flatMap(group -> group.dataSetReaders().stream())
                    .map(DataSetReaderDataType::targetVariables))
            .flatMap(Optional::stream)
            .flatMap(List::stream);
    Stream<PublishedVariableDataType> sources =
        configuration.publishedDataSets().stream()
            .flatMap(dataSet -> dataSet.publishedData().stream())
            .flatMap(List::stream);
    return Stream.concat(
            sources.map(PublishedVariableDataType::publishedVariable),
            targets.map(FieldTargetDataType::targetNodeId))
        .toList();
  }

  /** Returns what the server had, with its namespace table: the file to keep for a way back. */
  public UABinaryFileDataType current() {
    return current;
  }

  /** Returns the file's configuration, completed and with the server's namespace indices. */
  public PubSubConfiguration2DataType desired() {
    return desired;
  }

  /** Returns the plan from the one to the other. */
  public Plan plan() {
    return plan;
  }

  /**
   * Returns why the file cannot work, such as a namespace or node that the server lacks, or a mask
   * in the place of a secret.
   */
  public ImmutableList<Result> problems() {
    return problems;
  }

  /** Returns what is worth a look, but does not keep the plan from being sent. */
  public ImmutableList<String> notes() {
    return notes;
  }

  /** Returns whether there is no problem, and each step of the plan is expected to succeed. */
  public boolean isFeasible() {
    return problems.isEmpty() && plan.isFeasible();
  }

  /**
   * Reads the server's configuration once more, and sends the plan as one update that is applied in
   * full or not at all. The file is the plan's {@linkplain Plan#wholeFile whole one}, so that a
   * server which ignores the references loses nothing.
   *
   * @throws RefusedException with Bad_InvalidState if the configuration is no longer {@link
   *     #current()}; nothing was sent then
   * @throws IllegalStateException unless it {@link #isFeasible()}
   */
  public UpdateResult send() throws IOException {
    checkState(isFeasible(), "the deployment has problems, or steps that would be refused");
    if (!FileHeaders.withTable(client.read(), client.namespaces()).equals(current)) {
      throw new RefusedException(
          "the server's configuration has changed since the plan was made",
          StatusCode.BAD_INVALID_STATE);
    }
    return plan.isEmpty()
        ? client.apply(plan)
        : client.update(plan.wholeFile(current.body()), true, plan.references());
  }
}
