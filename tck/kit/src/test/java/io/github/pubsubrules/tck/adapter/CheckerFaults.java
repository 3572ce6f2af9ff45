package io.github.pubsubrules.tck.adapter;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static io.github.pubsubrules.tck.adapter.Fault.fault;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Strength;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Checkers that get a required SET or FIT rule wrong. */
final class CheckerFaults {
  /** Mistakes that the author of a checker could make. Each misreads one part of its input. */
  static final ImmutableList<Fault> MISREADINGS =
      ImmutableList.of(
          fault(
              RuleId.SET_2,
              "takes an interval of 0 for any other",
              groups(
                  group ->
                      group.publishingInterval() == 0 ? group.withPublishingInterval(1) : group)),
          fault(
              RuleId.SET_5,
              "overlooks the default key services",
              configurations(all -> all.withDefaultSecurityKeyServices(List.of()))),
          fault(
              RuleId.SET_15,
              "wants more than three keys",
              configurations(
                  all ->
                      all.withPubSubKeyPushTargets(
                          Lists.transform(
                              all.pubSubKeyPushTargets(),
                              target ->
                                  target.withRequestedKeyCount(
                                      Math.max(0, target.requestedKeyCount() - 1)))))),
          fault(
              RuleId.SET_16,
              "does not look at a reader's masks",
              readers(reader -> reader.withMessageSettings(ExtensionObject.NULL))),
          fault(
              RuleId.SET_35,
              "forgets the transport's headers",
              groups(
                  group ->
                      group.withMaxNetworkMessageSize(
                          Math.max(0, group.maxNetworkMessageSize() - 28)))),
          fault(
              RuleId.FIT_1,
              "ignores the WriterGroupId filter",
              readers(reader -> reader.withWriterGroupId(0))),
          fault(
              RuleId.FIT_2,
              "compares PublisherIds as text",
              connections(
                  connection -> connection.withPublisherId(asText(connection.publisherId()))),
              readers(reader -> reader.withPublisherId(asText(reader.publisherId())))),
          fault(
              RuleId.FIT_3,
              "knows no class filter in JSON",
              readers(reader -> reader.withDataSetReaderProperties(List.of()))),
          fault(
              RuleId.FIT_7,
              "ignores a reader's own Address",
              readers(reader -> reader.withTransportSettings(ExtensionObject.NULL))),
          fault(
              RuleId.FIT_9,
              "ignores the topic prefix",
              connections(connection -> connection.withConnectionProperties(List.of()))),
          fault(
              RuleId.FIT_10,
              "always takes the reader group's security",
              readers(reader -> reader.withSecurityMode(0))),
          fault(
              RuleId.FIT_11,
              "overlooks the default key services",
              configurations(all -> all.withDefaultSecurityKeyServices(List.of()))));

  static final ImmutableList<Fault> ALL =
      Stream.concat(
              MISREADINGS.stream(),
              Cases.builtIn().stream()
                  .filter(testCase -> testCase.strength() == Strength.R)
                  .map(Case::rule)
                  .filter(CheckerFaults::hasFindings)
                  .distinct()
                  .map(rule -> fault(rule, "is never reported", blindTo(rule))))
          .collect(toImmutableList());

  private static final String CHECKS = "check(Settings|Fit)";

  private CheckerFaults() {}

  /** The exceptions show in the findings of FIT-5 and FIT-21, or in a derived reader. */
  static boolean hasFindings(RuleId rule) {
    return rule.toString().matches("SET-.*|FIT-(?!(1|2|20|23)$).*");
  }

  static Deviation blindTo(RuleId rule) {
    return reporting(
        found ->
            Findings.of(
                Sets.difference(found.errors(), Set.of(rule)),
                Sets.difference(found.warnings(), Set.of(rule))));
  }

  static Deviation reporting(UnaryOperator<Findings> change) {
    return Deviation.on(CHECKS, request -> change.apply(request.proceed(Findings.class)));
  }

  static Deviation groups(UnaryOperator<WriterGroupDataType> change) {
    return connections(
        connection ->
            connection.withWriterGroups(connection.writerGroups().stream().map(change).toList()));
  }

  private static Deviation readers(UnaryOperator<DataSetReaderDataType> change) {
    return connections(
        connection ->
            connection.withReaderGroups(
                Lists.transform(
                    connection.readerGroups(),
                    group ->
                        group.withDataSetReaders(
                            group.dataSetReaders().stream().map(change).toList()))));
  }

  private static Deviation connections(UnaryOperator<PubSubConnectionDataType> change) {
    return configurations(
        all -> all.withConnections(all.connections().stream().map(change).toList()));
  }

  private static Deviation configurations(UnaryOperator<PubSubConfiguration2DataType> change) {
    return Deviation.before(
        CHECKS + "|deriveReader",
        request ->
            request.with(
                0,
                request.method.equals("checkFit")
                    ? request.list(0, PubSubConfiguration2DataType.class).stream()
                        .map(change)
                        .toList()
                    : change.apply(request.file())));
  }

  private static Variant asText(Variant id) {
    return id.isNull() ? id : Variant.of(BuiltInType.STRING, id.elements().get(0).toString());
  }
}
