package io.github.pubsubrules.configuration.plan;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Completes each element of a desired configuration against the live one at its path. */
final class Completer {
  /** Where what is found in one element goes. */
  record Remarks(ElementPath path, ImmutableCompletion.Builder completion) {
    void note(String sentence) {
      completion.addNotes(path + ": " + sentence);
    }

    void keptLiveIds() {
      note("its fields keep their live ids, which are not those of the file");
    }

    void problem(Result refusal) {
      completion.addProblems(
          Result.refusal(
              refusal.code(), refusal.rule().orElseThrow(), path + ": " + refusal.reason()));
    }

    /** A missing node cannot work anywhere. In all else a server may judge more kindly than we. */
    void lookedUp(Result result) {
      if (result.rule().equals(Optional.of(RuleId.NODE_1))) {
        problem(result);
      } else if (result.isBad()) {
        note(result.reason());
      }
    }
  }

  private final ConfigurationState live;
  private final CallContext context;
  private final ImmutableCompletion.Builder completion;
  // What has become of each desired data set's metadata, for the readers that have a copy of it.
  private final Map<DataSetMetaDataType, DataSetMetaDataType> published = new HashMap<>();

  Completer(ConfigurationState live, CallContext context, ImmutableCompletion.Builder completion) {
    this.live = live;
    this.context = context;
    this.completion = completion;
  }

  PubSubConfiguration2DataType complete(PubSubConfiguration2DataType desired) {
    return (PubSubConfiguration2DataType) withChildrenCompleted(null, desired, Elements.TOP_KINDS);
  }

  private Object withChildrenCompleted(
      @Nullable ElementPath path, Object parent, List<ElementKind> kinds) {
    Object completed = parent;
    for (ElementKind kind : kinds) {
      List<Object> children = new ArrayList<>();
      for (Object child : Elements.children(parent, kind)) {
        String name = Elements.name(child);
        children.add(
            complete(path == null ? ElementPath.of(kind, name) : path.child(kind, name), child));
      }
      completed = Elements.withChildren(completed, kind, children);
    }
    return completed;
  }

  private Object complete(ElementPath path, Object element) {
    Optional<Object> old = live.findWithoutChildren(path, Object.class);
    Remarks remarks = new Remarks(path, completion);
    if (path.name().isEmpty() && old.isEmpty()) {
      remarks.problem(
          Result.refusal(
              StatusCode.BAD_INVALID_ARGUMENT,
              RuleId.CALL_8,
              "it has no name, so the next plan could not find it again; give it one"));
    }
    if (element instanceof PublishedDataSetDataType dataSet) {
      return complete(dataSet, old.map(PublishedDataSetDataType.class::cast), remarks);
    }
    if (element instanceof DataSetReaderDataType reader) {
      return complete(reader, old.map(DataSetReaderDataType.class::cast), remarks);
    }
    if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      DataSetReaderDataType completed =
          complete(
              Elements.asReader(dataSet),
              old.map(found -> Elements.asReader((StandaloneSubscribedDataSetDataType) found)),
              remarks);
      return dataSet
          .withDataSetMetaData(completed.dataSetMetaData())
          .withSubscribedDataSet(completed.subscribedDataSet());
    }
    return withChildrenCompleted(path, element, Elements.childKinds(path.kind()));
  }

  private PublishedDataSetDataType complete(
      PublishedDataSetDataType desired, Optional<PublishedDataSetDataType> old, Remarks remarks) {
    PublishedDataSetDataType completed =
        old.equals(Optional.of(desired))
            ? desired
            : new DataSetCompleter(old, remarks, context).complete(desired);
    // Without ids, equal fields may well be those of another publisher.
    if (!desired.dataSetMetaData().fields().stream().allMatch(FieldIds::hasNoId)) {
      published.putIfAbsent(desired.dataSetMetaData(), completed.dataSetMetaData());
    }
    return completed;
  }

  private DataSetReaderDataType complete(
      DataSetReaderDataType desired, Optional<DataSetReaderDataType> old, Remarks remarks) {
    return old.equals(Optional.of(desired))
        ? desired
        : new ReaderCompleter(old, remarks, context)
            .complete(desired, Optional.ofNullable(published.get(desired.dataSetMetaData())));
  }
}
