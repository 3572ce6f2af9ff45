package io.github.pubsubrules.tck.arbitraries;

import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.tck.arbitraries.ValueArbitrariesTest.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.tck.properties.Seeded;
import io.github.pubsubrules.ua.VersionTime;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The arbitraries of configurations and references do what their names say. */
@Seeded
class ConfigurationArbitrariesTest {
  private static final List<PubSubConfiguration2DataType> SOUND =
      sample(PubSubArbitraries.configurations(), 100);
  private static final List<PubSubConfiguration2DataType> UNSOUND =
      sample(PubSubArbitraries.unsoundConfigurations(), 200);

  private static List<Object> elements(PubSubConfiguration2DataType file) {
    return Lists.transform(
        References.pointers(file), p -> Resolution.of(file, p).element(Object.class).orElseThrow());
  }

  @Example
  void configurationsAreSoundOrNot() {
    assertThat(SOUND)
        .allSatisfy(c -> assertThat(ConfigurationCheck.findings(c)).noneMatch(Finding::isUnsound));
    assertThat(UNSOUND).noneMatch(ConfigurationCheck::isSound);
    assertThat(UNSOUND)
        .flatExtracting(ConfigurationCheck::findings)
        .extracting(Finding::rule)
        .contains(RuleId.TREE_1, RuleId.TREE_2, RuleId.TREE_3, RuleId.TREE_4, RuleId.TREE_5);
  }

  @Example
  void everyMemberOfEveryKindVariesButEnabled() throws ReflectiveOperationException {
    ListMultimap<Class<?>, Object> byClass = ArrayListMultimap.create();
    for (PubSubConfiguration2DataType configuration : SOUND) {
      byClass.put(PubSubConfiguration2DataType.class, configuration);
      elements(configuration)
          .forEach(element -> byClass.put(element.getClass().getSuperclass(), element));
    }
    assertThat(byClass.keySet()).hasSize(ElementKind.values().length + 1);
    for (Class<?> type : byClass.keySet()) {
      for (Method getter : type.getDeclaredMethods()) {
        if (getter.getParameterCount() == 0
            && Modifier.isPublic(getter.getModifiers())
            && !Modifier.isStatic(getter.getModifiers())) {
          Set<Object> values = new HashSet<>();
          for (Object element : byClass.get(type)) {
            values.add(getter.invoke(element));
          }
          if (getter.getName().equals("enabled")) {
            assertThat(values).as("%s", getter).containsExactly(false);
          } else {
            assertThat(values).as("%s", getter).hasSizeGreaterThan(1);
          }
        }
      }
    }
  }

  @Example
  void allAreDisabledAndOnLoopback() {
    List<PubSubConfiguration2DataType> all = new ArrayList<>(UNSOUND.subList(0, 40));
    for (PubSubConfiguration2DataType live : SOUND.subList(0, 20)) {
      all.add(live);
      all.addAll(sample(PubSubArbitraries.edits(live), 1));
      all.add(sample(PubSubArbitraries.updates(live), 1).get(0).get1());
    }
    String text = all.toString();
    assertThat(Pattern.compile("enabled=(\\w+)").matcher(text).results().map(r -> r.group(1)))
        .containsOnly("false");
    assertThat(Pattern.compile("([a-z.]+://[\\w.]+)").matcher(text).results().map(r -> r.group(1)))
        .containsOnly(
            "opc.udp://127.0.0.1",
            "mqtt://127.0.0.1",
            "opc.tcp://127.0.0.1",
            "http://opcfoundation.org");
    assertThat(all)
        .flatExtracting(PubSubConfiguration2DataType::connections)
        .allSatisfy(
            c ->
                assertThat(NetworkAddresses.url(c.address()).orElseThrow())
                    .contains("://127.0.0.1:"));
  }

  @Example
  void editsAreSoundAndOverlap() {
    Multiset<ElementOperation> operations = HashMultiset.create();
    int elements = 0;
    for (var pair : sample(PubSubArbitraries.configurationPairs(), 60)) {
      assertThat(List.of(pair.get1(), pair.get2())).allMatch(ConfigurationCheck::isSound);
      Plan.between(pair.get1(), pair.get2())
          .references()
          .forEach(reference -> operations.addAll(reference.operations()));
      elements += elements(pair.get1()).size();
    }
    assertThat(List.of(ADD, MODIFY, REMOVE))
        .allMatch(operation -> operations.count(operation) > 30);
    assertThat(operations.count(REMOVE)).isLessThan(elements / 3);
    assertThat(UNSOUND.subList(0, 60))
        .flatExtracting(c -> sample(PubSubArbitraries.edits(c), 1))
        .allMatch(ConfigurationCheck::isSound);
  }

  private static boolean isMalformed(
      PubSubConfiguration2DataType file, PubSubConfigurationRefDataType reference) {
    CallContext context = CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1));
    Result result =
        ConfigurationRules.closeAndUpdate(
                ConfigurationState.empty(), file, false, List.of(reference), context)
            .results()
            .get(0);
    return result
        .rule()
        .filter(Set.of(RuleId.REF_1, RuleId.REF_2, RuleId.REF_3, RuleId.REF_4)::contains)
        .isPresent();
  }

  @Provide
  Arbitrary<PubSubConfiguration2DataType> files() {
    return PubSubArbitraries.unsoundConfigurations();
  }

  @Property(tries = 30)
  void referencesAreWellFormedOrNot(@ForAll("files") PubSubConfiguration2DataType file) {
    assertThat(sample(PubSubArbitraries.references(file), 20))
        .noneMatch(reference -> isMalformed(file, reference));
    assertThat(sample(PubSubArbitraries.malformedReferences(file), 40))
        .allMatch(reference -> isMalformed(file, reference));
  }

  @Example
  void anEmptyConfigurationHasUpdatesAndMalformedReferences() {
    PubSubConfiguration2DataType empty = PubSubConfiguration2DataType.empty();
    assertThat(sample(PubSubArbitraries.updates(empty), 40))
        .noneMatch(update -> update.get2().isEmpty());
    assertThat(sample(PubSubArbitraries.malformedReferences(empty), 40))
        .allMatch(reference -> isMalformed(empty, reference));
  }
}
