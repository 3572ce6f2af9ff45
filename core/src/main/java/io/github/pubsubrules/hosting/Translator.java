package io.github.pubsubrules.hosting;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.mapping.internal.Rewriter;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass of a {@link NamespaceTranslation} over a file whose header starts with index 1. */
final class Translator extends Rewriter {
  private static final NodeId METADATA = NodeId.of(0, 14523);
  private static final String ACTION_METADATA = "RequestDataSetMetaData";
  private static final String NAMESPACES = "Namespaces";
  private static final ImmutableMap<Class<?>, ElementKind> KINDS =
      Maps.uniqueIndex(
          Arrays.asList(ElementKind.values()), kind -> Elements.stub(kind, "").getClass());

  private final UABinaryFileDataType file;
  private final List<String> header;
  private final Map<String, Integer> hostIndices = new HashMap<>();
  private final boolean anyIndexMoves;
  private final Set<Result> problems = new LinkedHashSet<>();
  private @Nullable IndexFreeEncodings indexFree;
  private @Nullable ElementPath path;

  Translator(UABinaryFileDataType file, List<String> hostUris) {
    this.file = file;
    header = file.namespaces();
    for (int index = Math.min(hostUris.size() - 1, Unsigned.MAX_UINT16); index >= 0; index--) {
      hostIndices.put(hostUris.get(index), index);
    }
    // A namespace that is merely gone from the end leaves its index to no other.
    anyIndexMoves =
        IntStream.rangeClosed(1, header.size())
            .anyMatch(
                index ->
                    moves(index)
                        && (index < hostUris.size() || hostIndices.containsKey(uri(index))));
  }

  PubSubConfiguration2DataType translate() {
    return IntStream.rangeClosed(1, header.size()).anyMatch(this::moves)
        ? (PubSubConfiguration2DataType) rewrite(file.body())
        : file.body();
  }

  List<Result> problems() {
    return List.copyOf(problems);
  }

  private boolean isListed(int index) {
    return index > 0 && index <= header.size();
  }

  private String uri(int listedIndex) {
    return header.get(listedIndex - 1);
  }

  private boolean moves(int index) {
    return isListed(index) && hostIndices.getOrDefault(uri(index), -1) != index;
  }

  @CanIgnoreReturnValue
  private int hostIndex(int index) {
    if (!isListed(index)) {
      return index;
    }
    Integer found = hostIndices.get(uri(index));
    if (found == null) {
      report(
          StatusCode.BAD_NOT_FOUND,
          "needs the namespace " + quote(uri(index)) + ", which the server does not have");
    }
    return found == null ? index : found;
  }

  private void report(StatusCode code, String predicate) {
    problems.add(
        Result.refusal(
            code, RuleId.FILE_5, (path == null ? "the configuration" : path) + " " + predicate));
  }

  @Override
  protected Object rewrite(Object value) {
    if (value instanceof DataSetMetaDataType metaData) {
      return metaData.withNamespaces(continued(metaData.namespaces(), metaData));
    }
    if (value instanceof ExtensionObject structure) {
      return rewriteDecoded(structure, this::translateStructure);
    }
    ElementKind kind = KINDS.get(value.getClass());
    if (kind != null) {
      return translateElement(kind, value);
    }
    int index = Indices.of(value);
    return moves(index) ? Indices.with(value, hostIndex(index)) : rewriteParts(value);
  }

  private Object translateElement(ElementKind kind, Object element) {
    ElementPath parent = path;
    String name = Elements.name(element);
    path = parent == null ? ElementPath.of(kind, name) : parent.child(kind, name);
    Object translated = rewriteParts(element);
    path = parent;
    return translated;
  }

  private ExtensionObject translateStructure(ExtensionObject structure) {
    if (structure.form() == ExtensionObject.Form.DECODED) {
      if (structure.typeId().equals(METADATA)) {
        return withContinuedTable(structure, structure);
      }
      // An action's methods use the table of its request (6.2.3.10.5).
      Optional<ExtensionObject> request =
          structure.member(ACTION_METADATA).scalar(ExtensionObject.class);
      if (request.isPresent()) {
        return withMember(
            structure,
            ACTION_METADATA,
            Variant.of(BuiltInType.EXTENSION_OBJECT, withContinuedTable(request.get(), structure)));
      }
    } else if (anyIndexMoves && structure.body().length() > 0 && !isIndexFree(structure)) {
      report(
          StatusCode.BAD_NOT_SUPPORTED,
          "has a structure in the encoding "
              + Text.show(structure.typeId())
              + " that cannot be read, so the namespace indices in it cannot be moved");
    }
    Object translated = rewriteParts(structure);
    int index = Indices.of(structure);
    return (ExtensionObject)
        (moves(index) ? Indices.with(translated, hostIndex(index)) : translated);
  }

  private boolean isIndexFree(ExtensionObject encoded) {
    if (indexFree == null) {
      indexFree = new IndexFreeEncodings(file);
    }
    return indexFree.contains(encoded.typeId());
  }

  private ExtensionObject withContinuedTable(ExtensionObject metaData, ExtensionObject user) {
    List<String> own =
        ImmutableList.copyOf(
            Iterables.filter(metaData.member(NAMESPACES).elements(), String.class));
    List<String> table = continued(own, user);
    return table.size() == own.size()
        ? metaData
        : withMember(metaData, NAMESPACES, Variant.ofArray(BuiltInType.STRING, table));
  }

  private static ExtensionObject withMember(ExtensionObject structure, String name, Variant value) {
    return rewriteMembers(structure, (each, old) -> each.equals(name) ? value : old);
  }

  /** Returns a metadata's table, with as much of the header as keeps each index's meaning. */
  private List<String> continued(List<String> own, Object user) {
    int needed = own.size();
    if (needed < header.size()) {
      for (int index : Indices.in(user)) {
        if (index > own.size() && moves(index)) {
          hostIndex(index);
          needed = Math.max(needed, index);
        }
      }
    }
    return needed == own.size()
        ? own
        : ImmutableList.copyOf(Iterables.concat(own, header.subList(own.size(), needed)));
  }
}
