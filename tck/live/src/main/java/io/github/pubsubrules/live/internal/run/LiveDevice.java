package io.github.pubsubrules.live.internal.run;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.run.Methods.Caller;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.milo.client.internal.NoAnswerException;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One case on a live server. Whatever it sends passes the guard first. */
final class LiveDevice implements Device {
  /** What the run gives each case. */
  record Setting(
      Server server, StandIns standIns, Optional<ServerControls> controls, Ownership ofRun) {}

  private final Setting setting;
  private final Server server;
  private final String prefix;
  private final Guard guard;
  private final Runnable sweep;
  private final ReadBack state;
  private final OpenFiles files;
  private final CaseVariables variables;
  private Caller caller = Caller.MAIN;
  private @Nullable VersionTime stoppedClock;
  private boolean mainHasReserved;

  LiveDevice(Setting setting, Scenario scenario, String prefix, Guard guard, Runnable sweep) {
    this.setting = setting;
    this.prefix = prefix;
    this.guard = guard;
    this.sweep = sweep;
    server = setting.server;
    variables = new CaseVariables(setting.standIns, scenario.addressSpace());
    state = new ReadBack(server, guard);
    files = new OpenFiles(server, guard);
  }

  @Override
  public String namePrefix() {
    return prefix;
  }

  @Override
  public NodeId locate(NodeId variable) {
    return variables.locate(variable);
  }

  @Override
  public void createDataSet(
      String name,
      List<String> aliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> entries)
      throws Exception {
    if (!server.offers(Feature.ADD_PUBLISHED_DATA_ITEMS)) {
      load(variables.dataSetOf(name, aliases, fieldFlags, entries, now()));
      return;
    }
    try {
      Device.super.createDataSet(name, aliases, fieldFlags, entries);
    } catch (NoAnswerException e) {
      throw inSetUp(e);
    }
  }

  @Override
  public void load(PubSubConfiguration2DataType configuration) throws Exception {
    if (!server.offers(Feature.CLOSE_AND_UPDATE)) {
      throw new CannotRunException("needs " + Feature.CLOSE_AND_UPDATE);
    }
    try {
      Device.super.load(configuration);
    } catch (NoAnswerException e) {
      throw inSetUp(e);
    }
  }

  private static CannotRunException inSetUp(NoAnswerException e) {
    return new CannotRunException("in the set-up: " + e.getMessage());
  }

  @Override
  public Optional<PublishedDataSetDataType> dataSet(String name) {
    return state.dataSet(name);
  }

  @Override
  public Optional<ConfigurationVersionDataType> dataSetVersion(String name) {
    return state.dataSetVersion(name);
  }

  @Override
  public Optional<DataSetReaderDataType> reader(ElementPath path) {
    return state.reader(path);
  }

  @Override
  public PubSubConfiguration2DataType configuration() {
    return state.configuration();
  }

  @Override
  public VersionTime now() {
    return stoppedClock == null ? server.now() : stoppedClock;
  }

  @Override
  public void setClock(VersionTime now) {
    setting.controls.orElseThrow().setClock(now);
    stoppedClock = now;
  }

  @Override
  public void useSession(String name, Rights rights) {
    setting.controls.ifPresent(controls -> controls.grant(Sessions.onServer(name), rights));
    caller = new Caller(name, rights);
  }

  @Override
  public void closeSession() throws Exception {
    change(
        () -> {
          files.abandon(caller);
          server.sessions.close(caller.session());
          return Reply.of(StatusCode.GOOD);
        });
  }

  @Override
  public void close() {
    files.closeAll();
    server.sessions.closeAllButMain();
    if (mainHasReserved) {
      server.sessions.close(Sessions.MAIN);
    }
    sweep.run();
  }

  @Override
  public Reply addVariables(
      String dataSet,
      ConfigurationVersionDataType version,
      List<String> aliases,
      List<Boolean> promotedFields,
      List<PublishedVariableDataType> entries)
      throws Exception {
    return change(() -> dataSets(dataSet).addVariables(version, aliases, promotedFields, entries));
  }

  @Override
  public Reply removeVariables(
      String dataSet, ConfigurationVersionDataType version, List<Long> indices) throws Exception {
    return change(() -> dataSets(dataSet).removeVariables(version, indices));
  }

