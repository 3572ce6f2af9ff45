package io.github.pubsubrules.tck.script.internal;

import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueReader;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import java.util.List;
import java.util.Optional;

/** Reads the nodes and DataTypes of {@code address-space.json} and of a case. */
public final class AddressSpaces {
  public static final InMemoryAddressSpace STANDARD = standard();

  private AddressSpaces() {}

  private static InMemoryAddressSpace standard() {
    Place file = Json.parseResource("address-space.json");
    InMemoryAddressSpace.Builder namespaces = InMemoryAddressSpace.builder();
    file.get("namespaces").elements().forEach(uri -> namespaces.namespace(uri.text()));
    return extend(namespaces.build(), file);
  }

  static InMemoryAddressSpace extend(InMemoryAddressSpace base, Place additions) {
    if (!additions.has("nodes") && !additions.has("dataTypes")) {
      return base;
    }
    ValueReader values = new ValueReader(base.namespaceUris());
    InMemoryAddressSpace.Builder space = base.toBuilder();
    for (Place type : additions.find("dataTypes").map(Place::elements).orElse(List.of())) {
      space.dataType(
          values.read(type.get("nodeId"), NodeId.class),
          values.read(type.without("nodeId"), DataTypeAttributes.class));
    }
    for (Place node : additions.find("nodes").map(Place::elements).orElse(List.of())) {
      node.only(
          "nodeId",
          "nodeClass",
          "eventNotifier",
          "dataType",
          "valueRank",
          "arrayDimensions",
          "description",
          "refusesStatus",
          "properties");
      NodeId id = values.read(node.get("nodeId"), NodeId.class);
      if (node.find("nodeClass")
          .map(nodeClass -> nodeClass.oneOf(List.of("Variable", "Object")))
          .equals(Optional.of("Object"))) {
        space.object(id);
        if (node.find("eventNotifier").map(Place::bool).orElse(false)) {
          space.eventNotifier(id);
        }
      } else {
        space.variable(
            id,
            values.read(
                node.without("nodeId", "nodeClass", "properties"), VariableAttributes.class));
        node.find("properties")
            .ifPresent(
                properties ->
                    values
                        .list(properties, KeyValuePair.class)
                        .forEach(property -> space.property(id, property.key(), property.value())));
      }
    }
    return space.build();
  }
}
