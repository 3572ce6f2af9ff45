package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.properties.Caller.mostly;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ReserveIdsOutcome;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import net.jqwik.api.state.Transformer;

/** Steps that the {@link Model} follows: CloseAndUpdate, ReserveIds and a closing Session. */
final class ConfigurationSteps {
  /** Four Variables that take any field. */
  static final InMemoryAddressSpace SPACE = space();

  static final Arbitrary<Caller> CALLERS = Caller.any(limits());
  private static final Arbitrary<Boolean> COMPLETE =
      Arbitraries.frequency(Tuple.of(3, false), Tuple.of(1, true));

  private ConfigurationSteps() {}

  private static InMemoryAddressSpace space() {
    InMemoryAddressSpace.Builder space =
        InMemoryAddressSpace.builder().namespace("urn:example:plant");
    IntStream.range(0, 4)
        .forEach(
            i ->
                space.variable(
                    NodeId.of(1, "V" + i), VariableAttributes.builder().valueRank(-2).build()));
    return space.build();
  }

  private static Arbitrary<Limits> limits() {
    return Arbitraries.of(0L, 1L, 2L, 3L)
        .list()
        .ofSize(12)
        .map(
            most ->
                Limits.builder()
                    .maxFieldsPerDataSet(most.get(0))
                    .maxTargetVariables(most.get(1))
                    .maxPubSubConnections(most.get(2))
                    .maxWriterGroups(most.get(3))
                    .maxReaderGroups(most.get(4))
                    .maxDataSetWriters(2 * most.get(5))
                    .maxDataSetReaders(most.get(6))
                    .maxDataSetWritersPerGroup(most.get(7))
                    .maxPublishedDataSets(most.get(8))
                    .maxStandaloneSubscribedDataSets(most.get(9))
                    .maxSecurityGroups(most.get(10))
                    .maxPushTargets(most.get(11))
                    .build());
  }

  /** The host lists no MQTT profile for one Session, whose connections then get no default id. */
  static CallContext context(Caller caller) {
    CallContext context = caller.context(SPACE);
    return caller.session().equals("C")
        ? context.withTransportProfileUris(List.of(TransportProfiles.UDP_UADP))
        : context;
  }

  static Arbitrary<Transformer<Script<ConfigurationState>>> updates(
      PubSubConfiguration2DataType start) {
    return Combinators.combine(CALLERS, COMPLETE, PubSubArbitraries.updates(start))
        .as(
            (caller, complete, update) ->
                Script.step(
                    () ->
                        caller
                            + ": CloseAndUpdate(complete "
                            + complete
                            + ", "
                            + update.get2()
                            + ") of"
                            + describe(update.get1(), update.get2()),
                    script ->
                        closeAndUpdate(script, caller, update.get1(), complete, update.get2())));
  }

  private static String describe(
      PubSubConfiguration2DataType file, List<PubSubConfigurationRefDataType> references) {
    Element root = Element.root(file);
    return references.stream()
        .flatMap(reference -> new ModelReference(reference).target(root).stream())
        .distinct()
        .map(element -> "\n      " + element.path() + " = " + element.own)
        .collect(joining());
  }

  /** Plans give long calls that mostly succeed, and none at all when nothing differs. */
  static Arbitrary<Transformer<Script<ConfigurationState>>> plans(
      PubSubConfiguration2DataType start) {
    return Combinators.combine(
            CALLERS, COMPLETE, mostly(PubSubArbitraries.edits(start), 5, Arbitraries.just(start)))
        .as(
            (caller, complete, desired) ->
                Script.step(
                    () ->
                        caller
                            + ": CloseAndUpdate(complete "
                            + complete
                            + ") with the plan for "
                            + desired,
                    script -> {
                      Plan plan = Plan.between(script.state().configuration(), desired);
                      closeAndUpdate(script, caller, plan.file(), complete, plan.references());
                    }));
  }

