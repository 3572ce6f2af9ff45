package io.github.pubsubrules.call;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import java.util.List;

/**
 * Reads {@link StandardTypeTable}. An entry is: id, name, parent, optionally {@code abstract}, and
 * then optionally {@code enum} with {@code Name=value} pairs, or {@code struct} with the encoding
 * id, the structure type and {@code Name:type} members, where {@code []} marks an array and {@code
 * ?} sets IsOptional.
 */
final class StandardTypes {
  static final ImmutableMap<NodeId, DataTypeAttributes> ALL = read();

  private StandardTypes() {}

  private static ImmutableMap<NodeId, DataTypeAttributes> read() {
    ImmutableMap.Builder<NodeId, DataTypeAttributes> types = ImmutableMap.builder();
    Splitter byWord = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
    for (String entry :
        Splitter.on(';').trimResults().omitEmptyStrings().split(StandardTypeTable.TEXT)) {
      List<String> words = byWord.splitToList(entry);
      NodeId parent = id(words.get(2));
      DataTypeAttributes.Builder type =
          DataTypeAttributes.builder()
              .browseName(QualifiedName.of(0, words.get(1)))
              .parent(parent)
              .isAbstract(words.contains("abstract"));
      if (words.contains("struct")) {
        type.structureDefinition(structure(parent, after("struct", words)));
      }
      if (words.contains("enum")) {
        type.enumDefinition(enumeration(after("enum", words)));
      }
      types.put(id(words.get(0)), type.build());
    }
    return types.buildOrThrow();
  }

  private static List<String> after(String word, List<String> words) {
    return words.subList(words.indexOf(word) + 1, words.size());
  }

  private static StructureDefinition structure(NodeId parent, List<String> words) {
    StructureDefinition.Builder structure =
        StructureDefinition.builder()
            .baseDataType(parent)
            .defaultEncodingId(id(words.get(0)))
            .structureType(Integer.parseInt(words.get(1)));
    for (String member : Iterables.skip(words, 2)) {
      List<String> parts = Splitter.on(CharMatcher.anyOf(":[?")).splitToList(member);
      structure.addFields(
          StructureField.builder()
              .name(parts.get(0))
              .dataType(id(parts.get(1)))
              .valueRank(member.contains("[]") ? 1 : -1)
              .isOptional(member.endsWith("?"))
              .build());
    }
    return structure.build();
  }

  private static EnumDefinition enumeration(List<String> words) {
    EnumDefinition.Builder enumeration = EnumDefinition.builder();
    for (String word : words) {
      List<String> parts = Splitter.on('=').splitToList(word);
      enumeration.addFields(
          EnumField.builder()
              .name(parts.get(0))
              .displayName(LocalizedText.of(parts.get(0)))
              .value(Long.parseLong(parts.get(1)))
              .build());
    }
    return enumeration.build();
  }

  private static NodeId id(String number) {
    return NodeId.of(0, Long.parseLong(number));
  }
}
