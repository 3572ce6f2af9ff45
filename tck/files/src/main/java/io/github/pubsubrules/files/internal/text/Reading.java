package io.github.pubsubrules.files.internal.text;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.FileCodec;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One pass over a text file: where it is, what it has cost, and what it has tolerated. */
final class Reading {
  private static final int MAX_NOTES = 100;

  private static final class Note {
    final String firstPlace;
    int count;

    Note(String firstPlace) {
      this.firstPlace = firstPlace;
    }
  }

  final Budget budget = new Budget();
  final Trail trail = new Trail();
  final Namespaces namespaces;
  private final Map<String, Note> notes = new LinkedHashMap<>();
  private Supplier<String> position = () -> position(1, 1);

  Reading(Namespaces namespaces) {
    this.namespaces = namespaces;
  }

  static String position(int line, int column) {
    return "line " + line + ", column " + column;
  }

  /** Takes what tells the parser's line and column. */
  void follow(Supplier<String> parser) {
    position = parser;
  }

  private String place(String position) {
    String member = trail.toString();
    return member.isEmpty() ? position : position + ", " + member;
  }

  /** Adds the place at hand to the reason for a refusal. */
  CodecException refusal(IllegalArgumentException cause) {
    String reason = place(position.get()) + ": " + cause.getMessage();
    return cause instanceof CodecException refusal && refusal.isPastLimit()
        ? CodecException.pastLimit(reason)
        : new CodecException(reason);
  }

  /** Refuses what the parser could not read. */
  CodecException malformed(String position, String format, String parsersWords) {
    return new CodecException(
        "%s: it is not well-formed %s: %s"
            .formatted(place(position), format, Text.show(parsersWords)));
  }

  /** Records something that is tolerated. A cause that repeats is counted. */
  void note(String cause) {
    String key =
        notes.size() < MAX_NOTES || notes.containsKey(cause) ? cause : "further notes are left out";
    notes.computeIfAbsent(key, unused -> new Note(place(position.get()))).count++;
  }

  ImmutableList<String> notes() {
    ImmutableList.Builder<String> lines = ImmutableList.builder();
    notes.forEach(
        (cause, note) ->
            lines.add(
                note.firstPlace
                    + ": "
                    + cause
                    + (note.count == 1 ? "" : " (" + note.count + " places)")));
    return lines.build();
  }

  /**
   * Returns the value class that a place holds a standard structure in, or else its decoded form.
   */
  Layout choose(Layout decoded, List<Layout> classes) {
    for (Layout layout : classes) {
      if (layout.name().equals(decoded.name())) {
        if (layout == ClassLayouts.OLDER_CONFIGURATION) {
          note(FileCodec.OLDER_BODY);
        } else if (layout == ClassLayouts.CONNECTION) {
          note("it is a single connection, so it has no data sets");
        }
        return layout;
      }
    }
    if (classes == ClassLayouts.ROOTS || classes == ClassLayouts.BODIES) {
      throw wrongType(decoded.name());
    }
    if (decoded.structure().type().isAbstract()) {
      note(decoded.name() + " is abstract, and should have no instance");
    }
    return decoded;
  }

  /** Starts one of a few members, and returns the bits of those that have been seen. */
  int enter(String owner, List<String> names, String name, int seen) {
    trail.enter(name);
    int index = names.indexOf(name);
    if (index < 0) {
      throw Members.unknown(owner, name, names);
    }
    if ((seen & 1 << index) != 0) {
      throw Members.twice();
    }
    return seen | 1 << index;
  }

  static CodecException wrongType(String found) {
    return new CodecException(
        "it holds the wrong type: " + found + ", not PubSubConfiguration2DataType");
  }

  /** Returns a Variant, given its elements. */
  static Variant variant(BuiltInType type, List<?> elements, List<?> dimensions) {
    return dimensions.isEmpty()
        ? Variant.ofArray(type, elements)
        : Variant.ofMatrix(
            type, elements, Lists.transform(dimensions, length -> ((Long) length).intValue()));
  }

  /** Returns the file that a root stands for. */
  static UABinaryFileDataType file(Object root) {
    if (root instanceof PubSubConnectionDataType connection) {
      return file(PubSubConfiguration2DataType.builder().addConnections(connection).build());
    }
    if (root instanceof PubSubConfiguration2DataType configuration) {
      return UABinaryFileDataType.of(configuration);
    }
    if (root instanceof UABinaryFileDataType file) {
      return file;
    }
    throw wrongType(describe(root));
  }

  static String describe(Object value) {
    if (value instanceof Variant variant) {
      return variant.type() + (variant.isArray() ? " array" : " value");
    }
    NodeId typeId = ((ExtensionObject) value).typeId();
    return typeId.isNull() ? "null" : "an encoded or unknown structure " + Text.show(typeId);
  }
}
