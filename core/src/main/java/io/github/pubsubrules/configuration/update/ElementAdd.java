package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of an Add method. It runs on the operations of CloseAndUpdate, in the same order, and
 * differs only where ONE says so (ONE-13).
 */
final class ElementAdd {
  private record Pending(@Nullable LiveElement parent, ElementKind kind, Object whole) {}

  private final Change change;
  private final Assigner assigner;
  private final Operations operations;
  private final CallContext context;

  private ElementAdd(ConfigurationState state, CallContext context) {
    this.context = context;
    change = new Change(state);
    assigner = new Assigner(change, context);
    operations = new Operations(change, assigner, context);
  }

  static UpdateOutcome run(
      ConfigurationState state,
      ObjectPath parent,
      ElementKind kind,
      Object element,
      CallContext context) {
    ElementAdd add = new ElementAdd(state, context);
    Result status = SingleChange.mayAddTo(state, parent, kind, context);
    if (status.isGood()) {
      status = add.withAllBelow(parent, kind, element);
    }
    return status.isBad()
        ? UpdateOutcome.refusal(state, status)
        : add.change.commit(List.of(), context);
  }

  private Result withAllBelow(ObjectPath parent, ElementKind kind, Object element) {
    withholdIds(kind, element);
    Deque<Pending> pending = new ArrayDeque<>();
    pending.add(
        new Pending(parent.element().flatMap(change.tree::find).orElse(null), kind, element));
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      Checked<LiveElement> added = add(next, parent);
      if (added.isBad()) {
        return inTheMethodsTerms(added.result(), next.kind());
      }
      for (ElementKind childKind : Elements.childKinds(next.kind())) {
        Elements.children(next.whole(), childKind)
            .forEach(child -> pending.add(new Pending(added.value(), childKind, child)));
      }
    }
    return Result.GOOD;
  }

  private void withholdIds(ElementKind kind, Object element) {
    assigner.withholdId(kind, element);
    for (ElementKind childKind : Elements.childKinds(kind)) {
      Elements.children(element, childKind).forEach(child -> withholdIds(childKind, child));
    }
  }

  private Checked<LiveElement> add(Pending next, ObjectPath calledOn) {
    return operations
        .ifNameIsFree(
            next.parent(), next.kind(), Elements.withoutChildren(next.kind(), next.whole()))
        .then(element -> completed(element, calledOn))
        .then(element -> operations.addNamed(next.parent(), next.kind(), element));
  }

  private Checked<Object> completed(Object element, ObjectPath calledOn) {
    if (element instanceof PubSubConnectionDataType connection
        && connection.transportProfileUri().isEmpty()) {
      return withProfile(connection);
    }
    if (!(element instanceof StandaloneSubscribedDataSetDataType dataSet)) {
      return Checked.of(element);
    }
    return dataSet.dataSetFolder().isEmpty() || dataSet.dataSetFolder().equals(calledOn.names())
        ? Checked.of(dataSet.withDataSetFolder(calledOn.names()))
        : Checked.refused(
            StatusCode.BAD_INVALID_ARGUMENT,
            RuleId.ONE_12,
            "the DataSetFolder " + Text.show(dataSet.dataSetFolder()) + " is not " + calledOn);
  }

  private Checked<Object> withProfile(PubSubConnectionDataType connection) {
    String url = NetworkAddresses.url(connection.address()).orElse("");

    return context.transportProfileUris().stream()
        .map(connection::withTransportProfileUri)
        .filter(filled -> Profile.of(filled) != Profile.OTHER)
        .filter(filled -> Url.hasSchemeOf(Profile.of(filled), url))
        .findFirst()
        .map(Checked::<Object>of)
        .orElseGet(
            () ->
                Checked.refused(
                    StatusCode.BAD_INVALID_ARGUMENT,
                    RuleId.ONE_10,
                    "the TransportProfileUri is empty, and none of the host's suits the URL "
                        + quote(url)));
  }

  /** The methods list no Bad_NotFound, which is what CloseAndUpdate has for a missing data set. */
  private static Result inTheMethodsTerms(Result refusal, ElementKind kind) {
    return switch (refusal.rule().orElseThrow()) {
      case UPD_5 -> Result.refusal(refusal.code(), RuleId.ONE_2, refusal.reason());
      case UPD_14 -> Result.refusal(refusal.code(), RuleId.ONE_3, refusal.reason());
      case UPD_16 ->
          kind == ElementKind.WRITER
              ? Result.refusal(StatusCode.BAD_DATA_SET_ID_INVALID, RuleId.ONE_4, refusal.reason())
              : Result.refusal(StatusCode.BAD_INVALID_ARGUMENT, RuleId.ONE_11, refusal.reason());
      default -> refusal;
    };
  }
}
