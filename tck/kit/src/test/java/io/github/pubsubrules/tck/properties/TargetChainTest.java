package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.properties.Caller.mostly;
import static io.github.pubsubrules.ua.StatusCode.BAD_ATTRIBUTE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_NO_DATA;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import net.jqwik.api.statistics.StatisticsReport;

/** Chains of valid and invalid calls on one reader's targets, also over broken type trees. */
@Seeded
class TargetChainTest {
  private static final Arbitrary<Caller> CALLERS =
      Caller.any(Arbitraries.of(1L, 2L).map(Limits.none()::withMaxTargetVariables));

  @Property(tries = 300)
  @StatisticsReport(onFailureOnly = true)
  void everyChainKeepsTheRules(@ForAll("chains") ActionChain<Script<DataSetReaderDataType>> chain) {
    Script.run(
        chain
            .withInvariant(
                "TGT-8: a node is a target once",
                s ->
                    assertThat(targets(s.state()))
                        .extracting(FieldTargetDataType::targetNodeId)
                        .doesNotHaveDuplicates())
            .withInvariant(
                "TGT-4: each target names a field",
                s ->
                    assertThat(s.state().dataSetMetaData().fields())
                        .extracting(FieldMetaData::dataSetFieldId)
                        .containsAll(
                            Lists.transform(
                                targets(s.state()), FieldTargetDataType::dataSetFieldId)))
            .withInvariant(
                "TGT-13: nothing but the targets changes",
                Script.lastCall(
                    call ->
                        assertThat(
                                call.after()
                                    .withSubscribedDataSet(call.before().subscribedDataSet()))
                            .isEqualTo(call.before()))));

    for (String method :
        List.of("CreateTargetVariables", "AddTargetVariables", "RemoveTargetVariables")) {
      Reached.require(
          method,
          GOOD,
          BAD_USER_ACCESS_DENIED,
          BAD_NOTHING_TO_DO,
          BAD_INVALID_STATE,
          RuleId.CALL_3,
          RuleId.TGT_1,
          RuleId.TGT_3);
      Reached.require(method + " entry", GOOD, BAD_INVALID_ARGUMENT);
    }
    for (String method : List.of("CreateTargetVariables", "AddTargetVariables")) {
      Reached.require(
          method + " entry",
          BAD_NO_MATCH,
          BAD_NODE_ID_UNKNOWN,
          BAD_NODE_ID_INVALID,
          BAD_ATTRIBUTE_ID_INVALID,
          BAD_INDEX_RANGE_INVALID,
          BAD_INDEX_RANGE_NO_DATA,
          BAD_TYPE_MISMATCH,
          BAD_INVALID_STATE,
          BAD_TOO_MANY_MONITORED_ITEMS);
    }
    Reached.require(
        "AddTargetVariables entry", RuleId.TGT_5, RuleId.TGT_6, RuleId.TGT_7, RuleId.TGT_10);
  }

  @Provide
  Arbitrary<ActionChain<Script<DataSetReaderDataType>>> chains() {
    return Chains.from(
        Arbitraries.oneOf(
            PubSubArbitraries.addressSpaces(), PubSubArbitraries.brokenAddressSpaces()),
        space ->
            Chains.from(
                PubSubArbitraries.readers(space),
                reader ->
                    Chains.from(
                        Arbitraries.frequency(
                            Tuple.of(12, reader),
                            Tuple.of(1, DataSetReaderDataType.builder().build())),
                        start ->
                            ActionChain.startWith(() -> new Script<>(start))
                                .withAction(2, Script.action(adds(true, reader, space)))
                                .withAction(3, Script.action(adds(false, reader, space)))
                                .withAction(1, Script.action(removes(space)))
                                .withMaxTransformations(10))));
  }

