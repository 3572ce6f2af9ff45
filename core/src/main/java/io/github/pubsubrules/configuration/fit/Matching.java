package io.github.pubsubrules.configuration.fit;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds each reader's writers, and gathers what the rules say of them. */
final class Matching {
  private static final ImmutableSet<RuleId> OUT_OF_REACH =
      Sets.immutableEnumSet(RuleId.FIT_3, RuleId.FIT_6, RuleId.FIT_7, RuleId.FIT_9);
  private static final ImmutableSet<RuleId> OTHER_DATA =
      Sets.immutableEnumSet(RuleId.FIT_12, RuleId.FIT_13, RuleId.FIT_15);

  private final List<Sender> senders = new ArrayList<>();
  private final List<Receiver> receivers = new ArrayList<>();

  Matching(Map<String, PubSubConfiguration2DataType> configurations) {
    configurations.forEach(
        (source, configuration) -> {
          DataSets dataSets = new DataSets(configuration);
          for (Connection connection : Connection.allOf(configuration)) {
            connection
                .writerGroups(dataSets)
                .forEach(
                    group ->
                        group
                            .writers()
                            .forEach(writer -> senders.add(Sender.of(source, writer, dataSets))));
            connection
                .value()
                .readerGroups()
                .forEach(
                    group ->
                        connection
                            .readersOf(group, dataSets)
                            .forEach(
                                reader -> receivers.add(Receiver.of(source, reader, dataSets))));
          }
        });
  }

  FitReport report() {
    WriterIndex index =
        new WriterIndex(
            senders.stream().filter(sender -> sender.writer().source() != Source.ACTION).toList());
    List<ReaderFit> readers = receivers.stream().map(receiver -> fit(receiver, index)).toList();
    return ImmutableFitReport.of(
        Lists.transform(senders, Sender::party),
        readers,
        Stream.concat(
                readers.stream().flatMap(reader -> reader.findings().stream()),
                Twins.among(senders).stream())
            .toList());
  }

  private ReaderFit fit(Receiver receiver, WriterIndex index) {
    Filters filters = new Filters(receiver);
    List<Sender> selected = filters.select(index);
    if (selected.isEmpty()) {
      List<FitFinding> miss = senders.isEmpty() ? List.of() : List.of(filters.explainMiss(index));
      return ImmutableReaderFit.of(
          receiver.party(),
          List.of(),
          List.of(),
          miss.stream().flatMap(finding -> finding.writers().stream()).toList(),
          0,
          miss);
    }
    List<Link> judged =
        selected.stream()
            .limit(FitCheck.MAX_WRITERS_PER_READER)
            .map(sender -> Link.judge(receiver, sender))
            .toList();
    List<Link> inReach = preferably(judged, OUT_OF_REACH);
    // Beside a writer whose data it can decode, those with other data get one warning together.
    List<Link> links = preferably(inReach, OTHER_DATA);

    Map<Link.Fault, List<Party>> faults = new LinkedHashMap<>();
    if (!inReach.get(0).isBlockedBy(OUT_OF_REACH) && MetaDataFit.differAmong(inReach)) {
      faults.put(
          new Link.Fault(
              RuleId.FIT_5,
              false,
              true,
              "it selects " + inReach.size() + " writers whose metadata differ",
              "set the PublisherId and DataSetWriterId of one of them"),
          writersOf(inReach.stream()));
    }
    links.forEach(
        link ->
            link.faults()
                .forEach(
                    fault ->
                        faults
                            .computeIfAbsent(fault, key -> new ArrayList<>())
                            .add(link.sender().party())));
    return ImmutableReaderFit.of(
        receiver.party(),
        writersOf(links.stream().filter(link -> !link.isBlocked())),
        writersOf(links.stream().filter(Link::isBlocked)),
        List.of(),
        selected.size() - judged.size(),
        faults.entrySet().stream()
            .map(fault -> fault.getKey().between(receiver.party(), fault.getValue()))
            .toList());
  }

  /** Returns the links that none of these rules blocks, or all if there is no such link. */
  private static List<Link> preferably(List<Link> links, Set<RuleId> rules) {
    List<Link> free = links.stream().filter(link -> !link.isBlockedBy(rules)).toList();
    return free.isEmpty() ? links : free;
  }

  private static List<Party> writersOf(Stream<Link> links) {
    return links.map(link -> link.sender().party()).toList();
  }
}
