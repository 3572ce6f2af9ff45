package io.github.pubsubrules.call;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;

/** The event types of namespace 0 as an address space shows them. */
final class StandardEventTypes {
  static final ImmutableMap<NodeId, NodeId> PARENTS;
  static final ImmutableTable<NodeId, ImmutableList<QualifiedName>, EventField> FIELDS;

  static {
    ImmutableMap.Builder<NodeId, NodeId> parents = ImmutableMap.builder();
    ImmutableTable.Builder<NodeId, ImmutableList<QualifiedName>, EventField> fields =
        ImmutableTable.builder();
    for (String entry :
        Splitter.on(';').trimResults().omitEmptyStrings().split(StandardEventTypeTable.TEXT)) {
      List<String> words =
          Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(entry);
      NodeId type = id(words.get(0));
      parents.put(type, id(words.get(2)));
      for (String word : Iterables.skip(words, 3)) {
        List<String> parts = Splitter.on(CharMatcher.anyOf(":[")).splitToList(word);
        fields.put(type, path(parts.get(0)), field(parts));
      }
    }
    PARENTS = parents.buildOrThrow();
    FIELDS = fields.buildOrThrow();
  }

  private StandardEventTypes() {}

  private static ImmutableList<QualifiedName> path(String names) {
    return Splitter.on('/')
        .splitToStream(names)
        .map(name -> QualifiedName.of(0, name))
        .collect(toImmutableList());
  }

  private static EventField field(List<String> parts) {
    if (parts.size() == 1) {
      return EventField.OBJECT;
    }
    VariableAttributes scalar = VariableAttributes.of(id(parts.get(1)));
    return EventField.of(
        parts.size() == 2 ? scalar : scalar.withValueRank(1).withArrayDimensions(List.of(0L)));
  }

  private static NodeId id(String number) {
    return NodeId.of(0, Long.parseLong(number));
  }
}
