package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.ADDING_TARGETS;
import static io.github.pubsubrules.tck.adapter.Deviation.CHANGING;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.UPDATE;
import static io.github.pubsubrules.tck.adapter.Deviation.fields;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stacks that the specification permits, although they are stricter or vaguer than the core. */
final class PermittedStacks {
  /** Part 4, 5.12.2.2: the method is Uncertain when an entry or reference fails. */
  static final Deviation UNCERTAIN_ON_FAILURE =
      replying(
          CHANGING + "|closeFileAndUpdate",
          (request, reply) ->
              reply.status().isGood() && reply.results().stream().anyMatch(StatusCode::isBad)
                  ? Request.withCodes(reply, UNCERTAIN, reply.results())
                  : reply);

  /** 9.1.8.5: a node that another reader writes is in use. */
  static final Deviation ONE_READER_FOR_A_NODE =
      on(
          ADDING_TARGETS,
          request -> {
            ElementPath own = request.argument(0, ElementPath.class);
            Set<NodeId> taken =
                request.before.connections().stream()
                    .flatMap(connection -> connection.readerGroups().stream())
                    .flatMap(group -> group.dataSetReaders().stream())
                    .filter(reader -> !reader.name().equals(own.name()))
                    .flatMap(reader -> reader.targetVariables().orElse(ImmutableList.of()).stream())
                    .map(FieldTargetDataType::targetNodeId)
                    .collect(Collectors.toSet());
            return request.refusing(
                FieldTargetDataType.class,
                target -> taken.contains(target.targetNodeId()),
                target -> target.withTargetNodeId(NodeId.NULL),
                BAD_INVALID_STATE);
          });

  /** 9.1.3.7.1: the header of a file has the server's namespace table. */
  static final Deviation WANTS_THE_NAMESPACE_TABLE =
      on(
          "closeFileAndUpdate",
          request -> {
            request.core.written.values().removeIf(file -> file.namespaces().isEmpty());
            return request.proceed();
          });

  /** 6.2.3.2.4: a maximum may be unknown. */
  static final Deviation STATES_NO_MAXIMUM = fields(DERIVING, field -> withMaximum(field, 0));

  /** 6.2.3.2.4: a maximum is what the stack supports. */
  static final Deviation STATES_ITS_OWN_MAXIMUM =
      fields(DERIVING, field -> withMaximum(field, 4096));

  /** 7.3.2.3: a unicast connection is at localhost, and each writer group has the destination. */
  static final Deviation WANTS_PROPER_UNICAST =
      on(
          UPDATE,
          request ->
              request.refusing(
                  PubSubConfigurationRefDataType.class,
                  reference -> isImproperUnicast(request.file(), reference),
                  reference -> reference.withConfigurationMask(0),
                  BAD_INVALID_ARGUMENT));

  /** 6.2.4.1, 6.2.6.1: ids that are unique in the application are unique for each PublisherId. */
  static final Deviation IDS_UNIQUE_IN_THE_APPLICATION =
      on(
          UPDATE,
          request ->
              request.refusing(
                  PubSubConfigurationRefDataType.class,
                  reference -> addsAnIdOfAnotherConnection(request, reference),
                  reference -> reference.withConfigurationMask(0),
                  BAD_INVALID_ARGUMENT));

  /** Those that go with each other and with {@link OtherChoices}, which reads no header. */
  static final ImmutableList<Deviation> TOGETHER =
      ImmutableList.of(
          UNCERTAIN_ON_FAILURE,
          ONE_READER_FOR_A_NODE,
          STATES_ITS_OWN_MAXIMUM,
          WANTS_PROPER_UNICAST,
          IDS_UNIQUE_IN_THE_APPLICATION);

  private PermittedStacks() {}

  private static FieldMetaData withMaximum(FieldMetaData field, long maximum) {
    boolean isText =
        Stream.of(BuiltInType.STRING, BuiltInType.BYTE_STRING, BuiltInType.LOCALIZED_TEXT)
            .anyMatch(type -> type.id() == field.builtInType());
    return field
        .withMaxStringLength(isText ? maximum : 0)
        .withArrayDimensions(Collections.nCopies(field.arrayDimensions().size(), maximum));
  }

  private static boolean isImproperUnicast(
      PubSubConfiguration2DataType file, PubSubConfigurationRefDataType reference) {
    Optional<Object> element = Resolution.of(file, reference).element(Object.class);
    if (element.isEmpty() || reference.has(ElementOperation.REMOVE)) {
      return false;
    }
    if (element.get() instanceof PubSubConnectionDataType connection) {
      return isUdp(connection)
          && !connection
              .address()
              .member("Url")
              .scalar(String.class)
              .orElse("")
              .startsWith("opc.udp://localhost");
    }
    return element.get() instanceof WriterGroupDataType group
        && isUdp(file.connections().get(reference.connectionIndex()))
        && group
            .transportSettings()
            .member("Address")
            .scalar(ExtensionObject.class)
            .filter(address -> !address.equals(ExtensionObject.NULL))
            .isEmpty();
  }

  private static boolean isUdp(PubSubConnectionDataType connection) {
    return connection.transportProfileUri().equals(TransportProfiles.UDP_UADP);
  }

  private static boolean addsAnIdOfAnotherConnection(
      Request request, PubSubConfigurationRefDataType reference) {
    Object element = Resolution.of(request.file(), reference).element(Object.class).orElse("");
    return reference.has(ElementOperation.ADD)
        && request.before.connections().stream()
            .filter(
                live ->
                    element instanceof WriterGroupDataType
                        || element instanceof DataSetWriterDataType)
            .filter(
                live ->
                    !live.name()
                        .equals(
                            request.file().connections().get(reference.connectionIndex()).name()))
            .flatMap(live -> live.writerGroups().stream())
            .anyMatch(
                live ->
                    element instanceof WriterGroupDataType group
                        ? live.writerGroupId() == group.writerGroupId()
                        : live.dataSetWriters().stream()
                            .anyMatch(
                                writer ->
                                    writer.dataSetWriterId()
                                        == ((DataSetWriterDataType) element).dataSetWriterId()));
  }
}
