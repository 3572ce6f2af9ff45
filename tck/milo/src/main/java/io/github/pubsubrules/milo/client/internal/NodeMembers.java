package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.files.internal.Structures;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.internal.values.SettingsTypes;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.CanonicalForm;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads an Object as a structure. The standard gives each member that has a node the same name
 * there, so the structure's description is all that it takes.
 */
final class NodeMembers {
  private static final NodeId URL_ADDRESS = NodeId.of(0, 15510);
  // In the order of their numbers.
  private static final ImmutableList<PubSubState> STATES =
      ImmutableList.copyOf(PubSubState.values());

  private final ModelNodes nodes;
  private final ConfigurationNodes.Values values;

  NodeMembers(ModelNodes nodes, ConfigurationNodes.Values values) {
    this.nodes = nodes;
    this.values = values;
  }

  /**
   * Returns an element or the root.
   *
   * @param known the members that no single node holds
   * @param unshown is told the others that have no readable node
   */
  <T> T read(
      ValueClass<T> valueClass, Child object, Map<String, ?> known, Consumer<String> unshown) {
    StandardStructure structure = valueClass.structure();
    Map<String, WireValue> read =
        variables(object, Sets.difference(structure.members().keySet(), known.keySet()));
    ValueClass<T>.Builder builder = valueClass.builder();
    for (Attribute attribute : valueClass.attributes().values()) {
      String name = attribute.member().name();
      Optional<?> value;
      if (known.containsKey(name)) {
        value = Optional.ofNullable(known.get(name));
      } else if (read.containsKey(name)) {
        value = decode(attribute, read.get(name));
      } else if (name.equals("Enabled")) {
        value = state(object).map(state -> state != PubSubState.DISABLED);
      } else if (name.endsWith("Settings") || isAddress(name)) {
        value = component(object, attribute.member(), unshown);
      } else {
        value = Optional.empty();
      }
      value.ifPresentOrElse(
          found -> builder.set(attribute, found),
          () -> unshown.accept(NodeReading.nameOf(structure, name)));
    }
    return builder.build();
  }

  private static boolean isAddress(String member) {
    return member.endsWith("Address");
  }

  private static Optional<?> decode(Attribute attribute, WireValue value) {
    Member member = attribute.member();
    if (member.isInline()) {
      Class<?> type = attribute.valueClasses().get(0).type();
      if (member.isArray()) {
        return value.structures(type);
      }
      return value.isNull() ? Optional.of(Structures.blank(type)) : value.structure(type);
    }
    // Without security this node is null, whatever the member holds (9.1.6.2).
    if (member.name().equals("SecurityGroupId") && value.isNull()) {
      return Optional.empty();
    }
    if (member.builtInType() == BuiltInType.VARIANT) {
      return Optional.of(value.variant());
    }
    return fit(member, value).map(fit -> member.isArray() ? fit.elements() : fit.elements().get(0));
  }

  private static Optional<Variant> fit(Member member, WireValue value) {
    try {
      return Optional.of(CanonicalForm.fit(member, value.variant()));
    } catch (IllegalArgumentException ofAnotherType) {
      return Optional.empty();
    }
  }

  /** Reads an address or settings. */
  private Optional<ExtensionObject> component(
      Child parent, Member member, Consumer<String> unshown) {
    if (!member.allowsSubtypes() || member.isArray()) {
      return Optional.empty();
    }
    return nodes
        .child(parent, member.name())
        .flatMap(
            object ->
                (isAddress(member.name())
                        ? StandardTypes.structure(URL_ADDRESS)
                        : settingsOf(object))
                    .map(structure -> read(structure, object, unshown)));
  }

  /** One ObjectType serves both versions of a structure. Only its nodes tell which one it is. */
  private Optional<StandardStructure> settingsOf(Child object) {
    return SettingsTypes.structuresOf(MiloValues.toMilo(object.type())).stream()
        .flatMap(id -> StandardTypes.structure(MiloValues.fromMilo(id)).stream())
        .max(
            Comparator.comparing(
                structure ->
                    structure.members().keySet().stream()
                        .filter(name -> nodes.child(object, name).isPresent())
                        .count()));
  }

  /** Returns a structure that has no class of its own. */
  private ExtensionObject read(
      StandardStructure structure, Child object, Consumer<String> unshown) {
    Map<String, WireValue> read = variables(object, structure.members().keySet());
    Map<String, Variant> members = new HashMap<>();
    for (Member member : structure.members().values()) {
      Optional.ofNullable(read.get(member.name()))
          .flatMap(value -> fit(member, value))
          .or(
              () ->
                  component(object, member, unshown)
                      .map(inner -> Variant.of(BuiltInType.EXTENSION_OBJECT, inner)))
          .ifPresentOrElse(
              value -> members.put(member.name(), value),
              () -> unshown.accept(NodeReading.nameOf(structure, member.name())));
    }
    return ExtensionObject.of(structure.id(), members);
  }

  Optional<PubSubState> state(Child object) {
    return nodes
        .child(object, "Status")
        .flatMap(status -> value(status, "State"))
        .flatMap(value -> value.scalar(Long.class))
        .filter(number -> number >= 0 && number < STATES.size())
        .map(number -> STATES.get(number.intValue()));
  }

  Optional<WireValue> value(Child object, String name) {
    return Optional.ofNullable(variables(object, List.of(name)).get(name));
  }

  /** Returns the values of those named Variables that exist and can be read, in one request. */
  private Map<String, WireValue> variables(Child object, Collection<String> names) {
    List<Child> variables =
        names.stream()
            .flatMap(name -> nodes.child(object, name).stream())
            .filter(Child::isVariable)
            .toList();
    Map<String, WireValue> read = new HashMap<>();
    values(variables).forEach((variable, value) -> read.put(variable.name(), value));
    return read;
  }

  Map<Child, WireValue> values(List<Child> variables) {
    List<Answer> answers = variables.isEmpty() ? List.of() : values.read(variables);
    Map<Child, WireValue> read = new LinkedHashMap<>();
    for (int i = 0; i < answers.size(); i++) {
      if (!answers.get(i).status().isBad()) {
        read.put(variables.get(i), answers.get(i).value(0));
      }
    }
    return read;
  }
}
