package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.Header;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Makes the metadata for a new selection of event fields (EVT-6, EVT-16, EVT-17). */
final class FieldSelection {
  private static final int NEW = -1;

  private final PublishedDataSetDataType dataSet;
  private final DataSetMetaDataType before;
  private final List<SimpleAttributeOperand> oldOperands;
  private final ImmutableList<String> aliases;
  private final ImmutableList<SimpleAttributeOperand> operands;
  private final AddressSpace addressSpace;
  private final EventFieldChecker checker;

  /** For each new field the position of the old one that it continues, or {@link #NEW}. */
  private final int[] predecessors;

  FieldSelection(
      PublishedDataSetDataType dataSet,
      List<SimpleAttributeOperand> oldOperands,
      List<String> aliases,
      List<SimpleAttributeOperand> operands,
      AddressSpace addressSpace) {
    this.dataSet = dataSet;
    this.before = dataSet.dataSetMetaData();
    this.oldOperands = oldOperands;
    this.aliases = ImmutableList.copyOf(aliases);
    this.operands = ImmutableList.copyOf(operands);
    this.addressSpace = addressSpace;
    checker = new EventFieldChecker(dataSet, addressSpace);
    predecessors = new int[operands.size()];
    Arrays.fill(predecessors, NEW);
    pairBy(Lists.transform(before.fields(), FieldMetaData::name), this.aliases);
    pairBy(
        oldOperands.subList(0, Math.min(oldOperands.size(), before.fields().size())),
        this.operands);
  }

  /** Pairs the fields that are still single and have equal keys, each in their order. */
  private <K> void pairBy(List<K> oldKeys, List<K> newKeys) {
    Set<Integer> paired = new HashSet<>(Ints.asList(predecessors));
    Map<K, Deque<Integer>> single = new HashMap<>();
    for (int old = 0; old < oldKeys.size(); old++) {
      if (!paired.contains(old)) {
        single.computeIfAbsent(oldKeys.get(old), key -> new ArrayDeque<>(1)).add(old);
      }
    }
    for (int i = 0; i < predecessors.length; i++) {
      Deque<Integer> candidates = single.get(newKeys.get(i));
      if (predecessors[i] == NEW && candidates != null && !candidates.isEmpty()) {
        predecessors[i] = candidates.remove();
      }
    }
  }

  /**
   * Returns the flags of each field. A Boolean tells of one bit, so a field that stays keeps the
   * others.
   */
  List<Integer> flagsFor(List<Boolean> promotedFields) {
    List<Integer> flags = new ArrayList<>();
    for (boolean promoted : promotedFields) {
      int old = predecessors[flags.size()];
      int others =
          old == NEW ? 0 : before.fields().get(old).fieldFlags() & ~FieldMetaData.PROMOTED_FIELD;
      flags.add(promoted ? others | FieldMetaData.PROMOTED_FIELD : others);
    }
    return flags;
  }

  /** Returns the metadata, which still has the old version. */
  Checked<DataSetMetaDataType> metaData(List<Integer> flags, VersionTime newVersion) {
    return before.hasClass()
        ? fixedByClass(flags)
        : derived(flags, new FieldIds(dataSet.name(), newVersion));
  }

  /** A field whose operand stays is not looked up again, and keeps what a template gave it. */
  private boolean keepsOperand(int position) {
    int old = predecessors[position];
    return old != NEW
        && old < oldOperands.size()
        && oldOperands.get(old).equals(operands.get(position));
  }

  private Checked<DataSetMetaDataType> derived(List<Integer> flags, FieldIds newIds) {
    Header header = new Header(before, addressSpace);
    Set<UUID> ids = new HashSet<>(Lists.transform(before.fields(), FieldMetaData::dataSetFieldId));
    Map<Integer, FieldMetaData> derived = new HashMap<>();
    for (int i = 0; i < operands.size(); i++) {
      if (keepsOperand(i)) {
        continue;
      }
      UUID id =
          predecessors[i] == NEW
              ? newIds.unused(aliases.get(i), ids::contains)
              : before.fields().get(predecessors[i]).dataSetFieldId();
      Checked<DerivedField> field =
          checker.derive(FieldMetaData.builder().dataSetFieldId(id), operands.get(i));
      if (field.isBad()) {
        return Checked.refused(field.result());
      }
      derived.put(i, header.admit(field.value()));
    }
    DataSetMetaDataType described = header.applied();
    List<FieldMetaData> fields = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      FieldMetaData field =
          derived.containsKey(i) ? derived.get(i) : described.fields().get(predecessors[i]);
      fields.add(field.withName(aliases.get(i)).withFieldFlags(flags.get(i)));
    }
    return Checked.of(described.withFields(fields));
  }

  /**
   * A class fixes the fields, and takes any operand that fits. A bad operand is told first
   * (CALL-13).
   */
  private Checked<DataSetMetaDataType> fixedByClass(List<Integer> flags) {
    List<FieldMetaData> fields = before.fields();
    Optional<String> change =
        Lists.transform(fields, FieldMetaData::name).equals(aliases)
                && Lists.transform(fields, FieldMetaData::fieldFlags).equals(flags)
            ? Optional.empty()
            : Optional.of("the selection has other names or flags");
    for (int i = 0; i < operands.size(); i++) {
      FieldMetaData field = i < fields.size() ? fields.get(i) : FieldMetaData.builder().build();
      Result fit = keepsOperand(i) ? Result.GOOD : checker.checkFit(field, operands.get(i));
      if (fit.code().equals(StatusCode.BAD_TYPE_MISMATCH)) {
        change = change.or(() -> Optional.of(fit.reason()));
      } else if (fit.isBad()) {
        return Checked.refused(fit);
      }
    }
    return change.isEmpty()
        ? Checked.of(before)
        : Checked.refused(
            StatusCode.BAD_NOT_WRITABLE,
            RuleId.EVT_17,
            DataSets.hasNoClass(dataSet).reason() + ", and " + change.get());
  }
}
