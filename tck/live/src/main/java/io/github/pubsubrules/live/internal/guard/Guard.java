package io.github.pubsubrules.live.internal.guard;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Judges what one case is about to send. Each check skips the case if it does not hold.
 *
 * <p>On any server, each address is loopback. On one that is shared with others, nothing may be
 * able to send or receive, and a case may touch nothing but its own elements.
 */
public final class Guard {
  private final Ownership ownership;
  private final ExistingConfiguration existing;
  private final boolean shared;
  private final Consumer<NodeId> targetCheck;
  private final MirrorCheck mirrors = new MirrorCheck();
  private boolean sentNullPublisherId;

  private Guard(
      Ownership ownership,
      ExistingConfiguration existing,
      boolean shared,
      Consumer<NodeId> targetCheck) {
    this.ownership = ownership;
    this.existing = existing;
    this.shared = shared;
    this.targetCheck = targetCheck;
  }

  /**
   * Returns the guard for someone's server.
   *
   * @param mayBeTarget whether a node's value is safe if it becomes a reader's target
   */
  public static Guard ofShared(
      Ownership ownership, ExistingConfiguration existing, Predicate<NodeId> mayBeTarget) {
    return new Guard(
        ownership,
        existing,
        true,
        node ->
            require(
                mayBeTarget.test(node),
                "the server could write to the target "
                    + Text.show(node)
                    + "; --variable allows it"));
  }

  /** Returns the guard for a server that exists for this run alone. */
  public static Guard ofPrivate(ExistingConfiguration existing) {
    return new Guard(new Ownership(""), existing, false, node -> {});
  }

  /** Returns which elements are the case's. */
  public Ownership ownership() {
    return ownership;
  }

  /** Returns what was on the server before the case. */
  public ExistingConfiguration existing() {
    return existing;
  }

  static void require(boolean safe, String otherwise) {
    if (!safe) {
      throw new CannotRunException("not safe: " + otherwise);
    }
  }

  /** Checks the name of an element that the case creates, changes or removes. */
  public void checkName(String name) {
    require(ownership.owns(name), "the name " + quote(name) + " does not start with @");
  }

  /** Checks the nodes that a reader would write to. */
  void checkTargets(List<FieldTargetDataType> targets) {
    targets.forEach(target -> targetCheck.accept(target.targetNodeId()));
  }

  MirrorCheck mirrors() {
    return mirrors;
  }

  /** Returns whether the server has other users, or exists for this run alone. */
  boolean isShared() {
    return shared;
  }

  /** Checks a case's file, and returns the file to send in its place. */
  public UABinaryFileDataType fileFor(PubSubConfiguration2DataType own) {
    checkElements(own);
    return shared ? new CombinedFile(own, existing).file() : existing.file().withBody(own);
  }

  /** Checks all that a configuration holds, as if the server added it. */
  void checkElements(PubSubConfiguration2DataType own) {
    TrafficCheck.checkAddresses(own);
    if (!shared) {
      return;
    }
    TrafficCheck.checkDisabled(own);
    require(
        !own.enabled()
            && own.configurationVersion().equals(VersionTime.NONE)
            && own.dataSetClasses().isEmpty()
            && own.defaultSecurityKeyServices().isEmpty(),
        "it could change the server's Enabled, ConfigurationVersion, DataSetClasses or"
            + " DefaultSecurityKeyServices");
    for (TopLevelList<?> list : TopLevelList.ALL) {
      if (!list.isConnections()) {
        list.names(own).forEach(this::checkName);
      }
    }
    own.publishedDataSets().forEach(dataSet -> checkOwnFolder(dataSet.dataSetFolder()));
    for (StandaloneSubscribedDataSetDataType dataSet : own.subscribedDataSets()) {
      checkOwnFolder(dataSet.dataSetFolder());
      mirrors.checkMetaData(dataSet.dataSetMetaData());
      dataSet.subscribedDataSet().ifPresent(this::check);
    }
    for (SecurityGroupDataType group : own.securityGroups()) {
      checkNoFolder(group.securityGroupFolder());
      checkNamesIfGiven(group.securityGroupId());
    }
    for (PubSubKeyPushTargetDataType target : own.pubSubKeyPushTargets()) {
      checkNoFolder(target.pushTargetFolder());
      target.securityGroups().forEach(this::checkName);
    }
    own.connections().forEach(this::check);
  }

