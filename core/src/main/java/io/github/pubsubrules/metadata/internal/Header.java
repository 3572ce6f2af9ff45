package io.github.pubsubrules.metadata.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The header of a metadata while a call adds namespaces and type descriptions to it (META-8,
 * META-9).
 */
public final class Header {
  private final DataSetMetaDataType before;
  private final List<String> hostUris;
  private final List<String> uris;
  private final Map<Integer, Integer> indexByHostIndex = new HashMap<>();
  private final Reindexer fromHost = new Reindexer(this::indexOf);
  private final Map<NodeId, StructureDescription> structures = new LinkedHashMap<>();
  private final Map<NodeId, EnumDescription> enumerations = new LinkedHashMap<>();
  private final Map<NodeId, SimpleTypeDescription> simpleTypes = new LinkedHashMap<>();
  private final Set<NodeId> described = new HashSet<>();

  public Header(DataSetMetaDataType before, AddressSpace addressSpace) {
    this.before = before;
    this.hostUris = addressSpace.namespaceUris();
    this.uris = new ArrayList<>(before.namespaces());
  }

  /**
   * Describes the types of a derived field, and returns the field with this header's indices in
   * place of the host's.
   */
  public FieldMetaData admit(DerivedField derived) {
    if (derived.type().carriesAnyNamespace() && indexByHostIndex.size() < hostUris.size() - 1) {
      IntStream.range(1, hostUris.size()).forEach(this::indexOf);
    }
    for (KnownType type : derived.type().typesInUse()) {
      if (described.add(type.id())) {
        describe(type);
      }
    }
    return fromHost.field(derived.field());
  }

  private void describe(KnownType type) {
    DataTypeAttributes attributes = type.attributes();
    NodeId id = fromHost.nodeId(type.id());
    if (attributes.enumDefinition().isPresent() || type.isA(KnownType.ENUMERATION)) {
      EnumDescription.Builder description =
          EnumDescription.builder()
              .dataTypeId(type.id())
              .name(attributes.browseName())
              .builtInType(type.encoding().id());
      attributes.enumDefinition().ifPresent(description::enumDefinition);
      enumerations.put(id, fromHost.enumeration(description.build()));
    } else if (type.isA(BuiltInType.EXTENSION_OBJECT.dataType())) {
      StructureDefinition definition =
          attributes
              .structureDefinition()
              .orElseGet(
                  () -> StructureDefinition.builder().baseDataType(attributes.parent()).build());
      structures.put(
          id,
          fromHost.structure(
              StructureDescription.builder()
                  .dataTypeId(type.id())
                  .name(attributes.browseName())
                  .structureDefinition(definition)
                  .build()));
    } else {
      simpleTypes.put(
          id,
          fromHost.simple(
              SimpleTypeDescription.builder()
                  .dataTypeId(type.id())
                  .name(attributes.browseName())
                  .baseDataType(attributes.parent())
                  .builtInType(type.encoding().id())
                  .build()));
    }
  }

  private int indexOf(int hostIndex) {
    if (hostIndex == 0 || hostIndex >= hostUris.size()) {
      return hostIndex;
    }
    return indexByHostIndex.computeIfAbsent(hostIndex, this::list);
  }

  private int list(int hostIndex) {
    String uri = hostUris.get(hostIndex);
    if (!uris.contains(uri)) {
      Set<String> listed = new HashSet<>(uris);
      hostUris.subList(1, hostIndex + 1).stream().filter(listed::add).forEach(uris::add);
    }
    // A list that is already as long as an index can count has no room; the host's index is all
    // that is left.
    int index = uris.indexOf(uri) + 1;
    return index <= Unsigned.MAX_UINT16 ? index : hostIndex;
  }

  /**
   * Returns the old metadata with this header. Its fields mean what they meant, and are the same
   * list if they can be.
   */
  public DataSetMetaDataType applied() {
    DataSetMetaDataType old = before;
    int covered = before.namespaces().size();
    if (uris.size() != covered) {
      // Indices that the old list did not cover were the host's, and the longer list might capture
      // them.
      old =
          new Reindexer(index -> index <= covered ? index : indexOf(index))
              .metaData(before)
              .withNamespaces(uris);
    }
    return old.withStructureDataTypes(
            merged(old.structureDataTypes(), structures, StructureDescription::dataTypeId))
        .withEnumDataTypes(merged(old.enumDataTypes(), enumerations, EnumDescription::dataTypeId))
        .withSimpleDataTypes(
            merged(old.simpleDataTypes(), simpleTypes, SimpleTypeDescription::dataTypeId));
  }

  private <T> ImmutableList<T> merged(
      ImmutableList<T> old, Map<NodeId, T> fresh, Function<T, NodeId> idOf) {
    Map<NodeId, T> unlisted = new LinkedHashMap<>(fresh);
    List<T> merged = new ArrayList<>();
    for (T description : old) {
      NodeId id = idOf.apply(description);
      T replacement = unlisted.remove(id);
      if (replacement != null) {
        merged.add(replacement);
      } else if (fresh.containsKey(id) || !isDescribedAnew(id)) {
        merged.add(description);
      }
    }
    merged.addAll(unlisted.values());
    return merged.equals(old) ? old : ImmutableList.copyOf(merged);
  }

  private boolean isDescribedAnew(NodeId id) {
    return structures.containsKey(id)
        || enumerations.containsKey(id)
        || simpleTypes.containsKey(id);
  }
}
