package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.MethodCall.check;
import static io.github.pubsubrules.milo.MethodCall.handler;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileHandles;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ReserveIdsOutcome;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/** The methods of the PubSubConfiguration object. */
final class FileMethods {
  /** Room in a Read's response for all but the data. */
  private static final int RESPONSE_OVERHEAD = 1024;

  private record Encoded(
      PubSubConfiguration2DataType configuration, List<String> namespaces, ByteString bytes) {}

  private final OpcUaServer server;
  private final LiveModel live;
  private final OpenFiles files;
  private final ElementIds ids;
  private volatile @Nullable Encoded latest;

  FileMethods(OpcUaServer server, LiveModel live, ElementIds ids) {
    this.server = server;
    this.live = live;
    this.files = live.files();
    this.ids = ids;
  }

  ImmutableMap<NodeId, MethodInvocationHandler> byMethodId() {
    return ImmutableMap.of(
        NodeIds.PublishSubscribe_PubSubConfiguration_Open, handler(live, 1, this::open),
        NodeIds.PublishSubscribe_PubSubConfiguration_Close, handler(live, 1, this::close),
        NodeIds.PublishSubscribe_PubSubConfiguration_Read, handler(live, 2, this::read),
        NodeIds.PublishSubscribe_PubSubConfiguration_Write, handler(live, 2, this::write),
        NodeIds.PublishSubscribe_PubSubConfiguration_GetPosition,
            handler(live, 1, this::getPosition),
        NodeIds.PublishSubscribe_PubSubConfiguration_SetPosition,
            handler(live, 2, this::setPosition),
        NodeIds.PublishSubscribe_PubSubConfiguration_ReserveIds, handler(live, 3, this::reserveIds),
        NodeIds.PublishSubscribe_PubSubConfiguration_CloseAndUpdate,
            handler(live, 3, this::closeAndUpdate));
  }

  /** Returns the file of the current configuration, which is encoded once for each. */
  @SuppressWarnings("ReferenceEquality") // Comparing the content would cost as much as encoding it.
  byte[] content() throws UaException {
    PubSubConfiguration2DataType configuration = live.state().configuration();
    List<String> namespaces = MiloAddressSpace.of(server).namespaceUris();
    Encoded encoded = latest;
    if (encoded == null
        || encoded.configuration() != configuration
        || !encoded.namespaces().equals(namespaces)) {
      UABinaryFileDataType file =
          UABinaryFileDataType.of(configuration).withNamespaces(Iterables.skip(namespaces, 1));
      try {
        encoded =
            new Encoded(configuration, namespaces, ByteString.of(ConfigurationFiles.encode(file)));
      } catch (CodecException e) {
        throw new UaException(
            e.isPastLimit()
                ? StatusCodes.Bad_EncodingLimitsExceeded
                : StatusCodes.Bad_EncodingError,
            e);
      }
      latest = encoded;
    }
    return encoded.bytes().bytesOrEmpty();
  }

  private List<Variant> open(MethodCall call, CallContext context) throws UaException {
    int mode = (int) call.number(0, BuiltInType.BYTE);
    Outcome<FileHandles> outcome = FileRules.open(files.handles(), mode, context);
    check(outcome.status());
    files.open(
        outcome.state(),
        new FileBuffer(mode == FileRules.WRITE_ERASE_EXISTING ? new byte[0] : content()));
    return List.of(new Variant(uint(outcome.state().lastHandle())));
  }

  private List<Variant> close(MethodCall call, CallContext context) throws UaException {
    Outcome<FileHandles> outcome = FileRules.close(files.handles(), handle(call), context);
    check(outcome.status());
    files.follow(outcome.state());
    return List.of();
  }

  private List<Variant> read(MethodCall call, CallContext context) throws UaException {
    long length = call.number(1, BuiltInType.INT32);
    check(FileRules.checkRead(files.handles(), handle(call), context));
    if (length <= 0) {
      throw new UaException(StatusCodes.Bad_InvalidArgument, "the length must be positive");
    }
    long clientLimit =
        call.session().map(Session::getMaxResponseMessageSize).map(UInteger::longValue).orElse(0L);
    for (long limit :
        List.of(
            clientLimit - RESPONSE_OVERHEAD,
            server.getConfig().getLimits().getMaxByteStringLength().longValue(),
            (long) server.getConfig().getEncodingLimits().getMaxMessageSize()
                - RESPONSE_OVERHEAD)) {
      length = limit > 0 ? Math.min(length, limit) : length;
    }
    return List.of(new Variant(ByteString.of(files.buffer(handle(call)).read((int) length))));
  }

  private List<Variant> write(MethodCall call, CallContext context) throws UaException {
    var data = call.scalar(1, BuiltInType.BYTE_STRING, io.github.pubsubrules.ua.ByteString.class);
    check(FileRules.checkWrite(files.handles(), handle(call), context));
    files.buffer(handle(call)).write(data.toByteArray());
    return List.of();
  }

  private List<Variant> getPosition(MethodCall call, CallContext context) throws UaException {
    check(FileRules.checkHandle(files.handles(), handle(call), context));
    return List.of(new Variant(ulong(files.buffer(handle(call)).position())));
  }

  private List<Variant> setPosition(MethodCall call, CallContext context) throws UaException {
    UnsignedLong position = call.scalar(1, BuiltInType.UINT64, UnsignedLong.class);
    check(FileRules.checkHandle(files.handles(), handle(call), context));
    files.buffer(handle(call)).seek(position);
    return List.of();
  }

  private List<Variant> reserveIds(MethodCall call, CallContext context) throws UaException {
    ReserveIdsOutcome outcome =
        ConfigurationRules.reserveIds(
            live.state(),
            call.string(0),
            (int) call.number(1, BuiltInType.UINT16),
            (int) call.number(2, BuiltInType.UINT16),
            context);
    check(outcome.status());
    live.commit(outcome);
    return List.of(
        MiloValues.toMilo(outcome.defaultPublisherId()),
        uint16s(outcome.writerGroupIds()),
        uint16s(outcome.dataSetWriterIds()));
  }

  private List<Variant> closeAndUpdate(MethodCall call, CallContext context) throws UaException {
    boolean requireCompleteUpdate = call.scalar(1, BuiltInType.BOOLEAN, Boolean.class);
    List<PubSubConfigurationRefDataType> references =
        call.structures(2, PubSubConfigurationRefDataType.class);
    Outcome<FileHandles> closed = FileRules.closeForUpdate(files.handles(), handle(call), context);
    check(closed.status());
    FileBuffer written = files.buffer(handle(call));
    files.follow(closed.state());

    Optional<UABinaryFileDataType> file = written.content();
    check(FileRules.checkContent(file, context));
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            live.state(), file.orElseThrow().body(), requireCompleteUpdate, references, context);
    check(outcome.status());
    live.commit(outcome);

    NodeId[] objects = new NodeId[references.size()];
    Arrays.fill(objects, NodeId.NULL_VALUE);
    outcome
        .configurationObjects()
        .forEach((position, path) -> objects[position] = ids.nodeId(path));
    return List.of(
        new Variant(outcome.changesApplied()),
        MethodCall.codes(outcome),
        MiloValues.encodeArray(outcome.configurationValues()),
        new Variant(objects));
  }

  private static long handle(MethodCall call) throws UaException {
    return call.number(0, BuiltInType.UINT32);
  }

  private static Variant uint16s(List<Integer> numbers) {
    return new Variant(numbers.stream().map(UShort::valueOf).toArray(UShort[]::new));
  }
}
