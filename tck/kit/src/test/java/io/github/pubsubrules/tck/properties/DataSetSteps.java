package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.properties.Caller.mostly;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import net.jqwik.api.state.Transformer;

/** The steps of a chain on one published data set, each with the checks of its own method. */
final class DataSetSteps {
  private static final Arbitrary<Caller> CALLERS =
      Caller.any(Arbitraries.of(1L, 3L, 5L).map(Limits.none()::withMaxFieldsPerDataSet));

  private record Entry(String alias, boolean promoted, PublishedVariableDataType variable) {}

  private DataSetSteps() {}

  private static Arbitrary<PublishedVariableDataType> variables(InMemoryAddressSpace space) {
    PublishedVariableDataType extensionField =
        PublishedVariableDataType.of(NodeId.NULL)
            .withSubstituteValue(Variant.of(BuiltInType.QUALIFIED_NAME, QualifiedName.of(0, "P")));
    return mostly(
        mostly(
            PubSubArbitraries.publishedVariables(space),
            1,
            PubSubArbitraries.invalidPublishedVariables(space)),
        10,
        Arbitraries.just(extensionField));
  }

  static Arbitrary<Transformer<Script<PublishedDataSetDataType>>> adds(InMemoryAddressSpace space) {
    Arbitrary<Entry> entry =
        Combinators.combine(
                Arbitraries.of("A", "B", "C", "D", "E", "G", "H", "a", "F0", ""),
                Arbitraries.of(false, true),
                variables(space))
            .as(Entry::new);
    return Combinators.combine(
            CALLERS,
            VersionArgument.any(),
            entry.list().ofMaxSize(4),
            Arbitraries.frequency(Tuple.of(20, 0), Tuple.of(1, 1)))
        .as(
            (caller, seen, entries, extraFlags) ->
                Script.step(
                    () ->
                        caller
                            + ": AddVariables("
                            + seen
                            + ", "
                            + entries
                            + ", "
                            + extraFlags
                            + " flags too many)",
                    script -> {
                      CallContext context = caller.context(space);
                      Call<PublishedDataSetDataType> call =
                          script.call(
                              "AddVariables",
                              caller,
                              entries.size(),
                              d -> add(d, seen, entries, extraFlags, context));
                      checkMethod(
                          call,
                          refusal(call, seen, entries)
                              .orElse(extraFlags > 0 ? BAD_INVALID_ARGUMENT : GOOD));
                      checkAppended(call, call.accepted(entries));
                      checkNamespaces(call, space);
                      checkSingleAdds(call, entries, context);
                    }));
  }

  private static Outcome<PublishedDataSetDataType> add(
      PublishedDataSetDataType dataSet,
      VersionArgument seen,
      List<Entry> entries,
      int extraFlags,
      CallContext context) {
    List<Boolean> flags = new ArrayList<>(Lists.transform(entries, Entry::promoted));
    flags.addAll(Collections.nCopies(extraFlags, false));
    return PublisherRules.addVariables(
        dataSet,
        seen.of(dataSet.dataSetMetaData()),
        Lists.transform(entries, Entry::alias),
        flags,
        Lists.transform(entries, Entry::variable),
        context);
  }

  private static void checkAppended(Call<PublishedDataSetDataType> call, List<Entry> accepted) {
    int old = fields(call.before()).size();
    assertThat(entries(call.after()))
        .as("PUB-1")
        .containsExactlyElementsOf(
            Iterables.concat(entries(call.before()), Lists.transform(accepted, Entry::variable)));
    assertThat(fields(call.after()).subList(0, old)).as("PUB-1").isEqualTo(fields(call.before()));
    for (int i = 0; i < accepted.size(); i++) {
      FieldMetaData field = fields(call.after()).get(old + i);
      assertThat(new Entry(field.name(), field.fieldFlags() == 1, accepted.get(i).variable()))
          .as("META-2")
          .isEqualTo(accepted.get(i));
      if (accepted.get(i).variable().publishedVariable().isNull()) {
        Reached.collect("published an extension field");
      }
    }
    long limit = call.caller().limits().maxFieldsPerDataSet();
    if (limit > 0) {
      assertThat((long) fields(call.after()).size())
          .as("PUB-3")
          .isLessThanOrEqualTo(Math.max(limit, old));
    }
  }

