package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.tck.properties.ModelRefusal.Cause;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How the model reads a reference (REF). */
record ModelReference(PubSubConfigurationRefDataType wire) {
  private static final Map<Long, ElementKind> KINDS =
      Map.of(
          0x10L,
          WRITER,
          0x20L,
          READER,
          0x40L,
          WRITER_GROUP,
          0x80L,
          READER_GROUP,
          0x100L,
          CONNECTION,
          0x200L,
          PUBLISHED_DATA_SET,
          0x400L,
          SUBSCRIBED_DATA_SET,
          0x800L,
          SECURITY_GROUP,
          0x1000L,
          PUSH_TARGET);

  boolean adds() {
    return (wire.configurationMask() & 0x1) != 0;
  }

  boolean matches() {
    return (wire.configurationMask() & 0x2) != 0;
  }

  boolean modifies() {
    return (wire.configurationMask() & 0x4) != 0;
  }

  boolean removes() {
    return (wire.configurationMask() & 0x8) != 0;
  }

  private ElementKind kind() {
    return KINDS.get(wire.configurationMask() & 0x1FF0);
  }

  /** The element that the kind and the used indices point to, however malformed the rest is. */
  Optional<Element> target(Element file) {
    return kind() == null ? Optional.empty() : find(file, kind());
  }

  private Optional<Element> find(Element file, ElementKind kind) {
    return switch (kind) {
      case CONNECTION -> at(file, kind, wire.connectionIndex());
      case WRITER_GROUP, READER_GROUP ->
          find(file, CONNECTION).flatMap(c -> at(c, kind, wire.groupIndex()));
      case WRITER -> find(file, WRITER_GROUP).flatMap(g -> at(g, kind, wire.elementIndex()));
      case READER -> find(file, READER_GROUP).flatMap(g -> at(g, kind, wire.elementIndex()));
      default -> at(file, kind, wire.elementIndex());
    };
  }

  private static Optional<Element> at(Element parent, ElementKind kind, int index) {
    return parent.children(kind).stream().skip(index).findFirst();
  }

  /** The element of a reference that keeps REF-1 to REF-4. */
  Element resolve(Element file) {
    long mask = wire.configurationMask();
    Cause.KIND_OR_OPERATIONS.when(kind() == null || Long.bitCount(mask & 0xD) > 1);
    Cause.NO_OR_UNKNOWN_OPERATION.when(
        (mask & 0xF) == 0 || mask > 0x1FFF || (matches() && (modifies() || removes())));
    Cause.MATCH_ON_OTHER_KIND.when(
        matches() && !List.of(CONNECTION, WRITER_GROUP, READER_GROUP).contains(kind()));
    Cause.UNUSED_INDEX.when(
        switch (kind()) {
          case WRITER, READER -> false;
          case WRITER_GROUP, READER_GROUP -> wire.elementIndex() != 0;
          case CONNECTION -> wire.elementIndex() != 0 || wire.groupIndex() != 0;
          default -> wire.connectionIndex() != 0 || wire.groupIndex() != 0;
        });
    return target(file).orElseThrow(Cause.OUTSIDE_THE_FILE::refusal);
  }

  /** The place in the order of UPD-1 and UPD-2. */
  int turn() {
    int rank =
        kind() == null
            ? 0
            : switch (kind()) {
              case SECURITY_GROUP -> 1;
              case PUSH_TARGET -> 2;
              case PUBLISHED_DATA_SET -> 3;
              case SUBSCRIBED_DATA_SET -> 4;
              case CONNECTION -> 5;
              case WRITER_GROUP, READER_GROUP -> 6;
              case WRITER, READER -> 7;
            };
    return removes() ? -rank : rank;
  }
}
