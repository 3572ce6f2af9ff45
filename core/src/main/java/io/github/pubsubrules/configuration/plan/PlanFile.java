package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The file of a plan while it is written, with a reference for each element that is more than a
 * parent.
 */
final class PlanFile {
  /**
   * What a reference does, in the order that CloseAndUpdate must see within one kind: ids are freed
   * before they are taken.
   */
  enum Phase {
    REMOVE(ElementOperation.REMOVE),
    PARK(ElementOperation.MODIFY),
    MODIFY(ElementOperation.MODIFY),
    UNPARK(ElementOperation.MODIFY),
    ADD(ElementOperation.ADD);

    private final ElementOperation operation;

    Phase(ElementOperation operation) {
      this.operation = operation;
    }
  }

  record Step(Phase phase, Entry entry) {
    PubSubConfigurationRefDataType reference() {
      PubSubConfigurationRefDataType.Builder reference =
          PubSubConfigurationRefDataType.builder()
              .configurationMask(entry.path.kind().mask() | phase.operation.mask());
      for (Entry level = entry; level != null; level = level.parent) {
        switch (level.path.kind()) {
          case CONNECTION -> reference.connectionIndex(level.index);
          case WRITER_GROUP, READER_GROUP -> reference.groupIndex(level.index);
          default -> reference.elementIndex(level.index);
        }
      }
      return reference.build();
    }
  }

  /** An element that enters the file once it, or one below it, has a step. */
  static final class Entry {
    final ElementPath path;
    private final @Nullable Entry parent;
    private final Object value;
    private final Map<ElementKind, List<Entry>> children = new EnumMap<>(ElementKind.class);
    private int index = -1;

    Entry(@Nullable Entry parent, ElementPath path, Object value) {
      this.parent = parent;
      this.path = path;
      this.value = value;
    }
  }

  private final Map<ElementKind, List<Entry>> top = new EnumMap<>(ElementKind.class);
  private final List<Step> steps = new ArrayList<>();
  private Result status = Result.GOOD;

  void add(Phase phase, Entry entry) {
    enter(entry);
    steps.add(new Step(phase, entry));
  }

  private void enter(Entry entry) {
    if (entry.index != -1) {
      return;
    }
    if (entry.parent != null) {
      enter(entry.parent);
    }
    List<Entry> siblings =
        (entry.parent == null ? top : entry.parent.children)
            .computeIfAbsent(entry.path.kind(), unused -> new ArrayList<>());
    entry.index = siblings.size();
    siblings.add(entry);
    if (entry.index > Unsigned.MAX_UINT16 && status.isGood()) {
      status =
          Result.refusal(
              StatusCode.BAD_OUT_OF_RANGE,
              RuleId.REF_1,
              entry.path
                  + " would have the index "
                  + entry.index
                  + " in the file, which is no UInt16: make the change in several calls");
    }
  }

  Result status() {
    return status;
  }

  List<Step> steps() {
    return ImmutableList.sortedCopyOf(Comparator.comparing(Step::phase), steps);
  }

  PubSubConfiguration2DataType build(PubSubConfiguration2DataType topLevel) {
    return (PubSubConfiguration2DataType) assemble(topLevel, top);
  }

  private static Object assemble(Object value, Map<ElementKind, List<Entry>> children) {
    Object assembled = value;
    for (Map.Entry<ElementKind, List<Entry>> kind : children.entrySet()) {
      assembled =
          Elements.withChildren(
              assembled,
              kind.getKey(),
              kind.getValue().stream()
                  .map(child -> assemble(child.value, child.children))
                  .toList());
    }
    return assembled;
  }
}
