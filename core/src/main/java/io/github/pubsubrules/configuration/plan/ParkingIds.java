package io.github.pubsubrules.configuration.plan;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Ids that neither configuration uses. An element waits at one while another takes its old id. */
final class ParkingIds {
  // Ids above this may be reserved on the server.
  private static final int LAST_EXTERNAL_ID = 0x7FFF;

  private final Map<ElementKind, BitSet> taken =
      Map.of(ElementKind.WRITER_GROUP, new BitSet(), ElementKind.WRITER, new BitSet());
  private final Set<Variant> publisherIds = new HashSet<>();
  private long lastPublisherId;

  ParkingIds(PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    for (PubSubConnectionDataType connection :
        Iterables.concat(current.connections(), desired.connections())) {
      publisherIds.add(connection.publisherId());
      for (WriterGroupDataType group : connection.writerGroups()) {
        taken(ElementKind.WRITER_GROUP).set(group.writerGroupId());
        group
            .dataSetWriters()
            .forEach(writer -> taken(ElementKind.WRITER).set(writer.dataSetWriterId()));
      }
    }
  }

  private BitSet taken(ElementKind kind) {
    return requireNonNull(taken.get(kind));
  }

  /** Returns the element with a spare id, if its kind has ids and one is left. */
  Optional<Object> park(ElementKind kind, Object own) {
    if (own instanceof PubSubConnectionDataType connection) {
      Variant id;
      do {
        id = Variant.of(BuiltInType.UINT32, ++lastPublisherId);
      } while (publisherIds.contains(id));
      return Optional.of(connection.withPublisherId(id));
    }
    if (!Identifiers.isNumbered(kind) || taken(kind).nextClearBit(1) > LAST_EXTERNAL_ID) {
      return Optional.empty();
    }
    int id = taken(kind).nextClearBit(1);
    taken(kind).set(id);
    return Optional.of(Identifiers.withNumber(own, id));
  }
}
