package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.tck.properties.ModelRefusal.Cause;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.statistics.StatisticsReport;

/** Chains of calls by several Sessions on a whole configuration, beside the {@link Model}. */
@Seeded
class ConfigurationChainTest {
  @Property(tries = 400)
  @StatisticsReport(onFailureOnly = true)
  void aSoundConfigurationStaysSoundAndAgreesWithTheModel(
      @ForAll("fromSound") ActionChain<Script<ConfigurationState>> chain) {
    run(
        chain.withInvariant(
            "TREE-1 to TREE-4 hold",
            s ->
                assertThat(ConfigurationCheck.findings(s.state().configuration()))
                    .noneMatch(Finding::isUnsound)));

    Reached.require(
        "refused",
        EnumSet.complementOf(EnumSet.of(Cause.NO_FREE_ID, Cause.LAST_VERSION)).toArray());
    for (String verb : List.of("added", "modified", "removed")) {
      Reached.require(verb, (Object[]) ElementKind.values());
    }
    Reached.require("matched", CONNECTION, WRITER_GROUP, READER_GROUP);
    Reached.require("used", "a reservation");
    Reached.require(
        "GroupVersion moved", "for an old writer", "beside a new writer", "for the mask");
    Reached.require("rolled back", "a success");
    Reached.require(
        "CloseAndUpdate", GOOD, BAD_USER_ACCESS_DENIED, BAD_NOTHING_TO_DO, BAD_INVALID_STATE);
    Reached.require(
        "ReserveIds", GOOD, BAD_USER_ACCESS_DENIED, BAD_INVALID_ARGUMENT, BAD_RESOURCE_UNAVAILABLE);
  }

  @Property(tries = 200)
  @StatisticsReport(onFailureOnly = true)
  void anUnsoundConfigurationAgreesWithTheModel(
      @ForAll("fromUnsound") ActionChain<Script<ConfigurationState>> chain) {
    run(chain);
    Reached.require("refused", Cause.LAST_VERSION);
    for (String verb : List.of("added", "modified", "removed")) {
      Reached.require(verb, (Object[]) ElementKind.values());
    }
  }

  @Property(tries = 300)
  @StatisticsReport(onFailureOnly = true)
  void theMethodsOfDataSetsAndReadersKeepItSound(
      @ForAll("ofSingleMethods") ActionChain<Script<ConfigurationState>> chain) {
    run(
        chain.withInvariant(
            "TREE-1 to TREE-4 hold",
            s ->
                assertThat(ConfigurationCheck.findings(s.state().configuration()))
                    .noneMatch(Finding::isUnsound)));

    for (String method : List.of("AddPublishedDataItems", "AddPublishedDataItemsTemplate")) {
      Reached.require(
          method,
          GOOD,
          BAD_USER_ACCESS_DENIED,
          BAD_BROWSE_NAME_DUPLICATED,
          BAD_INVALID_ARGUMENT,
          BAD_RESOURCE_UNAVAILABLE);
      Reached.require(method + " entry", GOOD, BAD_NODE_ID_UNKNOWN, BAD_INDEX_RANGE_INVALID);
    }
    Reached.require("AddPublishedDataItems entry", BAD_TOO_MANY_MONITORED_ITEMS);
    Reached.require("AddPublishedDataItemsTemplate", BAD_TOO_MANY_MONITORED_ITEMS);
    Reached.require("RemovePublishedDataSet", GOOD, BAD_USER_ACCESS_DENIED, BAD_NODE_ID_UNKNOWN);
    Reached.require("AddVariables entry", GOOD);
    Reached.require("GroupVersion moved by", "AddVariables", "RemovePublishedDataSet");
    Reached.require("Target entry", GOOD, BAD_INVALID_STATE);
  }

  private static void run(ActionChain<Script<ConfigurationState>> chain) {
    Script.run(
        chain
            .withInvariant(
                "UPD-13: the version rises with each change, and only then",
                Script.lastCall(ConfigurationChainTest::checkVersion))
            .withInvariant(
                "VER-9, VER-10: a GroupVersion follows its writers",
                Script.lastCall(ConfigurationChainTest::checkGroupVersions))
            .withInvariant("ID-1: no reserved id is in use", s -> checkReservations(s.state()))
            .withInvariant(
                "the outcome lists exactly what differs",
                Script.lastCall(
                    call -> {
                      if (call.outcome() instanceof UpdateOutcome outcome) {
                        Difference.check(call.before().configuration(), outcome);
                      }
                    })));
  }

  private static void checkVersion(Call<ConfigurationState> call) {
    long before = call.before().configuration().configurationVersion().value();
    boolean changed = !call.after().configuration().equals(call.before().configuration());
    assertThat(call.after().configuration().configurationVersion().value())
        .isEqualTo(changed ? Math.max(call.caller().now(), before + 1) : before);
  }