  @Override
  public Reply writePublishedData(String dataSet, List<PublishedVariableDataType> entries)
      throws Exception {
    boolean hasClass = dataSet(dataSet).filter(set -> set.dataSetMetaData().hasClass()).isPresent();
    return change(() -> dataSets(dataSet).writePublishedData(entries, hasClass));
  }

  @Override
  public Reply addPublishedDataItems(
      String name,
      List<String> aliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> entries)
      throws Exception {
    return change(() -> dataSets(name).add(aliases, fieldFlags, entries));
  }

  @Override
  public Reply addPublishedDataItemsTemplate(
      String name, DataSetMetaDataType metaData, List<PublishedVariableDataType> entries)
      throws Exception {
    return change(() -> dataSets(name).addFromTemplate(metaData, entries));
  }

  @Override
  public Reply removePublishedDataSet(String dataSet) throws Exception {
    boolean exists = dataSet(dataSet).isPresent();
    return change(() -> dataSets(dataSet).remove(exists));
  }

  private DataSetCalls dataSets(String name) {
    guard.checkName(name);
    return new DataSetCalls(server, caller, name);
  }

  @Override
  public Reply createTargetVariables(
      ElementPath reader, ConfigurationVersionDataType version, List<FieldTargetDataType> targets)
      throws Exception {
    guard.checkTargets(targets);
    return change(() -> targets(reader).create(version, targets));
  }

  @Override
  public Reply addTargetVariables(
      ElementPath reader, ConfigurationVersionDataType version, List<FieldTargetDataType> targets)
      throws Exception {
    guard.checkTargets(targets);
    return change(() -> targets(reader).add(version, targets));
  }

  @Override
  public Reply removeTargetVariables(
      ElementPath reader, ConfigurationVersionDataType version, List<Long> indices)
      throws Exception {
    return change(() -> targets(reader).remove(version, indices));
  }

  private TargetCalls targets(ElementPath reader) {
    guard.checkName(reader.names().get(0));
    return new TargetCalls(server, caller, reader);
  }

  @Override
  public Reply closeAndUpdate(
      PubSubConfiguration2DataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws Exception {
    UABinaryFileDataType carried = guard.fileFor(file);
    List<PubSubConfigurationRefDataType> moved = guard.referencesFor(file, references);
    claimNameless(file);
    return change(() -> server.file.update(caller, carried, requireCompleteUpdate, moved));
  }

  private void claimNameless(PubSubConfiguration2DataType file) {
    guard.ownership().claimNameless(file, guard.existing());
    setting.ofRun.claimNameless(file, guard.existing());
  }

  @Override
  public Reply reserveIds(String profile, int writerGroupIds, int dataSetWriterIds)
      throws Exception {
    guard.checkReservation(writerGroupIds, dataSetWriterIds);
    mainHasReserved |= caller.session().equals(Sessions.MAIN);
    return change(() -> server.file.reserveIds(caller, profile, writerGroupIds, dataSetWriterIds));
  }

  @Override
  public Reply openFile(int mode) throws Exception {
    return change(() -> files.open(caller, mode));
  }

  @Override
  public Reply writeFile(long handle, UABinaryFileDataType content) throws Exception {
    if (!content.namespaces().isEmpty()
        && Collections.indexOfSubList(server.namespaces, Cases.addressSpace().namespaceUris())
            != 0) {
      throw new CannotRunException("needs a server with the kit's namespace table");
    }
    claimNameless(content.body());
    return change(() -> files.write(caller, handle, content));
  }

  @Override
  public Reply writeForeignBytes(long handle, ByteString bytes) throws Exception {
    return change(() -> files.write(caller, handle, bytes));
  }

  @Override
  public Reply closeFile(long handle) throws Exception {
    return change(() -> files.close(caller, handle));
  }

  @Override
  public Reply closeFileAndUpdate(
      long handle, boolean requireCompleteUpdate, List<PubSubConfigurationRefDataType> references)
      throws Exception {
    return change(() -> files.closeAndUpdate(caller, handle, requireCompleteUpdate, references));
  }

  /** Makes a call after which nothing that was read holds any more. */
  @CanIgnoreReturnValue
  private Reply change(Callable<Reply> call) throws Exception {
    try {
      Reply reply = call.call();
      variables.checkAccepted(reply.results());
      return reply;
    } catch (IllegalArgumentException e) {
      throw new CannotRunException("the call cannot be encoded: " + e.getMessage());
    } finally {
      state.forget();
    }
  }
}
