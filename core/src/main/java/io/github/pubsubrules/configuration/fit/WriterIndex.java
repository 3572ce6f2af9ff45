package io.github.pubsubrules.configuration.fit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.check.internal.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the writers that have some traits. It keeps a table for each combination of traits that is
 * asked for.
 */
final class WriterIndex {
  /**
   * Readers' wildcards can ask for any number of combinations, and each table holds every writer.
   */
  private static final int MAX_TABLES = 256;

  /** Something that a reader can ask of a writer. Equal traits give equal values. */
  interface Trait {
    Object of(Sender sender);
  }

  /** The traits that need no parameter. */
  enum Plain implements Trait {
    PUBLISHER_ID,
    PUBLISHER_TEXT,
    WRITER_GROUP_ID,
    DATA_SET_WRITER_ID,
    PROFILE,
    URL,
    PORT,
    IS_MULTICAST,
    DATA_SET_CLASS_ID,
    NETWORK_MESSAGE_NUMBER,
    DATA_SET_OFFSET;

    @Override
    public Object of(Sender sender) {
      Writer writer = sender.writer();
      Optional<Url> url = sender.route().url();
      return switch (this) {
        case PUBLISHER_ID -> writer.publisherId();
        case PUBLISHER_TEXT -> Words.textOf(writer.publisherId());
        case WRITER_GROUP_ID -> writer.group().writerGroupId();
        case DATA_SET_WRITER_ID -> writer.value().dataSetWriterId();
        case PROFILE -> sender.route().profileUri();
        case URL -> url;
        case PORT -> url.map(Url::port);
        case IS_MULTICAST -> url.filter(known -> known.cast() == Url.Cast.MULTICAST).isPresent();
        case DATA_SET_CLASS_ID -> writer.dataSetClassId();
        case NETWORK_MESSAGE_NUMBER -> writer.uadp().networkMessageNumber();
        case DATA_SET_OFFSET -> writer.uadp().dataSetOffset();
      };
    }
  }

  private final List<Sender> senders;
  private final Map<List<Trait>, Map<List<Object>, List<Sender>>> tables = new HashMap<>();

  WriterIndex(List<Sender> senders) {
    this.senders = senders;
  }

  /** Returns the writers that have all these values, in the order of their configurations. */
  List<Sender> find(Map<Trait, Object> wanted) {
    if (tables.size() == MAX_TABLES) {
      tables.clear();
    }
    return tables
        .computeIfAbsent(ImmutableList.copyOf(wanted.keySet()), this::tableOf)
        .getOrDefault(ImmutableList.copyOf(wanted.values()), ImmutableList.of());
  }

  /** Returns those writers, narrowed by each wish in turn that some of them meet. */
  List<Sender> findClosest(Map<Trait, Object> wanted, Map<Trait, Object> wishes) {
    List<Sender> found = find(wanted);
    Map<Trait, Object> met = new LinkedHashMap<>(wanted);
    for (Map.Entry<Trait, Object> wish : wishes.entrySet()) {
      if (found.size() <= 1) {
        break;
      }
      met.put(wish.getKey(), wish.getValue());
      List<Sender> narrowed = find(met);
      if (narrowed.isEmpty()) {
        met.remove(wish.getKey());
      } else {
        found = narrowed;
      }
    }
    return found;
  }

  private Map<List<Object>, List<Sender>> tableOf(List<Trait> traits) {
    Map<List<Object>, List<Sender>> table = new HashMap<>();
    for (Sender sender : senders) {
      table
          .computeIfAbsent(
              ImmutableList.copyOf(Lists.transform(traits, trait -> trait.of(sender))),
              key -> new ArrayList<>(1))
          .add(sender);
    }
    return table;
  }
}
