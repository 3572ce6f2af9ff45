package io.github.pubsubrules.live.internal.guard;

import static io.github.pubsubrules.live.internal.guard.Guard.require;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.function.Predicate;

/**
 * Judges a call of any method of the table, by its Object and the classes of its arguments. What it
 * cannot judge is not sent.
 *
 * @param isDisabled whether the server shows a connection as Disabled just now
 */
public record MethodGuard(Guard guard, Predicate<ElementPath> isDisabled) {
  /** Structures that name no element and no address, and that make the server write no value. */
  private static final ImmutableList<Class<?>> HARMLESS =
      ImmutableList.of(
          ConfigurationVersionDataType.class,
          ContentFilter.class,
          SimpleAttributeOperand.class,
          RolePermissionType.class,
          DataSetMetaDataType.class,
          KeyValuePair.class,
          PublishedVariableDataType.class);

  public void check(MethodCall call) {
    if (Reservations.areMadeBy(call.method())) {
      Reservations.check(call, guard.existing());
      return;
    }
    if (call.method().objectType() == ObjectType.STATUS) {
      checkStateChange(call);
      return;
    }

    require(
        !call.arguments().isEmpty(),
        "what " + call.method() + " does cannot be told from its arguments");
    if (!call.object().names().isEmpty()) {
      checkOwned(call.object());
    }
    if (call.method() == PubSubMethod.CREATE_DATA_SET_MIRROR) {
      guard.mirrors().checkMirror();
    }
    // All that lies in an own folder is removed with it, but a server may put a data set elsewhere.
    if (call.object().element().isEmpty() && !makesSubfolder(call)) {
      checkSubject(call.arguments());
    }
    Streams.forEachPair(
        call.method().inputs().stream(), call.arguments().stream(), this::checkArgument);
  }

  /** The case's connections stay disabled, so nothing beneath them can send or listen. */
  private void checkStateChange(MethodCall call) {
    if (!guard.isShared()) {
      return;
    }
    checkOwned(call.object());
    if (call.method() != PubSubMethod.DISABLE) {
      ElementPath element = call.object().element().orElseThrow();
      // A reader that changes its state writes to its targets.
      require(
          element.parent().isPresent() && element.kind() != ElementKind.READER,
          "it would enable " + element);
      ElementPath connection = ElementPath.of(ElementKind.CONNECTION, element.names().get(0));
      require(isDisabled.test(connection), connection + " is not seen to be Disabled");
    }
  }

  private static boolean makesSubfolder(MethodCall call) {
    return !call.object().names().isEmpty()
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof String;
  }

  /** A method of the root or of a folder says first what it creates or removes there. */
  private void checkSubject(List<Object> arguments) {
    Object first = arguments.get(0);
    if (first instanceof String name) {
      guard.checkName(name);

    } else if (first instanceof PubSubConnectionDataType connection) {
      guard.checkName(connection.name());
    } else {
      require(
          first instanceof ObjectPath || first instanceof StandaloneSubscribedDataSetDataType,
          "the call does not name what it changes");
    }
  }

  private void checkArgument(Parameter input, Object argument) {
    for (Object value : input.isArray() ? (List<?>) argument : List.of(argument)) {
      if (value instanceof ObjectPath path) {
        checkOwned(path);
      } else if (value instanceof String text && input.name().endsWith("Url")) {
        TrafficCheck.checkUrl(text);
      } else if (input.builtInType() == BuiltInType.EXTENSION_OBJECT) {
        checkStructure(value);
      }
    }
  }

  private void checkOwned(ObjectPath path) {
    if (!path.names().isEmpty()) {
      guard.checkName(path.names().get(0));
    } else {
      // Some servers delete any node that they are given. These two are sent as no node.
      require(
          !guard.isShared() || path.equals(ObjectPath.OTHER) || path.equals(ObjectPath.UNKNOWN),
          path + " is not the case's own");
    }
  }

  /** An element is judged as in a file, beneath parents that are above suspicion. */
  void checkStructure(Object value) {
    PubSubConfiguration2DataType.Builder file = PubSubConfiguration2DataType.builder();
    if (value instanceof FieldTargetDataType target) {
      guard.checkTargets(List.of(target));
    } else if (value instanceof StandaloneSubscribedDataSetDataType dataSet) {
      guard.checkElements(file.addSubscribedDataSets(dataSet).build());
    } else if (value instanceof PubSubConnectionDataType connection) {
      guard.checkElements(file.addConnections(connection).build());
    } else if (value instanceof WriterGroupDataType group) {
      checkStructure(parent().addWriterGroups(group).build());
    } else if (value instanceof ReaderGroupDataType group) {
      checkStructure(parent().addReaderGroups(group).build());
    } else if (value instanceof DataSetWriterDataType writer) {
      checkStructure(WriterGroupDataType.builder().addDataSetWriters(writer).build());
    } else if (value instanceof DataSetReaderDataType reader) {
      checkStructure(ReaderGroupDataType.builder().addDataSetReaders(reader).build());
    } else if (value instanceof SubscribedDataSetDataType dataSet) {
      checkStructure(DataSetReaderDataType.builder().subscribedDataSet(dataSet).build());
    } else {
      require(
          HARMLESS.stream().anyMatch(type -> type.isInstance(value)),
          "an argument is a structure that the guard cannot judge");
    }
  }

  private PubSubConnectionDataType.Builder parent() {
    return PubSubConnectionDataType.builder()
        .name(guard.ownership().name("Parent"))
        // The real parent's id was judged when that was sent.
        .publisherId(Variant.of(BuiltInType.STRING, guard.ownership().name("Parent")))
        .address(NetworkAddresses.of("opc.udp://localhost"));
  }
}
