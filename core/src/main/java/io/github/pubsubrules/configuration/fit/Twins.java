package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds publishers of different configurations that no reader can tell apart (FIT-24). */
final class Twins {
  private record Claim(Variant publisherId, String channel, String member, int id) {}

  private Twins() {}

  static List<FitFinding> among(List<Sender> senders) {
    Map<Claim, Party> owners = new HashMap<>();
    Set<List<Object>> reported = new HashSet<>();
    List<FitFinding> findings = new ArrayList<>();
    for (Sender sender : senders) {
      Party party = sender.party();
      for (Claim claim : claimsOf(sender)) {
        Party owner = owners.putIfAbsent(claim, party);
        // Two devices with one PublisherId are one cause, however many of their ids collide.
        if (owner != null
            && !owner.source().equals(party.source())
            && reported.add(List.of(party.source(), owner.source(), claim.publisherId))) {
          findings.add(
              ImmutableFitFinding.of(
                  RuleId.FIT_24,
                  false,
                  true,
                  party,
                  List.of(owner),
                  "both send to "
                      + Text.quote(claim.channel)
                      + " with the PublisherId "
                      + ShownValue.of(claim.publisherId)
                      + " and the "
                      + claim.member
                      + " "
                      + claim.id,
                  "give each device its own PublisherId"));
        }
      }
    }
    return findings;
  }

  private static List<Claim> claimsOf(Sender sender) {
    Writer writer = sender.writer();
    Variant publisherId = Identifiers.publisherId(writer.connection().value());
    String channel = sender.party().channel();
    return publisherId.isNull() || channel.isEmpty()
        ? List.of()
        : Stream.of(
                new Claim(publisherId, channel, "WriterGroupId", writer.group().writerGroupId()),
                new Claim(
                    publisherId, channel, "DataSetWriterId", writer.value().dataSetWriterId()))
            .filter(claim -> claim.id != 0)
            .toList();
  }
}
