package io.github.pubsubrules.configuration.check;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Mask;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rules on where a UADP group's writers lie in its network messages (SET-22 to SET-26). */
final class PlacementRules {
  /** What fits one Ethernet frame over IPv4, and so any stack's default size. */
  private static final long ONE_FRAME = 1472;

  private static final long SIGNATURE = 32;

  /** A writer's message: its size is exact, or else the least. */
  private record Slot(Writer writer, int number, int offset, long size, boolean isExact) {
    String name() {
      return Text.quote(writer.value().name());
    }
  }

  private final Report report;
  private final WriterGroup group;
  private final Mask network;
  private final long header;
  private final int ordering;
  private final boolean isFixed;
  private final List<Slot> slots;

  private PlacementRules(Report report, WriterGroup group, Mask network, List<Slot> slots) {
    this.report = report;
    this.group = group;
    this.network = network;
    this.slots = slots;
    header = UadpSizes.networkHeader(group, network);
    ordering = UadpSettings.of(group.value()).dataSetOrdering();
    isFixed = !network.has(UadpNetworkMessageContentMask.PAYLOAD_HEADER);
  }

  static void on(Report report, WriterGroup group, DataSets dataSets) {
    List<Slot> slots =
        group.writers().stream()
            .filter(writer -> writer.masks().message().isPresent())
            .map(writer -> slotOf(report.on(writer.path()), writer, dataSets))
            .toList();
    // Once the mask is mended, the header and the kind of layout may be others.
    group
        .network()
        .filter(mask -> !report.isBlamed(mask.kind().member()))
        .ifPresent(mask -> new PlacementRules(report, group, mask, slots).check());
  }

  private static Slot slotOf(Report report, Writer writer, DataSets dataSets) {
    UadpDataSetWriterMessageDataType settings = writer.uadp();
    long least = UadpSizes.leastMessage(writer, dataSets);
    int configured = settings.configuredSize();
    if (configured != 0 && configured < least) {
      report.advise(
          RuleId.SET_25,
          "the ConfiguredSize is "
              + configured
              + ", but a message takes at least "
              + least
              + " bytes, so each would be sent as invalid",
          "raise it, or set it to 0");
    }
    return new Slot(
        writer,
        settings.networkMessageNumber(),
        settings.dataSetOffset(),
        configured == 0 ? least : configured,
        configured != 0 || UadpSizes.exactMessage(writer, dataSets).isPresent());
  }

  private void check() {
    if (isFixed) {
      slots.forEach(this::onFixedSlot);
      if (slots.size() > 1
          && ordering == DataSetOrderingType.UNDEFINED
          && slots.stream().anyMatch(slot -> slot.offset == 0)
          && !report.isBlamed(LayoutRules.ORDERING)) {
        report.advise(
            RuleId.SET_22,
            "without a PayloadHeader, its "
                + slots.size()
                + " writers have neither a DataSetOrdering nor a DataSetOffset each",
            "set AscendingWriterId, or give each writer its offset");
      }
      onNumbers();
    }
    slots.forEach(this::onOffset);
    Multimaps.index(slots, Slot::number)
        .asMap()
        .forEach(
            (number, together) -> {
              if (number != 0) {
                onPinned(
                    number,
                    together.stream()
                        .filter(slot -> slot.offset != 0)
                        .sorted(Comparator.comparingInt(Slot::offset))
                        .toList());
              }
              if (isFixed) {
                boolean areApart =
                    number == 0 || ordering == DataSetOrderingType.ASCENDING_WRITER_ID_SINGLE;
                onSize(
                    areApart
                        ? together.stream()
                            .mapToLong(slot -> sizeOf(List.of(slot)))
                            .max()
                            .orElseThrow()
                        : sizeOf(together));
              }
            });
  }

  private void onFixedSlot(Slot slot) {
    Writer writer = slot.writer;
    Report here = report.on(writer.path());
    if (!slot.isExact && UadpSizes.canVary(writer) && !here.isBlamed(Mask.Kind.FIELD.member())) {
      here.advise(
          RuleId.SET_22,
          "without a PayloadHeader the layout is fixed, but with the "
              + writer.masks().field()
              + " the size of its messages can vary",
          "set RawData or a ConfiguredSize, or send the PayloadHeader");
    }
    if (writer.value().keyFrameCount() != 1 && !here.isBlamed(LayoutRules.KEY_FRAME_COUNT)) {
      here.advise(
          RuleId.SET_22,
          "without a PayloadHeader the layout is fixed, but with the KeyFrameCount "
              + writer.value().keyFrameCount()
              + " not every message is a key frame",
          "set it to 1, or send the PayloadHeader");
    }
  }

