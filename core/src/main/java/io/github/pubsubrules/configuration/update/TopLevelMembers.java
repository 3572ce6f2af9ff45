package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The members of a configuration that no reference points to (UPD-12). */
final class TopLevelMembers {
  private TopLevelMembers() {}

  static PubSubConfiguration2DataType merged(
      PubSubConfiguration2DataType live, PubSubConfiguration2DataType file) {
    Map<QualifiedName, KeyValuePair> given = new LinkedHashMap<>();
    file.configurationProperties().forEach(property -> given.put(property.key(), property));
    Set<QualifiedName> keys = Set.copyOf(given.keySet());
    List<KeyValuePair> properties = new ArrayList<>();
    for (KeyValuePair property : live.configurationProperties()) {
      // A given key takes the place of its first occurrence, and any repeats go.
      KeyValuePair kept = keys.contains(property.key()) ? given.remove(property.key()) : property;
      if (kept != null && !(keys.contains(kept.key()) && kept.value().isNull())) {
        properties.add(kept);
      }
    }
    given.values().stream().filter(property -> !property.value().isNull()).forEach(properties::add);
    return live.withConfigurationProperties(properties)
        .withDefaultSecurityKeyServices(
            file.defaultSecurityKeyServices().isEmpty()
                ? live.defaultSecurityKeyServices()
                : file.defaultSecurityKeyServices());
  }
}
