package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;

/** The top-level members that a file must hold to turn one configuration into another (UPD-12). */
final class TopLevelChanges {
  private TopLevelChanges() {}

  static PubSubConfiguration2DataType between(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    PubSubConfiguration2DataType.Builder changes = PubSubConfiguration2DataType.builder();
    if (!current.defaultSecurityKeyServices().equals(desired.defaultSecurityKeyServices())) {
      changes.defaultSecurityKeyServices(desired.defaultSecurityKeyServices());
    }
    ListMultimap<QualifiedName, Variant> old = byKey(current);
    ListMultimap<QualifiedName, Variant> wanted = byKey(desired);
    for (QualifiedName key : Sets.union(wanted.keySet(), old.keySet())) {
      if (!old.get(key).equals(wanted.get(key))) {
        Variant last = Streams.findLast(wanted.get(key).stream()).orElse(Variant.NULL);
        changes.addConfigurationProperties(KeyValuePair.of(key, last));
      }
    }
    return changes.build();
  }

  private static ListMultimap<QualifiedName, Variant> byKey(
      PubSubConfiguration2DataType configuration) {
    ListMultimap<QualifiedName, Variant> values = LinkedListMultimap.create();
    configuration
        .configurationProperties()
        .forEach(property -> values.put(property.key(), property.value()));
    return values;
  }
}
