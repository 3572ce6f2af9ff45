package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.live.internal.adapt.Difference;
import io.github.pubsubrules.live.internal.adapt.LostMembers;
import io.github.pubsubrules.live.internal.adapt.Supplement;
import io.github.pubsubrules.live.internal.variables.CaseVariables;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one run of a case has shown, apart from its verdict. */
final class Attempt {
  final Set<Supplement> supplements;
  final LostMembers lost = new LostMembers();
  final Set<ElementOperation> refusedOperations = EnumSet.noneOf(ElementOperation.class);
  final Set<Feature> accepted = EnumSet.noneOf(Feature.class);
  @Nullable CaseVariables variables;
  boolean sentConnectionOrChild;
  boolean sawRefusal;
  boolean lackedRootState;

  Attempt(Set<Supplement> supplements) {
    this.supplements = supplements;
  }

  static boolean isRefusal(Reply reply) {
    return reply.status().isBad() || reply.results().stream().anyMatch(StatusCode::isBad);
  }

  void noteReply(Reply reply) {
    sawRefusal |= isRefusal(reply);
  }

  void noteReply(List<PubSubConfigurationRefDataType> references, Reply reply) {
    for (int i = 0; i < Math.min(references.size(), reply.results().size()); i++) {
      if (reply.results().get(i).isBad()) {
        Arrays.stream(ElementOperation.values())
            .filter(references.get(i)::has)
            .forEach(refusedOperations::add);
      }
    }
  }

  /**
   * Returns how it departed from the case.
   *
   * @param droppedElsewhere members that the server has dropped in other cases
   */
  List<Difference> differences(Set<String> droppedElsewhere) {
    List<Difference> differences = new ArrayList<>();
    CaseVariables located = variables;
    if (located != null) {
      located
          .differing()
          .forEach(
              (variable, found) ->
                  differences.add(
                      new Difference.StandIn(
                          variable, found, located.rankOfScalars(), located.needFor(variable))));
    }
    if (sentConnectionOrChild) {
      supplements.forEach(one -> differences.add(new Difference.Supplemented(one)));
    }
    lost.unsent().forEach(member -> differences.add(new Difference.Unsent(member)));
    lost.unshown().forEach(member -> differences.add(new Difference.Unshown(member)));
    Sets.union(lost.dropped().keySet(), droppedElsewhere)
        .forEach(member -> differences.add(new Difference.Dropped(member)));
    return differences;
  }
}
