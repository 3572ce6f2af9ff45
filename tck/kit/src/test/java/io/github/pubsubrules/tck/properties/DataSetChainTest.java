package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.properties.Caller.mostly;
import static io.github.pubsubrules.tck.properties.DataSetSteps.adds;
import static io.github.pubsubrules.tck.properties.DataSetSteps.entries;
import static io.github.pubsubrules.tck.properties.DataSetSteps.fields;
import static io.github.pubsubrules.tck.properties.DataSetSteps.latest;
import static io.github.pubsubrules.tck.properties.DataSetSteps.removes;
import static io.github.pubsubrules.tck.properties.DataSetSteps.writes;
import static io.github.pubsubrules.ua.StatusCode.BAD_ATTRIBUTE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_DATA_TYPE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_DEADBAND_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_FILTER_NOT_ALLOWED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_NO_DATA;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_OUT_OF_RANGE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_VARIABLES;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.statistics.StatisticsReport;

/** Chains of valid and invalid calls on one published data set, also over broken type trees. */
@Seeded
class DataSetChainTest {
  @Property(tries = 300)
  @StatisticsReport(onFailureOnly = true)
  void everyChainKeepsTheRules(
      @ForAll("chains") ActionChain<Script<PublishedDataSetDataType>> chain) {
    Script.run(
        chain
            .withInvariant(
                "META-1: fields and entries stay aligned",
                s -> assertThat(fields(s.state())).hasSameSizeAs(entries(s.state())))
            .withInvariant(
                "META-4: names stay unique",
                s ->
                    assertThat(fields(s.state()))
                        .extracting(FieldMetaData::name)
                        .doesNotHaveDuplicates())
            .withInvariant(
                "META-5: ids stay unique",
                s ->
                    assertThat(fields(s.state()))
                        .extracting(FieldMetaData::dataSetFieldId)
                        .doesNotHaveDuplicates()
                        .doesNotContain(Guids.NULL))
            .withInvariant(
                "META-8, META-9: the header covers the fields",
                s -> checkHeader(s.state().dataSetMetaData()))
            .withInvariant(
                "VER-2 to VER-6: versions only rise, and as far as the change needs",
                Script.lastCall(DataSetChainTest::checkVersion))
            .withInvariant(
                "VER-7: a reader that can still decode sees its fields in their places",
                Script.lastCall(DataSetChainTest::checkOldReader)));

    Object[] method = {
      GOOD,
      BAD_USER_ACCESS_DENIED,
      BAD_NOTHING_TO_DO,
      BAD_INVALID_STATE,
      BAD_NOT_WRITABLE,
      RuleId.CALL_3,
      RuleId.VER_3
    };
    Object[] entry = {
      GOOD,
      BAD_NODE_ID_UNKNOWN,
      BAD_NODE_ID_INVALID,
      BAD_ATTRIBUTE_ID_INVALID,
      BAD_INDEX_RANGE_INVALID,
      BAD_INDEX_RANGE_NO_DATA,
      BAD_DEADBAND_FILTER_INVALID,
      BAD_FILTER_NOT_ALLOWED,
      BAD_TYPE_MISMATCH,
      BAD_DATA_TYPE_ID_UNKNOWN
    };
    Reached.require("AddVariables", method);
    Reached.require("AddVariables", BAD_INVALID_ARGUMENT);
    Reached.require("AddVariables entry", entry);
    Reached.require(
        "AddVariables entry",
        BAD_INVALID_ARGUMENT,
        BAD_BROWSE_NAME_DUPLICATED,
        BAD_TOO_MANY_VARIABLES);
    Reached.require("RemoveVariables", method);
    Reached.require("RemoveVariables entry", GOOD, BAD_INVALID_ARGUMENT);
    Reached.require("Write", entry);
    Reached.require(
        "Write", BAD_USER_ACCESS_DENIED, BAD_OUT_OF_RANGE, BAD_NOT_WRITABLE, BAD_INVALID_STATE);
    Reached.require("published", "an extension field", "values with a namespace index");
  }

  @Provide
  Arbitrary<ActionChain<Script<PublishedDataSetDataType>>> chains() {
    return Chains.from(
        Arbitraries.oneOf(
            PubSubArbitraries.addressSpaces(), PubSubArbitraries.brokenAddressSpaces()),
        space ->
            Chains.from(
                starts(space),
                start ->
                    ActionChain.startWith(() -> new Script<>(start))
                        .withAction(3, Script.action(adds(space)))
                        .withAction(1, Script.action(removes(space)))
                        .withAction(2, Script.action(writes(space)))
                        .withMaxTransformations(10)));
  }

  private static Arbitrary<PublishedDataSetDataType> starts(InMemoryAddressSpace space) {
    return Combinators.combine(
            PubSubArbitraries.dataSets(space),
            mostly(PubSubArbitraries.versions(), 4, PubSubArbitraries.oddVersions()))
        .as(
            (dataSet, version) ->
                dataSet.withDataSetMetaData(
                    dataSet.dataSetMetaData().withConfigurationVersion(version)));
  }

  private static void checkVersion(Call<PublishedDataSetDataType> call) {
    DataSetMetaDataType before = call.before().dataSetMetaData();
    DataSetMetaDataType after = call.after().dataSetMetaData();
    ConfigurationVersionDataType old = before.configurationVersion();
    if (after.withConfigurationVersion(old).equals(before)) {
      assertThat(after.configurationVersion()).isEqualTo(old);
      return;
    }
    assertThat(before.hasClass()).as("PUB-4: the metadata of a class changed").isFalse();
    boolean minor =
        after.namespaces().equals(before.namespaces())
            && Collections.indexOfSubList(layout(after), layout(before)) == 0;
    long next = Math.max(call.caller().now(), latest(old) + 1);
    assertThat(after.configurationVersion())
        .isEqualTo(
            ConfigurationVersionDataType.of(minor ? old.majorVersion().value() : next, next));
  }

  private static void checkOldReader(Call<PublishedDataSetDataType> call) {
    if (VersionRules.canDecode(
        call.before().configurationVersion(), call.after().configurationVersion())) {
      List<FieldMetaData> known = layout(call.before().dataSetMetaData());
      assertThat(layout(call.after().dataSetMetaData()).stream().limit(known.size()))
          .isEqualTo(known);
    }
  }

  private static void checkHeader(DataSetMetaDataType metaData) {
    List<NodeId> described = new ArrayList<>();
    List<NodeId> inUse =
        new ArrayList<>(Lists.transform(metaData.fields(), FieldMetaData::dataType));
    metaData.simpleDataTypes().forEach(type -> described.add(type.dataTypeId()));
    metaData.enumDataTypes().forEach(type -> described.add(type.dataTypeId()));
    for (StructureDescription type : metaData.structureDataTypes()) {
      described.add(type.dataTypeId());
      type.structureDefinition().fields().forEach(member -> inUse.add(member.dataType()));
    }
    inUse.removeIf(type -> type.namespaceIndex() == 0 && (Long) type.identifier() <= 29);
    assertThat(described)
        .doesNotHaveDuplicates()
        .containsAll(inUse)
        .allMatch(type -> type.namespaceIndex() <= metaData.namespaces().size());
  }

  private static List<FieldMetaData> layout(DataSetMetaDataType metaData) {
    return Lists.transform(metaData.fields(), field -> field.withDescription(LocalizedText.EMPTY));
  }
}
