package io.github.pubsubrules.call;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * The most that a host allows, such as 100 fields in a data set. 0, the default, means no limit.
 */
@Value.Immutable
@ValueStyle
public abstract class Limits {
  Limits() {}

  /** Returns no limits. */
  public static Limits none() {
    return builder().build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableLimits.builder();
  }

  /** Returns the most fields in a published data set. */
  @Value.Default
  public long maxFieldsPerDataSet() {
    return 0;
  }

  /** Returns the most targets in one list. */
  @Value.Default
  public long maxTargetVariables() {
    return 0;
  }

  /** Returns the most connections. */
  @Value.Default
  public long maxPubSubConnections() {
    return 0;
  }

  /** Returns the most writer groups in all. */
  @Value.Default
  public long maxWriterGroups() {
    return 0;
  }

  /** Returns the most reader groups in all. */
  @Value.Default
  public long maxReaderGroups() {
    return 0;
  }

  /** Returns the most writers in all. */
  @Value.Default
  public long maxDataSetWriters() {
    return 0;
  }

  /** Returns the most readers in all. */
  @Value.Default
  public long maxDataSetReaders() {
    return 0;
  }

  /** Returns the most writers in one group. */
  @Value.Default
  public long maxDataSetWritersPerGroup() {
    return 0;
  }

  /** Returns the most published data sets. */
  @Value.Default
  public long maxPublishedDataSets() {
    return 0;
  }

  /** Returns the most standalone subscribed data sets. */
  @Value.Default
  public long maxStandaloneSubscribedDataSets() {
    return 0;
  }

  /** Returns the most security groups. */
  @Value.Default
  public long maxSecurityGroups() {
    return 0;
  }

  /** Returns the most push targets. */
  @Value.Default
  public long maxPushTargets() {
    return 0;
  }

  /** Returns the most handles of the configuration file that are open at once. */
  @Value.Default
  public long maxOpenFileHandles() {
    return 0;
  }

  /** Returns a copy with another {@link #maxFieldsPerDataSet()}. */
  public abstract Limits withMaxFieldsPerDataSet(long maxFieldsPerDataSet);

  /** Returns a copy with another {@link #maxTargetVariables()}. */
  public abstract Limits withMaxTargetVariables(long maxTargetVariables);

  /** Returns a copy with another {@link #maxPubSubConnections()}. */
  public abstract Limits withMaxPubSubConnections(long maxPubSubConnections);

  /** Returns a copy with another {@link #maxWriterGroups()}. */
  public abstract Limits withMaxWriterGroups(long maxWriterGroups);

  /** Returns a copy with another {@link #maxReaderGroups()}. */
  public abstract Limits withMaxReaderGroups(long maxReaderGroups);

  /** Returns a copy with another {@link #maxDataSetWriters()}. */
  public abstract Limits withMaxDataSetWriters(long maxDataSetWriters);

  /** Returns a copy with another {@link #maxDataSetReaders()}. */
  public abstract Limits withMaxDataSetReaders(long maxDataSetReaders);

  /** Returns a copy with another {@link #maxDataSetWritersPerGroup()}. */
  public abstract Limits withMaxDataSetWritersPerGroup(long maxDataSetWritersPerGroup);

  /** Returns a copy with another {@link #maxPublishedDataSets()}. */
  public abstract Limits withMaxPublishedDataSets(long maxPublishedDataSets);

  /** Returns a copy with another {@link #maxStandaloneSubscribedDataSets()}. */
  public abstract Limits withMaxStandaloneSubscribedDataSets(long maxStandaloneSubscribedDataSets);

  /** Returns a copy with another {@link #maxSecurityGroups()}. */
  public abstract Limits withMaxSecurityGroups(long maxSecurityGroups);

  /** Returns a copy with another {@link #maxPushTargets()}. */
  public abstract Limits withMaxPushTargets(long maxPushTargets);

  /** Returns a copy with another {@link #maxOpenFileHandles()}. */
  public abstract Limits withMaxOpenFileHandles(long maxOpenFileHandles);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("maxFieldsPerDataSet", maxFieldsPerDataSet());
    Unsigned.checkUInt32("maxTargetVariables", maxTargetVariables());
    Unsigned.checkUInt32("maxPubSubConnections", maxPubSubConnections());
    Unsigned.checkUInt32("maxWriterGroups", maxWriterGroups());
    Unsigned.checkUInt32("maxReaderGroups", maxReaderGroups());
    Unsigned.checkUInt32("maxDataSetWriters", maxDataSetWriters());
    Unsigned.checkUInt32("maxDataSetReaders", maxDataSetReaders());
    Unsigned.checkUInt32("maxDataSetWritersPerGroup", maxDataSetWritersPerGroup());
    Unsigned.checkUInt32("maxPublishedDataSets", maxPublishedDataSets());
    Unsigned.checkUInt32("maxStandaloneSubscribedDataSets", maxStandaloneSubscribedDataSets());
    Unsigned.checkUInt32("maxSecurityGroups", maxSecurityGroups());
    Unsigned.checkUInt32("maxPushTargets", maxPushTargets());
    Unsigned.checkUInt32("maxOpenFileHandles", maxOpenFileHandles());
  }

  /** Builds a {@link Limits}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link Limits#maxFieldsPerDataSet()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxFieldsPerDataSet(long maxFieldsPerDataSet);

    /** Sets {@link Limits#maxTargetVariables()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxTargetVariables(long maxTargetVariables);

    /** Sets {@link Limits#maxPubSubConnections()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxPubSubConnections(long maxPubSubConnections);

    /** Sets {@link Limits#maxWriterGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxWriterGroups(long maxWriterGroups);

    /** Sets {@link Limits#maxReaderGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxReaderGroups(long maxReaderGroups);

    /** Sets {@link Limits#maxDataSetWriters()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxDataSetWriters(long maxDataSetWriters);

    /** Sets {@link Limits#maxDataSetReaders()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxDataSetReaders(long maxDataSetReaders);

    /** Sets {@link Limits#maxDataSetWritersPerGroup()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxDataSetWritersPerGroup(long maxDataSetWritersPerGroup);

    /** Sets {@link Limits#maxPublishedDataSets()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxPublishedDataSets(long maxPublishedDataSets);

    /** Sets {@link Limits#maxStandaloneSubscribedDataSets()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxStandaloneSubscribedDataSets(long maxStandaloneSubscribedDataSets);

    /** Sets {@link Limits#maxSecurityGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxSecurityGroups(long maxSecurityGroups);

    /** Sets {@link Limits#maxPushTargets()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxPushTargets(long maxPushTargets);

    /** Sets {@link Limits#maxOpenFileHandles()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxOpenFileHandles(long maxOpenFileHandles);

    /** Returns the value. */
    public abstract Limits build();
  }
}
