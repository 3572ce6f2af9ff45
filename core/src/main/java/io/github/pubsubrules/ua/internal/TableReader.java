package io.github.pubsubrules.ua.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the notation of {@link StandardTypeTable}. */
final class TableReader {
  private static final int ENUMERATION = 29;

  private final Map<Integer, List<String>> wordsById = new LinkedHashMap<>();

  TableReader(String text) {
    Splitter byWord = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
    for (String entry : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
      List<String> words = byWord.splitToList(entry);
      wordsById.put(Integer.parseInt(words.get(0)), words);
    }
  }

  ImmutableMap<NodeId, StandardType> types() {
    return Maps.uniqueIndex(
        Iterables.transform(wordsById.values(), TableReader::type), StandardType::id);
  }

  Stream<StandardStructure> structures() {
    return wordsById.values().stream()
        .filter(words -> words.contains("struct"))
        .map(this::structure);
  }

  private static StandardType type(List<String> words) {
    ImmutableMap.Builder<String, Long> enumerators = ImmutableMap.builder();
    for (String word : after("enum", words)) {
      List<String> parts = Splitter.on('=').splitToList(word);
      enumerators.put(parts.get(0), Long.parseLong(parts.get(1)));
    }
    return new StandardType(
        id(words.get(0)),
        words.get(1),
        id(words.get(2)),
        words.contains("abstract"),
        enumerators.buildOrThrow());
  }

  private StandardStructure structure(List<String> words) {
    List<String> definition = after("struct", words);
    List<String> encodings = Splitter.on('/').splitToList(definition.get(0));
    int structureType = Integer.parseInt(definition.get(1));
    ImmutableMap.Builder<String, Member> members = ImmutableMap.builder();
    List<String> parent = parent(words);
    if (parent.contains("struct")) {
      members.putAll(structure(parent).members());
    }
    for (String word : Iterables.skip(definition, 2)) {
      Member member = member(word, structureType == StandardStructure.WITH_OPTIONAL_FIELDS);
      members.put(member.name(), member);
    }
    return new StandardStructure(
        type(words),
        id(encodings.get(0)),
        id(encodings.get(1)),
        id(encodings.get(2)),
        structureType,
        members.buildOrThrow());
  }

  private Member member(String word, boolean markMeansOptional) {
    List<String> parts = Splitter.on(CharMatcher.anyOf(":[?")).splitToList(word);
    boolean isMarked = word.endsWith("?");
    return new Member(
        parts.get(0),
        id(parts.get(1)),
        builtInType(entry(parts.get(1))),
        word.contains("[]"),
        isMarked && markMeansOptional,
        isMarked && !markMeansOptional);
  }

  private BuiltInType builtInType(List<String> words) {
    int id = Integer.parseInt(words.get(0));
    return id == ENUMERATION
        ? BuiltInType.INT32
        : BuiltInType.fromId(id).orElseGet(() -> builtInType(parent(words)));
  }

  private List<String> parent(List<String> words) {
    return entry(words.get(2));
  }

  private List<String> entry(String id) {
    return requireNonNull(wordsById.get(Integer.parseInt(id)), id);
  }

  private static List<String> after(String keyword, List<String> words) {
    int index = words.indexOf(keyword);
    return index < 0 ? List.of() : words.subList(index + 1, words.size());
  }

  private static NodeId id(String number) {
    return NodeId.of(0, Long.parseLong(number));
  }
}
