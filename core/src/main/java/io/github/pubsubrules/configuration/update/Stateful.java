package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Destinations;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.tree.internal.Condition;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The root or an element with a state, and what an event makes of it (STATE-7 to STATE-12).
 *
 * @param element null for the root
 */
record Stateful(Tree tree, @Nullable LiveElement element) {
  static Checked<Stateful> find(ConfigurationState state, ObjectPath object) {
    Tree tree = state.tree();
    if (object.equals(ObjectPath.ROOT)) {
      return Checked.of(new Stateful(tree, null));
    }
    Optional<LiveElement> element = object.element().flatMap(tree::find);
    if (element.isPresent() && Elements.hasState(element.get().kind())) {
      return Checked.of(new Stateful(tree, element.get()));
    }
    return state.contains(object) || object.equals(ObjectPath.OTHER)
        ? Checked.refused(StatusCode.BAD_NODE_ID_INVALID, RuleId.NODE_1, object + " has no state")
        : Checked.refused(SingleChange.missing(object));
  }

  Object value() {
    return element == null ? tree.topLevel() : tree.value(element);
  }

  PubSubState state() {
    return States.of(tree, element);
  }

  boolean isRunning() {
    return state() != PubSubState.DISABLED && state() != PubSubState.PAUSED;
  }

  Condition after(HostEvent event, AddressSpace addressSpace) {
    Condition now = tree.condition(element);
    boolean isReader = value() instanceof DataSetReaderDataType;
    return switch (event) {
      case READY -> isReader ? now : started(addressSpace);
      case FAULT -> Condition.FAULTY;
      case RECOVERED ->
          now == Condition.FAULTY && configurationFault(addressSpace).isEmpty()
              ? Condition.STARTING
              : now;
      case KEY_FRAME -> isReader && now == Condition.STARTING ? started(addressSpace) : heard(now);
      case DELTA_FRAME, KEEP_ALIVE -> heard(now);
      case REPEATED_MESSAGE -> now;
      case RECEIVE_TIMEOUT -> now == Condition.READY && canTimeOut() ? Condition.SILENT : now;
    };
  }

  private static Condition heard(Condition now) {
    return now == Condition.SILENT ? Condition.READY : now;
  }

  Condition afterWaitingFor(VersionTime majorVersion) {
    return canTimeOut()
            && value() instanceof DataSetReaderDataType reader
            && !reader.dataSetMetaData().configurationVersion().majorVersion().equals(majorVersion)
        ? Condition.FAULTY
        : tree.condition(element);
  }

  private Condition started(AddressSpace addressSpace) {
    Condition now = tree.condition(element);
    boolean parentRuns =
        element == null || States.of(tree, element.parent()) == PubSubState.OPERATIONAL;
    if (now != Condition.STARTING || !parentRuns) {
      return now;
    }
    return configurationFault(addressSpace).isPresent() ? Condition.FAULTY : Condition.READY;
  }

  private boolean canTimeOut() {
    return value() instanceof DataSetReaderDataType reader && reader.messageReceiveTimeout() > 0;
  }

  Optional<String> configurationFault(AddressSpace addressSpace) {
    if (value() instanceof WriterGroupDataType group) {
      LiveElement connection = requireNonNull(requireNonNull(element).parent());
      return Destinations.fault((PubSubConnectionDataType) tree.value(connection), group);
    }
    return targets().stream()
        .filter(target -> target.overrideValueHandling().equals(OverrideValueHandling.DISABLED))
        .map(FieldTargetDataType::targetNodeId)
        .filter(
            node ->
                addressSpace.variable(node).map(VariableAttributes::refusesStatus).orElse(false))
        .findFirst()
        .map(
            node ->
                "the target "
                    + Text.show(node)
                    + " takes no status, so it needs an OverrideValueHandling other than Disabled");
  }

  private List<FieldTargetDataType> targets() {
    if (!(value() instanceof DataSetReaderDataType reader)) {
      return List.of();
    }
    return reader
        .standaloneDataSetName()
        .flatMap(name -> tree.named(null, ElementKind.SUBSCRIBED_DATA_SET, name))
        .flatMap(
            dataSet ->
                ((StandaloneSubscribedDataSetDataType) tree.value(dataSet)).targetVariables())
        .or(reader::targetVariables)
        .orElse(ImmutableList.of());
  }
}
