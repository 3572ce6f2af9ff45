package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.tck.arbitraries.CallArbitraries;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/** ONE-13: a method for one element does what CloseAndUpdate does. */
@Seeded
class SingleMethodsTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(800_000_000))
          .withSession("A");

  private static final ImmutableMap<Class<?>, ElementKind> ADDED =
      ImmutableMap.of(
          PubSubConnectionDataType.class, ElementKind.CONNECTION,
          WriterGroupDataType.class, ElementKind.WRITER_GROUP,
          ReaderGroupDataType.class, ElementKind.READER_GROUP,
          DataSetWriterDataType.class, ElementKind.WRITER,
          DataSetReaderDataType.class, ElementKind.READER,
          StandaloneSubscribedDataSetDataType.class, ElementKind.SUBSCRIBED_DATA_SET);

  private static Arbitrary<Tuple2<ConfigurationState, List<MethodCall>>> statesWith(
      Predicate<MethodCall> wanted) {
    Arbitrary<ConfigurationState> reserving =
        Combinators.combine(
                CallArbitraries.states(),
                Arbitraries.of("A", "B"),
                Arbitraries.integers().between(0, 2))
            .as(
                (state, session, count) ->
                    ConfigurationRules.reserveIds(
                            state,
                            TransportProfiles.UDP_UADP,
                            count,
                            count,
                            CONTEXT.withSession(session))
                        .state());
    return reserving.flatMap(
        state ->
            CallArbitraries.calls(state)
                .filter(wanted)
                .list()
                .ofMinSize(1)
                .ofMaxSize(10)
                .map(calls -> Tuple.of(state, calls)));
  }

  @Provide
  Arbitrary<Tuple2<ConfigurationState, List<MethodCall>>> adds() {
    return statesWith(
        call ->
            call.method().inputs().stream()
                .anyMatch(input -> ADDED.containsKey(input.javaClass())));
  }

  @Provide
  Arbitrary<Tuple2<ConfigurationState, List<MethodCall>>> removals() {
    return statesWith(call -> call.arguments().stream().anyMatch(ObjectPath.class::isInstance));
  }

  @Property(tries = 120)
  void anAddEqualsACompleteUpdateWithAReferenceForEachElement(
      @ForAll("adds") Tuple2<ConfigurationState, List<MethodCall>> given, @ForAll boolean tight) {
    CallContext context =
        tight
            ? CONTEXT.withLimits(
                Limits.builder().maxDataSetWritersPerGroup(2).maxReaderGroups(2).build())
            : CONTEXT;
    for (MethodCall call : given.get2()) {
      compareAdd(given.get1(), call, context);
    }
    Reached.require(
        "Add",
        StatusCode.BAD_BROWSE_NAME_DUPLICATED,
        StatusCode.BAD_RESOURCE_UNAVAILABLE,
        RuleId.ONE_4,
        RuleId.ONE_11,
        RuleId.TREE_2,
        RuleId.ID_2,
        "of several elements",
        "with a transition");
    Reached.require("added", ADDED.values().toArray());
  }

  private static void compareAdd(ConfigurationState state, MethodCall call, CallContext context) {
    ElementKind kind = ADDED.get(call.method().inputs().get(0).javaClass());
    Object element = call.arguments().get(0);
    MethodOutcome single = call.applyTo(state, context);
    Reached.collect("Add", single);
    if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      if (!dataSet.dataSetFolder().isEmpty()
          && !dataSet.dataSetFolder().equals(call.object().names())) {
        assertThat(single.status().isBad()).as("ONE-12").isTrue();
        return;
      }
      element = dataSet.withDataSetFolder(call.object().names());
    }
    PubSubConfiguration2DataType file = fileWith(state, call.object().element(), kind, element);
    List<PubSubConfigurationRefDataType> references =
        parentsFirst(file).stream()
            .filter(reference -> depthOf(reference.kind().orElseThrow()) >= depthOf(kind))
            .map(reference -> reference.withOperations(ElementOperation.ADD))
            .toList();
    UpdateOutcome update =
        ConfigurationRules.closeAndUpdate(state, file, true, references, context);

    for (int i = 0; i < references.size(); i++) {
      Result result = update.results().get(i);
      if (result.isBad()) {
        assertThat(single)
            .isRefused(inTheMethodsTerms(result.code(), references.get(i)))
            .leftUnchanged(state);
        return;
      }
    }
    assertThat(single).hasOutputs(ObjectPath.of(update.configurationObjects().get(0)));
    assertSameChange(single, update);
    Reached.collect("added " + kind);
    Reached.collect(references.size() > 1 ? "Add of several elements" : "Add of one element");
    Reached.collect(
        update.transitions().isEmpty() ? "Add without a transition" : "Add with a transition");
  }

  @Property(tries = 60)
  void aRemoveEqualsOneRemoveReference(
      @ForAll("removals") Tuple2<ConfigurationState, List<MethodCall>> given) {
    ConfigurationState state = given.get1();
    for (MethodCall call : given.get2()) {
      MethodOutcome single = call.applyTo(state, CONTEXT);
      Reached.collect("Remove", single);
      Optional<ElementPath> removed = call.argument(0, ObjectPath.class).element();
      if (single.status().isBad()) {
        assertThat(single).leftUnchanged(state);
      } else if (removed.isPresent()) {
        ElementPath path = removed.get();
        PubSubConfiguration2DataType file =
            fileWith(
                state,
                path.parent(),
                path.kind(),
                state.findWithoutChildren(path, Object.class).orElseThrow());
        PubSubConfigurationRefDataType reference =
            Iterables.getLast(parentsFirst(file)).withOperations(ElementOperation.REMOVE);
        assertSameChange(
            single,
            ConfigurationRules.closeAndUpdate(state, file, true, List.of(reference), CONTEXT));
        Reached.collect("removed " + path.kind());
      }
    }
    Reached.require("Remove", RuleId.CALL_9, RuleId.CALL_10, RuleId.CALL_11);
    Reached.require("removed", ADDED.values().toArray());
  }

  private static void assertSameChange(MethodOutcome single, UpdateOutcome update) {
    assertThat(update).isAllGood();
    assertThat(single.state()).isEqualTo(update.state());
    assertThat(single)
        .update()
        .hasChangesApplied(true)
        .hasAdded(update.added().toArray(ElementPath[]::new))
        .hasRemoved(update.removed().toArray(ElementPath[]::new))
        .hasModified(update.modified().toArray(ElementPath[]::new))
        .hasAddedFolders(update.addedFolders().toArray(ObjectPath[]::new))
        .hasRemovedFolders(update.removedFolders().toArray(ObjectPath[]::new))
        .hasTransitions(update.transitions().toArray(StateTransition[]::new));
  }

  /** ONE-4 and ONE-11: no Add method lists Bad_NotFound. */
  private static StatusCode inTheMethodsTerms(
      StatusCode code, PubSubConfigurationRefDataType reference) {
    if (!code.equals(StatusCode.BAD_NOT_FOUND)) {
      return code;
    }
    return reference.kinds().contains(ElementKind.WRITER)
        ? StatusCode.BAD_DATA_SET_ID_INVALID
        : StatusCode.BAD_INVALID_ARGUMENT;
  }

  /** Returns a file that has one element, inside childless copies of its live parents. */
  private static PubSubConfiguration2DataType fileWith(
      ConfigurationState state, Optional<ElementPath> parent, ElementKind kind, Object element) {
    if (parent.isEmpty()) {
      return (PubSubConfiguration2DataType)
          Elements.withChildren(PubSubConfiguration2DataType.empty(), kind, List.of(element));
    }
    Object live = state.findWithoutChildren(parent.get(), Object.class).orElseThrow();
    return fileWith(
        state,
        parent.get().parent(),
        parent.get().kind(),
        Elements.withChildren(live, kind, List.of(element)));
  }

  /** Points to each element of a file that has one at the top, in the order of ONE-5. */
  private static List<PubSubConfigurationRefDataType> parentsFirst(
      PubSubConfiguration2DataType file) {
    if (file.connections().isEmpty()) {
      return List.of(
          file.publishedDataSets().isEmpty()
              ? PubSubConfigurationRefDataType.subscribedDataSet(0)
              : PubSubConfigurationRefDataType.publishedDataSet(0));
    }
    PubSubConnectionDataType connection = file.connections().get(0);
    List<PubSubConfigurationRefDataType> all =
        Lists.newArrayList(PubSubConfigurationRefDataType.connection(0));
    for (int group = 0; group < connection.writerGroups().size(); group++) {
      all.add(PubSubConfigurationRefDataType.writerGroup(0, group));
      for (int i = 0; i < connection.writerGroups().get(group).dataSetWriters().size(); i++) {
        all.add(PubSubConfigurationRefDataType.writer(0, group, i));
      }
    }
    for (int group = 0; group < connection.readerGroups().size(); group++) {
      all.add(PubSubConfigurationRefDataType.readerGroup(0, group));
      for (int i = 0; i < connection.readerGroups().get(group).dataSetReaders().size(); i++) {
        all.add(PubSubConfigurationRefDataType.reader(0, group, i));
      }
    }
    all.sort(Comparator.comparingInt(reference -> depthOf(reference.kind().orElseThrow())));
    return all;
  }

  private static int depthOf(ElementKind kind) {
    return kind.parent().map(parent -> 1 + depthOf(parent)).orElse(0);
  }
}
