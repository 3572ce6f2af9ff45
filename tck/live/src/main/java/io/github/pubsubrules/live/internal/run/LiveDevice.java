package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.ListMultimap;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.live.internal.adapt.ElementsByPath;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.live.internal.server.Caller;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.ServerControls;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.live.internal.server.SetUpMethods;
import io.github.pubsubrules.live.internal.variables.CaseVariables;
import io.github.pubsubrules.live.internal.variables.StandIns;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.ObservedNode;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.tck.adapter.internal.MethodSetUp;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One case on a live server. Whatever it sends passes the guard first. */
final class LiveDevice implements Device {
  /**
   * What the run gives each case.
   *
   * @param controls present if the server exists for this run alone
   * @param ofRun the elements of all the run's cases
   */
  record Setting(
      Server server,
      StandIns standIns,
      Optional<ServerControls> controls,
      Ownership ofRun,
      ServerFindings findings) {}

  private final Setting setting;
  private final Server server;
  private final String prefix;
  private final Guard guard;
  private final Runnable sweep;
  private final ReadBack state;
  private final OpenFiles files;
  private final CaseCalls calls;
  private final CaseVariables variables;
  private final Attempt attempt;
  private Caller caller = Caller.MAIN;
  private @Nullable VersionTime stoppedClock;
  private boolean closedASession;

