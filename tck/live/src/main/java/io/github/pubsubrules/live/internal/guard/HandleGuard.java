package io.github.pubsubrules.live.internal.guard;

import static io.github.pubsubrules.live.internal.guard.Guard.require;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.client.internal.FileHeaders;
import io.github.pubsubrules.ua.ByteString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows what a case puts into the file step by step, and judges each step. */
public final class HandleGuard {
  private static final int WRITE = 0x2;
  private static final int ERASE = 0x4;
  // Too few for a connection with an address, in any encoding.
  private static final int MAX_FOREIGN_BYTES = 64;
  // Servers count handles up from a small number, so a guess above this is nobody's.
  private static final long FIRST_UNLIKELY_HANDLE = 1L << 31;

  private final Guard guard;
  private final Map<Long, Integer> modes = new HashMap<>();
  // Nothing, for bytes that are no configuration.
  private final Map<Long, Optional<PubSubConfiguration2DataType>> written = new HashMap<>();

  /** Starts without any handle. */
  public HandleGuard(Guard guard) {
    this.guard = guard;
  }

  /** Notes a handle that Open returned. */
  public void opened(long handle, int mode) {
    modes.put(handle, mode);
    written.remove(handle);
  }

  /** Checks that a handle cannot be another client's. */
  public void checkHandle(long handle) {
    require(
        modes.containsKey(handle) || handle >= FIRST_UNLIKELY_HANDLE,
        "the handle " + handle + " could be another client's");
  }

  /**
   * Checks a Write of a file, and returns the file to send in its place.
   *
   * @param serverNamespaces the server's table, without namespace 0
   */
  public UABinaryFileDataType fileFor(
      long handle, UABinaryFileDataType own, List<String> serverNamespaces) {
    UABinaryFileDataType combined = guard.fileFor(own.body());
    require(
        guard.existing().isEmpty()
            || (FileHeaders.agrees(own.namespaces(), serverNamespaces)
                && FileHeaders.agrees(combined.namespaces(), serverNamespaces)),
        "with this header the server could misread the NodeIds of the elements that are there");
    noteWrite(handle, Optional.of(own.body()));
    return combined.withNamespaces(own.namespaces());
  }

  /** Checks a Write of bytes that are no configuration file. */
  public void checkForeignBytes(long handle, ByteString bytes) {
    require(
        bytes.length() <= MAX_FOREIGN_BYTES,
        "more than " + MAX_FOREIGN_BYTES + " foreign bytes could be a configuration");
    requireNothingToLose();
    noteWrite(handle, Optional.empty());
  }

  private void noteWrite(long handle, Optional<PubSubConfiguration2DataType> content) {
    checkHandle(handle);
    require(!written.containsKey(handle), "two writes could add up to any file");
    written.put(handle, content);
  }

  /** Notes that a Write was refused, perhaps halfway. */
  public void writeFailed(long handle) {
    written.put(handle, Optional.empty());
  }

  /** Checks a CloseAndUpdate, and returns the references to send in place of these. */
  public List<PubSubConfigurationRefDataType> referencesFor(
      long handle, List<PubSubConfigurationRefDataType> references) {
    checkHandle(handle);
    Optional<PubSubConfiguration2DataType> own = written.getOrDefault(handle, Optional.empty());
    if (own.isPresent()) {
      return guard.referencesFor(own.get(), references);
    }
    if ((modes.getOrDefault(handle, 0) & (WRITE | ERASE)) != 0) {
      requireNothingToLose();
      return references;
    }
    // The server must refuse this handle. If it does not, the file is its live one.
    return guard.existing().isEmpty()
        ? references
        : references.stream()
            .map(one -> one.withConnectionIndex(0xFFFF).withElementIndex(0xFFFF).normalized())
            .toList();
  }

  /**
   * Returns what to write before a handle is closed, if the file would be left erased: a faulty
   * server may keep what Close should discard.
   */
  public Optional<UABinaryFileDataType> refillFor(long handle) {
    if ((modes.getOrDefault(handle, 0) & ERASE) == 0
        || written.containsKey(handle)
        || guard.existing().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(guard.existing().file());
  }

  private void requireNothingToLose() {
    require(
        guard.existing().isEmpty(),
        "a file that the run has not written in full could cost the server its configuration");
  }
}