  private void onNumbers() {
    List<Integer> numbers = Lists.transform(slots, Slot::number);
    Set<Integer> distinct = new HashSet<>(numbers);
    String given =
        "the NetworkMessageNumber is "
            + Words.list(Lists.transform(slots, slot -> slot.number + " for " + slot.name()));
    boolean areSingle = ordering == DataSetOrderingType.ASCENDING_WRITER_ID_SINGLE;
    if (slots.size() < group.writers().size()) {
      return;
    }
    if (fitsOneMessage()) {
      if (distinct.stream().anyMatch(number -> number != 1)) {
        report.breach(
            RuleId.SET_23,
            "the fixed layout fits one network message, but " + given,
            "set it to 1 for every writer");
      }
    } else if (distinct.stream().anyMatch(number -> number == 0 || number > distinct.size())
        || (areSingle && distinct.size() < slots.size())) {
      report.breach(
          RuleId.SET_23,
          "the layout is fixed, but " + given,
          "number the network messages from 1 without gaps"
              + (areSingle ? ", one for each writer" : ""));
    } else if (distinct.size() > 1
        && !network.has(UadpNetworkMessageContentMask.NETWORK_MESSAGE_NUMBER)) {
      report.breach(
          RuleId.SET_23,
          "the fixed layout takes "
              + distinct.size()
              + " network messages, but the "
              + network
              + " does not tell them apart",
          "set 0x12 (GroupHeader, NetworkMessageNumber)");
    }
  }

  /** Returns whether it is certain that one network message holds every writer. */
  private boolean fitsOneMessage() {
    long max = group.value().maxNetworkMessageSize();
    return slots.size() == 1
        || (ordering != DataSetOrderingType.ASCENDING_WRITER_ID_SINGLE
            && whyApart(slots).isEmpty()
            && slots.stream().allMatch(Slot::isExact)
            && header + total(slots) + (group.security().isSecured() ? SIGNATURE : 0)
                <= (max == 0 ? ONE_FRAME : max));
  }

  /** Returns why several writers cannot share a network message, if they cannot. */
  private Optional<String> whyApart(List<Slot> several) {
    if (network.has(UadpNetworkMessageContentMask.PROMOTED_FIELDS)) {
      return Optional.of("with PromotedFields a network message holds one writer's");
    }
    return network.has(UadpNetworkMessageContentMask.DATA_SET_CLASS_ID)
            && several.stream().map(slot -> slot.writer.dataSetClassId()).distinct().count() > 1
        ? Optional.of("their data sets differ in the DataSetClassId that its header carries")
        : Optional.empty();
  }

  private void onOffset(Slot slot) {
    Report here = report.on(slot.writer.path());
    if (slot.offset == 0) {
      if (isFixed) {
        here.advise(
            RuleId.SET_24,
            "the layout is fixed, but the DataSetOffset 0 says that its place is not",
            "state the offset, counting the network header of " + header + " bytes");
      }
    } else if (slot.offset < header) {
      here.advise(
          RuleId.SET_24,
          "the DataSetOffset "
              + slot.offset
              + " lies inside the network header of "
              + header
              + " bytes",
          "count from the start of the network message");
    } else if (slot.number == 0 && !isFixed) {
      here.advise(
          RuleId.SET_24,
          "the DataSetOffset "
              + slot.offset
              + " comes with the NetworkMessageNumber 0, so its place is not fixed",
          "set both, or neither");
    }
  }

  private void onPinned(int number, List<Slot> byOffset) {
    if (byOffset.size() < 2) {
      return;
    }
    whyApart(byOffset)
        .ifPresent(
            cause ->
                report.breach(
                    RuleId.SET_26,
                    Words.list(Lists.transform(byOffset, Slot::name))
                        + " are pinned to network message "
                        + number
                        + ", but "
                        + cause,
                    "give them different NetworkMessageNumbers, or clear that bit"));
    Slot longest = byOffset.get(0);
    for (Slot slot : byOffset.subList(1, byOffset.size())) {
      long end = longest.offset + longest.size;
      if (slot.offset < end) {
        report
            .on(slot.writer.path())
            .advise(
                RuleId.SET_24,
                "the DataSetOffset "
                    + slot.offset
                    + " lies inside the message of "
                    + longest.name()
                    + ", which takes "
                    + longest.size
                    + " bytes from "
                    + longest.offset,
                "move it to " + end + " or later");
      }
      if (slot.offset + slot.size > end) {
        longest = slot;
      }
    }
  }

  private void onSize(long size) {
    long max = group.value().maxNetworkMessageSize();
    if (max != 0 && size > max) {
      report.advise(
          RuleId.SET_25,
          "a network message of the fixed layout takes at least "
              + size
              + " bytes, but the MaxNetworkMessageSize is "
              + max,
          "raise that, or spread the data over more network messages");
    }
  }

  private long sizeOf(Collection<Slot> together) {
    return together.stream()
        .mapToLong(slot -> slot.offset + slot.size)
        .reduce(header + total(together), Math::max);
  }

  private static long total(Collection<Slot> slots) {
    return slots.stream().mapToLong(Slot::size).sum();
  }
}