  private static void checkNamespaces(
      Call<PublishedDataSetDataType> call, InMemoryAddressSpace space) {
    List<NodeId> withAnIndex =
        Stream.of(
                BuiltInType.NODE_ID,
                BuiltInType.EXPANDED_NODE_ID,
                BuiltInType.QUALIFIED_NAME,
                BuiltInType.VARIANT,
                BuiltInType.EXTENSION_OBJECT)
            .map(BuiltInType::dataType)
            .toList();
    if (fields(call.after()).stream()
        .skip(fields(call.before()).size())
        .anyMatch(field -> withAnIndex.contains(field.dataType()))) {
      assertThat(call.after().dataSetMetaData().namespaces())
          .as("META-9")
          .containsAll(Iterables.skip(space.namespaceUris(), 1));
      Reached.collect("published values with a namespace index");
    }
  }

  private static void checkSingleAdds(
      Call<PublishedDataSetDataType> call, List<Entry> entries, CallContext context) {
    if (call.outcome().status().isBad()) {
      return;
    }
    PublishedDataSetDataType single = call.before();
    for (int i = 0; i < entries.size(); i++) {
      Outcome<PublishedDataSetDataType> outcome =
          add(
              rewound(single, i),
              VersionArgument.CURRENT,
              entries.subList(i, i + 1),
              0,
              context.withNow(VersionTime.NONE));
      assertThat(outcome).as("entry %d alone", i).hasResultCodes(call.codes().get(i));
      single = outcome.state();
    }
    assertThat(withoutIds(single))
        .as("a batch ends as single calls do")
        .isEqualTo(withoutIds(call.after()));
  }

  static Arbitrary<Transformer<Script<PublishedDataSetDataType>>> removes(
      InMemoryAddressSpace space) {
    return Combinators.combine(CALLERS, VersionArgument.any(), Indices.any())
        .as(
            (caller, seen, indices) ->
                Script.step(
                    () -> caller + ": RemoveVariables(" + seen + ", " + indices + ")",
                    script -> {
                      CallContext context = caller.context(space);
                      Call<PublishedDataSetDataType> call =
                          script.call(
                              "RemoveVariables",
                              caller,
                              indices.size(),
                              d ->
                                  PublisherRules.removeVariables(
                                      d, seen.of(d.dataSetMetaData()), indices, context));
                      checkMethod(call, refusal(call, seen, indices).orElse(GOOD));
                      if (call.outcome().status().isGood()) {
                        checkRemoved(call, indices, context);
                      }
                    }));
  }

  private static void checkRemoved(
      Call<PublishedDataSetDataType> call, List<Long> indices, CallContext context) {
    assertThat(call.codes())
        .as("PUB-10")
        .isEqualTo(Indices.codes(indices, fields(call.before()).size()));
    assertThat(entries(call.after()))
        .as("PUB-9")
        .isEqualTo(Indices.without(entries(call.before()), indices));
    assertThat(fields(call.after()))
        .as("META-5")
        .isEqualTo(Indices.without(fields(call.before()), indices));
    PublishedDataSetDataType single = rewound(call.before(), 0);
    for (long index : Indices.lastFirst(call.accepted(indices))) {
      single =
          PublisherRules.removeVariables(
                  single,
                  single.configurationVersion(),
                  List.of(index),
                  context.withNow(VersionTime.NONE))
              .state();
    }
    assertThat(rewound(single, 0))
        .as("a batch ends as single calls do")
        .isEqualTo(rewound(call.after(), 0));
  }

