package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.files.internal.CodecException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the URIs in a file that is being read into indices. A metadata that lists a URI gives its
 * own index. Any other comes from the file's table, which grows by the URIs that it lacks.
 *
 * <p>A table may follow what uses it. The file is then read again, with the tables known.
 */
final class Namespaces {
  static final String STANDARD = "http://opcfoundation.org/UA/";
  private static final int MAX_INDEX = 0xFFFF;

  private static final class Table {
    final int number;
    final @Nullable Table outer;
    final List<String> uris = new ArrayList<>();
    final Map<String, Integer> indices = new HashMap<>();
    boolean wasAsked;

    Table(int number, @Nullable Table outer) {
      this.number = number;
      this.outer = outer;
    }

    void add(String uri) {
      uris.add(uri);
      indices.putIfAbsent(uri, lastIndex());
    }

    /** Some tools start a file's table with namespace 0, which moves no index. */
    int lastIndex() {
      return uris.size()
          - (outer == null && !uris.isEmpty() && uris.get(0).equals(STANDARD) ? 1 : 0);
    }
  }

  /** The tables that came too late, by their number in the order of the file. */
  private final Map<Integer, List<String>> late;

  private final boolean isSecondPass;
  private final BitSet usedIndices = new BitSet();
  private final Table file;
  private Table current;
  private int tables;
  private int listed;

  Namespaces() {
    this(new HashMap<>());
  }

  private Namespaces(Map<Integer, List<String>> late) {
    this.late = late;
    isSecondPass = !late.isEmpty();
    file = new Table(tables++, null);
    current = file;
    fill(late.getOrDefault(file.number, List.of()));
  }

  /** Returns what to read the file again with, if a table came too late. */
  Optional<Namespaces> forSecondPass() {
    return late.isEmpty() || isSecondPass ? Optional.empty() : Optional.of(new Namespaces(late));
  }

  void enterMetaData() {
    current = new Table(tables++, current);
    if (isSecondPass) {
      fill(late.getOrDefault(current.number, List.of()));
    }
  }

  void leaveMetaData() {
    current = requireNonNull(current.outer);
  }

  /** Takes the member Namespaces of the file or metadata that is being read. */
  void list(List<String> uris) {
    if (current.wasAsked && !uris.isEmpty()) {
      late.put(current.number, uris);
    } else if (!late.containsKey(current.number) && !uris.isEmpty()) {
      fill(uris);
    }
  }

  private void fill(List<String> uris) {
    uris.forEach(current::add);
    listed = current == file ? file.lastIndex() : listed;
  }

  /** Records an index that the file gives as a number. */
  void use(int index) {
    if (current == file || current.uris.isEmpty()) {
      usedIndices.set(index);
    }
  }

  int indexOf(String uri) {
    if (uri.equals(STANDARD)) {
      return 0;
    }
    current.wasAsked = true;
    Integer own = current.indices.get(uri);
    if (own != null) {
      return own;
    }
    file.wasAsked = true;
    if (!file.indices.containsKey(uri)) {
      checkArgument(file.uris.size() < MAX_INDEX, "it has more than %s namespaces", MAX_INDEX);
      file.add(uri);
    }
    return requireNonNull(file.indices.get(uri));
  }

  /** Returns the file's table, with the URIs that it did not list. */
  List<String> ofFile() {
    int clash = usedIndices.nextSetBit(listed + 1);
    if (clash > 0 && clash <= file.lastIndex()) {
      throw new CodecException(
          "it uses the index %s and the URI %s, and lists neither: add them to Namespaces"
              .formatted(
                  clash, quote(file.uris.get(clash - 1 + file.uris.size() - file.lastIndex()))));
    }
    return file.uris;
  }
}
