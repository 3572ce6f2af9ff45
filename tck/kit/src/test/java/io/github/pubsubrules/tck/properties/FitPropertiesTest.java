package io.github.pubsubrules.tck.properties;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.SettingsCheck;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitFinding;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.fit.Party;
import io.github.pubsubrules.configuration.fit.ReaderFit;
import io.github.pubsubrules.settings.HeaderLayouts;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;

/** Working publishers, their readers, and what spoils a derived one. */
@Seeded
class FitPropertiesTest {
  @Provide
  Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> pairs() {
    return PubSubArbitraries.fittingPairs();
  }

  @Provide
  Arbitrary<PubSubConfiguration2DataType> publishers() {
    return PubSubArbitraries.workingPublishers();
  }

  private static FitReport fit(
      PubSubConfiguration2DataType publisher, PubSubConfiguration2DataType subscriber) {
    return FitCheck.report(ImmutableMap.of("publisher", publisher, "subscriber", subscriber));
  }

  private static List<ElementPath> writersOf(PubSubConfiguration2DataType publisher) {
    return Lists.transform(FitCheck.report(publisher).writers(), Party::path);
  }

  private static Set<RuleId> rulesOf(FitReport report) {
    return report.findings().stream().map(FitFinding::rule).collect(toImmutableSet());
  }

  @Property(tries = 150)
  void aPairHasNoFindingButThatItIsDisabled(
      @ForAll("pairs") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    for (PubSubConfiguration2DataType side : List.of(pair.get1(), pair.get2())) {
      assertThat(ConfigurationCheck.findings(side)).isEmpty();
      assertThat(SettingsCheck.findings(side)).isEmpty();
    }
    FitReport report = fit(pair.get1(), pair.get2());
    assertThat(report).deliversToAllReaders();
    assertThat(report.findings())
        .allSatisfy(
            finding -> assertThat(finding.toString()).contains("FIT-22", "Enabled is false"));
    assertThat(report.readers()).flatMap(ReaderFit::heard).isEqualTo(report.writers());

    for (PubSubConnectionDataType connection : pair.get1().connections()) {
      connection
          .writerGroups()
          .forEach(group -> Reached.collect("layout " + group.headerLayoutUri()));
    }
    Reached.require(
        "layout",
        "",
        HeaderLayouts.UADP_DYNAMIC,
        HeaderLayouts.UADP_PERIODIC_FIXED,
        HeaderLayouts.JSON_MINIMAL,
        HeaderLayouts.JSON_DATA_SET_MESSAGE,
        HeaderLayouts.JSON_NETWORK_MESSAGE);
  }

  @Property(tries = 100)
  void aDerivedReaderFits(@ForAll("publishers") PubSubConfiguration2DataType publisher) {
    for (ElementPath writer : writersOf(publisher)) {
      PubSubConfiguration2DataType subscriber = FitCheck.deriveReader(publisher, writer);
      FitReport report = fit(publisher, subscriber);

      assertThat(SettingsCheck.findings(subscriber)).isEmpty();
      assertThat(ConfigurationCheck.findings(subscriber)).isEmpty();
      assertThat(report).deliversToAllReaders();
      assertThat(report.readers().get(0).heard()).extracting(Party::path).containsExactly(writer);
    }
  }

  @Property(tries = 100)
  void eachSpoilingChangeIsFoundByItsRuleAlone(
      @ForAll("publishers") PubSubConfiguration2DataType publisher) {
    ElementPath writer = Iterables.getLast(writersOf(publisher));
    PubSubConfiguration2DataType subscriber = FitCheck.deriveReader(publisher, writer);
    Set<RuleId> before = rulesOf(fit(publisher, subscriber));

    for (Spoiler spoiler : Spoiler.ALL) {
      spoiler
          .apply(subscriber)
          .ifPresent(
              spoilt -> {
                FitReport report = fit(publisher, spoilt);
                assertThat(Sets.difference(rulesOf(report), before))
                    .as("%s: %s", spoiler, report.findings())
                    .containsExactly(spoiler.rule());
                assertThat(report.isBlocked()).as("%s blocks", spoiler).isEqualTo(spoiler.blocks());
                Reached.collect("spoilt " + spoiler);
              });
    }
    Reached.require("spoilt", Spoiler.ALL.toArray());
  }
}