  /** Checks the references into a case's file, and returns those to send in their place. */
  public List<PubSubConfigurationRefDataType> referencesFor(
      PubSubConfiguration2DataType own, List<PubSubConfigurationRefDataType> references) {
    for (PubSubConfigurationRefDataType reference : references) {
      boolean toNameless =
          (reference.kinds().isEmpty() || reference.kinds().contains(ElementKind.CONNECTION))
              && reference.connectionIndex() < own.connections().size()
              && own.connections().get(reference.connectionIndex()).name().isEmpty();
      require(
          !shared || !toNameless || !reference.has(ElementOperation.ADD),
          "the server would choose a connection's name");
    }
    return new CombinedFile(own, existing).references(references);
  }

  private void check(PubSubConnectionDataType connection) {
    if (connection.name().isEmpty()) {
      Optional<String> match = existing.matchFor(connection);
      require(match.isEmpty(), "a nameless connection could match " + quote(match.orElse("")));
    }
    checkNamesIfGiven(connection.name());
    require(
        !existing.usesPublisherId(connection.publisherId()),
        "the PublisherId " + Text.show(connection.publisherId()) + " is in use on the server");
    // The server's default may be anyone's. A later file can name this connection with another id.
    sentNullPublisherId |=
        connection.publisherId().isNull()
            || connection.publisherId().equals(Variant.defaultOf(connection.publisherId().type()));
    for (WriterGroupDataType group : connection.writerGroups()) {
      checkNamesIfGiven(group.name(), group.securityGroupId());
      group
          .dataSetWriters()
          .forEach(writer -> checkNamesIfGiven(writer.name(), writer.dataSetName()));
      if (sentNullPublisherId) {
        checkIdsAreFree(group);
      }
    }
    for (ReaderGroupDataType group : connection.readerGroups()) {
      checkNamesIfGiven(group.name(), group.securityGroupId());
      for (DataSetReaderDataType reader : group.dataSetReaders()) {
        checkNamesIfGiven(reader.name(), reader.securityGroupId());
        mirrors.checkMetaData(reader.dataSetMetaData());
        reader.subscribedDataSet().ifPresent(this::check);
      }
    }
  }

  private void checkIdsAreFree(WriterGroupDataType group) {
    require(
        !existing.usesWriterGroupId(group.writerGroupId()),
        "the WriterGroupId " + group.writerGroupId() + " is in use on the server");
    for (DataSetWriterDataType writer : group.dataSetWriters()) {
      require(
          !existing.usesDataSetWriterId(writer.dataSetWriterId()),
          "the DataSetWriterId " + writer.dataSetWriterId() + " is in use on the server");
    }
  }

  private void check(SubscribedDataSetDataType dataSet) {
    if (dataSet instanceof TargetVariablesDataType list) {
      checkTargets(list.targetVariables());
    } else if (dataSet instanceof StandaloneSubscribedDataSetRefDataType standalone) {
      checkNamesIfGiven(standalone.dataSetName());
    } else if (DataSetReaderDataType.builder()
        .subscribedDataSet(dataSet)
        .build()
        .mirror()
        .isPresent()) {
      mirrors.checkMirror();
    } else {
      require(false, "a vendor's subscribed data set could create or write nodes");
    }
  }

  private void checkNamesIfGiven(String... names) {
    Arrays.stream(names).filter(name -> !name.isEmpty()).forEach(this::checkName);
  }

  private void checkOwnFolder(List<String> folder) {
    if (folder.isEmpty() || !ownership.owns(folder.get(0))) {
      checkNoFolder(folder);
    }
  }

  private static void checkNoFolder(List<String> folder) {
    require(folder.isEmpty(), "the folder " + quote(folder) + " could stay behind");
  }
}