  private static void closeAndUpdate(
      Script<ConfigurationState> script,
      Caller caller,
      PubSubConfiguration2DataType file,
      boolean complete,
      List<PubSubConfigurationRefDataType> references) {
    CallContext context = context(caller);
    Call<ConfigurationState> call =
        script.call(
            "CloseAndUpdate",
            caller,
            references.size(),
            s -> ConfigurationRules.closeAndUpdate(s, file, complete, references, context));
    UpdateOutcome outcome = (UpdateOutcome) call.outcome();
    ModelComparison.closeAndUpdate(call.before(), file, complete, references, context, outcome);
    if (complete && call.codes().stream().anyMatch(StatusCode::isBad)) {
      assertThat(outcome)
          .as("UPD-11")
          .leftUnchanged(call.before())
          .hasChangesApplied(false)
          .hasAdded()
          .hasRemoved()
          .hasModified();
      assertThat(outcome.configurationObjects()).as("UPD-11").isEmpty();
      Reached.collect("rolled back " + (call.codes().contains(GOOD) ? "a success" : "nothing"));
    }
    checkUnreferenced(call, file, call.accepted(references), outcome);
  }

  /**
   * But for a GroupVersion, an element without a reference stays equal, unless it hangs on one that
   * has.
   */
  private static void checkUnreferenced(
      Call<ConfigurationState> call,
      PubSubConfiguration2DataType file,
      List<PubSubConfigurationRefDataType> good,
      UpdateOutcome outcome) {
    Set<ElementPath> referenced = new HashSet<>(outcome.configurationObjects().values());
    Set<ElementPath> removed = new HashSet<>();
    good.stream()
        .filter(r -> r.has(REMOVE))
        .forEach(r -> removed.add(Resolution.of(file, r).path().orElseThrow()));
    referenced.addAll(removed);
    ListMultimap<ElementPath, Object> after = Difference.byPath(call.after().configuration());
    for (Element element : Element.root(call.before().configuration()).descendants()) {
      boolean touched = referenced.contains(element.path());
      for (Element above = element.parent; above.kind != null; above = above.parent) {
        touched |= removed.contains(above.path());
      }
      if (element.dataSetName().isPresent()) {
        String name = element.dataSetName().get();
        touched |=
            element.kind == WRITER
                ? removed.contains(ElementPath.of(PUBLISHED_DATA_SET, name))
                : referenced.contains(ElementPath.of(SUBSCRIBED_DATA_SET, name));
      }
      if (element.own instanceof PubSubKeyPushTargetDataType target) {
        touched |=
            target.securityGroups().stream()
                .anyMatch(name -> removed.contains(ElementPath.of(SECURITY_GROUP, name)));
      }
      if (!touched) {
        assertThat(Lists.transform(after.get(element.path()), ModelGroupVersion::cleared))
            .as("%s has no reference", element.path())
            .contains(ModelGroupVersion.cleared(element.own));
      }
    }
  }

  static Arbitrary<Transformer<Script<ConfigurationState>>> reservations() {
    Arbitrary<Integer> count = mostly(Arbitraries.of(0, 1, 2, 3), 30, Arbitraries.just(0x8001));
    return Combinators.combine(
            CALLERS,
            Arbitraries.of(TransportProfiles.UDP_UADP, TransportProfiles.MQTT_JSON),
            count,
            count)
        .as(
            (caller, profile, groups, writers) ->
                Script.step(
                    () -> caller + ": ReserveIds(" + profile + ", " + groups + ", " + writers + ")",
                    script -> {
                      CallContext context = context(caller);
                      Call<ConfigurationState> call =
                          script.call(
                              "ReserveIds",
                              caller,
                              0,
                              s ->
                                  ConfigurationRules.reserveIds(
                                      s, profile, groups, writers, context));
                      ModelComparison.reserveIds(
                          call.before(),
                          profile,
                          groups,
                          writers,
                          context,
                          (ReserveIdsOutcome) call.outcome());
                    }));
  }

  static Arbitrary<Transformer<Script<ConfigurationState>>> closedSessions() {
    return Arbitraries.of("A", "B", "C")
        .map(
            session ->
                Script.step(
                    () -> "the Session " + session + " closes",
                    script -> {
                      Call<ConfigurationState> call =
                          script.call(
                              "CloseSession",
                              Caller.PLAIN,
                              0,
                              s ->
                                  Outcome.of(
                                      ConfigurationRules.closeSession(s, session), List.of()));
                      ModelComparison.state(
                          call.after(), Model.of(call.before()).closeSession(session));
                    }));
  }
}
