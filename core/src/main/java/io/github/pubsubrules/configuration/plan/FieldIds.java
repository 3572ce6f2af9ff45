package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.Guids;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Gives the fields of desired metadata the ids that they have in the live one. */
final class FieldIds {
  static final ConfigurationVersionDataType NO_VERSION = ConfigurationVersionDataType.of(0, 0);

  private FieldIds() {}

  /**
   * Returns the fields with ids.
   *
   * @param liveWins whether a live id replaces one that is given too, or only a null one
   * @param owner keeps the ids that are made here apart from those of other elements
   */
  static DataSetMetaDataType completed(
      DataSetMetaDataType desired, List<FieldMetaData> live, boolean liveWins, ElementPath owner) {
    Map<String, UUID> liveIds = new HashMap<>();
    live.forEach(field -> liveIds.putIfAbsent(field.name(), field.dataSetFieldId()));
    Map<String, UUID> kept = new HashMap<>();
    for (FieldMetaData field : desired.fields()) {
      if (liveIds.containsKey(field.name()) && (liveWins || hasNoId(field))) {
        kept.put(field.name(), liveIds.get(field.name()));
      }
    }
    Set<UUID> taken = new HashSet<>(kept.values());
    List<FieldMetaData> fields = new ArrayList<>();
    for (FieldMetaData field : desired.fields()) {
      UUID id = kept.get(field.name());
      if (id == null) {
        id = hasNoId(field) ? nameBased(owner.names() + field.name()) : field.dataSetFieldId();
        while (!taken.add(id)) {
          id = nameBased(id.toString());
        }
      }
      fields.add(field.withDataSetFieldId(id));
    }
    return desired.withFields(fields);
  }

  /** Returns the ids that were given, each with the other one that its field has got. */
  static Map<UUID, UUID> replaced(DataSetMetaDataType given, DataSetMetaDataType completed) {
    Map<UUID, UUID> replaced = new HashMap<>();
    Streams.forEachPair(
        given.fields().stream(),
        completed.fields().stream(),
        (before, after) -> {
          if (!hasNoId(before) && !before.dataSetFieldId().equals(after.dataSetFieldId())) {
            replaced.putIfAbsent(before.dataSetFieldId(), after.dataSetFieldId());
          }
        });
    return replaced;
  }

  static boolean hasNoId(FieldMetaData field) {
    return field.dataSetFieldId().equals(Guids.NULL);
  }

  private static UUID nameBased(String name) {
    return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
  }
}
