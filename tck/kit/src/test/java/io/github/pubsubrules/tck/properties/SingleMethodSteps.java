package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.tck.properties.Caller.mostly;
import static io.github.pubsubrules.tck.properties.ConfigurationSteps.CALLERS;
import static io.github.pubsubrules.tck.properties.ConfigurationSteps.SPACE;
import static io.github.pubsubrules.tck.properties.ConfigurationSteps.context;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.state.Transformer;

/** Steps that change one data set or reader of a configuration, without a file. */
final class SingleMethodSteps {
  private static final Arbitrary<String> DATA_SET_NAMES =
      Arbitraries.of("PubDataset1", "PubDataset2", "PubDataset3", "Tank", "Pump", "");
  private static final Arbitrary<List<PublishedVariableDataType>> VARIABLES =
      mostly(
              PubSubArbitraries.publishedVariables(SPACE),
              1,
              PubSubArbitraries.invalidPublishedVariables(SPACE))
          .list()
          .ofMaxSize(3);

  private SingleMethodSteps() {}

  static Arbitrary<Transformer<Script<ConfigurationState>>> dataSetMethods() {
    Arbitrary<DataSetMetaDataType> metaData =
        mostly(
            mostly(
                PubSubArbitraries.metaData().map(SingleMethodSteps::takingAnything),
                4,
                PubSubArbitraries.metaData()),
            5,
            PubSubArbitraries.unsoundMetaData());
    return Combinators.combine(
            CALLERS,
            Arbitraries.of(
                "AddPublishedDataItems",
                "AddPublishedDataItemsTemplate",
                "RemovePublishedDataSet",
                "AddVariables"),
            DATA_SET_NAMES,
            VARIABLES,
            metaData)
        .as(
            (caller, method, name, variables, template) ->
                Script.step(
                    () ->
                        caller
                            + ": "
                            + method
                            + " on \""
                            + name
                            + "\""
                            + (method.startsWith("Remove") ? "" : " with " + variables)
                            + (method.endsWith("Template") ? " and " + template : ""),
                    script -> {
                      CallContext context = context(caller);
                      List<String> aliases =
                          IntStream.range(0, variables.size()).mapToObj(i -> "F" + i).toList();
                      List<PublishedVariableDataType> oneEach =
                          Streams.stream(Iterators.cycle(variables))
                              .limit(template.fields().size())
                              .map(v -> v.withSubstituteValue(Variant.of(BuiltInType.INT32, 0)))
                              .toList();
                      switch (method) {
                        case "AddPublishedDataItems" ->
                            script.call(
                                method,
                                caller,
                                variables.size(),
                                s ->
                                    ConfigurationRules.addPublishedDataItems(
                                        s,
                                        name,
                                        aliases,
                                        Collections.nCopies(aliases.size(), 0),
                                        variables,
                                        context));
                        case "AddPublishedDataItemsTemplate" ->
                            script.call(
                                method,
                                caller,
                                oneEach.size(),
                                s ->
                                    ConfigurationRules.addPublishedDataItemsTemplate(
                                        s, name, template, oneEach, context));
                        case "RemovePublishedDataSet" ->
                            script.call(
                                method,
                                caller,
                                0,
                                s -> ConfigurationRules.removePublishedDataSet(s, name, context));
                        default ->
                            script.call(
                                method,
                                caller,
                                variables.size(),
                                s ->
                                    ConfigurationRules.updateDataSet(
                                        s,
                                        name,
                                        d ->
                                            PublisherRules.addVariables(
                                                d,
                                                d.configurationVersion(),
                                                aliases,
                                                Collections.nCopies(aliases.size(), false),
                                                variables,
                                                context),
                                        context));
                      }
                    }));
  }

  /** A template's Variables and substitutes must fit its fields (PUB-15). */
  static DataSetMetaDataType takingAnything(DataSetMetaDataType template) {
    return template.withFields(
        Lists.transform(
            template.fields(),
            field ->
                field
                    .withDataType(BuiltInType.VARIANT.dataType())
                    .withBuiltInType(BuiltInType.VARIANT.id())
                    .withValueRank(-2)
                    .withArrayDimensions(List.of())
                    .withMaxStringLength(0)));
  }

  /** Targets the first field of a reader or subscribed data set at a Variable. */
  static Arbitrary<Transformer<Script<ConfigurationState>>> targetMethods(
      PubSubConfiguration2DataType start) {
    List<ElementPath> paths = Lists.newArrayList(ElementPath.of(SUBSCRIBED_DATA_SET, "Missing"));
    Difference.byPath(start).keySet().stream()
        .filter(p -> p.kind() == READER || p.kind() == SUBSCRIBED_DATA_SET)
        .sorted(Comparator.comparing(ElementPath::toString))
        .forEach(paths::add);
    return Combinators.combine(
            CALLERS, Arbitraries.of(paths), Arbitraries.of(SPACE.variables().keySet().asList()))
        .as(
            (caller, path, node) ->
                Script.step(
                    () -> caller + ": target " + node + " from " + path,
                    script ->
                        script.call(
                            "Target",
                            caller,
                            1,
                            s ->
                                ConfigurationRules.updateReader(
                                    s,
                                    path,
                                    reader -> target(reader, node, context(caller)),
                                    context(caller)))));
  }

  private static Outcome<DataSetReaderDataType> target(
      DataSetReaderDataType reader, NodeId node, CallContext context) {
    DataSetMetaDataType metaData = reader.dataSetMetaData();
    List<FieldTargetDataType> targets =
        metaData.fields().stream()
            .limit(1)
            .map(field -> FieldTargetDataType.of(field.dataSetFieldId(), node))
            .toList();
    return reader.targetVariables().isPresent()
        ? SubscriberRules.addTargetVariables(
            reader, metaData.configurationVersion(), targets, context)
        : SubscriberRules.createTargetVariables(
            reader, metaData.configurationVersion(), targets, context);
  }
}