  LiveDevice(
      Setting setting,
      Scenario scenario,
      String prefix,
      Guard guard,
      CaseVariables variables,
      Attempt attempt,
      Runnable sweep) {
    this.variables = variables;
    this.attempt = attempt;
    this.setting = setting;
    this.prefix = prefix;
    this.guard = guard;
    this.sweep = sweep;
    server = setting.server;

    state = new ReadBack(server, guard, attempt, setting.findings);
    files = new OpenFiles(server, guard, scenario);
    calls = new CaseCalls(server, guard, state, files, variables, attempt);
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
    if (!server.offers(Feature.of(SetUpMethods.CREATE_DATA_SET))) {
      // The core makes the data set, and the file takes it there.
      MethodOutcome made =
          MethodCall.of(
                  SetUpMethods.CREATE_DATA_SET,
                  ObjectPath.PUBLISHED_DATA_SETS,
                  List.of(name, aliases, fieldFlags, entries))
              .applyTo(ConfigurationState.empty(), CallContext.of(variables.addressSpace(), now()));
      load(made.state().configuration().withConfigurationVersion(VersionTime.NONE));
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
    ListMultimap<ElementPath, Object> sent = ElementsByPath.of(configuration);
    calls.setLoading(true);
    try {
      if (server.offers(Feature.CLOSE_AND_UPDATE)) {
        Device.super.load(configuration);
      } else {
        // What a template does with its metadata has rules of its own.
        sent.keySet().removeIf(path -> path.kind() == ElementKind.PUBLISHED_DATA_SET);
        MethodSetUp.load(this, configuration);
      }
    } catch (NoAnswerException e) {
      throw inSetUp(e);
    } finally {
      calls.setLoading(false);
    }
    state.compareWith(sent);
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
  public List<ObjectPath> folders() {
    return state.folders();
  }

  @Override
  public PubSubState stateOf(ObjectPath object) {
    return state.stateOf(object);
  }

  @Override
  public List<ElementPath> writersOf(String dataSet) {
    return state.writersOf(dataSet);
  }

  @Override
  public boolean isConnected(String subscribedDataSet) {
    return state.isConnected(subscribedDataSet);
  }

  @Override
  public ObservedNode mirrorNodes(ElementPath owner) {
    return new MirrorNodes(server).of(owner);
  }

  @Override
  public List<StateTransition> takeTransitions() {
    return setting.controls.orElseThrow().takeTransitions();
  }

  @Override
  public void report(ObjectPath object, HostEvent event) {
    setting.controls.orElseThrow().report(object, event);
  }

  @Override
  public void reportMetaDataTimeout(ElementPath reader, VersionTime majorVersion) {
    setting.controls.orElseThrow().reportMetaDataTimeout(ObjectPath.of(reader), majorVersion);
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
    closedASession = true;
    calls.change(
        () -> {
          files.abandon(caller);
          server.sessions().close(caller.session());
          return Reply.of(StatusCode.GOOD);
        });
  }

  @Override
  public void close() {
    files.closeAll();
    server.sessions().closeAllButMain();
    if (server.sessions().holds(Sessions.MAIN, server.reservedIds())) {
      server.sessions().close(Sessions.MAIN);
    }
    calls.removeRemains();
    sweep.run();
  }

  @Override
  public Reply call(MethodCall call) throws Exception {
    return calls.call(caller, call);
  }

  @Override
  public Reply writePublishedData(String dataSet, List<PublishedVariableDataType> entries)
      throws Exception {
    boolean hasClass = dataSet(dataSet).filter(set -> set.dataSetMetaData().hasClass()).isPresent();
    guard.checkName(dataSet);
    return calls.change(
        () ->
            Reply.of(
                server
                    .methods()
                    .writePublishedData(caller, ReadBack.pathOf(dataSet), entries, hasClass)));
  }

  @Override
  public Reply writeFilter(String dataSet, ContentFilter filter) throws Exception {
    guard.checkName(dataSet);
    return calls.change(
        () -> Reply.of(server.methods().writeFilter(caller, ReadBack.pathOf(dataSet), filter)));
  }

  @Override
  public Reply writeExtensionField(String dataSet, QualifiedName fieldName, Variant value)
      throws Exception {
    guard.checkName(dataSet);
    ObjectPath field = ObjectPath.extensionField(dataSet, fieldName);
    return calls.change(() -> Reply.of(server.methods().writeExtensionField(caller, field, value)));
  }

  @Override
  public Reply closeAndUpdate(
      PubSubConfiguration2DataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> references)
      throws Exception {
    UABinaryFileDataType safeFile = guard.fileFor(file);
    List<PubSubConfigurationRefDataType> safeReferences = guard.referencesFor(file, references);
    claimNameless(file);
    Reply answer =
        calls.create(
            ElementsByPath.of(file),
            () ->
                server
                    .reservedIds()
                    .retry(
                        () ->
                            server
                                .file()
                                .update(caller, safeFile, requireCompleteUpdate, safeReferences),
                        reply -> closedASession && refusedEverything(reply)));
    attempt.noteReply(calls.isLoading() ? List.of() : references, answer);
    return answer;
  }

  private static boolean refusedEverything(Reply update) {
    return update.results().stream().anyMatch(StatusCode::isBad)
        && !Objects.equals(update.outputs().get("changesApplied"), true);
  }

  private void claimNameless(PubSubConfiguration2DataType file) {
    guard.ownership().claimNameless(file, guard.existing());
    setting.ofRun.claimNameless(file, guard.existing());
  }

  @Override
  public Reply openFile(int mode) throws Exception {
    return calls.change(() -> files.open(caller, mode));
  }

  @Override
  public Reply writeFile(long handle, UABinaryFileDataType content) throws Exception {
    claimNameless(content.body());
    calls.noteProfiles(ElementsByPath.of(content.body()).values());
    return calls.change(() -> files.write(caller, handle, content));
  }

  @Override
  public Reply writeForeignBytes(long handle, ByteString bytes) throws Exception {
    return calls.change(() -> files.write(caller, handle, bytes));
  }

  @Override
  public Reply closeFile(long handle) throws Exception {
    return calls.change(() -> files.close(caller, handle));
  }

  @Override
  public Reply closeFileAndUpdate(
      long handle, boolean requireCompleteUpdate, List<PubSubConfigurationRefDataType> references)
      throws Exception {
    return calls.change(
        () -> files.closeAndUpdate(caller, handle, requireCompleteUpdate, references));
  }
}
