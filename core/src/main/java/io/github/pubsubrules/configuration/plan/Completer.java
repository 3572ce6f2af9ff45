package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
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

  private record Shared(String dataSet, DataSetMetaDataType given) {}

  private final ConfigurationState live;
  private final CallContext context;
  private final ImmutableCompletion.Builder completion;
  // What has become of each desired data set's metadata, for the readers that have a copy of it.
  private final Map<DataSetMetaDataType, DataSetMetaDataType> published = new HashMap<>();
  // The same for each standalone subscribed data set, whose reader may repeat its metadata.
  private final Map<Shared, DataSetMetaDataType> subscribed = new HashMap<>();
  // For each desired data set, the live ones that its writers have sent so far.
  private final SetMultimap<String, String> sentSoFar = LinkedHashMultimap.create();

  Completer(ConfigurationState live, CallContext context, ImmutableCompletion.Builder completion) {
    this.live = live;
    this.context = context;
    this.completion = completion;
  }

  PubSubConfiguration2DataType complete(PubSubConfiguration2DataType desired) {
    Map<ElementPath, String> liveWriters = SubscriberImpact.dataSetsByWriter(live.configuration());
    SubscriberImpact.dataSetsByWriter(desired)
        .forEach(
            (writer, dataSet) -> sentSoFar.put(dataSet, liveWriters.getOrDefault(writer, dataSet)));
    return new GroupVersions(live, context.now(), completion)
        .movedIn(
            (PubSubConfiguration2DataType)
                withChildrenCompleted(null, desired, Elements.TOP_KINDS));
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
      subscribed.putIfAbsent(
          new Shared(dataSet.name(), dataSet.dataSetMetaData()), completed.dataSetMetaData());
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
            : new DataSetCompleter(old, predecessorsOf(desired), remarks, context)
                .complete(desired);
    // Without ids, equal fields may well be those of another publisher.
    if (!desired.dataSetMetaData().fields().stream().allMatch(FieldIds::hasNoId)) {
      published.putIfAbsent(desired.dataSetMetaData(), completed.dataSetMetaData());
    }
    return completed;
  }

  private List<PublishedDataSetDataType> predecessorsOf(PublishedDataSetDataType desired) {
    return sentSoFar.get(desired.name()).stream()
        .map(name -> ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name))
        .flatMap(path -> live.find(path, PublishedDataSetDataType.class).stream())
        .toList();
  }

  private DataSetReaderDataType complete(
      DataSetReaderDataType desired, Optional<DataSetReaderDataType> old, Remarks remarks) {
    DataSetMetaDataType given = desired.dataSetMetaData();
    Optional<DataSetMetaDataType> original =
        desired
            .standaloneDataSetName()
            .map(name -> subscribed.get(new Shared(name, given)))
            .or(() -> Optional.ofNullable(published.get(given)));
    return old.equals(Optional.of(desired)) && original.orElse(given).equals(given)
        ? desired
        : new ReaderCompleter(old, remarks, context).complete(desired, original);
  }
}
