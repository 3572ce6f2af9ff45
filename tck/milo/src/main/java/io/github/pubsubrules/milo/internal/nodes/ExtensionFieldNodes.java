package io.github.pubsubrules.milo.internal.nodes;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The Properties of a data set's ExtensionFields Object. Of a repeated name the first has one. */
final class ExtensionFieldNodes {
  private static final VariableAttributes ANY_VALUE =
      VariableAttributes.of(BuiltInType.VARIANT.dataType()).withValueRank(ValueRanks.Any);

  private ExtensionFieldNodes() {}

  static Map<String, Entries.Entry> of(
      PublishedDataSetDataType dataSet, ElementIds ids, DateTime now) {
    if (dataSet.extensionFields().isEmpty()) {
      return Map.of();
    }
    ElementPath path = ElementPath.of(ElementKind.PUBLISHED_DATA_SET, dataSet.name());
    NodeId parent = ids.memberId(path, "ExtensionFields");
    List<Link> links = List.of(Link.from(parent, NodeIds.HasProperty));
    Map<String, Entries.Entry> properties = new LinkedHashMap<>();
    for (KeyValuePair pair : dataSet.extensionFields()) {
      ObjectPath field = ObjectPath.extensionField(dataSet.name(), pair.key());
      NodeDescription property =
          NodeDescription.own(
              NodeIds.ExtensionFieldsType_ExtensionFieldName_Placeholder,
              NodeIds.PropertyType,
              new OwnAttributes(ids.browseName(pair.key()), ANY_VALUE, List.of()),
              () -> ToMilo.variant(pair.value()).value());
      properties.putIfAbsent(
          ElementIds.ofExtensionField(field), new Entries.Entry(field, property, links, now));
    }
    return properties;
  }
}
