package io.github.pubsubrules.files.internal;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;

/**
 * What something takes of a binary file's limits, so that a host can keep a running total and need
 * not encode the whole configuration for each change.
 *
 * <p>A file costs what it does without an element, plus that element. Depth needs no total, since
 * every element starts at level 0: measuring one that is nested too deeply throws.
 */
public record Cost(long bytes, long values) {
  public static final Cost ZERO = new Cost(0, 0);

  /**
   * Measures a whole file.
   *
   * @throws CodecException if it cannot be written
   */
  public static Cost ofFile(UABinaryFileDataType file) {
    return Encoder.measure(out -> FileCodec.write(out, file));
  }

  /**
   * Measures one of the core's structures, with all that is below it, as an entry of its list: an
   * element such as a writer, or a field, a published variable, a target or a property.
   *
   * @throws CodecException if no file could hold it
   */
  public static Cost ofEntry(Object structure) {
    return Encoder.measure(
        out -> {
          out.budget.spend(1);
          Structures.write(out, structure);
        });
  }

  public Cost plus(Cost other) {
    return new Cost(bytes + other.bytes, values + other.values);
  }

  public Cost minus(Cost other) {
    return new Cost(bytes - other.bytes, values - other.values);
  }

  /**
   * Refuses the cost of a file that could not be written.
   *
   * @throws CodecException if it is past a limit
   */
  public void checkLimits() {
    Budget.checkSize(bytes);
    Budget.checkValues(values);
  }
}
