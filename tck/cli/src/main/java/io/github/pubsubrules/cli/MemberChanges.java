package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What differs between two structures, member by member and at any depth, such as {@code
 * MessageSettings.GroupVersion: 1 -> 2}. A secret that changed shows as changed, but not its value.
 */
final class MemberChanges {
  private static final int MAX_LINES = 50;
  private static final Secrets SECRETS = Secrets.standard();

  private final List<String> lines = new ArrayList<>();
  private int leftOut;

  private MemberChanges() {}

  static List<String> between(Object before, Object after) {
    MemberChanges changes = new MemberChanges();
    changes.compare("", before, after);
    if (changes.leftOut > 0) {
      changes.lines.add("and " + Words.count(changes.leftOut, "more change"));
    }
    return changes.lines;
  }

  private void compare(String place, Object givenBefore, Object givenAfter) {
    if (givenBefore.equals(givenAfter)) {
      return;
    }
    if (canHoldASecret(givenBefore) && canHoldASecret(givenAfter)) {
      // Only the whole knows which of its parts are secret.
      Object maskedBefore = SECRETS.mask(givenBefore);
      Object maskedAfter = SECRETS.mask(givenAfter);
      if (maskedBefore.equals(maskedAfter)) {
        add(place + ": a secret changes");
      } else {
        compareParts(place, unwrapped(maskedBefore), unwrapped(maskedAfter));
      }
    } else {
      compareParts(place, unwrapped(givenBefore), unwrapped(givenAfter));
    }
  }

  private static boolean canHoldASecret(Object value) {
    return value instanceof String
        || value instanceof KeyValuePair
        || value instanceof Variant
        || value instanceof ExtensionObject;
  }

  private void compareParts(String place, Object before, Object after) {
    if (before instanceof List<?> old && after instanceof List<?> now) {
      compareLists(place, old, now);
    } else if (before instanceof KeyValuePair old
        && after instanceof KeyValuePair now
        && old.key().equals(now.key())) {
      compare(place, old.value(), now.value());
    } else if (isStructure(before) && typeOf(before).equals(typeOf(after))) {
      Map<String, Object> old = membersOf(before);
      Map<String, Object> now = membersOf(after);
      for (String member : Sets.union(old.keySet(), now.keySet())) {
        compare(
            place.isEmpty() ? member : place + "." + member,
            old.getOrDefault(member, Variant.NULL),
            now.getOrDefault(member, Variant.NULL));
      }
    } else {
      add(place, before, after);
    }
  }

  /** Fields and properties are paired by name, so that one insertion is one change. */
  private void compareLists(String place, List<?> before, List<?> after) {
    if (Stream.concat(before.stream(), after.stream()).noneMatch(MemberChanges::isStructure)) {
      add(place, before, after);
      return;
    }
    int tail = commonTailWithoutNames(before, after);
    Map<String, Object> old = byLabel(before.subList(0, before.size() - tail));
    Map<String, Object> now = byLabel(after.subList(0, after.size() - tail));
    for (String label : Sets.union(old.keySet(), now.keySet())) {
      String inList = place + "[" + label + "]";
      if (old.containsKey(label) && now.containsKey(label)) {
        compare(inList, old.get(label), now.get(label));
      } else {
        add(inList, old.getOrDefault(label, Variant.NULL), now.getOrDefault(label, Variant.NULL));
      }
    }
    List<String> oldOrder = List.copyOf(Sets.intersection(old.keySet(), now.keySet()));
    List<String> newOrder = List.copyOf(Sets.intersection(now.keySet(), old.keySet()));
    if (!oldOrder.equals(newOrder)) {
      add(place + " in order: " + Text.show(oldOrder) + " -> " + Text.show(newOrder));
    }
  }

  /** What is paired by position would all seem changed after an insertion or a removal. */
  private static int commonTailWithoutNames(List<?> before, List<?> after) {
    List<?> old = Lists.reverse(before);
    List<?> now = Lists.reverse(after);
    int tail = 0;
    while (tail < Math.min(old.size(), now.size())
        && nameOf(old.get(tail)).isEmpty()
        && old.get(tail).equals(now.get(tail))) {
      tail++;
    }
    return tail;
  }

