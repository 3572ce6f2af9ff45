package io.github.pubsubrules.tck.examples;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThatDataSet;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.VersionTime;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FilterTest {
  @Provide
  Arbitrary<PublishedDataSetDataType> alarms() {
    return PubSubArbitraries.eventDataSets();
  }

  @Provide
  Arbitrary<ContentFilter> filters() {
    return PubSubArbitraries.eventFilters();
  }

  @Property(tries = 50, seed = "1")
  void subscribersNeverNoticeAFilter(
      @ForAll("alarms") PublishedDataSetDataType alarms, @ForAll("filters") ContentFilter filter) {
    var context = CallContext.of(Cases.addressSpace(), VersionTime.of(789004800));

    var outcome = EventRules.writeFilter(alarms, filter, context);

    assertThat(outcome).isAllGood();
    assertThatDataSet(outcome.state()).hasVersionChange(ChangeLevel.NONE, alarms);
  }
}
