package io.github.pubsubrules.publisher;

import io.github.pubsubrules.ua.VersionTime;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Predicate;

/** Makes the ids of new fields from the data set's name, its new version and the alias (META-5). */
final class FieldIds {
  private final String prefix;

  FieldIds(String dataSetName, VersionTime newVersion) {
    prefix = newVersion + "/" + dataSetName.length() + "/" + dataSetName + "/";
  }

  UUID unused(String alias, Predicate<UUID> isInUse) {
    UUID id = nameBased(prefix + alias);
    // Metadata that was loaded from elsewhere can hold any id, this one too.
    while (isInUse.test(id)) {
      id = nameBased(id.toString());
    }
    return id;
  }

  private static UUID nameBased(String name) {
    return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
  }
}