  /** The model judges CloseAndUpdate. The other methods neither add, remove nor modify a group. */
  private static void checkGroupVersions(Call<ConfigurationState> call) {
    if (call.method().equals("CloseAndUpdate")) {
      return;
    }
    Streams.forEachPair(
        Element.root(call.before().configuration()).all(WRITER_GROUP).stream(),
        Element.root(call.after().configuration()).all(WRITER_GROUP).stream(),
        (before, after) -> {
          long old = ModelGroupVersion.of(before.as(WriterGroupDataType.class));
          boolean moves =
              old != 0
                  && !Lists.transform(before.children, ModelGroupVersion::layoutOf)
                      .equals(Lists.transform(after.children, ModelGroupVersion::layoutOf));
          assertThat(ModelGroupVersion.of(after.as(WriterGroupDataType.class)))
              .as("%s", after.path())
              .isEqualTo(moves ? Math.max(call.caller().now(), old + 1) : old);
          if (moves) {
            Reached.collect("GroupVersion moved by " + call.method());
          }
        });
  }

  /** Generated elements are disabled, and VER-10 asks whether a group is. */
  private static PubSubConfiguration2DataType withOddGroupsEnabled(
      PubSubConfiguration2DataType configuration) {
    Element root = Element.root(configuration);
    root.all(WRITER_GROUP)
        .forEach(
            group ->
                group.own =
                    group.as(WriterGroupDataType.class).withEnabled(group.number() % 2 == 1));
    return root.toConfiguration();
  }

  private static void checkReservations(ConfigurationState state) {
    Element root = Element.root(state.configuration());
    assertThat(root.all(WRITER))
        .extracting(Element::number)
        .noneMatch(state.reservedDataSetWriterIds()::containsKey);
    assertThat(root.all(WRITER_GROUP))
        .extracting(Element::number)
        .noneMatch(state.reservedWriterGroupIds()::containsKey);
  }

  @Provide
  Arbitrary<ActionChain<Script<ConfigurationState>>> fromSound() {
    return chains(PubSubArbitraries.configurations(), 8, 1);
  }

  @Provide
  Arbitrary<ActionChain<Script<ConfigurationState>>> fromUnsound() {
    return chains(PubSubArbitraries.unsoundConfigurations(), 8, 2);
  }

  @Provide
  Arbitrary<ActionChain<Script<ConfigurationState>>> ofSingleMethods() {
    return chains(PubSubArbitraries.configurations(), 1, 30);
  }

  private static Arbitrary<ActionChain<Script<ConfigurationState>>> chains(
      Arbitrary<PubSubConfiguration2DataType> starts, int updates, int singleMethods) {
    return Chains.from(
        starts.map(ConfigurationChainTest::withOddGroupsEnabled),
        start ->
            ActionChain.startWith(() -> new Script<>(ConfigurationState.of(start)))
                .withAction(2 * updates, Script.action(ConfigurationSteps.updates(start)))
                .withAction(4, Script.action(ConfigurationSteps.plans(start)))
                .withAction(6, Script.action(ConfigurationSteps.reservations()))
                .withAction(1, Script.action(ConfigurationSteps.closedSessions()))
                .withAction(2 * singleMethods, Script.action(SingleMethodSteps.dataSetMethods()))
                .withAction(singleMethods, Script.action(SingleMethodSteps.targetMethods(start)))
                .withMaxTransformations(6));
  }

  @Provide
  Arbitrary<Tuple2<Integer, Integer>> leftAndWanted() {
    return Combinators.combine(Arbitraries.of(0, 1, 2), Arbitraries.of(1, 2, 3)).as(Tuple::of);
  }

  @Property
  @StatisticsReport(onFailureOnly = true)
  void theLastIdsAgreeWithTheModel(@ForAll("leftAndWanted") Tuple2<Integer, Integer> ids) {
    CallContext context = Caller.PLAIN.context(ConfigurationSteps.SPACE);
    String profile = TransportProfiles.UDP_UADP;
    ConfigurationState state =
        ConfigurationRules.reserveIds(
                ConfigurationState.empty(), profile, 0, 0x8000 - ids.get1(), context)
            .state();
    ModelComparison.reserveIds(
        state,
        profile,
        1,
        ids.get2(),
        context,
        ConfigurationRules.reserveIds(state, profile, 1, ids.get2(), context));

    WriterGroupDataType group =
        WriterGroupDataType.builder()
            .dataSetWriters(
                Collections.nCopies(ids.get2(), DataSetWriterDataType.builder().build()))
            .build();
    PubSubConfiguration2DataType file =
        PubSubConfiguration2DataType.empty()
            .withConnections(
                List.of(
                    PubSubConnectionDataType.builder()
                        .transportProfileUri(profile)
                        .writerGroups(List.of(group))
                        .build()));
    List<PubSubConfigurationRefDataType> references =
        Stream.concat(
                Stream.of(
                    PubSubConfigurationRefDataType.connection(0),
                    PubSubConfigurationRefDataType.writerGroup(0, 0)),
                IntStream.range(0, ids.get2())
                    .mapToObj(i -> PubSubConfigurationRefDataType.writer(0, 0, i)))
            .map(pointer -> pointer.withOperations(ADD))
            .toList();
    ModelComparison.closeAndUpdate(
        state,
        file,
        false,
        references,
        context,
        ConfigurationRules.closeAndUpdate(state, file, false, references, context));
    Reached.require("refused", Cause.NO_FREE_ID);
  }
}
