package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.OwnBreaches;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A call that changes one element of a configuration, outside CloseAndUpdate. */
final class SingleChange {
  private final ConfigurationState state;
  private final CallContext context;
  private final Change change;

  SingleChange(ConfigurationState state, CallContext context) {
    this.state = state;
    this.context = context;
    this.change = new Change(state);
  }

  static Result missing(Object path) {
    return Result.refusal(StatusCode.BAD_NODE_ID_UNKNOWN, RuleId.NODE_1, "there is no " + path);
  }

  /** Checks the caller's right, and that the parent exists and holds elements of this kind. */
  static Result mayAddTo(
      ConfigurationState state, ObjectPath parent, ElementKind kind, CallContext context) {
    boolean holdsKind =
        kind == ElementKind.CONNECTION
            ? parent.equals(ObjectPath.ROOT)
            : kind.parent()
                .map(wanted -> parent.element().filter(path -> path.kind() == wanted).isPresent())
                .orElseGet(() -> parent.folderKind().equals(Optional.of(kind)));
    return MethodChecks.firstRefusal(
        MethodChecks.access(context),
        state.contains(parent) ? Result.GOOD : missing(parent),
        holdsKind
            ? Result.GOOD
            : Result.refusal(
                StatusCode.BAD_NODE_ID_INVALID, RuleId.NODE_1, parent + " holds no " + kind));
  }

  UpdateOutcome addDataItems(
      ObjectPath folder, String name, Outcome<Optional<PublishedDataSetDataType>> created) {
    return addDataSet(
        folder,
        checkName(name, RuleId.PUB_14, StatusCode.BAD_BROWSE_NAME_DUPLICATED, RuleId.PUB_14),
        created);
  }

  UpdateOutcome addEvents(
      ObjectPath folder, String name, Outcome<Optional<PublishedDataSetDataType>> created) {
    return addDataSet(
        folder,
        checkName(name, RuleId.CALL_8, StatusCode.BAD_NODE_ID_EXISTS, RuleId.EVT_1),
        created);
  }

  private Result checkName(String name, RuleId ifUnusable, StatusCode codeIfInUse, RuleId ifInUse) {
    ElementKind kind = ElementKind.PUBLISHED_DATA_SET;
    return MethodChecks.firstRefusal(
        MethodChecks.usableName(name, ifUnusable),
        change.tree.isNameInUse(null, kind, name)
            ? Result.refusal(
                codeIfInUse, ifInUse, Operations.nameInUse(kind, name, ifInUse).reason())
            : Result.GOOD);
  }

  /** Puts a data set that a rule has made into a folder. The checks follow CALL-13. */
  private UpdateOutcome addDataSet(
      ObjectPath folder, Result name, Outcome<Optional<PublishedDataSetDataType>> created) {
    ElementKind kind = ElementKind.PUBLISHED_DATA_SET;
    Result status =
        MethodChecks.firstRefusal(
            mayAddTo(state, folder, kind, context),
            name,
            created.status(),
            new Admission(change, context).room(null, kind));
    if (status.isBad()) {
      return UpdateOutcome.refusal(state, status);
    }
    change.add(null, kind, created.state().orElseThrow().withDataSetFolder(folder.names()));
    return commit(created.results());
  }

  UpdateOutcome remove(ElementPath path) {
    return with(
        path,
        live -> {
          Result right = Operations.mayChange(live.kind(), path, context);
          if (right.isBad()) {
            return UpdateOutcome.refusal(state, right);
          }
          change.remove(live);
          change.finishRemovals();
          return commit(List.of());
        });
  }

  /**
   * Applies a rule to an element. The rule is the host's to choose, so what it returns is checked
   * like a Modify.
   */
  UpdateOutcome edit(ElementPath path, Function<Object, Outcome<?>> rule) {
    return with(
        path,
        live -> {
          Object old = change.tree.value(live);
          Outcome<?> outcome = rule.apply(old);
          if (outcome.status().isBad() || outcome.state().equals(old)) {
            return UpdateOutcome.unchanged(state, outcome.status(), outcome.results());
          }
          Checked<?> successor =
              admit(live, old, outcome.state()).then(admitted -> versioned(old, admitted));
          if (successor.isBad()) {
            return UpdateOutcome.refusal(state, successor.result());
          }
          change.replace(live, successor.value());
          return commit(outcome.results());
        });
  }

  private Checked<Object> admit(LiveElement live, Object old, Object value) {
    if (!Elements.name(value).equals(live.name())) {
      return Checked.refused(
          StatusCode.BAD_INVALID_ARGUMENT, RuleId.TREE_1, live.path() + " cannot be renamed");
    }
    // An element that was unsound before stays open to the rules that can mend it step by step.
    return isOneSoundAppend(old, value) || !OwnBreaches.of(old).isEmpty()
        ? Checked.of(value)
        : new Admission(change, context).admit(live.parent(), live.kind(), value, live);
  }

  private Checked<Object> versioned(Object old, Object value) {
    return old instanceof PublishedDataSetDataType dataSet
        ? DataSetVersions.successor(dataSet, (PublishedDataSetDataType) value, context.now())
            .map(Object.class::cast)
        : Checked.of(value);
  }

  /** Spares a single AddVariables the hashing of every old field. */
  private boolean isOneSoundAppend(Object before, Object after) {
    if (!(before instanceof PublishedDataSetDataType old
        && after instanceof PublishedDataSetDataType grown)) {
      return false;
    }
    List<String> oldNames = Lists.transform(old.dataSetMetaData().fields(), FieldMetaData::name);
    ImmutableList<FieldMetaData> fields = grown.dataSetMetaData().fields();
    return fields.size() == oldNames.size() + 1
        && grown.publishedData().map(List::size).equals(Optional.of(fields.size()))
        && !MethodChecks.exceeds(fields.size(), context.limits().maxFieldsPerDataSet())
        && fields.subList(0, oldNames.size()).equals(old.dataSetMetaData().fields())
        && !oldNames.contains(fields.get(oldNames.size()).name());
  }

  private UpdateOutcome with(ElementPath path, Function<LiveElement, UpdateOutcome> action) {
    Result access = MethodChecks.access(context);
    if (access.isBad()) {
      return UpdateOutcome.refusal(state, access);
    }
    return change
        .tree
        .find(path)
        .map(action)
        .orElseGet(() -> UpdateOutcome.refusal(state, missing(path)));
  }

  private UpdateOutcome commit(List<Result> results) {
    return change.commit(results, context);
  }
}