  private static Map<String, Object> byLabel(List<?> elements) {
    Map<String, Object> labelled = new LinkedHashMap<>();
    for (Object element : elements) {
      String position = Integer.toString(labelled.size());
      String label =
          nameOf(element)
              .map(Text::quote)
              .filter(name -> !labelled.containsKey(name))
              .orElse(position);
      labelled.put(label, element);
    }
    return labelled;
  }

  private static Optional<Object> nameOf(Object element) {
    if (element instanceof FieldMetaData field) {
      return Optional.of(field.name());
    }
    return element instanceof KeyValuePair property
        ? Optional.of(property.key())
        : Optional.empty();
  }

  private void add(String place, Object before, Object after) {
    add(place + ": " + shown(before) + " -> " + shown(after));
  }

  private void add(String line) {
    if (lines.size() < MAX_LINES) {
      lines.add(line);
    } else {
      leftOut++;
    }
  }

  private static String shown(Object given) {
    Object value = unwrapped(canHoldASecret(given) ? SECRETS.mask(given) : given);
    if (value instanceof List<?> list) {
      return Text.show(
          Lists.transform(list.subList(0, Math.min(list.size(), MAX_LINES)), MemberChanges::shown));
    } else if (value instanceof String text) {
      return Text.quote(text);
    } else if (value instanceof KeyValuePair property) {
      return shown(property.value());
    } else if (value instanceof Variant variant) {
      return variant.isNull() ? "none" : Text.show(variant);
    } else if (value instanceof FieldMetaData field) {
      return Words.type(field, DataSetMetaDataType.empty());
    } else if (value instanceof PublishedVariableDataType entry) {
      return Words.source(entry);
    } else if (value instanceof FieldTargetDataType target) {
      return Words.node(target.targetNodeId(), target.attributeId(), target.writeIndexRange());
    } else if (value instanceof ExtensionObject structure && structure.isNull()) {
      return "none";
    }
    return isStructure(value)
        ? typeOf(value) + " " + Text.show(setMembersOf(value))
        : Text.show(value);
  }

  /** Returns the members that differ from their defaults. */
  private static String setMembersOf(Object structure) {
    Map<String, Object> defaults =
        structure instanceof ExtensionObject decoded
            ? membersOf(ExtensionObject.of(decoded.typeId(), Map.of()))
            : membersOf(ValueClasses.find(structure.getClass()).orElseThrow().builder().build());
    return membersOf(SECRETS.mask(structure)).entrySet().stream()
        .filter(member -> !member.getValue().equals(defaults.get(member.getKey())))
        .map(member -> member.getKey() + " " + shown(member.getValue()))
        .collect(joining(", ", "{", "}"));
  }

  /** Takes off what only carries a structure, and decodes one of the standard's. */
  private static Object unwrapped(Object value) {
    if (value instanceof Variant variant && variant.type() == BuiltInType.EXTENSION_OBJECT) {
      return variant.isArray() ? variant.elements() : unwrapped(variant.elements().get(0));
    }
    return value instanceof ExtensionObject structure ? structure.decoded() : value;
  }

  private static boolean isStructure(Object value) {
    return value instanceof ExtensionObject structure
        ? structure.decoded().form() == ExtensionObject.Form.DECODED
        : ValueClasses.find(value.getClass()).isPresent()
            && !(value instanceof ConfigurationVersionDataType);
  }

  private static String typeOf(Object value) {
    if (value instanceof ExtensionObject structure) {
      return StandardTypes.structure(structure.typeId())
          .map(StandardStructure::name)
          .orElse(Text.show(structure.typeId()));
    }
    return ValueClasses.find(value.getClass()).map(type -> type.structure().name()).orElse("");
  }

  private static Map<String, Object> membersOf(Object structure) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (structure instanceof ExtensionObject decoded) {
      // The structure declares each member's type, so a plain value says enough.
      decoded
          .members()
          .forEach(
              (name, member) ->
                  members.put(
                      name,
                      member.isNull()
                          ? member
                          : member.isArray() ? member.elements() : member.elements().get(0)));
    } else {
      for (Attribute attribute :
          ValueClasses.find(structure.getClass()).orElseThrow().attributes().values()) {
        members.put(attribute.member().name(), attribute.get(structure));
      }
    }
    return members;
  }
}
