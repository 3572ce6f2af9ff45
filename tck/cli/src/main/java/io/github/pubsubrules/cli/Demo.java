package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The library on two screens. Every result shown is what the rules answered. */
final class Demo {
  private final CallContext context;
  private final PrintWriter out;

  Demo(CallContext context, PrintWriter out) {
    this.context = context;
    this.out = out;
  }

  void run() {
    out.println(
        "PubSub's configuration rules on an embedded Eclipse Milo address space. Nothing is sent.");
    PublishedDataSetDataType empty = PublisherRules.emptyDataSet("Status", context.now());
    PublishedDataSetDataType full = publish(empty);
    PublishedDataSetDataType smaller = withdraw(full, empty.configurationVersion());
    mapToTargets(smaller.dataSetMetaData());
    new DemoOfCommands(reconfigure(full, smaller), out).run();
  }

  private PublishedDataSetDataType publish(PublishedDataSetDataType dataSet) {
    List<String> aliases = List.of("Time", "State", "Build", "Namespaces", "Typo");
    List<PublishedVariableDataType> variables =
        Stream.of("i=2258", "i=2259", "i=2260", "i=2255", "ns=2;s=Display.Levle")
            .map(NodeId::parse)
            .map(PublishedVariableDataType::of)
            .toList();
    Outcome<PublishedDataSetDataType> added =
        PublisherRules.addVariables(
            dataSet,
            dataSet.configurationVersion(),
            aliases,
            Collections.nCopies(aliases.size(), false),
            variables,
            context);
    heading("1. AddVariables: entries succeed or fail one by one", added);
    DataSetMetaDataType metaData = added.state().dataSetMetaData();
    for (int i = 0; i < aliases.size(); i++) {
      String alias = aliases.get(i);
      entry(
          alias,
          added.results().get(i)
              + metaData.fields().stream()
                  .filter(field -> field.name().equals(alias))
                  .map(
                      field ->
                          ", a "
                              + Words.type(field, metaData)
                              + " that travels as "
                              + BuiltInType.fromId(field.builtInType()).orElseThrow())
                  .collect(joining()));
    }
    versions(dataSet, added.state());
    return added.state();
  }

  private PublishedDataSetDataType withdraw(
      PublishedDataSetDataType dataSet, ConfigurationVersionDataType stale) {
    Outcome<PublishedDataSetDataType> refused =
        PublisherRules.removeVariables(dataSet, stale, List.of(1L), context);
    out.println();
    out.println("2. RemoveVariables with the version from before step 1");
    out.println("   " + refused.status());
    Outcome<PublishedDataSetDataType> removed =
        PublisherRules.removeVariables(
            dataSet, dataSet.configurationVersion(), List.of(1L), context);
    heading("3. RemoveVariables with the current version", removed);
    entry(
        "index 1",
        removed.results().get(0)
            + ", which leaves "
            + Lists.transform(removed.state().dataSetMetaData().fields(), FieldMetaData::name));
    versions(dataSet, removed.state());
    return removed.state();
  }

  private void mapToTargets(DataSetMetaDataType metaData) {
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder().name("Display").dataSetMetaData(metaData).build();
    List<FieldMetaData> fields = metaData.fields().subList(0, 2);
    List<FieldTargetDataType> targets =
        List.of(
            FieldTargetDataType.of(
                fields.get(0).dataSetFieldId(), NodeId.parse("ns=2;s=Display.Clock")),
            FieldTargetDataType.of(
                fields.get(1).dataSetFieldId(), NodeId.parse("ns=2;s=Display.Level")));
    Outcome<DataSetReaderDataType> created =
        SubscriberRules.createTargetVariables(
            reader, metaData.configurationVersion(), targets, context);
    heading("4. CreateTargetVariables on a reader of that data set", created);
    for (int i = 0; i < targets.size(); i++) {
      Result result = created.results().get(i);
      entry(
          fields.get(i).name(),
          result + (result.isGood() ? ", mapped to " + targets.get(i).targetNodeId() : ""));
    }
  }

  private PubSubConfiguration2DataType reconfigure(
      PublishedDataSetDataType before, PublishedDataSetDataType after) {
    DataSetWriterDataType writer =
        DataSetWriterDataType.builder()
            .name("Status")
            .dataSetWriterId(1)
            .dataSetName(before.name())
            .keyFrameCount(1)
            .build();
    PubSubConfiguration2DataType current = configuration(before, 1000, List.of(writer));
    PubSubConfiguration2DataType desired =
        configuration(
            after,
            250,
            List.of(
                writer,
                DataSetWriterDataType.builder().name("Heartbeat").keyFrameCount(1).build()));
    Plan plan = Plan.between(current, desired);
    out.println();
    out.println(
        "5. A plan from a running configuration to a desired one, with each reference's indices");
    PlanText.print(plan, current, line -> out.println("   " + line));
    UpdateOutcome applied =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(current), plan.file(), true, plan.references(), context);
    heading("6. CloseAndUpdate with that plan", applied);
    entry("results", applied.results());
    applied
        .configurationValues()
        .forEach(value -> entry("assigned", value.name() + " gets the id " + value.identifier()));
    entry("to restart", Iterables.concat(applied.modified(), applied.added()));
    return applied.state().configuration();
  }

  private static PubSubConfiguration2DataType configuration(
      PublishedDataSetDataType dataSet, double interval, List<DataSetWriterDataType> writers) {
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(dataSet)
        .addConnections(
            PubSubConnectionDataType.builder()
                .name("Plant")
                .publisherId(Variant.of(BuiltInType.UINT16, 1))
                .transportProfileUri(TransportProfiles.UDP_UADP)
                .address(NetworkAddresses.of("opc.udp://127.0.0.1:4840"))
                .addWriterGroups(
                    WriterGroupDataType.builder()
                        .name("Cyclic")
                        .writerGroupId(1)
                        .publishingInterval(interval)
                        .keepAliveTime(5000)
                        .dataSetWriters(writers)
                        .build())
                .build())
        .build();
  }

  private void heading(String title, Outcome<?> outcome) {
    out.println();
    out.println(title + " -> " + outcome.status());
  }

  private void entry(String label, Object text) {
    out.println("   " + Strings.padEnd(label, 11, ' ') + text);
  }

  private void versions(PublishedDataSetDataType before, PublishedDataSetDataType after) {
    entry("version", before.configurationVersion() + " -> " + after.configurationVersion());
    boolean decodes =
        VersionRules.canDecode(before.configurationVersion(), after.configurationVersion());
    entry(
        "because",
        VersionRules.classify(before.dataSetMetaData(), after.dataSetMetaData())
            + "; subscribers "
            + (decodes ? "keep decoding" : "need new metadata"));
  }
}
