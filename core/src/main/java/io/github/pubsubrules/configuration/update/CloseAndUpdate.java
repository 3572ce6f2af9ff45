package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One call of CloseAndUpdate: orders the references, runs them on a working copy, and commits it or
 * lets it go.
 */
final class CloseAndUpdate {
  private final ConfigurationState state;
  private final PubSubConfiguration2DataType file;
  private final ImmutableList<PubSubConfigurationRefDataType> references;
  private final CallContext context;
  private final Change change;
  private final Assigner assigner;
  private final Operations operations;
  private final Parents parents;
  private final Result[] results;
  private final @Nullable PubSubConfigurationValueDataType[] values;
  private final @Nullable LiveElement[] objects;

  CloseAndUpdate(
      ConfigurationState state,
      PubSubConfiguration2DataType file,
      List<PubSubConfigurationRefDataType> references,
      CallContext context) {
    this.state = state;
    this.file = file;
    this.references = ImmutableList.copyOf(references);
    this.context = context;
    change = new Change(state);
    assigner = new Assigner(change, context);
    operations = new Operations(change, assigner, context);
    parents = new Parents(change.tree);
    results = new Result[references.size()];
    values = new PubSubConfigurationValueDataType[references.size()];
    objects = new LiveElement[references.size()];
  }

  UpdateOutcome run(boolean requireCompleteUpdate) {
    List<Request> requests = new ArrayList<>();
    List<PubSubConfigurationRefDataType> malformed = new ArrayList<>();
    for (int position = 0; position < references.size(); position++) {
      Checked<Request> request = Request.of(position, references.get(position), file);
      results[position] = request.result();
      if (request.isBad()) {
        malformed.add(references.get(position));
      } else {
        requests.add(request.value());
      }
    }
    requests.sort(Comparator.comparingInt(Request::turn));
    requests.stream().filter(Request::isRemoval).forEach(this::carryOut);
    change.finishRemovals();
    requests.forEach(assigner::withhold);
    requests.removeIf(Request::isRemoval);
    malformed.forEach(reference -> parents.note(reference, Optional.empty()));
    requests.forEach(this::carryOut);
    return finish(requireCompleteUpdate);
  }

  private void carryOut(Request request) {
    Checked<LiveElement> done =
        request.kind().parent().isEmpty()
            ? apply(request, null)
            : parents.of(request).then(parent -> apply(request, parent));
    results[request.position()] = done.result();
    parents.note(request.reference(), done.isBad() ? Optional.empty() : Optional.of(done.value()));
    if (done.isBad() || request.isRemoval()) {
      return;
    }
    LiveElement live = done.value();
    objects[request.position()] = live;
    Object element = request.element();
    if (!request.reference().has(ElementOperation.MODIFY)
        && (Elements.name(element).isEmpty() || Identifiers.isMissing(live.kind(), element))) {
      values[request.position()] =
          PubSubConfigurationValueDataType.builder()
              .configurationElement(request.reference())
              .name(live.name())
              .identifier(Identifiers.of(live.kind(), change.tree.value(live)))
              .build();
    }
  }

  private Checked<LiveElement> apply(Request request, @Nullable LiveElement parent) {
    ElementKind kind = request.kind();
    Result right = Operations.mayChange(kind, request.resolution(), context);
    if (right.isBad()) {
      return Checked.refused(right);
    }
    PubSubConfigurationRefDataType reference = request.reference();
    if (reference.has(ElementOperation.MATCH)) {
      return operations.match(parent, kind, request.element(), reference.has(ElementOperation.ADD));
    }
    if (reference.has(ElementOperation.ADD)) {
      return operations.add(parent, kind, request.element());
    }
    return request.isRemoval()
        ? operations.remove(parent, kind, request.element())
        : operations.modify(parent, kind, request.element());
  }

  private UpdateOutcome finish(boolean requireCompleteUpdate) {
    List<Result> all = Arrays.asList(results);
    if (all.stream().allMatch(Result::isBad)
        || (requireCompleteUpdate && all.stream().anyMatch(Result::isBad))) {
      return UpdateOutcome.unchanged(state, Result.GOOD, all);
    }
    ImmutableUpdateOutcome.Builder outcome = ImmutableUpdateOutcome.builder().results(all);
    for (int position = 0; position < all.size(); position++) {
      PubSubConfigurationValueDataType value = values[position];
      if (value != null) {
        outcome.addConfigurationValues(value);
      }
      LiveElement object = objects[position];
      if (object != null) {
        outcome.putConfigurationObjects(position, object.path());
      }
    }
    change.setTopLevel(TopLevelMembers.merged(change.tree.topLevel(), file));
    return change.commit(outcome, context);
  }
}
