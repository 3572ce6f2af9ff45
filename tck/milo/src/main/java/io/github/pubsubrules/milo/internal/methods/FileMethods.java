package io.github.pubsubrules.milo.internal.methods;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileHandles;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.milo.internal.file.FileBuffer;
import io.github.pubsubrules.milo.internal.file.Heap;
import io.github.pubsubrules.milo.internal.file.OpenFiles;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.nodes.ElementIds;
import io.github.pubsubrules.milo.internal.values.ArgumentType;
import io.github.pubsubrules.milo.internal.values.CoreStructures;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** The methods of the PubSubConfiguration object that give or take a file handle. */
public final class FileMethods {
  /** Room in a Read's response for all but the data. */
  private static final int RESPONSE_OVERHEAD = 1024;

  /** About what the indexes and nodes of one element take in memory. */
  private static final long BYTES_PER_ELEMENT = 768;

  private static final ArgumentType MODE = ArgumentType.scalar(BuiltInType.BYTE, Integer.class);
  private static final ArgumentType HANDLE = ArgumentType.scalar(BuiltInType.UINT32, Long.class);
  private static final ArgumentType LENGTH = ArgumentType.scalar(BuiltInType.INT32, Integer.class);
  private static final ArgumentType POSITION =
      ArgumentType.scalar(BuiltInType.UINT64, UnsignedLong.class);
  private static final ArgumentType DATA =
      ArgumentType.scalar(BuiltInType.BYTE_STRING, io.github.pubsubrules.ua.ByteString.class);
  private static final ArgumentType FLAG = ArgumentType.scalar(BuiltInType.BOOLEAN, Boolean.class);
  private static final ArgumentType REFERENCES =
      new ArgumentType(BuiltInType.EXTENSION_OBJECT, PubSubConfigurationRefDataType.class, true);

  private final OpcUaServer server;
  private final LiveModel live;
  private final OpenFiles files;
  private final ElementIds ids;

  public FileMethods(OpcUaServer server, LiveModel live, ElementIds ids) {
    this.server = server;
    this.live = live;
    this.files = live.files();
    this.ids = ids;
  }

  public Map<NodeId, MethodInvocationHandler> byMethodId() {
    ImmutableMap<NodeId, IncomingCall.Body> bodies =
        ImmutableMap.of(
            NodeIds.PublishSubscribe_PubSubConfiguration_Open, this::open,
            NodeIds.PublishSubscribe_PubSubConfiguration_Close, this::close,
            NodeIds.PublishSubscribe_PubSubConfiguration_Read, this::read,
            NodeIds.PublishSubscribe_PubSubConfiguration_Write, this::write,
            NodeIds.PublishSubscribe_PubSubConfiguration_GetPosition, this::getPosition,
            NodeIds.PublishSubscribe_PubSubConfiguration_SetPosition, this::setPosition,
            NodeIds.PublishSubscribe_PubSubConfiguration_CloseAndUpdate, this::closeAndUpdate);
    return Maps.transformValues(bodies, body -> IncomingCall.handler(live, body));
  }

  private List<Variant> open(IncomingCall call, CallContext context) throws UaException {
    int mode = (int) call.arguments(List.of(MODE)).get(0);
    Outcome<FileHandles> outcome = FileRules.open(files.handles(), mode, context);
    check(call, outcome.status());
    files.open(
        outcome.state(), mode == FileRules.WRITE_ERASE_EXISTING ? new byte[0] : live.fileContent());
    return List.of(HANDLE.encode(outcome.state().lastHandle()));
  }

  private List<Variant> close(IncomingCall call, CallContext context) throws UaException {
    long handle = (long) call.arguments(List.of(HANDLE)).get(0);
    Outcome<FileHandles> outcome = FileRules.close(files.handles(), handle, context);
    check(call, outcome.status());
    files.follow(outcome.state());
    return List.of();
  }

  private List<Variant> read(IncomingCall call, CallContext context) throws UaException {
    List<Object> arguments = call.arguments(List.of(HANDLE, LENGTH));
    long handle = (long) arguments.get(0);
    int length = (int) arguments.get(1);
    check(call, FileRules.checkRead(files.handles(), handle, context));
    if (length <= 0) {
      throw call.invalid(StatusCodes.Bad_OutOfRange, position -> position == 1);
    }
    return List.of(
        new Variant(ByteString.of(files.buffer(handle).read(fitting(length, call.session())))));
  }

