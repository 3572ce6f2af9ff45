package io.github.pubsubrules.files.internal;

/** The limits of one pass. Writing obeys them too, so that what is written can be read again. */
public final class Budget {
  public static final int MAX_BYTES = 64 << 20;
  public static final int MAX_NESTING = 64;
  public static final int MAX_VALUES = 1_000_000;

  private static final int ELEMENTS_PER_CHECKPOINT = 1 << 14;

  private final Runnable checkpoint;
  private long values;
  private int nesting;
  private int elementsRead;

  public Budget() {
    this(() -> {});
  }

  /**
   * Makes a budget whose checkpoint runs now and then during a long read, and may throw to end it.
   */
  public Budget(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  void countElementRead() {
    if (++elementsRead % ELEMENTS_PER_CHECKPOINT == 0) {
      checkpoint.run();
    }
  }

  /** Refuses a size past the limit. */
  public static void checkSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw CodecException.pastLimit("it is larger than the limit of 64 MiB");
    }
  }

  /** Counts values that each take an object in memory, however few bytes they have. */
  public void spend(int count) {
    values += count;
    checkValues(values);
  }

  public long spent() {
    return values;
  }

  static void checkValues(long values) {
    if (values > MAX_VALUES) {
      throw CodecException.pastLimit("it has more than the limit of " + MAX_VALUES + " values");
    }
  }

  /** Makes a codec count as a level of nesting. Every type that can contain itself needs this. */
  static <T> Codec<T> nested(Codec<T> codec) {
    return new Codec<>() {
      @Override
      public T read(Decoder in) {
        in.budget.descend();
        try {
          return codec.read(in);
        } finally {
          in.budget.ascend();
        }
      }

      @Override
      public void write(Encoder out, T value) {
        out.budget.descend();
        try {
          codec.write(out, value);
        } finally {
          out.budget.ascend();
        }
      }
    };
  }

  /** Leaves a level of nesting. */
  public void ascend() {
    nesting--;
  }

  /** Enters a level of nesting. */
  public void descend() {
    if (nesting == MAX_NESTING) {
      throw CodecException.pastLimit("it is nested deeper than the limit of " + MAX_NESTING);
    }
    nesting++;
  }
}
