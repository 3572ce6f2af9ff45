package io.github.pubsubrules.tck.adapter;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.subscriber.MirrorDescription;
import io.github.pubsubrules.subscriber.MirrorProperty;
import io.github.pubsubrules.subscriber.MirrorVariable;
import io.github.pubsubrules.tck.adapter.internal.Mirrors;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The types and nodes that a host makes of the core's descriptions of mirrors. */
final class CoreMirrors {
  private static final NodeId BASE_OBJECT_TYPE = NodeId.of(0, 58);
  private static final NodeId BASE_DATA_VARIABLE_TYPE = NodeId.of(0, 63);
  private static final NodeId PROPERTY_TYPE = NodeId.of(0, 68);
  private static final NodeId MIRROR_TYPE = NodeId.of(0, 15127);
  private static final int CURRENT_READ = 1;
  private static final int HOST_NAMESPACE = 1;

  private final Map<ElementPath, MirrorDescription> descriptions = new HashMap<>();
  private final InMemoryAddressSpace addressSpace;

  CoreMirrors(PubSubConfiguration2DataType configuration, InMemoryAddressSpace host) {
    InMemoryAddressSpace.Builder grown = host.toBuilder();
    for (Mirrors.Owner owner : Mirrors.in(configuration)) {
      MirrorDescription description =
          MirrorDescription.of(owner.metaData(), owner.mirror(), grown.build());
      description.missingNamespaces().forEach(grown::namespace);
      description.missingDataTypes().forEach(grown::dataType);
      descriptions.put(owner.path(), description);
    }
    addressSpace = grown.build();
  }

  AddressSpace addressSpace() {
    return addressSpace;
  }

  ObservedNode nodesOf(ElementPath owner) {
    MirrorDescription mirror = requireNonNull(descriptions.get(owner));
    ObservedNode parent =
        member(mirror, mirror.parentNodeName(), BASE_OBJECT_TYPE)
            .withComponents(Lists.transform(mirror.variables(), field -> variable(mirror, field)));
    return node(QualifiedName.of(0, "SubscribedDataSet"), MIRROR_TYPE)
        .withComponents(List.of(parent));
  }

  private static ObservedNode variable(MirrorDescription mirror, MirrorVariable field) {
    return member(mirror, field.name(), BASE_DATA_VARIABLE_TYPE)
        .withVariable(field.attributes(), CURRENT_READ, MirrorVariable.INITIAL_VALUE)
        .withProperties(Lists.transform(field.properties(), CoreMirrors::property));
  }

  private static ObservedNode property(MirrorProperty property) {
    return node(property.browseName(), PROPERTY_TYPE)
        .withVariable(
            property.attributes(), CURRENT_READ, DataValue.of(property.value(), StatusCode.GOOD));
  }

  private static ObservedNode member(MirrorDescription mirror, String name, NodeId type) {
    ObservedNode node = node(QualifiedName.of(HOST_NAMESPACE, name), type);
    return mirror.rolePermissions().isEmpty()
        ? node
        : node.withRolePermissions(mirror.rolePermissions());
  }

  private static ObservedNode node(QualifiedName name, NodeId type) {
    return ObservedNode.of(name, LocalizedText.of(name.name()), type);
  }
}
