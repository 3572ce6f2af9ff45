package io.github.pubsubrules.tck.properties;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.plan.TopLevelMember;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;
import net.jqwik.api.statistics.StatisticsReport;

/** Plans between generated configurations, and what applying them gives. */
@Seeded
class PlanTest {
  private static final CallContext CONTEXT = Caller.PLAIN.context(ConfigurationSteps.SPACE);

  @Provide
  Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> soundPairs() {
    return Caller.mostly(
        PubSubArbitraries.configurationPairs(),
        3,
        Combinators.combine(PubSubArbitraries.configurations(), PubSubArbitraries.configurations())
            .as(Tuple::of));
  }

  @Property(tries = 400)
  @StatisticsReport(onFailureOnly = true)
  void aPlanYieldsTheDesiredConfiguration(
      @ForAll("soundPairs") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair,
      @ForAll boolean enable) {
    PubSubConfiguration2DataType desired =
        enable ? withFirstConnectionEnabled(pair.get2()) : pair.get2();
    checkReaches(pair.get1(), desired);
    Reached.require(
        "plan", "with a new major", "that cannot change all", "with an earlier GroupVersion");
  }

  private static PubSubConfiguration2DataType withFirstConnectionEnabled(
      PubSubConfiguration2DataType configuration) {
    return configuration
        .withEnabled(true)
        .withConnections(
            Streams.mapWithIndex(
                    configuration.connections().stream(), (c, i) -> c.withEnabled(i == 0))
                .toList());
  }

  static void checkReaches(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    Plan plan = Plan.between(current, desired);
    assertThat(plan.status()).isGood();
    PubSubConfiguration2DataType reached = current;
    if (!plan.isEmpty()) {
      UpdateOutcome outcome =
          ConfigurationRules.closeAndUpdate(
              ConfigurationState.of(current), plan.file(), true, plan.references(), CONTEXT);
      assertThat(outcome).as("%s", plan.steps()).isAllGood();
      reached = outcome.state().configuration();
      if (ConfigurationCheck.isSound(current)) {

        checkNewMajors(plan, current, reached);
      }
    }
    Set<List<Object>> found = elements(reached);
    Set<List<Object>> wanted = elements(desired);
    assertThat(Sets.difference(found, wanted))
        .as("%s", plan.steps())
        .isEqualTo(Sets.difference(wanted, found));
    assertThat(Difference.byPath(reached).keys()).isEqualTo(Difference.byPath(desired).keys());
    checkGroupVersions(current, desired, reached);
    assertThat(plan.unchangeable()).isEqualTo(differingMembers(reached, desired));
    assertThat(Plan.between(reached, desired).steps()).as("the plan after the plan").isEmpty();
    Reached.collect(plan.unchangeable().isEmpty() ? "plan in full" : "plan that cannot change all");
  }

  @Property(tries = 400)
  @StatisticsReport(onFailureOnly = true)
  void aPlanTouchesOnlyWhatDiffers(
      @ForAll("soundPairs")
          Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    checkTouchesOnlyWhatDiffers(pair.get1(), pair.get2());
    Reached.require("plan", "that replaces an element");
  }

  @Property(tries = 400)
  void aPlanKeepsConnections(
      @ForAll("soundPairs")
          Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    // Whatever ids are in the way, replacing writers or their groups is enough.
    assertThat(Plan.between(pair.get1(), pair.get2()).steps())
        .filteredOn(step -> step.path().kind() == CONNECTION && step.reference().has(REMOVE))
        .noneMatch(step -> step.path().find(pair.get2(), Object.class).isPresent());
  }