  private static Arbitrary<Transformer<Script<DataSetReaderDataType>>> adds(
      boolean create, DataSetReaderDataType reader, InMemoryAddressSpace space) {
    String method = create ? "CreateTargetVariables" : "AddTargetVariables";
    Arbitrary<FieldTargetDataType> anyPair =
        Combinators.combine(
                Arbitraries.of(reader.dataSetMetaData().fields()),
                Arbitraries.of(space.variables().keySet().asList()))
            .as((field, node) -> FieldTargetDataType.of(field.dataSetFieldId(), node));
    Arbitrary<FieldTargetDataType> target =
        mostly(
            Arbitraries.oneOf(
                PubSubArbitraries.fieldTargets(reader, space),
                PubSubArbitraries.invalidFieldTargets(reader, space)),
            4,
            anyPair);
    return Combinators.combine(CALLERS, VersionArgument.any(), target.list().ofMaxSize(4))
        .as(
            (caller, seen, targets) ->
                Script.step(
                    () -> caller + ": " + method + "(" + seen + ", " + targets + ")",
                    script -> {
                      CallContext context = caller.context(space);
                      Call<DataSetReaderDataType> call =
                          script.call(
                              method,
                              caller,
                              targets.size(),
                              r -> add(create, r, seen, targets, context));
                      checkMethod(call, seen, targets, create);
                      assertThat(targets(call.after()))
                          .as("TGT-2")
                          .containsExactlyElementsOf(
                              Iterables.concat(targets(call.before()), call.accepted(targets)));
                      long limit = caller.limits().maxTargetVariables();
                      if (limit > 0) {
                        assertThat((long) targets(call.after()).size())
                            .as("TGT-9")
                            .isLessThanOrEqualTo(Math.max(limit, targets(call.before()).size()));
                      }
                      DataSetReaderDataType single = call.before();
                      for (int i = 0; i < call.codes().size(); i++) {
                        Outcome<DataSetReaderDataType> outcome =
                            add(
                                single.subscribedDataSet().isEmpty(),
                                single,
                                seen,
                                targets.subList(i, i + 1),
                                context);
                        assertThat(outcome)
                            .as("entry %d alone", i)
                            .hasResultCodes(call.codes().get(i));
                        single = outcome.state();
                      }
                      assertThat(single)
                          .as("a batch ends as single calls do")
                          .isEqualTo(call.after());
                    }));
  }

  private static Outcome<DataSetReaderDataType> add(
      boolean create,
      DataSetReaderDataType reader,
      VersionArgument seen,
      List<FieldTargetDataType> targets,
      CallContext context) {
    ConfigurationVersionDataType version = seen.of(reader.dataSetMetaData());
    return create
        ? SubscriberRules.createTargetVariables(reader, version, targets, context)
        : SubscriberRules.addTargetVariables(reader, version, targets, context);
  }

  private static Arbitrary<Transformer<Script<DataSetReaderDataType>>> removes(
      InMemoryAddressSpace space) {
    return Combinators.combine(CALLERS, VersionArgument.any(), Indices.any())
        .as(
            (caller, seen, indices) ->
                Script.step(
                    () -> caller + ": RemoveTargetVariables(" + seen + ", " + indices + ")",
                    script -> {
                      CallContext context = caller.context(space);
                      ConfigurationVersionDataType version =
                          seen.of(script.state().dataSetMetaData());
                      Call<DataSetReaderDataType> call =
                          script.call(
                              "RemoveTargetVariables",
                              caller,
                              indices.size(),
                              r ->
                                  SubscriberRules.removeTargetVariables(
                                      r, version, indices, context));
                      checkMethod(call, seen, indices, false);
                      if (call.outcome().status().isGood()) {
                        assertThat(call.codes())
                            .as("TGT-12")
                            .isEqualTo(Indices.codes(indices, targets(call.before()).size()));
                        assertThat(targets(call.after()))
                            .as("TGT-12")
                            .isEqualTo(Indices.without(targets(call.before()), indices));
                      }
                      DataSetReaderDataType single = call.before();
                      for (long index : Indices.lastFirst(call.accepted(indices))) {
                        single =
                            SubscriberRules.removeTargetVariables(
                                    single, version, List.of(index), context)
                                .state();
                      }
                      assertThat(single)
                          .as("a batch ends as single calls do")
                          .isEqualTo(call.after());
                    }));
  }

  private static void checkMethod(
      Call<DataSetReaderDataType> call, VersionArgument seen, List<?> entries, boolean create) {
    DataSetReaderDataType reader = call.before();
    boolean ready =
        !reader.dataSetMetaData().fields().isEmpty()
            && (create
                ? reader.subscribedDataSet().isEmpty()
                : reader.targetVariables().isPresent());
    assertThat(call.outcome())
        .as("CALL-7, TGT-1, TGT-3")
        .status()
        .hasCode(
            seen.refusal(call.caller(), entries, reader.dataSetMetaData())
                .orElse(ready ? GOOD : BAD_INVALID_STATE));
  }

  private static List<FieldTargetDataType> targets(DataSetReaderDataType reader) {
    return reader.targetVariables().orElse(ImmutableList.of());
  }
}