  /** Returns as much of a length as one response can carry. A limit of 0 is none. */
  private int fitting(int length, Optional<Session> session) {
    long clientLimit =
        session.map(Session::getMaxResponseMessageSize).map(UInteger::longValue).orElse(0L);
    return (int)
        LongStream.of(
                clientLimit - RESPONSE_OVERHEAD,
                server.getConfig().getLimits().getMaxByteStringLength().longValue(),
                (long) server.getConfig().getEncodingLimits().getMaxMessageSize()
                    - RESPONSE_OVERHEAD)
            .filter(limit -> limit > 0)
            .reduce(length, Math::min);
  }

  private List<Variant> write(IncomingCall call, CallContext context) throws UaException {
    List<Object> arguments = call.arguments(List.of(HANDLE, DATA));
    long handle = (long) arguments.get(0);
    check(call, FileRules.checkWrite(files.handles(), handle, context));
    files
        .buffer(handle)
        .write(((io.github.pubsubrules.ua.ByteString) arguments.get(1)).toByteArray());
    return List.of();
  }

  private List<Variant> getPosition(IncomingCall call, CallContext context) throws UaException {
    long handle = (long) call.arguments(List.of(HANDLE)).get(0);
    check(call, FileRules.checkHandle(files.handles(), handle, context));
    return List.of(new Variant(ulong(files.buffer(handle).position())));
  }

  private List<Variant> setPosition(IncomingCall call, CallContext context) throws UaException {
    List<Object> arguments = call.arguments(List.of(HANDLE, POSITION));
    long handle = (long) arguments.get(0);
    check(call, FileRules.checkHandle(files.handles(), handle, context));
    files.buffer(handle).seek((UnsignedLong) arguments.get(1));
    return List.of();
  }

  private List<Variant> closeAndUpdate(IncomingCall call, CallContext context) throws UaException {
    // The handle ends first, whatever is wrong with the rest, or it would lock everybody out.
    long handle = (long) call.argument(0, HANDLE).orElse(0L);
    Outcome<FileHandles> closed = FileRules.closeForUpdate(files.handles(), handle, context);
    Optional<FileBuffer> written =
        closed.status().isBad() ? Optional.empty() : Optional.of(files.buffer(handle));
    files.follow(closed.state());

    List<Object> arguments = call.arguments(List.of(HANDLE, FLAG, REFERENCES));
    boolean requireCompleteUpdate = (boolean) arguments.get(1);
    List<PubSubConfigurationRefDataType> references =
        ImmutableList.copyOf(
            Iterables.filter((List<?>) arguments.get(2), PubSubConfigurationRefDataType.class));
    check(call, closed.status());
    Optional<UABinaryFileDataType> file = written.orElseThrow().takeContent();
    check(call, FileRules.checkContent(file, context));

    UpdateOutcome outcome =
        Heap.run(
            BYTES_PER_ELEMENT * references.size(),
            () ->
                ConfigurationRules.closeAndUpdate(
                    live.state(),
                    file.orElseThrow().body(),
                    requireCompleteUpdate,
                    references,
                    context));
    call.check(outcome.status(), position -> position == 2);
    live.commit(outcome);
    return outputs(outcome, references.size());
  }

  private List<Variant> outputs(UpdateOutcome outcome, int references) {
    NodeId[] objects = new NodeId[references];
    Arrays.fill(objects, NodeId.NULL_VALUE);
    outcome
        .configurationObjects()
        .forEach((position, path) -> objects[position] = ids.nodeId(path));
    return List.of(
        new Variant(outcome.changesApplied()),
        new Variant(
            outcome.results().stream()
                .map(result -> ToMilo.statusCode(result.code()))
                .toArray(StatusCode[]::new)),
        new Variant(CoreStructures.encodeArray(outcome.configurationValues())),
        new Variant(objects));
  }

  /** The file's rules judge the first argument, which is the mode or the handle. */
  private static void check(IncomingCall call, Result result) throws UaException {
    call.check(result, position -> position == 0);
  }
}
