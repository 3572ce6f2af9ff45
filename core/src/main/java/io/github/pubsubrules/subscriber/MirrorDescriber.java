package io.github.pubsubrules.subscriber;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.Reindexer;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Turns metadata into the nodes of a mirror, in the host's namespace indices (MIR-4, MIR-6, MIR-8).
 */
final class MirrorDescriber {
  private final AddressSpace addressSpace;
  private final TypeTree tree;

  MirrorDescriber(AddressSpace addressSpace) {
    this.addressSpace = addressSpace;
    tree = new TypeTree(addressSpace);
  }

  ImmutableMirrorDescription.Builder describe(DataSetMetaDataType metaData) {
    MissingTypes types = new MissingTypes(metaData, addressSpace, tree);
    List<FieldMetaData> fields =
        metaData.fields().stream()
            .map(
                field ->
                    field
                        .withDataType(types.dataTypeOf(field))
                        .withProperties(firstOfEachKey(field.properties())))
            .toList();
    List<String> table = hostTableFor(metaData.namespaces(), fields, types.inOrder().values());
    if (table.size() > Unsigned.MAX_UINT16 + 1) {
      return withBuiltInTypesAlone(metaData);
    }
    Reindexer toHost = Reindexer.between(metaData.namespaces(), table);
    Map<NodeId, DataTypeAttributes> missing = new LinkedHashMap<>();
    types
        .inOrder()
        .forEach((id, type) -> missing.putIfAbsent(toHost.nodeId(id), toHost.dataType(type)));
    return ImmutableMirrorDescription.builder()
        .status(types.status())
        .missingNamespaces(table.subList(addressSpace.namespaceUris().size(), table.size()))
        .missingDataTypes(missing)
        .variables(Lists.transform(fields, field -> variable(toHost.field(field))));
  }

  /** A header may list the publisher's whole table, of which only what is used is appended. */
  private List<String> hostTableFor(
      List<String> header, List<FieldMetaData> fields, Collection<DataTypeAttributes> types) {
    SortedSet<Integer> used = new TreeSet<>();
    Reindexer noting =
        new Reindexer(
            index -> {
              used.add(index);
              return index;
            });
    fields.forEach(noting::field);

    types.forEach(noting::dataType);
    Set<String> table = new HashSet<>(addressSpace.namespaceUris());
    return Stream.concat(
            addressSpace.namespaceUris().stream(),
            used.subSet(1, header.size() + 1).stream()
                .map(index -> header.get(index - 1))
                .filter(table::add))
        .toList();
  }

  private ImmutableMirrorDescription.Builder withBuiltInTypesAlone(DataSetMetaDataType metaData) {
    return ImmutableMirrorDescription.builder()
        .status(
            Result.refusal(
                StatusCode.BAD_RESOURCE_UNAVAILABLE,
                RuleId.MIR_8,
                "the host's table has no room for the metadata's namespaces"))
        .variables(
            Lists.transform(
                metaData.fields(),
                field ->
                    variable(
                        field
                            .withDataType(MissingTypes.builtIn(field.builtInType()))
                            .withProperties(List.of()))));
  }

  private static List<KeyValuePair> firstOfEachKey(List<KeyValuePair> properties) {
    Set<QualifiedName> seen = new HashSet<>();
    return properties.stream().filter(pair -> seen.add(pair.key())).toList();
  }

  private MirrorVariable variable(FieldMetaData field) {
    return ImmutableMirrorVariable.builder()
        .dataSetFieldId(field.dataSetFieldId())
        .name(field.name())
        .attributes(
            VariableAttributes.builder()
                .dataType(field.dataType())
                .valueRank(field.valueRank())
                .arrayDimensions(field.arrayDimensions())
                .description(field.description())
                .build())
        // Two indices of the header may stand for one URI, so keys can meet in the translation.
        .properties(Lists.transform(firstOfEachKey(field.properties()), this::property))
        .build();
  }

  private MirrorProperty property(KeyValuePair pair) {
    Variant value = pair.value();
    return ImmutableMirrorProperty.builder()
        .browseName(pair.key())
        .attributes(
            VariableAttributes.builder()
                .dataType(dataTypeOf(value))
                .valueRank(Ranks.of(value))
                .arrayDimensions(Lists.transform(value.dimensions(), Integer::longValue))
                .build())
        .value(value)
        .build();
  }

  /** Structures have their own DataType if the host can tell it, and it is the same for all. */
  private NodeId dataTypeOf(Variant value) {
    NodeId builtIn = MissingTypes.builtIn(value.type().id());
    Set<NodeId> types = new HashSet<>();
    for (ExtensionObject structure : Iterables.filter(value.elements(), ExtensionObject.class)) {
      types.add(tree.typeOf(structure).map(KnownType::id).orElse(builtIn));
    }
    return types.size() == 1 ? types.iterator().next() : builtIn;
  }
}