  /**
   * An element that is equal on both sides goes only with a data set that has to be replaced, or
   * where a PublisherId changes: connections change before their children can give up their ids.
   */
  private static void checkTouchesOnlyWhatDiffers(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    Plan plan = Plan.between(current, desired);
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(current), plan.file(), true, plan.references(), CONTEXT);
    Set<List<Object>> wanted = elements(desired);
    for (Element element : Element.root(current).descendants()) {
      boolean replaced =
          outcome.removed().contains(element.path()) && outcome.added().contains(element.path());
      if (replaced) {
        Reached.collect("plan that replaces an element");
      }
      if (wanted.contains(withoutVersion(element))) {
        ElementKind dataSetKind = element.kind == WRITER ? PUBLISHED_DATA_SET : SUBSCRIBED_DATA_SET;
        boolean lostDataSet =
            element
                .dataSetName()
                .filter(name -> outcome.removed().contains(ElementPath.of(dataSetKind, name)))
                .isPresent();
        if (groupVersion(element.path(), outcome.state().configuration())
            == groupVersion(element.path(), current)) {
          assertThat(outcome.modified()).doesNotContain(element.path());
        }
        boolean newPublisher =
            element.kind.parent().isPresent()
                && !element
                    .connection()
                    .path()
                    .find(desired, PubSubConnectionDataType.class)
                    .orElseThrow()
                    .publisherId()
                    .equals(element.connection().id());
        assertThat(
                replaced
                    && !lostDataSet
                    && !newPublisher
                    && !groupIsInTheWay(element.path(), current, desired))
            .as("%s is equal, and replaced", element.path())
            .isFalse();
      }
    }
  }

  /**
   * Whether another connection brings the old id of this writer's group under their PublisherId.
   */
  private static boolean groupIsInTheWay(
      ElementPath path,
      PubSubConfiguration2DataType current,
      PubSubConfiguration2DataType desired) {
    if (path.kind() != WRITER) {
      return false;
    }
    ElementPath group = path.parent().orElseThrow();
    int oldId = group.find(current, WriterGroupDataType.class).orElseThrow().writerGroupId();
    Variant publisherId =
        group
            .parent()
            .orElseThrow()
            .find(desired, PubSubConnectionDataType.class)
            .orElseThrow()
            .publisherId();
    return current.connections().stream()
        .filter(other -> !other.publisherId().equals(publisherId))
        .filter(
            other -> other.writerGroups().stream().anyMatch(its -> its.writerGroupId() == oldId))
        .flatMap(
            other ->
                ElementPath.of(CONNECTION, other.name())
                    .find(desired, PubSubConnectionDataType.class)
                    .stream())
        .anyMatch(moved -> moved.publisherId().equals(publisherId));
  }

  /** VER-10: a later GroupVersion is a wish, and any other is none. */
  private static void checkGroupVersions(
      PubSubConfiguration2DataType current,
      PubSubConfiguration2DataType desired,
      PubSubConfiguration2DataType reached) {
    for (Element group : Element.root(desired).all(ElementKind.WRITER_GROUP)) {
      long old = groupVersion(group.path(), current);
      long wanted = groupVersion(group.path(), desired);
      long found = groupVersion(group.path(), reached);
      if (wanted > old || old == 0) {
        assertThat(found).as("%s", group.path()).isEqualTo(wanted);
      } else if (!group
          .as(WriterGroupDataType.class)
          .messageSettings()
          .equals(ExtensionObject.NULL)) {
        assertThat(found).as("%s", group.path()).isGreaterThanOrEqualTo(old);
        Reached.collect(
            wanted < old ? "plan with an earlier GroupVersion" : "plan with the same GroupVersion");
      }
    }
  }

  private static long groupVersion(ElementPath path, PubSubConfiguration2DataType configuration) {
    return path.find(configuration, Object.class).orElse("") instanceof WriterGroupDataType group
        ? ModelGroupVersion.of(group)
        : 0;
  }

  private static void checkNewMajors(
      Plan plan, PubSubConfiguration2DataType current, PubSubConfiguration2DataType reached) {
    Set<String> moved = new HashSet<>();
    for (PublishedDataSetDataType after : reached.publishedDataSets()) {
      current.publishedDataSets().stream()
          .filter(
              before ->
                  before.name().equals(after.name())
                      && !VersionRules.canDecode(
                          before.configurationVersion(), after.configurationVersion()))
          .forEach(before -> moved.add(before.name()));
    }
    assertThat(plan.newMajorVersions().keySet()).as("the new majors").isEqualTo(moved);
    Reached.collect(moved.isEmpty() ? "plan without a new major" : "plan with a new major");
  }

  private static Set<List<Object>> elements(PubSubConfiguration2DataType configuration) {
    return Element.root(configuration).descendants().stream()
        .map(PlanTest::withoutVersion)
        .collect(toImmutableSet());
  }

  private static List<Object> withoutVersion(Element element) {
    return List.of(
        element.path(),
        element.own instanceof PublishedDataSetDataType dataSet
            ? dataSet.withDataSetMetaData(
                dataSet
                    .dataSetMetaData()
                    .withConfigurationVersion(ConfigurationVersionDataType.of(0, 0)))
            : ModelGroupVersion.cleared(element.own));
  }

  private static Set<TopLevelMember> differingMembers(
      PubSubConfiguration2DataType a, PubSubConfiguration2DataType b) {
    Map<TopLevelMember, Function<PubSubConfiguration2DataType, Object>> members =
        Map.of(
            TopLevelMember.ENABLED, PubSubConfiguration2DataType::enabled,
            TopLevelMember.DATA_SET_CLASSES, PubSubConfiguration2DataType::dataSetClasses,
            TopLevelMember.DEFAULT_SECURITY_KEY_SERVICES,
                PubSubConfiguration2DataType::defaultSecurityKeyServices,
            TopLevelMember.CONFIGURATION_PROPERTIES, c -> Set.copyOf(c.configurationProperties()));
    return Maps.filterValues(members, member -> !member.apply(a).equals(member.apply(b))).keySet();
  }

  @Provide
  Arbitrary<PubSubConfiguration2DataType> any() {
    return Arbitraries.oneOf(
        PubSubArbitraries.configurations(), PubSubArbitraries.unsoundConfigurations());
  }

  @Property(tries = 150)
  void thePlanBetweenEqualConfigurationsIsEmpty(
      @ForAll("any") PubSubConfiguration2DataType configuration) {
    Plan plan = Plan.between(configuration, Element.root(configuration).toConfiguration());
    assertThat(plan.steps()).isEmpty();
    assertThat(plan.unchangeable()).isEmpty();
    assertThat(plan.newMajorVersions()).isEmpty();
    if (ConfigurationCheck.isSound(configuration)) {
      Element reordered = Element.root(configuration.withConfigurationVersion(VersionTime.of(7)));
      reordered.reverse();
      assertThat(Plan.between(configuration, reordered.toConfiguration()).steps())
          .as("in another order")
          .isEmpty();
    }
  }

  @Property(tries = 150)
  void aPlanForetellsItsResultsEvenIfUnsound(
      @ForAll("any") PubSubConfiguration2DataType current,
      @ForAll("any") PubSubConfiguration2DataType desired) {
    Plan plan = Plan.between(current, desired);
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(current), plan.file(), false, plan.references(), CONTEXT);
    assertThat(outcome.results())
        .extracting(Result::code)
        .isEqualTo(Lists.transform(plan.steps(), step -> step.result().code()));
  }

  @Provide
  Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> mends() {
    return PubSubArbitraries.unsoundConfigurations()
        .flatMap(
            current -> PubSubArbitraries.edits(current).map(desired -> Tuple.of(current, desired)));
  }

  @Property(tries = 200)
  @StatisticsReport(onFailureOnly = true)
  void aPlanMendsAnUnsoundConfiguration(
      @ForAll("mends") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    // A data set at the last version can never change again (VER-3).
    Assume.that(
        pair.get1().publishedDataSets().stream()
            .noneMatch(d -> d.configurationVersion().minorVersion().equals(VersionTime.MAX)));
    checkReaches(pair.get1(), pair.get2());
  }
}
