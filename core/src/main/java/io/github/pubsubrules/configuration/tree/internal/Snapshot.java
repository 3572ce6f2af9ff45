package io.github.pubsubrules.configuration.tree.internal;

import com.google.errorprone.annotations.concurrent.LazyInit;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.internal.Elements;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An indexed configuration that never changes. Snapshots share what did not change between them.
 */
public final class Snapshot extends Tree {
  private final PubSubConfiguration2DataType topLevel;
  private final HashTrie<LiveElement, Entry> entries;
  private final Index index;
  private final Folders folders;
  private final HashTrie<Optional<LiveElement>, Condition> conditions;
  final Counters counters;

  // Threads that race here each assemble an equal, immutable value.
  @LazyInit private @Nullable PubSubConfiguration2DataType configuration;

  Snapshot(WorkingCopy finished, Counters counters) {
    this.topLevel = finished.topLevel();
    this.entries = finished.entries();
    this.index = finished.index();
    this.folders = finished.folders();
    this.conditions = finished.conditions();
    this.counters = counters;
  }

  public static Snapshot of(PubSubConfiguration2DataType configuration) {
    Snapshot snapshot = WorkingCopy.load(configuration).finish();
    snapshot.configuration = configuration;
    return snapshot;
  }

  /** Spares a snapshot that differs from this one only in folders or conditions the assembly. */
  public void lendConfigurationTo(Snapshot other) {
    other.configuration = configuration;
  }

  /** Returns the whole configuration, which is assembled when it is first asked for. */
  public PubSubConfiguration2DataType configuration() {
    PubSubConfiguration2DataType assembled = configuration;
    if (assembled == null) {
      assembled = (PubSubConfiguration2DataType) assemble(topLevel, null, Elements.TOP_KINDS);
      configuration = assembled;
    }
    return assembled;
  }

  @Override
  public PubSubConfiguration2DataType topLevel() {
    return topLevel;
  }

  @Override
  HashTrie<LiveElement, Entry> entries() {
    return entries;
  }

  @Override
  Index index() {
    return index;
  }

  @Override
  public Folders folders() {
    return folders;
  }

  @Override
  HashTrie<Optional<LiveElement>, Condition> conditions() {
    return conditions;
  }
}
