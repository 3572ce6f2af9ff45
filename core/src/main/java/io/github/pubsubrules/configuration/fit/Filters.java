package io.github.pubsubrules.configuration.fit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.fit.WriterIndex.Plain;
import io.github.pubsubrules.configuration.fit.WriterIndex.Trait;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which writers a reader selects, or misses by one filter (FIT-1, FIT-2, FIT-5). */
final class Filters {
  private static final int MAX_NEAR_MISSES = 3;

  private final Receiver receiver;
  private final Map<Trait, Object> ids = new LinkedHashMap<>();

  /**
   * What else must agree for data to arrive, by which the likeliest of several writers is picked.
   */
  private final Map<Trait, Object> wishes = new LinkedHashMap<>();

  Filters(Receiver receiver) {
    this.receiver = receiver;
    Reader reader = receiver.reader();
    Profile profile = reader.connection().profile();
    if (!reader.publisherId().isNull()) {
      ids.put(
          profile.isUadp() ? Plain.PUBLISHER_ID : Plain.PUBLISHER_TEXT,
          profile.isUadp() ? reader.publisherId() : Words.textOf(reader.publisherId()));
    }
    putUnlessZero(ids, Plain.WRITER_GROUP_ID, reader.value().writerGroupId());
    putUnlessZero(ids, Plain.DATA_SET_WRITER_ID, reader.value().dataSetWriterId());

    Route route = receiver.route();
    wishes.put(Plain.PROFILE, route.profileUri());
    route
        .queue()
        .ifPresent(queue -> wishes.put(TopicPattern.of(queue), TopicPattern.keyOfFilter(queue)));
    if (profile == Profile.UDP_UADP) {
      wishes.put(Plain.PORT, route.url().map(Url::port));
    }
    if (profile == Profile.UDP_UADP && route.url().filter(Url::isUnicast).isPresent()) {
      wishes.put(Plain.IS_MULTICAST, false);
    } else {
      wishes.put(Plain.URL, route.url());
    }
    if (!reader.dataSetClassId().equals(Guids.NULL)) {
      wishes.put(Plain.DATA_SET_CLASS_ID, reader.dataSetClassId());
    }
    putUnlessZero(wishes, Plain.NETWORK_MESSAGE_NUMBER, reader.uadp().networkMessageNumber());
    putUnlessZero(wishes, Plain.DATA_SET_OFFSET, reader.uadp().dataSetOffset());
  }

  private static void putUnlessZero(Map<Trait, Object> filters, Trait trait, int value) {
    if (value != 0) {
      filters.put(trait, value);
    }
  }

  List<Sender> select(WriterIndex index) {
    return index.findClosest(ids, wishes);
  }

  /** Returns the finding on a reader that selects no writer. */
  FitFinding explainMiss(WriterIndex index) {
    Map<Party, String> misses = new LinkedHashMap<>();
    int total = 0;
    if (ids.containsKey(Plain.PUBLISHER_ID)) {
      Map<Trait, Object> anyType = without(Plain.PUBLISHER_ID);
      anyType.put(Plain.PUBLISHER_TEXT, Words.textOf(receiver.reader().publisherId()));
      total = note(misses, index.findClosest(anyType, wishes), Plain.PUBLISHER_ID);
    }
    // The same number in another type is the answer, and other near misses would only distract.
    boolean differsInType = total > 0;
    for (Trait id : differsInType ? Set.<Trait>of() : ids.keySet()) {
      total += note(misses, index.findClosest(without(id), wishes), id);
    }
    String wanted = ids.keySet().stream().map(this::wanted).collect(joining(" and "));
    String reason =
        (ids.isEmpty() ? "there are only writers of actions" : "no writer has " + wanted)
            + (misses.isEmpty() ? "" : "; " + Words.list(List.copyOf(misses.values()), total));
    String remedy =
        differsInType
            ? "give both the same type, since UADP compares it too"
            : misses.isEmpty()
                ? "none misses by one filter alone, so add the publisher's configuration or copy its ids"
                : "copy that id to the reader";
    return ImmutableFitFinding.of(
        RuleId.FIT_5, true, true, receiver.party(), misses.keySet(), reason, remedy);
  }

  private Map<Trait, Object> without(Trait id) {
    Map<Trait, Object> rest = new LinkedHashMap<>(ids);
    rest.remove(id);
    return rest;
  }

  private static int note(Map<Party, String> misses, List<Sender> found, Trait id) {
    found.stream()
        .limit(MAX_NEAR_MISSES - misses.size())
        .forEach(
            sender ->
                misses.put(
                    sender.party(),
                    sender.party()
                        + " has "
                        + describe(
                            id,
                            id == Plain.PUBLISHER_TEXT
                                ? sender.writer().publisherId()
                                : id.of(sender))));
    return found.size();
  }

  private String wanted(Trait id) {
    return describe(
        id,
        id == Plain.PUBLISHER_TEXT ? receiver.reader().publisherId() : requireNonNull(ids.get(id)));
  }

  private static String describe(Trait id, Object value) {
    return (id == Plain.WRITER_GROUP_ID
            ? "the WriterGroupId "
            : id == Plain.DATA_SET_WRITER_ID ? "the DataSetWriterId " : "the PublisherId ")
        + (value instanceof Variant publisherId ? ShownValue.of(publisherId) : value);
  }
}