  static Arbitrary<Transformer<Script<PublishedDataSetDataType>>> writes(
      InMemoryAddressSpace space) {
    // A position past the end appends, which makes the list too long.
    return Combinators.combine(CALLERS, Arbitraries.of(0, 1, 2), variables(space))
        .as(
            (caller, position, variable) ->
                Script.step(
                    () ->
                        caller + ": write PublishedData with entry " + position + " = " + variable,
                    script -> {
                      List<PublishedVariableDataType> written =
                          new ArrayList<>(entries(script.state()));
                      if (position < written.size()) {
                        written.set(position, variable);
                      } else {
                        written.add(variable);
                      }
                      Call<PublishedDataSetDataType> call =
                          script.call(
                              "Write",
                              caller,
                              0,
                              d ->
                                  PublisherRules.writePublishedData(
                                      d, written, caller.context(space)));
                      if (call.outcome().status().isGood()) {
                        assertThat(entries(call.after()))
                            .as("PUB-11")
                            .isEqualTo(written)
                            .hasSameSizeAs(entries(call.before()));
                        assertThat(identities(call.after()))
                            .as("PUB-12")
                            .isEqualTo(identities(call.before()));
                        checkUnchangedSources(call);
                      }
                      written.clear(); // A state that kept the caller's list would change now.
                    }));
  }

  private static void checkUnchangedSources(Call<PublishedDataSetDataType> call) {
    for (int i = 0; i < fields(call.before()).size(); i++) {
      if (source(entries(call.after()).get(i)).equals(source(entries(call.before()).get(i)))) {
        assertThat(fields(call.after()).get(i))
            .as("PUB-12")
            .isEqualTo(fields(call.before()).get(i));
      }
    }
  }

  /** The substitute of an entry without a node names its extension field. */
  private static List<Object> source(PublishedVariableDataType entry) {
    return List.of(
        entry.publishedVariable().isNull() ? entry.substituteValue() : entry.publishedVariable(),
        entry.attributeId(),
        entry.indexRange(),
        entry.metaDataProperties());
  }

  private static Optional<StatusCode> refusal(
      Call<PublishedDataSetDataType> call, VersionArgument seen, List<?> entries) {
    DataSetMetaDataType metaData = call.before().dataSetMetaData();
    return seen.refusal(call.caller(), entries, metaData)
        .or(() -> Optional.of(BAD_NOT_WRITABLE).filter(code -> metaData.hasClass()));
  }

  private static void checkMethod(Call<PublishedDataSetDataType> call, StatusCode expected) {
    if (call.outcome().status().rule().equals(Optional.of(RuleId.VER_3))) {
      assertThat(latest(call.before().configurationVersion())).as("VER-3").isEqualTo(0xFFFF_FFFFL);
    } else {
      assertThat(call.outcome()).as("CALL-7").status().hasCode(expected);
    }
  }

  static long latest(ConfigurationVersionDataType version) {
    return Math.max(version.majorVersion().value(), version.minorVersion().value());
  }

  /** Gives single calls room: they use up more versions than one batch does. */
  private static PublishedDataSetDataType rewound(PublishedDataSetDataType dataSet, long version) {
    return dataSet.withDataSetMetaData(
        dataSet
            .dataSetMetaData()
            .withConfigurationVersion(ConfigurationVersionDataType.of(version, version)));
  }

  private static PublishedDataSetDataType withoutIds(PublishedDataSetDataType dataSet) {
    return rewound(
        dataSet.withDataSetMetaData(
            dataSet
                .dataSetMetaData()
                .withFields(
                    Lists.transform(fields(dataSet), f -> f.withDataSetFieldId(Guids.NULL)))),
        0);
  }

  private static List<List<Object>> identities(PublishedDataSetDataType dataSet) {
    return Lists.transform(
        fields(dataSet),
        field -> List.of(field.name(), field.fieldFlags(), field.dataSetFieldId()));
  }

  static List<FieldMetaData> fields(PublishedDataSetDataType dataSet) {
    return dataSet.dataSetMetaData().fields();
  }

  static List<PublishedVariableDataType> entries(PublishedDataSetDataType dataSet) {
    return dataSet.publishedData().orElseThrow();
  }
}
