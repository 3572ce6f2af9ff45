package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.milo.internal.values.CoreStructures;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.subscriber.MirrorDescription;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.nodes.UaDataTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.DataTypeDefinition;

/**
 * The DataTypes that mirrors need and the host lacks (MIR-7). Each lives while a mirror needs it,
 * and has the latest description. A namespace stays, since the table's indices must not move.
 */
final class MirrorTypes {
  private record Made(List<UaNode> nodes, List<Reference> references) {}

  private final OnDemandNodes nodes;
  private final ElementIds ids;
  private final AddressSpace host;
  private final Map<NodeId, Made> made = new HashMap<>();
  private final SetMultimap<ElementPath, NodeId> needs = HashMultimap.create();
  private final Multiset<NodeId> users = HashMultiset.create();

  MirrorTypes(OnDemandNodes nodes, ElementIds ids, AddressSpace host) {
    this.nodes = nodes;
    this.ids = ids;
    this.host = host;
  }

  /** Returns the host's own nodes, so that each mirror lists all the types that it needs. */
  AddressSpace hostWithoutThem() {
    return new AddressSpace() {
      @Override
      public List<String> namespaceUris() {
        return host.namespaceUris();
      }

      @Override
      public boolean exists(NodeId nodeId) {
        return !made.containsKey(nodeId) && !isFree(nodeId);
      }

      @Override
      public Optional<VariableAttributes> variable(NodeId nodeId) {
        return host.variable(nodeId);
      }

      @Override
      public Optional<Variant> property(NodeId variable, QualifiedName browseName) {
        return host.property(variable, browseName);
      }

      @Override
      public Optional<DataTypeAttributes> dataType(NodeId nodeId) {
        return made.containsKey(nodeId) ? Optional.empty() : host.dataType(nodeId);
      }

      @Override
      public Optional<NodeId> dataTypeOfEncoding(NodeId encodingId) {
        return host.dataTypeOfEncoding(encodingId);
      }
    };
  }

  /** Makes what a description lacks, in the place of what the mirror needed before. */
  void provide(ElementPath mirror, MirrorDescription description) {
    description.missingNamespaces().forEach(nodes.getServer().getNamespaceTable()::add);
    Set<NodeId> before = needs.removeAll(mirror);
    description
        .missingDataTypes()
        .forEach(
            (id, type) -> {
              remove(id);
              make(id, type);
              needs.put(mirror, id);
              users.add(id);
            });
    before.forEach(this::release);
  }

  void release(ElementPath mirror) {
    needs.removeAll(mirror).forEach(this::release);
  }

  private void release(NodeId type) {
    if (users.remove(type, 1) == 1) {
      remove(type);
    }
  }

  /** An id in the form of ours is taken even before its node is there. */
  private boolean isFree(NodeId id) {
    return !id.isNull() && !host.exists(id) && !nodes.serves(ToMilo.nodeId(id));
  }

  private void make(NodeId id, DataTypeAttributes type) {
    var name = ids.browseName(type.browseName());
    UaDataTypeNode node =
        new UaDataTypeNode(
            nodes,
            ToMilo.nodeId(id),
            name,
            new LocalizedText(null, name.name()),
            LocalizedText.NULL_VALUE,
            UInteger.MIN,
            UInteger.MIN,
            type.isAbstract());
    type.structureDefinition()
        .map(Object.class::cast)
        .or(type::enumDefinition)
        .flatMap(MirrorTypes::inMilo)
        .ifPresent(node::setDataTypeDefinition);
    Made parts = new Made(new ArrayList<>(List.of(node)), new ArrayList<>());
    parts
        .references()
        .add(Link.from(ToMilo.nodeId(type.parent()), NodeIds.HasSubtype).atEntry(node.getNodeId()));
    type.structureDefinition()
        .map(StructureDefinition::defaultEncodingId)
        .filter(encoding -> !encoding.equals(id) && isFree(encoding))
        .ifPresent(encoding -> addEncoding(parts, node, encoding));
    parts.nodes().forEach(nodes::addNode);
    parts
        .references()
        .forEach(
            reference -> nodes.addReferences(reference, nodes.getServer().getNamespaceTable()));
    made.put(id, parts);
  }

  /** A client finds the type of a structure's value through its encoding's node. */
  private void addEncoding(Made parts, UaNode type, NodeId id) {
    var name = ToMilo.qualifiedName(QualifiedName.of(0, "Default Binary"));
    UaNode encoding =
        new UaObjectNode(
            nodes,
            ToMilo.nodeId(id),
            name,
            new LocalizedText(null, name.name()),
            LocalizedText.NULL_VALUE,
            UInteger.MIN,
            UInteger.MIN);
    parts.nodes().add(encoding);
    parts
        .references()
        .add(Link.from(type.getNodeId(), NodeIds.HasEncoding).atEntry(encoding.getNodeId()));
    parts
        .references()
        .add(
            Link.to(NodeIds.DataTypeEncodingType, NodeIds.HasTypeDefinition)
                .atEntry(encoding.getNodeId()));
  }

  private static Optional<DataTypeDefinition> inMilo(Object definition) {
    try {
      return Optional.of(
          (DataTypeDefinition)
              CoreStructures.encode(definition).decode(DefaultEncodingContext.INSTANCE));
    } catch (IllegalArgumentException | UaSerializationException pastALimit) {
      return Optional.empty();
    }
  }

  private void remove(NodeId id) {
    Made parts = made.remove(id);
    if (parts != null) {
      parts
          .references()
          .forEach(
              reference ->
                  nodes.removeReferences(reference, nodes.getServer().getNamespaceTable()));
      parts.nodes().forEach(nodes::removeNode);
    }
  }
}
